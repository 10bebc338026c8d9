"""Eulerian digraphs, given by their ordered cycles (sections 1 and 2 of the paper)."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain, pairwise
from typing import NamedTuple

import attrs

from dyckmatrix.definitions.coercion import Cycles, Vertex, as_cycles
from dyckmatrix.definitions.errors import InvariantError
from dyckmatrix.definitions.lookups import possible_containments


def containment_violations(cycles: Cycles) -> Iterator[InvariantError]:
    """E1: no cycle has all its vertices in another."""
    for i, j in possible_containments(cycles):
        if set(cycles[i - 1]) <= set(cycles[j - 1]):
            reason = f"every vertex of cycle {i} lies in cycle {j}"
            yield InvariantError("E1", {"cycle": i, "other_cycle": j}, reason)


def overlap_violations(cycles: Cycles) -> Iterator[InvariantError]:
    """E2: if consecutive cycles share k vertices, these are the first k of both, in one order."""
    for i, (earlier, later) in enumerate(pairwise(cycles), 1):
        k = len(set(earlier).intersection(later))
        if k and earlier[:k] != later[:k]:
            reason = f"the vertices that they share ({k} in all) must open both, in the same order"
            yield InvariantError("E2", {"cycle": i, "other_cycle": i + 1}, reason)


def digraph_violations(cycles: Cycles) -> Iterator[InvariantError]:
    yield from containment_violations(cycles)
    yield from overlap_violations(cycles)


class Edge(NamedTuple):
    """The edge with the label (i, j) is the paper's e(i,j): the j-th edge of the i-th cycle."""

    tail: Vertex
    head: Vertex
    label: tuple[int, int]


@attrs.frozen
class LabelledEulerianDigraph:
    """An s-labelled Eulerian multidigraph: any cycles in order, each from its first edge on.

    >>> LabelledEulerianDigraph([["a", "b"], ["b"]]).out_degrees
    {'a': 1, 'b': 2}
    """

    cycles: Cycles = attrs.field(converter=as_cycles)

    @property
    def vertices(self) -> tuple[Vertex, ...]:
        """The vertices, in order of first appearance."""
        return tuple(dict.fromkeys(chain.from_iterable(self.cycles)))

    @property
    def cycle_lengths(self) -> tuple[int, ...]:
        """The paper's s."""
        return tuple(len(cycle) for cycle in self.cycles)

    @property
    def edges(self) -> tuple[Edge, ...]:
        """Every edge with its label, parallel ones included."""
        return tuple(
            Edge(tail, head, (i, j))
            for i, cycle in enumerate(self.cycles, 1)
            for j, (tail, head) in enumerate(pairwise((*cycle, cycle[0])), 1)
        )

    @property
    def in_degrees(self) -> dict[Vertex, int]:
        return dict(Counter(edge.head for edge in self.edges))

    @property
    def out_degrees(self) -> dict[Vertex, int]:
        return dict(Counter(edge.tail for edge in self.edges))


@attrs.frozen
class OrderedEulerianDigraph(LabelledEulerianDigraph):
    """An s-labelled Eulerian digraph that meets E1 and E2.

    >>> OrderedEulerianDigraph([[1, 2, 3], [1, 4], [5]]).cycle_lengths
    (3, 2, 1)
    >>> OrderedEulerianDigraph([[1, 2], [2, 3]])
    Traceback (most recent call last):
    dyckmatrix.definitions.errors.InvariantError: E2 fails at cycle 1, other cycle 2: ...
    """

    def __attrs_post_init__(self) -> None:
        for violation in digraph_violations(self.cycles):
            raise violation
