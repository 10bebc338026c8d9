"""Sections 1 and 2: the digraphs of Dyck matrices."""

from dyckmatrix.algorithms.cycles import cycle_digraph, cycle_matrix
from dyckmatrix.algorithms.forest import digraph_to_word, word_to_digraph
from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.audit.claims.vocabulary import is_dyck_matrix, objection
from dyckmatrix.audit.domains import (
    AMENDED_DIGRAPHS,
    AMENDED_MATRICES,
    AMENDED_WORDS,
    DIGRAPHS,
    MATRICES,
)
from dyckmatrix.audit.registry import paper_claim
from dyckmatrix.definitions.amendments import broken_amendments
from dyckmatrix.definitions.coercion import Cycles
from dyckmatrix.definitions.digraph import LabelledEulerianDigraph, OrderedEulerianDigraph
from dyckmatrix.definitions.lookups import ones
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord


def _cycles(matrix: DyckMatrix) -> Cycles:
    return tuple(tuple(ones(row)) for row in matrix.rows)


def _renumbered(digraph: OrderedEulerianDigraph) -> Cycles:
    number = {vertex: j for j, vertex in enumerate(digraph.vertices, 1)}
    return tuple(tuple(number[vertex] for vertex in cycle) for cycle in digraph.cycles)


def _incidence(digraph: OrderedEulerianDigraph) -> list[list[int]]:
    """The only candidate for the digraph's matrix, by the claim `first-appearance`."""
    vertices = digraph.vertices
    return [[int(vertex in cycle) for vertex in vertices] for cycle in map(set, digraph.cycles)]


@paper_claim(
    "digraph-characterisation",
    DIGRAPHS,
    "Section 2",
    repair="E3",
    why=lambda digraph: (
        f"It meets E1 and E2, but its cycle matrix {_incidence(digraph)} is no Dyck matrix: "
        f"{objection(DyckMatrix, _incidence(digraph))}."
    ),
    theorem="digraph_characterisation_refuted",
)
def characterisation(digraph: OrderedEulerianDigraph) -> bool:
    """A digraph that meets E1 and E2 is, up to the names of its vertices, that of a Dyck matrix."""
    rows = _incidence(digraph)
    return is_dyck_matrix(rows) and _cycles(DyckMatrix(rows)) == _renumbered(digraph)


@paper_claim(
    "digraph-characterisation.amended",
    DIGRAPHS,
    "Section 2",
    theorem="digraph_characterisation_amended",
)
def characterisation_amended(digraph: OrderedEulerianDigraph) -> bool:
    """A digraph that meets E1 and E2 is that of a Dyck matrix exactly when the cycles through
    each vertex are consecutive (E3)."""
    return characterisation(digraph) == (not broken_amendments(digraph))


@paper_claim("digraphs-meet-e1-e2", MATRICES, "Section 2", theorem="cycle_digraph_meets_conditions")
def digraphs_meet_e1_e2(matrix: DyckMatrix) -> bool:
    """The digraph of a Dyck matrix meets E1 and E2."""
    return not objection(OrderedEulerianDigraph, _cycles(matrix))


@paper_claim("digraphs-are-eulerian", MATRICES, "Section 2")
def digraphs_are_eulerian(matrix: DyckMatrix) -> bool:
    """In the digraph of a Dyck matrix, a vertex's in-degree and out-degree are both the number
    of 1's in its column."""
    digraph = LabelledEulerianDigraph(_cycles(matrix))
    sums = enumerate(map(sum, zip(*matrix.rows, strict=True)), 1)
    return digraph.in_degrees == digraph.out_degrees == {j: total for j, total in sums if total}


@paper_claim("first-appearance", MATRICES, "Section 2 (implied)")
def first_appearance(matrix: DyckMatrix) -> bool:
    """Read cycle by cycle, the vertices of a Dyck matrix first appear in the order 1, 2, ..."""
    vertices = LabelledEulerianDigraph(_cycles(matrix)).vertices
    return vertices == tuple(range(1, len(vertices) + 1))


@paper_claim(
    "cycle-matrix-inverts", AMENDED_MATRICES, "Section 2 (implied)", theorem="digraph_round_trip"
)
def cycle_matrix_inverts(matrix: DyckMatrix) -> bool:
    """Under M3, matrix -> digraph -> matrix gives the matrix back."""
    return cycle_matrix(cycle_digraph(matrix)) == matrix


@paper_claim(
    "cycle-digraph-inverts",
    AMENDED_DIGRAPHS,
    "Section 2 (implied)",
    theorem="cycle_matrix_yields_dyck_matrix",
)
def cycle_digraph_inverts(digraph: OrderedEulerianDigraph) -> bool:
    """Under E3, digraph -> matrix -> digraph gives the digraph back, renumbered."""
    return cycle_digraph(cycle_matrix(digraph)).cycles == _renumbered(digraph)


@paper_claim("short-way", AMENDED_WORDS, "(a remark of ours)")
def short_way(word: DyckWord) -> bool:
    """The stack takes a word to the digraph of its matrix, and that digraph back to the word."""
    digraph = cycle_digraph(get_matrix(word))
    return word_to_digraph(word) == digraph and digraph_to_word(digraph) == word
