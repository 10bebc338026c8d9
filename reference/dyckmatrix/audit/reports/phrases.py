"""The sentences that reports of every format use to describe a claim's result."""

from collections.abc import Sequence
from typing import Any

from dyckmatrix.audit.case_text import in_full, measured, word_of, written
from dyckmatrix.audit.domains import Domain
from dyckmatrix.audit.registry import AMENDED, load_claims
from dyckmatrix.audit.results import ClaimResult
from dyckmatrix.reporting.text import counted, span

Entries = list[tuple[str, str]]  # Each entry is a label and its text.

WORDS_FOR = {"refuted": "refuted", "no-counterexample": "unrefuted", "inconclusive": "UNKNOWN"}
COQ = (
    "proved in Coq for all sizes, about a model that is tested against the Python (see "
    "spec/proof). This command does not run Coq."
)
_ORIGINS = {"paper": "", "implied": "implied by the paper", "ours": "our own claim"}
_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")
_WIDEST_WITNESS = 400  # In characters, which is about six lines.
_SEARCH_OVER_WORDS = (
    "; a search over AMENDED_WORDS, as docs/conjectures.md shows, tries the small digraphs of the "
    "bijection, but no others and under no other names"
)
_UNITS = {"exhaustive": "case", "hypothesis": "distinct case", "crosshair": "path"}


def spelled(number: int, noun: str) -> str:
    """Write a small count in words, as in "two gaps"."""
    ending = "" if number == 1 else "s"
    return f"{_NUMBERS[number] if number < 10 else number} {noun}{ending}"


def listed(items: Sequence[str]) -> str:
    """Join the items as in "a, b and c"."""
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def shown(result: ClaimResult, width: int = _WIDEST_WITNESS) -> str:
    """The witness on one line, or nothing if there is none."""
    refutation = result.refutation
    return written(result.claim.domain, refutation.witness, width) if refutation else ""


def size_of_witness(result: ClaimResult) -> str:
    """The witness's size with its unit, or nothing if there is none or it is a size itself."""
    size, domain = result.witness_size, result.claim.domain
    if size is None or domain.size_measure == "size":
        return ""
    return measured(domain.size_measure, size)


def _smallest(domain: Domain[Any]) -> str:
    """Say by which measure a witness is smallest, unless it is a word or a number."""
    if domain.of:
        return f"a smallest one, by the {domain.measure} of its larger half{_among(domain)}"
    by = f" by {domain.measure}" if domain.kind in ("matrix", "digraph") else ""
    return f"a smallest one{by}{_among(domain)}"


def _among(domain: Domain[Any]) -> str:
    return domain.caveat.replace(",", ", of those")


def how_to_find_smallest(result: ClaimResult) -> str:
    """A clause of advice for a user's witness that lies past the exhaustive search, or nothing."""
    run = result.runs.get("exhaustive")
    # No bound helps if the claim raises on a smaller case, which might have been a witness.
    is_useless = run is not None and (run.outcome == "refuted" or run.problem == "exception")
    if result.claim.is_built_in or is_useless:
        return ""
    # A caveat means that the engine leaves members out: among digraphs, it never renames a vertex.
    domain = result.claim.domain
    if domain.caveat:
        return _SEARCH_OVER_WORDS if (domain.of or domain).family == "digraphs" else ""
    return "; the exhaustive engine finds a smallest one, given a large enough bound= or --bound"


def is_proved(result: ClaimResult) -> bool:
    """Whether a Coq theorem proves the verdict that this run found."""
    return bool(result.claim.theorem) and result.as_expected


def verdict_cell(result: ClaimResult) -> str:
    """The verdict for a table, with the marks that `legend` explains."""
    cell = WORDS_FOR[result.verdict]
    if result.claim.is_built_in and not result.as_expected:
        return cell + "!"
    if is_proved(result):
        return cell + "*"
    return f"{cell}, cut short by time" if result.is_cut_short else cell


