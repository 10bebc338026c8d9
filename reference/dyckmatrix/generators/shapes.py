"""Build valid words, matrices and digraphs from an outline, which is a list of peaks.

Each kind is built from its own definition. Nothing here calls the paper's algorithms, so the
audit may use these values to judge them.
"""

from collections.abc import Callable
from itertools import pairwise
from random import Random
from typing import NamedTuple

from dyckmatrix.definitions.coercion import Cycles
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph, containment_violations
from dyckmatrix.definitions.lookups import last_one, ones, widen
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.generators.random_words import random_word


class Peak(NamedTuple):
    """One peak of a word, which is also one row of its matrix and one cycle of its digraph."""

    kept: int  # How many vertices it shares with the peak before it.
    new: int  # How many vertices it adds.
    returning: int = 0  # If not 0, this picks an older vertex to replace a new one, breaking E3.


Outline = list[Peak]


def outline_of(word: DyckWord) -> Outline:
    """List the peaks of a word."""
    outline, kept = [], 0
    for slope, descent in zip(word.slopes, word.descents, strict=True):
        outline.append(Peak(kept, slope))
        kept += slope - descent
    return outline


def as_word(outline: Outline) -> DyckWord:
    """Build the word that descends to each peak's kept vertices and climbs by its new ones."""
    steps = pairwise([Peak(0, 0), *outline, Peak(0, 0)])
    return DyckWord("".join("D" * (a.kept + a.new - b.kept) + "x" * b.new for a, b in steps))


def as_matrix(outline: Outline, spare: int = 0) -> DyckMatrix:
    """Build the matrix row by row, as M1 and M2 describe, and append `spare` columns of 0's."""
    rows = [(1,) * outline[0].new]
    for kept, new, _ in outline[1:]:
        a, b = list(ones(rows[-1]))[kept], last_one(rows[-1])
        rows.append(rows[-1][: a - 1] + (0,) * (b - a + 1) + (1,) * new)
    return DyckMatrix(widen(row, len(rows[-1]) + spare) for row in rows)


def as_digraph(outline: Outline) -> OrderedEulerianDigraph:
    """Build the digraph in which each cycle starts with its kept vertices, as E2 requires.

    A peak's `returning` is ignored where no older vertex exists, or where it would break E1.
    """
    cycles: Cycles = ()
    order = 0
    for kept, new, returning in outline:
        previous = cycles[-1] if cycles else ()
        cycle = [*previous[:kept], *range(order + 1, order + new + 1)]
        if returning and (
            older := sorted(set(range(1, order + 1)).difference(previous), reverse=True)
        ):
            reusing = cycle.copy()
            reusing[kept + returning % new] = older[(returning - 1) % len(older)]
            if not any(containment_violations((*cycles, tuple(reusing)))):
                cycle = reusing
        cycles, order = (*cycles, tuple(cycle)), order + new
    return OrderedEulerianDigraph(cycles)


def one_peak(size: int) -> str:
    """Spell the highest word of a semilength, whose digraph is a single cycle."""
    return "x" * size + "D" * size


def all_peaks(size: int) -> str:
    """Spell the flattest word of a semilength, whose digraph is a row of loops."""
    return "xD" * size


def hub(size: int, stem: int = 1) -> str:
    """Spell the word whose cycles all share `stem` vertices, and each have one of their own."""
    return "x" * stem + all_peaks(size - stem) + "D" * stem


SHAPES: dict[str, Callable[[int, Random], str]] = {
    "one peak": lambda size, random: one_peak(size),
    "all peaks": lambda size, random: all_peaks(size),
    "hub": lambda size, random: hub(size),
    "uniform": lambda size, random: random_word(size, random).letters,
    "any number of peaks": lambda size, random: (
        random_word(size, random, random.randint(1, size)).letters
    ),
}
"""Each function spells a word of the given semilength, which must be at least 1."""
