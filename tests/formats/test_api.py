"""`read`, `write` and `figure` do in Python what the commands do."""

import pickle
import subprocess
import sys
import warnings

import pytest
from matplotlib.figure import Figure

from dyckmatrix import (
    DyckMatrix,
    DyckWord,
    InvariantError,
    LabelledEulerianDigraph,
    LimitError,
    MalformedError,
    OrderedEulerianDigraph,
)
from dyckmatrix.formats import figure, read, write
from dyckmatrix.formats.writing import WRITERS
from helpers import CYCLES, ROWS, WORD, invoked

VALUES = {
    "word": DyckWord(WORD),
    "matrix": DyckMatrix(ROWS),
    "digraph": OrderedEulerianDigraph(CYCLES),
}


@pytest.mark.parametrize(("kind", "form"), [(k, form) for k in WRITERS for form in WRITERS[k]])
def test_write_agrees_with_convert_and_read_undoes_it(kind, form):
    text = write(VALUES[kind], form)
    assert text + "\n" == invoked(f"convert --to {kind} --format {form}", WORD).out
    if form == "dot":
        with pytest.raises(ValueError, match="DOT"):
            read(text)
    else:
        assert read(text, kind) == VALUES[kind]


def test_read_takes_bytes_a_path_and_a_list(tmp_path):
    (file := tmp_path / "words").write_text("xD\n(1 2)\n", encoding="utf-16")
    wanted = [DyckWord("xD"), OrderedEulerianDigraph([[1, 2]])]
    assert read(file, many=True) == read(file.read_bytes(), many=True) == wanted


def test_a_note_is_a_warning_at_the_callers_line_each_time():
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("default")
        assert [read("My title\nxD") for _ in range(2)] == [DyckWord("xD")] * 2
    assert [(each.filename, "My title" in str(each.message)) for each in said] == [
        (__file__, True)
    ] * 2


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: read("xDDx"), InvariantError, "W1"),
        (lambda: read("1100"), ValueError, 'kind="word"'),
        (lambda: read("xD, xD"), ValueError, "many=True"),
        (lambda: read("xD, Dx", many=True), InvariantError, "item 2"),
        (lambda: read(""), ValueError, "empty"),
        (lambda: read("x^99999999999"), LimitError, "max_letters"),
        (lambda: read("xDxD", max_letters=2), LimitError, "max_letters"),
        (lambda: read("xD", "path"), ValueError, "a kind is"),
        (lambda: read([1, 0]), TypeError, "expected a text"),
        (lambda: write(DyckWord("xD"), "dot"), ValueError, "not as dot"),
        (lambda: write([[1]]), TypeError, "DyckMatrix"),
        (lambda: figure("(xD)^61"), LimitError, "max_semilength"),
        (lambda: figure(DyckMatrix([[1, 0]])), InvariantError, "M3"),
    ],
)
def test_a_refusal_is_in_the_terms_of_python(call, error, message):
    with pytest.raises(error, match=message):
        call()


@pytest.mark.parametrize("function", [read, figure])
def test_a_doubtful_guess_is_a_warning_at_the_callers_line(function):
    with pytest.warns(UserWarning, match="read as the word xD; .*kind=") as caught:
        function("(1 0)")
    assert [each.filename for each in caught] == [__file__]


@pytest.mark.filterwarnings("error")
def test_giving_the_kind_leaves_nothing_to_warn_of():
    assert read("(1 0)", "digraph") == OrderedEulerianDigraph([[1, 0]])
    assert read("(a b)\n(c)", "digraph", many=True)[1] == OrderedEulerianDigraph([["c"]])


def refusal(text, **options):
    with pytest.raises(ValueError) as caught:
        read(text, **options)
    return caught.value


def test_an_error_keeps_its_cause_and_its_advice_apart_even_when_pickled():
    for text in ("[1 1 1]", "(1 .. 3)", "1100", "x^9999999", "DiGraph([1])"):
        error = refusal(text)
        assert error.advice and error.advice not in error.reason
        assert str(error).endswith(f"{error.reason}; {error.advice}")
        copy = pickle.loads(pickle.dumps(error))
        assert (type(copy), str(copy), copy.advice) == (type(error), str(error), error.advice)


def test_an_error_that_is_built_by_hand_has_no_advice():
    errors = MalformedError({}, "why"), InvariantError("W1", {}, "why"), LimitError("why")
    assert [(each.reason, each.advice) for each in errors] == [("why", "")] * 3


def test_advice_names_only_arguments_that_exist():
    error = refusal("[" * 60 + "1" + "]" * 60)
    assert isinstance(error, LimitError) and "max" not in str(error)


def test_a_users_text_is_not_reworded():
    assert "'--many'" in str(refusal("(a --many)", kind="digraph"))


def test_a_quotient_can_be_written():
    assert write(LabelledEulerianDigraph([[1, 2], [1]])) == "(1 2)(1)"


def test_a_figure_has_the_names_and_shows_without_pyplot():
    drawn = figure(read("(b c)(b a)", "digraph"))
    assert isinstance(drawn, Figure) and drawn._repr_png_().startswith(b"\x89PNG")
    assert {"a", "b", "c", "xxDxDD"} <= {text.get_text() for text in drawn.axes[0].texts}


def test_writing_loads_neither_the_reader_nor_matplotlib():
    code = "import sys, dyckmatrix as d, dyckmatrix.formats as f; f.write(d.DyckWord('xD'))"
    loaded = subprocess.check_output([sys.executable, "-c", f"{code}; print(*sys.modules)"]).split()
    assert not {b"dyckmatrix.formats.reading", b"matplotlib", b"click"} & set(loaded)
