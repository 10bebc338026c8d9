"""Read, write and draw words, matrices and digraphs, as the commands do.

Each function loads what it needs when it is called, so that the commands start quickly.
"""

import os
from typing import TYPE_CHECKING, Literal, overload

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.definitions.amendments import Value
from dyckmatrix.definitions.coercion import Vertex
from dyckmatrix.definitions.digraph import LabelledEulerianDigraph

if TYPE_CHECKING:
    import networkx
    from matplotlib.figure import Figure

__all__ = ["figure", "read", "to_networkx", "write"]

Source = str | bytes | os.PathLike[str]


@overload
def read(
    source: Source, kind: Kind | None = ..., *, many: Literal[False] = ..., max_letters: int = ...
) -> Value: ...
@overload
def read(
    source: Source, kind: Kind | None = ..., *, many: Literal[True], max_letters: int = ...
) -> list[Value]: ...
def read(
    source: Source, kind: Kind | None = None, *, many: bool = False, max_letters: int = 1_000_000
) -> Value | list[Value]:
    """The validated value in a text, in bytes or in the file at a Path; with `many`, a list.

    `kind` is "word", "matrix" or "digraph", where the text is ambiguous. Whatever is left out or
    assumed is told in a warning, and any refusal is a ValueError.

    >>> read("(x^2 D^2)^2")
    DyckWord(letters='xxDDxxDD')
    >>> [str(word) for word in read("10, 1010, 1100", many=True)]
    ['xD', 'xDxD', 'xxDD']
    """
    from dyckmatrix.formats.calling import read_source

    values = read_source(source, kind, many, max_letters)
    return values if many else values[0]


def write(value: Value | LabelledEulerianDigraph, format: str = "text") -> str:
    """The value in one of the formats that `convert` has for its kind, with no final line break.

    >>> write(read("xxDxDD"), "parens")
    '(()())'
    """
    from dyckmatrix.bijection.kinds import kind_of
    from dyckmatrix.formats.writing import writer

    return writer(kind_of(value), format)(value)


def figure(value: Value | str, *, max_semilength: int = 60) -> "Figure":
    """The lattice path, the matrix and the digraph side by side. This needs matplotlib.

    A string is first read. The figure shows in a notebook, and `savefig` puts it in a file.
    """
    from dyckmatrix.formats.calling import in_python_terms
    from dyckmatrix.views.pictures import figure_of

    with in_python_terms():
        return figure_of(read(value) if isinstance(value, str) else value, max_semilength)


def to_networkx(digraph: LabelledEulerianDigraph) -> "networkx.MultiDiGraph[Vertex]":
    """The digraph for NetworkX, which must be installed. The key of the edge e(i,j) is (i, j)."""
    import networkx

    graph: networkx.MultiDiGraph[Vertex] = networkx.MultiDiGraph()
    for tail, head, (i, j) in digraph.edges:
        graph.add_edge(tail, head, key=(i, j), cycle=i, position=j, label=f"e({i},{j})")
    return graph
