"""Group failures by cause, and find for each cause a small example that fails again."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from dyckmatrix.conformance.cases.case import Case
from dyckmatrix.conformance.diagnose.sequences import shortest_failing_sequence
from dyckmatrix.conformance.diagnose.shrinking import shrunk
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.conformance.run.clock import awake_seconds
from dyckmatrix.conformance.run.early_stop import BLAMELESS_SYMPTOMS
from dyckmatrix.conformance.run.results import Ask, CaseOutcome, CaseResult

_SECONDS_PER_SEARCH, _SECONDS_IN_ALL = 6.0, 30.0
_NEVER_SHRUNK = ("small", "invalid", "given", "protocol")


class FailureGroup(NamedTuple):
    """The failures that share a cause, and the example that the report shows for them."""

    failures: list[CaseResult]  # The smallest case of an op of the protocol comes first.
    original: CaseResult  # The one of them from which the example comes.
    example: CaseResult
    sequence: Sequence[Case]  # The requests that make the example fail, or none if not found.
    outcome_alone: CaseOutcome = "not-run"  # What became of the example when it was sent alone.

    @property
    def is_shrunk(self) -> bool:
        return self.example.case.family == "shrunk"

    @property
    def blames_no_input(self) -> bool:
        """Whether the program never replies or never exits, so that the example is not to blame."""
        return self.example.symptom in BLAMELESS_SYMPTOMS

    @property
    def named_case(self) -> Case:
        """The case of the suite whose id the report gives."""
        return self.original.case if self.is_shrunk else self.example.case

    @property
    def needs_no_other_request(self) -> bool:
        return len(self.sequence) == 1

    @property
    def fails_alone(self) -> bool:
        """Whether the example fails with no other request, if perhaps in another way."""
        return self.needs_no_other_request or self.outcome_alone not in ("passed", "not-run")


def failure_groups(failures: list[CaseResult], ask: Ask, *, restarts: bool) -> list[FailureGroup]:
    """Group the failures, with the shortest and smallest example first.

    `restarts` tells whether each call of `ask` starts a new process. If not, the program's state
    cannot be reset, so there is no search for a sequence of requests.
    """
    by_cause: dict[object, list[CaseResult]] = {}
    for failure in sorted(failures, key=lambda each: (each.case.op not in OPS, each.case.size)):
        by_cause.setdefault(failure.cause, []).append(failure)
    deadline = awake_seconds() + _SECONDS_IN_ALL
    groups = [_with_example(alike, ask, restarts, deadline) for alike in by_cause.values()]
    return sorted(groups, key=_effort_to_reproduce)


def _effort_to_reproduce(group: FailureGroup) -> tuple[float, int]:
    return len(group.sequence) or inf, group.example.case.size


def _with_example(
    failures: list[CaseResult], ask: Ask, restarts: bool, deadline: float
) -> FailureGroup:
    def seconds() -> float:
        return min(_SECONDS_PER_SEARCH, deadline - awake_seconds())

    def reproduced(failure: CaseResult, seconds: float) -> FailureGroup:
        if failure.had_passed and not restarts:
            return FailureGroup(failures, failure, failure, [])
        if len(failure.sent) <= 1:
            return FailureGroup(failures, failure, failure, [failure.case])
        start = failure if restarts else failure.at((), 0)
        return FailureGroup(failures, failure, *shortest_failing_sequence(start, ask, seconds))

    group = reproduced(failures[0], seconds())
    # If it takes many requests to reproduce that failure, try the earliest one instead.
    if restarts and len(group.sequence) not in (1, 2) and failures[1:] and seconds() > 0:
        earliest = min(failures[1:], key=lambda each: each.position)
        group = min(group, reproduced(earliest, seconds()), key=_effort_to_reproduce)
    if group.needs_no_other_request and group.example.case.family not in _NEVER_SHRUNK:
        smaller = shrunk(group.example, ask, seconds())
        return group._replace(example=smaller, sequence=[smaller.case])
    return group
