import numpy
import pytest

from dyckmatrix import cycle_matrix, get_dyck_word, get_matrix, stirling_numbers
from dyckmatrix.conformance import assert_conforms


def test_right_functions_pass_whatever_sequences_they_return():
    def as_array(cycles):
        matrix = cycle_matrix(cycles)
        cycles.clear()
        return numpy.array(matrix.rows)

    def stirling(word):
        get_matrix(word)
        return stirling_numbers(word)

    assert assert_conforms(digraph_to_matrix=as_array, stirling=stirling) is None


def test_the_papers_algorithm_fails_on_m3():
    with pytest.raises(AssertionError, match=r"(?s)accepted the invalid.*\[\[1,0\]\].*M3"):
        assert_conforms(matrix_to_word=get_dyck_word)


def test_only_the_named_exceptions_are_refusals():
    with pytest.raises(AssertionError, match=r"(?s)crash.*raised InvariantError"):
        assert_conforms(word_to_matrix=get_matrix, refusal=KeyError)


def test_true_is_not_1():
    with pytest.raises(AssertionError, match="row 1, column 1: expected 1, found true"):
        assert_conforms(word_to_matrix=lambda word: numpy.array(get_matrix(word).rows, bool))


@pytest.mark.parametrize("functions", [{}, {"word_to_tree": str}, {"stirling": None}])
def test_a_call_that_would_check_nothing_is_an_error(functions):
    with pytest.raises(TypeError):
        assert_conforms(**functions)
