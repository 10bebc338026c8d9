"""`assert_conforms`, which tests functions in this process."""

import numpy
import pytest

from dyckmatrix import cycle_matrix, get_dyck_word, get_matrix, stirling_numbers
from dyckmatrix.conformance import assert_conforms

SOME = ["*/near-miss/*", "*/random/*"]


def test_right_functions_pass_whatever_sequences_they_return():
    def as_array(cycles):
        matrix = cycle_matrix(cycles)
        cycles.clear()
        return numpy.array(matrix.rows)

    def stirling(word):
        get_matrix(word)
        return stirling_numbers(word)

    assert assert_conforms(digraph_to_matrix=as_array, stirling=stirling, cases=SOME) is None


def test_the_papers_algorithm_fails_on_m3():
    with pytest.raises(AssertionError, match=r"(?s)accepted the invalid.*\[\[1,0\]\].*M3"):
        assert_conforms(matrix_to_word=get_dyck_word, cases=SOME)


def test_only_the_named_exceptions_are_refusals():
    with pytest.raises(AssertionError, match=r"(?s)crash.*raised InvariantError"):
        assert_conforms(word_to_matrix=get_matrix, refusal=KeyError, cases=SOME)


def test_true_is_not_1():
    with pytest.raises(AssertionError, match="row 1, column 1: expected 1, found true"):
        assert_conforms(
            word_to_matrix=lambda word: numpy.array(get_matrix(word).rows, bool), cases=SOME
        )


@pytest.mark.parametrize("functions", [{}, {"word_to_tree": str}, {"stirling": None}])
def test_a_call_that_would_check_nothing_is_an_error(functions):
    with pytest.raises(TypeError):
        assert_conforms(**functions)


def test_a_function_that_trusts_its_input_passes_with_valid_only():
    assert assert_conforms(matrix_to_word=get_dyck_word, cases="*/*/*1", valid_only=True) is None
    with pytest.raises(AssertionError, match=r"Only\s+valid\s+input"):
        assert_conforms(matrix_to_word=str, cases="*/small/xD", valid_only=True)


def test_a_filter_that_matches_nothing_is_an_error():
    with pytest.raises(ValueError, match="no case matches 'stirling/small/xD'"):
        assert_conforms(word_to_matrix=get_matrix, cases="stirling/small/xD")


@pytest.mark.parametrize("result", [{"output": [[1]]}, {(1, 1): 1}])
def test_a_dictionary_is_named(result):
    with pytest.raises(AssertionError, match=r"returned a dictionary\. Return the matrix itself"):
        assert_conforms(word_to_matrix=lambda word: result, cases="*/small/xD")


def test_a_number_too_long_for_str_is_judged():
    with pytest.raises(AssertionError, match="wrong answer"):
        assert_conforms(stirling=lambda word: [0, 10**5000], cases="*/small/xD")


def test_a_function_that_keeps_state_is_told_so():
    seen = set()

    def once(word):
        rows = get_matrix(word).rows if word not in seen else []
        seen.add(word)
        return rows

    with pytest.raises(AssertionError, match=r"came\s+before"):
        assert_conforms(word_to_matrix=once, cases="*/small/????")
