"""A run of the conformance suite as text, JSON or JUnit XML."""

import json
import re
from collections import Counter
from collections.abc import Callable
from typing import Any, get_args

import attrs

from dyckmatrix.bijection.kinds import CONDITIONS
from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.ops import OPS
from dyckmatrix.conformance.runner import Group, Run
from dyckmatrix.conformance.verdicts import FAULTS, Outcome, Result
from dyckmatrix.reporting.data import compact, json_report
from dyckmatrix.reporting.junit import JUnitCase, junit_report
from dyckmatrix.reporting.text import counted, labelled, paragraph, printable, shortened, table

_TITLES = {
    "wrong-answer": "wrong answer",
    "accepted-invalid": "accepted the invalid",
    "refused-valid": "refused the valid",
    "timeout": "time-out",
    "protocol-error": "protocol error",
}
_SHOWN_GROUPS = 12


def _clause(result: Result) -> str:
    """The part of the spec that is at stake."""
    rule = f"{result.clause} ({CONDITIONS.get(result.clause, 'see Definitions in the spec')})"
    if result.outcome == "wrong-answer":
        broken = f"; the output {'is' if result.clause == 'malformed' else 'breaks'} {rule}"
        return OPS[result.case.op].clause + broken * bool(result.clause)
    if result.outcome == "unsupported":
        return "an op is supported for all input or none, and one that is asked for is required"
    if result.outcome == "refused-valid":
        return "the input meets every condition and amendment"
    return rule if result.clause else ""


def _brief(text: str) -> str:
    """JSON for the eye. A long word is written with powers."""
    if len(text) > 60 and re.fullmatch('"[xD]+"', text):
        text = re.sub("x{4,}|D{4,}", lambda run: f" {run[0][0]}^{len(run[0])} ", text[1:-1])
        text = " ".join(text.split())
    return shortened(text, 130)


def _entries(result: Result) -> list[tuple[str, str]]:
    case = result.case
    refusal = f"an error, for {', '.join(case.breaks).replace('malformed', 'malformed input')}"
    entries = [
        ("Input", _brief(compact(case.input))),
        ("Expected", _brief(case.expected or refusal)),
        ("Actual", "error " * (result.outcome == "refused-valid") + _brief(result.actual)),
        ("Differs" if result.outcome == "wrong-answer" else "Program", result.detail),
        ("Clause", _clause(result)),
    ]
    return [(label, text) for label, text in entries if text]


@attrs.frozen
class Report:
    run: Run
    rerun: Callable[[Case], str]  # How to check one case again, or nothing.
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
        if not counts["passed"] and not failed:
            sentences.append("A run in which nothing passes shows nothing, so it fails.")
        if run.stale:
            sentences.append("The known-failures file lists cases that pass.")
        answered = {r.case.op for r in run.results if r.outcome != "unsupported"}
        if unchecked := [op for op in OPS if op not in answered]:
            sentences.append(f"Not checked: {', '.join(unchecked)}.")
        return " ".join(sentences)

    def _table(self) -> str:
        by_op: dict[str, Counter[str]] = {}
        for result in self.run.results:
            by_op.setdefault(result.case.op, Counter())[self.run.outcome(result)] += 1
        rows = []
        for op, counts in by_op.items():
            others = [f"{name}: {n:,}" for name, n in counts.items() if name != "passed"] or [""]
            rows.append([op, f"{counts.total():,}", f"{counts['passed']:,}", others[0]])
            rows += [["", "", "", other] for other in others[1:]]
        return table(["Op", "Cases", "Passed", "Others"], rows)

    def _explained(self, first: Result, example: Result) -> str:
        """Ids and commands are never wrapped, so that they can be copied."""
        lines = [f"{'Case':12}{first.case.id}", labelled([("Purpose", first.case.purpose)])]
        if example is not first:
            sizes = (len(compact(each.case.input)) for each in (first, example))
            lines.append("{:12}from {:,} characters to {:,}".format("Shrunk", *sizes))
        lines.append(labelled(_entries(example)))
        for number, line in enumerate(example.stderr.strip().splitlines()[-12:]):
            lines.append(f"{'' if number else 'Stderr':12}{printable(shortened(line, 200))}")
        if command := self._command(first, example):
            lines.append(f"{'Rerun':12}{printable(command)}")
        return "\n".join(lines)

    def _command(self, first: Result, example: Result) -> str:
        short = len(compact(example.case.input)) <= 600
        return self.rerun(example.case if short else first.case)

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
        for number, (failures, example) in enumerate(self.run.groups[:_SHOWN_GROUPS], 1):
            title = f"{example.case.op}: {_TITLES.get(example.outcome, example.outcome)}"
            title = f"{number}. {title} ({counted(len(failures), 'case')})"
            parts.append(f"{title}\n{self._explained(failures[0], example)}")
        if rest := self.run.groups[_SHOWN_GROUPS:]:
            rows = [f"{each.outcome:18}{each.case.id}" for (each, *_), _ in rest]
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
        first, example = group.failures[0], group.example
        try:
            actual = json.loads(example.actual, parse_constant=str)
        except ValueError:  # There was none, or it was too long to keep whole.
            actual = example.actual or None
        return {
            "op": example.case.op,
            "outcome": example.outcome,
            "clause": _clause(example),
            "case": first.case.id,
            "purpose": first.case.purpose,
            "shrunk": example is not first,
            "input": example.case.input,
            "expected": json.loads(example.case.expected or "null"),
            "breaks": example.case.breaks,
            "actual": actual,
            "detail": example.detail,
            "stderr": example.stderr,
            "rerun": self._command(first, example),
            "cases": [failure.case.id for failure in group.failures],
        }

    def junit(self) -> str:
        """A test for each case, and a last one for the run, which can fail on its own."""
        examples = {r.case.id: r for group in self.run.groups for r in group.failures}
        examples |= {group.failures[0].case.id: group.example for group in self.run.groups}
        cases = []
        for result in self.run.results:
            case, outcome = result.case, self.run.outcome(result)
            if case.id in examples:
                detail = self._explained(result, examples[case.id])
                status: Any = "error" if outcome in FAULTS else "failure"
            else:
                status, detail = "passed" if outcome == "passed" else "skipped", ""
            cases.append(JUnitCase(case.op, case.id, status, outcome, detail))
        notes = "\n".join([self._headline(), *self._about_known_failures()])
        status = "passed" if self.run.passed else "failure"
        cases.append(JUnitCase("run", "the run as a whole", status, self._headline(), notes))
        return junit_report("dyckmatrix conform", cases)
