"""The steps that we add where the paper gives no argument.

They show that every matrix with M3 is the matrix of a word, and that E1 to E3 characterise the
digraphs. Both rest on one idea: the cycles are the successive states of a stack.
"""

from itertools import pairwise

from dyckmatrix.audit.claims.declaring import inference, statement
from dyckmatrix.audit.claims.observing import written_rows
from dyckmatrix.audit.claims.premises import e1, e2, e3
from dyckmatrix.audit.claims.vocabulary import (
    cycles_of,
    has_dyck_matrix,
    is_dyck_word,
    letters_from_overlaps,
    obeys_r1,
    obeys_r2,
    shared_counts,
)
from dyckmatrix.audit.domains import AMENDED_MATRICES, BINARY_MATRICES, CYCLE_SEQUENCES
from dyckmatrix.definitions.coercion import Cycles, Rows
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord


@inference("rows-are-stacks", BINARY_MATRICES, "", given="M1 M2 M2.1 M2.2 M2.3", origin="ours")
def rows_are_stacks(rows: Rows) -> bool:
    """If a matrix meets M1, M2 and M2.1 to M2.3, then its rows behave as a stack: row 1 opens
    with a run of 1's, each later row keeps the first 1's of the row above but not all, and adds a
    run of 1's just after that row's last 1, and there is no other 1."""
    cycles = cycles_of(rows)
    if not all(cycles) or cycles[0] != tuple(range(1, len(cycles[0]) + 1)):
        return False
    for (upper, lower), kept in zip(pairwise(cycles), shared_counts(cycles), strict=True):
        added = range(upper[-1] + 1, lower[-1] + 1)
        if kept == len(upper) or not added or lower != (*upper[:kept], *added):
            return False
    return True


@inference("stacks-fit-a-word", BINARY_MATRICES, "", given="M3 rows-are-stacks", origin="ours")
def stacks_fit_a_word(rows: Rows) -> bool:
    """If the rows of a matrix behave as a stack and it meets M3, then for some non-empty Dyck word
    it obeys R1 and R2, and has a column for each x."""
    cycles = cycles_of(rows)
    letters = letters_from_overlaps(cycles)
    if not is_dyck_word(letters) or letters.count("x") != len(rows[0]):
        return False
    word = DyckWord(letters)
    return obeys_r1(word, cycles) and obeys_r2(word, cycles)


@statement(
    "every-matrix-is-reached",
    AMENDED_MATRICES,
    "",
    uses="rule-r1 rule-r2 rows-of-one-length rows-are-stacks stacks-fit-a-word",
    origin="ours",
)
def every_matrix_is_reached(matrix: DyckMatrix) -> bool:
    """Each Dyck matrix with M3 is what getMatrix writes for some non-empty Dyck word."""
    letters = letters_from_overlaps(cycles_of(matrix.rows))
    return is_dyck_word(letters) and written_rows(DyckWord(letters)) == matrix.rows


@inference("stacks-meet-conditions", BINARY_MATRICES, "", given="rows-are-stacks", origin="ours")
def stacks_meet_conditions(rows: Rows) -> bool:
    """If the rows of a matrix behave as a stack, then no cycle of it is empty, and its cycles meet
    E1, E2 and E3."""
    cycles = cycles_of(rows)
    return all(cycles) and e1(cycles) and e2(cycles) and e3(cycles)


@inference("conditions-give-stacks", CYCLE_SEQUENCES, "", given="E2 E1 E3", origin="ours")
def conditions_give_stacks(cycles: Cycles) -> bool:
    """If cycles meet E1, E2 and E3, then each after the first is a proper prefix of the one before,
    followed by one or more vertices that lie in no earlier cycle."""
    seen = set(cycles[0])
    for (earlier, later), kept in zip(pairwise(cycles), shared_counts(cycles), strict=True):
        added = later[kept:]
        if kept == len(earlier) or later[:kept] != earlier[:kept]:
            return False
        if not added or seen.intersection(added):
            return False
        seen.update(added)
    return True


@inference("stacks-give-matrix", CYCLE_SEQUENCES, "", given="conditions-give-stacks", origin="ours")
def stacks_give_matrix(cycles: Cycles) -> bool:
    """If each cycle after the first is a proper prefix of the one before, followed by one or more
    new vertices, then up to the names of their vertices they are the cycles of a Dyck matrix."""
    return has_dyck_matrix(cycles)
