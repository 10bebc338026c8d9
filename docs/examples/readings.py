"""Three readings of the paper's closing question that fail.

    dyckmatrix audit --claims docs/examples/readings.py --engine exhaustive

Each says that S_w(k) counts certain digraphs with k vertices, made from that of w by identifying
vertices. The reading that holds is the claim `closing-question`.
"""

from itertools import permutations

from dyckmatrix import (
    InvariantError,
    LabelledEulerianDigraph,
    OrderedEulerianDigraph,
    cycle_digraph,
    get_matrix,
    quotient_digraphs,
    stirling_numbers,
)
from dyckmatrix.audit import WORDS, assume, claim

LARGEST = 6  # Longer words have too many quotients to list.


def numberings(length):
    """Each partition of so many vertices, as the numbers of their blocks by first appearance."""
    found = [()]
    for _ in range(length):
        found = [(*start, n) for start in found for n in range(1, max(start, default=0) + 2)]
    return found


def count_with_adjacent_apart(word, k):
    edges = [edge for edge in cycle_digraph(get_matrix(word)).edges if edge.tail != edge.head]
    return sum(
        max(block) == k and all(block[edge.tail - 1] != block[edge.head - 1] for edge in edges)
        for block in numberings(word.semilength)
    )


def count_unordered(word, k):
    def renumbered(cycles):
        order = LabelledEulerianDigraph(cycles).vertices
        return tuple(tuple(order.index(vertex) for vertex in cycle) for cycle in cycles)

    quotients = quotient_digraphs(word, k)
    return len({min(map(renumbered, permutations(each.cycles))) for each in quotients})


def count_inside_e1_and_e2(word, k):
    def inside(quotient):
        try:
            OrderedEulerianDigraph(quotient.cycles)
        except InvariantError:
            return False
        return True

    return sum(map(inside, quotient_digraphs(word, k)))


def agrees(count, word):
    assume(1 <= word.semilength <= LARGEST)
    return stirling_numbers(word) == tuple(count(word, k) for k in range(word.semilength + 1))


@claim("only-adjacent-kept-apart", over=WORDS)
def only_adjacent_kept_apart(word):
    """For semilength 1 to 6, S_w counts the ways to identify vertices that no edge joins."""
    return agrees(count_with_adjacent_apart, word)


@claim("cycles-unordered", over=WORDS)
def cycles_unordered(word):
    """For semilength 1 to 6, S_w counts the quotients up to the order of their cycles."""
    return agrees(count_unordered, word)


@claim("inside-e1-and-e2", over=WORDS)
def inside_e1_and_e2(word):
    """For semilength 1 to 6, S_w counts the quotients that meet E1 and E2."""
    return agrees(count_inside_e1_and_e2, word)
