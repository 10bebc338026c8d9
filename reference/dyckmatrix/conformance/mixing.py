"""An order of requests in which a program shows what it has kept from earlier ones."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from random import Random

from dyckmatrix.conformance.cases import Case

_TINY, _SMALL, _LARGEST = 24, 600, 300_000  # Characters in a case.
_ALIAS = "again"


def mixed(cases: Sequence[Case], draws: int, random: Random) -> list[Case]:
    """Every op and every kind of input, for one process. A single case gives nothing to mix."""
    if len(cases) < 2:
        return []
    cases = sorted(cases, key=lambda case: case.size)
    cases = [case for case in cases if case.size <= _LARGEST] or cases[:2]
    small = [case for case in cases if case.size <= _SMALL] or cases[:2]
    valid = _grouped([case for case in small if case.expected] or small, lambda case: case.op)
    order = [*_after_refusals(cases, valid, random), *_after_large(cases, valid, random)]
    order += _repeats(small, random)
    order += random.choices(small, k=min(draws, 2 * len(small)))
    return order + order[:200]  # By now, a cache has dropped these.


def _grouped(cases: Iterable[Case], key: Callable[[Case], Hashable]) -> list[list[Case]]:
    groups: dict[Hashable, list[Case]] = {}
    for case in cases:
        groups.setdefault(key(case), []).append(case)
    return list(groups.values())


def _after_refusals(cases: list[Case], valid: list[list[Case]], random: Random) -> Iterator[Case]:
    """Each kind of refusal, then valid input: of the same op, and if it is tiny, of each op."""
    refusals = (case for case in cases if not case.expected)
    for smallest, *_ in _grouped(refusals, lambda case: (case.op, case.purpose)):
        for of_op in valid:
            if of_op[0].op == smallest.op:
                yield from (smallest, of_op[0]) * (smallest.size <= _TINY)
            if of_op[0].op == smallest.op or smallest.size <= _TINY:
                yield from (smallest, random.choice(of_op))


def _after_large(cases: list[Case], valid: list[list[Case]], random: Random) -> Iterator[Case]:
    """Valid and invalid input of each order of size, then small input of its op and of another."""
    for alike in _grouped(cases, lambda case: (case.op, not case.expected, case.size.bit_length())):
        own = next((of_op for of_op in valid if of_op[0].op == alike[0].op), valid[0])
        yield from (random.choice(alike), random.choice(own), own[0])
        yield from (random.choice(alike), random.choice(random.choice(valid)))


def _repeats(small: list[Case], random: Random) -> Iterator[Case]:
    """A request twice, an input under two ids and two ops, and an id with two inputs."""
    by_text = _grouped(small, lambda case: case.text)
    by_name = _grouped(small, lambda case: case.id.partition("/")[2])
    for groups in by_text, [alike for alike in by_name if alike[0].expected]:
        for alike in groups[:60] + random.sample(groups, min(len(groups), 60)):
            for case in alike:
                yield from (case, case, case._replace(alias=_ALIAS))
            yield from alike
    for alike in _grouped(small, lambda case: case.op):
        yield from (case._replace(alias=_ALIAS) for case in random.choices(alike, k=4))
