"""The proof as a graph: its steps, how each stands, and the arrows between them."""

import textwrap
from collections.abc import Iterator
from typing import NamedTuple

from dyckmatrix.audit.registry import AMENDED
from dyckmatrix.audit.reports.phrases import is_proved
from dyckmatrix.audit.reports.report import AuditReport
from dyckmatrix.audit.results import ClaimResult
from dyckmatrix.bijection.kinds import AMENDMENTS, CONDITIONS

GOAL = "Theorem 2.2"
STATUSES = {
    "condition": "definition",
    "amendment": "+ amendment",
    "proved": "✓ proved in Coq",
    "unrefuted": "○ unrefuted in a search",
    "repaired": "✗ refuted, repaired",
    "refuted": "✗ refuted",
    "reading": "◐ true in one reading",
    "unknown": "? inconclusive",
}


class Arrow(NamedTuple):
    tail: str
    head: str
    checked: bool  # The head was searched as an implication from its tails.
    for_repair: bool = False  # Only the amended form of the head uses the tail.


class Step(NamedTuple):
    """A condition, or a claim together with its amended twin."""

    status: str
    results: tuple[ClaimResult, ...] = ()
    rests_on: tuple[str, ...] = ()  # The refuted steps behind it, as the paper argues.

    @property
    def notes(self) -> list[str]:
        """How it stands, in words, so that nothing is told by colour alone."""
        causes = [each.claim.cause for each in self.results if each.refutation]
        kinds = [f"({cause.kind})" for cause in causes if cause and self.status != "reading"]
        return [STATUSES[self.status], *kinds, *["▲ rests on a refuted step"] * bool(self.rests_on)]


def steps(report: AuditReport) -> dict[str, Step]:
    by_id = {result.claim.id: result for result in report.results}
    twins = {twin.claim.id for result in report.results if (twin := report.amended_form(result))}

    def refuted_behind(result: ClaimResult) -> dict[str, None]:
        found: dict[str, None] = {}
        for used in (by_id[id] for id in result.claim.uses if id in by_id and id not in twins):
            found |= refuted_behind(used) | dict.fromkeys([used.claim.id] * bool(used.refutation))
        return found

    found = {
        id: Step("amendment" if id in AMENDMENTS.values() else "condition")
        for id in CONDITIONS
        if any(id in result.claim.uses for result in report.results)
    }
    for id, result in by_id.items():
        if id not in twins:
            twin = report.amended_form(result)
            both = (result, twin) if twin else (result,)
            found[id] = Step(_status(result, twin), both, tuple(refuted_behind(result)))
    return found


def _status(result: ClaimResult, twin: ClaimResult | None) -> str:
    if result.verdict == "refuted":
        if not (twin and result.claim.cause and twin.verdict == "no-counterexample"):
            return "refuted"
        return "reading" if result.claim.cause.kind == "reading" else "repaired"
    if result.verdict == "inconclusive":
        return "unknown"
    return "proved" if is_proved(result) else "unrefuted"


def _arrows(steps: dict[str, Step]) -> list[Arrow]:
    found: dict[tuple[str, str], Arrow] = {}
    for head, step in steps.items():
        for number, result in enumerate(step.results):
            for used in result.claim.uses:
                if (tail := used if used in steps else used.removesuffix(AMENDED)) in steps:
                    arrow = Arrow(tail, head, result.uses_checked, for_repair=number > 0)
                    found.setdefault((tail, head), arrow)
    return list(found.values())


def graphs(steps: dict[str, Step]) -> Iterator[tuple[str, list[str], list[Arrow]]]:
    """What the theorem rests on; then the other steps, with the steps that they use directly."""
    arrows = _arrows(steps)
    claims = {id: step.results[0].claim for id, step in steps.items() if step.results}
    halves = [id for id, claim in claims.items() if claim.central and claim.place == GOAL]
    proof = set(halves)
    while more := {arrow.tail for arrow in arrows if arrow.head in proof} - proof:
        proof |= more
    if proof:
        inside = [a for a in arrows if a.head in proof] + [Arrow(id, GOAL, False) for id in halves]
        yield f"From the definitions to {GOAL}", [*(s for s in steps if s in proof), GOAL], inside
    if rest := [arrow for arrow in arrows if arrow.head not in proof]:
        ends = {end for arrow in rest for end in (arrow.tail, arrow.head)}
        yield "What else is said, and what it uses", [id for id in steps if id in ends], rest


def label(id: str) -> list[str]:
    """The id, in the lines that fit a box."""
    return textwrap.wrap(id, 17, max_lines=2, placeholder="…")
