"""Each condition agrees with its literal reading, and its error names the place."""

import pytest

import literal
from dyckmatrix import (
    DyckMatrix,
    DyckWord,
    InvariantError,
    MalformedError,
    OrderedEulerianDigraph,
    broken_amendments,
)
from dyckmatrix.bijection.kinds import AMENDMENTS, TYPES, first_violations
from dyckmatrix.definitions.lookups import last_one

SHAPES = [(n, k) for n in range(1, 5) for k in range(1, 7) if n * k <= 12]
SMALL = {
    "word": (literal.broken_by_word, [w for n in range(11) for w in literal.all_strings(n)]),
    "matrix": (literal.broken_by_matrix, [m for s in SHAPES for m in literal.all_matrices(*s)]),
    "digraph": (
        literal.broken_by_digraph,
        [d for n in range(1, 7) for d in literal.all_digraphs(n)],
    ),
}


@pytest.mark.parametrize("kind", SMALL)
def test_every_small_value_breaks_what_the_literal_reading_says(kind):
    broken_by, values = SMALL[kind]
    for data in values:
        broken = broken_by(data)
        assert set(first_violations(kind, data)) == broken, data
        if broken <= {AMENDMENTS[kind]}:
            assert set(broken_amendments(TYPES[kind](data))) == broken
        else:
            with pytest.raises(InvariantError) as raised:
                TYPES[kind](data)
            assert raised.value.condition in broken - {AMENDMENTS[kind]}


def bits(text):
    return [[int(digit) for digit in row] for row in text.split()]


@pytest.mark.parametrize(
    ("kind", "data", "condition", "place", "reason"),
    [
        ("word", "D", "W1", {"letter": 1}, "no x left"),
        ("word", "xxDDDx", "W1", {"letter": 5}, "no x left"),
        ("word", "xxxxD", "W2", {"letter": 5}, "height 3,"),
        ("word", "xDDDDDx", "W2", {"letter": 7}, "height -3,"),
        ("word", "", "W3", {}, "empty"),
        ("matrix", bits("00"), "M1", {"row": 1, "column": 1}, "expected 1"),
        ("matrix", bits("11101"), "M1", {"row": 1, "column": 4}, "expected 1"),
        ("matrix", bits("1000 0110 0111"), "M2", {"row": 3, "column": 3}, "row 2 has a 0"),
        ("matrix", bits("00 10"), "M2", {"row": 2, "column": 1}, "no index a"),
        ("matrix", bits("100 011 001"), "M2", {"row": 3, "column": 3}, "row 3 has no 1"),
        ("matrix", bits("100 011 010"), "M2", {"row": 3, "column": 3}, "b = 3"),
        ("matrix", bits("11 01"), "M2", {"row": 2, "column": 2}, "row 2 has no 1"),
        ("matrix", bits("110 011"), "M2.2", {"row": 2, "column": 2}, "2 drops row 1"),
        ("matrix", bits("11100 11010 11101"), "M2.1", {"row": 3, "column": 3}, "a = 4"),
        ("matrix", bits("1000 0100 0010 1001"), "M2.1", {"row": 4, "column": 1}, "4 copies row 3"),
        ("matrix", bits("11110 10011"), "M2.2", {"row": 2, "column": 4}, "from column 2"),
        ("matrix", bits("1000 0110 0011"), "M2.2", {"row": 3, "column": 3}, "3 drops row 2"),
        ("matrix", bits("1110000 0001101"), "M2.3", {"row": 2, "column": 6}, "columns 4 to 7"),
        ("matrix", bits("1100 1010"), "M3", {"column": 4}, "no 1"),
        ("digraph", [[1], [2, 3], [2]], "E1", {"cycle": 3, "other_cycle": 2}, "lies in cycle 2"),
        ("digraph", [[1], [2], [3], [4, 1]], "E1", {"cycle": 1, "other_cycle": 4}, "of cycle 1"),
        ("digraph", [[9], [8], [1, 2], [2, 3]], "E2", {"cycle": 3, "other_cycle": 4}, "(1 in all)"),
        (
            "digraph",
            [[9], [8], [1, 2], [3], [1, 4]],
            "E3",
            {"cycle": 3, "other_cycle": 5},
            "cycle 4",
        ),
    ],
)
def test_an_error_names_the_condition_the_place_and_the_reason(
    kind, data, condition, place, reason
):
    error = first_violations(kind, data)[condition]
    assert (error.condition, error.place) == (condition, place)
    assert reason in error.reason
    assert str(error).startswith(f"{condition} fails") and str(error).endswith(error.reason)


