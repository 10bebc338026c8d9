"""A search where warnings are errors. It raises none of its own, and hides none of the claim's."""

import subprocess
import sys

HEADER = "import os, threading, warnings\nfrom dyckmatrix.audit import *\n"


def run_strictly(source, *flags):
    """Give the words that a script prints. It must write nothing to standard error."""
    command = [sys.executable, "-W", "error", *flags, "-c", HEADER + source]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.split()


def test_hypothesis_has_nothing_to_warn_of():
    source = """
import numpy.random  # Hypothesis registers this generator too.
print(search(claim("c", over=WORDS)(lambda word: True), depth="quick", max_size=3).verdict)
"""
    assert run_strictly(source) == ["no-counterexample"]
