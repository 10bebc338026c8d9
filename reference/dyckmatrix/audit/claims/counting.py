"""The claims about counts: the closing question of section 6, and what the bijection implies.

The two sides of each count are found independently. The forest description is here too.
"""

from collections import Counter
from itertools import pairwise
from math import comb

from dyckmatrix.algorithms.cycles import cycle_digraph
from dyckmatrix.algorithms.forest import digraph_to_word, word_to_digraph
from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.audit.claims.declaring import statement
from dyckmatrix.audit.claims.observing import written_cycles
from dyckmatrix.audit.claims.vocabulary import NumberedCycles, renumbered
from dyckmatrix.audit.domains import AMENDED_MATRICES, AMENDED_WORDS, COUNTS, SHORT_WORDS
from dyckmatrix.combinatorics.enumeration import amended_digraphs
from dyckmatrix.combinatorics.quotients import quotient_digraphs
from dyckmatrix.combinatorics.stirling import stirling_numbers
from dyckmatrix.definitions.amendments import broken_amendments
from dyckmatrix.definitions.coercion import Cycles
from dyckmatrix.definitions.word import DyckWord


def _quotients_by_definition(cycles: NumberedCycles) -> set[Cycles]:
    """Every way to identify the vertices 1, 2, ... of the cycles, never two of one cycle."""
    colourings: list[tuple[int, ...]] = [()]
    for vertex in range(1, max(map(max, cycles)) + 1):
        apart = {other for cycle in cycles if vertex in cycle for other in cycle if other < vertex}
        colourings = [
            (*colours, colour)
            for colours in colourings
            for colour in range(1, max(colours, default=0) + 2)
            if all(colours[other - 1] != colour for other in apart)
        ]
    return {
        tuple(tuple(colours[vertex - 1] for vertex in cycle) for cycle in cycles)
        for colours in colourings
    }


@statement("closing-question", SHORT_WORDS, "Section 6 (our reading)", origin="ours")
def closing_question(word: DyckWord) -> bool:
    """S_w(k) counts the distinct digraphs with k vertices that arise from the digraph of w by
    identifying vertices, never two of one cycle. (This appears to be a theorem of Engbers, Galvin
    and Hilyard on colourings, carried over to digraphs as Codara, D'Antona and Hell do.)"""
    quotients = _quotients_by_definition(written_cycles(word))
    sizes = range(word.semilength + 1)
    wanted = [sorted(each for each in quotients if max(map(max, each)) == k) for k in sizes]
    listed = [sorted(each.cycles for each in quotient_digraphs(word, k)) for k in sizes]
    return listed == wanted and stirling_numbers(word) == tuple(map(len, wanted))


def _by_rows(k: int) -> Counter[int]:
    """For each n, how many matrices with n rows and k columns meet M1 to M3."""
    shapes = [matrix.shape for matrix in set(AMENDED_MATRICES.members(k))]
    return Counter(rows for rows, columns in shapes if columns == k)


def _narayana(k: int) -> dict[int, int]:
    return {n: comb(k, n) * comb(k, n - 1) // k for n in range(1, k + 1)}


@statement("catalan-matrices", COUNTS, "Theorem 2.2", origin="implied")
def catalan_matrices(k: int) -> bool:
    """Catalan(k) matrices with k columns meet M1, M2 and M3."""
    return _by_rows(k).total() == comb(2 * k, k) // (k + 1)


@statement("narayana-matrices", COUNTS, "Theorem 2.2", origin="implied")
def narayana_matrices(k: int) -> bool:
    """Narayana(k, n) matrices with k columns and n rows meet M1, M2 and M3."""
    return _by_rows(k) == _narayana(k)


@statement("narayana-digraphs", COUNTS, "Section 2", origin="implied")
def narayana_digraphs(k: int) -> bool:
    """Up to renaming, Narayana(k, n) digraphs with k vertices and n cycles meet E1, E2 and E3,
    which makes Catalan(k) in all."""
    digraphs = list(amended_digraphs(k))
    if any(len(each.vertices) != k or broken_amendments(each) for each in digraphs):
        return False
    return Counter(map(len, {renumbered(each.cycles) for each in digraphs})) == _narayana(k)


@statement("forest-description", AMENDED_WORDS, "", origin="ours")
def forest_description(word: DyckWord) -> bool:
    """Entry (i, j) is 1 exactly when the j-th x is still unmatched at the i-th peak."""
    unmatched: list[int] = []
    rows, seen = [], 0
    for letter, following in pairwise(word.letters):
        if letter == "D":
            unmatched.pop()
            continue
        unmatched.append(seen := seen + 1)
        if following == "D":
            columns = set(unmatched)
            rows.append(tuple(1 if j in columns else 0 for j in range(1, word.semilength + 1)))
    return tuple(rows) == get_matrix(word).rows


@statement("short-way", AMENDED_WORDS, "", origin="ours")
def short_way(word: DyckWord) -> bool:
    """The stack takes a word to the digraph of its matrix, and that digraph back to the word."""
    digraph = cycle_digraph(get_matrix(word))
    return word_to_digraph(word) == digraph and digraph_to_word(digraph) == word
