"""Tables and helpers for code that treats words, matrices and digraphs alike."""

from collections.abc import Iterator
from itertools import chain, islice
from typing import Any, Literal

from dyckmatrix.definitions.amendments import Value, e3_violations, m3_violations, w3_violations
from dyckmatrix.definitions.coercion import as_cycles, as_letters, as_rows
from dyckmatrix.definitions.digraph import (
    LabelledEulerianDigraph,
    OrderedEulerianDigraph,
    containment_violations,
    overlap_violations,
)
from dyckmatrix.definitions.errors import InvariantError, excerpt
from dyckmatrix.definitions.matrix import DyckMatrix, matrix_violations
from dyckmatrix.definitions.word import DyckWord, word_violations

Kind = Literal["word", "matrix", "digraph"]
KINDS: tuple[Kind, ...] = ("word", "matrix", "digraph")
TYPES: dict[Kind, type[Value]] = {
    "word": DyckWord,
    "matrix": DyckMatrix,
    "digraph": OrderedEulerianDigraph,
}
AMENDMENTS: dict[Kind, str] = {"word": "W3", "matrix": "M3", "digraph": "E3"}
CONDITIONS = {
    "W1": "no prefix has more D's than x's",
    "W2": "there are as many D's as x's",
    "W3": "the word is not empty",
    "M1": "row 1 is a run of 1's, then 0's",
    "M2": "consecutive rows have indices a <= b < c",
    "M2.1": "before column a, a row copies the row above",
    "M2.2": "from column a to b, it holds 0's",
    "M2.3": "from column b + 1 to c, it holds 1's",
    "M2.4": "after column c, it holds 0's",
    "M3": "the last column holds a 1",
    "E1": "no cycle's vertices all lie in another cycle",
    "E2": "shared vertices open both consecutive cycles",
    "E3": "the cycles through a vertex are consecutive",
}


def conditions_of(kind: Kind) -> list[str]:
    """List the paper's conditions on a kind, and then its amendment."""
    return [name for name in CONDITIONS if name[0] == AMENDMENTS[kind][0]]


def first_violations(kind: Kind, data: object) -> dict[str, InvariantError]:
    """Find the first violation of each condition. Raises MalformedError for malformed data."""
    groups: tuple[Iterator[InvariantError], ...]
    if kind == "word":
        letters = as_letters(data)
        groups = word_violations(letters), w3_violations(letters)
    elif kind == "matrix":
        rows = as_rows(data)
        groups = matrix_violations(rows), m3_violations(rows)
    else:
        cycles = as_cycles(data)
        e1 = islice(containment_violations(cycles), 1)  # There may be quadratically many.
        groups = chain(e1, overlap_violations(cycles)), e3_violations(cycles)
    first: dict[str, InvariantError] = {}
    for group in groups:
        for violation in group:
            first.setdefault(violation.condition, violation)
    return first


def plain(value: object) -> Any:
    """Turn a word into a string, and a matrix or digraph into lists. All else stays as it is."""
    if isinstance(value, DyckWord):
        return value.letters
    if isinstance(value, DyckMatrix):
        return [list(row) for row in value.rows]
    if isinstance(value, LabelledEulerianDigraph):
        return [list(cycle) for cycle in value.cycles]
    return value


def kind_of(value: object) -> Kind:
    for kind, known in (*TYPES.items(), ("digraph", LabelledEulerianDigraph)):
        if isinstance(value, known):
            return kind
    raise TypeError(f"expected a DyckWord, DyckMatrix or OrderedEulerianDigraph: {excerpt(value)}")
