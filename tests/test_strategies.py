"""The public Hypothesis strategies."""

import pytest
from hypothesis import Phase, find, given, settings

from dyckmatrix import broken_amendments, strategies
from dyckmatrix.bijection.kinds import plain
from structured import height


@given(strategies.words() | strategies.matrices() | strategies.digraphs())
def test_strategies_stay_inside_the_bijection(value):
    assert not broken_amendments(value)


@given(strategies.words(max_size=3), strategies.matrices(max_size=3, amended=False))
def test_strategies_keep_to_their_size(word, matrix):
    assert word.semilength <= 3 and matrix.shape[1] <= 3


def test_strategies_shrink():
    assert plain(find(strategies.words(), lambda word: len(word.peaks) > 1)) == "xDxD"
    assert plain(find(strategies.matrices(amended=False), broken_amendments)) == [[1, 0]]
    assert plain(find(strategies.words(amended=False), broken_amendments)) == ""


@pytest.mark.parametrize(
    "has_shape",
    [
        lambda word: height(word) >= 100,
        lambda word: word.semilength >= 100 and height(word) <= 3,
        lambda word: len(word.peaks) >= 100,
    ],
    ids=["tall", "flat", "many peaks"],
)
def test_strategies_reach_large_words_of_each_shape(has_shape):
    unshrunk = settings(max_examples=500, phases=[Phase.generate])
    assert has_shape(find(strategies.words(), has_shape, settings=unshrunk))


def test_a_word_shrinks_to_about_the_size_that_is_needed():
    assert find(strategies.words(), lambda word: word.semilength > 20).semilength <= 30


@pytest.mark.slow
def test_digraphs_outside_the_bijection_are_drawn():
    many = settings(max_examples=500)
    assert broken_amendments(
        find(strategies.digraphs(amended=False), broken_amendments, settings=many)
    )
