"""Sections 3 and 4: the listings as printed, one slip at a time."""

from collections.abc import Callable

from dyckmatrix.algorithms.get_dyck_word import get_dyck_word
from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.audit import printed
from dyckmatrix.audit.claims.vocabulary import is_dyck_matrix, is_dyck_word, objection
from dyckmatrix.audit.domains import AMENDED_WORDS, MATRICES, STRINGS
from dyckmatrix.audit.registry import paper_claim
from dyckmatrix.bijection.kinds import plain
from dyckmatrix.bijection.streams import stream_rows
from dyckmatrix.definitions.errors import InvariantError
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord


def _raises(error: type[Exception], action: Callable[[], object]) -> bool:
    try:
        action()
    except error:
        return True
    return False


@paper_claim(
    "loop-condition",
    AMENDED_WORDS,
    "getMatrix, line 2",
    repair="negate it",
    why=lambda word: (
        "The condition already holds after one letter, so the loop ends and writes "
        f"{printed.get_matrix(word.letters, until=True, unchecked=True)}."
    ),
)
def loop_condition(word: DyckWord) -> bool:
    """Repeating until "letters remain and X >= D" yields a matrix from which the word returns."""
    rows = printed.get_matrix(word.letters, until=True, unchecked=True)
    return printed.get_dyck_word(rows) == word.letters


@paper_claim("loop-condition.amended", AMENDED_WORDS, "getMatrix, line 2")
def loop_condition_amended(word: DyckWord) -> bool:
    """Repeating while "letters remain and X >= D" yields a matrix from which the word returns."""
    return printed.get_dyck_word(printed.get_matrix(word.letters, unchecked=True)) == word.letters


@paper_claim(
    "prec-assignment",
    AMENDED_WORDS,
    "getMatrix, line 9",
    repair="set prev",
    why=lambda word: (
        "prev stays D after a valley, so each further x opens a row. The result is "
        f"{printed.get_matrix(word.letters, prec=True)}, where "
        f"{objection(DyckMatrix, printed.get_matrix(word.letters, prec=True))}."
    ),
)
def prec_assignment(word: DyckWord) -> bool:
    """With line 9 setting prec, and the other slips repaired, getMatrix yields a Dyck matrix."""
    return is_dyck_matrix(printed.get_matrix(word.letters, prec=True))


@paper_claim("prec-assignment.amended", AMENDED_WORDS, "getMatrix, line 9")
def prec_assignment_amended(word: DyckWord) -> bool:
    """With line 9 setting prev, getMatrix yields a Dyck matrix, the one that get_matrix does."""
    rows = printed.get_matrix(word.letters)
    return is_dyck_matrix(rows) and rows == plain(get_matrix(word))


@paper_claim("round-trip-hides-prec", AMENDED_WORDS, "getMatrix, line 9 (a remark of ours)")
def round_trip_hides_prec(word: DyckWord) -> bool:
    """Even with line 9 setting prec, each word returns from its matrix."""
    return printed.get_dyck_word(printed.get_matrix(word.letters, prec=True)) == word.letters


@paper_claim(
    "rejects-non-dyck",
    STRINGS,
    "Section 3",
    repair="fail there",
    why=lambda letters: (
        f"It is no Dyck word ({objection(DyckWord, letters)}), yet the listing returns "
        f"{printed.get_matrix(letters, unchecked=True)}."
    ),
)
def rejects_non_dyck(letters: str) -> bool:
    """Read as a check on the input, the loop's test lets only a Dyck word yield a Dyck matrix.
    (The paper assumes a Dyck word, and says just that the loop checks D against X.)"""
    return is_dyck_matrix(printed.get_matrix(letters, unchecked=True)) == is_dyck_word(letters)


@paper_claim("rejects-non-dyck.amended", STRINGS, "Section 3")
def rejects_non_dyck_amended(letters: str) -> bool:
    """If it fails on a dip and on an unfinished word, getMatrix accepts a non-empty string
    exactly when that is a Dyck word."""
    listing_fails = _raises(printed.NotADyckWord, lambda: printed.get_matrix(letters))
    stream_fails = _raises(InvariantError, lambda: list(stream_rows(letters)))
    return listing_fails == stream_fails == (not is_dyck_word(letters))


@paper_claim(
    "column-index",
    MATRICES,
    "getDyckWord, line 4",
    repair="j = 1",
    why=lambda matrix: f"The first window is in column 0; the columns are 1 to {matrix.shape[1]}.",
)
def column_index(matrix: DyckMatrix) -> bool:
    """Starting each row at j = 0, getDyckWord reads only entries that exist."""
    return not _raises(
        printed.NoSuchEntry, lambda: printed.get_dyck_word(matrix.rows, from_zero=True)
    )


@paper_claim("column-index.amended", MATRICES, "getDyckWord, line 4")
def column_index_amended(matrix: DyckMatrix) -> bool:
    """Starting at j = 1, it reads only entries that exist, and writes what get_dyck_word does."""
    try:
        return printed.get_dyck_word(matrix.rows) == get_dyck_word(matrix).letters
    except printed.NoSuchEntry:
        return False
