"""An audit's results as text, Markdown, JSON or JUnit XML."""

from collections.abc import Sequence
from typing import Any

import attrs

from dyckmatrix.audit import summary
from dyckmatrix.audit.registry import load_claims
from dyckmatrix.audit.results import Result, Settings
from dyckmatrix.reporting.data import json_report
from dyckmatrix.reporting.junit import JUnitCase, junit_report
from dyckmatrix.reporting.markdown import markdown_table, markdown_text
from dyckmatrix.reporting.text import labelled, paragraph, shortened, table


def _explanation(result: Result) -> list[tuple[str, str]]:
    """Everything about one claim, as pairs of a label and a text."""
    claim, refutation = result.claim, result.refutation
    entries = [("Statement", claim.statement), ("Place", claim.place), ("Over", claim.domain.name)]
    if refutation:
        witness = shortened(summary.shown(result), 400)
        entries.append(("Witness", witness + " (a smallest one)" * result.witness_is_smallest))
        entries.append(("Why", refutation.detail))
    if claim.repair:
        twin = load_claims(None)[claim.id + summary.AMENDED]
        entries.append(("Repair", f"{twin.statement} That is the claim {twin.id}."))
    entries += [(name, summary.coverage(name, f)) for name, f in result.findings.items()]
    if claim.theorem and result.as_expected:
        entries.append(("Theorem", f"{claim.theorem}, {summary.COQ}"))
    return [(label, text) for label, text in entries if text]


def _title(result: Result) -> str:
    verdict = result.verdict.replace("no-counterexample", "no counterexample in a bounded search")
    surprise = result.claim.repair and not result.as_expected
    return f"{result.claim.id}: {verdict}" + (
        ", but the spec records a witness" if surprise else ""
    )


def _explained(result: Result) -> str:
    lines = [paragraph(_title(result)), ""]
    for entry in _explanation(result):
        lines.append(labelled([entry]))
        if entry[0] == "Witness" and result.refutation and result.claim.domain.family == "matrices":
            rows = result.refutation.witness
            if len(rows[0]) <= 32:
                lines += [f"{'':12}[ {' '.join(map(str, row))} ]" for row in rows]
    return "\n".join(lines)


@attrs.frozen
class Report:
    results: Sequence[Result]
    settings: Settings
    selected: bool  # Claims that were asked for by id are explained in full, with no table.

    @property
    def passed(self) -> bool:
        return all(result.as_expected for result in self.results)

    @property
    def _about_paper(self) -> bool:
        return self.settings.claims_file is None

    @property
    def _to_explain(self) -> list[Result]:
        return [result for result in self.results if self.selected or not result.as_expected]

    def text(self) -> str:
        parts = []
        if not self.selected:
            parts = [
                paragraph(summary.headline(self.results, about_paper=self._about_paper)),
                table(*summary.verdict_table(self.results, about_paper=self._about_paper)),
                labelled(summary.footnotes(self.results)),
                "For one claim in full, name it: dyckmatrix audit CLAIM",
            ]
        return "\n\n".join(parts + [_explained(result) for result in self._to_explain])

    def markdown(self) -> str:
        def bullets(entries: list[tuple[str, str]]) -> str:
            return "\n".join(f"- {markdown_text(f'{label}: {text}')}" for label, text in entries)

        parts = [f"# Audit, at depth {self.settings.depth.name}"]
        if not self.selected:
            cells = summary.verdict_table(self.results, about_paper=self._about_paper)
            parts += [
                markdown_text(summary.headline(self.results, about_paper=self._about_paper)),
                markdown_table(*cells),
                bullets(summary.footnotes(self.results)),
            ]
        for result in self._to_explain:
            parts += [f"## {markdown_text(_title(result))}", bullets(_explanation(result))]
        return "\n\n".join(parts)

    def json(self) -> str:
        return json_report(
            passed=self.passed,
            depth=self.settings.depth.name,
            seed=self.settings.seed,
            claims=[_as_data(result) for result in self.results],
        )

    def junit(self) -> str:
        """A case passes when its verdict is the expected one, which may be "refuted"."""
        cases = [
            JUnitCase(
                "audit",
                r.claim.id,
                "passed"
                if r.as_expected
                else "error"
                if r.verdict == "inconclusive"
                else "failure",
                _title(r),
                _explained(r),
            )
            for r in self.results
        ]
        return junit_report("dyckmatrix audit", cases)


def _as_data(result: Result) -> dict[str, Any]:
    claim = result.claim
    return {
        "id": claim.id,
        "statement": claim.statement,
        "place": claim.place,
        "domain": claim.domain.name,
        "verdict": result.verdict,
        "expected": claim.expected,
        "witness": result.refutation.witness if result.refutation else None,
        "witness_is_smallest": result.witness_is_smallest,
        "repair": claim.repair or None,
        "coq_theorem": claim.theorem or None,
        "engines": [{"engine": name, **f._asdict()} for name, f in result.findings.items()],
    }