def title(result: ClaimResult) -> str:
    """The claim's id and its verdict, as a heading."""
    verdict: str = result.verdict
    if result.verdict == "no-counterexample":
        verdict = "no counterexample in a bounded search"
    if result.witness_out_of_reach:
        verdict += ", which does not reach the known witness"
    elif result.claim.expected == "refuted" and not result.as_expected:
        verdict += ", but the spec records a witness"
    elif result.is_cut_short:
        verdict += ", cut short by time"
    return f"{result.claim.id}: {verdict}"


def coverage(result: ClaimResult, engine: str) -> str:
    """Say what one engine searched, or why it has no result."""
    run = result.runs[engine]
    if run.outcome == "skipped" and run.problem:
        return f"no result, so the verdict rests on the other engines: {run.detail}"
    if run.outcome in ("skipped", "inconclusive"):
        return f"{run.outcome}: {run.detail}"
    if run.outcome == "refuted":
        return f"refuted by {written(result.claim.domain, run.witness, 40)} ({run.bound})"
    cases = counted(run.cases, _UNITS[engine])
    if engine == "hypothesis":
        cases += f" ({run.drawn:,} drawn)"
    if run.met < run.cases:
        cases += f", of which {run.met:,} met the assumptions"
    return "; ".join(
        filter(None, [f"{run.outcome}, {cases}: {run.bound}", run.cut_short, run.detail])
    )


def how_used(result: ClaimResult) -> str:
    """What is known of the step from a claim's uses to the claim."""
    checks = []
    if result.uses_checked:
        checks.append("searched as an implication")
    if result.claim.uses_theorem and is_proved(result):
        checks.append(f"derived from these in Coq, by {result.claim.uses_theorem}")
    return ", and ".join(checks) or "only cited"


def explanation(result: ClaimResult) -> Entries:
    """Everything that a report says about one claim."""
    claim, refutation = result.claim, result.refutation
    origin = _ORIGINS[claim.origin] if claim.is_built_in else ""
    place = "; ".join(filter(None, [claim.place, origin]))
    entries = [("Statement", claim.statement), ("Place", place), ("Over", claim.domain.name)]
    if claim.uses:
        entries.append(("Uses", f"{', '.join(claim.uses)} ({how_used(result)})"))
    if refutation:
        rank = _smallest(claim.domain) if refutation.smallest else "it may not be smallest"
        rank += how_to_find_smallest(result)
        entries.append(("Witness", f"{shown(result)} ({rank})"))
        entries.append(("Word", word_of(claim.domain, refutation.witness)))
        entries.append(("Size", size_of_witness(result)))
        if shown(result) != in_full(claim.domain, refutation.witness):
            entries.append(
                ("In full", "for it as plain data, use --format json, or .witness in Python")
            )
    entries.append(("Why", result.reason))
    if claim.cause:
        amended = load_claims(None)[claim.id + AMENDED]
        if refutation:
            entries.append(
                ("Finding", f"{claim.cause.id}, a {claim.cause.kind}. {claim.cause.account}")
            )
        entries.append(("Repair", f"{amended.statement} That is the claim {amended.id}."))
    if claim.refuted_on_purpose and refutation:
        entries.append(("Finding", "none: this only shows what the paper's condition is for"))
    entries += [(engine, coverage(result, engine)) for engine in result.runs]
    if is_proved(result):
        entries.append(("Theorem", f"{claim.theorem}, {COQ}"))
    entries.append(("Further", how_to_go_further([result])))
    return [(label, text) for label, text in entries if text]


def how_to_go_further(results: Sequence[ClaimResult]) -> str:
    """Advise on those of a user's claims that are unrefuted or were cut short, if there are any."""
    own = [result for result in results if not result.claim.is_built_in]
    if any(result.is_cut_short for result in own):
        return (
            "Give each engine more seconds with timeout= or --timeout, or spend them on smaller "
            "cases with max_size= or --max-size."
        )
    if any(result.verdict == "no-counterexample" for result in own):
        return (
            "Try every member of a larger size with bound= or --bound, larger cases with "
            "max_size= or --max-size, or other cases with seed= or --seed."
        )
    return ""


