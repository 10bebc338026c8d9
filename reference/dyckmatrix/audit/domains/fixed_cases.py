"""Samples of each kind of value, for the audit: every size in a range, each in several shapes.

A group is some words of one semilength. The functions `..._around` turn a group into values of
about that size, valid or not. The same seed gives the same samples anywhere.
"""

from collections.abc import Callable, Iterator, Sequence
from random import Random

from dyckmatrix.definitions.coercion import Cycles, Rows
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.generators.shapes import (
    SHAPES,
    Outline,
    Peak,
    all_peaks,
    as_digraph,
    as_matrix,
    hub,
    one_peak,
    outline_of,
)

Group = Sequence[DyckWord]

_RARER_SHAPES: list[Callable[[int], str]] = [
    lambda size: one_peak(size // 2) + one_peak(size - size // 2),
    lambda size: "xxD" * (size // 2) + one_peak(size % 2) + "D" * (size // 2),
    lambda size: hub(size, stem=size // 2),
    lambda size: "xxDD" * (size // 2) + all_peaks(size % 2),
    lambda size: "x" * (size // 2) + one_peak(size % 2) + "DxD" * (size // 2),
]


def group_of(size: int, random: Random) -> Group:
    """The common shapes, and one of the rarer ones in turn."""
    common = [shape(size, random) for shape in SHAPES.values()]
    return [DyckWord(each) for each in (*common, _RARER_SHAPES[size % len(_RARER_SHAPES)](size))]


def _shortened(word: DyckWord, by: int) -> Outline:
    """The word's outline without its last vertices."""
    outline, room = [], word.semilength - by
    for kept, new, _ in outline_of(word):
        outline += [Peak(kept, min(new, room))] * (room > 0)
        room -= new
    return outline


def matrices_around(group: Group, random: Random) -> Iterator[DyckMatrix]:
    """Those of the words, and two as wide that end in columns of 0's."""
    yield from (as_matrix(outline_of(word)) for word in group)
    if (size := group[0].semilength) > 1:
        for spare in (1, random.randrange(1, size)):
            yield as_matrix(_shortened(random.choice(group), spare), spare)


def digraphs_around(group: Group, random: Random) -> Iterator[OrderedEulerianDigraph]:
    """Those of the words, one with its vertices shuffled, and some in which a vertex returns."""
    size = group[0].semilength
    yield from (as_digraph(outline_of(word)) for word in group)
    names = random.sample(range(1, 4 * size + 1), size)
    cycles = as_digraph(outline_of(random.choice(group))).cycles
    yield OrderedEulerianDigraph([names[int(vertex) - 1] for vertex in cycle] for cycle in cycles)
    if size > 3:
        between = as_digraph(_shortened(random.choice(group), 3)).cycles
        yield OrderedEulerianDigraph([(size - 2, size - 1), *between, (size - 2, size)])
    outline = outline_of(random.choice(group))
    place = random.randrange(len(outline))
    outline[place] = outline[place]._replace(again=random.randint(1, size))
    yield as_digraph(outline)


def strings_around(group: Group, random: Random) -> Iterator[str]:
    """The words, each also with a letter lost or changed, and strings that are far from any."""
    length = 2 * group[0].semilength
    yield from (word.letters for word in group)
    for number, word in enumerate(group):
        place = random.randrange(length)
        other = ("x" if word.letters[place] == "D" else "D") * (number % 2)
        yield word.letters[:place] + other + word.letters[place + 1 :]
    for each in (length - 1, length):
        yield from ("x" * each, "D" * each, "".join(random.choices("xD", k=each)))


def binary_matrices_around(group: Group, random: Random) -> Iterator[Rows]:
    """The Dyck matrices, some with one entry changed, a constant one and a uniformly random one."""
    size = group[0].semilength
    valid = [matrix.rows for matrix in matrices_around(group, random)]
    yield from valid
    for rows in random.choices(valid, k=3):
        i, j = random.randrange(len(rows)), random.randrange(size)
        yield (*rows[:i], (*rows[i][:j], 1 - rows[i][j], *rows[i][j + 1 :]), *rows[i + 1 :])
    yield ((random.randrange(2),) * size,) * random.randint(1, size)
    yield tuple(tuple(random.choices((0, 1), k=size)) for _ in range(random.randint(1, size)))


def cycle_sequences_around(group: Group, random: Random) -> Iterator[Cycles]:
    """The ordered digraphs, one with a cycle reversed, one with a cycle again, and any cycles."""
    size = group[0].semilength
    valid = [digraph.cycles for digraph in digraphs_around(group, random)]
    yield from valid
    cycles = random.choice(valid)
    i = random.randrange(len(cycles))
    yield (*cycles[:i], cycles[i][::-1], *cycles[i + 1 :])
    yield (*cycles, cycles[i])
    lengths = [random.randint(1, size) for _ in range(random.randint(1, 8))]
    yield tuple(tuple(random.sample(range(1, size + 1), length)) for length in lengths)
