"""A whole run: the cases of each op, then the ops mixed, and then fresh cases if there is time."""

import time
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from random import Random

from dyckmatrix.conformance.cases.case import UNKNOWN_OP, Case
from dyckmatrix.conformance.cases.matching import matcher
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.conformance.run.clock import awake_seconds
from dyckmatrix.conformance.run.early_stop import BLAMELESS_SYMPTOMS
from dyckmatrix.conformance.run.isolation import BatchSender
from dyckmatrix.conformance.run.known_failures import KnownFailure
from dyckmatrix.conformance.run.mixing import mixed_sequence
from dyckmatrix.conformance.run.results import Ask, CaseResult

ShowProgress = Callable[[int, int], None]
_MOST_FRESH_FAILURES = 1000  # No further round begins after so many, which bounds memory.


def _no_progress(done: int, total: int) -> None:
    """Show nothing."""


def _one_for_each_case(results: list[CaseResult]) -> list[CaseResult]:
    """A case may be sent many times. Keep its first failure, or else a pass, or else "not-run"."""
    kept: dict[str, CaseResult] = {}
    for result in results:
        earlier = kept.get(result.case.id)
        if earlier is None or earlier.outcome == "not-run":
            kept[result.case.id] = result
        elif earlier.outcome == "passed" and result.outcome not in ("passed", "not-run"):
            kept[result.case.id] = result._replace(had_passed=True)
    return list(kept.values())


class ConformanceRun:
    """Checks a program, and collects the results.

    A program may leave an op wholly unsupported, unless that op is among `required_ops`.
    """

    def __init__(
        self,
        ask: Ask,
        required_ops: Collection[str] = (),
        known_failures: Sequence[KnownFailure] = (),
    ) -> None:
        self._is_known = matcher(entry.pattern for entry in known_failures)
        self._sender = BatchSender(ask, self._is_known)
        self._ops_that_must_pass = set(required_ops)  # An op joins these once it is answered.
        self.results: list[CaseResult] = []  # Fresh cases that pass are counted, but not kept.
        self.counts_by_op: dict[str, Counter[str]] = defaultdict(Counter)
        self.fresh_cases = 0
        self.longest_pass: Case | None = None  # The longest valid request that has passed.

    def check(
        self, cases: list[Case], draws: int, seed: int, progress: ShowProgress = _no_progress
    ) -> None:
        """Check the cases op by op, and then in a mixed sequence with so many random draws."""
        self.results += self._checked(cases, draws, seed, progress)

    def check_in_order(self, sequence: Sequence[Case]) -> None:
        """Send exactly this sequence to one process."""
        unsent = [CaseResult(case, "not-run") for case in sequence]
        results = self._sender.in_order(sequence, pinpoints_hangs=True)
        self.results += self._counted(unsent + results)

    def give_up(self, cases: Sequence[Case], first_failure: CaseResult) -> None:
        """Record that the run was stopped early, so that no case but the first was run."""
        self._sender.counted_faults.add(first_failure.outcome)
        self.results += self._counted([*(CaseResult(c, "not-run") for c in cases), first_failure])

    def check_fresh(
        self, rounds: Iterator[list[Case]], seconds: float, progress: ShowProgress
    ) -> None:
        """Check one round of cases after another, until the time is up or many have failed."""
        started, seen = time.monotonic(), Counter[str]()
        for number, cases in enumerate(rounds):
            for result in self._checked(cases, len(cases), number, _no_progress):
                seen[outcome := self.outcome(result)] += 1
                is_surplus = outcome == "known-failure" and seen[outcome] >= _MOST_FRESH_FAILURES
                if outcome != "passed" and not is_surplus:
                    self.results.append(result)
            self.fresh_cases = seen.total() - seen["not-run"]
            progress(int(elapsed := time.monotonic() - started), int(seconds))
            failed = seen.total() - seen["passed"] - seen["known-failure"]
            if elapsed >= seconds or failed >= _MOST_FRESH_FAILURES:
                return

    def _checked(
        self, cases: list[Case], draws: int, seed: int, progress: ShowProgress
    ) -> list[CaseResult]:
        started = awake_seconds()
        results: list[CaseResult] = []
        for batch in self._sender.check(cases):
            results += batch
            progress(len(results), len(cases))

        # Mix only cases that passed, so that a failure among them is due to the other requests.
        passed = [result.case for result in results if result.outcome == "passed"]
        sequence = mixed_sequence(passed, draws, Random(seed))
        # A program that buffers its output may reply only at the end of this sequence. So, beyond
        # the time-out, allow it twice the time that the cases took, or more if this is longer.
        relative_length = max(len(sequence) / max(len(cases), 1), 1)
        grace = 2 * (awake_seconds() - started) * relative_length
        return self._counted(results + self._sender.in_order(sequence, grace))

    def _counted(self, sent: list[CaseResult]) -> list[CaseResult]:
        """Note what was answered, keep one result for each case, and count the outcomes."""
        self._ops_that_must_pass |= {each.case.op for each in sent if each.outcome != "unsupported"}
        passes = [each.case for each in sent if each.outcome == "passed" and each.case.expected]
        passes += [self.longest_pass] if self.longest_pass else []
        self.longest_pass = max(passes, key=lambda case: len(case.request), default=None)
        results = _one_for_each_case(sent)
        for result in results:
            self.counts_by_op[result.case.op][self.outcome(result)] += 1
        return results

    def _fails(self, result: CaseResult) -> bool:
        did_badly = result.outcome not in ("passed", "not-run")
        return did_badly and result.case.op in self._ops_that_must_pass

    def outcome(self, result: CaseResult) -> str:
        """Return a result's outcome, or "known-failure" if it failed and the user expected that."""
        is_excused = self._is_known(result.case.id) and result.symptom not in BLAMELESS_SYMPTOMS
        return "known-failure" if self._fails(result) and is_excused else result.outcome

    @property
    def failures(self) -> list[CaseResult]:
        """The failures that are not known failures."""
        return [r for r in self.results if self._fails(r) and not self._is_known(r.case.id)]

    @property
    def counts(self) -> Counter[str]:
        """The number of cases with each outcome."""
        return sum(self.counts_by_op.values(), Counter())

    @property
    def reasons_for_giving_up(self) -> set[str]:
        """The kinds of fault that have counted towards giving cases up."""
        return self._sender.counted_faults

    @property
    def checked_ops(self) -> list[str]:
        """The ops that were sent some case, and were not wholly unsupported."""
        unchecked = {"unsupported", "not-run"}
        return [op for op in OPS if set(self.counts_by_op.get(op, ())) - unchecked]

    @property
    def has_passed_a_known_op(self) -> bool:
        """Whether some case passed. The unknown op counts only if nothing else was sent."""
        real_ops = [counts for op, counts in self.counts_by_op.items() if op != UNKNOWN_OP.op]
        return any(counts["passed"] for counts in real_ops or self.counts_by_op.values())
