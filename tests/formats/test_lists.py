"""With --many a list is split into its values, and without it a list is refused."""

import json

import pytest

from dyckmatrix import dyck_words
from dyckmatrix.formats.writing import WRITERS
from forms import DIGRAPHS, LISTS, MATRICES, WORDS
from helpers import WORD, invoked


@pytest.mark.parametrize("text", LISTS)
def test_a_list_is_taken_whole(text):
    assert invoked("convert --many --to word", text)[:2] == (0, "xD\nxxDD\nxDxD\n")
    assert invoked("check --many", text).out.startswith("3 items: 3 in the bijection")


@pytest.mark.parametrize("text", [text for text in LISTS if text != "10 1100 1010"])
def test_without_the_flag_a_list_is_refused_with_a_pointer_to_it(text):
    ran = invoked("convert --to word", text)
    assert ran.status and not ran.out and "--many" in ran.err.splitlines()[-1]


@pytest.mark.parametrize(
    "text",
    [
        *('["xxDD", "xDxD"]', "10, 1010, 1100, 101010", "10\n1010\n1100", "[[1, 0], [1, 1, 0, 0]]"),
        *("[1,0]\n[1,1,0,0]", "[1,0][1,0]", "xD,\nxD,", "xD; xDD", "1 10\n2 1010", '"xD"\n"xD"'),
        "\n".join(["10" * 40] * 3),
        *("[[1 1 0 0]\n [1 0 1 0]]", "[1100 1010]", "((1 0) (1 1 0 0))", '"xxDD""xDxD"'),
        *("[xxDD][xDxD]", "[([1,1,0,0],1),([1,0,1,0],0)]"),
    ],
)
def test_from_word_does_not_join_a_list(text):
    ran = invoked("convert --from word --to word", text)
    assert ran.status and not ran.out and "--many" in ran.err


def test_a_long_word_may_be_wrapped_where_it_touches_the_ground():
    ran = invoked("convert --from word --to word", "\n".join(["10" * 40, "10" * 40, "1100"]))
    assert ran.out == "xD" * 80 + "xxDD\n"


@pytest.mark.parametrize(
    ("text", "flags", "words"),
    [
        ('["xxDD", "xDxD"]', "", "xxDD xDxD"),
        ("10, 1010, 1100, 101010", "--from word", "xD xDxD xxDD xDxDxD"),
        ("1 10\n2 1010\n3 1100\n4 101010\n", "--from word", "xD xDxD xxDD xDxDxD"),
        ("[1,0] => 1\n[1,0,1,0] => 2\n[1,1,0,0] => 1\n", "", "xD xDxD xxDD"),
        ("10 1010\n11 1100", "", "xDxD xxDD"),
        ("10, 1100", "", "xD xxDD"),
        ("[1100 1010]", "", "xxDD xDxD"),
        ("1010 1100\n101010 10", "", "xDxD xxDD xDxDxD xD"),
        ("[ [ 1, 0,\n 1, 0 ], [ 1, 0 ] ]", "", "xDxD xD"),
        ("[[1 0 1 0]\n [1 1 0 0]]", "", "xDxD xxDD"),
        ("1 1 0\n1 0 1\n\n1 0\n0 1", "--from matrix", "xxDxDD xDxD"),
        ("[1 1 0; 1 0 1]\n[1 0; 0 1]", "", "xxDxDD xDxD"),
        ("[[[1, 2], [1, 3]], [[1]]]", "--from digraph", "xxDxDD xD"),
        ('["(1 2)(1 3)", "(1)"]', "--from digraph", "xxDxDD xD"),
        ("(1 2)(1 3), (1)", "", "xxDxDD xD"),
    ],
)
def test_where_items_end(text, flags, words):
    assert invoked(f"convert --many --to word {flags}", text).out.split() == words.split()


@pytest.mark.parametrize("text", [*WORDS, *MATRICES, *(t for t, _ in DIGRAPHS[2:8])])
def test_one_value_is_a_list_of_one_or_else_is_refused(text):
    ran = invoked("convert --many --to word", text)
    assert ran.status or ran.out == WORD + "\n" or "spaces were taken to separate" in ran.err


@pytest.mark.parametrize(
    ("kind", "form"),
    [(kind, form) for kind in WRITERS for form in WRITERS[kind] if form not in ("csv", "dot")],
)
def test_what_list_writes_is_read_back(kind, form):
    listed = invoked(f"list 4 --to {kind} --format {form}", "").out
    ran = invoked(f"convert --many --from {kind} --to word", listed)
    assert (ran.out.split(), ran.err) == (list(map(str, dyck_words(4))), "")


