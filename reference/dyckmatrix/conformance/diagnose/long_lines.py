"""Tell when several causes of failure are really one: a limit on the length of a line."""

from collections.abc import Iterable

from dyckmatrix.conformance.cases.case import Case
from dyckmatrix.conformance.diagnose.repeating import results_of
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.conformance.run.results import Ask, CaseResult


def failures_past_a_line_limit(
    causes: Iterable[list[CaseResult]], longest_pass: Case, ask: Ask
) -> list[CaseResult]:
    """Return the failures that such a limit explains, with the shortest request first.

    They are those of the causes in which every request is longer than the longest valid one that
    passed. An invalid one shows nothing, since a line that was cut short may be refused as well.
    """
    longest = len(longest_pass.request)
    suspects = [
        failure
        for alike in causes
        if all(each.case.op in OPS and len(each.case.request) > longest for each in alike)
        for failure in alike
    ]
    if len({OPS[each.case.op].source for each in suspects}) < 2:
        return []  # One kind of input may just be too large for its algorithm.
    suspects.sort(key=lambda each: len(each.case.request))

    # Several algorithms may each have a limit too, so send an input that passed on a longer line.
    # It must fail as some suspect did, since a limit on the length of an id could also fail it.
    padding = "_" * (len(suspects[0].case.request) - longest)
    lengthened = longest_pass._replace(alias=longest_pass.sent_as + padding)
    outcome = results_of([lengthened], ask)[-1].outcome
    return suspects if any(each.outcome == outcome for each in suspects) else []
