"""List every word, matrix or digraph of a size, straight from its definition.

Nothing here calls an algorithm, so the audit may use these lists to judge the algorithms.
"""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import product

from dyckmatrix.definitions.amendments import e3_violations
from dyckmatrix.definitions.coercion import Cycles, Row, Rows
from dyckmatrix.definitions.digraph import (
    OrderedEulerianDigraph,
    containment_violations,
    digraph_violations,
    overlap_violations,
)
from dyckmatrix.definitions.lookups import vertex_count
from dyckmatrix.definitions.matrix import DyckMatrix, first_row_violations, next_row_violations
from dyckmatrix.definitions.word import DyckWord


def dyck_words(semilength: int, *, peaks: int | None = None) -> Iterator[DyckWord]:
    """Yield the words of a semilength, lazily, in dictionary order with x before D.

    >>> [str(word) for word in dyck_words(3)]
    ['xxxDDD', 'xxDxDD', 'xxDDxD', 'xDxxDD', 'xDxDxD']
    >>> [str(word) for word in dyck_words(3, peaks=3)]
    ['xDxDxD']
    """
    if semilength < 0:
        raise ValueError(f"a semilength is at least 0, not {semilength}")
    return map(DyckWord, _in_dictionary_order(semilength, peaks))


def _in_dictionary_order(semilength: int, peaks: int | None) -> Iterator[str]:
    """To go from one word to the next, turn the last x that allows it into a D."""
    length = 2 * semilength
    word = "x" * semilength if peaks is None else _first_ending(semilength, peaks)
    while word is not None:
        current = word.ljust(length, "D")
        yield current
        word, ups, turn = None, 0, length
        while word is None and (turn := current.rfind("x", 0, turn)) > 0:
            ups += 1
            if length - turn > 2 * ups:  # More D's than x's remain, so a D here keeps W1.
                start = current[:turn] + "D"
                if peaks is None:
                    word = start + "x" * ups
                elif ending := _first_ending(ups, peaks - start.count("xD")):
                    word = start + ending


def _first_ending(ups: int, peaks: int) -> str | None:
    """Return the first ending with so many x's and peaks, without its last D's, if there is one."""
    if 1 <= peaks <= ups:
        return "x" * (ups - peaks + 1) + "Dx" * (peaks - 1)
    return "" if ups == peaks == 0 else None


def published_matrices(columns: int) -> Iterator[DyckMatrix]:
    """Yield the matrices that meet M1 and M2, fewest rows first, by trying every next row."""
    candidates = product((0, 1), repeat=columns)
    level: list[Rows] = [(row,) for row in candidates if row and not any(first_row_violations(row))]
    while level:  # This ends, since b < c moves the last 1 to the right in each row.
        yield from map(DyckMatrix, level)
        level = [(*rows, lower) for rows in level for lower in _rows_below(rows[-1])]


@cache
def _rows_below(upper: Row) -> list[Row]:
    candidates = product((0, 1), repeat=len(upper))
    return [lower for lower in candidates if not any(next_row_violations(upper, lower, 1))]


def published_digraphs(edges: int) -> Iterator[OrderedEulerianDigraph]:
    """Yield the digraphs that meet E1 and E2, with their vertices numbered by first appearance."""
    return _edge_by_edge(edges, _keeps_e2)


def amended_digraphs_by_edges(edges: int) -> Iterator[OrderedEulerianDigraph]:
    """Yield those of `published_digraphs` that meet E3 too, in the same order."""
    return _edge_by_edge(edges, lambda cycles: _keeps_e2(cycles) and not any(e3_violations(cycles)))


def _edge_by_edge(edges: int, keeps: Callable[[Cycles], bool]) -> Iterator[OrderedEulerianDigraph]:
    """Try every next edge, and drop what `keeps` rejects, since no more edges mend E2 or E3.

    A last cycle is not judged while it lies inside the one before. This lets the audit notice a
    fault in our own check of E2. A check that ignored order would reject (1 2 3)(2) but accept
    (1 2 3)(2 1 4), and the audit would never see the second if the first were dropped here.
    """
    level: list[Cycles] = [((1,),)] if edges else []
    for _ in range(edges - 1):
        longer = [grown for cycles in level for grown in _lengthened(cycles)]
        opened = [grown for cycles in level if _is_ordered(cycles) for grown in _opened(cycles)]
        level = [each for each in longer + opened if _ends_inside_previous(each) or keeps(each)]
    return map(OrderedEulerianDigraph, filter(_is_ordered, level))


def _ends_inside_previous(cycles: Cycles) -> bool:
    return len(cycles) > 1 and set(cycles[-1]) <= set(cycles[-2])


def _is_ordered(cycles: Cycles) -> bool:
    return not any(digraph_violations(cycles))


def _keeps_e2(cycles: Cycles) -> bool:
    """Whether E2 holds of the last two cycles, which are all that a new edge concerns."""
    return not any(overlap_violations(cycles[-2:]))


def amended_digraphs(vertices: int) -> Iterator[OrderedEulerianDigraph]:
    """Yield the digraphs that meet E1, E2 and E3, with vertices numbered by first appearance."""
    pending: list[Cycles] = [((1,),)]
    while pending:
        cycles = pending.pop()
        if vertex_count(cycles) <= vertices and not any(e3_violations(cycles)):
            if vertex_count(cycles) == vertices and not any(containment_violations(cycles)):
                yield OrderedEulerianDigraph(cycles)
            pending.extend(_with_one_more_edge(cycles))


def cycle_sequences(edges: int) -> Iterator[Cycles]:
    """Yield all s-labelled Eulerian digraphs with so many edges, lazily and in sorted order.

    The vertices are numbered by first appearance.
    """
    if edges == 1:
        yield ((1,),)
    elif edges > 1:
        for cycles in cycle_sequences(edges - 1):
            yield from (*_opened(cycles), *_lengthened(cycles))


def _lengthened(cycles: Cycles) -> list[Cycles]:
    """List the ways to add a vertex, old or new, to the last cycle."""
    *earlier, last = cycles
    return [(*earlier, (*last, v)) for v in range(1, vertex_count(cycles) + 2) if v not in last]


def _opened(cycles: Cycles) -> list[Cycles]:
    """List the ways to start another cycle, at an old or a new vertex."""
    return [(*cycles, (vertex,)) for vertex in range(1, vertex_count(cycles) + 2)]


def _with_one_more_edge(cycles: Cycles) -> Iterator[Cycles]:
    """Add an edge in each way that keeps E2. While E1 fails, only the last cycle may grow."""
    grown = _lengthened(cycles) + ([] if any(containment_violations(cycles)) else _opened(cycles))
    return filter(_keeps_e2, grown)
