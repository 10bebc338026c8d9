"""Find a short sequence of requests that brings about a failure which depends on earlier ones."""

from collections.abc import Callable

from dyckmatrix.conformance.cases.case import Case
from dyckmatrix.conformance.diagnose.repeating import results_of, same_failure
from dyckmatrix.conformance.run.clock import awake_seconds
from dyckmatrix.conformance.run.results import Ask, CaseResult


def with_fewest_requests(failure: CaseResult, ask: Ask, seconds: float) -> CaseResult | None:
    """Repeat a failure in a new process, with as few of the original requests as can be found.

    Return the repeated failure, with those requests as its `sent`, or None if it did not recur.
    """
    search = _SequenceSearch(failure, ask, awake_seconds() + seconds)
    _shorten(search, list(failure.sent), failure.position + 1)
    return search.failure if search.sequence else None


def _shorten(search: "_SequenceSearch", sent: list[Case], end: int) -> None:
    if not search.fails(sent[max(end - 2, 0) : end]):
        # Find where the sequence must end, since behind buffered output the request that did the
        # harm may be a later one. Then find where it must start.
        search.bisect(lambda n: sent[: end + n - 1], len(sent) - end + 1)
        prefix = search.sequence
        search.bisect(lambda n: prefix[-n - 1 :], len(prefix) - 2)
    if len(search.sequence) > 2:
        *before, last = search.sequence
        # Only the number of requests may matter. If so, copies of one request will do.
        if any(search.fails([one] * len(before) + [last]) for one in (before[0], before[-1], last)):
            search.bisect(lambda n: [search.sequence[0]] * n + [last], len(before) - 1)
        else:
            search.remove_blocks()


class _SequenceSearch:
    """Keeps the last sequence that was seen to fail. Once it has one, it stops at the deadline."""

    def __init__(self, failure: CaseResult, ask: Ask, deadline: float) -> None:
        self.failure, self._ask, self._deadline = failure, ask, deadline
        self.sequence: list[Case] = []

    def fails(self, sequence: list[Case]) -> bool:
        """Send a sequence to a new process, and keep it if the failure comes again."""
        if self.sequence and awake_seconds() > self._deadline:
            return False
        if again := same_failure(self.failure, results_of(sequence, self._ask)):
            self.failure, self.sequence = again, sequence
        return again is not None

    def bisect(self, candidate: Callable[[int], list[Case]], most: int) -> None:
        """Find a small n from 1 to `most` whose candidate fails, by doubling and then bisection."""
        low, high = 0, 1
        while low < most and not self.fails(candidate(min(high, most))):
            low, high = high, 2 * high
        high = min(high, most)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (low, middle) if self.fails(candidate(middle)) else (middle, high)

    def remove_blocks(self) -> None:
        """Remove ever shorter blocks of the earlier requests, as in delta debugging."""
        length = len(self.sequence) // 2
        while length and awake_seconds() < self._deadline:
            for start in reversed(range(0, len(self.sequence) - 1, length)):
                *before, last = self.sequence
                self.fails([*before[:start], *before[start + length :], last])
            length = min(length, len(self.sequence)) // 2
