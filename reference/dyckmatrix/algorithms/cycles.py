"""Between a matrix and its digraph (section 2 of the paper): row i lists cycle i's vertices."""

from collections.abc import Iterable

from dyckmatrix.definitions.amendments import require_amendments
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph
from dyckmatrix.definitions.lookups import ones
from dyckmatrix.definitions.matrix import DyckMatrix


def cycle_digraph(matrix: DyckMatrix | Iterable[object]) -> OrderedEulerianDigraph:
    """The digraph on the vertices 1 to k. A column of 0's would be lost, and raises M3.

    >>> cycle_digraph(DyckMatrix([[1, 1, 0], [1, 0, 1]])).cycles
    ((1, 2), (1, 3))
    """
    matrix = matrix if isinstance(matrix, DyckMatrix) else DyckMatrix(matrix)
    require_amendments(matrix)
    return OrderedEulerianDigraph(ones(row) for row in matrix.rows)


def cycle_matrix(digraph: OrderedEulerianDigraph | Iterable[object]) -> DyckMatrix:
    """The matrix with a column for each vertex, in order of first appearance. Raises E3.

    >>> cycle_matrix(OrderedEulerianDigraph([["b", "c"], ["b", "a"]])).rows
    ((1, 1, 0), (1, 0, 1))
    """
    if not isinstance(digraph, OrderedEulerianDigraph):
        digraph = OrderedEulerianDigraph(digraph)
    require_amendments(digraph)
    vertices = digraph.vertices
    return DyckMatrix(
        [1 if vertex in cycle else 0 for vertex in vertices] for cycle in map(set, digraph.cycles)
    )