def test_convert_stops_at_the_first_failure_and_names_its_place():
    ran = invoked("convert --many --to word", '["xD",\n "xD", "Dx", "xD"]')
    assert (ran.status, ran.out) == (1, "xD\nxD\n") and "item 3 on line 2: W1" in ran.err
    assert "empty" in invoked("convert --many --to word", "0 0\n1 10").err.splitlines()[-1]


def test_check_goes_through_all_and_sums_up():
    text = "(()\n())\n[[1, 0]]\nxyD\n[1, 0\nx^9999999\nxD"
    ran = invoked("check --many", text)
    *failures, total = ran.out.splitlines()
    assert [line.split(":")[0] for line in failures] == [
        f"item {n} on line {n}" for n in range(1, 7)
    ]
    assert total == "7 items: 1 in the bijection, 1 outside it, 2 invalid, 3 not read."
    report = json.loads(invoked("check --many --format json", text).out)
    assert (ran.status, report["items"], report["counts"]["invalid"]) == (1, 7, 2)
    assert [each["conditions"] for each in report["failures"][:3]] == [["W2"], ["W1", "W2"], ["M3"]]


TEN = "x" * 10 + "D" * 10


@pytest.mark.parametrize("command", ["convert --many --to word", "check --many --from word"])
@pytest.mark.parametrize(
    "text",
    [
        *(f"word{sign}n\n{TEN}{sign}10\n{TEN}{sign}10\n" for sign in ",;\t"),
        *("word,n\n1100,10\n1010,10", ",word,n\n0,1100,10\n1,1010,10", "word,mirror\nxD,xD"),
        *(f"{TEN},10\n{TEN},10", f"n,word\n10,{TEN}\n10,{TEN}", '"word","n"\n"[1, 0]",1'),
        "   word   n\n0  1100  10\n1  1010  10",
    ],
)
def test_a_table_of_several_columns_is_refused_before_anything_is_written(command, text):
    ran = invoked(command, text)
    assert (ran.status, ran.out) == (1, "") and "several columns" in ran.err


@pytest.mark.parametrize(
    "text",
    [
        *("word\nxxDD\nxDxD", "Unnamed: 0,word\n0,xxDD\n1,xDxD", "a,b,c,d\n1,1,0,0\n1,0,1,0"),
        *("Dyck words, semilength 2\nxxDD, xDxD", "Dyck words\n1100 1010", "Words,,\nxxDD,xDxD"),
    ],
)
def test_a_heading_alone_does_not_make_a_table(text):
    assert invoked("convert --many --to word", text)[:2] == (0, "xxDD\nxDxD\n")


def test_the_limits_hold_for_each_item():
    command = "convert --many --to matrix --max-letters 4 --max-cells 4 --max-edges 4"
    assert invoked(command, json.dumps(["xDxD"] * 2000)).out == "[[1,0],[0,1]]\n" * 2000
    assert "item 2 on line 1: the word has at least 6" in invoked(command, "xD, xDxDxD").err


@pytest.mark.parametrize(
    "text", ["110, 1010", "0, 10", "{{}, {1, 0}}", "[(), (1, 0)]", "w: xD xxDD\nxD"]
)
def test_a_first_item_that_fails_is_neither_dropped_nor_mended(text):
    ran = invoked("check --many", text)
    assert ran.status == 1 and ran.out.startswith("item 1 ") and "2 items: 1 in" in ran.out


@pytest.mark.parametrize(
    ("text", "items"),
    [
        *(("xD\n(((\n)))", 3), ("xD\n(((\nxD\n)))", 4), ("10\n(\n)\n1100", 4), ("xD, (((, )))", 3)),
        *(("[]\n[[[\n]]]", 3), ("xD\n(()\n)", 3), ("[xD, ((, ))]", 3), ("xD\n( (\n) )", 3)),
        *(("[[[\nxD\n]]]", 3), ("(\nxD\n)", 3), ("[\n[]\n]", 3)),
    ],
)
def test_brackets_alone_are_an_item(text, items):
    report = json.loads(invoked("check --many --format json", text).out)
    assert (report["items"], report["counts"]["invalid"] + report["counts"]["unread"]) == (items, 2)


