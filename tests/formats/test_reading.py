"""The parser reads each known form, and refuses a typing error with its place."""

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from dyckmatrix import (
    InvariantError,
    LimitError,
    MalformedError,
)
from dyckmatrix.bijection.kinds import KINDS, TYPES
from dyckmatrix.formats.errors import AmbiguousError
from dyckmatrix.formats.reading.decoding import decode
from forms import DIGRAPHS, MATRICES, WORDS, parsed
from helpers import ROWS, WORD, invoked


@pytest.mark.parametrize("text", WORDS)
def test_words(text):
    assert parsed(text) == parsed(text, "word") == ("word", WORD)


@pytest.mark.parametrize("text", MATRICES)
def test_matrices(text):
    assert parsed(text) == parsed(text, "matrix") == ("matrix", ROWS)


@pytest.mark.parametrize(("text", "cycles"), DIGRAPHS)
def test_digraphs(text, cycles):
    assert parsed(text) == parsed(text, "digraph") == ("digraph", cycles)


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("1100", "word", "xxDD"),
        ("1 1", "matrix", [[1, 1]]),
        ("1", "matrix", [[1]]),
        ("110 101", "matrix", [[1, 1, 0], [1, 0, 1]]),
        ('["110", "101"]', "matrix", [[1, 1, 0], [1, 0, 1]]),
        ("[[1, 2], [3]]", "digraph", [[1, 2], [3]]),
        ("1 2\n3", "digraph", [[1, 2], [3]]),
        ("(123)(14)", "digraph", [[123], [14]]),
        ("(x D)", "digraph", [["x", "D"]]),
        ("xD\nxxDD", "word", "xDxxDD"),
        ("[1 1 0 0\n1 0 1 0]", "word", "xxDDxDxD"),
    ],
)
def test_what_is_ambiguous_needs_from(text, kind, value):
    with pytest.raises(AmbiguousError, match="kind="):
        parsed(text)
    assert parsed(text, kind) == (kind, value)


def test_a_first_line_that_might_be_a_cycle_is_not_dropped():
    with pytest.raises(AmbiguousError, match="title"):
        parsed("My digraph\n1 2\n3", "digraph")
    assert parsed("left right\nleft up", "digraph")[1] == [["left", "right"], ["left", "up"]]


@pytest.mark.parametrize(
    ("text", "place"),
    [
        *(
            (first + "\n1,1,0\n1,0,1", "row 1")
            for first in ("1,l,0", "NaN,1,0", "#N/A,1,0", ",1,0")
        ),
        *((first + "\n110\n101", "row 1") for first in ("1l0", "12O")),
        ("1,1,0\nsome,other,words\n1,0,1", "row 2"),
        ("1,1,0\n1,,1", "row 2, column 2"),
        ("1,1,0\n1,0", "row 2"),
        ("1 0\n0 0.99999999999999999999", "row 2, column 2"),
        ("[[1, 1, 0], [1, 0, 2]]", "row 2, column 3"),
        ("[[1, 1, 0], [1,, 1]]", "line 1"),
        ("[[1, 0],\n [0, 1]", "line 1"),
        ("[[1, 0],\n [0, 1)]", "line 2"),
        ("[[1, 0], 1, [0, 1]]", "line 1"),
        ("[[[1]]]", "line 1"),
        ("[[]]", "row 1"),
        ("[1 0; 0 1]'", "line 1"),
        ("xxyDD\nxD", "letter 3"),
        ("xxDDxDxDS\nxD", "letter 9"),
        ("xUDD", "letter 2"),
        ("x2D2", "letter 2"),
        ("x^2^3", "letter 3"),
        ("x^-1 D", "letter 2"),
        ("[1, 1, 2, 0]", "letter 3"),
        ("(1 2 ... 5)", "cycle 1, position 3"),
        ("(1 2)(1 nan)", "cycle 2, position 2"),
        ("(1 - 2)", "cycle 1, position 2"),
        ("array([1, 0], dtype=int8)\narray([1, 0], dtype=int8)", "line 1"),
        ("array([[1, 0], [0, 1]], dtype=int).transpose()", "line 1"),
        ("{{1, 1, 0}, {1, 0, 1}} // Transpose", "line 1"),
        ("1;0;#NV\n0;1;###", "row 1, column 3"),
        ("I O\n0 1", "row 1"),
        ("a b c)\n(a d)", "line 1"),
        ("first (a b)\n(c d)", "letter 1"),
        ("(1 2.5)", "cycle 1, position 2"),
    ],
)
def test_a_typo_is_an_error_with_its_place_and_is_never_dropped(text, place):
    with pytest.raises(MalformedError, match=f"at {place}"):
        kind, data = parsed(text)
        TYPES[kind](data)


