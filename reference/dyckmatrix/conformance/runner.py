"""A whole run: check the cases op by op and then mixed, go on with fresh ones, and sum up."""

import time
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from random import Random

from dyckmatrix.conformance import known
from dyckmatrix.conformance.cases import UNKNOWN_OP, Case, matcher
from dyckmatrix.conformance.causes import Group, grouped
from dyckmatrix.conformance.isolation import Session
from dyckmatrix.conformance.mixing import mixed
from dyckmatrix.conformance.ops import OPS
from dyckmatrix.conformance.verdicts import Ask, Result

Progress = Callable[[int, int], None]
_KEPT = 1000  # Fresh failures. After so many, no further round begins, so that memory is bounded.


def _quiet(done: int, total: int) -> None:
    """Show no progress."""


class Run:
    """Make some checks, and then `conclude`. An op may be wholly unsupported, unless required."""

    def __init__(
        self, ask: Ask, required: Collection[str] = (), entries: Sequence[known.Entry] = ()
    ) -> None:
        self._ask, self._entries = ask, entries
        self._is_known = matcher(entry.pattern for entry in entries)
        self._session = Session(ask, self._is_known)
        self._attempted = set(required)
        self.results: list[Result] = []  # One for each case, but for the fresh ones that do well.
        self.by_op: dict[str, Counter[str]] = {}  # The outcomes of them all.
        self.fresh = 0
        self.groups: list[Group] = []
        self.stale: list[tuple[known.Entry, list[str]]] = []
        self.unused: list[known.Entry] = []

    def check(self, cases: list[Case], draws: int, seed: int, progress: Progress = _quiet) -> None:
        self.results += self._checked(cases, draws, seed, progress)

    def check_in_order(self, sequence: Sequence[Case]) -> None:
        unsent = [Result(case, "not-run") for case in sequence]
        self.results += self._counted(unsent, self._session.in_order(sequence, 0))

    def check_fresh(self, rounds: Iterator[list[Case]], seconds: float, progress: Progress) -> None:
        started, seen = time.monotonic(), Counter[str]()
        for number, cases in enumerate(rounds):
            for result in self._checked(cases, len(cases), number, _quiet):
                seen[outcome := self.outcome(result)] += 1
                if outcome != "passed" and (outcome != "known-failure" or seen[outcome] < _KEPT):
                    self.results.append(result)
            self.fresh = seen.total() - seen["not-run"]
            progress(int(elapsed := time.monotonic() - started), int(seconds))
            if elapsed >= seconds or seen.total() - seen["passed"] - seen["known-failure"] >= _KEPT:
                return

    def _checked(
        self, cases: list[Case], draws: int, seed: int, progress: Progress
    ) -> list[Result]:
        """Only what has passed is mixed, so that what fails there fails for its company."""
        started = time.monotonic()
        results: list[Result] = []
        for batch in self._session.check(cases):
            results += batch
            progress(len(results), len(cases))
        passed = [result.case for result in results if result.outcome == "passed"]
        order = mixed(passed, draws, Random(seed))
        # A program that holds its replies back may need as long for these as it did for the others.
        grace = 2 * (time.monotonic() - started) * max(len(order) / max(len(cases), 1), 1)
        return self._counted(results, self._session.in_order(order, grace))

    def _counted(self, results: list[Result], later: list[Result]) -> list[Result]:
        """A case that is sent more than once has the result of its first failure."""
        by_id = {result.case.id: result for result in results}
        for result in later:
            earlier = by_id[result.case.id].outcome
            if earlier == "not-run" or (earlier == "passed" and result.outcome != "passed"):
                by_id[result.case.id] = result._replace(had_passed=earlier == "passed")
        self._attempted |= {r.case.op for r in (*results, *later) if r.outcome != "unsupported"}
        for result in by_id.values():
            if result.case.op not in self.by_op:
                self.by_op[result.case.op] = Counter()
            self.by_op[result.case.op][self.outcome(result)] += 1
        return list(by_id.values())

    def conclude(self, *, restarts: bool = True) -> None:
        """Find the causes of the failures. `restarts` says that each asking starts afresh."""
        failures = [r for r in self.results if self._fails(r) and not self._is_known(r.case.id)]
        self.groups = grouped(failures, self._ask, restarts)
        self.stale, self.unused = known.reviewed(self._entries, self.results)

    def _fails(self, result: Result) -> bool:
        return result.outcome not in ("passed", "not-run") and result.case.op in self._attempted

    def outcome(self, result: Result) -> str:
        excused = self._fails(result) and self._is_known(result.case.id)
        return "known-failure" if excused else result.outcome

    @property
    def counts(self) -> Counter[str]:
        return sum(self.by_op.values(), Counter())

    @property
    def answered(self) -> list[str]:
        """The ops that were checked."""
        return [op for op in OPS if self.by_op.get(op, Counter()).keys() - {"unsupported"}]

    @property
    def shows_something(self) -> bool:
        """To turn down the unknown op is no merit, where there was anything else to do."""
        others = [counts for op, counts in self.by_op.items() if op != UNKNOWN_OP.op]
        return any(counts["passed"] for counts in others or self.by_op.values())

    @property
    def passed(self) -> bool:
        return self.shows_something and not (self.groups or self.stale or self.counts["not-run"])
