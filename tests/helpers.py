"""What several test files share."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

import pytest

ROOT = Path(__file__).parent.parent

# The paper's running example.
WORD = "xxxDDxDDxD"
ROWS = [[1, 1, 1, 0, 0], [1, 0, 0, 1, 0], [0, 0, 0, 0, 1]]
CYCLES = [[1, 2, 3], [1, 4], [5]]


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
    ran = Ran(done.returncode, done.stdout.decode(), done.stderr.decode())
    assert "Traceback" not in ran.err, ran.err
    return ran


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
