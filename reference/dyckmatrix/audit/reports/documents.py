"""Write an audit as Markdown, JSON or JUnit XML. Each of these holds every claim."""

from typing import Any, Literal

from dyckmatrix.audit.reports import phrases
from dyckmatrix.audit.reports.phrases import Entries, shown
from dyckmatrix.audit.reports.report import KINDS, AuditReport
from dyckmatrix.audit.reports.text import explained
from dyckmatrix.audit.results import ClaimResult
from dyckmatrix.reporting.data import json_report
from dyckmatrix.reporting.junit import JUnitCase, junit_report
from dyckmatrix.reporting.markdown import markdown_table, markdown_text

_RUN_MEMBERS = (
    "outcome",
    "bound",
    "cases",
    "witness",
    "detail",
    "met",
    "sizes",
    "drawn",
    "cut_short",
)


def as_markdown(report: AuditReport) -> str:
    def bullets(entries: Entries) -> str:
        return "\n".join(f"- {markdown_text(f'{label}: {text}')}" for label, text in entries)

    parts = [f"# Audit, at depth {report.settings.depth.name}"]
    if not report.selected:
        parts.append(markdown_text(report.headline))
        if findings := [
            [cause.kind, cause.id, cause.account, shown(results[0]), cause.remedy]
            for cause, results in report.findings
        ]:
            parts.append(markdown_table(["Kind", "Finding", "What", "Witness", "Repair"], findings))
            parts.append(bullets(list(KINDS.items())))
        rows = [
            [
                r.claim.id,
                phrases.verdict_cell(r),
                shown(r, 60),
                phrases.size_of_witness(r),
                r.claim.repair,
                r.claim.place,
            ]
            for r in report.results
        ]
        parts.append(
            markdown_table(["Claim", "Verdict", "Witness", "Size", "Repair", "Place"], rows)
        )
        parts.append(bullets(phrases.footnotes(report.results)))
    for result in report.to_explain:
        parts.append(f"## {markdown_text(phrases.title(result))}")
        parts.append(bullets(phrases.explanation(result)))
    return "\n\n".join(parts)


def as_json(report: AuditReport) -> str:
    findings = [
        {"id": c.id, "kind": c.kind, "claims": [r.claim.id for r in results], "repair": c.repair}
        for c, results in report.findings
    ]
    return json_report(
        passed=report.passed,
        depth=report.settings.depth.name,
        seed=report.settings.seed,
        findings=findings,
        claims=[_as_data(result) for result in report.results],
    )


def _as_data(result: ClaimResult) -> dict[str, Any]:
    claim, refutation = result.claim, result.refutation
    return {
        "id": claim.id,
        "statement": claim.statement,
        "place": claim.place,
        "origin": claim.origin,
        "uses": claim.uses,
        "uses_checked": result.uses_checked,
        "uses_theorem": claim.uses_theorem or None,
        "domain": claim.domain.name,
        "verdict": result.verdict,
        "expected": claim.expected,
        "reason": result.reason,
        "witness": refutation.witness if refutation else None,
        "witness_size": result.witness_size,
        "witness_is_smallest": bool(refutation and refutation.smallest),
        "repair": claim.repair or None,
        "coq_theorem": claim.theorem or None,
        "engines": [
            {"engine": name, **{member: getattr(run, member) for member in _RUN_MEMBERS}}
            for name, run in result.runs.items()
        ],
    }


def as_junit(report: AuditReport) -> str:
    """A case passes when its verdict is the expected one, which may be "refuted"."""

    def status(result: ClaimResult) -> Literal["passed", "failure", "error"]:
        if result.as_expected:
            return "passed"
        return "error" if result.verdict == "inconclusive" else "failure"

    cases = [
        JUnitCase("audit", r.claim.id, status(r), phrases.title(r), explained(r))
        for r in report.results
    ]
    return junit_report("dyckmatrix audit", cases, report.seconds)
