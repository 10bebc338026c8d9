"""Near misses, which are small values that break exactly one rule, alone or among valid data.

Stored pickles name this module, so it must stay where it is.
"""

from typing import Any

import attrs

from dyckmatrix.bijection.kinds import Kind, first_violations
from dyckmatrix.definitions.errors import MalformedError


@attrs.frozen
class NearMiss:
    """A word, matrix or digraph, as plain data, that breaks exactly one rule.

    `condition` is that rule, or "malformed", and `way` is a short name for how it is broken.
    """

    kind: Kind
    condition: str
    way: str
    value: Any


def _bits(rows: str) -> list[list[int]]:
    return [[int(digit) for digit in row] for row in rows.split()]


# The family of cases that this feeds is closed, so add a new defect to invalid/patterns.py.
_WAYS: dict[Kind, list[tuple[str, str, Any]]] = {
    "word": [
        ("W1", "opens-with-a-descent", "Dx"),
        ("W1", "dips-after-a-return", "xDDx"),
        ("W1", "dips-twice-as-deep", "xDDDxx"),
        ("W1", "dips-and-ends-well", "xDDxxD"),
        ("W2", "one-descent-short", "xxD"),
        ("W2", "two-descents-short", "xxxD"),
        ("W2", "ends-on-a-slope", "xDx"),
        ("W2", "never-descends", "xx"),
        ("W3", "no-letter", ""),
        ("malformed", "foreign-letter-for-x", "yD"),
        ("malformed", "foreign-letter-for-D", "xy"),
        ("malformed", "foreign-letter-added", "xyD"),
        ("malformed", "lower-case-d", "xd"),
        ("malformed", "upper-case-x", "XD"),
        ("malformed", "parentheses", "()"),
        ("malformed", "space", "x D"),
        ("malformed", "final-newline", "xD\n"),
        ("malformed", "final-nul", "xD\0"),
        ("malformed", "final-quote", 'xD"'),
        ("malformed", "letter-equal-to-x-modulo-256", "\u0178D"),
    ],
    "matrix": [
        ("M1", "opens-with-0", _bits("01")),
        ("M1", "gap-in-the-run", _bits("101")),
        ("M1", "late-gap-in-the-run", [[1] * 70 + [0, 1]]),
        ("M2", "no-vertex-dropped", _bits("10 11")),
        ("M2", "row-repeated", _bits("1 1")),
        ("M2", "row-of-0s", _bits("1 0")),
        ("M2", "c-equals-b", _bits("11 01")),
        ("M2", "c-before-b", _bits("11 10 01")),
        ("M2.1", "vertex-returns-before-a", _bits("100 010 101")),
        ("M2.1", "vertex-returns-among-kept-ones", _bits("11000 10110 11101")),
        ("M2.2", "vertex-kept-at-b", _bits("110 011")),
        ("M2.2", "vertex-kept-between-a-and-b", _bits("1110 0101")),
        ("M2.2", "vertex-returns-between-a-and-b", _bits("1100 1010 0101")),
        ("M2.2", "kept-one-moved", _bits("11000 10110 01101")),
        ("M2.3", "gap-after-b", _bits("100 001")),
        ("M2.3", "gap-before-c", _bits("1000 0101")),
        ("M3", "one-empty-column", _bits("10")),
        ("M3", "two-empty-columns", _bits("11000 10100")),
        ("malformed", "no-row", []),
        ("malformed", "no-column", [[]]),
        ("malformed", "short-first-row", _bits("1 01")),
        ("malformed", "short-later-row", _bits("100 01 001")),
        ("malformed", "long-row", _bits("10 010")),
        ("malformed", "entry-2-for-1", [[2]]),
        ("malformed", "entry-2-for-0", _bits("12 01")),
        ("malformed", "entry-minus-1", [[-1]]),
        ("malformed", "entry-257", [[257]]),
    ],
    "digraph": [
        ("E1", "cycle-repeated", [[1, 2], [1, 2]]),
        ("E1", "inside-the-next", [[1], [1, 2]]),
        ("E1", "inside-the-previous", [[1, 2], [1]]),
        ("E2", "shared-not-first-in-the-earlier", [[1, 2], [2, 3]]),
        ("E2", "shared-not-first-in-the-later", [[1, 2], [3, 1]]),
        ("E2", "shared-last-in-both", [[1, 2], [3, 2]]),
        ("E2", "shared-in-another-order", [[1, 2, 3], [2, 1, 4]]),
        ("E2", "shared-with-the-last-in-place", [[1, 2, 3, 4], [2, 1, 3, 5]]),
        ("E2", "shared-with-both-ends-in-place", [[1, 2, 3, 4, 5], [1, 3, 2, 4, 6]]),
        ("E2", "shared-again-after-parting", [[1, 2, 3], [1, 4, 3]]),
        ("E3", "first-vertex-returns", [[1, 2], [3], [1, 4]]),
        ("E3", "last-vertex-returns", [[1, 2], [3], [4, 2]]),
        ("E3", "vertex-returns-much-later", [[1, 2], [3], [4], [5], [1, 6]]),
        ("malformed", "no-cycle", []),
        ("malformed", "empty-cycle", [[]]),
        ("malformed", "vertex-twice-in-a-row", [[1, 1]]),
        ("malformed", "shared-vertex-twice", [[1, 2], [1, 3, 1]]),
        ("malformed", "first-vertex-closes-the-cycle", [[1, 2, 1]]),
    ],
}
NEAR_MISSES = [NearMiss(kind, *way) for kind, ways in _WAYS.items() for way in ways]


def broken_rules(kind: Kind, data: object) -> list[str]:
    """List the conditions and amendments that the data breaks, or just "malformed"."""
    try:
        return list(first_violations(kind, data))
    except MalformedError:
        return ["malformed"]


def _side_by_side(kind: Kind, left: Any, right: Any) -> Any:
    """Concatenate words, or set matrices or digraphs beside each other with no common vertex."""
    if kind == "word" or not left or not right:
        return left + right
    if kind == "matrix":
        before, after = [0] * len(left[0]), [0] * len(right[0])
        return [row + after for row in left] + [before + row for row in right]
    used = max((vertex for cycle in left for vertex in cycle), default=0)
    return left + [[vertex + used for vertex in cycle] for cycle in right]


def _under_roots(kind: Kind, value: Any, roots: int) -> Any:
    """Add so many roots, which are vertices that stand at the start of every cycle."""
    if kind == "word":
        return "x" * roots + value + "D" * roots
    if kind == "matrix":
        return [[1] * roots + row for row in value]
    return [[*range(1, roots + 1), *(vertex + roots for vertex in cycle)] for cycle in value]


def among(kind: Kind, value: Any, before: Any = None, after: Any = None, roots: int = 0) -> Any:
    """Put a value between two others, and start every cycle of all three with `roots` vertices."""
    value = value if before is None else _side_by_side(kind, before, value)
    value = value if after is None else _side_by_side(kind, value, after)
    return _under_roots(kind, value, roots) if roots else value


def buried(
    miss: NearMiss, *, before: Any = None, after: Any = None, nested: int = 0
) -> NearMiss | None:
    """Surround a near miss with valid data. Return None if that changes which rules it breaks."""
    if not miss.value or (miss.kind == "matrix" and not miss.value[0]):
        return None
    value = among(miss.kind, miss.value, before, after, nested)
    same_fault = broken_rules(miss.kind, value) == [miss.condition]
    return attrs.evolve(miss, value=value) if same_fault else None
