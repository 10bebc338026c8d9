"""The short way between a word and its digraph."""

import pytest
from hypothesis import given

from dyckmatrix import (
    DyckWord,
    InvariantError,
    OrderedEulerianDigraph,
    cycle_digraph,
    digraph_to_word,
    dyck_words,
    get_matrix,
    strategies,
    word_to_digraph,
)
from helpers import CYCLES, WORD


def test_the_papers_example_as_a_value_or_as_data():
    for word, digraph in [(WORD, CYCLES), (DyckWord(WORD), OrderedEulerianDigraph(CYCLES))]:
        assert word_to_digraph(word) == OrderedEulerianDigraph(CYCLES)
        assert digraph_to_word(digraph) == DyckWord(WORD)


def test_it_is_the_long_way_on_every_small_word():
    for word in (word for size in range(1, 7) for word in dyck_words(size)):
        assert word_to_digraph(word) == cycle_digraph(get_matrix(word))


@given(strategies.words(max_size=300))
def test_a_word_comes_back_whatever_its_vertices_are_called(word):
    cycles = [[f"v{-vertex}" for vertex in cycle] for cycle in word_to_digraph(word).cycles]
    assert digraph_to_word(cycles) == word


def test_vertices_past_the_small_integers():
    assert word_to_digraph("xD" * 300).cycles[-1] == (300,)


@pytest.mark.parametrize(
    ("function", "data", "condition"),
    [
        (word_to_digraph, "", "W3"),
        (word_to_digraph, "xDD", "W1"),
        (digraph_to_word, [[1, 2], [3], [1, 4]], "E3"),
        (digraph_to_word, [[1, 2], [2, 3]], "E2"),
    ],
)
def test_what_lies_outside_the_bijection_is_refused(function, data, condition):
    with pytest.raises(InvariantError, match=condition):
        function(data)
