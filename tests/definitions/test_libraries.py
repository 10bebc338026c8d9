"""Other libraries' values go in, and a matrix or a digraph goes out."""

import networkx
import numpy
import pytest
import sympy

from dyckmatrix import (
    DyckMatrix,
    DyckWord,
    MalformedError,
    OrderedEulerianDigraph,
    get_dyck_word,
    stream_letters,
)
from dyckmatrix.formats import to_networkx
from helpers import CYCLES, ROWS, WORD

MATRICES = [
    *(numpy.array(ROWS, dtype=dtype) for dtype in (int, bool, float, "uint8", object)),
    list(numpy.array(ROWS)),
    [list(row) for row in numpy.array(ROWS, dtype="float32")],
    sympy.Matrix(ROWS),
    sympy.ImmutableMatrix(ROWS),
    sympy.Matrix(ROWS) * 1.0,
]


@pytest.mark.parametrize("matrix", MATRICES)
def test_matrices_go_in(matrix):
    assert repr(DyckMatrix(matrix)) == repr(DyckMatrix(ROWS))
    assert str(get_dyck_word(matrix)) == "".join(stream_letters(matrix)) == WORD


@pytest.mark.parametrize(
    "matrix",
    [numpy.ones((1, 1, 1)), [[numpy.ones(1)]], numpy.array([[numpy.nan]]), sympy.Matrix([["y"]])],
)
def test_other_arrays_are_malformed(matrix):
    with pytest.raises(MalformedError):
        DyckMatrix(matrix)


def test_words_and_vertices_go_in():
    assert DyckWord(numpy.array([1, 1, 0, 0])) == DyckWord(numpy.str_("xxDD")) == DyckWord("xxDD")
    assert type(DyckWord(numpy.str_("xD")).letters) is str
    assert repr(OrderedEulerianDigraph([list(numpy.array([7, 8]))]).cycles) == "((7, 8),)"


def test_a_sequence_needs_only_a_length_and_items():
    class Bits:  # As SageMath's older classes are.
        def __len__(self):
            return 2

        def __getitem__(self, index):
            return (1, 0)[index]

    assert DyckWord(Bits()) == DyckWord("xD")


def test_a_matrix_goes_out_and_is_still_a_value_of_its_own():
    matrix = DyckMatrix(ROWS)
    assert numpy.array(matrix).tolist() == ROWS and numpy.array(matrix).dtype.kind == "i"
    assert numpy.asarray(matrix, dtype=float).shape == (3, 5)
    assert sympy.Matrix(matrix) == sympy.Matrix(ROWS)
    assert sympy.Matrix(DyckMatrix([[1, 1]])).shape == (1, 2)
    assert matrix and DyckWord("") and matrix != matrix.rows and matrix != ROWS


def test_the_rows_of_a_matrix_do_not_pass_for_cycles():
    with pytest.raises(MalformedError, match="found DyckMatrix"):
        OrderedEulerianDigraph(DyckMatrix([[1, 0]]))


def test_a_digraph_goes_out_with_its_loops_and_parallel_edges():
    graph = to_networkx(OrderedEulerianDigraph([[1, 2, 3], [1, 2, 4]]))
    assert isinstance(graph, networkx.MultiDiGraph) and networkx.is_eulerian(graph)
    assert [edge["label"] for edge in graph[1][2].values()] == ["e(1,1)", "e(2,1)"]
    assert list(networkx.nodes_with_selfloops(to_networkx(OrderedEulerianDigraph(CYCLES)))) == [5]


@pytest.mark.parametrize("value", [DyckWord("xD"), DyckMatrix([[1]]), "xD"])
def test_networkx_is_told_how_to_get_a_digraph(value):
    with pytest.raises(TypeError, match=r"word_to_digraph.*cycle_digraph"):
        to_networkx(value)
