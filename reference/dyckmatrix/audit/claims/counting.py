"""Stirling numbers, and the counts that the bijection implies. Each side is computed on its own."""

from collections import Counter
from math import comb, factorial, perm

from dyckmatrix.audit.domains import AMENDED_MATRICES, EXPONENTS, SHORT_WORDS, SIZES, WORDS
from dyckmatrix.audit.registry import paper_claim
from dyckmatrix.combinatorics.enumeration import amended_digraphs
from dyckmatrix.combinatorics.quotients import quotient_digraphs
from dyckmatrix.combinatorics.stirling import stirling_numbers
from dyckmatrix.definitions.word import DyckWord


def _applied_to_power(word: DyckWord, exponent: int) -> int:
    """The coefficient that results from applying the letters to x^exponent, last letter first."""
    coefficient = 1
    for letter in reversed(word.letters):
        if letter == "D":
            coefficient *= exponent
        exponent += 1 if letter == "x" else -1
    return coefficient


@paper_claim("stirling-identity", WORDS, "Section 1, identity (1)")
def stirling_identity(word: DyckWord) -> bool:
    """The word acts on x^m as the sum of S_w(k) x^k D^k does, for each m up to its semilength
    plus one. (As polynomials in m, the two then agree for every m.)"""
    numbers = stirling_numbers(word)
    return all(
        _applied_to_power(word, m) == sum(s * perm(m, k) for k, s in enumerate(numbers))
        for m in range(word.semilength + 2)
    )


@paper_claim("ordinary-stirling", EXPONENTS, "Section 1")
def ordinary_stirling(n: int) -> bool:
    """(xD)^n has the Stirling numbers of the second kind, as inclusion and exclusion gives them."""
    return stirling_numbers(DyckWord("xD" * n)) == tuple(
        sum((-1) ** (k - j) * comb(k, j) * j**n for j in range(k + 1)) // factorial(k)
        for k in range(n + 1)
    )


@paper_claim("closing-question", SHORT_WORDS, "Section 6 (our reading)")
def closing_question(word: DyckWord) -> bool:
    """S_w(k) counts the distinct digraphs with k vertices that arise from the digraph of w by
    identifying vertices, never two of one cycle."""
    sizes = range(word.semilength + 1)
    return stirling_numbers(word) == tuple(len(set(quotient_digraphs(word, k))) for k in sizes)


def _narayana(k: int) -> dict[int, int]:
    return {n: comb(k, n) * comb(k, n - 1) // k for n in range(1, k + 1)}


@paper_claim("catalan-matrices", SIZES, "Theorem 2.2 (implied)")
def catalan_matrices(k: int) -> bool:
    """Catalan(k) matrices with k columns meet M1, M2 and M3."""
    return len(set(AMENDED_MATRICES.members(k))) == comb(2 * k, k) // (k + 1)


@paper_claim("narayana-matrices", SIZES, "Theorem 2.2 (implied)")
def narayana_matrices(k: int) -> bool:
    """Narayana(k, n) matrices with k columns and n rows meet M1, M2 and M3."""
    return Counter(matrix.shape[0] for matrix in set(AMENDED_MATRICES.members(k))) == _narayana(k)


@paper_claim("narayana-digraphs", SIZES, "Section 2 (implied)")
def narayana_digraphs(k: int) -> bool:
    """Up to renaming, Narayana(k, n) digraphs with k vertices and n cycles meet E1, E2 and E3,
    which makes Catalan(k) in all."""
    return Counter(len(digraph.cycles) for digraph in set(amended_digraphs(k))) == _narayana(k)