@pytest.mark.parametrize(
    "text",
    [
        "  V1 V2\n1  1  1",
        '"V1" "V2"\n"1" 1 1',
        ",a,b\n1,1,1",
        "|   | a | b |\n|:-:|-|-|\n| 1 | 1 | 1 |",
        "| row | v1 | v2 |\n|---|---|---|\n| 1 | 1 | 1 |",
        "1×2 Matrix{Int64}:\n 1  1",
    ],
)
def test_the_label_of_a_single_row_is_no_entry(text):
    assert parsed(text) == ("matrix", [[1, 1]])


@pytest.mark.parametrize("flags", ["", "--many --from matrix"])
@pytest.mark.parametrize(
    "text",
    [
        "Unnamed: 0,0,1,2\n0,1,1,0\n1,1,0,1\n",
        "Unnamed: 0\ta\tb\tc\n7\t1\t1\t0\n3\t1\t0\t1\n",
        ",Unnamed: 0,0,1,2\n0,0,1,1,0\n1,1,1,0,1\n",
        '"Unnamed: 0.1","Unnamed: 0","0","1","2"\n0,0,1,1,0\n1,1,1,0,1\n',
        "   Unnamed: 0  0  1  2\n0           0  1  1  0\n1           1  1  0  1",
        "Unnamed: 0,0,1,2,Unnamed: 4\n0,1,1,0,\n1,1,0,1,\n",
        "Unnamed: 0,Unnamed: 1,Unnamed: 2\n1,1,0\n1,0,1\n",
    ],
)
def test_a_matrix_that_pandas_saved_more_than_once(text, flags):
    assert invoked(f"convert --to word {flags}", text)[:2] == (0, "xxDxDD\n")


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        *((text, [[1, 0], [1, 0]]) for text in ("1,0;1,0", "M = 1,0; 1,0;\n", "My title\n1,0;1,0")),
        ("1,0;0,0;1,0", [[1, 0], [0, 0], [1, 0]]),
        ("1,0;0,0\n0,0;1,0", [[1, 0], [0, 1]]),
        *((text, [[1, 1]]) for text in ("1,00;1,00", "a;b\n1,0;1,0", "first;second\n1,0;1,0")),
    ],
)
def test_a_comma_is_decimal_only_in_a_table(text, rows):
    assert parsed(text, "matrix") == ("matrix", rows)


@pytest.mark.parametrize("flags", ["", "--from matrix", "--many"])
@pytest.mark.parametrize("text", ["| 1 1 0 |\n| 1 0 1 |", "||1, 0||\n||0, 1||", "│ 1 0 │\n│ 0 1 │"])
def test_bars_around_a_matrix_are_refused_as_such(text, flags):
    ran = invoked(f"convert --to word {flags}", text)
    assert ran.status == 1 and "bars are not read as the brackets" in ran.err


def test_a_title_is_not_taken_for_the_head_of_a_labelled_table():
    with pytest.raises(AmbiguousError, match="label"):
        parsed("My matrix\n1 1 1", "matrix")
    assert parsed("My matrix\n0 1 0\n1 0 1")[1] == [[0, 1, 0], [1, 0, 1]]


def test_whatever_is_left_out_is_noted():
    notes = []
    parsed("A title\n,0,1,2\n0,1,1,0\n1,1,0,1", note=notes.append)
    assert notes == [
        "a line was taken for a heading: 'A title'",
        "the row ['', '0', '1', '2'] was taken for column labels",
        "the column ['0', '1'] was taken for row labels",
    ]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(encoding):
    assert parsed(decode("(é š)(b)".encode(encoding))) == ("digraph", [["é", "š"], ["b"]])


def test_a_code_page_can_be_named():
    assert decode("(щ)".encode("cp1251"), "cp1251") == "(щ)"
    with pytest.raises(MalformedError, match="byte 2"):
        decode("(щ)".encode("cp1251"), "utf-8")


PIECES = [*"xD10()[]{},;&^\"'#\\ \n\t-.e:=", "\\\\", "array(", "title", "^9", "2", "é", "\0"]


@given(st.binary() | st.lists(st.sampled_from(PIECES)).map("".join).map(str.encode))
@example(b"x" + b"\xff" * 99 + b"\0")  # Found by atheris: a pattern took exponential time.
@example(b'{""}')  # Found by atheris.
@example(b"(1e999999999999999999999)")
@example(b"(" + b"9" * 5000 + b" 1)")
def test_any_bytes_give_a_value_or_a_clean_error(content):
    for kind in (None, *KINDS):
        try:
            found, data = parsed(decode(content), kind)
            assert kind in (None, found) and TYPES[found](data)
        except (MalformedError, InvariantError, LimitError, AmbiguousError) as error:
            assert 0 < len(str(error)) < 300
