"""Sections 3 and 4: the listings as printed, one departure at a time, and what is said of them."""

from collections.abc import Callable
from itertools import accumulate, pairwise

from dyckmatrix.algorithms.get_dyck_word import get_dyck_word
from dyckmatrix.algorithms.get_matrix import get_matrix, read_word
from dyckmatrix.audit import printed
from dyckmatrix.audit.claims import causes
from dyckmatrix.audit.claims.declaring import statement
from dyckmatrix.audit.claims.vocabulary import (
    cycles_of,
    is_dyck_matrix,
    is_dyck_word,
    objection,
    shared_counts,
    valley_heights,
    variables_at,
    written_cycles,
)
from dyckmatrix.audit.domains import AMENDED_WORDS, MATRICES, NON_EMPTY_STRINGS
from dyckmatrix.definitions.errors import InvariantError
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord


def _raises(error: type[Exception], action: Callable[[], object]) -> bool:
    try:
        action()
    except error:
        return True
    return False


def _peak_heights(word: DyckWord) -> list[int]:
    path = word.lattice_path
    return [path[peak][1] - path[peak][0] for peak in word.peaks]


@statement("row-per-peak", AMENDED_WORDS, "Section 3", uses="row-at-each-valley")
def row_per_peak(word: DyckWord) -> bool:
    """The matrix has a row for each peak of the word."""
    return len(written_cycles(word)) == len(word.peaks)


@statement(
    "shared-vertices",
    AMENDED_WORDS,
    "Section 3",
    uses="rule-r1",
    cause=causes.SHARED,
    why=lambda word: (
        f"At its valleys #D - #x is {[-height for height in valley_heights(word)]}, "
        f"while the cycles share {shared_counts(word)}."
    ),
)
def shared_vertices(word: DyckWord) -> bool:
    """A cycle shares #D - #x vertices with the next, if we take the paper's difference of the two
    counts in the order in which it names them."""
    return shared_counts(word) == [-height for height in valley_heights(word)]


@statement("shared-vertices.amended", AMENDED_WORDS, "Section 3", uses="rule-r1")
def shared_vertices_amended(word: DyckWord) -> bool:
    """A cycle shares #x - #D vertices with the next, counted over all letters up to the valley."""
    return shared_counts(word) == valley_heights(word)


@statement(
    "row-at-each-valley",
    AMENDED_WORDS,
    "Section 3",
    uses="loop-condition.amended prec-assignment.amended",
)
def row_at_each_valley(word: DyckWord) -> bool:
    """getMatrix is online: it writes a row on reading the x that ends each valley, one at the end
    of the word, and no other."""
    read = [now["read"] for now in variables_at((8, 12), word)]
    return read == [*(valley + 1 for valley in word.valleys), len(word.letters)]


@statement("loop-variables", AMENDED_WORDS, "Section 3", uses="row-at-each-valley")
def loop_variables(word: DyckWord) -> bool:
    """When row i is written, X is the height of peak i, D the length of its descent, and k the
    number of vertices that cycle i shares with the one before (0 for the first)."""
    wanted = zip(_peak_heights(word), word.descents, [0, *shared_counts(word)], strict=False)
    return [(now["X"], now["D"], now["k"]) for now in variables_at((8, 12), word)] == list(wanted)


@statement(
    "rejects-non-dyck",
    NON_EMPTY_STRINGS,
    "Section 3",
    uses="W1 W2",
    cause=causes.GUARD,
    why=lambda letters: (
        f"It is no Dyck word ({objection(DyckWord, letters)}), yet the listing returns "
        f"{printed.get_matrix(letters, unchecked=True)}."
    ),
)
def rejects_non_dyck(letters: str) -> bool:
    """Read as a check on the input, the loop's test lets only a Dyck word yield a Dyck matrix.
    (The paper assumes a Dyck word, and says just that the loop checks D against X.)"""
    return is_dyck_matrix(printed.get_matrix(letters, unchecked=True)) == is_dyck_word(letters)


@statement("rejects-non-dyck.amended", NON_EMPTY_STRINGS, "Section 3", uses="W1 W2")
def rejects_non_dyck_amended(letters: str) -> bool:
    """If it fails on a dip and on an unfinished word, getMatrix accepts a non-empty string
    exactly when that is a Dyck word."""
    listing_fails = _raises(printed.NotADyckWord, lambda: printed.get_matrix(letters))
    # The theorem is about the listing. That our own transcription fails alike is only searched.
    stream_fails = _raises(InvariantError, lambda: list(read_word(letters)))
    return listing_fails == stream_fails == (not is_dyck_word(letters))


@statement("rule-r1", AMENDED_WORDS, "Section 3, R1", uses="loop-variables")
def rule_r1(word: DyckWord) -> bool:
    """Of the 1's of the row above, a row keeps the first k, the height of the valley between."""
    pairs = zip(pairwise(written_cycles(word)), valley_heights(word), strict=False)
    return all(tuple(j for j in low if j <= up[-1]) == up[:k] for (up, low), k in pairs)


@statement("rule-r2", AMENDED_WORDS, "Section 3, R2", uses="loop-variables")
def rule_r2(word: DyckWord) -> bool:
    """A row gains a 1 for each x of its slope, and so has X of them, the height of its peak."""
    cycles = written_cycles(word)
    ends, lengths = [cycle[-1] for cycle in cycles], [len(cycle) for cycle in cycles]
    return ends == list(accumulate(word.slopes)) and lengths == _peak_heights(word)


@statement("rows-of-one-length", AMENDED_WORDS, "Section 3", uses="rule-r2")
def rows_of_one_length(word: DyckWord) -> bool:
    """If each new row adds X - k 0's to every earlier one, all rows end up as long as the word
    has x's."""
    return {len(row) for row in printed.get_matrix(word.letters)} == {word.semilength}


@statement(
    "loop-condition",
    AMENDED_WORDS,
    "getMatrix, line 2",
    uses="W1",
    cause=causes.LOOP,
    why=lambda word: (
        "The condition already holds after one letter, so the loop ends and writes "
        f"{printed.get_matrix(word.letters, until=True, unchecked=True)}."
    ),
)
def loop_condition(word: DyckWord) -> bool:
    """Repeating until "letters remain and X >= D" yields a matrix from which the word returns."""
    rows = printed.get_matrix(word.letters, until=True, unchecked=True)
    return printed.get_dyck_word(rows) == word.letters


@statement("loop-condition.amended", AMENDED_WORDS, "getMatrix, line 2", uses="W1")
def loop_condition_amended(word: DyckWord) -> bool:
    """Repeating while "letters remain and X >= D" yields a matrix from which the word returns."""
    return printed.get_dyck_word(printed.get_matrix(word.letters, unchecked=True)) == word.letters


@statement(
    "prec-assignment",
    AMENDED_WORDS,
    "getMatrix, line 9",
    cause=causes.PREC,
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


@statement("entering-vertex-is-new", MATRICES, "Section 4", uses="no-vertex-returns")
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
    cause=causes.COLUMN_INDEX,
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
    """Starting at j = 1, it reads only entries that exist, and writes what get_dyck_word does."""
    try:
        return printed.get_dyck_word(matrix.rows) == get_dyck_word(matrix).letters
    except printed.NoSuchEntry:
        return False
