"""Write an audit for a terminal of 80 columns, with the answer first."""

from dyckmatrix.audit.registry import AMENDED
from dyckmatrix.audit.reports import phrases
from dyckmatrix.audit.reports.phrases import is_proved, listed, shown, verdict_cell
from dyckmatrix.audit.reports.report import KINDS, AuditReport, Finding
from dyckmatrix.audit.results import ClaimResult
from dyckmatrix.reporting.text import (
    LABEL_WIDTH,
    WIDTH,
    counted,
    labelled,
    paragraph,
    printable,
    shortened,
    table,
)


def explained(result: ClaimResult) -> str:
    """Everything about one claim. A witness that is a small matrix is also shown as a grid."""
    lines = [paragraph(phrases.title(result)), ""]
    for entry in phrases.explanation(result):
        lines.append(labelled([entry]))
        if entry[0] == "Witness" and result.refutation and result.claim.domain.kind == "matrix":
            rows = result.refutation.witness
            if max(len(rows), len(rows[0])) <= 32:
                lines += [f"{'':{LABEL_WIDTH}}[ {' '.join(map(str, row))} ]" for row in rows]
    return "\n".join(lines)


def as_text(report: AuditReport) -> str:
    parts = [] if report.selected else _summary(report)
    return "\n\n".join(parts + [explained(result) for result in report.to_explain])


def _summary(report: AuditReport) -> list[str]:
    """The headline, the findings or a table of claims, the notes, and where to look next."""
    if report.about_paper:
        body = _about_the_paper(report)
        notes = phrases.footnotes(report.results, with_bounds=report.every_row)
        hints = f"For one claim in full:  {report.command('CLAIM')}"
        if not report.every_row:
            hints += f"\nFor claims and bounds:  {report.command()} --all"
        hints += "\nFor the errata in full: spec/errata.md"
    else:
        body = [_own_claims(report)]
        notes = phrases.footnotes(report.results)
        if further := phrases.how_to_go_further(report.results):
            notes.append(("Further", further))
        hints = f"For one claim in full, name it: {printable(report.command('CLAIM'))}"
    return [paragraph(report.headline), *body, labelled(notes), hints]


def _own_claims(report: AuditReport) -> str:
    """A table of a user's claims. The witnesses get the width that the other columns leave."""
    rows = [[shortened(result.claim.id, 30), verdict_cell(result)] for result in report.results]
    sizes = [phrases.size_of_witness(result) for result in report.results]
    used = sum(max(map(len, column)) + 2 for column in (*zip(*rows, strict=True), sizes))
    for row, size, result in zip(rows, sizes, report.results, strict=True):
        row += [shown(result, max(WIDTH - used, 16)), size]
    return table(["Claim", "Verdict", "Witness", "Size"], rows)


def _about_the_paper(report: AuditReport) -> list[str]:
    """Each gap in full, a paragraph for each smaller finding, and what stands."""
    parts = [
        _gap_in_full(each) if each.cause.kind == "gap" else _smaller_finding(each)
        for each in report.findings
    ]
    kinds = dict.fromkeys(cause.kind for cause, _ in report.findings if cause.kind != "gap")
    if kinds:
        parts.append(labelled((kind, KINDS[kind]) for kind in kinds))
    parts.append(paragraph(what_stands(report)))
    if report.every_row:
        parts.append(_every_row(report))
    return parts


def _gap_in_full(finding: Finding) -> str:
    cause, results = finding
    claims = ", ".join(
        f"{result.claim.id}*" if is_proved(result) else result.claim.id for result in results
    )
    entries = [(f"Gap {cause.id}", cause.account), ("  Witness", shown(results[0]))]
    return labelled([*entries, ("  Repair", cause.remedy), ("  Refutes", claims)])


def _smaller_finding(finding: Finding) -> str:
    """A line with the finding's kind, id, place and witness, and then its account and remedy."""
    cause, (result, *_) = finding
    heading = f"{cause.id} ({result.claim.place}), shown by {shown(result)}"
    return labelled([(cause.kind.capitalize(), heading), ("", f"{cause.account} {cause.remedy}")])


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
    on_purpose = sum(r.claim.refuted_on_purpose and r.as_expected for r in report.results)
    return (
        f"What stands: {counted(len(standing), 'claim')} are unrefuted, namely {listed(parts)}. "
        f"Of these, {sum(map(is_proved, standing))} have a theorem (*), and Coq derives "
        f"{sum(bool(r.claim.uses_theorem) for r in standing)} from the steps that they use. "
        f"Another {on_purpose} claims are refuted on purpose, to show what a condition or a "
        "reading is for."
    )


def _every_row(report: AuditReport) -> str:
    """A table of the claims in the paper's order, each refuted one beside its amended form."""
    rows = []
    for result in (each for each in report.results if not each.claim.id.endswith(AMENDED)):
        claim, repaired = result.claim, report.amended_form(result)
        note = claim.repair or {"paper": "", "implied": "(implied)", "ours": "(ours)"}[claim.origin]
        amended = verdict_cell(repaired) if repaired else ""
        rows.append([claim.id, verdict_cell(result), shown(result, 17), note, amended])
    return table(["Claim", "Verdict", "Witness", "Repair", "Amended"], rows)
