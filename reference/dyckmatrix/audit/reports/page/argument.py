"""The repaired argument, step by step, and the places where the published one breaks.

The statements and the arrows come from the claims. The labels and reasons are in argument.toml.
"""

import re
import tomllib
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

from dyckmatrix.audit.registry import AMENDED, Claim
from dyckmatrix.audit.reports.report import AuditReport, Finding
from dyckmatrix.audit.results import ClaimResult

CITATION = re.compile(r"\[([\w.-]+)\]")
"""How a reason in argument.toml refers to an earlier step."""


@cache
def wording() -> dict[str, Any]:
    """The contents of argument.toml."""
    return tomllib.loads(files(__package__).joinpath("argument.toml").read_text("utf-8"))


class ProofStep(NamedTuple):
    number: int
    result: ClaimResult
    label: str  # A few words of mathematics, which fit in a box.
    reason: str  # Why it follows from its uses.
    source: str  # "leaf", "paper", "repaired" or "added".
    our_proof: bool  # The paper asserts it, but its argument is missing or rests on a gap.

    @property
    def note(self) -> str:
        """Its source in words, so that no reader needs the colour, or how it failed this run."""
        if self.result.verdict == "refuted":
            return "✗ refuted in this run"
        if self.result.verdict == "inconclusive":
            return "? inconclusive in this run"
        source = {
            "leaf": "read off the listing",
            "added": "added by us",
            "repaired": "repaired",
            "paper": "the paper’s",
        }[self.source]
        return f"{source}; our proof" if self.our_proof else source


class ProofPart(NamedTuple):
    title: str
    context: str  # What its statements take for granted.
    steps: list[ProofStep]


def _source(claim: Claim) -> str:
    if not claim.uses:
        return "leaf"
    if claim.origin != "paper":
        return "added"
    return "repaired" if claim.id.endswith(AMENDED) else "paper"


def repaired_argument(report: AuditReport) -> list[ProofPart]:
    """The parts of the argument, with the steps numbered throughout. The report must be whole."""
    results = {result.claim.id: result for result in report.results}
    ids = [id for part in wording()["parts"] for id in part["steps"]]
    numbers = {id: number for number, id in enumerate(ids, 1)}

    def step(id: str, words: dict[str, Any]) -> ProofStep:
        reason = CITATION.sub(lambda cited: f"({numbers[cited[1]]})", words["reason"])
        source = words.get("source", _source(results[id].claim))
        our_proof = words.get("our_proof", False)
        return ProofStep(numbers[id], results[id], words["label"], reason, source, our_proof)

    return [
        ProofPart(part["title"], part["context"], [step(*each) for each in part["steps"].items()])
        for part in wording()["parts"]
    ]


def derived_aside(report: AuditReport) -> list[str]:
    """The claims that Coq derives from their uses, and that are no steps of the argument."""
    steps = {id for part in wording()["parts"] for id in part["steps"]}
    derived = [result.claim.id for result in report.results if result.claim.uses_theorem]
    return [id for id in derived if id not in steps]


def breaks(report: AuditReport) -> list[Finding]:
    """The findings of this run that break the argument, as a misprint or a reading does not."""
    return [each for each in report.findings if each.cause.kind not in ("misprint", "reading")]
