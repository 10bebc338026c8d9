"""Hypothesis strategies for words, matrices and digraphs. The audit searches with these too.

Conjectures about paths tend to fail on words with structure, such as a repeated factor, a symmetry
or a tall part beside a flat one. A uniformly random word almost never has any, so words are drawn
from a small grammar. Matrices and digraphs are built from such words by their own definitions,
and never by the algorithms, so they can be used to judge the algorithms.

By default the values lie inside the bijection. With `amended=False` they range over all that the
paper allows.
"""

from collections.abc import Callable

from hypothesis import strategies as st

from dyckmatrix.bijection.kinds import KINDS, Kind, plain
from dyckmatrix.definitions.amendments import Value
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.generators.defects import NEAR_MISSES, NearMiss, buried
from dyckmatrix.generators.shapes import all_peaks, as_digraph, as_matrix, one_peak, outline_of

__all__ = ["NearMiss", "digraphs", "matrices", "near_misses", "words"]

_LEAVES = ["one peak", "small peaks", "runs", "even tree"]
_LEAF_RULE = st.sampled_from(_LEAVES)
_ANY_RULE = st.sampled_from([*_LEAVES, *["joined", "raised", "power"] * 2, "mirrored"])
_RUNS = st.lists(st.tuples(st.integers(1, 6), st.integers(1, 6)), min_size=1, max_size=8)
_CHILDREN_BY_LEVEL = st.lists(st.integers(1, 6), min_size=3, max_size=5)
# In most words no run, level or exponent is over 12. None allows any, up to the word's size.
_LARGEST_COUNT = st.sampled_from([12, 12, 12, 5, None])
_SPARE_COLUMNS = st.sampled_from([0, 1, 0, 2, 0, 9])
_MIRROR = str.maketrans("xD", "Dx")


def _from_runs(runs: list[tuple[int, int]], max_size: int) -> str:
    """Join slopes and descents of these lengths, each cut to fit, and then return to height 0."""
    letters, height, room = "", 0, max_size
    for slope, descent in runs:
        up = min(slope, room)
        down = min(descent, height + up)
        letters += "x" * up + "D" * down
        height, room = height + up - down, room - up
    return letters + "D" * height


def _even_tree(children_by_level: list[int], max_size: int) -> str:
    """The word of a forest in which all vertices of one level have equally many children.

    It is built from the leaves up, and each level is cut to fit.

    >>> _even_tree([1, 2, 2], max_size=100)
    'xxxDxDDxxDxDDD'
    """
    letters = ""
    for children in reversed(children_by_level):
        subtree = f"x{letters}D"
        letters = subtree * min(children, 2 * max_size // len(subtree)) or letters
    return letters


def _draw_letters(draw: st.DrawFn, max_size: int, count: st.SearchStrategy[int], depth: int) -> str:
    """Draw a non-empty word from the grammar, with at most `depth` rules inside one another.

    `count` draws a height, a number of peaks or an exponent.

    Each choice has a draw of its own, so that Hypothesis can shrink it alone. A rule that would go
    past `max_size` is cut to fit. `st.recursive` gives such words too, but far more slowly.
    """
    rule = draw(_ANY_RULE if depth else _LEAF_RULE)
    if rule == "one peak":
        return one_peak(min(draw(count), max_size))
    if rule == "small peaks":
        return all_peaks(min(draw(count), max_size))
    if rule == "runs":
        return _from_runs(draw(_RUNS), max_size)
    if rule == "even tree":
        return _even_tree(draw(_CHILDREN_BY_LEVEL), max_size)

    part = _draw_letters(draw, max_size, count, depth - 1)
    room = max_size - len(part) // 2
    if rule == "raised":
        levels = min(draw(count), room)
        return "x" * levels + part + "D" * levels
    if rule == "power":
        return part * min(draw(count), max_size // (len(part) // 2))
    if rule == "mirrored":
        return part + part[::-1].translate(_MIRROR) if len(part) <= max_size else part
    return part + _draw_letters(draw, room, count, depth - 1) if room else part


def _draw_word(draw: st.DrawFn, max_size: int) -> DyckWord:
    count = st.integers(1, draw(_LARGEST_COUNT) or max_size)
    return DyckWord(_draw_letters(draw, max_size, count, depth=3))


_words = st.composite(_draw_word)


@st.composite
def _with_spare_columns(draw: st.DrawFn, max_size: int) -> DyckMatrix:
    """A Dyck matrix that may end in columns of 0's, and so break M3."""
    word = _draw_word(draw, max_size)
    spare = min(draw(_SPARE_COLUMNS), max_size - word.semilength)
    return as_matrix(outline_of(word), spare)


@st.composite
def _with_returning_vertices(draw: st.DrawFn, max_size: int) -> OrderedEulerianDigraph:
    """A digraph in which a vertex may return after it has left, and so break E3."""
    outline = outline_of(_draw_word(draw, max_size))
    returns = st.tuples(st.integers(0, len(outline) - 1), st.integers(1, 20))
    for cycle, older_vertex in draw(st.lists(returns)):
        outline[cycle] = outline[cycle]._replace(returning=older_vertex)
    return as_digraph(outline)


def _checked(max_size: int) -> int:
    if max_size < 1:
        raise ValueError(f"max_size is at least 1, not {max_size}")
    return max_size


def words(*, max_size: int = 150, amended: bool = True) -> st.SearchStrategy[DyckWord]:
    """Dyck words of semilength at most `max_size`."""
    non_empty = _words(_checked(max_size))
    return non_empty if amended else st.just(DyckWord("")) | non_empty


def matrices(*, max_size: int = 150, amended: bool = True) -> st.SearchStrategy[DyckMatrix]:
    """Dyck matrices with at most `max_size` columns."""
    if amended:
        return words(max_size=max_size).map(outline_of).map(as_matrix)
    return _with_spare_columns(_checked(max_size))


def digraphs(
    *, max_size: int = 150, amended: bool = True
) -> st.SearchStrategy[OrderedEulerianDigraph]:
    """Ordered Eulerian digraphs with at most `max_size` vertices, all positive integers."""
    if amended:
        return words(max_size=max_size).map(outline_of).map(as_digraph)
    return _with_returning_vertices(_checked(max_size))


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
