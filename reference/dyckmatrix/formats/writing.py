"""Write a word, matrix or digraph as text. Every format but DOT can be read back."""

import json
import re
from collections.abc import Callable, Sequence
from typing import Any

from dyckmatrix.bijection.kinds import Kind, plain
from dyckmatrix.definitions.coercion import Vertex
from dyckmatrix.definitions.digraph import LabelledEulerianDigraph
from dyckmatrix.formats.vertex_names import is_plain_name
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import printable

_DIGITS = bytes.maketrans(b"\0\1", b"01")


def as_parentheses(letters: str) -> str:
    return letters.replace("x", "(").replace("D", ")")


def as_bit_list(letters: str) -> str:
    return f"[{', '.join(letters.replace('x', '1').replace('D', '0'))}]"


def row_text(row: Sequence[int], separator: str = " ") -> str:
    return separator.join(bytes(row).translate(_DIGITS).decode())


def as_grid(rows: Sequence[Sequence[int]], separator: str = " ") -> str:
    return "\n".join(row_text(row, separator) for row in rows)


def as_latex(rows: Sequence[Sequence[int]]) -> str:
    """Write a pmatrix, or an array if there are more than the 10 columns that pmatrix takes."""
    body = as_grid(rows, " & ").replace("\n", " \\\\\n")
    if (width := max(map(len, rows), default=0)) <= 10:
        return f"\\begin{{pmatrix}}\n{body}\n\\end{{pmatrix}}"
    return f"\\left(\\begin{{array}}{{{'c' * width}}}\n{body}\n\\end{{array}}\\right)"


def vertex_text(vertex: Vertex) -> str:
    """Write a vertex, in quotes unless it is an integer or a plain ASCII identifier."""
    if isinstance(vertex, int) or (
        vertex.isascii() and vertex.isidentifier() and is_plain_name(vertex)
    ):
        return str(vertex)
    return json.dumps(vertex, ensure_ascii=not re.fullmatch(r"[\w ]*", vertex))


def cycle_text(cycle: Sequence[Vertex]) -> str:
    return f"({' '.join(map(vertex_text, cycle))})"


def as_cycle_notation(cycles: Sequence[Sequence[Vertex]]) -> str:
    return "".join(map(cycle_text, cycles))


def as_dot(cycles: Sequence[Sequence[Vertex]]) -> str:
    """Write DOT for Graphviz. Nodes are numbered, so a vertex's name is only ever a label."""
    digraph = LabelledEulerianDigraph(cycles)
    node = {vertex: number for number, vertex in enumerate(digraph.vertices, 1)}
    lines = ["digraph {", "  node [shape=circle];"]
    for vertex, number in node.items():
        label = re.sub(r'["\\]', r"\\\g<0>", printable(str(vertex))).replace("&", "&amp;")
        lines.append('  {} [label="{}"];'.format(number, label.replace("\n", "\\n")))
    for tail, head, (i, j) in digraph.edges:
        lines.append(f'  {node[tail]} -> {node[head]} [label="e({i},{j})"];')
    return "\n".join([*lines, "}"])


def in_ascii(text: str, form: str) -> str:
    """Escape a written digraph to ASCII. Only quoted names can hold other characters."""
    if form == "dot":
        return text.encode("ascii", "xmlcharrefreplace").decode()
    return re.sub(r"[^\0-\x7f]+", lambda match: json.dumps(match[0])[1:-1], text)


Writer = Callable[[Any], str]
# These take plain data, so that the reader can compare a text with them before it is validated.
WRITERS: dict[Kind, dict[str, Writer]] = {
    "word": {"text": str, "json": compact, "parens": as_parentheses, "bits": as_bit_list},
    "matrix": {
        "text": as_grid,
        "json": compact,
        "csv": lambda rows: as_grid(rows, ","),
        "latex": as_latex,
    },
    "digraph": {"text": as_cycle_notation, "json": compact, "dot": as_dot},
}
FORMATS = list(dict.fromkeys(name for writers in WRITERS.values() for name in writers))


def writer(kind: Kind, form: str, *, one_line: bool = False) -> Writer:
    """Return the function that writes a kind in a format, or raise ValueError if there is none.

    With `one_line`, a matrix's text format is JSON, since a grid would take several lines.
    """
    if form not in WRITERS[kind]:
        raise ValueError(f"a {kind} is written as {', '.join(WRITERS[kind])}; not as {form}")
    if not one_line:
        return lambda value: WRITERS[kind][form](plain(value))
    if form == "csv":
        raise ValueError("CSV cannot hold one matrix on each line; use text, json or latex")
    write = compact if (kind, form) == ("matrix", "text") else WRITERS[kind][form]
    return lambda value: write(plain(value)).replace("\n", " ")
