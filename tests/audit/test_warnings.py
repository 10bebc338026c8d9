"""A search where warnings are errors. It raises none of its own, and hides none of the claim's."""

import subprocess
import sys
import warnings

import pytest

from dyckmatrix.audit import SIZES
from searches import searched

HEADER = "import warnings\nfrom dyckmatrix.audit import *\n"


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


@pytest.mark.parametrize("flags", [(), ("-X", "context_aware_warnings=1")], ids=["shared", "own"])
def test_threads_search_at_once_and_the_filters_stay(flags):
    source = """
from concurrent.futures import ThreadPoolExecutor

true = claim("c", over=SIZES)(lambda size: True)

def attack(seed):
    return search(true, depth="quick", engines="exhaustive", seed=seed).verdict

before = list(warnings.filters)
with warnings.catch_warnings(action="error"), ThreadPoolExecutor(4) as pool:
    inside = list(warnings.filters)
    print(*set(pool.map(attack, range(8))), warnings.filters == inside)
print(warnings.filters == before)
"""
    assert run_strictly(source, *flags) == ["no-counterexample", "True", "True"]


def test_a_filter_that_is_added_during_the_fork_stays():
    source = """
import os

before = list(warnings.filters)
os.register_at_fork(after_in_parent=lambda: warnings.filterwarnings("ignore", "added meanwhile"))
search(claim("c", over=SIZES)(lambda size: True), depth="quick", engines="exhaustive")
print(warnings.filters[0][1].pattern, warnings.filters[1:] == before)
"""
    assert run_strictly(source) == ["added", "meanwhile", "True"]


@pytest.mark.parametrize(
    ("action", "verdict", "shown"),
    [
        ("error", "inconclusive", 0),
        ("ignore", "no-counterexample", 0),
        ("default", "no-counterexample", 1),
    ],
)
def test_the_claims_own_warning_does_as_the_user_has_set(action, verdict, shown, capfd):
    def warns(size):
        warnings.warn("This process of mine is multi-threaded", DeprecationWarning, stacklevel=1)
        return True

    with warnings.catch_warnings(action=action):
        warnings.showwarning = lambda message, *where: print(message)
        assert searched(warns, SIZES, ("exhaustive",)).verdict == verdict
    assert capfd.readouterr().err.count("of mine") == shown
