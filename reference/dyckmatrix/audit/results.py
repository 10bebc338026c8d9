"""What an engine is asked, what it found, and the verdict that follows."""

from typing import Any, Literal, NamedTuple

import attrs

from dyckmatrix.audit.depths import Depth
from dyckmatrix.audit.registry import Claim
from dyckmatrix.bijection.kinds import plain
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import shortened

Outcome = Literal["refuted", "exhausted", "sampled", "inconclusive", "skipped"]
Verdict = Literal["refuted", "no-counterexample", "inconclusive"]


class Settings(NamedTuple):
    depth: Depth
    seed: int
    seconds: float
    claims_file: str | None


class Finding(NamedTuple):
    """One engine's result on one claim."""

    outcome: Outcome
    bound: str = ""  # What was searched.
    cases: int = 0  # How often the predicate was reached.
    witness: Any = None  # As plain data.
    detail: str = ""  # Why the witness is one, or why there is no result.


def accident(error: BaseException, value: object) -> Finding:
    """An exception says nothing about whether the claim is true."""
    shown = shortened(compact(plain(value)), 60)
    return Finding("inconclusive", detail=f"on {shown}, {type(error).__name__}: {error}")


@attrs.frozen
class Result:
    claim: Claim
    findings: dict[str, Finding]  # By engine, the exhaustive one first.

    @property
    def refutation(self) -> Finding | None:
        return next((f for f in self.findings.values() if f.outcome == "refuted"), None)

    @property
    def verdict(self) -> Verdict:
        outcomes = {finding.outcome for finding in self.findings.values()} - {"skipped"}
        if "refuted" in outcomes:
            return "refuted"
        return "inconclusive" if "inconclusive" in outcomes or not outcomes else "no-counterexample"

    @property
    def witness_is_smallest(self) -> bool:
        return self.findings["exhaustive"].outcome == "refuted"

    @property
    def as_expected(self) -> bool:
        return self.verdict == self.claim.expected
