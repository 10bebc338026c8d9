"""What several test files share."""

import os
import resource
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

ROOT = Path(__file__).parent.parent

# The paper's running example.
WORD = "xxxDDxDDxD"
ROWS = [[1, 1, 1, 0, 0], [1, 0, 0, 1, 0], [0, 0, 0, 0, 1]]
CYCLES = [[1, 2, 3], [1, 4], [5]]

NASTY = ['a"]; b -> c [label="', "\\N &amp; <b>", "$x^2$", "</text>"]


class Ran(NamedTuple):
    status: int
    out: str
    err: str


def run(*arguments, stdin=b"", **options):
    """Run the command line. No run may end in a traceback."""
    done = subprocess.run(
        ["dyckmatrix", *map(str, arguments)],
        input=stdin.encode() if isinstance(stdin, str) else stdin,
        capture_output=True,
        check=False,
        **options,
    )
    ran = Ran(done.returncode, done.stdout.decode(), done.stderr.decode(errors="replace"))
    assert "Traceback" not in ran.err, ran.err
    return ran


def invoked(line, text):
    """Run a command on the text, in this process."""
    from dyckmatrix.cli import main

    done = CliRunner().invoke(main, line.split(), text.encode(), catch_exceptions=False)
    return Ran(done.exit_code, done.stdout, done.stderr)


def need(program):
    """Skip, saying so, where a program is missing. In CI nothing may be."""
    if not shutil.which(program):
        give_up = pytest.fail if os.environ.get("DYCKMATRIX_NO_SKIPS") else pytest.skip
        give_up(f"{program} is not installed")


def replaced(text, old, new):
    assert text.count(old) == 1, f"{old!r} occurs {text.count(old)} times"
    return text.replace(old, new)


def lists(rows):
    return [list(row) for row in rows]


def texts(svg):
    return [element.text for element in ElementTree.fromstring(svg).findall(".//{*}text")]


def one_gibibyte():
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
