"""An order of requests in which a program shows what it has kept from earlier ones."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import chain, permutations, product
from random import Random

from dyckmatrix.conformance.cases import Case

_TINY, _SMALL, _LARGEST = 24, 600, 300_000  # Characters in a case.
_SMALLEST = 150  # Each of so many refusals counts as a kind of its own.
_ALIAS = "again"


def mixed(cases: Sequence[Case], draws: int, random: Random) -> list[Case]:
    """Every op and every kind of input, for one process. A single case gives nothing to mix."""
    cases = sorted((case for case in cases if case.size <= _LARGEST), key=lambda case: case.size)
    if len(cases) < 2:
        return []
    small = [case for case in cases if case.size <= _SMALL] or cases[:2]
    valid = _grouped([case for case in small if case.expected] or small, lambda case: case.op)
    order = [*_after_refusals(cases, valid, random), *_after_large(cases, valid, random)]
    order += [*_repeats(small, random), *_returns(valid, random)]
    order += random.choices(small, k=min(draws, 2 * len(small)))
    return order + order[:200]  # By now, a cache has dropped these.


def _grouped(cases: Iterable[Case], key: Callable[[Case], Hashable]) -> list[list[Case]]:
    groups: dict[Hashable, list[Case]] = {}
    for case in cases:
        groups.setdefault(key(case), []).append(case)
    return list(groups.values())


def _after_refusals(cases: list[Case], valid: list[list[Case]], random: Random) -> Iterator[Case]:
    """Each kind of refusal, then valid input: of the same op, and if it is tiny, of each op."""
    refusals = [case for case in cases if not case.expected]
    kinds = [alike[0] for alike in _grouped(refusals, lambda case: (case.op, case.purpose))]
    for smallest in dict.fromkeys(refusals[:_SMALLEST] + kinds):
        for of_op in valid:
            if of_op[0].op == smallest.op:
                yield from (smallest, of_op[0]) * (smallest.size <= _TINY)
            if of_op[0].op == smallest.op or smallest.size <= _TINY:
                yield from (smallest, random.choice(of_op))


def _after_large(cases: list[Case], valid: list[list[Case]], random: Random) -> Iterator[Case]:
    """Valid and invalid input of each order of size, then small input of its op and of another.

    A refusal is also followed by valid input that is about as large.
    """
    by_size = _grouped(cases, lambda case: (case.op, not case.expected, case.size.bit_length()))
    for alike in by_size:
        own = next((of_op for of_op in valid if of_op[0].op == alike[0].op), valid[0])
        yield from (random.choice(alike), random.choice(own), own[0])
        yield from (random.choice(alike), random.choice(random.choice(valid)))
        if not alike[0].expected:
            of_op = [each for each in by_size if each[0].op == alike[0].op and each[0].expected]
            for larger in [each for each in of_op if each[0].size >= alike[0].size][:1]:
                yield from (random.choice(alike), random.choice(larger))


def _returns(valid: list[list[Case]], random: Random) -> Iterator[Case]:
    """Input comes again just when a count of 8 bits does, with only the least input between."""
    for of_op, period in product(valid, (255, 256)):
        if len(of_op) > period:
            some = random.sample(of_op, 8)
            yield from (*some, *[of_op[0]] * (period - len(some)), *some)


def _repeats(small: list[Case], random: Random) -> Iterator[Case]:
    """A request twice, an input under two ids and two ops, and an id with two inputs."""
    by_text = _grouped(small, lambda case: case.text)
    by_name = _grouped(small, lambda case: case.id.partition("/")[2])
    for groups in by_text, [alike for alike in by_name if alike[0].expected]:
        for alike in groups[:60] + random.sample(groups, min(len(groups), 60)):
            for case in alike:
                yield from (case, case, case._replace(alias=_ALIAS))
            yield from alike
    for alike in by_text:  # Some texts are a matrix, and a digraph too.
        if len(by_op := {case.op: case for case in alike}) > 2:
            yield from chain(*permutations(by_op.values(), 2))
    for alike in _grouped(small, lambda case: case.op):
        yield from (case._replace(alias=_ALIAS) for case in random.choices(alike, k=4))
