"""Past the default bound, what a claim says counts, and what happens to it only ends the stage."""

import functools
import json
import os
import signal
import sys
import time

import attrs
import numpy
import pytest

from dyckmatrix import dyck_words
from dyckmatrix.audit import SIZES, WORDS, assert_unrefuted, claim, search
from helpers import run


def said(found):
    return " ".join(repr(found).split())


MISHAPS = {
    "on size 12, ZeroDivisionError": lambda: 1 / 0,
    "on size 12, MemoryError": lambda: bytearray(2**60),
    "on size 12, TypeError: object of type 'int'": lambda: len(1),
    "crashed on size 12: SystemExit: 4": lambda: sys.exit(4),
    "crashed on size 12, with status 3": lambda: os._exit(3),
    "crashed on size 12, with status -9": lambda: signal.raise_signal(signal.SIGKILL),
}


@pytest.mark.parametrize("name", MISHAPS)
def test_a_mishap_is_named_and_the_last_whole_size_is_the_bound(name):
    predicate = claim("c", over=SIZES)(lambda n: n != 12 or MISHAPS[name]())
    found = search(predicate, engines="exhaustive")
    assert (found.verdict, found.reason) == ("no-counterexample", "")
    assert f"exhausted, 11 cases: size <= 11; it could go no further: {name}" in said(found)


SAYINGS = {
    "at size 12, the claim returned None": lambda: None,
    "on size 12, TypeError: the claim returned 'yes'": lambda: "yes",
    "on size 12, TypeError: the claim returned (False, 1)": lambda: (False, 1),
    "on size 12, ValueError: The truth value of an array": lambda: numpy.array([False, False]),
    "the witness size 12 did not replay": iter([False, True]).__next__,
}


@pytest.mark.parametrize("reason", SAYINGS)
def test_a_claim_that_does_not_say_yes_is_inconclusive(reason):
    predicate = claim("c", over=SIZES)(lambda n: n != 12 or SAYINGS[reason]())
    found = search(predicate, engines="exhaustive")
    assert found.verdict == "inconclusive" and found.reason.startswith(reason)


@pytest.mark.slow
def test_an_existence_claim_with_no_return_false_does_not_pass():
    @claim("c", over=SIZES)
    def has_a_remainder(n):
        for divisor in (8, 361):
            if n % divisor:
                return True

    with pytest.raises(AssertionError, match="at size 2888, the claim returned None"):
        assert_unrefuted(has_a_remainder)


@pytest.mark.parametrize("engines", [["exhaustive"], ["exhaustive", "hypothesis"]], ids="+".join)
@pytest.mark.parametrize("memoise", [lambda function: function, functools.cache])
def test_nor_does_a_helper_that_validates_every_case_make_it_pass(memoise, engines):
    @memoise
    def validate(divisors):
        assert all(divisors)

    @claim("c", over=SIZES)
    def has_a_remainder(n):
        validate((3, 5))
        for divisor in (3, 5):
            if n % divisor:
                return True

    found = search(has_a_remainder, engines=engines, max_size=40)
    assert found.verdict == "inconclusive" and found.reason.startswith("at size 15, ")


def test_nor_does_one_whose_witness_needs_earlier_cases():
    def remembers(n, seen=set()):  # noqa: B006
        seen.add(n)
        assert not {11, 12} <= seen

    found = search(claim("c", over=SIZES)(remembers), engines="exhaustive")
    assert found.verdict == "inconclusive"
    assert found.reason.startswith("the witness size 12 did not replay by itself")


def test_nor_one_that_fails_and_then_crashes_in_its_replay():
    results = iter([lambda: False, lambda: os._exit(3)])
    predicate = claim("c", over=SIZES)(lambda n: n != 12 or next(results)())
    found = search(predicate, engines="exhaustive")
    assert found.verdict == "inconclusive" and "a case failed at size 12" in found.reason


# The default bound is 2, and the search ends after the five words of semilength 3.
FEW_WORDS = attrs.evolve(WORDS, bounds=(2, 2, 2))


def on_semilength_3(*actions):
    """Search a claim that does these actions on the first words of that size, and else holds."""
    by_word = dict(zip(dyck_words(3), actions, strict=False))
    predicate = claim("c", over=FEW_WORDS)(lambda word: by_word.get(word, lambda: True)())
    return search(predicate, engines="exhaustive", max_size=3, timeout=2)


@pytest.mark.parametrize("result", [None, "yes"])
@pytest.mark.parametrize(
    "mishap",
    [
        lambda: 1 / 0,
        lambda: os._exit(3),
        pytest.param(lambda: time.sleep(600), marks=pytest.mark.slow),
    ],
    ids=["an exception", "a crash", "a hang"],
)
def test_a_mishap_on_another_case_does_not_hide_what_the_claim_said(result, mishap):
    found = on_semilength_3(lambda: 1 / 0, lambda: result, mishap)
    assert found.verdict == "inconclusive" and f"the claim returned {result!r}" in found.reason


@pytest.mark.parametrize("result", [None, "yes"])
def test_a_witness_of_the_same_size_still_refutes(result):
    assert on_semilength_3(lambda: result, lambda: False).verdict == "refuted"


@pytest.mark.parametrize("then", [lambda: True, lambda: os._exit(3)], ids=["alone", "a crash"])
def test_a_claim_may_first_reach_its_helpers_assert_past_the_bound(then):
    def check():
        assert sys.version

    assert on_semilength_3(check, then).verdict == "no-counterexample"


@pytest.mark.parametrize(("largest", "verdict"), [(14, "no-counterexample"), (13, "refuted")])
def test_that_helper_may_be_memoised_and_the_search_goes_on(largest, verdict):
    @functools.cache
    def check(n):
        assert n <= largest

    predicate = claim("c", over=SIZES)(lambda n: n < 11 or check(n))
    found = search(predicate, engines="exhaustive", max_size=14)
    assert found.verdict == verdict
    assert verdict == "refuted" or "exhausted, 14 cases: size <= 14" in said(found)


@pytest.mark.slow
def test_or_may_use_up_the_time():
    def check():
        time.sleep(1.8)
        assert sys.version

    assert on_semilength_3(check).verdict == "no-counterexample"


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
