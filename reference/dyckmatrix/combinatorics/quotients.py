"""List the digraphs that the Stirling numbers of a word count.

That they count these appears to be a theorem of Engbers, Galvin and Hilyard on colourings, carried
over to digraphs as Codara, D'Antona and Hell do.
"""

from collections.abc import Iterable, Iterator

from dyckmatrix.algorithms.forest import word_to_digraph
from dyckmatrix.definitions.coercion import Vertex
from dyckmatrix.definitions.digraph import LabelledEulerianDigraph, OrderedEulerianDigraph
from dyckmatrix.definitions.word import DyckWord


def quotient_digraphs(
    word: DyckWord | Iterable[object], vertices: int
) -> Iterator[LabelledEulerianDigraph]:
    """Yield each way to merge the vertices of the word's digraph until so many are left.

    No two vertices of one cycle are merged. There are S_w(vertices) such quotients, and their
    vertices are numbered by first appearance.

    >>> [quotient.cycles for quotient in quotient_digraphs(DyckWord("xxDDxD"), 2)]
    [((1, 2), (1,)), ((1, 2), (2,))]
    """
    return _quotients(word_to_digraph(word), vertices)


def _quotients(digraph: OrderedEulerianDigraph, wanted: int) -> Iterator[LabelledEulerianDigraph]:
    """Choose an image for each vertex in turn, by backtracking. No choice leads to a dead end."""
    vertices = digraph.vertices
    if not max(digraph.cycle_lengths) <= wanted <= len(vertices):
        return
    # By E2 and E3, the same vertices come before a given one in every cycle through it.
    cycle_of = {vertex: cycle for cycle in digraph.cycles for vertex in cycle}
    image: dict[Vertex, int] = {}

    def choices(done: int, used: int) -> Iterator[int]:
        """Give the next vertex each possible image, and yield how many images are then in use."""
        vertex = vertices[done]
        taken = {image[earlier] for earlier in cycle_of[vertex][: cycle_of[vertex].index(vertex)]}
        must_be_new = len(vertices) - done == wanted - used
        for choice in range(used + 1 if must_be_new else 1, min(used + 1, wanted) + 1):
            if choice not in taken:
                image[vertex] = choice
                yield max(used, choice)

    pending = [choices(0, 0)]
    while pending:
        if (used := next(pending[-1], None)) is None:
            pending.pop()
        elif len(pending) < len(vertices):
            pending.append(choices(len(pending), used))
        else:
            yield LabelledEulerianDigraph([image[v] for v in cycle] for cycle in digraph.cycles)
