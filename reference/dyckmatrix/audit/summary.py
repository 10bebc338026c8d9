"""What the reports on an audit say, whatever their format."""

from collections.abc import Sequence

from dyckmatrix.audit.results import Finding, Result
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import counted, shortened

AMENDED = ".amended"
WORDS_FOR = {"refuted": "refuted", "no-counterexample": "unrefuted", "inconclusive": "UNKNOWN"}
COQ = (
    "proved in Coq for all sizes, about a model that is tested against the Python (see "
    "spec/proof). This command does not run Coq."
)


def shown(result: Result) -> str:
    """The witness, on one line."""
    if not result.refutation:
        return ""
    witness = result.refutation.witness
    if isinstance(witness, int):
        return f"size {witness}"
    return (witness or "the empty word") if isinstance(witness, str) else compact(witness)


def coverage(engine: str, finding: Finding) -> str:
    if finding.outcome in ("skipped", "inconclusive"):
        return f"{finding.outcome}: {finding.detail}"
    if finding.outcome == "refuted":
        return f"refuted by {shortened(compact(finding.witness), 40)} ({finding.bound})"
    cases = counted(finding.cases, "path" if engine == "crosshair" else "case")
    return f"{finding.outcome}, {cases}: {finding.bound}"


def headline(results: Sequence[Result], *, about_paper: bool) -> str:
    """The finding, in two or three sentences."""
    published = [r for r in results if not (about_paper and r.claim.id.endswith(AMENDED))]
    refuted = [r for r in published if r.verdict == "refuted"]
    unrefuted = sum(r.verdict == "no-counterexample" for r in published)
    unknown = sum(r.verdict == "inconclusive" for r in results)
    surprises = sum(not r.as_expected for r in results)
    if not about_paper:
        return (
            f"Of {counted(len(results), 'claim')}: {len(refuted)} refuted, {unknown} "
            f"inconclusive, and {unrefuted} with no counterexample in a bounded search."
        )
    if surprises:
        return (
            f"This run does not bear out the spec: {surprises} of its {len(results)} verdicts "
            f"are not as recorded, {unknown} of them being inconclusive. Each is explained below."
        )
    ours = sum(r.claim.is_ours for r in published)
    return (
        f"The search refutes {len(refuted)} statements of the paper, as spec/errata.md reads them: "
        "among them Claim 1, and the round trips behind Theorem 2.2. Each has a small repair. "
        "Inside its bounds, it found no counterexample to a repaired statement or to "
        f"{unrefuted} further claims, {ours} of which are our own."
    )


def _verdict_cell(result: Result) -> str:
    mark = "!" if not result.as_expected else "*" if result.claim.theorem else ""
    return WORDS_FOR[result.verdict] + mark


def verdict_table(
    results: Sequence[Result], *, about_paper: bool
) -> tuple[list[str], list[list[str]]]:
    """A header and rows, with each published claim beside its amended twin."""
    if not about_paper:
        return ["Claim", "Verdict", "Witness"], [
            [shortened(r.claim.id, 34), WORDS_FOR[r.verdict], shortened(shown(r), 32)]
            for r in results
        ]
    twins = {r.claim.id.removesuffix(AMENDED): r for r in results if r.claim.id.endswith(AMENDED)}
    published = [r for r in results if not r.claim.id.endswith(AMENDED)]
    return ["Claim", "Published", "Witness", "Repair", "Amended"], [
        [
            r.claim.id,
            _verdict_cell(r),
            shortened(shown(r), 17) or "(our own claim)" * r.claim.is_ours,
            r.claim.repair,
            _verdict_cell(twins[r.claim.id]) if r.claim.id in twins else "",
        ]
        for r in sorted(published, key=lambda r: not r.claim.repair)
    ]


def footnotes(results: Sequence[Result]) -> list[tuple[str, str]]:
    """The table's legend, and what each engine covered, as pairs of a label and a text."""
    notes = [("unrefuted", "no counterexample inside the bounds below, which is no proof")]
    if any(r.verdict == "inconclusive" for r in results):
        notes.append(("UNKNOWN", "inconclusive"))
    if any(r.claim.theorem and r.as_expected for r in results):
        notes.append(("*", f"this verdict is also {COQ}"))
    if any(r.claim.repair for r in results) and not all(r.as_expected for r in results):
        notes.append(("!", "not the verdict that the spec records"))
    for engine in results[0].findings:
        ran = [r for r in results if r.findings[engine].outcome != "skipped"]
        text = f"ran on {len(ran)} of {counted(len(results), 'claim')}" if ran else "not run"
        notes.append((engine, text + _reach(engine, ran)))
    return notes


def _reach(engine: str, results: Sequence[Result]) -> str:
    findings = [(r.claim.domain, r.findings[engine]) for r in results]
    if cases := [finding.cases for _, finding in findings if finding.outcome == "sampled"]:
        return f"; sampled {counted(sum(cases), 'case')} on the {len(cases)} it did not refute"
    bounds = {(domain.family, f.bound): None for domain, f in findings if f.outcome == "exhausted"}
    return "; exhausted " + ", ".join(f"{a} ({b})" for a, b in bounds) if bounds else ""
