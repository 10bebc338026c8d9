"""Two conjectures, of which the first is false: dyckmatrix audit --claims conjectures.py"""

from dyckmatrix import get_matrix
from dyckmatrix.audit import MATRICES, WORDS, assume, claim


@claim("first-row-is-longest", over=MATRICES)
def first_row_is_longest(matrix):
    """No row of a Dyck matrix has more 1's than the first."""
    return all(sum(row) <= sum(matrix.rows[0]) for row in matrix.rows)


@claim("column-per-x", over=WORDS)
def column_per_x(word):
    """The matrix of a non-empty word has a column for each x."""
    assume(word.semilength > 0)
    assert get_matrix(word).shape[1] == word.semilength
