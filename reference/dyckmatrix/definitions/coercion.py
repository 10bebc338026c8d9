"""From foreign values to plain strings and tuples. None of the paper's conditions is here."""

from collections.abc import Iterable, Mapping, Set
from itertools import chain
from operator import index
from typing import Any

import attrs

from dyckmatrix.definitions.errors import MalformedError, excerpt

Row = tuple[int, ...]
Rows = tuple[Row, ...]
Vertex = int | str
Cycle = tuple[Vertex, ...]
Cycles = tuple[Cycle, ...]


def _contents(value: object, field: str) -> object:
    """One of our own values stands for what it holds."""
    held = getattr(value, field, None)
    return held if type(held) in (str, tuple) and attrs.has(type(value)) else value


def in_order(items: object, what: str, place: dict[str, int]) -> tuple[Any, ...]:
    """Copy an ordered collection. Those of NumPy and SymPy are asked for their `tolist`."""
    if type(items) in (tuple, list):
        return tuple(items)  # type: ignore[arg-type]
    items = items.tolist() if hasattr(items, "tolist") else items
    is_sequence = isinstance(items, Iterable) or hasattr(items, "__len__")
    is_dyck_matrix = _contents(items, "rows") is not items  # Its rows must not pass for cycles.
    if is_sequence and not is_dyck_matrix and not isinstance(items, str | Set | Mapping):
        return tuple(items)  # type: ignore[arg-type]
    raise MalformedError(place, f"expected a sequence of {what}, found {excerpt(items)}")


def as_letter(item: object, position: int) -> str:
    """Read x or D, which SageMath writes as 1 and 0."""
    if item in ("x", 1):
        return "x"
    if item in ("D", 0):
        return "D"
    raise MalformedError({"letter": position}, f"expected x or D, found {excerpt(item)}")


def as_letters(word: object) -> str:
    """Copy a string over {x, D}, or say why the input is none."""
    if type(word) is str and not word.strip("xD"):
        return word
    if (letters := _contents(word, "letters")) is not word:
        return as_letters(letters)
    items = str(word) if isinstance(word, str) else in_order(word, "letters", {})
    return "".join(as_letter(item, position) for position, item in enumerate(items, 1))


def as_bit(entry: object, i: int, j: int) -> int:
    if not getattr(entry, "shape", None):  # An array is no number.
        for bit in (0, 1):
            if entry == bit or entry == float(bit):  # SymPy keeps 1 and 1.0 apart.
                return bit
    raise MalformedError({"row": i, "column": j}, f"expected 0 or 1, found {excerpt(entry)}")


def as_row(row: object, i: int) -> Row:
    """Copy row i as plain 0's and 1's, or say why it is no such row."""
    entries = in_order(row, "entries", {"row": i})
    if not entries:
        raise MalformedError({"row": i}, "a row needs at least one entry")
    if isinstance(entries[0], bool) and all(isinstance(entry, bool) for entry in entries):
        return tuple(0 + entry for entry in entries)  # Unlike int(), this leaves a symbol unknown.
    try:  # Integers, the usual case, are checked in bulk.
        if not (packed := bytearray(entries)).translate(None, b"\0\1"):
            return tuple(packed)
    except (TypeError, ValueError):
        pass
    return tuple(as_bit(entry, i, j) for j, entry in enumerate(entries, 1))


def as_rows(matrix: object) -> Rows:
    """Copy a non-empty binary matrix, or say why the input is none."""
    given = in_order(_contents(matrix, "rows"), "rows", {})
    rows = tuple(as_row(row, i) for i, row in enumerate(given, 1))
    if not rows:
        raise MalformedError({}, "a matrix needs at least one row")
    for i, row in enumerate(rows, 1):
        if len(row) != len(rows[0]):
            reason = f"its length is {len(row)}, but that of row 1 is {len(rows[0])}"
            raise MalformedError({"row": i}, reason)
    return rows


def as_vertex(item: object, i: int, j: int) -> Vertex:
    if isinstance(item, str):
        return str(item)
    if hasattr(item, "__index__") and not isinstance(item, bool):
        return index(item)
    reason = f"a vertex is an integer or a string, found {excerpt(item)}"
    raise MalformedError({"cycle": i, "position": j}, reason)


def as_cycle(cycle: object, i: int) -> Cycle:
    """Copy cycle i, or say why it is no sequence of distinct vertices."""
    vertices: dict[Vertex, None] = {}
    for j, item in enumerate(in_order(cycle, "vertices", {"cycle": i}), 1):
        vertex = item if type(item) is int else as_vertex(item, i, j)
        if vertex in vertices:
            reason = f"vertex {excerpt(vertex)} occurs twice in one cycle"
            raise MalformedError({"cycle": i, "position": j}, reason)
        vertices[vertex] = None
    if not vertices:
        raise MalformedError({"cycle": i}, "a cycle needs at least one vertex")
    return tuple(vertices)


def as_cycles(digraph: object) -> Cycles:
    """Copy a non-empty sequence of cycles, or say why the input is none."""
    given = in_order(_contents(digraph, "cycles"), "cycles", {})
    if not given:
        raise MalformedError({}, "a digraph needs at least one cycle")
    if (  # Lists of distinct integers, the usual case, are checked in bulk.
        set(map(type, given)) <= {tuple, list}
        and all(given)
        and set(map(type, chain.from_iterable(given))) == {int}
        and sum(map(len, map(set, given))) == sum(map(len, given))
    ):
        return tuple(map(tuple, given))
    return tuple(as_cycle(cycle, i) for i, cycle in enumerate(given, 1))
