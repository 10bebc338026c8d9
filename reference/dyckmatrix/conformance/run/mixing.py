"""Build a sequence of requests that exposes state which a program carries between them."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import chain, permutations, product
from random import Random

from dyckmatrix.conformance.cases.case import Case

_TINY, _SMALL, _LARGEST = 24, 600, 300_000  # These are sizes of cases, in characters.
_SMALLEST_REFUSALS = 150  # All these are used. Of the others, one with each purpose is.
_OTHER_ID = "again"


def mixed_sequence(cases: Sequence[Case], draws: int, random: Random) -> list[Case]:
    """Mix every op and every sort of input, for one process. A single case gives nothing to mix."""
    cases = sorted((case for case in cases if case.size <= _LARGEST), key=lambda case: case.size)
    if len(cases) < 2:
        return []
    small = [case for case in cases if case.size <= _SMALL] or cases[:2]
    valid_by_op = _grouped([case for case in small if case.expected] or small, lambda case: case.op)
    sequence = [
        *_valid_after_refusals(cases, valid_by_op, random),
        *_small_after_large(cases, valid_by_op, random),
        *_repeats(small, random),
        *_repeats_after_256(valid_by_op, random),
        *random.choices(small, k=min(draws, 2 * len(small))),
    ]
    return sequence + sequence[:200]  # A cache of bounded size has evicted these by now.


def _grouped(cases: Iterable[Case], key: Callable[[Case], Hashable]) -> list[list[Case]]:
    groups: dict[Hashable, list[Case]] = {}
    for case in cases:
        groups.setdefault(key(case), []).append(case)
    return list(groups.values())


def _valid_after_refusals(
    cases: list[Case], valid_by_op: list[list[Case]], random: Random
) -> Iterator[Case]:
    """Follow each sort of refusal with valid input, to catch an early exit that skips a clean-up.

    The valid input is for the same op. A tiny refusal is also followed by input for each other op.
    """
    refusals = [case for case in cases if not case.expected]
    one_of_each = [alike[0] for alike in _grouped(refusals, lambda case: (case.op, case.purpose))]
    for refusal in dict.fromkeys(refusals[:_SMALLEST_REFUSALS] + one_of_each):
        for valid in valid_by_op:
            same_op, is_tiny = valid[0].op == refusal.op, refusal.size <= _TINY
            if same_op and is_tiny:
                yield from (refusal, valid[0])
            if same_op or is_tiny:
                yield from (refusal, random.choice(valid))


def _small_after_large(
    cases: list[Case], valid_by_op: list[list[Case]], random: Random
) -> Iterator[Case]:
    """Follow input of each order of size with small input, to catch a buffer that is not cleared.

    A refusal is also followed by valid input that is about as large.
    """
    by_size = _grouped(cases, lambda case: (case.op, not case.expected, case.size.bit_length()))
    for alike in by_size:
        op, size = alike[0].op, alike[0].size
        small = next((valid for valid in valid_by_op if valid[0].op == op), valid_by_op[0])
        yield from (random.choice(alike), random.choice(small), small[0])
        yield from (random.choice(alike), random.choice(random.choice(valid_by_op)))
        if not alike[0].expected:
            valid_groups = (each for each in by_size if each[0].op == op and each[0].expected)
            if as_large := next((each for each in valid_groups if each[0].size >= size), None):
                yield from (random.choice(alike), random.choice(as_large))


def _repeats(small: list[Case], random: Random) -> Iterator[Case]:
    """Repeat requests, inputs and ids, to catch a cache whose key leaves something out."""
    by_input = _grouped(small, lambda case: case.text)
    by_name = _grouped(small, lambda case: case.id.partition("/")[2])
    for groups in by_input, [alike for alike in by_name if alike[0].expected]:
        for alike in groups[:60] + random.sample(groups, min(len(groups), 60)):
            for case in alike:
                yield from (case, case, case._replace(alias=_OTHER_ID))
            yield from alike
    for alike in by_input:  # Some texts are both a matrix and a digraph, and so suit three ops.
        if len(by_op := {case.op: case for case in alike}) > 2:
            yield from chain(*permutations(by_op.values(), 2))
    for alike in _grouped(small, lambda case: case.op):  # One id now comes with several inputs.
        yield from (case._replace(alias=_OTHER_ID) for case in random.choices(alike, k=4))


def _repeats_after_256(valid_by_op: list[list[Case]], random: Random) -> Iterator[Case]:
    """Repeat an input after 255 and 256 requests, to catch an 8-bit counter that wraps.

    The requests in between are the smallest, so that they overwrite as little as possible.
    """
    for valid, period in product(valid_by_op, (255, 256)):
        if len(valid) > period:
            repeated = random.sample(valid, 8)
            yield from (*repeated, *[valid[0]] * (period - len(repeated)), *repeated)
