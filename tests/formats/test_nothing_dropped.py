"""Each token is data, is syntax that we know, is left out with a note, or is refused by name."""

import re
from contextlib import suppress
from random import Random

import pytest

from dyckmatrix import InvariantError, LimitError, MalformedError
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.formats.errors import AmbiguousError
from dyckmatrix.formats.reader import Reader, validated
from forms import DIGRAPHS, LISTS, MATRICES, WORDS
from helpers import invoked

# Any token may be inserted into the titles, names and comments of the forms.
FREE = re.compile(
    r"""(?m)(?:\#|%(?!\d)|//).* | \(\*.*\*\) | ^(?:Exported|My).* | ^\d+(?:-element|×).*
    | ^\$*(?:[wM]|%\d|Out\[\d\])[ ]?(?==) | ```""",
    re.VERBOSE,
)
TOKENS = ["0", "1", "7", "10", "-1", "2.5", "x", "D", "xxDxDD", "foo", "True", "é"]


def outcome(text, many):
    notes = []
    reader = Reader(None, Limits(), lambda text, *advice: notes.append(text))
    if many:
        return [reader.read_item(item, validated) for item in reader.split_list(text)], notes
    return reader.read(text, validated), notes


def insertions(text, random):
    free = {i for found in FREE.finditer(text) for i in range(found.start(), found.end() + 1)}
    for i in random.choices(sorted(set(range(len(text) + 1)) - free), k=50):
        gap = random.choice(" ,\n")
        yield text[:i] + gap + random.choice(TOKENS) + gap + text[i:]


@pytest.mark.slow
@pytest.mark.parametrize("text", [*WORDS, *MATRICES, *(text for text, _ in DIGRAPHS), *LISTS])
def test_no_inserted_number_or_word_goes_unnoticed(text):
    before = outcome(text, many := text in LISTS)
    for changed in insertions(text, Random(text)):
        with suppress(MalformedError, InvariantError, AmbiguousError, LimitError):
            assert outcome(changed, many) != before, changed


@pytest.mark.parametrize(
    ("text", "flags", "words"),
    [
        ("[1] 1 1 0 0", "--from word", "xxDD"),
        (" [1] 1 1 1 1 1 1 1 0 0 0 0 0 0\n[14] 0 1 0", "", "xxxxxxxDDDDDDDxD"),
        ("[1] TRUE FALSE", "", "xD"),
        ("[1] 1 1\f\f0 0", "", "xxDD"),
        ('[1] "(())"', "", "xxDD"),
        ("c(1L, 0L)", "", "xD"),
        ("[[1]]\n[1] 1 2\n\n[[2]]\n[1] 1 3\n", "--from digraph", "xxDxDD"),
        ("[1, 0]\n%2 = [1, 1, 0, 0]\n", "--lines", "xD xxDD"),
        ("Mat(1)\nMat([1, 1])", "--lines", "xD xxDD"),
        ("  [1  1  0]\n  [       ]\n  [1  0  1]", "", "xxDxDD"),
        ("# name: M\n# type: matrix\n# rows: 2\n 1 0\n 0 1", "", "xDxD"),
        ("1: 1 2\n2: 1 3", "--from digraph", "xxDxDD"),
        ("1 -> 2 -> 3\n1 -> 4", "--from digraph", "xxxDDxDD"),
        ('"(1 2)(1 3)"', "--from digraph", "xxDxDD"),
        ('("a->b," "Columns 1")', "", "xxDD"),
        ("Digraph with 4 edges\n(1 2)(1 3)", "", "xxDxDD"),
        ("[1, 0,\n 1, 0]", "", "xDxD"),
        ("sage: w\n[1, 1, 0, 0]", "", "xxDD"),
        ("gap> c;\n(1,2)(1,3)", "--many --from digraph", "xxDxDD"),
        ("In [1]: M\nOut[1]:\n1,1,0\n1,0,1", "", "xxDxDD"),
        ("sage: xxDD\nsage: xD", "--many", "xxDD xD"),
        ("M := Matrix([[1,1,0],[1,0,1]]):", "", "xxDxDD"),
        ("matrix {{1,1,0},{1,0,1}}", "", "xxDxDD"),
        ("⎡1  0⎤\n⎢    ⎥\n⎣0  1⎦", "--many", "xDxD"),
        ("A =\n\n   1   0\n   0   1\n\nB =\n\n   1   1\n", "--many --from matrix", "xDxD xxDD"),
        ("%S A063171 10,1010,\n%T A063171 1100", "--many", "xD xDxD xxDD"),
    ],
)
def test_what_other_programs_print_is_read_rightly(text, flags, words):
    ran = invoked(f"convert --to word {flags}", text)
    assert (ran.status, ran.out.split()) == (0, words.split())


