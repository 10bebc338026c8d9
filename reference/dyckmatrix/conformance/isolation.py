"""Put many cases to one process, and when it fails, find the case that is to blame."""

import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.verdicts import FAULTS, Ask, Fault, Result

_BATCH_CASES, _BATCH_BYTES = 6000, 8 << 20
_TIMEOUTS_PER_OP, _TIMEOUTS_PER_RUN, _FAULTS_PER_FAMILY = 3, 5, 10


class Session:
    """Faults cost time. After too many that were not expected, the like cases are not run."""

    def __init__(self, ask: Ask, is_expected: Callable[[str], bool]) -> None:
        self._ask, self._is_expected = ask, is_expected
        self._timeouts: Counter[str] = Counter()
        self._faults: Counter[tuple[str, str]] = Counter()
        self._has_replied = False
        self._met: set[str] = set()

    def check(self, cases: Sequence[Case]) -> Iterator[list[Result]]:
        """The results, a batch at a time. An op's first case goes alone: it shows much cheaply."""
        for op, of_op in groupby(cases, lambda case: case.op):
            batch: list[Case] = []
            size = 0
            for case in of_op:
                batch.append(case)
                size += len(case.text)
                if op not in self._met or len(batch) == _BATCH_CASES or size > _BATCH_BYTES:
                    self._met.add(op)
                    yield self._attempt(batch)
                    batch, size = [], 0
            yield self._attempt(batch)

    def in_order(self, sequence: Sequence[Case], grace: float) -> list[Result]:
        """Send them to one process. Only after a fault that was expected does another go on."""
        found: list[Result] = []
        while sequence:
            results, fault = self._sent(sequence, grace)
            if fault is None:
                return found + results
            place = min(len(results), len(sequence) - 1)
            found += [*results[:place], Result.of_fault(sequence[place], fault).at(sequence, place)]
            sequence = sequence[place + 1 :] if self._is_expected(sequence[place].id) else ()
        return found

    def _sent(self, batch: Sequence[Case], grace: float = 0) -> tuple[list[Result], Fault | None]:
        results, fault = self._ask(batch, grace)
        self._has_replied |= bool(results)
        return [
            r if r.outcome == "passed" else r.at(batch, n) for n, r in enumerate(results)
        ], fault

    def _given_up(self, case: Case) -> bool:
        if not self._faults:
            return False
        many = _TIMEOUTS_PER_RUN if self._has_replied else 2
        allowed = 1 if self._timeouts.total() >= many else _TIMEOUTS_PER_OP
        faults = self._faults[case.op, case.family]
        return self._timeouts[case.op] >= allowed or faults >= _FAULTS_PER_FAMILY

    def _attempt(self, cases: list[Case]) -> list[Result]:
        skipped = [Result(case, "not-run") for case in cases if self._given_up(case)]
        if not (batch := [case for case in cases if not self._given_up(case)]):
            return skipped
        results, fault = self._sent(batch)
        if fault is None:
            return results + skipped
        if len(batch) == 1:
            return [self._blamed(batch[0], fault), *skipped]

        # The last case that was answered is a suspect, and so is the next. If the program holds
        # its output back, so are all the rest.
        cleared, started = max(len(results) - 1, 0), time.monotonic()
        suspects, step = batch[cleared:], len(batch) // 8 + 1
        parts = [suspects[:1], suspects[1:2]]
        parts += [suspects[start : start + step] for start in range(2, len(suspects), step)]
        again = [result for part in parts for result in self._attempt(part)]
        place = min(len(results), len(batch) - 1)
        if all(result.outcome not in (*FAULTS, "not-run") for result in again):
            if fault.outcome == "timeout":  # Replies that are held back may share their time.
                whole, last = self._sent(batch, grace=2 * (time.monotonic() - started))
                if last is None:
                    return whole + skipped
            again[place - cleared] = self._blamed(batch[place], fault).at(batch, place)
        if results and again[0].outcome == "passed":
            again[0] = results[cleared]  # A second chance does not undo a wrong answer.
        return results[:cleared] + again + skipped

    def _blamed(self, case: Case, fault: Fault) -> Result:
        if not self._is_expected(case.id):
            self._timeouts[case.op] += fault.outcome == "timeout"
            self._faults[case.op, case.family] += 1
        return Result.of_fault(case, fault)
