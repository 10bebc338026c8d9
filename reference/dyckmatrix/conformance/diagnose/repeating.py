"""Repeat a failure in new processes, to see whether it comes every time, sometimes or never."""

from collections.abc import Sequence

from dyckmatrix.conformance.cases.case import Case
from dyckmatrix.conformance.run.clock import awake_seconds
from dyckmatrix.conformance.run.results import FAULTS, Ask, CaseResult

_ENOUGH_TRIES = 5  # A failure that comes so many times in a row is taken to come every time.
_MOST_TRIES = 40  # A fault with a chance of one in six is missed in under 0.1% of such trials.


def results_of(sequence: Sequence[Case], ask: Ask) -> list[CaseResult]:
    """Send a sequence to a new process, and record the position of each result.

    A fault is put down to the last request, but its position is where the replies stopped.
    """
    results, fault = ask(sequence, 0)
    placed = [result.at(sequence, i) for i, result in enumerate(results)]
    if fault:
        stop = min(len(results), len(sequence) - 1)
        placed.append(CaseResult.of_fault(sequence[-1], fault).at(sequence, stop))
    return placed


def same_failure(failure: CaseResult, results: list[CaseResult]) -> CaseResult | None:
    """Find the result in which a failure has come again, if there is one."""
    is_fault = failure.outcome in FAULTS  # Then the case that was blamed is only a guess.
    for result in results:
        if result.outcome == failure.outcome and (is_fault or result.case.id == failure.case.id):
            return result
    return None


def tried_alone(failure: CaseResult, ask: Ask, seconds: float) -> list[CaseResult]:
    """Send a failure's case alone several times, and go on for as long as it only passes.

    There is at least one try, however short the time. None follows a time-out, which is slow.
    """
    deadline = awake_seconds() + seconds
    tries = [failure] if len(failure.sent) <= 1 else []  # It may have been alone already.

    def is_finished() -> bool:
        has_failed = any(each.outcome != "passed" for each in tries)
        is_enough = len(tries) >= (_ENOUGH_TRIES if has_failed else _MOST_TRIES)
        return is_enough or tries[-1].outcome == "timeout" or awake_seconds() >= deadline

    while not (tries and is_finished()):
        results = results_of([failure.case], ask)
        tries.append(same_failure(failure, results) or results[-1])
    return tries


def fails_each_time(failure: CaseResult, ask: Ask, seconds: float) -> bool:
    """Send a failure's whole sequence again, since it may have failed only by luck.

    It must fail at the same position, since in a long sequence luck strikes somewhere each time.
    It is sent at least once, however short the time.
    """
    deadline = awake_seconds() + seconds
    for _ in range(_ENOUGH_TRIES - 1):
        again = same_failure(failure, results_of(failure.sent, ask))
        if not again or again.position != failure.position:
            return False
        if awake_seconds() >= deadline:
            break
    return True