@pytest.mark.parametrize("command", ["convert --to word", "check"])
@pytest.mark.parametrize(
    ("text", "flags", "named"),
    [
        ("Digraph([[2],[1]])", "", "Digraph.*neighbours"),
        ("Digraph([[2],[1]])", "--from digraph", "Digraph.*neighbours"),
        ("nx.DiGraph([(1, 2), (1, 3)])", "", "nx.DiGraph.*edges"),
        ("OutEdgeView([(1, 2), (1, 3)])", "", "OutEdgeView"),
        ("diagonal_matrix([1, 1])", "", "diagonal_matrix"),
        ("Transpose[{{1, 0}, {0, 1}}]", "", "Transpose"),
        ("cbind(c(1,0), c(0,1))", "", "cbind"),
        ("DyckWord([1, 0]).reverse()", "", "reverse"),
        ("DyckWord(area_sequence=[0,1,0])", "", "area_sequence"),
        ("DyckWord([1, 1, 0], False)", "", "False"),
        ("matrix(c(1,1,1,0,0,1), nrow=2)", "", "nrow=2"),
        ("Matrix([[1, 1]], shape=symmetric)", "", "shape=symmetric"),
        ("Matrix(2, 3, [[1,1,0],[1,0,1]])", "", "shape arguments"),
        ("Vector[row](2, [1, 0])", "", "shape arguments"),
        ("matrix(ZZ, 1, 1)", "", "shape arguments"),
        ("<<1|0>,<0|1>>", "", "Maple"),
        ("edges = [(1, 2), (1, 3)]", "", "edges"),
        ('{"edges": [[1, 2], [1, 3]]}', "--from digraph", "edges"),
        ("{1 -> 2, 3 -> 4}", "--from digraph", "edges"),
        ("1 -> 2\n1 -> 3", "--from digraph", "edges"),
        ("source,target\na,b\na,c", "--from digraph", "edges"),
        ("1: 2\n2: 1", "--from digraph", "neighbours"),
        ("{1: [2], 2: [1]}", "", "'1:' lies in no row"),
        ('{"directed": true, "nodes": [{"id": 1}], "edges": []}', "", "node-link"),
        ('<?xml version="1.0"?>\n<graphml>', "", "GraphML"),
        ("DiGraph with 3 nodes and 2 edges", "--from digraph", "summary"),
        ("IGRAPH D--- 3 2 --\n+ edges:\n0->1 0->2", "", "igraph"),
        ("graph [\n  directed 1\n]", "", "GML"),
        ("digraph {\n  1 -> 2;\n  2 -> 1;\n}\n", "", "DOT"),
        ("digraph G {\n1 -> 2\n}", "--from digraph", "DOT"),
        (
            "%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 1\n2 2\n",
            "",
            "Matrix Market",
        ),
        ("   (1,1)        1\n   (2,2)        1", "", "sparse"),
        (" Columns 1 and 2:\n\n 1 1\n 1 0\n\n Column 3:\n\n 0\n 1\n", "", "column blocks"),
        ("     [,1]\n[1,]    1\n     [,2]\n[1,]    1", "", "column blocks"),
        ("[\n[1 0]  [1 1]\n[0 1], [0 0]\n]", "", "side by side"),
        ("[1] 1 0 1 0 0", "--from word", "W1"),
        (" [1] 1 1 1\n[14] 0 0 0", "", r"line 2: R's index \[14\]"),
        ("[10] 1 0", "--from word", "R's index"),
        *((empty, "", "W3") for empty in ("Out[1]= {}", "DyckWord([ ])")),
        ("12: ((o))", "", "tree"),
        ("((o)(o))", "", "tree"),
        ("up up down down", "", "'up'"),
        ("0011", "--from word", "W1"),
        ("(1 2) ... (5)", "", r"'\.\.\.'"),
        ("[[1, 1, 0]]\n[[1, 0, 1]]", "", "one list"),
    ],
)
def test_what_is_not_read_is_refused_by_name(command, text, flags, named):
    ran = invoked(f"{command} {flags}", text)
    said = ran.err.splitlines()[-1] if "convert" in command else ran.err + ran.out
    assert ran.status and re.search(named, said) and ("check" in command or not ran.out)


