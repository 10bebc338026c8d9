"""What the reports say of results, whatever their format."""

from collections.abc import Sequence
from typing import Any

from dyckmatrix.audit.registry import AMENDED, load_claims
from dyckmatrix.audit.results import NOT_ASKED, NOT_AT_THIS_DEPTH, ClaimResult, EngineResult
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import counted, ranges, shortened

Entries = list[tuple[str, str]]  # Labels and texts.

WORDS_FOR = {"refuted": "refuted", "no-counterexample": "unrefuted", "inconclusive": "UNKNOWN"}
COQ = (
    "proved in Coq for all sizes, about a model that is tested against the Python (see "
    "spec/proof). This command does not run Coq."
)
_ORIGINS = {"paper": "", "implied": "implied by the paper", "ours": "our own claim"}
_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")


def spelled(number: int, noun: str) -> str:
    return f"{_NUMBERS[number] if number < 10 else number} {noun}{'s' * (number != 1)}"


def listed(items: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def shown(result: ClaimResult, width: int = 400) -> str:
    """The witness, on one line. Where a matrix's JSON is too wide, its rows are strings of bits."""
    if not result.refutation:
        return ""
    witness, domain = result.refutation.witness, result.claim.domain
    text = " and ".join(map(_shown, witness)) if domain.of else _shown(witness)
    if len(text) > width and domain.kind == "matrix":
        text = " ".join("".join(map(str, row)) for row in witness)
    return shortened(text, width)


def _shown(data: Any) -> str:
    if isinstance(data, str):
        return data or "the empty word"
    return f"size {data}" if isinstance(data, int) else compact(data)


def is_proved(result: ClaimResult) -> bool:
    return bool(result.claim.theorem) and result.as_expected


def verdict_cell(result: ClaimResult) -> str:
    surprise = result.claim.is_built_in and not result.as_expected
    return WORDS_FOR[result.verdict] + "!" * surprise + "*" * is_proved(result)


def title(result: ClaimResult) -> str:
    verdict = result.verdict.replace("no-counterexample", "no counterexample in a bounded search")
    surprise = result.claim.expected == "refuted" and not result.as_expected
    return f"{result.claim.id}: {verdict}" + ", but the spec records a witness" * surprise


def coverage(engine: str, run: EngineResult) -> str:
    if run.outcome in ("skipped", "inconclusive"):
        return f"{run.outcome}: {run.detail}"
    if run.outcome == "refuted":
        return f"refuted by {shortened(compact(run.witness), 40)} ({run.bound})"
    cases = counted(
        run.cases, {"crosshair": "path", "hypothesis": "distinct case"}.get(engine, "case")
    )
    met = f", of which {run.met:,} met the assumptions" * (run.met < run.cases)
    return f"{run.outcome}, {cases}{met}: {run.bound}"


def how_used(result: ClaimResult) -> str:
    """What is known of the step from a claim's uses to the claim."""
    checks = []
    if result.uses_checked:
        checks.append("searched as an implication")
    if result.claim.uses_theorem and is_proved(result):
        checks.append(f"derived from these in Coq, by {result.claim.uses_theorem}")
    return ", and ".join(checks) or "only cited"


def explanation(result: ClaimResult) -> Entries:
    """Everything about one claim."""
    claim, refutation = result.claim, result.refutation
    origin = _ORIGINS[claim.origin] * claim.is_built_in
    place = "; ".join(filter(None, [claim.place, origin]))
    entries = [("Statement", claim.statement), ("Place", place), ("Over", claim.domain.name)]
    if claim.uses:
        entries.append(("Uses", f"{', '.join(claim.uses)} ({how_used(result)})"))
    if refutation:
        among = claim.domain.caveat.replace(",", " of those")
        size = f"a smallest one{among}" if refutation.smallest else "it may not be smallest"
        entries.append(("Witness", f"{shown(result)} ({size})"))
    entries.append(("Why", result.reason))
    if claim.cause:
        twin = load_claims(None)[claim.id + AMENDED]
        entries.append(("Finding", f"{claim.cause.id}, a {claim.cause.kind}" * bool(refutation)))
        entries.append(("Repair", f"{twin.statement} That is the claim {twin.id}."))
    if claim.refuted_on_purpose and refutation:
        entries.append(("Finding", "none: this only shows what the paper's condition is for"))
    entries += [(name, coverage(name, run)) for name, run in result.runs.items()]
    if is_proved(result):
        entries.append(("Theorem", f"{claim.theorem}, {COQ}"))
    return [(label, text) for label, text in entries if text]


def footnotes(results: Sequence[ClaimResult]) -> Entries:
    """The legend of the verdicts, and what each engine covered."""
    notes = [("unrefuted", "no counterexample inside the stated bounds, which is no proof")]
    if any(r.verdict == "inconclusive" for r in results):
        notes.append(("UNKNOWN", "inconclusive"))
    if any(map(is_proved, results)):
        notes.append(("*", f"this verdict is also {COQ}"))
    if any(r.claim.is_built_in and not r.as_expected for r in results):
        notes.append(("!", "not the verdict that the spec records"))
    for engine in results[0].runs:
        ran = [r for r in results if r.runs[engine].outcome != "skipped"]
        text = f"ran on {len(ran)} of {counted(len(results), 'claim')}" if ran else "not run"
        notes.append((engine, text + _reach(engine, ran)))
    for result in results:
        notes += _caveats(result)
    return notes


def _reach(engine: str, results: Sequence[ClaimResult]) -> str:
    runs = [(r.claim.domain, r.runs[engine]) for r in results]
    sizes: dict[str, set[int]] = {}
    for domain, run in runs:
        if run.outcome == "sampled":
            sizes.setdefault(domain.sample_measure, set()).update(run.sizes)
    if sizes:
        most = max(run.cases for _, run in runs if run.outcome == "sampled")
        visited = "; ".join(f"{measure} {ranges(each)}" for measure, each in sizes.items())
        return f"; sampled up to {most:,} distinct cases for a claim, over all claims at {visited}"
    bounds = {(d.family, run.bound): None for d, run in runs if run.outcome == "exhausted"}
    return "; exhausted " + ", ".join(f"{a} ({b})" for a, b in bounds) if bounds else ""


def _caveats(result: ClaimResult) -> Entries:
    """Where an unrefuted claim was searched less than the totals suggest."""
    if result.verdict != "no-counterexample":
        return []
    id, runs = result.claim.id, result.runs.items()
    notes = [
        ("skipped", f"{id} rests on the other engines, without {engine}: {run.detail}")
        for engine, run in runs
        if run.outcome == "skipped" and run.detail not in (NOT_ASKED, NOT_AT_THIS_DEPTH)
    ]
    if not result.claim.is_built_in:
        met = [f"{run.met:,} of {run.cases:,} ({e})" for e, run in runs if run.met < run.cases]
        notes += [
            ("assumed", f"{id}: the cases that met its assumptions are {listed(met)}")
        ] * bool(met)
        notes += [
            ("cut short", f"{id}: {run.bound}") for _, run in runs if "stopped at" in run.bound
        ]
    return notes
