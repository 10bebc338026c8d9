"""Texts as people paste them. Each is the paper's example, unless its value stands beside it."""

import io

import numpy
import sympy

from dyckmatrix import DyckMatrix, DyckWord, OrderedEulerianDigraph
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.formats.errors import ignore_note
from dyckmatrix.formats.reading.parsing import parse
from helpers import CYCLES, ROWS, WORD

BITS = [int(letter == "x") for letter in WORD]


def parsed(text, kind=None, note=ignore_note):
    """Return the kind and the plain data that the parser finds in the text."""
    return parse(text, kind, Limits(cells=10**4, letters=10**4), note)[:2]


def grid(separator, one="1", zero="0", labels=("", "", ""), end="\n"):
    lines = (separator.join(one if entry else zero for entry in row) for row in ROWS)
    return "".join(label + line + end for label, line in zip(labels, lines, strict=True))


def saved(**options):
    numpy.savetxt(stream := io.StringIO(), numpy.array(ROWS), **options)
    return stream.getvalue()


WORDS = [
    *("[1] 1 1 1 0 0 1 0 0 1 0", " [1] 1 1 1 0 0 1 0 0 1\n[10] 0", "[1] " + " ".join(WORD)),
    *(f"%2 = {BITS}", f"Vecsmall({BITS})", f"sage: DyckWord({BITS})", f"(* a comment *) {WORD}"),
    *("10-element Vector{Int64}:\n " + "\n ".join(map(str, BITS)), "xxxDDxDD xD"),
    *(f"c{tuple(BITS)}", f'[1] "{WORD}"', f"`{WORD}`", f"\\texttt{{{WORD}}}", f"Bool{BITS}"),
    *(WORD, WORD.upper(), "uuuddudDud", "N N N E E N E E N E", "UUURRURRUR", "XXXYYXYYXY"),
    *("xxxD\nDxDD\nxD\n", " ( ( ( ) )\n( ) ) ( ) ", "x,x,x,D,D,x,D,D,x,D", "x\xa0x\u200bxDDxDDxD"),
    *("x³D²xD²xD", "x**3*D**2*x*D**2*x*D", "x^2 (x D^2)^2 x D", "x(x(xD^2)^{2})^1(xD)^1 x^0"),
    *(r"\[ x^{2}\left(x\,D^2\right)^2 \cdot xD \]", "1^3 0^2 1 0^2 1 0", "xx(xDD)(xDD)xD"),
    *(str(BITS), str(tuple(BITS)), str(list(WORD)), str(numpy.array(BITS)), f'"{BITS}"'),
    *(repr(numpy.array(BITS, float)), str([2 * bit - 1 for bit in BITS]), f"DyckWord({BITS})"),
    *("[1 1 1 0\n 0 1 0 0\n 1 0]", "[1, 1, 1, 0, 0,\n 1, 0, 0, 1, 0]", repr(DyckWord(WORD))),
    *(f'"{WORD}"', f"w = '{WORD}';", f"word: {WORD}", f'{{"word": "{WORD}"}}', f"{WORD};;;\n;;;"),
    *(f"# a comment\n{WORD} % and another", f"My first path\n\n{WORD}", f"```\n{WORD}\n```"),
]
MATRICES = [
    *("%1 =\n" + grid(" ", labels="[[[", end="]\n\n"), "f(1),f(2),f(3),f(4),f(5)\n" + grid(",")),
    "     a b c d e\n" + grid(" ", labels=("[1,] ", "[2,] ", "[3,] ")),
    *("rbind(" + ",".join(f"c{tuple(row)}" for row in ROWS) + ")", f"Bool[{grid(' ', end=';')}]"),
    *(f"logical([{grid(' ', end=';')}])", f"{ROWS} // MatrixForm", f"M(w) = {ROWS} // by hand"),
    *(grid(separator) for separator in ("", " ", "   ", ",", ", ", ";", "\t", "|", " & ")),
    *(grid(",", end=end) for end in ("\r\n", "\r", ",\n", "\n\n", "\n,,,,\n", ";")),
    *(grid(",", "1.0", "0."), grid(",", '"1"', '"0"'), grid("\t", "TRUE", "FALSE")),
    *(grid(";", "1,00", "0,00"), grid(" ", "+1", "-0.0"), grid(" ", end="; ")),
    *(saved(), saved(delimiter=",", header="k = 5"), "sep=;\n" + grid(";")),
    *(str(ROWS), str(tuple(map(tuple, ROWS))), str(ROWS).replace("[", "{").replace("]", "}")),
    *(form(numpy.array(ROWS, dtype)) for form in (str, repr) for dtype in ("int8", float, bool)),
    *(str([list(row) for row in numpy.array(ROWS)]), f"np.array({ROWS}, dtype=np.uint8)"),
    *(form(sympy.Matrix(ROWS)) for form in (str, repr, sympy.latex, sympy.pretty)),
    *(sympy.pretty(sympy.Matrix(ROWS), use_unicode=flag) for flag in (False, True)),
    *(repr(DyckMatrix(ROWS)), f"matrix(ZZ, {ROWS})", f"Out[3]= {ROWS}", f'{{"rows": {ROWS}}}'),
    *(f"M = [{grid(' ', end=';')}];", f"[{grid(' ')}]", f"ans =\n\n{grid('   ')}"),
    *(grid(" ", labels="[[[", end="]\n"), "3×5 Matrix{Int64}:\n" + grid("  ")),
    "\\left(\\begin{array}{rrrrr}\n" + grid(" & ", end=" \\\\\n") + "\\end{array}\\right)",
    "$$M = \\begin{bmatrix}" + grid("&", end="\\\\") + "\\end{bmatrix}$$",
    *("Table 1\n" + grid(","), "Exported 2026-01-01 10:00,,,,\n" + grid(","), "矩阵\n" + grid(" ")),
    *(
        head + "\n" + grid(",")
        for head in ("a,b,c,d,e", "v1,v2,v3,v4,v5", "0,1,2,3,4", "1,2,3,4,5")
    ),
    *(grid(",", labels=("C1,", "C2,", "C3,")), grid(" ", labels=("row 1: ", "row 2: ", "row 3: "))),
    *(
        head + "\n" + grid(",", labels=("1,", "2,", "3,"))
        for head in (",1,2,3,4,5", "id,a,b,c,d,e")
    ),
    "   0  1  2  3  4\n" + grid("  ", labels=("0  ", "1  ", "2  ")),
    '"","V1","V2","V3","V4","V5"\n' + grid(",", labels=('"1",', '"2",', '"3",')),
    "     [,1] [,2] [,3] [,4] [,5]\n" + grid(" ", labels=("[1,] ", "[2,] ", "[3,] ")),
    "| | a | b | c | d | e |\n|--|--|--|--|--|--|\n" + grid("|", labels=("|p|", "|q|", "|s|")),
    ",,\n" + grid(",", labels=(",", ",", ",")),
]
DIGRAPHS = [
    ("(1 2 3)(1 4)(5)", CYCLES),
    ("Figure 1\n(1,2,3),\n(1,4),\n(5)", CYCLES),
    ("[(1, 2, 3), (1, 4), (5,)]", CYCLES),
    (repr(OrderedEulerianDigraph(CYCLES)), CYCLES),
    ("Cycles[{{1, 2, 3}, {1, 4}, {5}}]", CYCLES),
    ("(1 -> 2 -> 3)(1 → 4)(5.0)", CYCLES),
    (r"(1 \to 2~3)(1 => 4)(5)", CYCLES),
    ("list(c(1,2,3), c(1,4), c(5))", CYCLES),
    ("(1)", [[1]]),
    ("(0 1)(0 -2)", [[0, 1], [0, -2]]),
    ("(Köln 'New York')(Köln \"#1 (b)\")", [["Köln", "New York"], ["Köln", "#1 (b)"]]),
    ('[["a", "b"], ["c"]]', [["a", "b"], ["c"]]),
    ('(1 "1" 2)', [[1, "1", 2]]),
]
# Each holds the words xD, xxDD and xDxD.
LISTS = [
    *("xD\nxxDD\nxDxD\n", "xD\r\n\r\nxxDD\r\nxDxD", "()\n(())\n()()", "(), (()), ()()"),
    *("10, 1100, 1010", "10,1100,\n1010,", "xD; x^2 D^2; (xD)^2", "UD\tUUDD\tUDUD", "10 1100 1010"),
    *("x D\nx x D D\nxDx D", "1,0\n1,1,0,0\n1,0,1,0", "1,0; 1,1,0,0; 1,0,1,0"),
    *('["xD", "xxDD", "xDxD"]', '[\n  "xD",\n  "xxDD",\n  "xDxD"\n]', "['()' '(())' '()()']"),
    *("[[1, 0],\n [1, 1, 0, 0],\n [1, 0, 1, 0]]", "Out[1]= {{1,0},{1,1,0,0},{1,0,1,0}}"),
    *("[1,0], [1,1,0,0], [1,0,1,0]", "[1,0][1,1,0,0][1,0,1,0]", "[10, 1100, 1010]"),
    *('{"words": ["xD", "xxDD", "xDxD"]}', "[DyckWord([1, 0]), DyckWord('(())'), [1, 0, 1, 0]]"),
    *("1 10\n2 1100\n3 1010", "# a comment\n9 10\n10 1100\n11 1010", "1. xD\n2. xxDD\n3. xDxD"),
    *("index,word\n0,xD\n1,xxDD\n2,xDxD", "%1 = [1, 0]\n%2 = [1, 1, 0, 0]\n%3 = [1, 0, 1, 0]"),
    *("[1,0] => 1\n[1,1,0,0]  => -1\n[1,0,1,0]=>2", "xD => [1,0]; xxDD => [1,0]; xDxD => [1,0]"),
    *(
        '[1] "xD"   "xxDD"\n[3] "xDxD"',
        "[1]   10 1100 1010",
        "list(c(1,0), c(1,1,0,0), c(1,0,1,0))",
    ),
    "[[1]]\n[1] 1 0\n\n[[2]]\n[1] 1 1 0 0\n\n[[3]]\n[1] 1 0 1 0\n",
    '3-element Vector{String}:\n "xD"\n "xxDD"\n "xDxD"',
    *("[[1]]\n[[1,1]]\n[[1,0],[0,1]]", "[[[1]], [[1,1]], [[1,0],[0,1]]]", "(1)\n(1 2)\n(1)(2)"),
]
