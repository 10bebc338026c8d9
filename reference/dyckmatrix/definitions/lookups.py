"""Fast helpers that find things in rows and cycles. None of the paper's conditions is here."""

from collections.abc import Iterable, Iterator
from itertools import chain, compress, count

from dyckmatrix.definitions.coercion import Cycles, Row, Vertex


def ones(row: Row) -> Iterator[int]:
    """Yield the columns in which the row holds a 1."""
    return compress(count(1), row)


def last_one(row: Row) -> int:
    """Return the last column in which the row holds a 1, or 0 if there is none."""
    try:
        return len(row) - row[::-1].index(1)
    except ValueError:
        return 0


def widen(row: Row, width: int) -> Row:
    """Fill the row with 0's on the right."""
    return row + (0,) * (width - len(row))


def cycles_through(cycles: Cycles) -> dict[Vertex, list[int]]:
    """Map each vertex, in order of first appearance, to the numbers of its cycles."""
    through: dict[Vertex, list[int]] = {}
    for i, cycle in enumerate(cycles, 1):
        for vertex in cycle:
            through.setdefault(vertex, []).append(i)
    return through


def possible_containments(cycles: Cycles) -> Iterator[tuple[int, int]]:
    """Yield the pairs (i, j) for which cycle i might lie in cycle j, so that E1 need not try all.

    Cycle j must pass through that vertex of cycle i which lies on the fewest cycles. If each cycle
    ends on a vertex of its own, as it does in the bijection, there is no such pair.
    """
    ends = {cycle[-1] for cycle in cycles}
    if len(ends) == len(cycles) == sum(map(ends.__contains__, chain.from_iterable(cycles))):
        return
    through = cycles_through(cycles)
    for i, cycle in enumerate(cycles, 1):
        yield from ((i, j) for j in min([through[v] for v in cycle], key=len) if j != i)


def vertex_count(cycles: Iterable[Iterable[object]]) -> int:
    """Count the distinct vertices in some cycles."""
    return len(set(chain.from_iterable(cycles)))
