"""Theorem 2.2 and Claim 1."""

from dyckmatrix.algorithms.get_dyck_word import get_dyck_word
from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.audit import printed
from dyckmatrix.audit.claims.vocabulary import column_runs, is_dyck_matrix
from dyckmatrix.audit.domains import AMENDED_MATRICES, AMENDED_WORDS, MATRICES, WORDS
from dyckmatrix.audit.registry import paper_claim
from dyckmatrix.bijection.kinds import plain
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord


@paper_claim(
    "word-round-trip",
    WORDS,
    "Theorem 2.2",
    repair="W3",
    why=lambda word: (
        f"getMatrix writes {printed.get_matrix(word.letters)}, but a Dyck matrix "
        "has a 1 in its first row."
    ),
    theorem="word_round_trip_refuted",
)
def word_round_trip(word: DyckWord) -> bool:
    """getMatrix takes each Dyck word to a Dyck matrix, which getDyckWord takes back to it."""
    rows = printed.get_matrix(word.letters)
    return is_dyck_matrix(rows) and get_dyck_word(rows) == word


@paper_claim(
    "word-round-trip.amended", AMENDED_WORDS, "Theorem 2.2", theorem="word_round_trip_amended"
)
def word_round_trip_amended(word: DyckWord) -> bool:
    """If a Dyck word is not empty (W3), then word -> matrix -> word gives it back."""
    return get_dyck_word(get_matrix(word)) == word


@paper_claim(
    "matrix-round-trip",
    MATRICES,
    "Theorem 2.2",
    repair="M3",
    why=lambda matrix: (
        f"Its word is {get_dyck_word(matrix)}, whose matrix is "
        f"{plain(get_matrix(get_dyck_word(matrix)))}. Section 5 argues only the other direction."
    ),
    theorem="matrix_round_trip_refuted",
)
def matrix_round_trip(matrix: DyckMatrix) -> bool:
    """Matrix -> word -> matrix gives each Dyck matrix back."""
    return get_matrix(get_dyck_word(matrix)) == matrix


@paper_claim(
    "matrix-round-trip.amended",
    AMENDED_MATRICES,
    "Theorem 2.2",
    theorem="matrix_round_trip_amended",
)
def matrix_round_trip_amended(matrix: DyckMatrix) -> bool:
    """If the last column holds a 1 (M3), then matrix -> word -> matrix gives the matrix back."""
    return matrix_round_trip(matrix)


def _stray_column(matrix: DyckMatrix) -> str:
    j = next(j for j, runs in enumerate(column_runs(matrix), 1) if runs != [0, 1, 0])
    column = [0, *(row[j - 1] for row in matrix.rows), 0]
    return f"Padded, column {j} reads {column}. Nothing in M1 or M2 puts a 1 in the last column."


@paper_claim(
    "column-claim",
    MATRICES,
    "Claim 1",
    repair="M3",
    why=_stray_column,
    theorem="column_claim_refuted",
)
def column_claim(matrix: DyckMatrix) -> bool:
    """With a row of 0's added above and below, each column of a Dyck matrix is some 0's, then
    some 1's, then some 0's, with none of the three runs empty."""
    return all(runs == [0, 1, 0] for runs in column_runs(matrix))


@paper_claim("column-claim.amended", AMENDED_MATRICES, "Claim 1", theorem="column_claim_amended")
def column_claim_amended(matrix: DyckMatrix) -> bool:
    """If the last column holds a 1 (M3), each padded column is 0's, then 1's, then 0's."""
    return column_claim(matrix)