@pytest.mark.parametrize("frame", ["[\n%s\n]", "{\n%s\n}\n", "# two\n [ \n%s\n ];"])
@pytest.mark.parametrize(
    "items",
    [
        "xxDD\nxDxD",
        "  UUDD\n\n  UDUD",
        "x^2D^2\n(xD)^2",
        "(())\n()()",
        "xxDD xDxD",
        "xxDD\n[1,0,1,0]",
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_items_may_stand_between_a_line_that_opens_and_one_that_closes(frame, items, line_end):
    text = (frame % items).replace("\n", line_end)
    assert invoked("convert --many --to word", text)[:2] == (0, "xxDD\nxDxD\n")


@pytest.mark.parametrize("parts", [("(1 2)", "(1 3)"), ("[1,1,0]", "[1,0,1]")])
def test_the_cycles_or_rows_between_such_lines_are_one_value_as_in_any_array(parts):
    for separator in ("\n", ","):
        ran = invoked("convert --many --to word", f"[\n{separator.join(parts)}\n]")
        assert ran[:2] == (0, "xxDxDD\n")


def test_there_too_brackets_alone_are_an_item():
    report = json.loads(invoked("check --many --format json", "[\nxD\n(((\n)))\nxD\n]").out)
    assert (report["items"], [each["line"] for each in report["failures"]]) == (4, [3, 4])


@pytest.mark.parametrize(
    "value",
    [
        "[\nx\nx\nD\nx\nD\nD\n]",
        *(json.dumps(data, indent=2) for data in ([[1, 1, 0], [1, 0, 1]], [1, 1, 0, 1, 0, 0])),
        *("[\n1 1 0\n1 0 1\n]", "(\n(1, 2),\n(1, 3)\n)", "array([\n[1, 1, 0],\n[1, 0, 1]\n])"),
    ],
)
def test_a_value_over_several_lines_is_still_one(value):
    ran = invoked("convert --many --to word", f"xD\n{value}\n{value}\n(())")
    assert ran.out.split() == ["xD", "xxDxDD", "xxDxDD", "xxDD"]


@pytest.mark.parametrize(
    ("count", "item", "flags"),
    [
        *((10, item, "") for item in ("(())", "xD", "[1, 0]", "(1 2)")),
        *((2, item, "") for item in ("(())", "1100")),
        *((11, "1100", ""), (1, "[[1, 1]]", "--from matrix"), (2, "(1 2)", "--from digraph")),
    ],
)
def test_a_count_above_the_items_is_refused_by_name(count, item, flags):
    text = f"{count}\n" + f"{item}\n" * count
    ran = invoked(f"convert --many --to word {flags}", text)
    assert (ran.status, ran.out) == (1, "") and f"line 1: {count} seems to be the count" in ran.err
    assert len(invoked(f"convert --many --to word {flags}", f"# {text}").out.split()) == count


def test_among_values_written_alike_it_is_a_value():
    assert len(invoked("convert --many --to word", "10\n" + "1100\n" * 10).out.split()) == 11
    assert invoked("convert --many --to word --from digraph", "1\n1 2").out == "xD\nxxDD\n"


LABELLED = ["(()),yes\n()(),no", "(()) yes", '"xD","ok"']
# Without --many, these two are a matrix whose rows have labels.
LABELLED_BITS = ["xxDD;true\nxDDx;false", "valid\t1100\nbad\t1001"]


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        *((text, flags) for text in LABELLED for flags in ("", "--many", "--lines", "--from word")),
        *((text, "--many") for text in LABELLED_BITS),
    ],
)
def test_words_beside_labels_are_refused_as_a_table(text, flags):
    ran = invoked(f"convert --to word {flags}", text)
    assert ran.status and not ran.out and "several columns" in ran.err


@pytest.mark.parametrize(("flags", "advice"), [("", "--many"), ("--lines", "counts the items")])
def test_a_count_draws_advice_without_many_too(flags, advice):
    ran = invoked(f"convert --to word {flags}", "2\n(())\n()")
    assert ran.status and advice in ran.err


@pytest.mark.parametrize("text", ["1,0;1,1,0,0", "1,0; 1,1,0,0", "x\tD;x\tx\tD\tD"])
def test_semicolons_separate_words_whose_letters_have_another_separator(text):
    ran = invoked("convert --many --from word --to word", text)
    assert ran[:2] == (0, "xD\nxxDD\n") and "spaces" not in ran.err
