"""What an engine is asked, what it found, and the verdict that follows."""

from typing import Any, Literal, NamedTuple

import attrs

from dyckmatrix.audit.depths import Depth
from dyckmatrix.audit.registry import Claim

Outcome = Literal["refuted", "exhausted", "sampled", "inconclusive", "skipped"]
Verdict = Literal["refuted", "no-counterexample", "inconclusive"]
NOT_ASKED, NOT_AT_THIS_DEPTH = "not asked for", "not run at this depth"


class SearchOptions(NamedTuple):
    depth: Depth
    seed: int
    seconds: float  # For one engine on one claim.
    claims_file: str | None = None
    engines: tuple[str, ...] = ()  # Those that were asked for. Given none, the depth chooses.


class EngineResult(NamedTuple):
    """One engine's result on one claim."""

    outcome: Outcome
    bound: str = ""  # What was searched.
    cases: int = 0  # How many distinct cases, or for CrossHair paths, reached the predicate.
    witness: Any = None  # As plain data.
    detail: str = ""  # Why the witness is one, or why there is no result.
    met: int = 0  # How many of the cases met the claim's assumptions.
    sizes: tuple[int, ...] = ()  # Of the samples that did.
    smallest: bool = False  # No smaller member is a witness.
    raised: bool = False  # It is inconclusive because the claim raised, on a concrete member.


@attrs.frozen
class ClaimResult:
    claim: Claim
    runs: dict[str, EngineResult]  # By engine, the exhaustive one first.

    @property
    def refutation(self) -> EngineResult | None:
        return next((run for run in self.runs.values() if run.outcome == "refuted"), None)

    @property
    def is_vacuous(self) -> bool:
        """The engines that ran came to their end, and no case met the assumptions."""
        ran = [run for run in self.runs.values() if run.outcome != "skipped"]
        return bool(ran) and all(run.outcome != "inconclusive" and not run.met for run in ran)

    @property
    def verdict(self) -> Verdict:
        outcomes = {run.outcome for run in self.runs.values()} - {"skipped"}
        if "refuted" in outcomes:
            return "refuted"
        if "inconclusive" in outcomes or not outcomes or self.is_vacuous:
            return "inconclusive"
        return "no-counterexample"

    @property
    def reason(self) -> str:
        """Why the witness is one, or why the verdict is inconclusive."""
        if self.refutation:
            return self.refutation.detail
        if self.is_vacuous:
            return "the search is vacuous, since no case met the claim's assumptions"
        return next((r.detail for r in self.runs.values() if r.outcome == "inconclusive"), "")

    @property
    def uses_checked(self) -> bool:
        """This run searched the claim as an implication from what it uses."""
        return self.claim.inference and self.verdict != "inconclusive"

    @property
    def as_expected(self) -> bool:
        return self.verdict == self.claim.expected