def footnotes(results: Sequence[ClaimResult], with_bounds: bool = True) -> Entries:
    """The notes under a table: its legend, what each engine covered, and any exceptions to that."""
    notes = legend(results)
    for engine in results[0].runs:
        ran = [result for result in results if result.runs[engine].outcome != "skipped"]
        gave_up = any(result.runs[engine].problem for result in results)
        text = "gave no result" if gave_up else "not run"
        if ran:
            extent = _bounds(engine, ran) if with_bounds else _totals(engine, ran)
            if unfinished := sum(result.runs[engine].outcome == "inconclusive" for result in ran):
                extent = f", with no result on {unfinished}{extent}"
            text = f"ran on {len(ran)} of {counted(len(results), 'claim')}{extent}"
        notes.append((engine, text))
    for result in results:
        notes += _caveats(result)
    return notes


def legend(results: Sequence[ClaimResult]) -> Entries:
    """Explain the words and marks that `verdict_cell` gives for these results."""
    notes = [("unrefuted", "no counterexample in a bounded search, which is no proof")]
    if any(result.verdict == "inconclusive" for result in results):
        notes.append(("UNKNOWN", "inconclusive"))
    if any(map(is_proved, results)):
        notes.append(("*", f"this verdict is also {COQ}"))
    if any(result.claim.is_built_in and not result.as_expected for result in results):
        notes.append(("!", "not the verdict that the spec records"))
    return notes


def _totals(engine: str, results: Sequence[ClaimResult]) -> str:
    """Say in a few words how much an engine did."""
    cases = sum(result.runs[engine].cases for result in results)
    if engine == "crosshair":
        return f", and followed {counted(cases, 'path')} symbolically"
    if engine == "exhaustive":
        return f", and tried {counted(cases, 'case')}, smallest first"
    drawn = sum(result.runs[engine].drawn for result in results)
    return f", and tried {counted(cases, 'case')}, {drawn:,} drawn"


def _bounds(engine: str, results: Sequence[ClaimResult]) -> str:
    """Say which bounds an engine exhausted, or which sizes it sampled, over all these claims."""
    runs = [(result.claim.domain, result.runs[engine]) for result in results]
    sampled = [(domain, run) for domain, run in runs if run.outcome == "sampled"]
    if sampled:
        sizes: dict[str, set[int]] = {}
        for domain, run in sampled:
            sizes.setdefault(domain.size_measure, set()).update(run.sizes)
        most = max(run.cases for _, run in sampled)
        visited = "; ".join(f"{measure} {span(each)}" for measure, each in sizes.items())
        return f"; sampled up to {most:,} distinct cases for a claim, over all claims at {visited}"
    bounds = [
        f"{domain.family} ({run.bound})" for domain, run in runs if run.outcome == "exhausted"
    ]
    if not bounds:
        return ""
    return f"; on {len(bounds)} it exhausted {', '.join(dict.fromkeys(bounds))}"


def _caveats(result: ClaimResult) -> Entries:
    """Say where an unrefuted claim was searched less than the totals suggest."""
    if result.verdict != "no-counterexample":
        return []
    id, notes, assumed = result.claim.id, [], []
    for engine, run in result.runs.items():
        if run.outcome == "skipped" and run.problem:
            text = f"{id} rests on the other engines, without {engine}: {run.detail}"
            notes.append(("no result", text))
        if run.cut_short:
            notes.append(("cut short", f"{id}: {run.cut_short}"))
        if run.detail and run.outcome != "skipped":
            notes.append(("stopped", f"{id}, under {engine}: {run.detail}"))
        if run.met < run.cases and not result.claim.is_built_in:
            assumed.append(f"{run.met:,} of {run.cases:,} ({engine})")
    if assumed:
        notes.append(("assumed", f"{id}: the cases that met its assumptions are {listed(assumed)}"))
    return notes
