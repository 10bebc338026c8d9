"""The claims of sections 3 and 4, about the two listings.

A claim about a misprint runs the listing with that misprint alone, and the others repaired.
"""

from collections.abc import Callable
from itertools import pairwise

from dyckmatrix.algorithms.get_dyck_word import get_dyck_word
from dyckmatrix.algorithms.get_matrix import get_matrix, read_word
from dyckmatrix.audit import printed
from dyckmatrix.audit.claims import errata
from dyckmatrix.audit.claims.declaring import statement
from dyckmatrix.audit.claims.observing import (
    WRITING_A_ROW,
    letters_taken_at_each_row,
    variables_at,
    written_cycles,
    written_letters,
    written_rows,
    written_scans,
)
from dyckmatrix.audit.claims.vocabulary import (
    cycles_of,
    is_dyck_matrix,
    is_dyck_word,
    obeys_r1,
    obeys_r2,
    objection,
    peak_heights,
    scans,
    shared_counts,
    valley_heights,
)
from dyckmatrix.audit.domains import AMENDED_WORDS, BINARY_MATRICES, MATRICES, NON_EMPTY_STRINGS
from dyckmatrix.definitions.coercion import Rows
from dyckmatrix.definitions.errors import InvariantError
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord


def _raises(error: type[Exception], action: Callable[[], object]) -> bool:
    try:
        action()
    except error:
        return True
    return False


@statement("row-per-peak", AMENDED_WORDS, "Section 3", uses="rule-r2")
def row_per_peak(word: DyckWord) -> bool:
    """The matrix has a row for each peak of the word."""
    return len(written_cycles(word)) == len(word.peaks)


@statement(
    "shared-vertices",
    AMENDED_WORDS,
    "Section 3",
    uses="rule-r1",
    cause=errata.SHARED,
    why=lambda word: (
        f"At its valleys #D - #x is {[-height for height in valley_heights(word)]}, "
        f"while the cycles share {shared_counts(written_cycles(word))}."
    ),
)
def shared_vertices(word: DyckWord) -> bool:
    """A cycle shares #D - #x vertices with the next, if we take the paper's difference of the two
    counts in the order in which it names them."""
    return shared_counts(written_cycles(word)) == [-height for height in valley_heights(word)]


@statement("shared-vertices.amended", AMENDED_WORDS, "Section 3", uses="rule-r1 rule-r2")
def shared_vertices_amended(word: DyckWord) -> bool:
    """A cycle shares #x - #D vertices with the next, counted over all letters up to the valley."""
    return shared_counts(written_cycles(word)) == valley_heights(word)


@statement(
    "row-at-each-valley",
    AMENDED_WORDS,
    "Section 3",
)
def row_at_each_valley(word: DyckWord) -> bool:
    """getMatrix is online: it writes a row as soon as it has read the x that ends a valley, one at
    the end of the word, and no other."""
    wanted = [*(valley + 1 for valley in word.valleys), len(word.letters)]
    return letters_taken_at_each_row(word) == wanted


@statement("loop-variables", AMENDED_WORDS, "Section 3")
def loop_variables(word: DyckWord) -> bool:
    """When row i is written, X is the height of peak i, D the length of its descent, and k the
    number of vertices that cycle i shares with the one before (0 for the first)."""
    seen = variables_at(WRITING_A_ROW, word)
    return (
        [now["X"] for now in seen] == peak_heights(word)
        and [now["D"] for now in seen] == list(word.descents)
        and [now["k"] for now in seen] == [0, *shared_counts(written_cycles(word))]
    )


@statement(
    "rejects-non-dyck",
    NON_EMPTY_STRINGS,
    "Section 3",
    uses="W1 W2",
    cause=errata.GUARD,
    why=lambda letters: (
        f"It is no Dyck word ({objection(DyckWord, letters)}), yet the listing returns "
        f"{printed.get_matrix(letters, unchecked=True)}."
    ),
)
def rejects_non_dyck(letters: str) -> bool:
    """Read as a check on the input, the loop's test lets only a Dyck word yield a Dyck matrix.
    (The paper assumes a Dyck word, and says just that the loop checks D against X.)"""
    return is_dyck_matrix(printed.get_matrix(letters, unchecked=True)) == is_dyck_word(letters)


@statement("rejects-non-dyck.amended", NON_EMPTY_STRINGS, "Section 3")
def rejects_non_dyck_amended(letters: str) -> bool:
    """If it fails when D exceeds X, and when they differ at the end, then getMatrix accepts a
    non-empty string exactly when that is a Dyck word."""
    listing_fails = _raises(printed.NotADyckWord, lambda: printed.get_matrix(letters))
    # The Coq theorem covers the listing. That `read_word` refuses the same is only searched.
    stream_fails = _raises(InvariantError, lambda: list(read_word(letters)))
    return listing_fails == stream_fails == (not is_dyck_word(letters))


