"""How a report shows a witness."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dyckmatrix import OrderedEulerianDigraph, get_matrix, strategies, word_to_digraph
from dyckmatrix.audit import (
    BINARY_MATRICES,
    CYCLE_SEQUENCES,
    DIGRAPHS,
    MATRICES,
    SIZES,
    WORDS,
    claim,
    pairs,
    search,
)
from dyckmatrix.audit.case_text import in_full, written
from dyckmatrix.audit.domains import as_data
from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.reports.text import explained
from dyckmatrix.audit.results import ClaimResult, EngineResult

HUB = "x" * 21 + "xD" * 21 + "D" * 21


def report(over, value):
    runs = {"hypothesis": EngineResult("refuted", "seed 0", witness=as_data(value))}
    return explained(ClaimResult(Claim("c", "", over, bool), runs))


@pytest.mark.parametrize(
    ("over", "value", "word"),
    [
        (MATRICES, get_matrix(HUB), "x^21 (xD)^21 D^21"),
        (DIGRAPHS, word_to_digraph(HUB), "x^21 (xD)^21 D^21"),
        (BINARY_MATRICES, ((1, 0), (0, 1)), "xDxD"),
        (CYCLE_SEQUENCES, ((7, 3),), "xxDD"),
        (pairs(BINARY_MATRICES), (((1,),), ((1, 0),)), "xD and none"),
    ],
    ids=lambda each: getattr(each, "family", ""),
)
def test_a_witness_in_the_bijection_comes_with_its_word(over, value, word):
    assert f"\nWord        {word}\n" in report(over, value)


def test_one_outside_it_has_no_word():
    assert "Word" not in report(BINARY_MATRICES, ((1, 0),))


def test_a_witness_that_is_not_shown_whole_says_how_to_get_it():
    text = report(BINARY_MATRICES, ((0, 1) * 20,) * 21)
    assert "Witness     a 21x40 matrix" in text and "--format json" in text and "01" not in text
    assert "In full" not in report(BINARY_MATRICES, ((0, 1) * 20,) * 3)


def test_no_line_breaks_inside_a_number():
    cycle = tuple(range(1000, 1060))
    assert re.findall(r"\b10\d\d\b", report(CYCLE_SEQUENCES, (cycle,))) == list(map(str, cycle))

    @claim("c", over=SIZES)
    def huge(size):
        raise AssertionError(f"it is {3**200}")

    assert str(3**200) in repr(search(huge, depth="quick"))


@given(strategies.words(), st.integers(16, 40))
def test_a_word_is_not_cut_inside_an_exponent(word, width):
    text, whole = written(WORDS, word.letters, width), in_full(WORDS, word.letters)
    start, _, end = text.partition("...")
    numbers = re.findall(r"\d+", whole)
    assert len(text) <= width and re.findall(r"\d+", start) == numbers[: start.count("^")]
    assert re.findall(r"\d+", end) == numbers[len(numbers) - end.count("^") :]


@pytest.mark.parametrize(
    ("over", "value", "text"),
    [
        (DIGRAPHS, OrderedEulerianDigraph([[1, 2], [3], [1, 4]]), "(1 2)(3)(1 4)"),
        (CYCLE_SEQUENCES, ((1,), (1,)), "(1)(1)"),
        (pairs(CYCLE_SEQUENCES), (((1,),), ((1, 2),)), "(1) and (1 2)"),
    ],
    ids=["a digraph", "one that looks like a matrix", "a pair"],
)
def test_a_digraph_is_written_as_cycles(over, value, text):
    written_report = report(over, value)
    assert f"Witness     {text} (" in written_report and "[[" not in written_report
