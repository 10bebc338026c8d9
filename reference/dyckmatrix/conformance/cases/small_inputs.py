"""The families `small` and `invalid`, which hold every input up to a small size."""

from collections.abc import Iterable, Iterator
from itertools import chain, combinations, product
from typing import Any

from dyckmatrix.algorithms.cycles import cycle_digraph
from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.combinatorics.enumeration import cycle_sequences, dyck_words, published_digraphs
from dyckmatrix.conformance.cases.named_inputs import NamedInput, built_input
from dyckmatrix.conformance.cases.plans import Plan
from dyckmatrix.generators.defects import broken_rules

_RowsOrCycles = tuple[tuple[Any, ...], ...]


def small(kind: Kind, plan: Plan, seed: int) -> Iterator[NamedInput]:
    """Yield every valid object up to the plan's semilength."""
    for size in range(1, plan.small_semilength + 1):
        for word in dyck_words(size):
            yield NamedInput(word.letters, f"every object of size {size}", word.letters)


def invalid(kind: Kind, plan: Plan, seed: int) -> Iterator[NamedInput]:
    """Yield every small invalid value, and each edit of a valid one that breaks just one rule."""
    every = _every_small_value(kind, plan.invalid_length)
    found = {value: rules for value in every if (rules := broken_rules(kind, value))}
    for value in dict.fromkeys(_edited_valid_values(kind, plan.invalid_length // 2 + 1)):
        if len(rules := broken_rules(kind, value)) == 1:
            found[value] = rules
    for value, rules in found.items():
        purpose = f"is small, and breaks {', '.join(rules)}"
        if kind == "word":
            yield built_input(value, purpose, value, refused=True)
        else:
            separator = "" if kind == "matrix" else "."
            name = "_".join(separator.join(map(str, part)) for part in value)
            yield built_input(name, purpose, list(map(list, value)), refused=True)


def _every_small_value(kind: Kind, bound: int) -> Iterable[Any]:
    """List the values, valid or not, with at most so many letters or cells.

    For digraphs, list any cycles with about half as many edges, and then those that meet E1 and E2
    with nearly as many.
    """
    sizes = range(1, bound + 1)
    if kind == "word":
        return ("".join(letters) for n in sizes for letters in product("xD", repeat=n))
    if kind == "matrix":
        shapes = [(n, k) for k in sizes[:4] for n in sizes[:4] if n * k <= bound]
        return (rows for n, k in shapes for rows in product(product((0, 1), repeat=k), repeat=n))
    published = (digraph.cycles for n in sizes[:-2] for digraph in published_digraphs(n))
    any_cycles = (sorted(cycle_sequences(n), key=_released_order) for n in range(1, bound // 2 + 2))
    return chain(*any_cycles, published)


def _released_order(cycles: _RowsOrCycles) -> list[tuple[bool, int]]:
    """Compare edge by edge, with a cycle that goes on before one that ends, as the vectors do."""
    return [(i == 0, vertex) for cycle in cycles for i, vertex in enumerate(cycle)]


def _edited_valid_values(kind: Kind, semilength: int) -> Iterator[_RowsOrCycles]:
    """Yield every edit of every valid matrix or digraph up to a size. Words need none."""
    for size in range(1, semilength + 1):
        for word in dyck_words(size):
            if kind == "matrix":
                yield from _edits(get_matrix(word).rows, (0, 1))
            elif kind == "digraph":
                digraph = cycle_digraph(get_matrix(word))
                yield from _edits(digraph.cycles, digraph.vertices)


def _edits(parts: _RowsOrCycles, entries: tuple[Any, ...]) -> Iterator[_RowsOrCycles]:
    """In one row or cycle, change one entry or exchange two."""
    for i, part in enumerate(parts):
        places = range(len(part))
        changes = [{j: entry} for j, entry in product(places, entries)]
        changes += [{j: part[k], k: part[j]} for j, k in combinations(places, 2)]
        for change in changes:
            yield (*parts[:i], tuple(change.get(j, part[j]) for j in places), *parts[i + 1 :])
