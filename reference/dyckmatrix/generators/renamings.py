"""Other numbers for the vertices of a digraph. All lie between 1 and 2^53 - 1."""

from collections.abc import Callable, Sequence
from itertools import chain, count
from random import Random

Cycles = list[list[int]]
LARGEST_VERTEX = 2**53 - 1

RENAMINGS: dict[str, tuple[str, Callable[[int], int]]] = {
    "descending": ("in descending order", lambda v: 100 - v),
    "gaps": ("with gaps", lambda v: 7 * v + 2),
    "scattered": ("in no order", lambda v: 37 * v % 101),
    "equal-mod-2-16": ("that are equal in their low 16 bits", lambda v: (v << 16) + 1),
    "equal-mod-2-32": ("that are equal in their low 32 bits", lambda v: (v << 32) + 1),
    "near-2-53": ("just below 2^53", lambda v: 2**53 - v),
}
"""Each suits the vertices 1 to 99."""

LABELLINGS: dict[str, Callable[[int, Random], list[int]]] = {
    "reversed": lambda k, random: list(range(k, 0, -1)),
    "shuffled": lambda k, random: random.sample(range(1, k + 1), k),
    "last-two-exchanged": lambda k, random: [*range(1, k - 1), k, k - 1][:k],
    "shuffled-inside": lambda k, random: [1, *random.sample(range(2, k), max(k - 2, 0)), k][:k],
    "sparse": lambda k, random: random.sample(range(1, 12 * k), k),
    "huge": lambda k, random: random.sample(range(1, LARGEST_VERTEX), k),
    "multiples": lambda k, random: list(range(0, 2**53, 2 ** random.randint(4, 32))[1 : k + 1]),
}
"""Each gives k distinct numbers, for any k below 2^20."""


def renamed(cycles: Cycles, rename: Callable[[int], int]) -> Cycles:
    return [list(map(rename, cycle)) for cycle in cycles]


def labelled(cycles: Cycles, labels: Sequence[int] = ()) -> Cycles:
    """Give the vertices these numbers, or else 1, 2, ..., in order of first appearance."""
    vertices = dict.fromkeys(chain.from_iterable(cycles))
    return renamed(cycles, dict(zip(vertices, labels or count(1), strict=False)).__getitem__)


def order(cycles: Cycles) -> int:
    """The number of vertices."""
    return len(set(chain.from_iterable(cycles)))


def relabelled(cycles: Cycles, way: str, random: Random) -> Cycles:
    return labelled(cycles, LABELLINGS[way](order(cycles), random)) if any(cycles) else cycles
