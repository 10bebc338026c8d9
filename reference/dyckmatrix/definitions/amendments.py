"""W3, M3 and E3: the conditions that the bijection needs beyond the paper's."""

from collections.abc import Iterator
from itertools import pairwise

from dyckmatrix.definitions.coercion import Cycles, Rows
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph
from dyckmatrix.definitions.errors import InvariantError, excerpt
from dyckmatrix.definitions.lookups import cycles_through
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord

Value = DyckWord | DyckMatrix | OrderedEulerianDigraph


def empty_word() -> InvariantError:
    return InvariantError("W3", {}, "the word is empty, and a Dyck matrix never is")


def w3_violations(letters: str) -> Iterator[InvariantError]:
    """W3: the word is not empty."""
    if not letters:
        yield empty_word()


def m3_violations(rows: Rows) -> Iterator[InvariantError]:
    """M3: the last column holds a 1."""
    if not any(row[-1] for row in rows):
        reason = "the last column holds no 1, so no word has this matrix"
        yield InvariantError("M3", {"column": len(rows[0])}, reason)


def e3_violations(cycles: Cycles) -> Iterator[InvariantError]:
    """E3: the cycles through a vertex are consecutive."""
    for vertex, numbers in cycles_through(cycles).items():
        for i, later in pairwise(numbers):
            if later != i + 1:
                reason = f"vertex {excerpt(vertex)} lies in both, but not in cycle {i + 1}"
                yield InvariantError("E3", {"cycle": i, "other_cycle": later}, reason)


def amendment_violations(value: Value) -> Iterator[InvariantError]:
    if isinstance(value, DyckWord):
        return w3_violations(value.letters)
    if isinstance(value, DyckMatrix):
        return m3_violations(value.rows)
    if isinstance(value, OrderedEulerianDigraph):
        return e3_violations(value.cycles)
    raise TypeError(f"expected a DyckWord, DyckMatrix or OrderedEulerianDigraph: {excerpt(value)}")


def broken_amendments(value: Value) -> tuple[str, ...]:
    """The names of the amendments that the value breaks: none, if it lies in the bijection.

    >>> broken_amendments(DyckMatrix([[1, 0]]))
    ('M3',)
    """
    return tuple({violation.condition for violation in amendment_violations(value)})


def require_amendments(value: Value) -> None:
    for violation in amendment_violations(value):
        raise violation
