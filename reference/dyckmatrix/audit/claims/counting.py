"""Section 6, the counts that the bijection implies, and the forest. Each side stands alone."""

from collections import Counter
from itertools import pairwise
from math import comb

from dyckmatrix.algorithms.cycles import cycle_digraph
from dyckmatrix.algorithms.forest import digraph_to_word, word_to_digraph
from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.audit.claims.declaring import statement
from dyckmatrix.audit.domains import AMENDED_MATRICES, AMENDED_WORDS, COUNTS, SHORT_WORDS
from dyckmatrix.combinatorics.enumeration import amended_digraphs
from dyckmatrix.combinatorics.quotients import quotient_digraphs
from dyckmatrix.combinatorics.stirling import stirling_numbers
from dyckmatrix.definitions.word import DyckWord

_BIJECTION = "word-round-trip.amended matrix-round-trip.amended letter-count.amended"


@statement(
    "closing-question",
    SHORT_WORDS,
    "Section 6 (our reading)",
    uses="stirling-identity forest-description",
    origin="ours",
)
def closing_question(word: DyckWord) -> bool:
    """S_w(k) counts the distinct digraphs with k vertices that arise from the digraph of w by
    identifying vertices, never two of one cycle."""
    sizes = range(word.semilength + 1)
    return stirling_numbers(word) == tuple(len(set(quotient_digraphs(word, k))) for k in sizes)


def _by_rows(k: int) -> Counter[int]:
    return Counter(matrix.shape[0] for matrix in set(AMENDED_MATRICES.members(k)))


def _narayana(k: int) -> dict[int, int]:
    return {n: comb(k, n) * comb(k, n - 1) // k for n in range(1, k + 1)}


@statement("catalan-matrices", COUNTS, "Theorem 2.2", uses=_BIJECTION, origin="implied")
def catalan_matrices(k: int) -> bool:
    """Catalan(k) matrices with k columns meet M1, M2 and M3."""
    return _by_rows(k).total() == comb(2 * k, k) // (k + 1)


@statement(
    "narayana-matrices", COUNTS, "Theorem 2.2", uses=f"{_BIJECTION} row-per-peak", origin="implied"
)
def narayana_matrices(k: int) -> bool:
    """Narayana(k, n) matrices with k columns and n rows meet M1, M2 and M3."""
    return _by_rows(k) == _narayana(k)


@statement(
    "narayana-digraphs",
    COUNTS,
    "Section 2",
    uses="narayana-matrices cycle-matrix-inverts cycle-digraph-inverts",
    origin="implied",
)
def narayana_digraphs(k: int) -> bool:
    """Up to renaming, Narayana(k, n) digraphs with k vertices and n cycles meet E1, E2 and E3,
    which makes Catalan(k) in all."""
    return Counter(len(digraph.cycles) for digraph in set(amended_digraphs(k))) == _narayana(k)


@statement("forest-description", AMENDED_WORDS, "", uses="rule-r1 rule-r2", origin="ours")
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


@statement("short-way", AMENDED_WORDS, "", uses="forest-description", origin="ours")
def short_way(word: DyckWord) -> bool:
    """The stack takes a word to the digraph of its matrix, and that digraph back to the word."""
    digraph = cycle_digraph(get_matrix(word))
    return word_to_digraph(word) == digraph and digraph_to_word(digraph) == word
