"""getDyckWord (section 4 of the paper), line by line.

Numbers in the margin are the listing's lines. A name in brackets marks a departure from it,
and is the claim that shows why.
"""

from collections.abc import Iterable, Iterator
from itertools import chain, pairwise, zip_longest

from dyckmatrix.algorithms.get_matrix import Watcher
from dyckmatrix.definitions.coercion import Row
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord


def check_window(above: int, below: int) -> str:
    """checkWindow: a vertex that leaves gives a D, and one that enters gives an x."""
    if above == 1 and below == 0:
        return "D"
    if above == 0 and below == 1:
        return "x"
    return ""


# fmt: off
def scan_rows(rows: Iterable[Row], watch: Watcher | None = None) -> Iterator[str]:
    """The listing. Appending a letter to the word is yielding it."""
    zeros: Row = ()  # Each window reads 0 beyond the end of a row.
    padded = chain([zeros], rows, [zeros])                                      # 2
    for i, (upper, lower) in enumerate(pairwise(padded), 1):                    # 1, 3, 8
        windows = zip_longest(upper, lower, fillvalue=0)
        for j, (above, below) in enumerate(windows, 1):         # 4, 5, 7 [column-index]
            if letter := check_window(above, below):                            # 6
                yield letter
            if watch:
                watch(6, {"i": i, "j": j, "window": (above, below)})
# fmt: on


def get_dyck_word(matrix: DyckMatrix | Iterable[object]) -> DyckWord:
    """The word of a Dyck matrix. As in the paper, columns of 0's leave no trace in it.

    >>> str(get_dyck_word(DyckMatrix([[1, 1, 0], [1, 0, 1]])))
    'xxDxDD'
    >>> str(get_dyck_word(DyckMatrix([[1, 0]])))
    'xD'
    """
    matrix = matrix if isinstance(matrix, DyckMatrix) else DyckMatrix(matrix)
    return DyckWord("".join(scan_rows(matrix.rows)))  # 9
