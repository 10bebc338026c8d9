"""A word as each kind, by the paper's algorithms; and a value as the text that is sent."""

from functools import lru_cache
from typing import Any

from dyckmatrix.algorithms.cycles import cycle_digraph
from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.bijection.kinds import Kind, plain
from dyckmatrix.reporting.data import compact

_matrix = lru_cache(maxsize=1)(get_matrix)
_DIGITS = b"0123456789".ljust(256, b"?")


def form(kind: Kind, letters: str) -> Any:
    if kind == "word":
        return letters
    return plain(_matrix(letters) if kind == "matrix" else cycle_digraph(_matrix(letters)))


def as_text(kind: Kind, value: Any) -> str:
    """As `compact`, but several times as fast on long rows of digits, which are most of a run."""
    if kind != "matrix" or not value or len(value[0]) < 16:
        return compact(value)
    rows = []
    for row in value:
        spaced = bytearray(b",") * (2 * len(row) - 1)
        try:
            spaced[::2] = bytearray(row).translate(_DIGITS)
        except ValueError:
            return compact(value)
        rows.append(spaced)
    text = b"],[".join(rows).decode()
    return compact(value) if "?" in text else f"[[{text}]]"
