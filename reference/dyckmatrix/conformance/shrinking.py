"""Make a failing input smaller, by taking vertices or cycles out of it, while it fails alike."""

import time
from collections.abc import Iterator, Sequence
from itertools import compress, takewhile
from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.ops import OPS
from dyckmatrix.conformance.verdicts import FAULTS, Ask, Result


def shrunk(failure: Result, ask: Ask, seconds: float) -> Result:
    """Take out long stretches first, then ever shorter ones. The result need not be a smallest."""
    deadline = time.monotonic() + seconds
    kind = OPS[failure.case.op].source
    op, breaks = failure.case.op, failure.case.breaks
    stretch = _order(kind, failure.case.input)
    while stretch and time.monotonic() < deadline:
        case, smaller = failure.case, _smaller(kind, failure.case.input, stretch)
        values = enumerate(takewhile(lambda _: time.monotonic() < deadline, smaller))
        made = (Case.of(op, "shrunk", str(n), case.purpose, value) for n, value in values)
        alike = {c.text: c for c in made if c.size < case.size and c.breaks == breaks}
        found = _first_alike(failure, sorted(alike.values(), key=lambda c: c.size), ask, deadline)
        if found:
            failure = found
            stretch = min(stretch, _order(kind, found.case.input))
        else:
            stretch //= 2
    return failure


def _first_alike(failure: Result, cases: list[Case], ask: Ask, deadline: float) -> Result | None:
    """The first that fails alike when it is sent alone."""
    if cases and failure.outcome not in FAULTS:  # Then one process can sift them all.
        cases = [result.case for result in ask(cases, 0)[0] if result.cause == failure.cause]
    for case in takewhile(lambda _: time.monotonic() < deadline, cases):
        results, fault = ask([case], 0)
        result = Result.of_fault(case, fault) if fault else results[0]
        if result.cause == failure.cause:
            return result
    return None


def _order(kind: Kind, value: Any) -> int:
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


def _smaller(kind: Kind, value: Any, length: int) -> Iterator[Any]:
    stretches = _stretches(_order(kind, value), length)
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
