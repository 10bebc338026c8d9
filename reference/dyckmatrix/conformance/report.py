"""A run of the conformance suite as text, JSON or JUnit XML."""

import json
from collections.abc import Callable, Sequence
from typing import Any, get_args

import attrs

from dyckmatrix.conformance.causes import Group
from dyckmatrix.conformance.explaining import clause, explained, history, title
from dyckmatrix.conformance.ops import OPS
from dyckmatrix.conformance.runner import Run
from dyckmatrix.conformance.verdicts import FAULTS, Outcome
from dyckmatrix.reporting.data import json_report
from dyckmatrix.reporting.junit import JUnitCase, junit_report
from dyckmatrix.reporting.text import counted, paragraph, table

_SHOWN_GROUPS = 12
VALID_ONLY = (
    "Only valid input was sent. Left out: all that must be refused, and the unknown op, so no "
    "check on input was tested."
)


@attrs.frozen
class Report:
    run: Run
    rerun: Callable[[Group], str]  # How to make a failure come again, or nothing.
    notes: Sequence[str] = ()  # More for the verdict to say.
    settings: dict[str, Any] = attrs.Factory(dict)

    def _headline(self) -> str:
        run, counts = self.run, self.run.counts
        failed = sum(len(group.failures) for group in run.groups)
        causes = counted(len(run.groups), "cause")
        parts = [f"{counted(counts['passed'], 'case')} passed"]
        parts += [f"{failed:,} failed, with {causes}"] * bool(failed)
        parts += [f"{counts['known-failure']:,} failed as known"] * bool(counts["known-failure"])
        parts += [f"{counts['not-run']:,} were not run"] * bool(counts["not-run"])
        sentences = [f"{'PASS' if run.passed else 'FAIL'}: {'; '.join(parts)}."]
        if counts["not-run"]:
            sentences.append("Cases are given up after repeated crashes or time-outs.")
        if not run.shows_something and not failed:
            sentences.append("A run in which no case of an op passes shows nothing, so it fails.")
        if run.stale:
            sentences.append("The known-failures file lists cases that pass.")
        if unchecked := [op for op in OPS if op not in run.answered]:
            sentences.append(f"Not checked: {', '.join(unchecked)}.")
        return " ".join([*sentences, *self.notes])

    def _table(self) -> str:
        rows = []
        for op, counts in self.run.by_op.items():
            others = [f"{name}: {n:,}" for name, n in counts.items() if name != "passed"] or [""]
            name = op if op in OPS else "(an unknown op)"
            rows.append([name, f"{counts.total():,}", f"{counts['passed']:,}", others[0]])
            rows += [["", "", "", other] for other in others[1:]]
        return table(["Op", "Cases", "Passed", "Others"], rows)

    def _about_known_failures(self) -> list[str]:
        notes = [
            f"Known failures, line {entry.line}: {counted(len(ids), 'case')} under {entry.pattern} "
            f"now passed, such as {ids[0]}. Remove the entry, or narrow it."
            for entry, ids in self.run.stale
        ]
        return notes + [
            f"Known failures, line {entry.line}: {entry.pattern} matches no case of this run."
            for entry in self.run.unused
        ]

    def text(self) -> str:
        parts = [paragraph(self._headline()), self._table()]
        for number, group in enumerate(self.run.groups[:_SHOWN_GROUPS], 1):
            parts.append(f"{number}. {title(group)}\n{explained(group, self.rerun(group))}")
        if rest := self.run.groups[_SHOWN_GROUPS:]:
            rows = [f"{each.first.outcome:18}{each.first.case.id}" for each in rest]
            parts.append("\n".join(["The smallest case of each further cause:", *rows]))
        return "\n\n".join(parts + [paragraph(note) for note in self._about_known_failures()])

    def json(self) -> str:
        counts = self.run.counts
        return json_report(
            passed=self.run.passed,
            summary=self._headline(),
            **self.settings,
            counts={name: counts[name] for name in (*get_args(Outcome), "known-failure")},
            failures=[self._as_data(group) for group in self.run.groups],
            known_failures_that_pass=[id for _, ids in self.run.stale for id in ids],
            known_failures_unused=[entry.pattern for entry in self.run.unused],
        )

    def _as_data(self, group: Group) -> dict[str, Any]:
        first, example = group.first, group.example
        try:
            actual = json.loads(example.actual, parse_constant=str)
        except ValueError:  # There was none, or it was too long to keep whole.
            actual = example.actual or None
        return {
            "op": example.case.op,
            "outcome": example.outcome,
            "clause": clause(example),
            "case": first.case.id,
            "purpose": first.case.purpose,
            "shrunk": group.is_shrunk,
            "input": example.case.input,
            "expected": json.loads(example.case.expected or "null"),
            "breaks": example.case.breaks,
            "actual": actual,
            "detail": ". ".join(filter(None, [example.detail, history(group)])),
            "stderr": example.stderr,
            "rerun": self.rerun(group),
            "fails_alone": len(group.sequence) == 1,
            "sequence": [case.id for case in group.sequence] if history(group) else [],
            "cases": [failure.case.id for failure in group.failures],
        }

    def junit(self) -> str:
        """A test for each cause, for each case that did not fail, and for the run as a whole."""
        run, failed, cases = self.run, set(), []
        for group in run.groups:
            failed.update(ids := [failure.case.id for failure in group.failures])
            detail = "\n".join([explained(group, self.rerun(group)), "", title(group), *ids])
            case, outcome = group.first.case, group.example.outcome
            status: Any = "error" if outcome in FAULTS else "failure"
            cases.append(JUnitCase(case.op, case.id, status, outcome, detail))
        for result in (each for each in run.results if each.case.id not in failed):
            status = "passed" if result.outcome == "passed" else "skipped"
            cases.append(JUnitCase(result.case.op, result.case.id, status, run.outcome(result)))
        if run.stale or not run.groups:
            status = "passed" if run.passed else "failure"
        else:
            status = "skipped"  # It has failed, for the causes above.
        notes = "\n".join([self._headline(), *self._about_known_failures()])
        cases.append(JUnitCase("run", "the run as a whole", status, self._headline(), notes))
        return junit_report("dyckmatrix conform", cases)
