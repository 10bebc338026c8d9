"""What each engine finds, and all the ways in which a search can say nothing."""

import os
import sys
import time

import attrs
import pytest

from dyckmatrix import DyckWord, broken_amendments
from dyckmatrix.audit import (
    BINARY_MATRICES,
    CYCLE_SEQUENCES,
    DIGRAPHS,
    MATRICES,
    SIZES,
    STRINGS,
    WORDS,
    pairs,
)
from dyckmatrix.audit.registry import load_claims
from dyckmatrix.audit.reports.phrases import coverage, explanation
from dyckmatrix.audit.results import ClaimResult, EngineResult
from searches import FEW_MATRICES, SAMPLED, outcomes, searched
from structured import RARE_PROPERTIES


@pytest.mark.parametrize(
    ("over", "predicate"),
    [
        (WORDS, lambda word: len(word.peaks) < 2),
        (MATRICES, lambda matrix: matrix.shape[0] < 2),
        (DIGRAPHS, lambda digraph: len(digraph.cycles) < 2),
        (STRINGS, lambda letters: len(letters) > 0),
        (BINARY_MATRICES, lambda rows: rows[0][0] == 1),
        (CYCLE_SEQUENCES, lambda cycles: len(cycles) < 2),
        (SIZES, lambda size: size != 2),
        (pairs(WORDS), lambda pair: pair[0].semilength <= pair[1].semilength),
    ],
    ids=lambda each: getattr(each, "family", ""),
)
def test_a_false_claim_is_refuted_by_each_engine(over, predicate):
    result = searched(predicate, over)
    assert outcomes(result) == ["refuted"] * 3
    assert "concrete" not in result.runs["crosshair"].bound
    assert not any(predicate(over.member(run.witness)) for run in result.runs.values())


def is_hub(word):
    return len(word.peaks) > 40 and word.letters == f"x{'xD' * len(word.peaks)}D"


RARE = {
    "three sizes": (WORDS, lambda word: word.semilength not in (14, 15, 16)),
    "one size": (WORDS, lambda word: word.semilength != 47),
    "one large size": (MATRICES, lambda matrix: matrix.shape[1] != 256),
    "one shape": (WORDS, lambda word: not is_hub(word)),
    "one word": (WORDS, lambda word: word != DyckWord("xD" * 23)),
    "one tall word": (WORDS, lambda word: word.slopes != (128,)),
    "outside M3": (MATRICES, lambda m: m.shape[1] != 37 or not broken_amendments(m)),
    "outside E3": (DIGRAPHS, lambda d: len(d.vertices) != 37 or not broken_amendments(d)),
    "vertex names": (DIGRAPHS, lambda d: d.cycles[0][0] == min(d.vertices)),
    "an odd length": (STRINGS, lambda letters: len(letters) != 51),
    "Euler's primes": (SIZES, lambda n: all((n * n + n + 41) % d for d in range(2, n + 2))),
    "a pair of sizes": (pairs(SIZES), lambda pair: max(pair) != 15),
    "a large pair": (pairs(WORDS), lambda p: p[0] == p[1] or min(w.semilength for w in p) < 30),
}


@pytest.mark.parametrize("name", RARE)
def test_the_fixed_cases_find_what_is_rare(name):
    over, predicate = RARE[name]
    result = searched(predicate, over, SAMPLED, "standard")
    assert result.verdict == "refuted" and not result.refutation.smallest


@pytest.mark.parametrize(
    ("over", "predicate", "witness"),
    [
        (WORDS, lambda word: word.letters.count("xD") < 25, "xD" * 25),
        (WORDS, lambda word: max(word.slopes, default=0) < 25, "x" * 25 + "D" * 25),
        (MATRICES, lambda matrix: sum(matrix.rows[0]) < 25, [[1] * 25]),
        (DIGRAPHS, lambda digraph: len(digraph.cycles) < 25, [[v] for v in range(1, 26)]),
        (STRINGS, lambda letters: "D" * 41 not in letters, "D" * 41),
    ],
)
def test_a_smaller_witness_is_sought_than_the_first(over, predicate, witness):
    found = searched(predicate, over, SAMPLED).refutation
    assert found.witness == witness


def test_a_witness_is_shrunk_within_its_size_too():
    result = searched(lambda rows: sum(map(sum, rows)) < 3, BINARY_MATRICES, SAMPLED, draws=None)
    assert (result.refutation.witness, result.refutation.bound) == ([[1]] * 3, "seed 0, shrunk")


def test_a_fixed_case_that_hypothesis_never_drew_is_not_called_shrunk():
    fixed = WORDS.fixed_cases(19, seed=0)[3]
    found = searched(lambda word: word != fixed, WORDS, SAMPLED).refutation
    assert (found.witness, found.bound) == (fixed.letters, "seed 0; none simpler was drawn")


def test_a_smallest_witness_is_said_to_be_so_by_its_measure():
    result = searched(lambda g: len(g.vertices) < 5 and len(g.edges) < 6, DIGRAPHS, ("exhaustive",))
    assert "(a smallest one by edges, " in dict(explanation(result))["Witness"]


@pytest.mark.parametrize("pause", [0.3, 600], ids=["slow", "hangs"])
@pytest.mark.slow
def test_a_witness_outlives_the_time_for_shrinking(pause):
    def slow_once_refuted(word, seen=[]):  # noqa: B006
        if seen and word.semilength < 33:
            time.sleep(pause)
        if word.semilength == 33:
            seen.append(word)
        return word.semilength < 25

    result = searched(slow_once_refuted, engines=SAMPLED, seconds=3)
    assert result.verdict == "refuted" and "ran out of time" in result.refutation.bound


