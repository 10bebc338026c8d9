"""Dyck matrices (Definition 2.1 of the paper).

Indices a, b, c and h count from 1, so the paper's columns p to q are the slice [p - 1 : q].
"""

from collections.abc import Iterator
from itertools import pairwise

import attrs

from dyckmatrix.definitions.coercion import Row, Rows, as_rows
from dyckmatrix.definitions.errors import InvariantError
from dyckmatrix.definitions.lookups import last_one, ones


def first_row_violations(row: Row) -> Iterator[InvariantError]:
    """M1: for some h > 0, the first row holds a 1 in columns 1 to h and nowhere else."""
    h = last_one(row)
    if h == 0 or not all(row[:h]):
        reason = "expected 1, since row 1 opens with a run of 1's and has no other 1"
        yield InvariantError("M1", {"row": 1, "column": row.index(0) + 1}, reason)


def next_row_violations(upper: Row, lower: Row, i: int) -> Iterator[InvariantError]:
    """M2 and its four clauses, between row i (upper) and row i + 1 (lower)."""

    def broken(condition: str, column: int, reason: str) -> InvariantError:
        return InvariantError(condition, {"row": i + 1, "column": column}, reason)

    a = next((j for j in ones(upper) if not lower[j - 1]), 0)
    b = last_one(upper)
    c = last_one(lower)
    if a == 0:
        yield broken("M2", b or 1, f"there is no index a, since no 1 of row {i} has a 0 below it")
        return
    if not b < c:  # a <= b needs no test: column a holds a 1 of the upper row.
        yield broken("M2", b, f"b < c fails, since row {i + 1} has no 1 to the right of b = {b}")
        return

    if lower[: a - 1] != upper[: a - 1]:
        j = next(j for j in ones(lower) if not upper[j - 1])
        yield broken("M2.1", j, f"expected 0, since row {i + 1} copies row {i} before a = {a}")
    if any(lower[a - 1 : b]):
        reason = f"expected 0, since row {i + 1} drops row {i}'s vertices from column {a} on"
        yield broken("M2.2", lower.index(1, a) + 1, reason)
    if not all(lower[b:c]):
        reason = f"expected 1, since the new vertices fill columns {b + 1} to {c}"
        yield broken("M2.3", lower.index(0, b) + 1, reason)
    if any(lower[c:]):  # The paper's clause, though the choice of c already ensures it.
        yield broken("M2.4", last_one(lower), f"expected 0, since the last 1 is in column {c}")


def matrix_violations(rows: Rows) -> Iterator[InvariantError]:
    yield from first_row_violations(rows[0])
    for i, (upper, lower) in enumerate(pairwise(rows), 1):
        yield from next_row_violations(upper, lower, i)


@attrs.frozen
class DyckMatrix:
    """A non-empty binary matrix that meets M1 and M2. As in the paper, a column may be all 0's.

    >>> DyckMatrix([[1, 1, 0], [1, 0, 1]]).shape
    (2, 3)
    >>> DyckMatrix([[1, 1, 0], [0, 1, 1]])
    Traceback (most recent call last):
    dyckmatrix.definitions.errors.InvariantError: M2.2 fails at row 2, column 2: expected 0, ...
    """

    rows: Rows = attrs.field(converter=as_rows)

    def __attrs_post_init__(self) -> None:
        for violation in matrix_violations(self.rows):
            raise violation

    @property
    def shape(self) -> tuple[int, int]:
        """The paper's n and k: the numbers of rows and of columns."""
        return len(self.rows), len(self.rows[0])

    # These two make it a sequence of rows, which is what numpy.array and sympy.Matrix take.
    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, index: int) -> Row:
        return self.rows[index]
