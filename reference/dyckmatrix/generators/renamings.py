"""Ways to number the vertices of a digraph. Every number lies between 1 and 2^53 - 1."""

from collections.abc import Callable, Iterable, Sequence
from itertools import chain, count
from random import Random

from dyckmatrix.definitions.lookups import vertex_count

CycleLists = list[list[int]]
LARGEST_VERTEX = 2**53 - 1

RENAMINGS: dict[str, tuple[str, Callable[[int], int]]] = {
    "descending": ("in descending order", lambda v: 100 - v),
    "gaps": ("with gaps", lambda v: 7 * v + 2),
    "scattered": ("in no order", lambda v: 37 * v % 101),
    "equal-mod-2-16": ("that are equal in their low 16 bits", lambda v: (v << 16) + 1),
    "equal-mod-2-32": ("that are equal in their low 32 bits", lambda v: (v << 32) + 1),
    "near-2-53": ("just below 2^53", lambda v: 2**53 - v),
}
"""For small digraphs: a description, and a function that renames each of the vertices 1 to 99.

The family of cases that this feeds is closed, so add a new way to LABELLINGS.
"""

LABELLINGS: dict[str, Callable[[int, Random], list[int]]] = {
    "reversed": lambda k, random: list(range(k, 0, -1)),
    "shuffled": lambda k, random: random.sample(range(1, k + 1), k),
    "last-two-exchanged": lambda k, random: [*range(1, k - 1), k, k - 1][:k],
    "shuffled-inside": lambda k, random: [1, *random.sample(range(2, k), max(k - 2, 0)), k][:k],
    "sparse": lambda k, random: random.sample(range(1, 12 * k), k),
    "huge": lambda k, random: random.sample(range(1, LARGEST_VERTEX), k),
    "multiples": lambda k, random: list(range(0, 2**53, 2 ** random.randint(4, 32))[1 : k + 1]),
}
"""For digraphs of any size: a function that gives k distinct numbers, for any k below 2^20."""


def renamed(cycles: Iterable[Iterable[int]], rename: Callable[[int], int]) -> CycleLists:
    """Apply a function to each vertex."""
    return [list(map(rename, cycle)) for cycle in cycles]


def renumbered(cycles: Sequence[Sequence[int]], numbers: Sequence[int] = ()) -> CycleLists:
    """Give the vertices these numbers, or else 1, 2, ..., in the order of their first appearance.

    >>> renumbered([[7, 3], [7, 5]])
    [[1, 2], [1, 3]]
    """
    vertices = dict.fromkeys(chain.from_iterable(cycles))
    return renamed(cycles, dict(zip(vertices, numbers or count(1), strict=False)).__getitem__)


def relabelled(cycles: CycleLists, labelling: str, random: Random) -> CycleLists:
    """Number the vertices by one of the LABELLINGS."""
    if not any(cycles):
        return cycles
    return renumbered(cycles, LABELLINGS[labelling](vertex_count(cycles), random))