@pytest.mark.parametrize(
    ("text", "flags", "noted"),
    [
        *((f"{comment}\nxD", "", "comment") for comment in ("# xxDD", "% [1, 0]", "// (1 2)")),
        *((f"xD {comment}", "", "comment") for comment in ("# x D", "% 1 0", "(* UD *)", "# ()")),
        ("{1, 0}  // Reverse", "", "Reverse"),
        ("# 1100\nxD", "--lines", "line 1: a comment"),
        ("xD xxDD", "", "--many"),
        ("xD\nxxDD", "--from word", "--many"),
        ("xxD, DxD", "", "joined"),
        ("[(1, 2), (1, 3)]", "", "edges"),
        ("x (7)^0 D", "", "'7'"),
        ("Matrix([[1, 0]])", "--from word", "written as a matrix"),
        ("array([1, 0], shape=(2,))", "", "shape"),
        ("cupy.array([1, 0])", "", "cupy"),
        ("\\begin{equation}xD\\end{equation}", "", "equation"),
    ],
)
def test_what_is_left_out_or_assumed_gets_a_note(text, flags, noted):
    ran = invoked(f"convert --to word {flags}", text)
    assert ran.status == 0 and noted in ran.err


@pytest.mark.parametrize("comment", ["# made by hand", "% semilength 1", "// k = 5", "####"])
def test_a_comment_of_prose_gets_none_of_its_own(comment):
    ran = invoked("convert --to word", f"{comment}\nxD")
    assert ran == (0, "xD\n", "Note: read as the word xD\n")


@pytest.mark.parametrize(
    ("text", "lost"),
    [
        ("Java,C#,Rust\nJava,Go", ",Rust"),
        ("Java,Go\nJava,C#", "#"),
        ("Lobby,Room #1,Yard\nLobby,Roof", "1,Yard"),
        ("Lobby,Café#a\nLobby,Roof", "a"),
    ],
)
def test_a_comment_that_may_cut_a_name_gets_a_note(text, lost):
    ran = invoked("convert --from digraph --to word", text)
    assert ran.status == 0 and f"may be part of the value was left out: '{lost}'" in ran.err


@pytest.mark.parametrize(
    "text", ["#2 of my graphs\na b", "  #2 of my graphs\na b", "a b # loop", 'a "C#"', "a 2#loop"]
)
def test_any_other_comment_among_names_gets_none(text):
    ran = invoked("convert --from digraph --to word", text)
    assert ran[:2] == (0, "xxDD\n") and "comment" not in ran.err


@pytest.mark.parametrize("text", ["", " \n", "# xxDD", "M =", ",,\n;"])
@pytest.mark.parametrize(
    "command", ["stirling", "check", "check --many", "convert --to word --lines"]
)
def test_input_with_no_value_is_an_error(command, text):
    ran = invoked(command, text)
    assert ran.status == 1 and "holds no word" in ran.err + ran.out
