from itertools import cycle, islice

import pytest
from hypothesis import example, given

import literal
from dyckmatrix import (
    DyckMatrix,
    DyckWord,
    InvariantError,
    MalformedError,
    OrderedEulerianDigraph,
    cycle_digraph,
    cycle_matrix,
    dyck_words,
    get_dyck_word,
    get_matrix,
    strategies,
    stream_letters,
    stream_rows,
)
from dyckmatrix.algorithms.get_dyck_word import scan_rows
from dyckmatrix.algorithms.get_matrix import read_word
from helpers import CYCLES, ROWS, WORD, lists


def test_the_papers_example_goes_round_the_triangle():
    assert lists(get_matrix(DyckWord(WORD)).rows) == ROWS
    assert lists(cycle_digraph(DyckMatrix(ROWS)).cycles) == CYCLES
    assert lists(cycle_matrix(OrderedEulerianDigraph([[2, 3, 4], [2, 1], [5]])).rows) == ROWS
    assert get_dyck_word(DyckMatrix(ROWS)) == DyckWord(WORD)


def test_plain_data_is_validated_and_then_serves_as_well():
    assert cycle_matrix(CYCLES) == get_matrix(WORD) == DyckMatrix(ROWS)
    assert (str(get_dyck_word(ROWS)), lists(cycle_digraph(ROWS).cycles)) == (WORD, CYCLES)
    for function in (get_dyck_word, cycle_digraph):
        with pytest.raises(InvariantError, match="M1"):
            function([[0, 1]])


def test_every_small_word_has_the_matrix_of_its_unmatched_letters():
    for word in (word for k in range(1, 7) for word in dyck_words(k)):
        stack, cycles = [], []
        for position, letter in enumerate(word.letters, 1):
            stack = [*stack, word.letters[:position].count("x")] if letter == "x" else stack[:-1]
            cycles += [stack] * (position in word.peaks)
        matrix = get_matrix(word)
        assert lists(cycle_digraph(matrix).cycles) == cycles
        assert (get_dyck_word(matrix), cycle_matrix(cycles)) == (word, matrix)


@given(strategies.words())
@example(DyckWord("x" * 300 + "D" * 300))
def test_large_words_come_back(word):
    assert get_dyck_word(cycle_matrix(cycle_digraph(get_matrix(word)))) == word


@pytest.mark.parametrize(
    ("function", "value", "condition"),
    [
        (get_matrix, DyckWord(""), "W3"),
        (cycle_digraph, DyckMatrix([[1, 0]]), "M3"),
        (cycle_matrix, OrderedEulerianDigraph([[1, 2], [3], [1, 4]]), "E3"),
    ],
)
def test_a_map_refuses_where_it_has_no_faithful_answer(function, value, condition):
    with pytest.raises(InvariantError) as raised:
        function(value)
    assert raised.value.condition == condition


def test_get_dyck_word_forgets_an_empty_column_as_the_papers_does():
    assert str(get_dyck_word(DyckMatrix([[1, 0]]))) == "xD"


def test_a_row_comes_as_soon_as_its_valley_is_read():
    letters = iter(WORD)
    assert next(stream_rows(letters)) == (1, 1, 1)
    assert "".join(letters) == "DDxD"
    assert list(islice(stream_rows(cycle("xD")), 2)) == [(1,), (0, 1)]
    assert list(stream_rows(DyckWord(WORD))) == [(1, 1, 1), (1, 0, 0, 1), (0, 0, 0, 0, 1)]


def test_letters_come_as_soon_as_their_row_does():
    rows = iter(ROWS)
    assert "".join(islice(stream_letters(rows), 3)) == "xxx"
    assert next(rows) == ROWS[1]
    assert "".join(stream_letters(stream_rows(WORD))) == WORD
    assert "".join(stream_letters(DyckMatrix(ROWS))) == WORD
    assert "".join(stream_letters([[1, 0, 0], [0, 1]])) == "xDxD"


def test_the_stream_of_rows_fails_just_where_the_definition_does():
    for letters in (w for n in range(1, 9) for w in literal.all_strings(n)):
        if literal.broken_by_word(letters):
            with pytest.raises(InvariantError) as streamed:
                list(stream_rows(letters))
            with pytest.raises(InvariantError) as defined:
                DyckWord(letters)
            assert str(streamed.value) == str(defined.value)


def test_the_stream_of_letters_fails_just_where_the_definition_does():
    for rows in literal.all_matrices(3, 3):
        if literal.broken_by_matrix(rows) - {"M3"}:
            with pytest.raises(InvariantError) as streamed:
                list(stream_letters(rows))
            with pytest.raises(InvariantError) as defined:
                DyckMatrix(rows)
            assert str(streamed.value) == str(defined.value)


@pytest.mark.parametrize(
    ("stream", "data", "place"),
    [
        (stream_rows, "xy", {"letter": 2}),
        (stream_letters, [], {}),
        (stream_letters, [[1], [0, 1], [0, 2]], {"row": 3, "column": 2}),
    ],
)
def test_streams_refuse_what_is_malformed(stream, data, place):
    with pytest.raises(MalformedError) as raised:
        list(stream(data))
    assert raised.value.place == place


def test_a_watcher_is_told_each_line_and_its_variables():
    steps = []
    list(read_word("xxDxDD", lambda line, variables: steps.append((line, *variables.values()))))
    assert steps == [
        (1, 0, 0, 0, 0, "x"),
        (6, 1, 1, 0, 0, "x"),
        (6, 2, 2, 0, 0, "x"),
        (4, 3, 2, 1, 0, "D"),
        (8, 4, 2, 1, 0, "D"),
        (9, 4, 2, 0, 1, "x"),
        (4, 5, 2, 1, 1, "D"),
        (4, 6, 2, 2, 1, "D"),
        (12, 6, 2, 2, 1, "D"),
    ]
    steps.clear()
    list(scan_rows([(1,)], lambda line, variables: steps.append((line, *variables.values()))))
    assert steps == [(6, 1, 1, (0, 1)), (6, 2, 1, (1, 0))]
