"""Section 2: the digraphs of Dyck matrices."""

from dyckmatrix.algorithms.cycles import cycle_digraph, cycle_matrix
from dyckmatrix.audit.claims import causes
from dyckmatrix.audit.claims.declaring import inference, statement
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
    DIGRAPHS,
    MATRICES,
)
from dyckmatrix.definitions.amendments import broken_amendments
from dyckmatrix.definitions.coercion import Rows
from dyckmatrix.definitions.digraph import LabelledEulerianDigraph, OrderedEulerianDigraph
from dyckmatrix.definitions.matrix import DyckMatrix

_PLACE = "Section 2"


@inference("row-holds-a-one", BINARY_MATRICES, _PLACE, given="M1 M2")
def row_holds_a_one(rows: Rows) -> bool:
    """M1 and M2 put a 1 in each row, so that no cycle is empty."""
    return all(1 in row for row in rows)


@statement("digraphs-are-eulerian", MATRICES, _PLACE, uses="row-holds-a-one")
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
    uses="row-holds-a-one column-holds-a-one.amended",
    origin="implied",
)
def vertex_count(matrix: DyckMatrix) -> bool:
    """Under M3, the digraph of an n x k Dyck matrix has n cycles and k vertices, none isolated."""
    digraph = cycle_digraph(matrix)
    return (len(digraph.cycles), len(digraph.vertices)) == matrix.shape


@statement("first-appearance", MATRICES, _PLACE, uses="M1 M2.1 M2.2 M2.3", origin="implied")
def first_appearance(matrix: DyckMatrix) -> bool:
    """Read cycle by cycle, the vertices of a Dyck matrix first appear in the order 1, 2, ..."""
    vertices = LabelledEulerianDigraph(cycles_of(matrix.rows)).vertices
    return vertices == tuple(range(1, len(vertices) + 1))


@statement("digraphs-meet-e1-e2", MATRICES, _PLACE, uses="M2 M2.1 M2.2")
def digraphs_meet_e1_e2(matrix: DyckMatrix) -> bool:
    """The digraph of a Dyck matrix meets E1 and E2."""
    return not objection(OrderedEulerianDigraph, cycles_of(matrix.rows))


@statement(
    "digraph-characterisation",
    DIGRAPHS,
    _PLACE,
    uses="E1 E2 first-appearance",
    cause=causes.E3,
    why=lambda digraph: (
        f"It meets E1 and E2, but its cycle matrix {incidence(digraph.cycles)} is no Dyck matrix: "
        f"{objection(DyckMatrix, incidence(digraph.cycles))}."
    ),
)
def characterisation(digraph: OrderedEulerianDigraph) -> bool:
    """A digraph that meets E1 and E2 is, up to the names of its vertices, that of a Dyck matrix."""
    return has_dyck_matrix(digraph.cycles)


@statement("digraph-characterisation.amended", DIGRAPHS, _PLACE, uses="E1 E2 E3 first-appearance")
def characterisation_amended(digraph: OrderedEulerianDigraph) -> bool:
    """A digraph that meets E1 and E2 is that of a Dyck matrix exactly when the cycles through
    each vertex are consecutive (E3)."""
    return characterisation(digraph) == (not broken_amendments(digraph))


@statement(
    "cycle-matrix-inverts",
    AMENDED_MATRICES,
    _PLACE,
    uses="first-appearance vertex-count digraphs-meet-e1-e2",
    origin="implied",
)
def cycle_matrix_inverts(matrix: DyckMatrix) -> bool:
    """Under M3, matrix -> digraph -> matrix gives the matrix back."""
    return cycle_matrix(cycle_digraph(matrix)) == matrix


@statement(
    "cycle-digraph-inverts",
    AMENDED_DIGRAPHS,
    _PLACE,
    uses="digraph-characterisation.amended",
    origin="implied",
)
def cycle_digraph_inverts(digraph: OrderedEulerianDigraph) -> bool:
    """Under E3, digraph -> matrix -> digraph gives the digraph back, renumbered."""
    return cycle_digraph(cycle_matrix(digraph)).cycles == renumbered(digraph.cycles)
