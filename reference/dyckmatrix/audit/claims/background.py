"""The claims of section 1, about paths, Stirling numbers, and the words (x^m D^m)^n."""

from collections import Counter
from itertools import permutations
from math import comb, factorial

from dyckmatrix.audit.claims.declaring import statement
from dyckmatrix.audit.claims.observing import written_cycles
from dyckmatrix.audit.claims.vocabulary import is_dyck_word, renumbered
from dyckmatrix.audit.domains import BLOCKS, EXPONENTS, NON_EMPTY_STRINGS, SHORT_BLOCKS, WORDS
from dyckmatrix.combinatorics.stirling import stirling_numbers
from dyckmatrix.definitions.coercion import Cycles
from dyckmatrix.definitions.word import DyckWord


@statement("lattice-paths", NON_EMPTY_STRINGS, "Section 1")
def lattice_paths(letters: str) -> bool:
    """With x for North and D for East, the Dyck words are the paths that end on the diagonal
    and never pass below it."""
    path = [(x := 0, y := 0)]
    for letter in letters:
        x, y = (x, y + 1) if letter == "x" else (x + 1, y)
        if y < x:
            break
        path.append((x, y))
    if x == y:
        return is_dyck_word(letters) and DyckWord(letters).lattice_path == tuple(path)
    return not is_dyck_word(letters)


def _applied_to_power(word: DyckWord, exponent: int) -> int:
    """The coefficient that results from applying the letters to x^exponent, last letter first."""
    coefficient = 1
    for letter in reversed(word.letters):
        if letter == "D":
            coefficient *= exponent
        exponent += 1 if letter == "x" else -1
    return coefficient


def _sum_applied_to_power(numbers: tuple[int, ...], exponent: int) -> int:
    """The coefficient that results from applying the sum of S_w(k) x^k D^k to x^exponent.

    x^k D^k multiplies x^m by m (m - 1) ... (m - k + 1), so Horner's rule gives the sum.
    """
    total = 0
    for k in reversed(range(min(len(numbers), exponent + 1))):
        total = numbers[k] + (exponent - k) * total
    return total


@statement("stirling-identity", WORDS, "Section 1, identity (1)")
def stirling_identity(word: DyckWord) -> bool:
    """The word acts on x^m as the sum of S_w(k) x^k D^k does, for each m up to its semilength
    plus one. (As polynomials in m, the two then agree for every m.)"""
    numbers = stirling_numbers(word)
    return all(
        _applied_to_power(word, m) == _sum_applied_to_power(numbers, m)
        for m in range(word.semilength + 2)
    )


@statement("ordinary-stirling", EXPONENTS, "Section 1")
def ordinary_stirling(n: int) -> bool:
    """(xD)^n has the Stirling numbers of the second kind, as inclusion and exclusion gives them."""
    powers = [j**n for j in range(n + 1)]
    return stirling_numbers(DyckWord("xD" * n)) == tuple(
        sum((-1) ** (k - j) * comb(k, j) * powers[j] for j in range(k + 1)) // factorial(k)
        for k in range(n + 1)
    )


@statement("blocks-digraph", BLOCKS, "Section 1", origin="implied")
def blocks_digraph(word: DyckWord) -> bool:
    """The digraph of (x^m D^m)^n is n cycles of length m with no vertex in common."""
    m, n = word.slopes[0], len(word.peaks)
    return written_cycles(word) == tuple(tuple(range(i * m + 1, i * m + m + 1)) for i in range(n))


@statement("blocks-stirling", SHORT_BLOCKS, "Section 1")
def blocks_stirling(word: DyckWord) -> bool:
    """For w = (x^m D^m)^n, S_w(k) counts the s-labelled Eulerian digraphs with n cycles of length
    m and k vertices, up to the names of the vertices."""
    m, n = word.slopes[0], len(word.peaks)
    found: set[Cycles] = {(tuple(range(1, m + 1)),)}
    for done in range(1, n):
        cycles = list(permutations(range(1, m * done + m + 1), m))
        found = {renumbered((*start, cycle)) for start in found for cycle in cycles}
    counts = Counter(len(set().union(*each)) for each in found)
    return stirling_numbers(word) == tuple(counts[k] for k in range(m * n + 1))
