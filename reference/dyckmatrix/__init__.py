"""Dyck words, Dyck matrices and ordered Eulerian digraphs, and the bijection between them.

After P. Codara, O. M. D'Antona and M. Genuzio, "Eulerian digraphs and Dyck words, a bijection".
"""

from dyckmatrix.algorithms.cycles import cycle_digraph, cycle_matrix
from dyckmatrix.algorithms.forest import digraph_to_word, word_to_digraph
from dyckmatrix.algorithms.get_dyck_word import get_dyck_word
from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.bijection.streams import stream_letters, stream_rows
from dyckmatrix.combinatorics.enumeration import dyck_words
from dyckmatrix.combinatorics.quotients import quotient_digraphs
from dyckmatrix.combinatorics.stirling import stirling_numbers
from dyckmatrix.definitions.amendments import broken_amendments
from dyckmatrix.definitions.digraph import LabelledEulerianDigraph, OrderedEulerianDigraph
from dyckmatrix.definitions.errors import InvariantError, LimitError, MalformedError
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord

__all__ = [
    "DyckMatrix",
    "DyckWord",
    "InvariantError",
    "LabelledEulerianDigraph",
    "LimitError",
    "MalformedError",
    "OrderedEulerianDigraph",
    "broken_amendments",
    "cycle_digraph",
    "cycle_matrix",
    "digraph_to_word",
    "dyck_words",
    "get_dyck_word",
    "get_matrix",
    "quotient_digraphs",
    "stirling_numbers",
    "stream_letters",
    "stream_rows",
    "word_to_digraph",
]
