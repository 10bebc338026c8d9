"""Eulerian digraphs, given by their ordered cycles (sections 1 and 2 of the paper)."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from operator import index
from typing import NamedTuple

import attrs

from dyckmatrix.definitions.errors import InvariantError, MalformedError, excerpt, in_order

Vertex = int | str
Cycle = tuple[Vertex, ...]
Cycles = tuple[Cycle, ...]


def as_vertex(item: object, i: int, j: int) -> Vertex:
    if isinstance(item, str):
        return str(item)
    if hasattr(item, "__index__") and not isinstance(item, bool):
        return index(item)
    reason = f"a vertex is an integer or a string, found {excerpt(item)}"
    raise MalformedError({"cycle": i, "position": j}, reason)


def as_cycle(cycle: object, i: int) -> Cycle:
    """Copy cycle i, or say why it is no sequence of distinct vertices."""
    vertices: dict[Vertex, None] = {}
    for j, item in enumerate(in_order(cycle, "vertices", {"cycle": i}), 1):
        vertex = item if type(item) is int else as_vertex(item, i, j)
        if vertex in vertices:
            reason = f"vertex {excerpt(vertex)} occurs twice in one cycle"
            raise MalformedError({"cycle": i, "position": j}, reason)
        vertices[vertex] = None
    if not vertices:
        raise MalformedError({"cycle": i}, "a cycle needs at least one vertex")
    return tuple(vertices)


def as_cycles(digraph: object) -> Cycles:
    """Copy a non-empty sequence of cycles, or say why the input is none."""
    if isinstance(digraph, LabelledEulerianDigraph):
        return digraph.cycles
    cycles = tuple(as_cycle(cycle, i) for i, cycle in enumerate(in_order(digraph, "cycles", {}), 1))
    if not cycles:
        raise MalformedError({}, "a digraph needs at least one cycle")
    return cycles


def cycles_through(cycles: Cycles) -> dict[Vertex, list[int]]:
    """For each vertex, in order of first appearance, the numbers of the cycles that hold it."""
    through: dict[Vertex, list[int]] = {}
    for i, cycle in enumerate(cycles, 1):
        for vertex in cycle:
            through.setdefault(vertex, []).append(i)
    return through


def containment_violations(cycles: Cycles) -> Iterator[InvariantError]:
    """E1: no cycle has all its vertices in another.

    Such another cycle would pass through the rarest of them, so only those cycles are tried.
    A cycle with a vertex of its own, as each has in the bijection, is compared with none.
    """
    through = cycles_through(cycles)
    for i, cycle in enumerate(cycles, 1):
        for other in min([through[vertex] for vertex in cycle], key=len):
            if other != i and set(cycle) <= set(cycles[other - 1]):
                reason = f"every vertex of cycle {i} lies in cycle {other}"
                yield InvariantError("E1", {"cycle": i, "other_cycle": other}, reason)


def overlap_violations(cycles: Cycles) -> Iterator[InvariantError]:
    """E2: if consecutive cycles share k vertices, these are the first k of both, in one order."""
    for i, (earlier, later) in enumerate(pairwise(cycles), 1):
        k = len(set(earlier) & set(later))
        if earlier[:k] != later[:k]:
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
        return tuple(cycles_through(self.cycles))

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
