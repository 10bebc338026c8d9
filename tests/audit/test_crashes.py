"""A report names what ended a stage, and never blames the time for a crash."""

import os
import signal
import sys
import time

import hypothesis
import pytest

from dyckmatrix.audit import SIZES, WORDS
from dyckmatrix.audit.engines import symbolic
from dyckmatrix.audit.reports.text import explained
from searches import CROSSHAIR, SAMPLED, searched


def leave_a_child_and_exit():
    if not os.fork():
        time.sleep(600)
    os._exit(3)


CRASHES = {
    "an exit": (lambda: os._exit(3), ", with status 3"),
    "a signal": (lambda: signal.raise_signal(signal.SIGALRM), ", with status -14"),
    "SystemExit": (lambda: sys.exit("gave up"), ": SystemExit: gave up"),
    "beside a child": (leave_a_child_and_exit, ", with status 3"),
}


@pytest.mark.parametrize("name", CRASHES)
@pytest.mark.parametrize("size", [3, 12], ids=["exhaustive", "hypothesis"])
def test_a_crash_is_named_with_its_case(size, name):
    crash, said = CRASHES[name]
    result = searched(lambda n: n != size or crash(), SIZES, (), "standard")
    assert (result.verdict, result.reason) == ("inconclusive", f"crashed on size {size}{said}")
    assert result.runs["crosshair"].detail == "an earlier engine crashed"
    assert "time" not in explained(result)


@pytest.mark.parametrize("name", CRASHES)
def test_a_witness_outlives_a_crash_in_shrinking(name):
    crash, said = CRASHES[name]

    def crashes_once_refuted(word, witnesses=[]):  # noqa: B006
        if witnesses and word not in witnesses:
            crash()
        if word.semilength == 12:
            witnesses.append(word)
        return word.semilength < 12

    result = searched(crashes_once_refuted, WORDS, SAMPLED)
    assert result.verdict == "refuted" and "time" not in explained(result)
    assert result.refutation.bound.startswith("seed 0; shrinking crashed on ")
    assert result.refutation.bound.endswith(said)


def test_so_it_does_where_hypothesis_itself_fails(monkeypatch):
    monkeypatch.setattr(hypothesis, "given", lambda strategy: 1 / 0)
    found = searched(lambda size: size < 12, SIZES, SAMPLED).refutation
    assert found.bound == "seed 0; shrinking crashed: ZeroDivisionError: division by zero"


def test_a_concrete_witness_outlives_a_crash_of_crosshair(monkeypatch):
    monkeypatch.setattr(symbolic, "_write_contracts", lambda *arguments: os._exit(3))
    found = searched(lambda size: size < 2, SIZES, CROSSHAIR).refutation
    assert found.bound.endswith("on concrete values; CrossHair crashed, with status 3")


def test_an_exception_in_the_replay_is_named():
    results = iter([False])
    result = searched(lambda size: next(results), SIZES, ("exhaustive",))
    assert result.reason == "the witness size 1 did not replay: on size 1, StopIteration"
