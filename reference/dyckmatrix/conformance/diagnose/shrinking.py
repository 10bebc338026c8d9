"""Make a failing input smaller by removing vertices, for as long as it fails in the same way."""

from collections.abc import Iterable
from operator import attrgetter
from typing import Any

from dyckmatrix.conformance.cases.abbreviation import abbreviated
from dyckmatrix.conformance.cases.case import Case, expected_text, given_id
from dyckmatrix.conformance.cases.forms import as_text
from dyckmatrix.conformance.diagnose.repeating import results_of
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.conformance.run.clock import awake_seconds
from dyckmatrix.conformance.run.results import FAULTS, Ask, CaseResult
from dyckmatrix.generators.defects import broken_rules
from dyckmatrix.generators.smaller import (
    runs_of_vertices,
    vertices_in,
    without_blocks,
    without_vertices,
)

_MOST_RUNS_BISECTED = 8
_LONGEST_ARGUMENT = 8000  # A Rerun line holds at most so many characters of input.


def shrunk(failure: CaseResult, ask: Ask, seconds: float) -> CaseResult:
    """Shrink the longest runs by bisection, and then the rest by delta debugging.

    Each of the two stages gets the given time, so the result need not be a smallest input. If it
    is too long for a Rerun line, the original failure is returned, since that has an id.
    """
    shrinker = _Shrinker(failure, ask)
    shrinker.bisect_runs(seconds)
    shrinker.remove_blocks(seconds)
    result = shrinker.failure
    if len(abbreviated(shrinker.kind, result.case.input)) > _LONGEST_ARGUMENT:
        return failure
    return result


class _Shrinker:
    """Keeps the smallest input that is known to fail with the original cause."""

    def __init__(self, failure: CaseResult, ask: Ask) -> None:
        self.failure, self.kind = failure, OPS[failure.case.op].source
        self._ask, self._breaks, self._deadline = ask, failure.case.breaks, 0.0
        self._tried: set[str] = set()

    def bisect_runs(self, seconds: float) -> None:
        """Shorten each of the longest runs of vertices as far as it will go."""
        self._deadline = awake_seconds() + seconds
        runs = runs_of_vertices(self.kind, self.failure.case.input)
        longest = sorted(runs, key=len, reverse=True)[:_MOST_RUNS_BISECTED]
        while longest:
            run, *others = longest
            removed = self._bisect(run)
            longest = [
                range(each.start - removed, each.stop - removed) if each.start > run.start else each
                for each in others
            ]

    def _bisect(self, run: range) -> int:
        """Remove as many vertices from a run as the failure allows, and return their number."""
        value = self.failure.case.input

        def fails_without(count: int) -> bool:
            return self._try(without_vertices(self.kind, value, [run[:count]]))

        if fails_without(len(run)):
            return len(run)
        if len(run) == 1 or not fails_without(1):
            return 0
        removable, too_many = 1, len(run)
        while too_many - removable > 1:
            # A large case is built a few steps past a boundary, so small counts are tried first.
            count = min(2 * removable if removable < 8 else too_many, (removable + too_many) // 2)
            if fails_without(count):
                removable = count
            else:
                too_many = count
        return removable

    def remove_blocks(self, seconds: float) -> None:
        """Remove ever shorter blocks of vertices, wherever they lie."""
        self._deadline = awake_seconds() + seconds
        length = vertices_in(self.kind, self.failure.case.input)
        while length and self._has_time():
            if self._try(without_blocks(self.kind, self.failure.case.input, length)):
                length = min(length, vertices_in(self.kind, self.failure.case.input))
            else:
                length //= 2

    def _has_time(self) -> bool:
        return awake_seconds() < self._deadline

    def _try(self, values: Iterable[Any]) -> bool:
        """Keep the smallest of some inputs that fails in the same way, and tell whether one did."""
        cases, cause = self._candidates(values), self.failure.cause
        if len(cases) > 1 and self.failure.outcome not in FAULTS:  # One process can sift them.
            cases = [result.case for result in self._ask(cases, 0)[0] if result.cause == cause]
        for case in cases:
            if not self._has_time():
                break
            # Send exactly the line that the Rerun command will, since its length may matter.
            alone = case._replace(alias=given_id(case.op))
            result = results_of([alone], self._ask)[-1]
            if result.cause == cause:
                self.failure = result
                return True
        return False

    def _candidates(self, values: Iterable[Any]) -> list[Case]:
        """Make cases of the untried, smaller inputs that break the same rules, smallest first."""
        current, cases = self.failure.case, []
        for value in values:
            if not self._has_time():
                break
            if (text := as_text(self.kind, value)) in self._tried:
                continue
            self._tried.add(text)
            if broken_rules(self.kind, value) == self._breaks:
                id = f"{current.op}/shrunk/{len(self._tried)}"
                expected = None if self._breaks else expected_text(current.op, value)
                cases.append(Case(id, current.op, current.purpose, text, expected))
        smaller = [case for case in cases if case.size < current.size]
        return sorted(smaller, key=attrgetter("size"))
