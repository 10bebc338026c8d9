"""Other numbers for the vertices of a digraph."""

from collections.abc import Callable

RENAMINGS: dict[str, tuple[str, Callable[[int], int]]] = {
    "descending": ("in descending order", lambda v: 100 - v),
    "gaps": ("with gaps", lambda v: 7 * v + 2),
    "scattered": ("in no order", lambda v: 37 * v % 101),
    "equal-mod-2-16": ("that are equal in their low 16 bits", lambda v: (v << 16) + 1),
    "equal-mod-2-32": ("that are equal in their low 32 bits", lambda v: (v << 32) + 1),
    "near-2-53": ("just below 2^53", lambda v: 2**53 - v),
}


def renamed(cycles: list[list[int]], rename: Callable[[int], int]) -> list[list[int]]:
    return [[rename(vertex) for vertex in cycle] for cycle in cycles]
