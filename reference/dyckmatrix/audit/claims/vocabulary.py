"""Terms that several claims use."""

from collections.abc import Callable, Sequence
from itertools import groupby

from dyckmatrix.definitions.errors import InvariantError, MalformedError
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord, word_violations


def objection(definition: Callable[[object], object], data: object) -> str:
    """What the definition has against the data, or nothing."""
    try:
        definition(data)
    except (InvariantError, MalformedError) as error:
        return str(error)
    return ""


def is_dyck_word(letters: str) -> bool:
    return not any(word_violations(letters))


def is_dyck_matrix(rows: Sequence[Sequence[int]]) -> bool:
    return not objection(DyckMatrix, rows)


def column_runs(matrix: DyckMatrix) -> list[list[int]]:
    """For each column of M', which is M between two rows of 0's, the entry of each of its runs."""
    columns = zip(*matrix.rows, strict=True)
    return [[entry for entry, _ in groupby((0, *column, 0))] for column in columns]


def valley_heights(word: DyckWord) -> list[int]:
    """At each valley, the x's so far less the D's so far."""
    path = word.lattice_path
    return [path[valley][1] - path[valley][0] for valley in word.valleys]
