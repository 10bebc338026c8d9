"""Smaller plain data of the same kind, for shrinking: the same with some vertices taken out."""

from collections.abc import Iterator, Sequence
from itertools import compress
from typing import Any

from dyckmatrix.bijection.kinds import Kind


def order(kind: Kind, value: Any) -> int:
    """How many vertices there are to take out."""
    if kind == "word":
        return max(_vertices_of_letters(value), default=-1) + 1
    if kind == "matrix":
        return max(map(len, value), default=0)
    return len({vertex for cycle in value for vertex in cycle})


def _stretches(total: int, length: int) -> list[range]:
    """All the stretches of a length if they are few, and else some from each end and between."""
    starts: Sequence[int] = range(0, total, length)
    if len(starts) > (48 if total <= 48 else 6):
        starts = [starts[(len(starts) - 1) * fifth // 5] for fifth in range(6)]
    return [range(start, start + length) for start in starts]


def without_stretches(kind: Kind, value: Any, length: int) -> Iterator[Any]:
    """The value without so many consecutive vertices, in several places. It may be malformed."""
    stretches = _stretches(order(kind, value), length)
    if kind == "word":
        vertices = _vertices_of_letters(value)
        for gone in stretches:
            yield "".join(compress(value, (vertex not in gone for vertex in vertices)))
        return
    if kind == "digraph":
        number = {v: j for j, v in enumerate(dict.fromkeys(v for cycle in value for v in cycle))}
        yield [[number[vertex] + 1 for vertex in cycle] for cycle in value]
    for gone in stretches:
        if kind == "matrix":
            parts = [row[: gone.start] + row[gone.stop :] for row in value]
            sets = [set(compress(range(len(row)), row)) for row in parts]
        else:
            parts = [[vertex for vertex in cycle if number[vertex] not in gone] for cycle in value]
            sets = [set(cycle) for cycle in parts]
        yield parts
        yield [parts[i] for i in _uncontained(sets)]


def _vertices_of_letters(letters: str) -> list[int]:
    """An x and its D share a number. Any other letter has one to itself."""
    numbers: list[int] = []
    unmatched: list[int] = []
    used = 0
    for letter in letters:
        if letter == "D" and unmatched:
            numbers.append(unmatched.pop())
            continue
        numbers.append(used)
        unmatched += [used] * (letter == "x")
        used += 1
    return numbers


def _uncontained(sets: list[set[int]]) -> list[int]:
    """The cycles that remain when those that have come to lie in a neighbour are dropped."""
    kept: list[int] = []
    for i, each in enumerate(sets):
        while kept and sets[kept[-1]] <= each:
            kept.pop()
        if not (kept and each <= sets[kept[-1]]):
            kept.append(i)
    return kept


def smaller(kind: Kind, value: Any) -> Iterator[Any]:
    """Without long stretches first, then shorter ones; then without letters, rows or cycles."""
    for length in _halving(order(kind, value)):
        yield from without_stretches(kind, value, length)
    for length in _halving(len(value)):
        yield from (value[: s.start] + value[s.stop :] for s in _stretches(len(value), length))


def _halving(length: int) -> list[int]:
    return [length >> times for times in range(length.bit_length())]
