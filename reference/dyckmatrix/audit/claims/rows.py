"""The claims of the first part of section 5: the rows that getMatrix writes form a Dyck matrix."""

from itertools import pairwise

from dyckmatrix.audit.claims import errata, premises
from dyckmatrix.audit.claims.declaring import inference, statement
from dyckmatrix.audit.claims.observing import written_cycles, written_rows
from dyckmatrix.audit.claims.vocabulary import (
    cycles_of,
    is_dyck_matrix,
    letters_from_overlaps,
    objection,
)
from dyckmatrix.audit.domains import AMENDED_WORDS, BINARY_MATRICES
from dyckmatrix.definitions.amendments import broken_amendments
from dyckmatrix.definitions.coercion import Rows
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord

ABC = "first-row kept-ones adjacent-ones final-zeros"
"""The claims that assert M1, (A), (B) and (C)."""
_meets_m2 = premises.meeting(*premises.CLAUSES)


def _new_ones(word: DyckWord) -> list[tuple[int, list[int]]]:
    """For each later row, the index b of the row above, and the columns of its new 1's."""
    pairs = pairwise(written_cycles(word))
    return [(upper[-1], sorted(set(lower).difference(upper))) for upper, lower in pairs]


@statement("first-row", AMENDED_WORDS, "Section 5", uses="rule-r2")
def first_row(word: DyckWord) -> bool:
    """Row 1 has as many 1's as the first slope has x's, and meets M1 once it is filled with 0's."""
    rows = written_rows(word)
    return premises.m1(rows) and cycles_of(rows[:1]) == (tuple(range(1, word.slopes[0] + 1)),)


@statement("kept-ones", AMENDED_WORDS, "Section 5, (A)", uses="rule-r1 rule-r2")
def kept_ones(word: DyckWord) -> bool:
    """(A): of the 1's in a row, those with a 1 below them are the first h, for some h, and they are
    not all of them."""
    return premises.property_a(written_rows(word))


@statement(
    "new-ones-count",
    AMENDED_WORDS,
    "Section 5, (B)",
    uses="rule-r2",
    cause=errata.NEW_ONES,
    why=lambda word: f"Its later rows have u = {[len(new) for _, new in _new_ones(word)]}.",
)
def new_ones_count(word: DyckWord) -> bool:
    """Each row after the first has u > 1 new 1's."""
    return all(len(new) > 1 for _, new in _new_ones(word))


@statement("new-ones-count.amended", AMENDED_WORDS, "Section 5, (B)", uses="rule-r1 rule-r2")
def new_ones_count_amended(word: DyckWord) -> bool:
    """Each row after the first has u >= 1 new 1's, which fill the columns b + 1 to b + u."""
    return all(new and new == list(range(b + 1, b + len(new) + 1)) for b, new in _new_ones(word))


@statement("adjacent-ones", AMENDED_WORDS, "Section 5, (B)", uses="rule-r1 rule-r2")
def adjacent_ones(word: DyckWord) -> bool:
    """(B), with its misprint repaired: in each row after the first, a run of u >= 1 1's starts at
    column b + 1, just after the last 1 of the row above."""
    return premises.property_b(written_rows(word))


@statement("final-zeros", AMENDED_WORDS, "Section 5, (C)", uses="rule-r1 rule-r2")
def final_zeros(word: DyckWord) -> bool:
    """(C): after the run of (B), a row holds only 0's, which may be none."""
    return premises.property_c(written_rows(word))


@statement("zeros-elsewhere", AMENDED_WORDS, "Section 5", uses="rule-r1", origin="implied")
def zeros_elsewhere(word: DyckWord) -> bool:
    """Up to column b, a row holds a 0 below each 0 of the row above."""
    return premises.zeros_elsewhere(written_rows(word))


@inference(
    "abc-imply-m2",
    BINARY_MATRICES,
    "Section 5",
    given=ABC,
    cause=errata.ABC,
    why=lambda rows: f"It meets M1, (A), (B) and (C), but {objection(DyckMatrix, rows)}.",
)
def abc_imply_m2(rows: Rows) -> bool:
    """If row 1 meets M1, and each later row meets (A), (B) with u >= 1, and (C), then M2 holds
    with its four clauses."""
    return _meets_m2(rows)


@inference("abc-imply-m2.amended", BINARY_MATRICES, "Section 5", given=f"{ABC} zeros-elsewhere")
def abc_imply_m2_amended(rows: Rows) -> bool:
    """If a matrix meets M1, and each later row meets (A), (B) with u >= 1, and (C), and holds a 0
    below each 0 up to column b, then M2 holds with its four clauses."""
    return _meets_m2(rows)


@statement(
    "yields-dyck-matrix",
    AMENDED_WORDS,
    "Section 5",
    uses=f"rule-r2 rows-of-one-length {ABC} zeros-elsewhere abc-imply-m2.amended",
)
def yields_dyck_matrix(word: DyckWord) -> bool:
    """The rows that getMatrix writes for a non-empty Dyck word form a Dyck matrix (which, we add,
    meets M3)."""
    rows = written_rows(word)
    return is_dyck_matrix(rows) and not broken_amendments(DyckMatrix(rows))


@statement("get-matrix-injective", AMENDED_WORDS, "Section 5")
def get_matrix_injective(word: DyckWord) -> bool:
    """Distinct non-empty words have distinct matrices."""
    # We check that the sizes and overlaps of the rows give the word back. That reaches larger
    # words than a search over pairs could.
    return letters_from_overlaps(written_cycles(word)) == word.letters
