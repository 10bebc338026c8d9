"""An audit for a terminal: the answer first, in 80 columns."""

from dyckmatrix.audit.registry import AMENDED
from dyckmatrix.audit.reports import phrases
from dyckmatrix.audit.reports.phrases import is_proved, listed, shown, verdict_cell
from dyckmatrix.audit.reports.report import KINDS, AuditReport
from dyckmatrix.audit.results import ClaimResult
from dyckmatrix.reporting.text import counted, labelled, paragraph, printable, shortened, table


def explained(result: ClaimResult) -> str:
    lines = [paragraph(phrases.title(result)), ""]
    for entry in phrases.explanation(result):
        lines.append(labelled([entry]))
        if entry[0] == "Witness" and result.refutation and result.claim.domain.kind == "matrix":
            rows = result.refutation.witness
            if max(len(rows), len(rows[0])) <= 32:
                lines += [f"{'':12}[ {' '.join(map(str, row))} ]" for row in rows]
    return "\n".join(lines)


def as_text(report: AuditReport) -> str:
    parts = []
    if not report.selected:
        parts = [paragraph(report.headline)]
        parts += _about_the_paper(report) if report.about_paper else [_own_claims(report)]
        parts.append(labelled(phrases.footnotes(report.results)))
        hints = [f"For one claim in full, name it: {printable(report.command('CLAIM'))}"]
        if report.about_paper:
            hints = [f"For one claim in full:  {report.command('CLAIM')}"]
            hints += [f"For every claim:        {report.command()} --all"] * (not report.every_row)
        parts.append("\n".join(hints))
    return "\n\n".join(parts + [explained(result) for result in report.to_explain])


def _own_claims(report: AuditReport) -> str:
    rows = [[shortened(r.claim.id, 34), verdict_cell(r), shown(r, 32)] for r in report.results]
    return table(["Claim", "Verdict", "Witness"], rows)


def _about_the_paper(report: AuditReport) -> list[str]:
    parts, rest = [], []
    for cause, results in report.findings:
        if cause.kind != "gap":
            rest.append([cause.kind, cause.id, shown(results[0], 25), cause.repair])
            continue
        claims = ", ".join(result.claim.id + "*" * is_proved(result) for result in results)
        entries = [(f"Gap {cause.id}", cause.account), ("  Witness", shown(results[0]))]
        parts.append(labelled([*entries, ("  Repair", cause.remedy), ("  Refutes", claims)]))
    if rest:
        parts.append(table(["Kind", "Finding", "Witness", "Repair"], rest))
        parts.append(labelled((kind, KINDS[kind]) for kind in dict.fromkeys(r[0] for r in rest)))
    parts.append(paragraph(what_stands(report)))
    return parts + [_every_row(report)] * report.every_row


def what_stands(report: AuditReport) -> str:
    standing = [r for r in report.results if r.verdict == "no-counterexample" and r.as_expected]
    repairs = [r for r in standing if r.claim.id.endswith(AMENDED)]
    origins = [r.claim.origin for r in standing if r not in repairs]
    parts = [
        f"{origins.count('paper')} that the paper makes",
        f"{len(repairs)} repaired ones",
        f"{origins.count('implied')} that it implies",
        f"{origins.count('ours')} of our own",
    ]
    probes = sum(r.claim.refuted_on_purpose and r.as_expected for r in report.results)
    return (
        f"What stands: {counted(len(standing), 'claim')} are unrefuted, namely {listed(parts)}. "
        f"Of these, {sum(map(is_proved, standing))} have a theorem (*), and Coq derives "
        f"{sum(bool(r.claim.uses_theorem) for r in standing)} from the steps that they use alone. "
        f"Another {probes} claims are "
        "refuted on purpose, to show what a condition or a reading is for."
    )


def _every_row(report: AuditReport) -> str:
    """In the paper's order, with each refuted statement beside its amended twin."""
    rows = []
    for result in (each for each in report.results if not each.claim.id.endswith(AMENDED)):
        claim, twin = result.claim, report.amended_form(result)
        note = claim.repair or {"paper": "", "implied": "(implied)", "ours": "(ours)"}[claim.origin]
        amended = verdict_cell(twin) if twin else ""
        rows.append([claim.id, verdict_cell(result), shown(result, 17), note, amended])
    return table(["Claim", "Verdict", "Witness", "Repair", "Amended"], rows)
