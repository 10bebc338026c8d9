"""The claims of the second part of section 5: Claim 1, its proof, and what it gives."""

from collections.abc import Iterator
from itertools import accumulate, groupby, pairwise

from dyckmatrix.algorithms.get_dyck_word import get_dyck_word
from dyckmatrix.audit.claims import errata
from dyckmatrix.audit.claims.declaring import inference, statement
from dyckmatrix.audit.claims.observing import written_letters
from dyckmatrix.audit.claims.vocabulary import (
    columns,
    is_dyck_word,
    is_one_run,
    is_one_run_each,
    scan,
    scans,
)
from dyckmatrix.audit.domains import AMENDED_MATRICES, BINARY_MATRICES, MATRICES, pairs
from dyckmatrix.definitions.coercion import Rows
from dyckmatrix.definitions.lookups import last_one, ones
from dyckmatrix.definitions.matrix import DyckMatrix

_PROOF = "Claim 1, proof"
_FROM_CLAIM_1 = "window-rule column-claim.amended enters-before-leaving columns-give-dyck-word"


def _stray_column(rows: Rows) -> str:
    """A sentence that shows the first column of which Claim 1 is false."""
    j, column = next(each for each in enumerate(columns(rows), 1) if not is_one_run(each[1]))
    return f"Padded, column {j} reads {[0, *column, 0]}."


def _first_drops(rows: Rows) -> Iterator[tuple[int, int]]:
    """The places (r, s) at which column s has its first 0 after a 1."""
    dropped = set()
    for r, (upper, lower) in enumerate(pairwise(rows), 2):
        for s in ones(upper):
            if not lower[s - 1] and s not in dropped:
                dropped.add(s)
                yield r, s


@statement(
    "column-claim",
    MATRICES,
    "Claim 1",
    uses="column-holds-a-one no-vertex-returns claim-1-from-its-parts",
    central=True,
    cause=errata.M3,
    why=lambda m: f"{_stray_column(m.rows)} Nothing in M1 or M2 puts a 1 in the last column.",
)
def column_claim(matrix: DyckMatrix) -> bool:
    """With a row of 0's added above and below, each column of a Dyck matrix is some 0's, then
    some 1's, then some 0's, with none of the three runs empty."""
    return is_one_run_each(matrix.rows)


@statement(
    "column-claim.amended",
    AMENDED_MATRICES,
    "Claim 1",
    uses="column-holds-a-one.amended no-vertex-returns claim-1-from-its-parts",
    central=True,
)
def column_claim_amended(matrix: DyckMatrix) -> bool:
    """If the last column of a Dyck matrix holds a 1 (M3), then with a row of 0's added above and
    below, each column is some 0's, then some 1's, then some 0's, with none of the three runs
    empty."""
    return column_claim(matrix)


@inference(
    "column-holds-a-one",
    BINARY_MATRICES,
    _PROOF,
    given="M2 M2.3",
    cause=errata.M3,
    why=lambda rows: (
        f"{_stray_column(rows)} M2.3 speaks only of the columns b + 1 to c of a later row. M1 "
        "covers those of row 1, but only M3 covers those after the last c. Among Dyck matrices "
        "the step first fails on [[1,0]]."
    ),
)
def column_holds_a_one(rows: Rows) -> bool:
    """M2.3, with the indices of M2, puts a 1 in each column."""
    return all(map(any, columns(rows)))


@inference("column-holds-a-one.amended", BINARY_MATRICES, _PROOF, given="M1 M3 M2 M2.3")
def column_holds_a_one_amended(rows: Rows) -> bool:
    """If a matrix meets M1, M3 and M2.3, with the indices of M2, then each column holds a 1."""
    return column_holds_a_one(rows)


@inference("later-one", BINARY_MATRICES, _PROOF, given="M2 M2.3")
def later_one(rows: Rows) -> bool:
    """If a matrix meets M2.3, with the indices of M2, and m(r, s) is the first 0 after a 1 in
    column s, then m(r, j) = 1 for some j > s."""
    return all(1 in rows[r - 1][s:] for r, s in _first_drops(rows))


@inference("only-m2.1-and-m2.2-apply", BINARY_MATRICES, _PROOF, given="M2 later-one")
def only_two_clauses_apply(rows: Rows) -> bool:
    """Let the indices of M2 exist, and let the first 0 after a 1 in each column have a 1 to its
    right. If m(r, s) is such a 0 and i > r, then s is at most the b of row i - 1, so that m(i, s)
    falls under M2.1 or M2.2."""
    # Item r - 1 is the least b of the rows from r to the last but one.
    least_b = list(accumulate(map(last_one, rows[-2::-1]), min))[::-1]
    return all(s <= least_b[r - 1] for r, s in _first_drops(rows) if r < len(rows))


