"""Group failures by cause, and find for each cause a small example that fails again."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from math import inf
from typing import NamedTuple

from dyckmatrix.conformance.cases.case import Case
from dyckmatrix.conformance.diagnose.long_lines import failures_past_a_line_limit
from dyckmatrix.conformance.diagnose.repeating import fails_each_time, same_failure, tried_alone
from dyckmatrix.conformance.diagnose.sequences import with_fewest_requests
from dyckmatrix.conformance.diagnose.shrinking import shrunk
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.conformance.run.clock import awake_seconds
from dyckmatrix.conformance.run.early_stop import BLAMELESS_SYMPTOMS
from dyckmatrix.conformance.run.results import Ask, CaseOutcome, CaseResult

_SECONDS_PER_STEP, _SECONDS_IN_ALL = 6.0, 30.0
_NEVER_SHRUNK = ("small", "invalid", "given", "protocol")


class FailureGroup(NamedTuple):
    """The failures that share a cause, and the example that the report shows for them."""

    failures: list[CaseResult]  # The first is the best choice for an example.
    original: CaseResult  # The one of them from which the example comes.
    example: CaseResult
    sequence: Sequence[Case]  # The requests that make the example fail, or none if not found.
    outcomes_alone: Sequence[CaseOutcome] = ()  # Those of the example, each in a new process.
    longest_line_read: int | None = None  # In bytes. It is set if only longer lines are to blame.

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
        return self.needs_no_other_request or bool(set(self.outcomes_alone) - {"passed"})

    @property
    def depends_on_chance(self) -> bool:
        """Whether the example both failed and passed when it was sent alone."""
        return "passed" in self.outcomes_alone and len(set(self.outcomes_alone)) > 1


def failure_groups(
    failures: list[CaseResult], ask: Ask, *, restarts: bool, longest_pass: Case | None = None
) -> list[FailureGroup]:
    """Group the failures, with the shortest and smallest example first.

    `restarts` tells whether each call of `ask` starts a new process. If not, the program's state
    cannot be reset, so there is no search for a sequence of requests. `longest_pass` is the longest
    valid request that passed, and is given only for a program that reads lines.
    """
    by_cause: dict[object, list[CaseResult]] = {}
    for failure in sorted(failures, key=lambda each: (each.case.op not in OPS, each.case.size)):
        by_cause.setdefault(failure.cause, []).append(failure)
    finder, groups = _ExampleFinder(ask, restarts), []
    if longest_pass and (
        too_long := failures_past_a_line_limit(by_cause.values(), longest_pass, ask)
    ):
        for cause in {failure.cause for failure in too_long}:
            del by_cause[cause]
        group = finder.with_example(too_long)
        groups.append(group._replace(longest_line_read=len(longest_pass.request)))
    groups += map(finder.with_example, by_cause.values())
    return sorted(groups, key=_effort_to_reproduce)


def _effort_to_reproduce(group: FailureGroup) -> tuple[float, int]:
    return len(group.sequence) or inf, group.example.case.size


class _TimeBudget:
    """The seconds that all the causes share for one kind of work."""

    def __init__(self) -> None:
        self.left = _SECONDS_IN_ALL

    @contextmanager
    def spending(self) -> Iterator[float]:
        """Give the seconds that one step may take, and then deduct those that it took."""
        started = awake_seconds()
        yield min(_SECONDS_PER_STEP, self.left)
        self.left -= awake_seconds() - started


class _ExampleFinder:
    """Finds for each cause a small example that fails again.

    Repeating a failure has its own budget, so that it takes no time from making the example small.
    """

    def __init__(self, ask: Ask, restarts: bool) -> None:
        self._ask, self._restarts = ask, restarts
        self._repeating, self._searching = _TimeBudget(), _TimeBudget()

    def with_example(self, failures: list[CaseResult]) -> FailureGroup:
        group = self._reproduced(failures, failures[0])
        # If it takes many requests to reproduce that failure, try the earliest one instead.
        takes_many = self._restarts and len(group.sequence) not in (1, 2)
        if takes_many and failures[1:] and self._searching.left > 0:
            earliest = min(failures[1:], key=lambda each: each.position)
            group = min(group, self._reproduced(failures, earliest), key=_effort_to_reproduce)
        always_fails_alone = group.needs_no_other_request and not group.depends_on_chance
        if always_fails_alone and group.example.case.family not in _NEVER_SHRUNK:
            with self._searching.spending() as seconds:
                smaller = shrunk(group.example, self._ask, seconds)
            return group._replace(example=smaller, sequence=[smaller.case])
        return group

    def _reproduced(self, failures: list[CaseResult], failure: CaseResult) -> FailureGroup:
        """Repeat a failure alone, or else with the other requests that it needs."""
        group = FailureGroup(failures, failure, failure, [])
        if failure.had_passed and not self._restarts:
            return group
        if (group := self._tried_alone(group)).sequence or not self._restarts:
            return group
        with self._searching.spending() as seconds:
            again = with_fewest_requests(failure, self._ask, seconds)
        if again is None:
            return group
        found = group._replace(example=again)
        has_blame_moved = again.case != failure.case
        if has_blame_moved and (found := self._tried_alone(found)).sequence:
            return found
        with self._repeating.spending() as seconds:
            is_reliable = fails_each_time(again, self._ask, seconds)
        return found._replace(sequence=again.sent) if is_reliable else group

    def _tried_alone(self, group: FailureGroup) -> FailureGroup:
        """Record how the example fares alone. If it needs no other request, it is the sequence."""
        with self._repeating.spending() as seconds:
            # Within one process, further tries could not tell chance from state.
            tries = tried_alone(group.example, self._ask, seconds if self._restarts else 0)
        again = same_failure(group.example, tries)
        group = group._replace(outcomes_alone=[each.outcome for each in tries])
        if again or group.depends_on_chance:
            return group._replace(example=again or group.example, sequence=[group.example.case])
        return group
