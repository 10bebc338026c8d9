"""Candidates for shrinking: a word, matrix or digraph with some of its vertices removed.

The values are plain data, and need not be valid. A vertex is an x together with its D in a word,
and a column in a matrix. Vertices are counted from 0, in the order of their first appearance.
"""

from collections.abc import Iterator, Sequence
from itertools import chain, compress, groupby
from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.definitions.lookups import cycles_through, vertex_count
from dyckmatrix.generators.renamings import renumbered


def vertices_in(kind: Kind, value: Any) -> int:
    """Count the vertices of a value of any kind."""
    if kind == "word":
        return max(_vertex_of_each_letter(value), default=-1) + 1
    if kind == "matrix":
        return max(map(len, value), default=0)
    return vertex_count(value)


def without_blocks(kind: Kind, value: Any, length: int) -> Iterator[Any]:
    """Yield the value with `length` consecutive vertices removed, at each of several places.

    A digraph is first yielded whole, with its vertices renumbered from 1.
    """
    if kind == "digraph":
        yield renumbered(value)
    yield from without_vertices(kind, value, _blocks(vertices_in(kind, value), length))


def without_vertices(kind: Kind, value: Any, blocks: Sequence[range]) -> Iterator[Any]:
    """Yield the value with each block of vertices removed in turn.

    That may leave a row or cycle inside its neighbour, which breaks a rule. So each matrix or
    digraph is yielded twice: with such rows or cycles, and then without them.
    """
    if kind == "word":
        vertices = _vertex_of_each_letter(value)
        for block in blocks:
            yield "".join(compress(value, (vertex not in block for vertex in vertices)))
        return
    for block in blocks:
        if kind == "matrix":
            parts = [row[: block.start] + row[block.stop :] for row in value]
            sets = [set(compress(range(len(row)), row)) for row in parts]
        else:
            removed = set(list(dict.fromkeys(chain(*value)))[block.start : block.stop])
            parts = [[vertex for vertex in cycle if vertex not in removed] for cycle in value]
            sets = [set(cycle) for cycle in parts]
        yield parts
        yield [parts[i] for i in _not_inside_a_neighbour(sets)]


def runs_of_vertices(kind: Kind, value: Any) -> list[range]:
    """Split the vertices into maximal runs whose members all lie in the same rows or cycles.

    >>> runs_of_vertices("word", "xxxxDDxDDD")
    [range(0, 2), range(2, 4), range(4, 5)]
    """
    roles: list[object]
    if kind == "word":
        roles = list(_runs_around_each_vertex(value))
    elif kind == "matrix":
        roles = [[row[j : j + 1] for row in value] for j in range(vertices_in(kind, value))]
    else:
        roles = list(cycles_through(value).values())
    runs, start = [], 0
    for _, members in groupby(roles):
        runs.append(range(start, start := start + len(list(members))))
    return runs


def _runs_around_each_vertex(letters: str) -> list[list[int]]:
    """List, for each vertex of a word, the runs of equal letters in which its x and its D lie."""
    run_of_each_letter = (i for i, (_, run) in enumerate(groupby(letters)) for _ in run)
    found: dict[int, list[int]] = {}
    for vertex, run in zip(_vertex_of_each_letter(letters), run_of_each_letter, strict=True):
        found.setdefault(vertex, []).append(run)
    return list(found.values())


def _blocks(total: int, length: int) -> list[range]:
    """Cut range(total) into blocks. Of a large range, keep at most six, evenly spread."""
    starts: Sequence[int] = range(0, total, length)
    if total > 48 and len(starts) > 6:
        starts = [starts[(len(starts) - 1) * fifth // 5] for fifth in range(6)]
    return [range(start, start + length) for start in starts]


def _vertex_of_each_letter(letters: str) -> list[int]:
    """Number the letters so that an x and its D share a number, and any other has its own."""
    numbers: list[int] = []
    unmatched: list[int] = []
    used = 0
    for letter in letters:
        if letter == "D" and unmatched:
            numbers.append(unmatched.pop())
            continue
        numbers.append(used)
        if letter == "x":
            unmatched.append(used)
        used += 1
    return numbers


def _not_inside_a_neighbour(sets: list[set[int]]) -> list[int]:
    """Drop each set that lies inside its neighbour, and return the indices of those that remain."""
    kept: list[int] = []
    for i, each in enumerate(sets):
        while kept and sets[kept[-1]] <= each:
            kept.pop()
        if not (kept and each <= sets[kept[-1]]):
            kept.append(i)
    return kept
