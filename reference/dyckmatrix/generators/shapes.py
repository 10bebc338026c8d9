"""Outlines, from which a word, a matrix or a digraph is built by its own definition.

Nothing here calls an algorithm, so the audit may use these values to judge the algorithms.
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
    """One peak, row or cycle."""

    kept: int  # How many vertices it keeps of the one before.
    new: int  # How many it adds.
    again: int = 0  # If not 0, it picks an older vertex to return in place of a new one.


Outline = list[Peak]


def outline_of(word: DyckWord) -> Outline:
    outline, kept = [], 0
    for slope, descent in zip(word.slopes, word.descents, strict=True):
        outline.append(Peak(kept, slope))
        kept += slope - descent
    return outline


def as_word(outline: Outline) -> DyckWord:
    steps = pairwise([Peak(0, 0), *outline, Peak(0, 0)])
    return DyckWord("".join("D" * (a.kept + a.new - b.kept) + "x" * b.new for a, b in steps))


def as_matrix(outline: Outline, spare: int = 0) -> DyckMatrix:
    """Choose h, then a and c for each next row, as M1 and M2 allow; then spare columns of 0's."""
    rows = [(1,) * outline[0].new]
    for kept, new, _ in outline[1:]:
        a, b = list(ones(rows[-1]))[kept], last_one(rows[-1])
        rows.append(rows[-1][: a - 1] + (0,) * (b - a + 1) + (1,) * new)
    return DyckMatrix(widen(row, len(rows[-1]) + spare) for row in rows)


def as_digraph(outline: Outline) -> OrderedEulerianDigraph:
    """Open each cycle as E2 asks. Where E1 allows, an older vertex may stand in for a new one."""
    cycles: Cycles = ()
    order = 0
    for kept, new, again in outline:
        previous = cycles[-1] if cycles else ()
        cycle = [*previous[:kept], *range(order + 1, order + new + 1)]
        if again and (older := sorted(set(range(1, order + 1)).difference(previous), reverse=True)):
            reusing = cycle.copy()
            reusing[kept + again % new] = older[(again - 1) % len(older)]
            if not any(containment_violations((*cycles, tuple(reusing)))):
                cycle = reusing
        cycles, order = (*cycles, tuple(cycle)), order + new
    return OrderedEulerianDigraph(cycles)


def one_peak(size: int) -> str:
    return "x" * size + "D" * size


def all_peaks(size: int) -> str:
    return "xD" * size


def hub(size: int, stem: int = 1) -> str:
    """Every cycle opens with the same `stem` vertices, and has one more."""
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
"""Each gives the letters of a word of a semilength, which is at least 1."""
