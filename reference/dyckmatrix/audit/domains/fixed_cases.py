"""The fixed cases of each domain: a few values of one size, in different shapes.

They are tried before Hypothesis draws anything, so that no size is left to chance. Each public
function takes the size and a seeded source of random numbers.
"""

from collections.abc import Callable, Iterator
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

_RARER_SHAPES: list[Callable[[int], str]] = [
    lambda size: one_peak(size // 2) + one_peak(size - size // 2),
    lambda size: "xxD" * (size // 2) + one_peak(size % 2) + "D" * (size // 2),
    lambda size: hub(size, stem=size // 2),
    lambda size: "xxDD" * (size // 2) + all_peaks(size % 2),
    lambda size: "x" * (size // 2) + one_peak(size % 2) + "DxD" * (size // 2),
]


def words(size: int, random: Random) -> list[DyckWord]:
    """A word in each common shape, and one in a rarer shape that changes with the size."""
    common = [shape(size, random) for shape in SHAPES.values()]
    rarer = _RARER_SHAPES[size % len(_RARER_SHAPES)](size)
    return [DyckWord(letters) for letters in (*common, rarer)]


def _outline_without_last(word: DyckWord, vertices: int) -> Outline:
    """The word's outline without its last few vertices."""
    outline, room = [], word.semilength - vertices
    for peak in outline_of(word):
        if room > 0:
            outline.append(Peak(peak.kept, min(peak.new, room)))
        room -= peak.new
    return outline


def matrices(size: int, random: Random) -> Iterator[DyckMatrix]:
    """The matrices of the fixed words, and two of the same width that end in columns of 0's."""
    fixed = words(size, random)
    yield from (as_matrix(outline_of(word)) for word in fixed)
    if size > 1:
        for spare in (1, random.randrange(1, size)):
            yield as_matrix(_outline_without_last(random.choice(fixed), spare), spare)


def digraphs(size: int, random: Random) -> Iterator[OrderedEulerianDigraph]:
    """The digraphs of the fixed words, one with renamed vertices, and two that may break E3."""
    fixed = words(size, random)
    yield from (as_digraph(outline_of(word)) for word in fixed)

    names = random.sample(range(1, 4 * size + 1), size)
    cycles = as_digraph(outline_of(random.choice(fixed))).cycles
    yield OrderedEulerianDigraph([names[int(vertex) - 1] for vertex in cycle] for cycle in cycles)

    if size > 3:  # A vertex of the first cycle returns in the last.
        between = as_digraph(_outline_without_last(random.choice(fixed), 3)).cycles
        yield OrderedEulerianDigraph([(size - 2, size - 1), *between, (size - 2, size)])
    outline = outline_of(random.choice(fixed))
    place = random.randrange(len(outline))
    outline[place] = outline[place]._replace(returning=random.randint(1, size))
    yield as_digraph(outline)


def strings(length: int, random: Random) -> Iterator[str]:
    """Fixed words with one letter lost or changed, and three strings that are far from any word."""
    for word in words((length + 1) // 2, random):
        place = random.randrange(len(word.letters))
        before, after = word.letters[:place], word.letters[place + 1 :]
        if length % 2:
            yield before + after
        else:
            yield word.letters
            yield before + ("x" if word.letters[place] == "D" else "D") + after
    yield from ("x" * length, "D" * length, "".join(random.choices("xD", k=length)))


def with_entry_flipped(rows: Rows, i: int, j: int) -> Rows:
    """The matrix with the other bit in row i and column j, which count from 0."""
    return (*rows[:i], (*rows[i][:j], 1 - rows[i][j], *rows[i][j + 1 :]), *rows[i + 1 :])


def binary_matrices(size: int, random: Random) -> Iterator[Rows]:
    """The fixed Dyck matrices, three with an entry changed, a constant one and a random one."""
    valid = [matrix.rows for matrix in matrices(size, random)]
    yield from valid
    for rows in random.choices(valid, k=3):
        yield with_entry_flipped(rows, random.randrange(len(rows)), random.randrange(size))
    yield ((random.randrange(2),) * size,) * random.randint(1, size)
    yield tuple(tuple(random.choices((0, 1), k=size)) for _ in range(random.randint(1, size)))


def cycle_sequences(size: int, random: Random) -> Iterator[Cycles]:
    """The fixed digraphs, two with a cycle reversed or repeated, and some random cycles."""
    valid = [digraph.cycles for digraph in digraphs(size, random)]
    yield from valid
    cycles = random.choice(valid)
    i = random.randrange(len(cycles))
    yield (*cycles[:i], cycles[i][::-1], *cycles[i + 1 :])
    yield (*cycles, cycles[i])
    lengths = [random.randint(1, size) for _ in range(random.randint(1, 8))]
    yield tuple(tuple(random.sample(range(1, size + 1), length)) for length in lengths)
