"""Well-known forms that are not read: how each is told, and what to do about it.

A form is looked for only where it cannot be mistaken, and only in the beginning of a text.
"""

import re

from dyckmatrix.formats.errors import ForeignError
from dyckmatrix.formats.reading.tokens import QUOTED

_CYCLES = "not cycles; give the cycles in order, as in (1 2 3)(1 4)"
_IN_FULL = "is not read; write the matrix in full, as rows of 0 and 1"
_TREE = "this is a tree with o for a leaf; for its word, write () in place of each o"
_EDGES = f"this is a list of edges or neighbours, {_CYCLES}"
_ARROW = r"(?:<?->|=>|[→↦]|\\\[DirectedEdge\])"
_ZERO_FIRST = r"\A[^\d,]{0,20}(?:1\] +)?0"

IN_ANY_TEXT = {
    r"\A\s*+(?:strict )?(?:di)?graph\b[^{}\n]*+\s*+\{[^{}]*?(?:->|--|\[\w++=)": (
        f"DOT is not read, since it has edges, {_CYCLES}"
    ),
    r"(?m)^(?:IGRAPH |\+ \d++/\d++ edges?)": f"igraph prints edges, {_CYCLES}",
    r"\A\s*+%%MatrixMarket": f"Matrix Market {_IN_FULL}",
    r"(?m)^ *+Columns? \d++(?: through \d++| and \d++)?:?$|^ *+\[\d++,\].*+\n\s*+\[,\d": (
        "column blocks are not read; print each row on one line, as do Octave's mat2str(M) and "
        "R's write.csv(M)"
    ),
    r"\A\s*+\[\n *+\[[\d ]++\][^,]*?\], \[": (
        "SageMath's matrices side by side are not read; print [m.rows() for m in matrices]"
    ),
    r"(?m)^ *+\d++: *+\(*+o[()o]*+$": _TREE,
}
IN_CYCLES = {
    rf"(?m)\A(?![\s\S]*{_ARROW} *+\w++ *+{_ARROW})[\s\S]*?\w *+{_ARROW} *+\w++ *+"
    rf"(?:[,;\]}}]|$|\w++ *+{_ARROW})": _EDGES,
    r"(?i)\A\W*+(?:source|from|tail)\W++(?:target|to|head)\b": _EDGES,
    r"(?i)\A\W*+[\w -]{0,40}graph (?:with|on) \d++ (?:node|vert)": f"this is a summary, {_CYCLES}",
    r"\A\s*+\(\(++o[()o]*+\s*+\Z": _TREE,
}
IN_A_FAILURE = {
    r"(?i)<graphml|\*vertices \d|\bgraph\s*+\[\s*+(?:dir|multi|node)|\"(?:links|edges)\":": (
        f"a graph file (GraphML, GML, Pajek or JSON) has edges, {_CYCLES}"
    ),
    r"(?m)^ *+\(\d++, ?\d++\)\s++(?:-> )?1$|\(\d++, ?\d++\) ?= ?\d|\{\d++, ?\d++\} ?->": (
        f"a sparse matrix by its coordinates {_IN_FULL}"
    ),
    r"graph\W{1,3}\{\s*+\{": _EDGES,
    r"<\s*+<?\s*+[01]\s*+[,|;]": "Maple's <...> is not read; print convert(M, listlist)",
    r"(?i)\b(?:up|down|north|east|rise|fall)\W++(?:up|down|north|east|right|rise|fall)\b": (
        "named steps are not read; write x for up or North, and D for down or East"
    ),
    r"1[)\]}][\s,]*+[(\[{]1, ?-1": "step vectors are not read; write x for up and D for down",
    r"\A(?=[\s/\\_]*+\Z).*?/\\": "a picture of a path is not read; write x for / and D for \\",
    rf"(?i)(?:area|height)[\w ]{{0,12}}+[=:(]|{_ZERO_FIRST}(?:[\s,]++[01])*+[\s,]++[2-9]": (
        "an area sequence or a sequence of heights is not read; give the steps, with 1 for up"
    ),
    rf"{_ZERO_FIRST}(?:[ ,]*+[01])*+[\])}}\"';\s]*+\Z": (
        "here 1 is up; if 0 is for up, swap the 0's and 1's. An area sequence is not read either"
    ),
    r"\A\s*+\{\s*+[\w\"']++\s*+:\s*+[(\[{]": f"a dictionary may hold neighbours, but {_CYCLES}",
} | IN_CYCLES


def foreign_form(text: str, forms: dict[str, str]) -> str | None:
    """What to say of the first of these forms that the text shows."""
    return next((said for form, said in forms.items() if re.search(form, text[:9999])), None)


def refuse_foreign(text: str, forms: dict[str, str]) -> None:
    """What stands in quotes is a name, whatever it looks like."""
    plain = re.sub(QUOTED, lambda name: f" {re.sub(r'[^a-z]', '_', name[0][1:-1])} ", text[:9999])
    if said := foreign_form(plain, forms):
        raise ForeignError({}, said)


def require_cycles(text: str, body: str) -> None:
    """Neither the body, nor the name or the labels that the text gives it, tell of edges."""
    refuse_foreign(body, IN_CYCLES)
    name = re.match(r'(?i)\W*+[\w.]{0,30}?(?:edge|neighbo|adj)[\w ]{0,12}+"?[ ]*+[=:<\n]', text)
    labels, vertices = re.findall(r"(?m)^ *+(\w++) ?:", text[:999]), re.findall(r"\w+", body[:999])
    each_has_a_line = labels and set(vertices) <= set(labels) and vertices != labels
    if each_has_a_line or (name and name[0].strip() not in body[:999]):
        raise ForeignError({}, _EDGES)
