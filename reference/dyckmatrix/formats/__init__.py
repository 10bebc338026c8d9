"""Reading and writing text, and drawing pictures. Only `to_networkx` is public."""

from typing import TYPE_CHECKING

from dyckmatrix.definitions.coercion import Vertex
from dyckmatrix.definitions.digraph import LabelledEulerianDigraph

if TYPE_CHECKING:
    import networkx

__all__ = ["to_networkx"]


def to_networkx(digraph: LabelledEulerianDigraph) -> "networkx.MultiDiGraph[Vertex]":
    """The digraph for NetworkX, which must be installed. The key of the edge e(i,j) is (i, j)."""
    import networkx

    graph: networkx.MultiDiGraph[Vertex] = networkx.MultiDiGraph()
    for tail, head, (i, j) in digraph.edges:
        graph.add_edge(tail, head, key=(i, j), cycle=i, position=j, label=f"e({i},{j})")
    return graph
