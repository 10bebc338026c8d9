"""A command shows what it read, unless the input is what our commands write for that value."""

import warnings

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dyckmatrix import strategies
from dyckmatrix.bijection.kinds import kind_of
from dyckmatrix.formats import read, write
from dyckmatrix.formats.writing import WRITERS
from forms import DIGRAPHS, LISTS, MATRICES, WORDS
from helpers import invoked

CONVERT = "convert --to word"
SMALL = {"max_size": 4}  # So that the value is shown whole.
VALUES = strategies.words(**SMALL) | strategies.matrices(**SMALL) | strategies.digraphs(**SMALL)
RESPELLINGS = [
    str,
    str.lower,
    lambda text: text.replace("x", "U"),
    lambda text: text.replace("[", "{").replace("]", "}"),
    lambda text: text.replace(" ", ", "),
    lambda text: text.replace(" ", "  ").replace(",", ", ") + "\n",
    lambda text: text.replace("\n", "; "),
    lambda text: f"M = {text}",
    lambda text: f"# by hand\n{text}",
]


def own_texts(value):
    return [write(value, form) for form in WRITERS[kind_of(value)] if form != "dot"]


def assert_follows_the_rule(text, kind):
    ran = invoked(f"{CONVERT} --from {kind}", text)
    if ran.status:
        return
    with warnings.catch_warnings(action="ignore"):
        value = read(text, kind)
    if "".join(text.split()) in ["".join(each.split()) for each in own_texts(value)]:
        assert "read as the" not in ran.err
    else:
        shown = write(value, "json" if kind == "matrix" else "text")
        assert ran.err.count("read as the") == 1 and f"read as the {kind} {shown}\n" in ran.err


@given(VALUES, st.data())
def test_the_rule_holds_however_a_value_is_spelled(value, data):
    text = data.draw(st.sampled_from(own_texts(value)))
    assert invoked(f"{CONVERT} --from {kind_of(value)}", text)[::2] == (0, "")
    for respelled in RESPELLINGS:
        assert_follows_the_rule(respelled(text), kind_of(value))


def test_it_holds_for_each_known_form():
    digraphs = [text for text, _ in DIGRAPHS]
    for kind, texts in {"word": WORDS, "matrix": MATRICES, "digraph": digraphs}.items():
        for text in texts:
            assert_follows_the_rule(text, kind)


@pytest.mark.parametrize(
    ("text", "flags", "shown"),
    [
        ("NNENEE", "", "word xxDxDD"),
        ("[x,D]^2", "", "word xDxD"),
        ("[1 1 0; 1 0 1]", "", "matrix [[1,1,0],[1,0,1]]"),
        ("{1,4} {2,3}", "--from digraph", "digraph (1 4)(2 3)"),
    ],
)
@pytest.mark.parametrize("command", [CONVERT, "check", "trace", "stirling"])
def test_each_command_shows_it(command, text, flags, shown):
    assert invoked(f"{command} {flags}", text)[::2] == (0, f"Note: read as the {shown}\n")


@pytest.mark.parametrize("text", ["[]", "[ ]\n", "{}"])
def test_empty_brackets_are_shown_to_be_the_empty_word(text):
    ran = invoked("stirling", text)
    assert (ran.status, ran.err) == (0, "Note: read as the empty word\n")
    assert ran.out == invoked("stirling", '""').out
    for command in (CONVERT, "check", "check --many --from word"):
        assert invoked(command, text).err.count("read as the empty word") == 1


def test_a_long_value_is_shortened_and_has_its_size():
    said = invoked("check", "[" + "; ".join(["1 " * 300] * 200) + "]").err
    assert "..." in said and "with 200 rows and 300 columns" in said
    assert len(said) < 160


@pytest.mark.parametrize("command", [CONVERT, f"{CONVERT} --lines", "check", "check --many"])
def test_an_error_shows_it_too(command):
    ran = invoked(f"{command} --from word", "0011")
    assert ran.status == 1 and ran.err.count("read as the word DDxx") == 1
    assert "read as" not in ran.out


@pytest.mark.parametrize(
    "command",
    [
        CONVERT,
        f"{CONVERT} --many",
        f"{CONVERT} --lines",
        "check",
        "check --many",
        "check --format json",
    ],
)
def test_a_word_with_its_symbols_exchanged_is_refused_and_told_so(command):
    def count_advice(text):
        ran = invoked(f"{command} --from word", text)
        assert ran.status == 1
        return " ".join((ran.out + ran.err).split()).count("exchanging the two symbols")

    assert {*map(count_advice, ["001011", "[0, 1]", "[-1, -1, 1, 1]", "DDxx", "))(("])} == {1}
    assert {*map(count_advice, ["0110", "001", "011", "1001", "110", "D"])} == {0}


def test_a_list_or_a_stream_gets_one_note():
    text, note = "xD\nNNEE\nUD\n(1 0)", "line 2: read as the word xxDD"
    assert invoked(f"{CONVERT} --lines", text).err == f"Note: {note}\n"
    assert invoked("check --many", text).err == f"Note: item 2 on {note}, in a list of 4 items\n"


def test_so_does_a_list_of_our_items_that_is_not_written_as_ours_are():
    said = invoked("check --many", "[xD, (())]").err
    assert said == "Note: read as a list of 2 items: xD, (())\n"
    for text in LISTS:
        assert invoked("check --many", text).err.count("read as") <= 1, text


@pytest.mark.filterwarnings("error")
def test_python_gets_no_such_warning():
    assert read("NNENEE") == read("(()())") and len(read("[UD, NE]", many=True)) == 2
    assert len(read("(01 2)(1 3)", "digraph").vertices) == 4


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("01", "1"),
        ("v₁", "v_1"),
        ("v1", "v_1"),
        ("v_01", "v_1"),
        ("Ko\u0308ln", "Köln"),
        ("٢", "2"),
    ],
)
def test_names_that_differ_only_in_spelling_are_both_named(first, second):
    ran = invoked(f"{CONVERT} --from digraph", f"({first} 8)({second} 9)")
    (note,) = (line for line in ran.err.splitlines() if "two vertices" in line)
    assert first in note and second in note


@pytest.mark.parametrize("text", ['(1 "1")', "(v1 v10 v11 v1_1 v101)", "(a A)", "(10 100 a)"])
def test_other_names_are_not(text):
    assert invoked(f"{CONVERT} --from digraph", text)[::2] == (0, "")
