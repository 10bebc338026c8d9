"""Send cases in batches, and when a process fails, find the case that is to blame."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

from dyckmatrix.conformance.cases.case import Case
from dyckmatrix.conformance.run.clock import awake_seconds
from dyckmatrix.conformance.run.results import FAULTS, Ask, CaseResult, Fault

_BATCH_CASES, _BATCH_BYTES = 6000, 12 << 20
_FAULTS_PER_FAMILY = 10
_TIMEOUTS_PER_OP = 3
_MANY_TIMEOUTS = 5  # After so many in a run, each op is allowed only one.


class BatchSender:
    """Sends cases to the program, and gives up on similar cases after too many faults.

    Each fault costs a restart or a time-out, so a broken program would otherwise take hours.
    Faults on known failures do not count towards that.
    """

    def __init__(self, ask: Ask, is_known_failure: Callable[[str], bool]) -> None:
        self._ask, self._is_known_failure = ask, is_known_failure
        self._timeouts_by_op: Counter[str] = Counter()
        self._faults_by_family: Counter[tuple[str, str]] = Counter()
        self._ops_tried: set[str] = set()
        self.counted_faults: set[str] = set()  # The outcomes that have counted towards giving up.

    def check(self, cases: Sequence[Case]) -> Iterator[list[CaseResult]]:
        """Yield the results of each batch.

        An op's first case is sent alone, which shows cheaply whether the op works at all.
        """
        for op, of_op in groupby(cases, lambda case: case.op):
            batch: list[Case] = []
            size = 0
            for case in of_op:
                batch.append(case)
                size += len(case.text)
                if op not in self._ops_tried or len(batch) == _BATCH_CASES or size > _BATCH_BYTES:
                    self._ops_tried.add(op)
                    yield self._check_batch(batch)
                    batch, size = [], 0
            yield self._check_batch(batch)

    def in_order(
        self, sequence: Sequence[Case], grace: float = 0, *, pinpoints_hangs: bool = False
    ) -> list[CaseResult]:
        """Send a sequence to one process. A fault ends it, unless it is on a known failure."""
        found: list[CaseResult] = []
        while sequence:
            results, fault = self._send(sequence, grace)
            if fault is None:
                return found + results
            i = min(len(results), len(sequence) - 1)
            if fault.outcome != "timeout" or pinpoints_hangs:
                i = self._culprit(sequence, len(results), grace)
            if i > len(results):  # The replies that were held back are still to be judged.
                results = self._send(sequence[:i], grace)[0]
            found += [*results[:i], CaseResult.of_fault(sequence[i], fault).at(sequence, i)]
            sequence = sequence[i + 1 :] if self._is_known_failure(sequence[i].id) else ()
        return found

    def _culprit(self, sequence: Sequence[Case], replies: int, grace: float = 0) -> int:
        """Find the index of the request that ends the shortest prefix with a fault.

        That is usually the first with no reply, or the one before. Behind buffered output it may
        be any later one. The search is too slow for most hangs, where each step is a time-out.
        """

        def has_fault(last: int) -> bool:
            return self._send(sequence[: last + 1], grace)[1] is not None

        usual = min(replies, len(sequence) - 1)
        if has_fault(usual):
            return usual - 1 if usual and has_fault(usual - 1) else usual
        found = bisect_left(range(len(sequence)), True, lo=usual + 1, key=has_fault)
        return found if found < len(sequence) else usual  # The fault may not come again.

    def _check_batch(self, cases: list[Case]) -> list[CaseResult]:
        skipped = [CaseResult(case, "not-run") for case in cases if self._is_given_up(case)]
        if not (batch := [case for case in cases if not self._is_given_up(case)]):
            return skipped
        results, fault = self._send(batch)
        if fault is None:
            return results + skipped
        if len(batch) == 1:
            return [self._blame(batch[0], fault), *skipped]
        return self._isolate(batch, results, fault) + skipped

    def _isolate(
        self, batch: list[Case], results: list[CaseResult], fault: Fault
    ) -> list[CaseResult]:
        """Send parts of a batch again, to find the case that caused a fault and to judge the rest.

        The last case that was answered is a suspect, and so is the next, so each is sent alone. If
        the program buffers its output, any later case may be to blame, so those go in eighths.
        """
        cleared, started = max(len(results) - 1, 0), awake_seconds()
        suspects, step = batch[cleared:], len(batch) // 8 + 1
        parts = [suspects[:1], suspects[1:2]]
        parts += [suspects[start : start + step] for start in range(2, len(suspects), step)]
        again = [result for part in parts for result in self._check_batch(part)]
        if all(result.outcome not in (*FAULTS, "not-run") for result in again):
            # No part fails by itself. A time-out may then mean only that replies were buffered, so
            # allow the batch the time that its parts took. Otherwise the fault needs the sequence.
            if fault.outcome == "timeout":
                whole, fault_again = self._send(batch, grace=2 * (awake_seconds() - started))
                if fault_again is None:
                    return whole
                i = min(len(results), len(batch) - 1)
            else:
                i = max(self._culprit(batch, len(results)), cleared)
            again[i - cleared] = self._blame(batch[i], fault).at(batch, i)
        if results and again[0].outcome == "passed":
            again[0] = results[cleared]  # A right answer now does not undo a wrong one before.
        return results[:cleared] + again

    def _send(
        self, batch: Sequence[Case], grace: float = 0
    ) -> tuple[list[CaseResult], Fault | None]:
        """Ask the program, and record in each failure what else its process was sent."""
        results, fault = self._ask(batch, grace)
        for i, result in enumerate(results):
            if result.outcome != "passed":
                results[i] = result.at(batch, i)
        return results, fault

    def _blame(self, case: Case, fault: Fault) -> CaseResult:
        if not self._is_known_failure(case.id):
            self.counted_faults.add(fault.outcome)
            self._faults_by_family[case.op, case.family] += 1
            if fault.outcome == "timeout":
                self._timeouts_by_op[case.op] += 1
        return CaseResult.of_fault(case, fault)

    def _is_given_up(self, case: Case) -> bool:
        if not self.counted_faults:
            return False
        allowed_timeouts = 1 if self._timeouts_by_op.total() >= _MANY_TIMEOUTS else _TIMEOUTS_PER_OP
        return (
            self._timeouts_by_op[case.op] >= allowed_timeouts
            or self._faults_by_family[case.op, case.family] >= _FAULTS_PER_FAMILY
        )
