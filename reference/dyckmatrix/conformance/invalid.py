"""Small input that must be refused, found by trying all that is small or nearly valid."""

from collections.abc import Iterable, Iterator
from itertools import chain, combinations, product
from typing import Any

from dyckmatrix.algorithms.cycles import cycle_digraph
from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.combinatorics.enumeration import cycle_sequences, dyck_words, published_digraphs
from dyckmatrix.generators.defects import broken_rules

Parts = tuple[tuple[Any, ...], ...]  # Rows or cycles.


def small_invalid(kind: Kind, bound: int) -> list[tuple[Any, list[str]]]:
    """Values with the rules that they break. The bound is on letters, cells and twice the edges.

    Those that are one edit from a valid value are larger, and are kept if they break just one rule.
    """
    sizes, half = range(1, bound + 1), range(1, bound // 2 + 2)
    matrices = (get_matrix(word) for size in half for word in dyck_words(size))
    every: Iterable[Any]
    near: Iterable[Parts] = ()
    if kind == "word":
        every = ("".join(letters) for n in sizes for letters in product("xD", repeat=n))
    elif kind == "matrix":
        shapes = [(n, k) for k in sizes[:4] for n in sizes[:4] if n * k <= bound]
        every = (rows for n, k in shapes for rows in product(product((0, 1), repeat=k), repeat=n))
        near = (rows for matrix in matrices for rows in _edited(matrix.rows, (0, 1)))
    else:
        published = (digraph.cycles for n in sizes[:-2] for digraph in published_digraphs(n))
        every = chain(*map(cycle_sequences, half), published)
        digraphs = map(cycle_digraph, matrices)
        near = (cycles for each in digraphs for cycles in _edited(each.cycles, each.vertices))
    found = {value: rules for value in every if (rules := broken_rules(kind, value))}
    for value in dict.fromkeys(near):
        if len(rules := broken_rules(kind, value)) == 1:
            found[value] = rules
    return [(v if kind == "word" else list(map(list, v)), rules) for v, rules in found.items()]


def _edited(parts: Parts, entries: tuple[Any, ...]) -> Iterator[Parts]:
    """In one row or cycle, change an entry or exchange two."""
    for i, part in enumerate(parts):
        places = range(len(part))
        changes = [{j: entry} for j, entry in product(places, entries)]
        changes += [{j: part[k], k: part[j]} for j, k in combinations(places, 2)]
        for change in changes:
            yield (*parts[:i], tuple(change.get(j, part[j]) for j in places), *parts[i + 1 :])
