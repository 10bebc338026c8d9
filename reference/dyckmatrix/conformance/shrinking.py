"""Make a failing input smaller, by taking vertices or cycles out of it, while it fails alike."""

import time
from itertools import takewhile

from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.ops import OPS
from dyckmatrix.conformance.verdicts import FAULTS, Ask, Result
from dyckmatrix.generators.smaller import order, without_stretches


def shrunk(failure: Result, ask: Ask, seconds: float) -> Result:
    """Take out long stretches first, then ever shorter ones. The result need not be a smallest."""
    deadline = time.monotonic() + seconds
    kind = OPS[failure.case.op].source
    op, breaks = failure.case.op, failure.case.breaks
    stretch = order(kind, failure.case.input)
    while stretch and time.monotonic() < deadline:
        case, smaller = failure.case, without_stretches(kind, failure.case.input, stretch)
        values = enumerate(takewhile(lambda _: time.monotonic() < deadline, smaller))
        made = (Case.of(op, "shrunk", str(n), case.purpose, value) for n, value in values)
        alike = {c.text: c for c in made if c.size < case.size and c.breaks == breaks}
        found = _first_alike(failure, sorted(alike.values(), key=lambda c: c.size), ask, deadline)
        if found:
            failure = found
            stretch = min(stretch, order(kind, found.case.input))
        else:
            stretch //= 2
    return failure


def _first_alike(failure: Result, cases: list[Case], ask: Ask, deadline: float) -> Result | None:
    """The first that fails alike when it is sent alone."""
    if cases and failure.outcome not in FAULTS:  # Then one process can sift them all.
        cases = [result.case for result in ask(cases, 0)[0] if result.cause == failure.cause]
    for case in takewhile(lambda _: time.monotonic() < deadline, cases):
        results, fault = ask([case], 0)
        result = Result.of_fault(case, fault) if fault else results[0]
        if result.cause == failure.cause:
            return result
    return None
