"""The types as values, and what they say of themselves."""

import pickle

import attrs
import pytest

from dyckmatrix import (
    DyckMatrix,
    DyckWord,
    InvariantError,
    LabelledEulerianDigraph,
    MalformedError,
    OrderedEulerianDigraph,
)
from helpers import CYCLES, ROWS, WORD

VALUES = [
    DyckWord(WORD),
    DyckMatrix(ROWS),
    OrderedEulerianDigraph(CYCLES),
    LabelledEulerianDigraph([[1], [1]]),
]


def test_the_path_of_figure_2():
    word = DyckWord(WORD)
    path = [(0, 0), (0, 1), (0, 2), (0, 3), (1, 3), (2, 3), (2, 4), (3, 4), (4, 4), (4, 5), (5, 5)]
    assert word.lattice_path == tuple(path)
    assert (word.semilength, word.slopes, word.descents) == (5, (3, 1, 1), (2, 2, 1))
    assert (word.peaks, word.valleys) == ((3, 6, 9), (5, 8))
    assert type(word.semilength) is int


def test_the_empty_word():
    word = DyckWord("")
    assert (word.lattice_path, word.slopes, word.peaks, word.valleys) == (((0, 0),), (), (), ())


def test_the_digraph_of_figure_1():
    digraph = OrderedEulerianDigraph([[2, 3, 4], [2, 1], [5]])
    labelled = {edge.label: (edge.tail, edge.head) for edge in digraph.edges}
    assert list(labelled) == [(1, 1), (1, 2), (1, 3), (2, 1), (2, 2), (3, 1)]
    assert list(labelled.values()) == [(2, 3), (3, 4), (4, 2), (2, 1), (1, 2), (5, 5)]
    assert (digraph.vertices, digraph.cycle_lengths) == ((2, 3, 4, 1, 5), (3, 2, 1))
    assert digraph.in_degrees == digraph.out_degrees == {1: 1, 2: 2, 3: 1, 4: 1, 5: 1}


def test_the_two_matrices_of_section_2():
    assert DyckMatrix(ROWS).shape == (3, 5)
    assert DyckMatrix([[1, 1]]).shape == (1, 2)
    with pytest.raises(InvariantError) as raised:
        DyckMatrix([[1, 1, 1, 0, 0], [1, 0, 0, 1, 1], [0, 0, 0, 0, 1]])
    assert raised.value.condition == "M2"


def test_parallel_edges_are_kept():
    edges = OrderedEulerianDigraph([[1, 2, 3], [1, 2, 4]]).edges
    assert [edge.label for edge in edges if edge[:2] == (1, 2)] == [(1, 1), (2, 1)]


@pytest.mark.parametrize("value", VALUES, ids=lambda value: type(value).__name__)
def test_values_are_frozen_hashable_and_picklable(value):
    assert {pickle.loads(pickle.dumps(value)), type(value)(value)} == {value}
    with pytest.raises(attrs.exceptions.FrozenInstanceError):
        setattr(value, attrs.fields(type(value))[0].name, None)


def test_errors_are_picklable():
    for error in (InvariantError("W1", {"letter": 1}, "why"), MalformedError({"row": 1}, "why")):
        assert str(pickle.loads(pickle.dumps(error))) == str(error)


def test_values_copy_what_they_are_given():
    rows, cycles = [[1]], [[1]]
    matrix, digraph = DyckMatrix(rows), OrderedEulerianDigraph(cycles)
    rows[0][0] = cycles[0][0] = 0
    assert matrix.rows == digraph.cycles == ((1,),)


@pytest.mark.parametrize("one", [True, 1.0])
def test_entries_become_plain_integers(one):
    assert repr(DyckMatrix([[one, type(one)(0)]]).rows) == "((1, 0),)"


def test_a_word_may_be_given_as_bits_or_letters():
    assert DyckWord([1, 1, 0, 0]) == DyckWord(iter("xxDD")) == DyckWord("xxDD")


def test_switching_validators_off_does_not_reach_the_invariants():
    invalid = [(DyckWord, "Dx"), (DyckMatrix, [[0]]), (OrderedEulerianDigraph, [[1], [1]])]
    with attrs.validators.disabled():
        for build, data in invalid:
            with pytest.raises(InvariantError):
                build(data)


def test_validation_is_not_over_all_pairs_of_cycles():
    """A loop over pairs would make 10^9 comparisons here, and in effect not end."""
    star = OrderedEulerianDigraph([[0, leaf] for leaf in range(1, 30_001)])
    assert star.out_degrees[0] == 30_000
