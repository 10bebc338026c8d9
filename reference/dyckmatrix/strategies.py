"""Hypothesis strategies, built from the definitions and never through the algorithms.

They draw short, tall, flat and many-peaked shapes, and shrink towards xD and its like. By
default they stay inside the bijection. With `amended=False` they reach all that the paper allows.
"""

from collections.abc import Callable

from hypothesis import strategies as st

from dyckmatrix.combinatorics.near_misses import NEAR_MISSES, NearMiss, buried
from dyckmatrix.definitions.amendments import Value
from dyckmatrix.definitions.digraph import Cycles, OrderedEulerianDigraph, containment_violations
from dyckmatrix.definitions.matrix import DyckMatrix, last_one, ones, widen
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.kinds import KINDS, Kind, plain

__all__ = ["NearMiss", "digraphs", "matrices", "near_misses", "words"]

_Outline = list[tuple[int, int, int]]


@st.composite
def _outlines(draw: st.DrawFn, max_size: int, reuse: bool = False) -> _Outline:
    """For each peak, how many vertices it keeps, how many it adds, and whether one returns."""
    # The least number of peaks, the longest slope and the longest descent.
    shapes = [(1, 2, 2), (1, 4, 4), (1, 120, 120), (4, 60, 3), (30, 7, 7), (50, 3, 1), (100, 1, 2)]
    peaks, slope, descent = draw(st.sampled_from(shapes))
    moves = st.integers(0, slope * descent * (21 if reuse else 1) - 1)  # One draw is quicker.
    outline: _Outline = []
    height, room = 0, max_size
    for move in draw(st.lists(moves, min_size=min(peaks, max_size), max_size=max_size)):
        new, drop, again = move % slope + 1, move // slope % descent + 1, move // slope // descent
        if room:
            kept, added = max(height - drop, 0), min(new, room)
            outline.append((kept, added, again))
            height, room = kept + added, room - added
    return outline


def _word(outline: _Outline) -> DyckWord:
    letters, height = "", 0
    for kept, new, _ in outline:
        letters += "D" * (height - kept) + "x" * new
        height = kept + new
    return DyckWord(letters + "D" * height)


def _matrix(outline: _Outline, spare: int, max_size: int) -> DyckMatrix:
    """Choose h, then a and c for each next row, as M1 and M2 allow; then the width."""
    rows = [(1,) * outline[0][1]]
    for kept, new, _ in outline[1:]:
        a, b = list(ones(rows[-1]))[kept], last_one(rows[-1])
        rows.append(rows[-1][: a - 1] + (0,) * (b - a + 1) + (1,) * new)
    return DyckMatrix(widen(row, min(len(rows[-1]) + spare, max_size)) for row in rows)


def _digraph(outline: _Outline) -> OrderedEulerianDigraph:
    """Open each cycle as E2 asks. Where E1 allows, an older vertex may stand in for a new one."""
    cycles: Cycles = ()
    order = 0
    for kept, new, again in outline:
        previous = cycles[-1] if cycles else ()
        cycle = [*previous[:kept], *range(order + 1, order + new + 1)]
        older = sorted(set(range(1, order + 1)).difference(previous), reverse=True)
        if again and older:
            reusing = cycle.copy()
            reusing[kept + again % new] = older[(again - 1) % len(older)]
            if not any(containment_violations((*cycles, tuple(reusing)))):
                cycle = reusing
        cycles, order = (*cycles, tuple(cycle)), order + new
    return OrderedEulerianDigraph(cycles)


def _checked(max_size: int) -> int:
    if max_size < 1:
        raise ValueError(f"max_size is at least 1, not {max_size}")
    return max_size


def words(*, max_size: int = 150, amended: bool = True) -> st.SearchStrategy[DyckWord]:
    """Dyck words of semilength at most `max_size`."""
    outlines = _outlines(_checked(max_size))
    return (outlines if amended else st.just([]) | outlines).map(_word)


def matrices(*, max_size: int = 150, amended: bool = True) -> st.SearchStrategy[DyckMatrix]:
    """Dyck matrices with at most `max_size` columns."""
    spare = st.just(0) if amended else st.sampled_from([0, 1, 0, 2, 0, 9])
    return st.builds(_matrix, _outlines(_checked(max_size)), spare, st.just(max_size))


def digraphs(
    *, max_size: int = 150, amended: bool = True
) -> st.SearchStrategy[OrderedEulerianDigraph]:
    """Ordered Eulerian digraphs with at most `max_size` vertices, all positive integers."""
    outlines = _outlines(_checked(max_size))
    return (outlines if amended else outlines | _outlines(max_size, reuse=True)).map(_digraph)


@st.composite
def _near_misses(draw: st.DrawFn, kind: Kind | None, max_size: int) -> NearMiss:
    miss = draw(st.sampled_from([miss for miss in NEAR_MISSES if kind in (None, miss.kind)]))
    valid: dict[Kind, Callable[..., st.SearchStrategy[Value]]] = {
        "word": words,
        "matrix": matrices,
        "digraph": digraphs,
    }
    padding = st.none() | valid[miss.kind](max_size=max_size).map(plain)
    before, after, nested = draw(padding), draw(padding), draw(st.booleans())
    return buried(miss, before=before, after=after, nested=nested) or miss


def near_misses(kind: Kind | None = None, *, max_size: int = 20) -> st.SearchStrategy[NearMiss]:
    """Plain data that breaks exactly one rule, between valid parts of at most `max_size`."""
    if kind not in (None, *KINDS):
        raise ValueError(f"the kind is word, matrix or digraph, not {kind!r}")
    return _near_misses(kind, _checked(max_size))