def test_an_error_reads_as_a_sentence():
    with pytest.raises(ValueError, match=r"^E1 fails at cycle 1, other cycle 2: every vertex"):
        OrderedEulerianDigraph([[1], [1]])
    with pytest.raises(ValueError, match=r"^malformed input: a matrix needs"):
        DyckMatrix([])


@pytest.mark.parametrize(
    ("build", "data", "place"),
    [
        (DyckWord, "xxyD", {"letter": 3}),
        (DyckWord, "xd", {"letter": 2}),
        (DyckWord, [1, 2], {"letter": 2}),
        (DyckWord, None, {}),
        (DyckWord, {"x", "D"}, {}),
        (DyckMatrix, [], {}),
        (DyckMatrix, 5, {}),
        (DyckMatrix, "10", {}),
        (DyckMatrix, {(1,): 0}, {}),
        (DyckMatrix, [[]], {"row": 1}),
        (DyckMatrix, [1, 0], {"row": 1}),
        (DyckMatrix, [[1, 0], [0]], {"row": 2}),
        (DyckMatrix, [[1], [0, 1]], {"row": 2}),
        (DyckMatrix, [[1, 0], [0, 2]], {"row": 2, "column": 2}),
        (DyckMatrix, [[True, 2]], {"row": 1, "column": 2}),
        (DyckMatrix, [[257]], {"row": 1, "column": 1}),
        (DyckMatrix, [[-1]], {"row": 1, "column": 1}),
        (DyckMatrix, [[0.5]], {"row": 1, "column": 1}),
        (DyckMatrix, [[1.5]], {"row": 1, "column": 1}),
        (DyckMatrix, [["1"]], {"row": 1, "column": 1}),
        (OrderedEulerianDigraph, [], {}),
        (OrderedEulerianDigraph, [[1], []], {"cycle": 2}),
        (OrderedEulerianDigraph, [{1, 2}], {"cycle": 1}),
        (OrderedEulerianDigraph, ["ab"], {"cycle": 1}),
        (OrderedEulerianDigraph, [[1], [2, 3, 2]], {"cycle": 2, "position": 3}),
        (OrderedEulerianDigraph, [[1, 2.5]], {"cycle": 1, "position": 2}),
        (OrderedEulerianDigraph, [[1], (2,), {3}], {"cycle": 3}),
        (OrderedEulerianDigraph, [[True]], {"cycle": 1, "position": 1}),
    ],
)
def test_malformed_input_is_kept_apart_from_a_broken_condition(build, data, place):
    with pytest.raises(MalformedError) as raised:
        build(data)
    assert raised.value.place == place
    assert not isinstance(raised.value, InvariantError)


def test_ragged_rows_give_both_lengths():
    with pytest.raises(MalformedError, match="length is 1, but that of row 1 is 3"):
        DyckMatrix([[1, 0, 0], [0]])


def test_conditions_hold_and_fail_past_the_small_integers():
    """CPython shares the integers to 256, where `is` and `==` agree."""
    assert DyckMatrix([[1] * 300 + [0], [0] * 300 + [1]]).shape == (2, 301)
    loops = [[vertex] for vertex in range(300)]
    assert broken_amendments(OrderedEulerianDigraph([*loops, [301, 302], [301, 303]])) == ()
    assert broken_amendments(OrderedEulerianDigraph([*loops, [301, 302], [303], [304, 302]]))


def test_a_value_of_another_kind_is_named_as_such():
    with pytest.raises(MalformedError, match="found DyckWord"):
        DyckMatrix(DyckWord("xD"))


def test_a_row_of_0s_has_no_last_1():
    assert (last_one((0, 0)), last_one((1, 0))) == (0, 1)


def test_only_values_have_amendments():
    with pytest.raises(TypeError):
        broken_amendments("xD")
