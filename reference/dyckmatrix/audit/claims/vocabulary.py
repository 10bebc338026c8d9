"""Terms that several claims use."""

from collections.abc import Callable, Iterator, Sequence
from itertools import chain, pairwise
from typing import Any

from dyckmatrix.algorithms.get_dyck_word import check_window
from dyckmatrix.algorithms.get_matrix import filled, read_word
from dyckmatrix.definitions.coercion import Cycles, Row, Rows
from dyckmatrix.definitions.errors import InvariantError, MalformedError
from dyckmatrix.definitions.lookups import ones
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


def valley_heights(word: DyckWord) -> list[int]:
    """At each valley, the x's so far less the D's so far."""
    path = word.lattice_path
    return [path[valley][1] - path[valley][0] for valley in word.valleys]


def written_rows(word: DyckWord) -> Rows:
    """The rows that getMatrix writes, before any validation."""
    return tuple(filled(list(read_word(word.letters))))


def written_cycles(word: DyckWord) -> tuple[tuple[int, ...], ...]:
    return cycles_of(tuple(read_word(word.letters)))


def shared_counts(word: DyckWord) -> list[int]:
    """How many vertices each cycle shares with the next."""
    return [len(set(upper).intersection(lower)) for upper, lower in pairwise(written_cycles(word))]


def variables_at(lines: tuple[int, ...], word: DyckWord) -> list[dict[str, Any]]:
    """The variables of getMatrix after each run of one of these lines."""
    seen: list[dict[str, Any]] = []
    list(read_word(word.letters, lambda line, now: seen.append(now) if line in lines else None))
    return seen


def scan(upper: Row, lower: Row) -> str:
    """What getDyckWord writes for two consecutive rows."""
    return "".join(map(check_window, upper, lower))


def scans(rows: Rows) -> list[str]:
    """What it writes for each two consecutive rows of M', which is M between two rows of 0's."""
    zeros = (0,) * len(rows[0])
    return [scan(upper, lower) for upper, lower in pairwise((zeros, *rows, zeros))]


def columns(rows: Rows) -> Iterator[Row]:
    return zip(*rows, strict=True)


def is_one_run(column: Row) -> bool:
    """It holds a 1, and its 1's are consecutive."""
    return 1 in column and 0 not in column[column.index(1) :][: sum(column)]


def is_one_run_each(rows: Rows) -> bool:
    """Claim 1: each column of M' is 0's, then 1's, then 0's. The added rows give the 0's."""
    return all(map(is_one_run, columns(rows)))


def returns(column: Row) -> bool:
    """A 1 comes after a 1 and then a 0."""
    return 1 in column and not is_one_run(column)


def cycles_of(rows: Rows) -> tuple[tuple[int, ...], ...]:
    return tuple(tuple(ones(row)) for row in rows)


def renumbered(cycles: Cycles) -> Cycles:
    number = {v: j for j, v in enumerate(dict.fromkeys(chain.from_iterable(cycles)), 1)}
    return tuple(tuple(number[vertex] for vertex in cycle) for cycle in cycles)


def incidence(cycles: Cycles) -> list[list[int]]:
    """The only candidate for the cycles' matrix, by the claim `first-appearance`."""
    vertices = dict.fromkeys(chain.from_iterable(cycles))
    return [[1 if vertex in cycle else 0 for vertex in vertices] for cycle in map(set, cycles)]


def has_dyck_matrix(cycles: Cycles) -> bool:
    """Up to the names of their vertices, these are the cycles of a Dyck matrix."""
    try:
        return cycles_of(DyckMatrix(incidence(cycles)).rows) == renumbered(cycles)
    except InvariantError:
        return False