@statement("rule-r1", AMENDED_WORDS, "Section 3, R1")
def rule_r1(word: DyckWord) -> bool:
    """Up to the last 1 of the row above, a row holds that row's first k 1's and no other, where k
    is the height of the valley between their peaks."""
    return obeys_r1(word, written_cycles(word))


@statement("rule-r2", AMENDED_WORDS, "Section 3, R2")
def rule_r2(word: DyckWord) -> bool:
    """There is a row for each peak. It gains a 1 for each x of its slope, its last 1 is in the
    column that counts the x's so far, and its 1's are as many as the peak is high."""
    return obeys_r2(word, written_cycles(word))


@statement("rows-of-one-length", AMENDED_WORDS, "Section 3")
def rows_of_one_length(word: DyckWord) -> bool:
    """Every row ends up as long as the word has x's, since each new row adds X - k 0's to every
    earlier one."""
    both = [*printed.get_matrix(word.letters), *written_rows(word)]
    return {len(row) for row in both} == {word.semilength}


@statement(
    "loop-condition",
    AMENDED_WORDS,
    "getMatrix, line 2",
    uses="W1",
    cause=errata.LOOP,
    why=lambda word: (
        "The condition already holds after one letter, so the loop ends and writes "
        f"{printed.get_matrix(word.letters, until=True, unchecked=True)}."
    ),
)
def loop_condition(word: DyckWord) -> bool:
    """Repeating until "letters remain and X >= D" yields a matrix from which the word returns."""
    rows = printed.get_matrix(word.letters, until=True, unchecked=True)
    return printed.get_dyck_word(rows) == word.letters


@statement("loop-condition.amended", AMENDED_WORDS, "getMatrix, line 2")
def loop_condition_amended(word: DyckWord) -> bool:
    """Repeating while "letters remain and X >= D" yields a matrix from which the word returns."""
    return printed.get_dyck_word(printed.get_matrix(word.letters, unchecked=True)) == word.letters


@statement(
    "prec-assignment",
    AMENDED_WORDS,
    "getMatrix, line 9",
    cause=errata.PREC,
    why=lambda word: (
        "prev stays D after a valley, so each further x opens a row. The result is "
        f"{printed.get_matrix(word.letters, prec=True)}, where "
        f"{objection(DyckMatrix, printed.get_matrix(word.letters, prec=True))}."
    ),
)
def prec_assignment(word: DyckWord) -> bool:
    """With line 9 setting prec, and line 2 repaired, getMatrix yields a Dyck matrix."""
    return is_dyck_matrix(printed.get_matrix(word.letters, prec=True))


@statement("prec-assignment.amended", AMENDED_WORDS, "getMatrix, line 9")
def prec_assignment_amended(word: DyckWord) -> bool:
    """With line 9 setting prev, getMatrix yields a Dyck matrix, the one that get_matrix does."""
    return printed.get_matrix(word.letters) == list(map(list, get_matrix(word).rows))


@statement("round-trip-hides-prec", AMENDED_WORDS, "getMatrix, line 9", origin="ours")
def round_trip_hides_prec(word: DyckWord) -> bool:
    """Even with line 9 setting prec, each word returns from its matrix."""
    return printed.get_dyck_word(printed.get_matrix(word.letters, prec=True)) == word.letters


@statement("window-rule", BINARY_MATRICES, "Section 4", max_size=32)
def window_rule(rows: Rows) -> bool:
    """For any binary matrix, each turn of the outer loop of getDyckWord writes the scan of two
    consecutive rows of M', from the top down, and the output is these scans in order."""
    wanted = scans(rows)
    return written_scans(rows) == wanted and written_letters(rows) == "".join(wanted)


@statement("entering-vertex-is-new", MATRICES, "Section 4")
def entering_vertex_is_new(matrix: DyckMatrix) -> bool:
    """Where the window reads a 1 below a 0, that vertex lies in no earlier cycle."""
    earlier: set[object] = set()
    for upper, lower in pairwise(cycles_of(matrix.rows)):
        earlier.update(upper)
        if earlier.intersection(lower).difference(upper):
            return False
    return True


@statement(
    "column-index",
    MATRICES,
    "getDyckWord, line 4",
    cause=errata.COLUMN_INDEX,
    why=lambda matrix: f"The first window is in column 0; the columns are 1 to {matrix.shape[1]}.",
)
def column_index(matrix: DyckMatrix) -> bool:
    """If columns count from 1, as in Definition 2.1, then getDyckWord, starting each row at
    j = 0, reads only entries that exist."""
    return not _raises(
        printed.NoSuchEntry, lambda: printed.get_dyck_word(matrix.rows, from_zero=True)
    )


@statement("column-index.amended", MATRICES, "getDyckWord, line 4")
def column_index_amended(matrix: DyckMatrix) -> bool:
    """If getDyckWord starts each row at j = 1, then it reads only entries that exist, and writes
    what get_dyck_word does."""
    try:
        return printed.get_dyck_word(matrix.rows) == get_dyck_word(matrix).letters
    except printed.NoSuchEntry:
        return False
