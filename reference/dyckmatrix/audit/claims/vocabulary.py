"""The terms in which several claims speak of words, matrices and cycles.

These follow the definitions, and call neither algorithm. For what the algorithms do, see
observing.py.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, chain, pairwise

from dyckmatrix.definitions.coercion import Cycles, Row, Rows
from dyckmatrix.definitions.errors import InvariantError, MalformedError
from dyckmatrix.definitions.lookups import ones
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord, word_violations

NumberedCycles = tuple[tuple[int, ...], ...]
"""The cycles of a matrix, whose vertices are the numbers of its columns."""

_LETTER_OF_WINDOW = {(0, 0): "", (0, 1): "x", (1, 0): "D", (1, 1): ""}


def objection(definition: Callable[[object], object], data: object) -> str:
    """The message with which a type, such as DyckMatrix, refuses the data, or "" if it does not."""
    try:
        definition(data)
    except (InvariantError, MalformedError) as error:
        return str(error)
    return ""


def is_dyck_word(letters: str) -> bool:
    return not any(word_violations(letters))


def is_dyck_matrix(rows: Sequence[Sequence[int]]) -> bool:
    return not objection(DyckMatrix, rows)


def _heights(word: DyckWord, positions: Sequence[int]) -> list[int]:
    path = word.lattice_path
    return [north - east for east, north in (path[position] for position in positions)]


def peak_heights(word: DyckWord) -> list[int]:
    """At each peak, the number of x's so far less the number of D's so far."""
    return _heights(word, word.peaks)


def valley_heights(word: DyckWord) -> list[int]:
    """At each valley, the number of x's so far less the number of D's so far."""
    return _heights(word, word.valleys)


def scan(upper: Row, lower: Row) -> str:
    """From left to right, an x for each 1 below a 0 and a D for each 0 below a 1."""
    return "".join([_LETTER_OF_WINDOW[window] for window in zip(upper, lower, strict=True)])


def scans(rows: Rows) -> list[str]:
    """The scan of each two consecutive rows of M', which is M between two rows of 0's."""
    zeros = (0,) * len(rows[0])
    return [scan(upper, lower) for upper, lower in pairwise((zeros, *rows, zeros))]


def columns(rows: Rows) -> Iterator[Row]:
    return zip(*rows, strict=True)


def is_one_run(column: Row) -> bool:
    """Whether the column holds a 1, and its 1's are consecutive."""
    return 1 in column and 0 not in column[column.index(1) :][: sum(column)]


def is_one_run_each(rows: Rows) -> bool:
    """Whether each column of M' is 0's, then 1's, then 0's. The added rows give the 0's."""
    return all(map(is_one_run, columns(rows)))


def cycles_of(rows: Rows) -> NumberedCycles:
    """For each row, the columns in which it holds a 1."""
    return tuple(tuple(ones(row)) for row in rows)


def shared_counts(cycles: Cycles) -> list[int]:
    """How many vertices each cycle shares with the next."""
    return [len(set(upper).intersection(lower)) for upper, lower in pairwise(cycles)]


def letters_from_overlaps(cycles: Cycles) -> str:
    """For each cycle, an x for each vertex that the one before lacks, and a D for each that the
    next one lacks."""
    overlaps = pairwise([0, *shared_counts(cycles), 0])
    return "".join(
        "x" * (len(cycle) - before) + "D" * (len(cycle) - after)
        for cycle, (before, after) in zip(cycles, overlaps, strict=True)
    )


def _last_vertex(cycle: tuple[int, ...]) -> int:
    return max(cycle, default=0)


def obeys_r1(word: DyckWord, cycles: NumberedCycles) -> bool:
    """Whether each later row keeps the 1's that R1 says it does, for this word."""
    heights = valley_heights(word)
    if len(cycles) != len(heights) + 1:
        return False
    for (upper, lower), k in zip(pairwise(cycles), heights, strict=True):
        b = _last_vertex(upper)
        if tuple(j for j in lower if j <= b) != upper[:k]:
            return False
    return True


def obeys_r2(word: DyckWord, cycles: NumberedCycles) -> bool:
    """Whether each row gains the 1's that R2 says it does, for this word."""
    gains = tuple(len(set(lower).difference(upper)) for upper, lower in pairwise(((), *cycles)))
    return (
        gains == word.slopes
        and list(map(_last_vertex, cycles)) == list(accumulate(word.slopes))
        and list(map(len, cycles)) == peak_heights(word)
    )


def renumbered(cycles: Cycles) -> Cycles:
    """The cycles with their vertices numbered 1, 2, ... in order of first appearance."""
    number = {v: j for j, v in enumerate(dict.fromkeys(chain.from_iterable(cycles)), 1)}
    return tuple(tuple(number[vertex] for vertex in cycle) for cycle in cycles)


def incidence(cycles: Cycles) -> list[list[int]]:
    """The matrix with a row for each cycle, and a column for each vertex in order of appearance.

    By the claim `first-appearance`, if any Dyck matrix has these cycles then this one does.
    """
    vertices = dict.fromkeys(chain.from_iterable(cycles))
    return [[1 if vertex in cycle else 0 for vertex in vertices] for cycle in map(set, cycles)]


def has_dyck_matrix(cycles: Cycles) -> bool:
    """Whether, up to the names of their vertices, these are the cycles of a Dyck matrix."""
    try:
        return cycles_of(DyckMatrix(incidence(cycles)).rows) == renumbered(cycles)
    except InvariantError:
        return False
