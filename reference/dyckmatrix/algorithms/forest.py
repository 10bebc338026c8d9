"""Between a word and its digraph with no matrix, by the forest description.

An x pushes a new vertex on a stack, and a D pops one. The cycles are the stacks at the peaks. This
way is not the paper's: the claim `short-way` holds it equal to the way through the matrix.
"""

from collections.abc import Iterable

from dyckmatrix.definitions.amendments import require_amendments
from dyckmatrix.definitions.coercion import Cycle
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph
from dyckmatrix.definitions.word import DyckWord


def word_to_digraph(word: DyckWord | Iterable[object]) -> OrderedEulerianDigraph:
    """The digraph on the vertices 1 to k, in time linear in its edges. Raises W3.

    >>> word_to_digraph("xxxDDxDDxD").cycles
    ((1, 2, 3), (1, 4), (5,))
    """
    require_amendments(word := word if isinstance(word, DyckWord) else DyckWord(word))
    cycles, stack, vertex = [], [], 0
    for letter in word.letters:
        if letter == "x":
            stack.append(vertex := vertex + 1)
            continue
        if stack[-1] == vertex:  # A peak: the latest x is still unmatched.
            cycles.append(tuple(stack))
        stack.pop()
    return OrderedEulerianDigraph(cycles)


def digraph_to_word(digraph: OrderedEulerianDigraph | Iterable[object]) -> DyckWord:
    """From each cycle to the next, pop what they do not share and push the rest. Raises E3.

    >>> str(digraph_to_word([["b", "c"], ["b", "a"]]))
    'xxDxDD'
    """
    if not isinstance(digraph, OrderedEulerianDigraph):
        digraph = OrderedEulerianDigraph(digraph)
    require_amendments(digraph)
    runs = []
    stack: Cycle = ()
    for cycle in (*digraph.cycles, ()):
        shared = len(set(stack).intersection(cycle))
        runs.append("D" * (len(stack) - shared) + "x" * (len(cycle) - shared))
        stack = cycle
    return DyckWord("".join(runs))
