"""Convert a word, matrix or digraph to any of the three, if it lies in the bijection."""

from dyckmatrix.algorithms.cycles import cycle_digraph, cycle_matrix
from dyckmatrix.algorithms.forest import digraph_to_word, word_to_digraph
from dyckmatrix.algorithms.get_dyck_word import get_dyck_word
from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.bijection.kinds import TYPES, Kind
from dyckmatrix.bijection.limits import Limits, edge_count, matrix_shape
from dyckmatrix.definitions.amendments import Value, require_amendments
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord


def to_matrix(value: Value, limits: Limits) -> DyckMatrix:
    """Convert the value to its matrix, after checking that the matrix is within the limits."""
    require_amendments(value)
    limits.check_cells(*matrix_shape(value))
    if isinstance(value, DyckWord):
        return get_matrix(value)
    return cycle_matrix(value) if isinstance(value, OrderedEulerianDigraph) else value


def converted(value: Value, to: Kind, limits: Limits) -> Value:
    """Convert the value by the paper's algorithms, but between word and digraph by no matrix."""
    if isinstance(value, TYPES[to]):
        require_amendments(value)
        return value
    if isinstance(value, DyckWord) and to == "digraph":
        limits.check_edges(edge_count(value))
        return word_to_digraph(value)
    if isinstance(value, OrderedEulerianDigraph) and to == "word":
        return digraph_to_word(value)  # At most two letters for each edge.
    matrix = to_matrix(value, limits)
    if to == "matrix":
        return matrix
    return get_dyck_word(matrix) if to == "word" else cycle_digraph(matrix)
