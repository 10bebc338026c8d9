"""Group failures by cause, and find for each a small example that fails again."""

import time
from collections.abc import Sequence
from typing import NamedTuple

from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.sequences import traced
from dyckmatrix.conformance.shrinking import shrunk
from dyckmatrix.conformance.verdicts import Ask, Result

_SECONDS, _ALL_SECONDS = 6.0, 30.0
_LEFT_AS_THEY_ARE = ("small", "invalid", "given", "protocol")


class Group(NamedTuple):
    failures: list[Result]  # Smallest first.
    example: Result
    sequence: Sequence[Case]  # What makes the example fail. It is empty if that was not found.

    @property
    def first(self) -> Result:
        """The case of the suite from which the example comes."""
        return self.failures[0] if self.is_shrunk else self.example

    @property
    def is_shrunk(self) -> bool:
        return self.example.case.family == "shrunk"


def grouped(failures: list[Result], ask: Ask, restarts: bool) -> list[Group]:
    by_cause: dict[object, list[Result]] = {}
    for failure in sorted(failures, key=lambda each: each.case.size):
        cause = failure.case.op if failure.outcome == "unsupported" else failure.cause
        by_cause.setdefault(cause, []).append(failure)
    deadline, groups = time.monotonic() + _ALL_SECONDS, []
    for alike in by_cause.values():
        seconds = min(_SECONDS, deadline - time.monotonic())
        groups.append(Group(alike, *_example(alike[0], ask, restarts, seconds)))
    return sorted(groups, key=lambda group: group.example.case.size)


def _example(
    failure: Result, ask: Ask, restarts: bool, seconds: float
) -> tuple[Result, list[Case]]:
    found, sequence = failure, [failure.case]
    if failure.had_passed and not restarts:
        sequence = []
    elif len(failure.sent) > 1:  # Without restarts, other sequences would prove nothing.
        found, sequence = traced(failure if restarts else failure.at((), 0), ask, seconds)
    if not sequence:
        return failure, []
    if len(sequence) > 1 or found.case.family in _LEFT_AS_THEY_ARE:
        return found, sequence
    smaller = shrunk(found, ask, seconds)
    return smaller, [smaller.case]
