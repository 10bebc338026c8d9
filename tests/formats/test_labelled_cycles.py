"""A table of cycles with a sign of labels is refused, and natural digraphs are still read."""

import re

import pandas
import pytest

from forms import parsed
from helpers import invoked

CONVERT = "convert --from digraph --to word"


def refusal(text):
    ran = invoked(CONVERT, text)
    assert (ran.status, ran.out) == (2, "") and "brackets around" in ran.err
    return ran.err


@pytest.mark.parametrize(
    ("heading", "rows"),
    [
        ("0,1", "Paris,Boston\nParis,Rome"),
        ("0\t1", "New York\tBoston\nNew York\tRome"),
        ("0", "a b\na c"),
        ('"V1","V2"', '"a","b"\n"a","c"'),
        ("V1 V2", "a b\na c"),
        ("cycle", "a b\na c"),
        ('"Cycles"', "a,b\na,c"),
        ("VERTICES", "a b\na c"),
    ],
)
def test_a_heading_is_named_and_the_advice_works(heading, rows):
    assert f"'{heading}'".replace("\t", r"\t") in refusal(f"{heading}\n{rows}\n")
    assert "put # and a space before a heading" in refusal(f"\r\n{heading}\r\n{rows}")
    assert invoked(CONVERT, f"# {heading}\n{rows}\n")[:2] == (0, "xxDxDD\n")


@pytest.mark.parametrize(
    "text",
    [
        '"","from","via"\n"p","a","b"\n"q","c","d"',  # R's write.csv.
        '"","from","via"\n"p","a","b"\n"q","c",""',
        pandas.DataFrame({"first": ["a", "c"], "second": ["b", "d"]}).to_csv(),
        pandas.DataFrame([["a", "b"]]).to_csv(sep=";"),
        '"V1" "V2"\n"1" "a" "b"\n"2" "c" "d"',  # R's write.table.
        '"V1","V2"\n1,2\n3,NA',
        "name,cycle\nfirst,a b\nsecond,c d",
    ],
)
def test_so_is_a_heading_above_other_labels_or_numbers(text):
    assert "may be a heading" in refusal(text)


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("1,a b c\n2,a d\n3,e", "['1', '2', '3']"),
        ("0,Paris,Boston\n1,Rome,", "['0', '1']"),
        ('"1" "a" "b"\n"2" "c" "d"', "['1', '2']"),
        ("1. a b c\n2. d e", "['1.', '2.']"),
        ("C1\tv1 v2 v3\nC2\tv1 v4", "['C1', 'C2']"),
        ("C1 1 2 3\nC2 4 5", "['C1', 'C2']"),
    ],
)
def test_an_index_is_named(text, column):
    assert f"the first column, {column}, may be an index" in refusal(text)


@pytest.mark.parametrize("text", ["0,1\nParis,Boston\nParis,Rome", "1,a b c\n2,a d\n3,e"])
def test_no_list_is_suggested_since_it_would_read_the_labels_as_vertices(text):
    assert "--many" not in refusal(text)


@pytest.mark.parametrize(
    "cycles", [[[1, 2], [1, 3]], [("a", "b"), ("c",)], [[(0, 0), (0, 1)], [(0, 0), (1, 0)]]]
)
@pytest.mark.parametrize("options", [{}, {"header": False}, {"header": False, "index": False}])
def test_a_column_of_lists_is_refused(cycles, options):
    assert "list in quotes" in refusal(pandas.Series(cycles, name="route").to_csv(**options))


def test_two_lists_on_the_first_line_show_that_they_are_names():
    assert invoked(CONVERT, '"(0, 0)","(0, 1)"\n"(1, 0)"')[:2] == (0, "xxDDxD\n")


def test_one_list_under_a_title_is_refused():
    assert """list in quotes '"[1, 2, 3]"'""" in refusal(',route\n0,"[1, 2, 3]"\n')


@pytest.mark.parametrize(
    "text",
    [
        *("a1 a2 a3\nb1 b2", "a1,b1\na2,b2", "V1,V2\nV3,V4", "v1,v2\na,b", "1 2 3\na b"),
        *("0,1\n2,3", "1,3\n2,4", "0,1\na,2", "0,1\na,b,c,d", "0 1\na b c d", "0\na,b,c"),
        *("1\n2,a", "1,a\n3,b", "1,a\n2,b,3", "C1,a\nC2,C3", "cycle,a\ncycle,b", "a,b\ncycle,c"),
        *("0 1", "cycle a", "V1,V2", ",a,b\n,a,c", ",5,6\n5,7"),
    ],
)
def test_a_natural_digraph_is_read(text):
    rows = [line.replace(",", " ").split() for line in text.split("\n")]
    cycles = [[int(cell) if cell.isdigit() else cell for cell in row] for row in rows]
    assert parsed(text, "digraph")[1] == cycles


@pytest.mark.parametrize(
    "text",
    [
        '"(0, 0)","(0, 1)"\n"(0, 0)","(1, 0)"',
        '"(0, 0)",a\n"(0, 0)",b',
        "stop a,stop b\nstop a,stop c",
        *("(0,1)\n(0,a)", '("V1","V2")\n("V1",a)', "(cycle a)\n(cycle b)", "cycle a; cycle b"),
    ],
)
def test_so_are_pairs_as_names_and_cycles_in_brackets(text):
    assert invoked(CONVERT, text)[:2] == (0, "xxDxDD\n")


@pytest.mark.parametrize(
    "text", ["(0,1)\n(a,b)", "(1,a)\n(2,b)", '(a,"[1]")\n(b,"[2]")', "0 1; a b"]
)
def test_brackets_or_a_single_line_settle_the_matter(text):
    assert invoked(CONVERT, text)[:2] == (0, "xxDDxxDD\n")


@pytest.mark.parametrize("arrow", ["->", "=>", "→", "↦", r"\to", r"\mapsto", r"\rightarrow"])
@pytest.mark.parametrize(
    "wrapped",
    [
        *("a @ b @\nc", "a\n  @ b @ c", "a @ b @ # more\nc", "\n$a @ b @$ \\\\\r\n$c$"),
        *("\\[ a @ b @ \\]\n\\[ c \\]", "a @ b @ \\\\[2pt]\nc", r"a \\ \quad &@ b @ c"),
    ],
)
def test_an_arrow_at_an_end_of_a_line_needs_brackets(arrow, wrapped):
    text = wrapped.replace("@", arrow)
    assert re.search("the line '.*b.*' starts or ends with an arrow", refusal(text))
    assert invoked(CONVERT, f"({text.strip()})")[:2] == (0, "xxxDDD\n")


def test_an_arrow_in_a_name_is_no_arrow():
    assert parsed('"->" a "b ->"\n"->" c', "digraph")[1] == [["->", "a", "b ->"], ["->", "c"]]
