"""The public functions of `dyckmatrix.formats`.

Each imports what it needs when it is called, so that the commands start quickly.
"""

import os
import sys
import warnings
from types import FrameType
from typing import TYPE_CHECKING, Literal, overload

from dyckmatrix.bijection.kinds import KINDS, Kind, kind_of
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.amendments import Value
from dyckmatrix.definitions.coercion import Vertex
from dyckmatrix.definitions.digraph import LabelledEulerianDigraph
from dyckmatrix.definitions.errors import Advice, excerpt, joined

if TYPE_CHECKING:
    import networkx
    from matplotlib.figure import Figure

Readable = str | bytes | os.PathLike[str]


@overload
def read(
    source: Readable, kind: Kind | None = ..., *, many: Literal[False] = ..., max_letters: int = ...
) -> Value: ...
@overload
def read(
    source: Readable, kind: Kind | None = ..., *, many: Literal[True], max_letters: int = ...
) -> list[Value]: ...
def read(
    source: Readable, kind: Kind | None = None, *, many: bool = False, max_letters: int = 1_000_000
) -> Value | list[Value]:
    """Read and validate the value in a text, in bytes or in the file at a Path.

    With `many`, the source holds a list of values. `kind` is "word", "matrix" or "digraph", and is
    guessed if it is not given. A UserWarning tells of a doubtful guess and of anything that was
    left out. Any refusal is a ValueError.

    >>> read("(x^2 D^2)^2")
    DyckWord(letters='xxDDxxDD')
    >>> [str(word) for word in read("10, 1010, 1100", many=True)]
    ['xD', 'xDxD', 'xxDD']
    """
    if kind not in (None, *KINDS):
        raise ValueError(f"a kind is 'word', 'matrix' or 'digraph', not {excerpt(kind)}")
    values = _read_values(source, kind, many, max_letters, caller=sys._getframe(1))
    return values if many else values[0]


def _read_values(
    source: Readable, kind: Kind | None, many: bool, max_letters: int, caller: FrameType
) -> list[Value]:
    from pathlib import Path

    from dyckmatrix.formats.reader import Reader, validated
    from dyckmatrix.formats.reading.decoding import decode

    def warn(text: str, *advice: Advice) -> None:
        # warnings.warn would say nothing when a notebook's cell is run for a second time.
        message = joined(text, *(each.in_python for each in advice))
        warnings.warn_explicit(message, UserWarning, caller.f_code.co_filename, caller.f_lineno)

    if isinstance(source, os.PathLike):
        source = Path(source).read_bytes()
    text = decode(source, None, warn) if isinstance(source, bytes) else source
    if not isinstance(text, str):
        raise TypeError(f"expected a text, bytes or a Path, found {excerpt(source)}")
    # Only a power can make a value larger than its text, so cells and edges need no limit.
    reader = Reader(kind, Limits(cells=sys.maxsize, letters=max_letters, edges=sys.maxsize), warn)
    if many:
        return [reader.read_item(item, validated) for item in reader.split_list(text)]
    return [reader.read(text, validated)]


def write(value: Value | LabelledEulerianDigraph, format: str = "text") -> str:
    """Write the value in a format that `convert` has for its kind, with no final line break.

    >>> write(read("xxDxDD"), "parens")
    '(()())'
    """
    from dyckmatrix.formats.writing import writer

    return writer(kind_of(value), format)(value)


def figure(value: Value | str, *, max_semilength: int = 60) -> "Figure":
    """Draw the lattice path, the matrix and the digraph side by side. This needs matplotlib.

    A string is first read. The figure shows in a notebook, and `savefig` puts it in a file.
    """
    from dyckmatrix.views.pictures import figure_of

    if isinstance(value, str):
        (value,) = _read_values(value, None, False, Limits().letters, caller=sys._getframe(1))
    return figure_of(value, max_semilength)


def to_networkx(digraph: LabelledEulerianDigraph) -> "networkx.MultiDiGraph[Vertex]":
    """Convert the digraph for NetworkX, which must be installed. Edge e(i,j) has the key (i, j)."""
    if not hasattr(digraph, "edges"):
        raise TypeError(
            f"expected a digraph, found a {type(digraph).__name__}; get one from a word with "
            "word_to_digraph, or from a matrix with cycle_digraph"
        )
    import networkx

    graph: networkx.MultiDiGraph[Vertex] = networkx.MultiDiGraph()
    for tail, head, (i, j) in digraph.edges:
        graph.add_edge(tail, head, key=(i, j), cycle=i, position=j, label=f"e({i},{j})")
    return graph