@pytest.mark.slow
def test_the_cases_are_distinct_and_their_sizes_are_told():
    def never_twice(word, seen=set()):  # noqa: B006
        assert word not in seen
        seen.add(word)

    result = searched(never_twice, engines=SAMPLED, depth="standard", seconds=600, draws=None)
    run = result.runs["hypothesis"]
    assert (run.outcome, run.cut_short) == ("sampled", "")
    assert run.cases > run.drawn >= 2000
    assert set(run.sizes) >= {*range(65), 127, 128, 129, 255, 256, 257} and max(run.sizes) == 257
    assert f"({run.drawn:,} drawn): seed 0, semilength 0 to " in coverage(result, "hypothesis")


@pytest.mark.slow
@pytest.mark.parametrize("name", ["a cube", "three equal towers"])
def test_hypothesis_finds_and_shrinks_a_witness_with_structure(name):
    has_property, smallest = RARE_PROPERTIES[name]
    result = searched(lambda word: not has_property(word), WORDS, SAMPLED, "standard", draws=1000)
    assert has_property(DyckWord(result.refutation.witness))
    assert result.witness_size <= 1.5 * DyckWord(smallest).semilength


@pytest.mark.parametrize(
    "over",
    [WORDS, MATRICES, DIGRAPHS, STRINGS, BINARY_MATRICES, CYCLE_SEQUENCES, SIZES, pairs(WORDS)],
    ids=lambda each: each.family,
)
def test_every_size_up_to_max_size_is_tried_and_none_past_it(over):
    result = searched(lambda value: over.size(value) <= 25, over, SAMPLED, max_size=25)
    run = result.runs["hypothesis"]
    assert (run.outcome, set(run.sizes) - {0}) == ("sampled", set(range(1, 26)))
    assert run.drawn > 0


@pytest.mark.slow
def test_the_engines_stop_at_the_first_witness_unless_they_are_named():
    def few_peaks(word):
        return len(word.peaks) < 4

    assert outcomes(searched(few_peaks, engines=(), depth="standard")) == [
        "refuted",
        "skipped",
        "skipped",
    ]
    assert outcomes(searched(few_peaks, depth="standard")) == ["refuted"] * 3


@pytest.mark.parametrize(
    "predicate",
    [lambda _: 1 / 0, lambda _: None, lambda _: "no", lambda _: os._exit(0), lambda _: sys.exit(0)],
)
def test_an_error_or_a_crash_is_inconclusive(predicate):
    assert outcomes(searched(predicate)) == ["inconclusive"] * 3


def test_a_witness_after_an_exception_is_not_called_smallest():
    result = searched(lambda word: 2 / word.semilength > 1, engines=("exhaustive",))
    assert (result.refutation.witness, result.refutation.smallest) == ("xxDD", False)


def test_a_drawn_case_runs_under_the_authors_recursion_limit():
    def depth(levels):
        return levels and depth(levels - 1) + 1

    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(100_000)
    try:
        result = searched(lambda word: depth(5000) == 5000, engines=SAMPLED)
    finally:
        sys.setrecursionlimit(limit)
    assert result.verdict == "no-counterexample" and result.runs["hypothesis"].drawn


def test_a_hang_is_inconclusive():
    result = searched(lambda _: time.sleep(600), seconds=0.5)
    assert outcomes(result) == ["inconclusive"] * 3 and "timed out" in result.reason


def test_a_witness_that_does_not_replay_is_not_reported():
    said = iter([False, True])
    result = searched(lambda word: next(said), engines=("exhaustive",))
    assert result.verdict == "inconclusive" and "did not replay" in result.reason
    assert "chance" in result.reason and "state" in result.reason


def test_a_claim_that_remembers_is_refuted_by_no_case_alone():
    def never_twice(key):
        def predicate(word, seen=set()):  # noqa: B006
            assert key(word) not in seen
            seen.add(key(word))

        return searched(predicate, engines=("exhaustive",))

    assert never_twice(str).verdict == "no-counterexample"
    reason = never_twice(lambda word: word.semilength).reason
    assert "did not replay by itself" in reason
    assert "chance" in reason and "keep nothing from case to case" in reason


def test_an_exception_that_only_crosshairs_shapes_reach_spoils_the_verdict():
    result = searched(lambda m: 1 / (m.rows != ((1, 0, 0, 0),)) > 0, FEW_MATRICES, (), "standard")
    assert result.verdict == "inconclusive" and "ZeroDivisionError" in result.reason


def test_a_domain_with_no_case_is_inconclusive():
    assert searched(bool, attrs.evolve(WORDS, contains=lambda _: False)).verdict == "inconclusive"


def test_an_exception_is_not_the_refutation_that_the_spec_expects():
    cause = load_claims(None)["column-claim"].cause
    result = searched(lambda matrix: matrix.rows[99], MATRICES, ("exhaustive",), cause=cause)
    assert not result.as_expected and "IndexError" in result.reason


def test_one_inconclusive_engine_spoils_a_pass():
    runs = {
        "exhaustive": EngineResult("exhausted", met=1),
        "crosshair": EngineResult("inconclusive"),
    }
    assert ClaimResult(load_claims(None)["rule-r1"], runs).verdict == "inconclusive"