@inference("zero-stays-zero", BINARY_MATRICES, _PROOF, given="M2.1 M2.2 only-m2.1-and-m2.2-apply")
def zero_stays_zero(rows: Rows) -> bool:
    """Let the indices of M2 exist, let M2.1 and M2.2 hold, and let one of these two cover each
    entry below the first 0 after a 1 in its column.
    Then in no column does a 1 come after a 1 and then a 0."""
    return all(is_one_run(column) for column in columns(rows) if 1 in column)


@statement(
    "no-vertex-returns",
    MATRICES,
    "Claim 1, second half",
    uses="later-one only-m2.1-and-m2.2-apply zero-stays-zero",
)
def no_vertex_returns(matrix: DyckMatrix) -> bool:
    """In no column of a Dyck matrix does a 1 come after a 1 and then a 0."""
    return zero_stays_zero(matrix.rows)


@inference(
    "claim-1-from-its-parts",
    BINARY_MATRICES,
    _PROOF,
    given="column-holds-a-one.amended zero-stays-zero",
)
def claim_1_from_its_parts(rows: Rows) -> bool:
    """If each column holds a 1, and no 1 comes after a 1 and then a 0, then each column of M' is
    0's, then 1's, then 0's."""
    return all([bit for bit, _ in groupby((0, *each, 0))] == [0, 1, 0] for each in columns(rows))


@statement(
    "letter-count",
    MATRICES,
    "Section 5",
    uses="column-claim",
    cause=errata.LETTER_COUNT,
    why=lambda matrix: f"Here n = {matrix.shape[0]}, and the word is {get_dyck_word(matrix)}.",
)
def letter_count(matrix: DyckMatrix) -> bool:
    """The word of a Dyck matrix with n rows has n x's and n D's."""
    return get_dyck_word(matrix).semilength == matrix.shape[0]


@statement("letter-count.amended", AMENDED_MATRICES, "Section 5", uses=_FROM_CLAIM_1)
def letter_count_amended(matrix: DyckMatrix) -> bool:
    """Under M3, the word of a Dyck matrix with k columns has k x's and k D's."""
    return get_dyck_word(matrix).semilength == matrix.shape[1]


@inference("enters-before-leaving", BINARY_MATRICES, "Section 5", given="column-claim.amended")
def enters_before_leaving(rows: Rows) -> bool:
    """If each column of M' is 0's, then 1's, then 0's, then the windows of each column write one x,
    and later one D."""
    return all(scan((0, *column), (*column, 0)) == "xD" for column in columns(rows))


@inference("columns-give-dyck-word", BINARY_MATRICES, "Section 5", given="enters-before-leaving")
def columns_give_dyck_word(rows: Rows) -> bool:
    """If each of k columns writes one x and later one D, then the scans, in order, start with x and
    form a Dyck word with k x's."""
    letters = "".join(scans(rows))
    return letters[:1] == "x" and is_dyck_word(letters) and letters.count("x") == len(rows[0])


@statement("yields-dyck-word", MATRICES, "Section 5", uses=_FROM_CLAIM_1)
def yields_dyck_word(matrix: DyckMatrix) -> bool:
    """The letters that getDyckWord writes for a Dyck matrix start with x and form a Dyck word."""
    letters = written_letters(matrix.rows)
    return letters.startswith("x") and is_dyck_word(letters)


@statement(
    "get-dyck-word-injective",
    pairs(MATRICES),
    "Section 5",
    uses="matrix-round-trip",
    cause=errata.M3,
    why=lambda pair: f"Both have the word {get_dyck_word(pair[0])}.",
)
def get_dyck_word_injective(pair: tuple[DyckMatrix, DyckMatrix]) -> bool:
    """Distinct Dyck matrices have distinct words."""
    one, other = pair
    return one == other or get_dyck_word(one) != get_dyck_word(other)


@statement(
    "get-dyck-word-injective.amended",
    pairs(AMENDED_MATRICES),
    "Section 5",
    uses="matrix-round-trip.amended",
)
def get_dyck_word_injective_amended(pair: tuple[DyckMatrix, DyckMatrix]) -> bool:
    """Under M3, distinct Dyck matrices have distinct words."""
    return get_dyck_word_injective(pair)
