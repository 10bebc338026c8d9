"""Convert a word to any kind by the paper's algorithms, and write a value as JSON text."""

from functools import lru_cache
from typing import Any

from dyckmatrix.algorithms.cycles import cycle_digraph
from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.bijection.kinds import Kind, plain
from dyckmatrix.reporting.data import compact

_matrix = lru_cache(maxsize=1)(get_matrix)  # A word's digraph is usually asked for next.
_DIGITS = b"0123456789".ljust(256, b"?")


def as_kind(kind: Kind, letters: str) -> Any:
    """Return a valid word itself, or its matrix or digraph as plain data."""
    if kind == "word":
        return letters
    return plain(_matrix(letters) if kind == "matrix" else cycle_digraph(_matrix(letters)))


def as_text(kind: Kind, value: Any) -> str:
    """Return what `compact` does, but several times as fast for a wide matrix of single digits.

    Such matrices make up most of the bytes of the suite.
    """
    if kind != "matrix" or not value or len(value[0]) < 16:
        return compact(value)
    rows = []
    for row in value:
        with_commas = bytearray(b",") * (2 * len(row) - 1)
        try:
            with_commas[::2] = bytearray(row).translate(_DIGITS)
        except ValueError:  # An entry does not fit in a byte.
            return compact(value)
        rows.append(with_commas)
    text = b"],[".join(rows).decode()
    return compact(value) if "?" in text else f"[[{text}]]"
