"""The Coq proof is built once, in a copy, for all the tests that need it."""

import shutil
import subprocess

import pytest

from helpers import ROOT, need


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    for program in ("coqc", "make", "ocamlfind"):
        need(program)
    directory = tmp_path_factory.mktemp("built") / "proof"
    products = shutil.ignore_patterns("*.vo*", ".*", "oracle", "proved.*", "*.cm?", "*.o")
    shutil.copytree(ROOT / "spec/proof", directory, ignore=products)
    command = ["make", "-C", directory, "all", "oracle"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return directory


@pytest.fixture(scope="session")
def coq(built):
    """A function that has Coq check some lines against the built proof, and returns the process."""

    def check(*lines):
        (built / "Scratch.v").write_text("\n".join(lines))
        command = ["coqc", "-Q", ".", "DyckMatrix", "Scratch.v"]
        return subprocess.run(command, cwd=built, capture_output=True, text=True, check=False)

    return check
