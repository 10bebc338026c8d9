"""The claims of Theorem 2.2, in the sense of its proof: the two algorithms are inverse."""

from dyckmatrix.algorithms.get_dyck_word import get_dyck_word
from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.audit import printed
from dyckmatrix.audit.claims import errata
from dyckmatrix.audit.claims.declaring import statement
from dyckmatrix.audit.claims.vocabulary import is_dyck_matrix
from dyckmatrix.audit.domains import AMENDED_MATRICES, AMENDED_WORDS, COUNTS, MATRICES, WORDS
from dyckmatrix.bijection.kinds import plain
from dyckmatrix.definitions.amendments import broken_amendments
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord

_PLACE = "Theorem 2.2"


@statement(
    "word-round-trip",
    WORDS,
    _PLACE,
    uses="single-peak yields-dyck-matrix before-last-row last-scan final-descent-is-forced",
    central=True,
    cause=errata.W3,
    why=lambda word: (
        'The loop tests at its end, so with "while" in line 2 it runs once, and getMatrix writes '
        f"{printed.get_matrix(word.letters, unchecked=True)}, which is the matrix of another "
        "word. A loop that tested first would write a row with no entry."
    ),
)
def word_round_trip(word: DyckWord) -> bool:
    """getMatrix takes each Dyck word to a Dyck matrix, which getDyckWord takes back to it."""
    rows = printed.get_matrix(word.letters, unchecked=True)
    return is_dyck_matrix(rows) and get_dyck_word(rows) == word


@statement(
    "word-round-trip.amended",
    AMENDED_WORDS,
    _PLACE,
    uses="yields-dyck-matrix before-last-row last-scan final-descent-is-forced",
    central=True,
)
def word_round_trip_amended(word: DyckWord) -> bool:
    """If a Dyck word is not empty (W3), then getMatrix takes it to a Dyck matrix, which getDyckWord
    takes back to it."""
    return get_dyck_word(get_matrix(word)) == word


@statement(
    "matrix-round-trip",
    MATRICES,
    _PLACE,
    uses="yields-dyck-word yields-dyck-matrix word-round-trip.amended",
    central=True,
    cause=errata.M3,
    why=lambda matrix: (
        f"Its word is {get_dyck_word(matrix)}, whose matrix is "
        f"{plain(get_matrix(get_dyck_word(matrix)))}. Section 5 argues only the other direction."
    ),
)
def matrix_round_trip(matrix: DyckMatrix) -> bool:
    """Matrix -> word -> matrix gives each Dyck matrix back."""
    return get_matrix(get_dyck_word(matrix)) == matrix


@statement(
    "matrix-round-trip.amended",
    AMENDED_MATRICES,
    _PLACE,
    uses="every-matrix-is-reached word-round-trip.amended",
    central=True,
)
def matrix_round_trip_amended(matrix: DyckMatrix) -> bool:
    """If the last column of a Dyck matrix holds a 1 (M3), then getDyckWord takes it to a word,
    which getMatrix takes back to it."""
    return matrix_round_trip(matrix)


@statement(
    "bijection",
    COUNTS,
    _PLACE,
    uses="yields-dyck-matrix yields-dyck-word word-round-trip.amended matrix-round-trip.amended",
    origin="ours",
)
def bijection(size: int) -> bool:
    """getMatrix and getDyckWord are inverse bijections between the non-empty Dyck words and the
    Dyck matrices with M3."""
    # Each algorithm validates what it returns, so only the amendments are left to test here.
    for word in AMENDED_WORDS.members(size):
        matrix = get_matrix(word)
        if broken_amendments(matrix) or get_dyck_word(matrix) != word:
            return False
    for matrix in AMENDED_MATRICES.members(size):
        word = get_dyck_word(matrix)
        if broken_amendments(word) or get_matrix(word) != matrix:
            return False
    return True
