"""Give the verdict on a run of the conformance suite, as text, JSON or JUnit XML."""

import json
import re
from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import Any, get_args

import attrs

from dyckmatrix.conformance.diagnose.explaining import circumstances, clause, explained, title
from dyckmatrix.conformance.diagnose.grouping import FailureGroup
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.conformance.run.known_failures import (
    KnownFailureReview,
    patterns_for_abandoned_cases,
)
from dyckmatrix.conformance.run.results import FAULTS, CaseOutcome
from dyckmatrix.conformance.run.runner import ConformanceRun
from dyckmatrix.reporting.data import json_report
from dyckmatrix.reporting.junit import JUnitCase, junit_report
from dyckmatrix.reporting.text import counted, paragraph, table

_SHOWN_GROUPS = 12
_SHOWN_ENTRIES = 3  # Of the known-failures file, for each way to be out of date.
_DEEPEST_ACTUAL = 50  # An output that is nested more deeply is reported as text.
_FAULT_PLURALS = {"crash": "crashes", "timeout": "time-outs", "protocol-error": "protocol errors"}
_NO_CASE: dict[str, Any] = {"op": "", "case": "", "purpose": "", "input": None, "expected": None}
_NO_CASE |= {"breaks": [], "cases": []}
_VALID_ONLY_NOTE = (
    "Only valid input was sent. Left out: all that must be refused, and the unknown op, so no "
    "check on input was tested."
)
_HOW_TO_RENEW_THE_LIST = (
    "For the list that still applies to this run, use --format json, and take the ids in "
    "known_failures_that_fail. The rest are in known_failures_that_pass and known_failures_unused."
)


