"""Hypothesis strategies, built from the definitions and never through the algorithms.

They draw short, tall, flat and many-peaked shapes, and shrink towards xD and its like. By
default they stay inside the bijection. With `amended=False` they reach all that the paper allows.
"""

from collections.abc import Callable

from hypothesis import strategies as st

from dyckmatrix.bijection.kinds import KINDS, Kind, plain
from dyckmatrix.definitions.amendments import Value
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.generators.defects import NEAR_MISSES, NearMiss, buried
from dyckmatrix.generators.shapes import Outline, Peak, as_digraph, as_matrix, as_word

__all__ = ["NearMiss", "digraphs", "matrices", "near_misses", "words"]


@st.composite
def _outlines(draw: st.DrawFn, max_size: int, reuse: bool = False) -> Outline:
    """For each peak, how many vertices it keeps, how many it adds, and whether one returns."""
    # The least number of peaks, the longest slope and the longest descent.
    shapes = [(1, 2, 2), (1, 4, 4), (1, 120, 120), (4, 60, 3), (30, 7, 7), (50, 3, 1), (100, 1, 2)]
    peaks, slope, descent = draw(st.sampled_from(shapes))
    moves = st.integers(0, slope * descent * (21 if reuse else 1) - 1)  # One draw is quicker.
    outline: Outline = []
    height, room = 0, max_size
    for move in draw(st.lists(moves, min_size=min(peaks, max_size), max_size=max_size)):
        new, drop, again = move % slope + 1, move // slope % descent + 1, move // slope // descent
        if room:
            kept, added = max(height - drop, 0), min(new, room)
            outline.append(Peak(kept, added, again))
            height, room = kept + added, room - added
    return outline


def _matrix(outline: Outline, spare: int, max_size: int) -> DyckMatrix:
    return as_matrix(outline, min(spare, max_size - sum(peak.new for peak in outline)))


def _checked(max_size: int) -> int:
    if max_size < 1:
        raise ValueError(f"max_size is at least 1, not {max_size}")
    return max_size


def words(*, max_size: int = 150, amended: bool = True) -> st.SearchStrategy[DyckWord]:
    """Dyck words of semilength at most `max_size`."""
    outlines = _outlines(_checked(max_size))
    return (outlines if amended else st.just([]) | outlines).map(as_word)


def matrices(*, max_size: int = 150, amended: bool = True) -> st.SearchStrategy[DyckMatrix]:
    """Dyck matrices with at most `max_size` columns."""
    spare = st.just(0) if amended else st.sampled_from([0, 1, 0, 2, 0, 9])
    return st.builds(_matrix, _outlines(_checked(max_size)), spare, st.just(max_size))


def digraphs(
    *, max_size: int = 150, amended: bool = True
) -> st.SearchStrategy[OrderedEulerianDigraph]:
    """Ordered Eulerian digraphs with at most `max_size` vertices, all positive integers."""
    outlines = _outlines(_checked(max_size))
    return (outlines if amended else outlines | _outlines(max_size, reuse=True)).map(as_digraph)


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
