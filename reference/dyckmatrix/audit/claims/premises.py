"""The premises that an inference may assume, each as a test of its own, in the paper's wording.

DyckMatrix cannot serve here: it stops at the first clause of M2 that fails, and so cannot say which
of the others hold.
"""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from dyckmatrix.audit.claims.vocabulary import is_one_run_each
from dyckmatrix.definitions.amendments import e3_violations
from dyckmatrix.definitions.coercion import Cycles, Row, Rows
from dyckmatrix.definitions.digraph import containment_violations, overlap_violations
from dyckmatrix.definitions.lookups import last_one, ones

Clause = Callable[[Row, Row, int, int, int], bool]


def indices(upper: Row, lower: Row) -> tuple[int, int, int]:
    """The a, b and c of M2, with 0 for one that does not exist."""
    return next((j for j in ones(upper) if not lower[j - 1]), 0), last_one(upper), last_one(lower)


CLAUSES: dict[str, Clause] = {
    "a-le-b": lambda upper, lower, a, b, c: a <= b,
    "b-lt-c": lambda upper, lower, a, b, c: b < c,
    "M2.1": lambda upper, lower, a, b, c: lower[: a - 1] == upper[: a - 1],
    "M2.2": lambda upper, lower, a, b, c: 1 not in lower[a - 1 : b],
    "M2.3": lambda upper, lower, a, b, c: 0 not in lower[b:c],
    "M2.4": lambda upper, lower, a, b, c: 1 not in lower[c:],
}


def meeting(*names: str) -> Callable[[Rows], bool]:
    """A test that a, b and c exist for each two consecutive rows, and that these clauses hold."""
    clauses = [CLAUSES[name] for name in names]

    def meets(rows: Rows) -> bool:
        for upper, lower in pairwise(rows):
            found = indices(upper, lower)
            if not all(found) or not all(clause(upper, lower, *found) for clause in clauses):
                return False
        return True

    return meets


def m1(rows: Rows) -> bool:
    h = sum(rows[0])
    return h > 0 and 0 not in rows[0][:h]


def m3(rows: Rows) -> bool:
    return any(row[-1] for row in rows)


def e1(cycles: Cycles) -> bool:
    return not any(containment_violations(cycles))


def e2(cycles: Cycles) -> bool:
    return not any(overlap_violations(cycles))


def e3(cycles: Cycles) -> bool:
    """Whether E3 holds. A vertex that occurs twice in one cycle counts once."""
    return not any(e3_violations(tuple(tuple(set(cycle)) for cycle in cycles)))


def new_run(upper: Row, lower: Row) -> tuple[int, int]:
    """The b and u of (B): the last 1 above, and how many adjacent 1's start below, at b + 1."""
    b = last_one(upper)
    return b, (*lower, 0).index(0, b) - b


def property_a(rows: Rows) -> bool:
    """Whether (A) holds: the 1's that have a 1 below them are the first h, and not all."""
    for upper, lower in pairwise(rows):
        below = [lower[j - 1] for j in ones(upper)]
        if sum(below) == len(below) or 0 in below[: sum(below)]:
            return False
    return True


def property_b(rows: Rows) -> bool:
    """Whether (B) holds: in each later row, a run of u >= 1 1's starts at column b + 1."""
    return all(new_run(upper, lower)[1] >= 1 for upper, lower in pairwise(rows))


def property_c(rows: Rows) -> bool:
    """Whether (C) holds: after the run of (B) come only 0's, which may be none."""
    return all(1 not in lower[sum(new_run(upper, lower)) :] for upper, lower in pairwise(rows))


def zeros_elsewhere(rows: Rows) -> bool:
    """Whether, up to column b, each 0 has a 0 below it."""
    return all(
        upper[j - 1] for upper, lower in pairwise(rows) for j in ones(lower[: last_one(upper)])
    )


PREMISES: dict[str, Callable[[Any], bool]] = {
    "W1": lambda w: all(2 * w.count("D", 0, end) <= end for end in range(len(w) + 1)),
    "W2": lambda w: w.count("D") == w.count("x"),
    "W3": lambda w: w != "",
    "M1": m1,
    "M2": meeting("a-le-b", "b-lt-c"),
    **{name: meeting(name) for name in ("M2.1", "M2.2", "M2.3", "M2.4")},
    "M3": m3,
    "E1": e1,
    "E2": e2,
    "E3": e3,
    "first-row": m1,
    "kept-ones": property_a,
    "adjacent-ones": property_b,
    "final-zeros": property_c,
    "zeros-elsewhere": zeros_elsewhere,
    "column-claim.amended": is_one_run_each,
}
"""The test for each id: a condition, or the property that a claim asserts of a matrix."""
