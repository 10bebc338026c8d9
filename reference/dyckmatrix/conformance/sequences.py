"""Requests in order: the few that a failure needs, and a notation in which to ask for them."""

import re
import time
from collections.abc import Callable, Sequence
from itertools import groupby

from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.verdicts import FAULTS, Ask, Result

_MOST = 1_000_000


def written(sequence: Sequence[Case]) -> str:
    """ID@OTHER is a case sent under another id, and ID*N is a case sent N times."""
    steps = groupby(f"{case.id}@{case.alias}".rstrip("@") for case in sequence)
    return " ".join(f"{step}*{len(list(run))}".removesuffix("*1") for step, run in steps)


def parsed(text: str, cases_of: Callable[[list[str]], list[Case]]) -> list[Case]:
    steps = []
    for number, step in enumerate(text.split() or [""], 1):
        parts = re.fullmatch(r"([\w./+-]+)(?:@([\w./+-]+))?(?:\*([1-9]\d{0,6}))?", step, re.ASCII)
        if not parts:
            raise ValueError(f"step {number}: expected ID, ID@OTHER or ID*N, found {step[:60]!r}")
        steps.append((parts[1], parts[2] or "", int(parts[3] or 1)))
    if sum(times for _, _, times in steps) > _MOST:
        raise ValueError(f"there are more than {_MOST:,} requests")
    by_id = {case.id: case for case in cases_of([id for id, _, _ in steps])}
    return [case for id, alias, n in steps for case in [by_id[id]._replace(alias=alias)] * n]


def traced(failure: Result, ask: Ask, seconds: float) -> tuple[Result, list[Case]]:
    """The failure again, in a new process, with as few of its requests as could be found to do.

    That is one, if the failure needs no other request. It is none, if it did not come again.
    """
    search = _Search(failure, ask, time.monotonic() + seconds)
    sent, end = list(failure.sent), failure.place + 1
    if search.fails([failure.case]) or len(sent) < 2:
        return search.found, search.sequence
    if not search.fails(sent[max(end - 2, 0) : end]):
        # Behind buffered output, the request that did the harm may be a later one.
        search.least(lambda n: sent[: end + n - 1], len(sent) - end + 1)
        whole = search.sequence
        search.least(lambda n: whole[-n - 1 :], len(whole) - 2)
    if len(search.sequence) > 2:
        *before, last = search.sequence
        for one in before[0], before[-1], last:  # A count may be all that matters.
            if search.fails([one] * len(before) + [last]):
                search.least(lambda n: [search.sequence[0]] * n + [last], len(before) - 1)
                break
        else:
            search.thin()
    return search.found, search.sequence


class _Search:
    """Holds the last sequence that was seen to fail, and stops at the deadline once it has one."""

    def __init__(self, failure: Result, ask: Ask, deadline: float) -> None:
        self.found, self._ask, self._deadline = failure, ask, deadline
        self.sequence: list[Case] = []

    def fails(self, sequence: list[Case]) -> bool:
        if self.sequence and time.monotonic() > self._deadline:
            return False
        results, fault = self._ask(sequence, 0)
        if fault and self.found.outcome in FAULTS:
            results.append(Result.of_fault(sequence[-1], fault))
        wanted = self.found
        for result in results:
            same_case = result.case.id == wanted.case.id or wanted.outcome in FAULTS
            if same_case and result.outcome == wanted.outcome:
                self.found, self.sequence = result, sequence
                return True
        return False

    def least(self, candidate: Callable[[int], list[Case]], most: int) -> None:
        """Find a small n from 1 to `most` whose candidate fails, by doubling and then halving."""
        low, high = 0, 1
        while low < most and not self.fails(candidate(min(high, most))):
            low, high = high, 2 * high
        high = min(high, most)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (low, middle) if self.fails(candidate(middle)) else (middle, high)

    def thin(self) -> None:
        """Take out long stretches of the earlier requests, then ever shorter ones."""
        length = len(self.sequence) // 2
        while length and time.monotonic() < self._deadline:
            for start in reversed(range(0, len(self.sequence) - 1, length)):
                *before, last = self.sequence
                self.fails([*before[:start], *before[start + length :], last])
            length = min(length, len(self.sequence)) // 2
