"""Dyck matrices (Definition 2.1 of the paper).

Indices a, b, c and h count from 1, so the paper's columns p to q are the slice [p - 1 : q].
"""

from collections.abc import Iterable, Iterator
from itertools import compress, count, pairwise

import attrs

from dyckmatrix.definitions.errors import InvariantError, MalformedError, excerpt, in_order

Row = tuple[int, ...]
Rows = tuple[Row, ...]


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
    if isinstance(matrix, DyckMatrix):
        return matrix.rows
    rows = tuple(as_row(row, i) for i, row in enumerate(in_order(matrix, "rows", {}), 1))
    if not rows:
        raise MalformedError({}, "a matrix needs at least one row")
    for i, row in enumerate(rows, 1):
        if len(row) != len(rows[0]):
            reason = f"its length is {len(row)}, but that of row 1 is {len(rows[0])}"
            raise MalformedError({"row": i}, reason)
    return rows


def ones(row: Row) -> Iterator[int]:
    """The columns in which the row holds a 1."""
    return compress(count(1), row)


def last_one(row: Row) -> int:
    """The greatest column in which the row holds a 1, or 0 if there is none."""
    try:
        return len(row) - row[::-1].index(1)
    except ValueError:
        return 0


def widen(row: Row, width: int) -> Row:
    """Fill the row with 0's on the right."""
    return row + (0,) * (width - len(row))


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


def checked_rows(rows: Iterable[object]) -> Iterator[Row]:
    """Check M1 and M2 on rows as they arrive. A row may leave out its final 0's."""
    upper: Row = ()
    for i, row in enumerate(rows):
        lower = widen(as_row(row, i + 1), len(upper))
        upper = widen(upper, len(lower))
        for violation in next_row_violations(upper, lower, i) if i else first_row_violations(lower):
            raise violation
        yield lower
        upper = lower
    if not upper:
        raise MalformedError({}, "a matrix needs at least one row")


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
