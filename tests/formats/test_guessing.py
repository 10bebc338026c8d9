"""The reader says when it guessed the kind, and quotes what it refuses as it was typed."""

import pytest

from dyckmatrix import dyck_words, get_matrix, word_to_digraph
from dyckmatrix.formats import read, write
from helpers import invoked

HINT = "; --from says otherwise"
CONVERT = "convert --to word"
COMMANDS = [CONVERT, f"{CONVERT} --many", f"{CONVERT} --lines", "check", "check --many"]
COMMANDS += ["trace", "stirling", "draw"]


@pytest.mark.parametrize(
    ("text", "word", "guess"),
    [
        ("(b c d)(b a)(e)", "xxxDDxDDxD", "digraph (b c d)(b a)(e)"),
        ("(a† a)", "xxDD", 'digraph ("a\\u2020" a)'),
        ('[["a"]]', "xD", "digraph (a)"),
        ("(v_{1}, v_{2})(v_{1}, v_{3})", "xxDxDD", "digraph (v_1 v_2)(v_1 v_3)"),
        *((text, "xD", "word xD") for text in ("(1 0)", "(1, -1)", "(xD)")),
        ('(1 "1" 0 "0")', "xxDD", "word xxDD"),
        ("(1 0)(0 1)", "xDxD", "matrix [[1,0],[0,1]]"),
        ('[["true"]]', "xD", "matrix [[1]]"),
    ],
)
def test_a_doubtful_guess_is_noted(text, word, guess):
    assert invoked(CONVERT, text) == (0, f"{word}\n", f"Note: read as the {guess}{HINT}\n")
    ran = invoked(f"{CONVERT} --from {guess.split()[0]}", text)
    assert ran.out == f"{word}\n" and HINT not in ran.err


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_tells_of_a_guess_once_whether_it_succeeds_or_fails(command):
    for text, status in [("(1 0)", 0), ("[1, 1, 1]", 1)]:
        ran = invoked(command, text)
        assert (ran.status, ran.err.count("read as the"), ran.err.count(HINT)) == (status, 1, 1)


def test_in_a_list_the_note_names_its_item():
    ran = invoked(f"{CONVERT} --many", "(1 2)\n(1 0)\n(1 3)")
    assert ran.err == f"Note: item 2 on line 2: read as the word xD, in a list of 3 items{HINT}\n"


@pytest.mark.parametrize(
    "text",
    [
        *("[1 1 1]", "[0, 1, 2]", "[[1,0]]", "[[1],[0]]", "(1 -1 0)", "1\n1\n0\n0", "1100\n1010"),
        "0    1\n1    1\n2    0\n3    0\ndtype: int64",  # These are a Series from pandas.
        "0    1\n1    0",
        "   0\n0  1\n1  1\n2  0\n3  0",
        ",0\n0,1\n1,1\n2,0\n3,0",
    ],
)
def test_a_failure_names_the_guess_and_blames_no_other_notation(text):
    error = invoked(CONVERT, text).err.splitlines()[-1]
    assert error.startswith("Error") and "read as " in error and HINT in error
    assert "area" not in error


@pytest.mark.parametrize("text", ["xDDx", "xxyDD", "(()", "[1 1 0; 0 1 1]", "(1 2)(3)(1 4)"])
def test_a_failure_with_one_plausible_kind_names_no_guess(text):
    ran = invoked(CONVERT, text)
    assert ran.status == 1 and "--from" not in ran.err


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("word", [word for k in range(1, 5) for word in dyck_words(k)], ids=str)
def test_plain_input_gets_no_note(word):
    matrix, digraph = get_matrix(word), word_to_digraph(word)
    written = [(word, form) for form in ("text", "json", "parens", "bits")]
    written += [(matrix, "json"), (matrix, "latex"), (digraph, "text")]
    if len(matrix.rows) > 1:  # One bare row is ambiguous.
        written += [(matrix, "text"), (matrix, "csv")]
    for value, form in written:
        assert read(write(value, form)) == value


@pytest.mark.parametrize("flags", ["", "--from digraph"])
@pytest.mark.parametrize(
    "token",
    [
        *(r"\dots", r"\partial_x", r"\alpha", r"\cdot", r"\hat{a}", r"\text{a}", r"a^{\dagger}"),
        *("...", "…", "3…5", "3..5", "3...", "a..z", "3-5", "3–5", "3:5"),
        *("+", "a+b", "a×b", "a·b", "x∂", "f∘g", "v_{n-1}"),
    ],
)
def test_a_latex_command_a_range_or_an_operator_is_no_vertex(token, flags):
    for text in (f"(1, 2, {token}, 7)", f"[[1, 2, {token}], [7]]"):
        ran = invoked(f"{CONVERT} {flags}", text)
        assert ran.status and not ran.out
        assert f"'{token}'" in ran.err or (ran.status == 2 and text[0] == "[")
    assert read(f"(1 '{token}')", "digraph").vertices == (1, token)


@pytest.mark.parametrize("name", ["New-York", "v-1", "a.b", "1.2.3", "007", "1a", "x′", "v∞", "京"])
def test_other_odd_names_need_no_quotes(name):
    assert read(f"(1 {name})", "digraph").vertices == (1, name)


@pytest.mark.parametrize(
    "text", ["(v_{1} v_{20})(v_1 v_{3})", "[[v_{1}, v_20], [v_1, v_3]]", "v_1 v_{20}\nv_{1} v_3"]
)
def test_the_braces_of_a_subscript_make_no_other_vertex(text):
    assert read(text, "digraph").cycles == (("v_1", "v_20"), ("v_1", "v_3"))


def test_a_list_is_not_split_at_subscripts():
    assert invoked(f"{CONVERT} --many", "(v_{1}, v_{2})").out == "xxDD\n"


@pytest.mark.parametrize(
    ("text", "token"),
    [
        ("[DyckStep.U, DyckStep.D]", "DyckStep.U"),
        (r"(x \partial_{x})^2", r"\partial_{x}"),
        ("x^2 D x^n D^n", "x^n"),
        ("[1, 1, 25, 0]", "25"),
        ("110\n1l0", "1l0"),
        ("[[1..3],[4..5]]", "1..3"),
        (r"[1, 2, \dots, 7]", r"\dots"),
        (r"[[1, 0], [1, \ddots]]", r"\ddots"),
        ("(v_{1})(v_{2})", "v_{1}"),
        ("(1 2)^{-1}", "^{-1}"),
    ],
)
def test_a_refusal_quotes_the_whole_token(text, token):
    ran = invoked(CONVERT, text)
    assert ran.status and f"'{token}'" in ran.err


@pytest.mark.parametrize("dots", ["· · ·", "⋅⋅⋅", r"\cdot\cdot\cdot"])
def test_three_dots_are_no_product(dots):
    assert invoked(CONVERT, "x D · x D")[:2] == (0, "xDxD\n")
    ran = invoked(CONVERT, f"x D {dots} x D")
    assert ran.status == 1 and "⋯" in ran.err


@pytest.mark.parametrize("text", [",0,1\n0,5,6", "   0  1\n0  5  6"])
def test_cycles_that_look_like_a_data_frame_draw_a_note(text):
    assert "no heading or index left out" in invoked(f"{CONVERT} --from digraph", text).err


def test_a_printed_table_of_several_columns_is_refused_as_such():
    ran = invoked(f"{CONVERT} --many", "   word  n\n0    xD  1\n1  xxDD  2")
    assert ran.status == 1 and "several columns" in ran.err


def test_a_product_in_brackets_that_is_not_read_names_the_guess():
    assert HINT in invoked(CONVERT, "(x*D)*(x*D)").err
