"""A report gives the next step, and only where that step would help."""

import pytest

from dyckmatrix.audit import (
    AMENDED_DIGRAPHS,
    AMENDED_WORDS,
    CYCLE_SEQUENCES,
    DIGRAPHS,
    SIZES,
    STRINGS,
    WORDS,
    claim,
    pairs,
    search,
)
from helpers import run


def found(predicate, over, **options):
    return search(claim("c", over=over)(predicate), **{"depth": "quick"} | options)


def said(result):
    return " ".join(repr(result).split())


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["exhaustive", "hypothesis"])
def test_an_exception_on_the_empty_word_names_the_domain_without_it(engine):
    result = found(lambda word: max(word.slopes) > 0, WORDS, engines=engine)
    assert result.verdict == "inconclusive" and "AMENDED_WORDS leaves it out" in result.reason
    amended = found(lambda word: max(word.slopes) > 0, AMENDED_WORDS, engines=engine)
    assert amended.verdict == "no-counterexample"


def test_so_does_one_on_a_pair_that_holds_it():
    result = found(lambda pair: max(pair[1].slopes) > 0, pairs(WORDS), engines="exhaustive")
    assert "AMENDED_WORDS" in result.reason


@pytest.mark.parametrize(
    ("predicate", "over"),
    [
        (lambda word: 1 / (word.semilength - 2) != 0, WORDS),
        (lambda word: word.peeks > 0, WORDS),
        (lambda word: word.slopes, WORDS),
        (lambda letters: letters[0] in "xD", STRINGS),
    ],
    ids=["another word", "every word", "no truth value", "another domain"],
)
def test_no_other_reason_does(predicate, over):
    result = found(predicate, over, engines="exhaustive")
    assert result.verdict == "inconclusive" and "AMENDED" not in result.reason


def test_a_witness_past_the_exhaustive_search_comes_with_the_way_to_a_smallest():
    text = said(found(lambda n: n < 20, SIZES))
    assert "it may not be smallest; " in text and "bound= or --bound" in text
    text = said(found(lambda n: n < 20, SIZES, bound=33))
    assert "size 20 (a smallest one)" in text and "bound=" not in text


def is_numbered_from_one(cycles):
    vertices = set().union(*cycles)
    return max(vertices) == len(vertices)


@pytest.mark.parametrize(
    ("predicate", "over", "points_to_words"),
    [
        (lambda digraph: is_numbered_from_one(digraph.cycles), AMENDED_DIGRAPHS, True),
        (lambda pair: is_numbered_from_one(pair[0].cycles), pairs(DIGRAPHS), True),
        (is_numbered_from_one, CYCLE_SEQUENCES, False),
    ],
    ids=["digraphs", "pairs", "sequences of cycles"],
)
def test_no_bound_is_advised_for_digraphs_since_that_engine_renames_no_vertex(
    predicate, over, points_to_words
):
    text = said(found(predicate, over, bound=3, max_size=4))
    assert "it may not be smallest" in text and "--bound" not in text
    assert ("AMENDED_WORDS, as docs/conjectures.md shows" in text) == points_to_words


@pytest.mark.parametrize("first_witness", [3, 20])
def test_no_bound_is_advised_if_a_smaller_case_raises(first_witness):
    text = said(found(lambda n: 1 // (n - 1) >= 0 and n < first_witness, SIZES))
    assert "it may not be smallest)" in text


def test_nor_for_a_claim_of_the_paper_which_takes_none():
    text = " ".join(
        run("audit", "--depth=quick", "--engine=hypothesis", "column-claim").out.split()
    )
    assert "it may not be smallest)" in text


def test_a_helper_that_checks_past_the_default_bound_is_cured_by_return_true():
    def check(n):
        assert n > 0

    def sound(n):
        check(n)
        if n < 12:
            return True

    options = {"depth": "standard", "engines": "exhaustive", "max_size": 12}
    result = found(sound, SIZES, **options)
    assert result.verdict == "inconclusive" and "`return True` if a helper" in result.reason
    assert found(lambda n: sound(n) or True, SIZES, **options).verdict == "no-counterexample"
