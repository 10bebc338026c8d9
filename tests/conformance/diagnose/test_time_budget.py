"""The causes of a run share a time for their tries. The test controls the clock."""

from dyckmatrix.conformance.cases.plans import STANDARD
from dyckmatrix.conformance.cases.suite import suite
from dyckmatrix.conformance.diagnose import grouping, repeating
from dyckmatrix.conformance.run.results import CaseResult


def test_once_the_shared_seconds_are_spent_each_further_cause_is_tried_only_once(monkeypatch):
    (case,) = suite((), STANDARD, 0, ["word_to_matrix/small/xD"])
    now = 0

    def ask(cases, grace):
        nonlocal now
        now += 2
        return [CaseResult(case, "wrong-answer")], None

    for module in (grouping, repeating):
        monkeypatch.setattr(module, "awake_seconds", lambda: now)
    failures = [
        CaseResult(case, "wrong-answer", clause=f"clause {number}").at([case, case], 1)
        for number in range(7)
    ]
    groups = grouping.failure_groups(failures, ask, restarts=True)
    # A cause has 6 seconds, which is three tries, and five causes use up the 30 that they share.
    assert [len(group.outcomes_alone) for group in groups] == [3, 3, 3, 3, 3, 1, 1]
