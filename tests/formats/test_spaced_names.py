"""A name with a space is one vertex in a table, and is refused where it might be two."""

import pytest

from dyckmatrix.formats import read
from forms import parsed
from helpers import invoked

CITIES = [["New York", "Boston", "St. Louis"], ["New York", "Route 66"], ["São José dos Campos"]]


@pytest.mark.parametrize("separator", [",", ", ", ";", "\t"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("is_padded", [False, True])
def test_each_cell_of_a_table_is_one_vertex(separator, line_end, is_padded):
    rows = [row + [""] * (3 - len(row)) * is_padded for row in CITIES]
    text = "".join(separator.join(row) + line_end for row in rows)
    assert list(map(list, read(text, "digraph").cycles)) == CITIES


def test_the_note_shows_the_name_in_quotes_and_it_equals_a_quoted_one():
    ran = invoked("convert --from digraph --to word", 'New York,Boston\n"New York",Paris\n')
    assert ran == (
        0,
        "xxDxDD\n",
        'Note: read as the digraph ("New York" Boston)("New York" Paris)\n',
    )


@pytest.mark.parametrize("name", ["Li Na", "Web 2.5", "True North", "stop a", "A 1", "a b cd"])
def test_a_part_of_a_name_need_not_be_a_vertex(name):
    assert parsed(f"a,{name}\na,b", "digraph")[1] == [["a", name], ["a", "b"]]


@pytest.mark.parametrize("space", ["  ", "\xa0"])
def test_the_kind_of_space_does_not_matter(space):
    text = f"New{space}York,c\nNew York,d"
    assert invoked("convert --from digraph --to word", text).out == "xxDxDD\n"


@pytest.mark.parametrize("end", ["\n", ",\n"])
@pytest.mark.parametrize("line", ["San Jose", "ann bob cy"])
def test_a_line_that_may_be_a_whole_cycle_draws_a_warning(line, end):
    with pytest.warns(UserWarning, match=f"the line '{line}' was taken for one vertex"):
        assert read(f"{line}{end}a,d{end}", "digraph").cycles == ((line,), ("a", "d"))


@pytest.mark.parametrize("cell", ["Trinidad & Tobago", "AT&T", "R&D"])
def test_a_cell_that_is_no_plain_name_is_refused_and_not_split(cell):
    ran = invoked("convert --from digraph --to word", f"a,b\na,{cell}\n")
    assert ran.status == 1 and "cycle 2, position 2" in ran.err and f"'{cell}'" in ran.err


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        ("(New York, Boston)(New York, Paris)", ""),
        ("(Boston, Paris)(New York)", ""),
        ("[[New York,Boston],\n [New York,Paris]]", ""),
        ("[Boston, New York; Boston, Paris]", "--from digraph"),
        ("New York,Boston", "--from digraph"),
        ("New York\tBoston\n", "--from digraph"),
        ("Boston, Paris; New York", "--from digraph"),
        ("New York,Boston\nNew York,Paris", "--from digraph --many"),
        ("(New York, Boston)", "--lines"),
    ],
)
def test_elsewhere_it_is_ambiguous(text, flags):
    ran = invoked(f"convert --to word {flags}", text)
    assert (ran.status, ran.out) == (2, "")
    assert "'New York' may be one vertex or several" in ran.err and "in quotes" in ran.err


@pytest.mark.parametrize(
    "text",
    [
        *("a b c; a d; e", "a b c\na d\ne", "a b c,\na d,\ne", "a b c;\na d;\ne;"),
        *("\ta b c\n\ta d\t# a comment\n\te", "a -> b -> c\na, d\ne", '"a" "b",c\na,d\ne'),
        *(
            "(a b c), (a d), (e)",
            "(a b,\n c)(a d)(e,)",
            "[a b c; a d; e]",
            "(a -> b -> c)(a, d)(e)",
        ),
    ],
)
def test_a_space_still_ends_a_vertex(text):
    assert parsed(text, "digraph")[1] == [["a", "b", "c"], ["a", "d"], ["e"]]


@pytest.mark.parametrize(
    ("text", "cycles"),
    [
        *((text, [[1, 2, 3], [1, 4]]) for text in ("1,2 3\n1,4", "(1, 2 3)(1 4)", "1,2 3; 1 4")),
        ("a,2 3\na,4", [["a", 2, 3], ["a", 4]]),
        ('("a, b" c d)', [["a, b", "c", "d"]]),
    ],
)
def test_numbers_and_quoted_commas_make_no_name(text, cycles):
    assert parsed(text, "digraph")[1] == cycles


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("a b c\na d\te", "xxxDDxxDDD"),
        ("a, b c\na, d", "xxxDDxDD"),
        ("(a, b c)(a, d)(e)", "xxxDDxDDxD"),
        ("a, b c; a, d", "xxxDDxDD"),
        ("A B,c\nA B,d", "xxxDxDDD"),
        ("a 2 b,c\na,d", "xxxxDDDxDD"),
        *(
            (f"{first},{second} {third}\n{first},w", "xxxDDxDD")
            for first, second, third in map(
                str.split, ("v1 v2 v13", "v_1 v_2 v_i", "v_{1} v_{2} v_{13}", "v₁ v₂ v₃")
            )
        ),
    ],
)
def test_symbols_in_one_cell_are_several_vertices(text, word):
    ran = invoked("convert --from digraph --to word", text)
    assert ran[:2] == (0, f"{word}\n") and "one vertex" not in ran.err
