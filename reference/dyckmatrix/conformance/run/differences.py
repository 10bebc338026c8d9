"""Find and show the place where a wrong output first differs from the right one."""

import re
from bisect import bisect_left
from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import counted, runs_as_powers

SHOWN_CHARACTERS = 130  # A report shows this much of a value.

# For each level of nesting in an output: what it counts, the plural, and how a place is named.
_LEVELS: dict[Kind | None, list[tuple[str, str, str]]] = {
    "word": [("letter", "letters", "letter")],
    "matrix": [("row", "rows", "row"), ("column", "columns", "column")],
    "digraph": [("cycle", "cycles", "cycle"), ("vertex", "vertices", "position")],
    None: [("number", "numbers", "k =")],
}


def first_difference(kind: Kind | None, expected: Any, actual: Any) -> str:
    """Say where two outputs first differ. The kind is None for Stirling numbers.

    >>> first_difference("matrix", [[1, 0], [0, 1]], [[1, 0], [1, 1]])
    'row 2, column 1: expected 0, found 1'
    >>> first_difference(None, ["0", "7" * 1000], ["0", "7" * 999])
    'k = 1: expected 1,000 digits, found 999'
    """
    places: list[str] = []
    for singular, plural, label in _LEVELS[kind]:
        if type(expected) is not type(actual):
            break
        i = _first_different_item(expected, actual)
        if i == min(len(expected), len(actual)):
            wanted = counted(len(expected), singular, plural)
            return f"{', '.join(places) or 'the whole'}: expected {wanted}, found {len(actual):,}"
        places.append(f"{label} {i + 1 if kind else i}")
        expected, actual = expected[i], actual[i]
    wanted, found = excerpts(compact(expected), compact(actual), 40)
    are_numbers = kind is None and isinstance(expected, str) and isinstance(actual, str)
    if are_numbers and len(expected) != len(actual) and wanted != compact(expected):
        wanted, found = counted(len(expected), "digit"), f"{len(actual):,}"
    return f"{', '.join(places) or 'the whole'}: expected {wanted}, found {found}"


def _first_different_item(left: Any, right: Any) -> int:
    """Find the first index at which two strings or lists differ as JSON, where true is not 1."""
    if isinstance(left, str):
        return _common_prefix_length(left, right)
    for i, (one, other) in enumerate(zip(left, right, strict=False)):
        if repr(one) != repr(other):
            return i
    return min(len(left), len(right))


def _common_prefix_length(left: str, right: str) -> int:
    indices = range(min(len(left), len(right)))
    return bisect_left(indices, True, key=lambda i: left[: i + 1] != right[: i + 1])


def excerpts(left: str, right: str, width: int) -> tuple[str, str]:
    """Cut two texts down to about a width, keeping the place where they first differ.

    >>> excerpts("0" * 50 + "1" + "0" * 50, "0" * 101, 8)
    ('...00001000...', '...00000000...')
    """
    if max(len(left), len(right)) <= width:
        return left, right
    start = max(_common_prefix_length(left, right) - width // 2, 0)

    def cut(text: str) -> str:
        before, after = "..." if start else "", "..." if start + width < len(text) else ""
        return before + text[start : start + width] + after

    return cut(left), cut(right)


def json_with_powers(text: str) -> str:
    """Write the JSON text of a long word with powers, as in x^40 D^40. Leave any other as it is."""
    if len(text) <= 60 or not re.fullmatch('"[xD]+"', text):
        return text
    spaced = runs_as_powers(text[1:-1])
    return " ".join(spaced.split())
