"""Run the two algorithms on streams, giving results while the input is still arriving."""

from collections.abc import Iterable, Iterator

from dyckmatrix.algorithms.get_dyck_word import scan_rows
from dyckmatrix.algorithms.get_matrix import read_word
from dyckmatrix.definitions.coercion import Row, as_row, in_order
from dyckmatrix.definitions.errors import MalformedError
from dyckmatrix.definitions.lookups import widen
from dyckmatrix.definitions.matrix import DyckMatrix, first_row_violations, next_row_violations
from dyckmatrix.definitions.word import DyckWord


def stream_rows(letters: DyckWord | Iterable[object]) -> Iterator[Row]:
    """Yield each row as soon as its valley is read, without the 0's that later rows add to it.

    >>> list(stream_rows("xxxDDxDDxD"))
    [(1, 1, 1), (1, 0, 0, 1), (0, 0, 0, 0, 1)]
    """
    return read_word(letters.letters if isinstance(letters, DyckWord) else letters)


def stream_letters(rows: DyckMatrix | Iterable[object]) -> Iterator[str]:
    """Yield letters as each row arrives and passes M1 or M2. A row may leave out its final 0's.

    >>> "".join(stream_letters([(1, 1), (1, 0, 1)]))
    'xxDxDD'
    """
    if isinstance(rows, DyckMatrix):
        return scan_rows(rows.rows)
    return scan_rows(_checked_rows(in_order(rows, "rows", {}) if hasattr(rows, "tolist") else rows))


def _checked_rows(rows: Iterable[object]) -> Iterator[Row]:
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
