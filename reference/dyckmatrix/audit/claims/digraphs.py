"""The claims of section 2, about the digraphs of Dyck matrices."""

from collections import deque

from dyckmatrix.algorithms.cycles import cycle_digraph, cycle_matrix
from dyckmatrix.algorithms.forest import digraph_to_word
from dyckmatrix.audit.claims import errata
from dyckmatrix.audit.claims.declaring import inference, statement
from dyckmatrix.audit.claims.premises import e1, e2, e3
from dyckmatrix.audit.claims.vocabulary import (
    columns,
    cycles_of,
    has_dyck_matrix,
    incidence,
    objection,
    renumbered,
)
from dyckmatrix.audit.domains import (
    AMENDED_DIGRAPHS,
    AMENDED_MATRICES,
    BINARY_MATRICES,
    CYCLE_SEQUENCES,
    DIGRAPHS,
    MATRICES,
)
from dyckmatrix.audit.judging import assume
from dyckmatrix.definitions.amendments import broken_amendments
from dyckmatrix.definitions.coercion import Cycles, Rows, Vertex
from dyckmatrix.definitions.digraph import LabelledEulerianDigraph, OrderedEulerianDigraph
from dyckmatrix.definitions.errors import InvariantError
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.formats.writing import as_cycle_notation

_PLACE = "Section 2"
_AWKWARD_NAMES: tuple[Vertex, ...] = (0, "0", -1, "", "1", 1, -2)
"""Names that are false in a condition, are negative, look alike, or have one hash (-1 and -2)."""


@inference("row-holds-a-one", BINARY_MATRICES, _PLACE, given="M1 M2")
def row_holds_a_one(rows: Rows) -> bool:
    """If a matrix meets M1 and has the indices of M2, then each row holds a 1, so that no cycle is
    empty."""
    return all(1 in row for row in rows)


@statement("digraphs-are-eulerian", MATRICES, _PLACE)
def digraphs_are_eulerian(matrix: DyckMatrix) -> bool:
    """In the digraph of a Dyck matrix, a vertex's in-degree and out-degree are both the number
    of 1's in its column."""
    digraph = LabelledEulerianDigraph(cycles_of(matrix.rows))
    sums = enumerate(map(sum, columns(matrix.rows)), 1)
    return digraph.in_degrees == digraph.out_degrees == {j: total for j, total in sums if total}


@statement(
    "vertex-count",
    AMENDED_MATRICES,
    _PLACE,
    origin="implied",
)
def vertex_count(matrix: DyckMatrix) -> bool:
    """Under M3, the digraph of an n x k Dyck matrix has n cycles and k vertices, none isolated."""
    digraph = cycle_digraph(matrix)
    return (len(digraph.cycles), len(digraph.vertices)) == matrix.shape


@statement("first-appearance", MATRICES, _PLACE, origin="implied")
def first_appearance(matrix: DyckMatrix) -> bool:
    """Read cycle by cycle, the vertices of a Dyck matrix first appear in the order 1, 2, ..."""
    vertices = LabelledEulerianDigraph(cycles_of(matrix.rows)).vertices
    return vertices == tuple(range(1, len(vertices) + 1))


@statement("digraphs-meet-e1-e2", MATRICES, _PLACE, uses="rows-are-stacks stacks-meet-conditions")
def digraphs_meet_e1_e2(matrix: DyckMatrix) -> bool:
    """The digraph of a Dyck matrix meets E1 and E2."""
    return not objection(OrderedEulerianDigraph, cycles_of(matrix.rows))


@statement(
    "digraph-characterisation",
    DIGRAPHS,
    _PLACE,
    uses="E1 E2 first-appearance",
    cause=errata.E3,
    why=lambda digraph: (
        f"It meets E1 and E2, but its cycle matrix {incidence(digraph.cycles)} is no Dyck matrix: "
        f"{objection(DyckMatrix, incidence(digraph.cycles))}."
    ),
)
def characterisation(digraph: OrderedEulerianDigraph) -> bool:
    """A digraph that meets E1 and E2 is, up to the names of its vertices, that of a Dyck matrix."""
    return has_dyck_matrix(digraph.cycles)


@statement(
    "digraph-characterisation.amended",
    DIGRAPHS,
    _PLACE,
    uses="rows-are-stacks stacks-meet-conditions conditions-give-stacks stacks-give-matrix",
)
def characterisation_amended(digraph: OrderedEulerianDigraph) -> bool:
    """A digraph that meets E1 and E2 is, up to the names of its vertices, that of a Dyck matrix
    exactly when the cycles through each vertex are consecutive (E3)."""
    return characterisation(digraph) == (not broken_amendments(digraph))


@statement(
    "cycle-matrix-inverts",
    AMENDED_MATRICES,
    _PLACE,
    origin="implied",
)
def cycle_matrix_inverts(matrix: DyckMatrix) -> bool:
    """Under M3, matrix -> digraph -> matrix gives the matrix back."""
    return cycle_matrix(cycle_digraph(matrix)) == matrix


@statement(
    "cycle-digraph-inverts",
    AMENDED_DIGRAPHS,
    _PLACE,
    origin="implied",
)
def cycle_digraph_inverts(digraph: OrderedEulerianDigraph) -> bool:
    """Under E3, digraph -> matrix -> digraph gives the digraph back, renumbered."""
    return cycle_digraph(cycle_matrix(digraph)).cycles == renumbered(digraph.cycles)


def _verdicts_and_images(cycles: Cycles) -> tuple[object, ...]:
    """Which of E1 to E3 hold, and what each map from digraphs gives or refuses the cycles for."""
    found: list[object] = [e1(cycles), e2(cycles), e3(cycles)]
    for convert in (cycle_matrix, digraph_to_word):
        try:
            found.append(convert(cycles))
        except InvariantError as error:
            found.append(error.condition)
    return tuple(found)


def _renaming_that_matters(cycles: Cycles) -> Cycles | None:
    """The cycles under awkward names for which a verdict or a map changes, if we find any."""
    vertices = LabelledEulerianDigraph(cycles).vertices
    assume(len(vertices) <= len(_AWKWARD_NAMES))
    names = deque(_AWKWARD_NAMES)
    wanted = _verdicts_and_images(cycles)
    for _ in range(len(names)):
        names.rotate()  # So that every vertex gets every name in turn.
        name = dict(zip(vertices, names, strict=False))
        renamed = tuple(tuple(name[vertex] for vertex in cycle) for cycle in cycles)
        if _verdicts_and_images(renamed) != wanted:
            return renamed
    return None


@statement(
    "names-do-not-matter",
    CYCLE_SEQUENCES,
    "",
    origin="ours",
    bound=5,
    max_size=len(_AWKWARD_NAMES),
    why=lambda cycles: (
        f"A verdict or a map differs on {as_cycle_notation(_renaming_that_matters(cycles) or ())}."
    ),
)
def names_do_not_matter(cycles: Cycles) -> bool:
    """Renaming the vertices changes neither which of E1, E2 and E3 hold, nor a digraph's matrix or
    word. (For up to seven vertices, the search tries 0, negative numbers and strings as names.)"""
    return _renaming_that_matters(cycles) is None
