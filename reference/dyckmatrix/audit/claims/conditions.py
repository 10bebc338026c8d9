"""Claims that show which conditions are needed, and that no weaker amendment will do.

Some try other readings of E1 and E2. All are ours, so a witness is no finding against the paper.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise, permutations
from typing import Any

from dyckmatrix.audit import printed
from dyckmatrix.audit.claims.declaring import statement
from dyckmatrix.audit.claims.premises import CLAUSES, PREMISES, e1, e2, e3, m1, m3, meeting
from dyckmatrix.audit.claims.theorem import matrix_round_trip, word_round_trip
from dyckmatrix.audit.claims.vocabulary import has_dyck_matrix, incidence, scans
from dyckmatrix.audit.domains import (
    BINARY_MATRICES,
    CYCLE_SEQUENCES,
    DIGRAPHS,
    MATRICES,
    NON_EMPTY_STRINGS,
    WALK_SEQUENCES,
    WORDS,
    Domain,
)
from dyckmatrix.audit.judging import assume
from dyckmatrix.definitions.amendments import broken_amendments
from dyckmatrix.definitions.coercion import Cycle, Cycles, Rows
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord

Condition = Callable[[Any], bool]


def _claim_without(
    id: str,
    text: str,
    over: Domain[Any],
    kept: Sequence[Condition],
    result: Condition,
    *,
    needed: bool = True,
) -> None:
    """Claim that the result still holds of every value that meets the kept conditions.

    If the dropped condition is `needed`, then the claim is expected to be refuted.
    """

    def predicate(value: Any) -> bool:
        for condition in kept:
            assume(condition(value))
        return result(value)

    predicate.__doc__ = text
    statement(id, over, "", origin="ours", refuted_on_purpose=needed)(predicate)


def _word_comes_back(letters: str) -> bool:
    rows = printed.get_matrix(letters, unchecked=True)
    return printed.get_dyck_word(rows) == letters


def _matrix_comes_back(rows: Rows) -> bool:
    return tuple(map(tuple, printed.get_matrix("".join(scans(rows)), unchecked=True))) == rows


for _name, _other in permutations(("W1", "W2")):
    _claim_without(
        f"without-{_name}",
        f"Without {_name}, a string that meets {_other} and W3 still comes back from its matrix.",
        NON_EMPTY_STRINGS,
        [PREMISES[_other]],
        _word_comes_back,
    )

# For each condition on matrices, the ones that remain when it is dropped.
_KEPT: dict[str, list[Condition]] = {
    "M1": [m3, meeting(*CLAUSES)],
    "M2": [m1, m3],
    **{name: [m1, m3, meeting(*(c for c in CLAUSES if c != name))] for name in CLAUSES},
}
for _name, _conditions in _KEPT.items():
    _shown = {"a-le-b": "a <= b", "b-lt-c": "b < c", "M2": "M2 and its clauses"}.get(_name, _name)
    _claim_without(
        f"without-{_name}",
        f"Without {_shown}, a matrix with the rest of M1 to M3 still comes back from its word.",
        BINARY_MATRICES,
        _conditions,
        _matrix_comes_back,
        needed=_name not in ("a-le-b", "M2.4"),
    )


def _edges(cycle: Cycle) -> set[object]:
    return set(pairwise((*cycle, cycle[0])))


def _e1_on_edges(cycles: Cycles) -> bool:
    """E1, read as saying that no cycle has all its edges in another."""
    return not any(one <= other for one, other in permutations(map(_edges, cycles), 2))


def _e1_if_proper(cycles: Cycles) -> bool:
    """E1, read as allowing two cycles to have the same vertices."""
    return not any(one < other for one, other in permutations(map(set, cycles), 2))


def _e2_on_sets(cycles: Cycles) -> bool:
    """E2, read as allowing the shared vertices to open the two cycles in different orders."""
    shared = [(set(one) & set(other), one, other) for one, other in pairwise(cycles)]
    return all(set(one[: len(s)]) == s == set(other[: len(s)]) for s, one, other in shared)


for _name, _change, _over, _kept in (
    ("without-E1", "Without E1", CYCLE_SEQUENCES, [e2, e3]),
    ("without-E2", "Without E2", CYCLE_SEQUENCES, [e1, e3]),
    ("if-E1-compares-edges", "If E1 compares edges", CYCLE_SEQUENCES, [e2, e3, _e1_on_edges]),
    (
        "if-E1-spares-equal-sets",
        "If E1 spares equal sets",
        CYCLE_SEQUENCES,
        [e2, e3, _e1_if_proper],
    ),
    ("if-E2-compares-sets", "If E2 ignores the order", CYCLE_SEQUENCES, [_e2_on_sets, e1, e3]),
    ("if-a-vertex-may-repeat", "If a cycle may repeat a vertex", WALK_SEQUENCES, [e2, e1, e3]),
):
    _text = f"{_change}, cycles that meet the rest of E1 to E3 are still those of a Dyck matrix."
    _claim_without(_name, _text, _over, _kept, has_dyck_matrix)


@statement("exactly-W3", WORDS, "", origin="ours")
def exactly_w3(word: DyckWord) -> bool:
    """A Dyck word comes back from its matrix if and only if it meets W3."""
    return word_round_trip(word) == (not broken_amendments(word))


@statement("exactly-M3", MATRICES, "", origin="ours")
def exactly_m3(matrix: DyckMatrix) -> bool:
    """A Dyck matrix comes back from its word if and only if it meets M3, so no weaker amendment
    will do."""
    return matrix_round_trip(matrix) == (not broken_amendments(matrix))


@statement("exactly-E3", DIGRAPHS, "", origin="ours")
def exactly_e3(digraph: OrderedEulerianDigraph) -> bool:
    """A digraph that meets E1 and E2 is, up to the names of its vertices, that of a word if and
    only if it meets E3, so no weaker amendment will do."""
    cycles = digraph.cycles
    of_a_word = has_dyck_matrix(cycles) and matrix_round_trip(DyckMatrix(incidence(cycles)))
    return of_a_word == (not broken_amendments(digraph))
