"""Recognise well-known notations that are not read, so that none is taken for one that is.

Each has a mark that cannot be mistaken, and only the beginning of a text is searched.
"""

import re

from dyckmatrix.formats.errors import ForeignError, not_a_vertex
from dyckmatrix.formats.reading.tokens import QUOTED, line_at

_CYCLES = "give the cycles in order, as in (1 2 3)(1 4)"
_IN_FULL = "write the matrix in full, as rows of 0 and 1"
_TREE = "this is a tree with o for a leaf", "for its word, write () in place of each o"
_EDGES = "this is a list of edges or neighbours, not cycles", _CYCLES
_ARROW = r"(?:<?->|=>|[→↦]|\\\[DirectedEdge\])"

# Each pattern has the reason for its refusal, and the advice.
IN_ANY_TEXT = {
    r"\A\s*+(?:strict )?(?:di)?graph\b[^{}\n]*+\s*+\{[^{}]*?(?:->|--|\[\w++=)"
    r"|(?m:^(?:IGRAPH |\+ \d++/\d++ edges?))"
    r"|<graphml|\A\s*+(?:\*[Vv]ertices \d|graph\s*+\[\s*+[a-z]|\{.* nodes :)": (
        "a graph as DOT, GraphML, GML, Pajek, node-link JSON or igraph has edges, not cycles",
        _CYCLES,
    ),
    r"\A\s*+%%MatrixMarket": ("Matrix Market is not read", _IN_FULL),
    r"(?m)^ *+\(\d++, ?\d++\)[ \t]++(?:-> )?1$": ("a sparse matrix is not read", _IN_FULL),
    r"<\s*+<\s*+[01]\s*+[,|]": ("Maple's <...> is not read", "print convert(M, listlist)"),
    r"(?m)^ *+Columns? \d++(?: through \d++| and \d++)?:?$|^ *+\[\d++,\].*+\n\s*+\[,\d": (
        "column blocks are not read",
        "print each row on one line, as do Octave's mat2str(M) and R's write.csv(M)",
    ),
    r"\A\s*+\[\n *+\[[\d ]++\][^,]*?\], \[": (
        "SageMath's matrices side by side are not read",
        "print [m.rows() for m in matrices]",
    ),
    r"(?m)^ *+\d++: *+\(*+o[()o]*+$": _TREE,
}
_IN_CYCLES = {
    rf"(?m)\A(?![\s\S]*{_ARROW} *+\w++ *+{_ARROW})[\s\S]*?\w *+{_ARROW} *+\w++ *+"
    rf"(?:[,;\]}}]|$|\w++ *+{_ARROW})": _EDGES,
    r"(?i)\A[^\w(\[]*+(?:source|from|tail)\W++(?:target|to|head)\b": _EDGES,
    r"(?i)\A[^\w(\[]*+[\w -]{0,40}graph (?:with|on) \d++ (?:node|vert)": (
        "this is a summary, not cycles",
        _CYCLES,
    ),
    r"\A\s*+\(\(++o[()o]*+\s*+\Z": _TREE,
}


def refuse_forms(text: str, forms: dict[str, tuple[str, str]]) -> None:
    """Refuse the first of these forms that the text shows. Signs inside quotes do not count."""
    plain = re.sub(QUOTED, lambda name: f" {re.sub(r'[^a-z]', '_', name[0][1:-1])} ", text[:9999])
    for pattern, (reason, advice) in forms.items():
        if re.search(pattern, plain):
            raise ForeignError({}, reason).with_advice(advice)


def require_cycles(text: str, body: str) -> None:
    """Refuse edges or neighbours in the place of cycles. `text` is the body with its markup."""
    refuse_forms(body, _IN_CYCLES)
    name = re.match(r'(?i)[^\w(\[]*+[\w.]{0,30}?(?:edge|neighbo|adj)[\w ]{0,12}+"? *+[=:<\n]', text)
    labels, vertices = re.findall(r"(?m)^ *+(\w++) ?:", text[:999]), re.findall(r"\w+", body[:999])
    each_has_a_line = labels and set(vertices) <= set(labels) and vertices != labels
    if each_has_a_line or (name and name[0].strip() not in body[:999]):
        raise ForeignError({}, _EDGES[0]).with_advice(_CYCLES)


def refuse_latex_in_cycles(text: str) -> None:
    """Refuse a product or a change of font inside brackets, which only a word may have."""
    in_a_cycle = r"(\\cdot\b|\\(?:math|text)\w*+\{[^{}()\[\]]*+\})(?=[^(\[]{0,999}[)\]])"
    for found in re.finditer(f"{QUOTED}|{in_a_cycle}", text) if "\\" in text else ():
        if found[1]:
            raise not_a_vertex(found[1], line_at(text, found.start()))
