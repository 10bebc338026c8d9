"""A list as R or pandas saves it, with an index under an empty first cell of the heading."""

import pandas
import pytest

from helpers import invoked

SPELLINGS = [
    ("xxDD", "xDxD"),
    ("UUDD", "UDUD"),
    ("nnee", "nene"),
    ("(())", "()()"),
    ("1100", "1010"),
    ("[1, 1, 0, 0]", "[1, 0, 1, 0]"),
    ("(1 2)", "(1)(2)"),
]
READ = (0, "xxDD\nxDxD\n")


def as_r_saves(values, label="x", separator=","):
    rows = [("", label), *enumerate(values, 1)]
    return "".join(f'"{index}"{separator}"{value}"\n' for index, value in rows)


@pytest.mark.parametrize("values", SPELLINGS)
@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("label", ["word", "x", 0])
def test_the_values_are_read_with_notes_on_what_was_left_out(values, separator, label):
    from_pandas = pandas.Series(values, name=label).to_csv(sep=separator, lineterminator="\r\n")
    for text in (from_pandas, as_r_saves(values, label, separator)):
        ran = invoked("convert --many --to word", text)
        assert ran[:2] == READ
        assert ran.err.count("taken for a heading") == ran.err.count("for its index") == 1


@pytest.mark.parametrize("index", [[7, 3], [0, 10], [0, 0], ["first", "second"]])
def test_the_index_need_not_count(index):
    text = pandas.Series(["1100", "1010"], index=index).to_csv()
    assert invoked("convert --many --to word", text)[:2] == READ


@pytest.mark.parametrize(
    ("kind", "values"),
    [
        ("word", ["xxDD", "xDxD"]),
        ("digraph", ["(1 2)", "(1)(2)"]),
        ("digraph", ["1 2", "1; 2"]),
        ("matrix", ["[[1, 1]]", "[[1, 0], [0, 1]]"]),
    ],
)
def test_the_kind_may_be_given(kind, values):
    for text in (pandas.Series(values).to_csv(), as_r_saves(values)):
        assert invoked(f"convert --many --from {kind} --to word", text)[:2] == READ


@pytest.mark.parametrize("flags", ["", "--from digraph"])
def test_the_doubled_quotes_of_csv_are_undone(flags):
    text = pandas.Series(['("New York" b)', '[["a"],["c"]]']).to_csv()
    assert invoked(f"convert --many --to word {flags}", text)[:2] == READ


def test_a_single_row_holds_a_single_value():
    assert invoked("convert --many --to word", ",0\n10,xxDD\n")[:2] == (0, "xxDD\n")
    text = as_r_saves(["[[1, 0], [0, 1]]"])
    assert invoked("convert --many --to word", text)[:2] == (0, "xDxD\n")


def test_a_failure_is_named_by_its_line_in_the_file():
    ran = invoked("check --many", "My words\n" + as_r_saves(["xD", "Dx"]))
    assert ran.out.startswith("item 2 on line 4: W1") and "2 items: 1 in" in ran.out


def test_a_missing_value_is_not_skipped():
    ran = invoked("check --many", pandas.Series(["1100", None, "1010"]).to_csv())
    assert (ran.status, ran.out) == (1, "") and "line 3: this row has an index but no" in ran.err


@pytest.mark.parametrize(
    "text",
    [
        '"","word","n"\n"1","xxDD",2\n"2","xDxD",2',
        '"","x","y"\n"1","xxDD","xD"\n"2","xDxD","xD"',
        ",0,1\n0,xxDD,xD\n1,xDxD,xD",
        ",0\n0,xxDD,10\n1,xDxD,10",
        ",0\nxxDD,10\nxDxD,10",  # Here the words are the index.
        ",0\nxxDD,10\nDx,10",
        ",count\n1100,10\n1001,10",
        ",count\n(1 2),2\n(1)(2),1",
    ],
)
def test_a_further_column_is_still_refused(text):
    ran = invoked("convert --many --to word", text)
    assert (ran.status, ran.out) == (1, "") and "several columns" in ran.err


def test_a_word_after_a_comma_is_no_heading():
    assert invoked("check --many", ",xD\nDx,xxDD").out.endswith(
        "3 items: 2 in the bijection, 0 outside it, 1 invalid, 0 not read.\n"
    )


@pytest.mark.parametrize("flags", ["", "--from digraph"])
@pytest.mark.parametrize("cell", ["(1 2);(2 1)", "(1 2); (2 1)", "(1,2),(2,1)"])
def test_a_cell_is_one_digraph(cell, flags):
    for text in (as_r_saves([cell]), pandas.Series([cell]).to_csv()):
        ran = invoked(f"check --many {flags}", text)
        assert ran.status == 1 and ran.out.startswith("item 1 on line 2: E1 fails")
        assert "1 item: 0 in the bijection" in ran.out


@pytest.mark.parametrize(
    ("cells", "flags", "words"),
    [
        (["[1 2];[1 3]", "[1]"], "--from digraph", "xxDxDD\nxD\n"),
        (["[1, 2], [1, 3]", "[1]"], "--from digraph", "xxDxDD\nxD\n"),
        (["[1 1]", "[1]"], "--from matrix", "xxDD\nxD\n"),
    ],
)
def test_cells_are_neither_cut_nor_joined(cells, flags, words):
    text = pandas.Series(cells).to_csv()
    assert invoked(f"convert --many --to word {flags}", text)[:2] == (0, words)


@pytest.mark.parametrize("cell", ["xD xxDD", "xD;xxDD"])
def test_a_cell_of_several_words_is_refused(cell):
    ran = invoked("check --many", pandas.Series([cell]).to_csv())
    assert ran.status == 1 and "item 1 on line 2: it holds several words" in ran.out


@pytest.mark.parametrize("flags", ["", "--from word"])
@pytest.mark.parametrize(
    ("text", "condition"),
    [
        ('"x"\r\n"xxDD"\r\n"xDxD"\r\n', "W2"),
        (pandas.Series(["xxDD", "xDxD"]).to_csv(index=False), "W3"),
    ],
)
def test_with_no_index_one_note_says_how_to_mark_the_heading(text, condition, flags):
    ran = invoked(f"check --many {flags}", text)
    assert ran.out.startswith(f"item 1 on line 1: {condition} fails")
    assert ran.err.count("heading, put # before it") == 1 >= ran.err.count("OEIS")
    assert invoked(f"convert --many --to word {flags}", f"#{text}")[:2] == READ


@pytest.mark.parametrize("text", ["0, 10, 1010", "1 0\n2 10", "10\n0", '"xD"\n"x"', '["x", "xD"]'])
def test_no_other_item_is_called_a_heading(text):
    ran = invoked("check --many", text)
    assert ran.status == 1 and "heading" not in ran.err