@attrs.frozen
class ConformanceReport:
    """A finished run, with the causes of its failures."""

    run: ConformanceRun
    groups: Sequence[FailureGroup]
    valid_only: bool
    review: KnownFailureReview = attrs.Factory(lambda: KnownFailureReview([], []))
    rerun: Callable[[FailureGroup], str] = lambda group: ""  # Gives the command that repeats it.
    notes: Sequence[str] = ()  # These sentences are added to the summary.
    options: dict[str, Any] = attrs.Factory(dict)  # These members are added to the JSON report.
    seconds: float | None = None  # How long the run and its diagnosis took.

    @property
    def passed(self) -> bool:
        has_problem = self.groups or self.review.stale or self.run.counts["not-run"]
        return self.run.has_passed_a_known_op and not has_problem

    @property
    def _blames_no_input(self) -> bool:
        return any(group.blames_no_input for group in self.groups)

    def _summary(self) -> str:
        if self._blames_no_input:
            return f"FAIL: {title(self.groups[0])}, so no case was checked and none is blamed."
        sentences = [f"{'PASS' if self.passed else 'FAIL'}: {self._totals()}."]
        if self.run.counts["not-run"]:
            sentences.append(self._why_cases_were_not_run())
        if not self.run.has_passed_a_known_op and not self.groups:
            sentences.append("A run in which no case of an op passes shows nothing, so it fails.")
        if self.review.stale:
            sentences.append("The known-failures file lists cases that pass.")
        if unchecked := [op for op in OPS if op not in self.run.checked_ops]:
            sentences.append(f"Not checked: {', '.join(unchecked)}.")
        if self.valid_only:
            sentences.append(_VALID_ONLY_NOTE)
        return " ".join([*sentences, *self.notes])

    def _totals(self) -> str:
        counts = self.run.counts
        parts = [f"{counted(counts['passed'], 'case')} passed"]
        if failed := sum(len(group.failures) for group in self.groups):
            parts.append(f"{failed:,} failed, with {counted(len(self.groups), 'cause')}")
        if counts["known-failure"]:
            parts.append(f"{counts['known-failure']:,} failed as known")
        if unsent := counts["not-run"]:
            parts.append(f"{unsent:,} {'was' if unsent == 1 else 'were'} not run")
        return "; ".join(parts)

    def _why_cases_were_not_run(self) -> str:
        reasons = [
            _FAULT_PLURALS[each] for each in FAULTS if each in self.run.reasons_for_giving_up
        ]
        if not reasons:
            return "The sequence was cut short by the failure below."
        return f"Cases are given up after repeated {' or '.join(reasons)}."

    def _table(self) -> str:
        rows = []
        for op, counts in self.run.counts_by_op.items():
            others = [f"{name}: {n:,}" for name, n in counts.items() if name != "passed"] or [""]
            name = op if op in OPS else "(an unknown op)"
            rows.append([name, f"{counts.total():,}", f"{counts['passed']:,}", others[0]])
            rows += [["", "", "", other] for other in others[1:]]
        return table(["Op", "Cases", "Passed", "Others"], rows)

    def _notes_on_known_failures(self) -> list[str]:
        """Show the first few entries of each kind that are out of date, and count the rest."""
        stale = [
            f"Known failures, line {entry.line}: {counted(len(ids), 'case')} under {entry.pattern} "
            f"now passed, such as {ids[0]}. Remove the entry, or narrow it."
            for entry, ids in self.review.stale
        ]
        unused = [
            f"Known failures, line {entry.line}: {entry.pattern} matches no case of this run."
            for entry in self.review.unused
        ]
        notes = _first_few(stale, "with cases that now pass")
        notes += _first_few(unused, "with no case in this run")
        is_whole = not self.run.counts["not-run"]  # A case that was not run may fail still.
        if is_whole and (stale or len(unused) > _SHOWN_ENTRIES):
            notes.append(_HOW_TO_RENEW_THE_LIST)
        return notes

    @property
    def _has_abandoned_cases(self) -> bool:
        return bool(self.run.counts["not-run"] and self.run.reasons_for_giving_up)

    def _how_to_list_abandoned_cases(self) -> str:
        text = paragraph(
            "To accept these faults for now, use --known-failures, since no case is given up for a "
            "listed fault. With the pattern * in the file, the JSON report has every id that "
            "fails, as known_failures_that_fail."
        )
        unlisted = [each for each in self.run.results if self.run.outcome(each) != "known-failure"]
        if patterns := patterns_for_abandoned_cases(unlisted):
            lead = "These patterns cover them, with all that was given up, and no case that passed:"
            return "\n".join([text, lead, *(f"  {pattern}" for pattern in patterns)])
        return text

    def text(self) -> str:
        """Write the report for a person to read."""
        if self._blames_no_input:
            (group,) = self.groups
            return f"{paragraph(self._summary())}\n\n{explained(group, self.rerun(group))}"
        parts = [paragraph(self._summary()), self._table()]
        for number, group in enumerate(self.groups[:_SHOWN_GROUPS], 1):
            parts.append(f"{number}. {title(group)}\n{explained(group, self.rerun(group))}")
        if rest := self.groups[_SHOWN_GROUPS:]:
            rows = [f"{group.example.outcome:18}{group.named_case.id}" for group in rest]
            parts.append("\n".join(["The smallest case of each further cause:", *rows]))
        if self._has_abandoned_cases:
            parts.append(self._how_to_list_abandoned_cases())
        return "\n\n".join(parts + [paragraph(note) for note in self._notes_on_known_failures()])

    def json(self) -> str:
        """Write the report whose members docs/oracle.md lists."""
        counts = self.run.counts
        document = json_report(
            passed=self.passed,
            summary=self._summary(),
            **self.options,
            counts={name: counts[name] for name in (*get_args(CaseOutcome), "known-failure")},
            failures=[self._as_data(group) for group in self.groups],
            known_failures_that_fail=[
                each.case.id
                for each in self.run.results
                if self.run.outcome(each) == "known-failure"
            ],
            known_failures_that_pass=[id for _, ids in self.review.stale for id in ids],
            known_failures_unused=[entry.pattern for entry in self.review.unused],
        )
        return _without_lone_surrogates(document)

    def _as_data(self, group: FailureGroup) -> dict[str, Any]:
        example = group.example
        details = [example.detail, " ".join(text for _, text in circumstances(group))]
        data = {
            "op": example.case.op,
            "outcome": example.outcome,
            "clause": clause(example),
            "case": group.named_case.id,
            "purpose": group.named_case.purpose,
            "shrunk": group.is_shrunk,
            "input": example.case.input,
            "expected": json.loads(example.case.expected or "null"),
            "breaks": example.case.breaks,
            "actual": _actual_as_data(example.actual),
            "detail": ". ".join(filter(None, details)),
            "stderr": example.stderr,
            "rerun": self.rerun(group),
            "fails_alone": group.fails_alone,
            "sequence": []
            if group.needs_no_other_request
            else [case.id for case in group.sequence],
            "cases": [failure.case.id for failure in group.failures],
        }
        return data | _NO_CASE if group.blames_no_input else data

    def junit(self) -> str:
        """Write a test for each cause, for each case that did not fail, and for the whole run."""
        failed, tests = set(), []
        for group in self.groups:
            failed.update(ids := [failure.case.id for failure in group.failures])
            if group.blames_no_input:
                detail = explained(group, self.rerun(group))
                tests.append(JUnitCase("run", title(group), "error", group.example.outcome, detail))
                continue
            detail = "\n".join([explained(group, self.rerun(group)), "", title(group), *ids])
            case, outcome = group.named_case, group.example.outcome
            status: Any = "error" if outcome in FAULTS else "failure"
            tests.append(JUnitCase(case.op, case.id, status, outcome, detail))
        for result in self.run.results:
            if (case := result.case).id not in failed:
                status = "passed" if result.outcome == "passed" else "skipped"
                tests.append(JUnitCase(case.op, case.id, status, self.run.outcome(result)))
        if self.groups and not self.review.stale:
            status = "skipped"  # The run has failed, but only for the causes that are listed above.
        else:
            status = "passed" if self.passed else "failure"
        notes = "\n".join([self._summary(), *self._notes_on_known_failures()])
        tests.append(JUnitCase("run", "the run as a whole", status, self._summary(), notes))
        return junit_report("dyckmatrix conform", tests, self.seconds)


def _first_few(notes: list[str], kind: str) -> list[str]:
    if len(notes) <= _SHOWN_ENTRIES:
        return notes
    rest = counted(len(notes) - _SHOWN_ENTRIES, "more entry", "more entries")
    return [*notes[:_SHOWN_ENTRIES], f"Known failures: {rest} {kind}."]


def _actual_as_data(actual: str) -> Any:
    """Parse the program's output, unless only an excerpt was kept or it is nested too deeply."""
    changes = (1 if character in "[{" else -1 for character in actual if character in "[]{}")
    if max(accumulate(changes), default=0) > _DEEPEST_ACTUAL:
        return actual
    try:
        return json.loads(actual, parse_constant=str)
    except ValueError:
        return actual or None


_ESCAPE = re.compile(r"\\\\|\\ud[89ab]..\\ud[c-f]..|(?P<lone>\\ud[89a-f]..)")


def _without_lone_surrogates(document: str) -> str:
    """Spell out each lone surrogate in a JSON text, since many parsers refuse to read one.

    An escaped backslash and a surrogate pair are matched only so that they are passed over.
    """
    return _ESCAPE.sub(lambda match: f"\\{match[0]}" if match["lone"] else match[0], document)
