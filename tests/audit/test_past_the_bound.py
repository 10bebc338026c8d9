"""Past the default bound, only a case that fails can change the verdict."""

import functools
import json
import os
import signal
import sys

import pytest

from dyckmatrix.audit import SIZES, WORDS, claim, search
from helpers import run


def said(found):
    return " ".join(repr(found).split())


MISHAPS = {
    "on size 12, ZeroDivisionError": lambda: 1 / 0,
    "on size 12, MemoryError": lambda: bytearray(2**60),
    "on size 12, TypeError: the claim returned 'yes'": lambda: "yes",
    "at size 12, the claim returned None": lambda: None,
    "crashed on size 12: SystemExit: 4": lambda: sys.exit(4),
    "crashed on size 12, with status 3": lambda: os._exit(3),
    "crashed on size 12, with status -9": lambda: signal.raise_signal(signal.SIGKILL),
    "the witness size 12 did not replay": iter([False, True]).__next__,
}


@pytest.mark.parametrize("name", MISHAPS)
def test_a_mishap_is_named_and_the_last_whole_size_is_the_bound(name):
    predicate = claim("c", over=SIZES)(lambda n: n != 12 or MISHAPS[name]())
    found = search(predicate, engines="exhaustive")
    assert (found.verdict, found.reason) == ("no-counterexample", "")
    assert f"exhausted, 11 cases: size <= 11; it could go no further: {name}" in said(found)


def test_so_is_a_witness_that_needs_earlier_cases():
    def remembers(n, seen=set()):  # noqa: B006
        seen.add(n)
        return not {11, 12} <= seen

    found = search(claim("c", over=SIZES)(remembers), engines="exhaustive")
    assert found.verdict == "no-counterexample"
    assert "size <= 11; it could go no further: the witness size 12 did not replay" in said(found)


def test_a_case_that_fails_and_cannot_be_replayed_is_not_cleared():
    @functools.cache
    def count(n):
        return n and count(n - 1) + 1

    found = search(claim("c", over=SIZES)(lambda n: count(n) != 5000), engines="exhaustive")
    assert found.verdict == "inconclusive"
    assert "the witness size 5000 did not replay: on size 5000, RecursionError" in found.reason


def test_a_part_of_a_size_does_not_raise_the_bound():
    predicate = claim("c", over=WORDS)(lambda word: 1 / (word.letters != "xD" * 10) > 0)
    found = search(predicate, engines="exhaustive")
    assert "6,918 cases: semilength <= 9; it could go no further: on xDxD" in said(found)


def test_an_exception_that_hypothesis_meets_too_still_counts():
    found = search(claim("c", over=SIZES)(lambda n: 1 / (n - 12) != 0))
    assert found.verdict == "inconclusive" and "ZeroDivisionError" in found.reason


def test_the_table_and_the_json_name_it(tmp_path):
    source = "from dyckmatrix.audit import *\nclaim('c', over=SIZES)(lambda n: 2.0**n > 0)"
    (tmp_path / "claims.py").write_text(source)
    options = ("audit", "--claims=claims.py", "--engine=exhaustive")
    ran = run(*options, cwd=tmp_path)
    assert ran.status == 0 and "on size 1024, OverflowError" in " ".join(ran.out.split())
    (data,) = json.loads(run(*options, "--format=json", cwd=tmp_path).out)["claims"]
    assert data["engines"][0]["bound"] == "size <= 1023"
    assert "OverflowError" in data["engines"][0]["detail"]
