"""A whole run: check the cases, group the failures by cause, and shrink the smallest of each."""

import time
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

import attrs

from dyckmatrix.conformance import known
from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.isolation import Ask, Session
from dyckmatrix.conformance.shrinking import shrunk
from dyckmatrix.conformance.verdicts import Result

_SHRINK_SECONDS, _ALL_SHRINK_SECONDS = 6.0, 30.0


class Group(NamedTuple):
    """Failures with one cause, smallest first, and the smallest input found for that cause."""

    failures: list[Result]
    example: Result


@attrs.frozen
class Run:
    results: list[Result]
    excused: set[str]  # The ids of the known failures that did fail.
    groups: list[Group]
    stale: list[tuple[known.Entry, list[str]]]
    unused: list[known.Entry]

    @property
    def counts(self) -> Counter[str]:
        return Counter(self.outcome(result) for result in self.results)

    def outcome(self, result: Result) -> str:
        return "known-failure" if result.case.id in self.excused else result.outcome

    @property
    def passed(self) -> bool:
        counts = self.counts
        return counts["passed"] > 0 and not (self.groups or self.stale or counts["not-run"])


def run(
    cases: dict[str, list[Case]],
    ask: Ask,
    *,
    required: Collection[str] = (),
    entries: Sequence[known.Entry] = (),
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Run:
    """Check each op's cases. An op may be unsupported as a whole, unless it is required."""
    patterns = [entry.pattern for entry in entries]
    session = Session(ask, lambda case: case.matches(patterns))
    results: list[Result] = []
    for of_op in cases.values():
        for batch in session.check(of_op):
            results += batch
            progress(len(results), sum(map(len, cases.values())))

    attempted = {r.case.op for r in results if r.outcome != "unsupported"}.union(required)
    failures = [r for r in results if r.outcome not in ("passed", "not-run")]
    failures = [r for r in failures if r.case.op in attempted]
    excused = {r.case.id for r in failures if r.case.matches(patterns)}
    groups = _grouped([r for r in failures if r.case.id not in excused], ask)
    stale, unused = known.stale(entries, results), known.unused(entries, results)
    return Run(results, excused, groups, stale, unused)


def _grouped(failures: list[Result], ask: Ask) -> list[Group]:
    by_cause: dict[object, list[Result]] = {}
    for failure in sorted(failures, key=lambda each: each.case.size):
        cause = failure.case.op if failure.outcome == "unsupported" else failure.cause
        by_cause.setdefault(cause, []).append(failure)
    deadline, groups = time.monotonic() + _ALL_SHRINK_SECONDS, []
    for alike in by_cause.values():
        example = alike[0]
        if example.case.family in ("near-miss", "renamed", "random", "large"):
            example = shrunk(example, ask, min(_SHRINK_SECONDS, deadline - time.monotonic()))
        groups.append(Group(alike, example))
    return sorted(groups, key=lambda group: group.example.case.size)
