"""Put many cases to one process, and when it fails, find the case that is to blame."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.verdicts import FAULTS, Fault, Result

Ask = Callable[[Sequence[Case]], tuple[list[Result], Fault | None]]
"""Gives the results of the first so many cases, and the fault that ended the process, if any."""

_BATCH_CASES, _BATCH_BYTES = 6000, 8 << 20
_TIMEOUTS_PER_OP, _TIMEOUTS_PER_RUN, _FAULTS_PER_FAMILY = 3, 5, 10


class Session:
    """Faults cost time. After too many that were not expected, the like cases are not run."""

    def __init__(self, ask: Ask, is_expected: Callable[[Case], bool]) -> None:
        self._ask, self._is_expected = ask, is_expected
        self._timeouts: Counter[str] = Counter()
        self._faults: Counter[tuple[str, str]] = Counter()
        self._has_replied = False

    def check(self, cases: Sequence[Case]) -> Iterator[list[Result]]:
        """The results, a batch at a time. The first case goes alone, as it shows much cheaply."""
        batch: list[Case] = []
        size = 0
        for number, case in enumerate(cases, 1):
            batch.append(case)
            size += len(case.request)
            if number in (1, len(cases)) or len(batch) == _BATCH_CASES or size > _BATCH_BYTES:
                yield self._attempt(batch)
                batch, size = [], 0

    def _given_up(self, case: Case) -> bool:
        many = _TIMEOUTS_PER_RUN if self._has_replied else 2
        allowed = 1 if self._timeouts.total() >= many else _TIMEOUTS_PER_OP
        faults = self._faults[case.op, case.family]
        return self._timeouts[case.op] >= allowed or faults >= _FAULTS_PER_FAMILY

    def _attempt(self, cases: list[Case]) -> list[Result]:
        skipped = [Result(case, "not-run") for case in cases if self._given_up(case)]
        if not (batch := [case for case in cases if not self._given_up(case)]):
            return skipped
        results, fault = self._ask(batch)
        self._has_replied |= bool(results)
        if fault is None:
            return results + skipped
        if len(batch) == 1:
            return [self._blamed(batch[0], fault), *skipped]

        # The last case that was answered is a suspect, and so is the next. If the program holds
        # its output back, so are all the rest.
        cleared = max(len(results) - 1, 0)
        suspects, step = batch[cleared:], len(batch) // 8 + 1
        parts = [suspects[:1], suspects[1:2]]
        parts += [suspects[start : start + step] for start in range(2, len(suspects), step)]
        again = [result for part in parts for result in self._attempt(part)]
        merely_slow = fault.outcome == "timeout" and not results  # It may reply only at its exit.
        if not merely_slow and all(r.outcome not in (*FAULTS, "not-run") for r in again):
            fault.detail += f"; but only when sent among {len(batch)} requests, and not alone"
            place = min(len(results) - cleared, len(again) - 1)
            again[place] = self._blamed(again[place].case, fault)
        return results[:cleared] + again + skipped

    def _blamed(self, case: Case, fault: Fault) -> Result:
        if not self._is_expected(case):
            self._timeouts[case.op] += fault.outcome == "timeout"
            self._faults[case.op, case.family] += 1
        return Result.of_fault(case, fault)
