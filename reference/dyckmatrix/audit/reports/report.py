"""A whole audit: its results, the findings that they amount to, and the headline."""

import shlex
from collections.abc import Sequence
from typing import NamedTuple

import attrs

from dyckmatrix.audit.depths import DEPTHS
from dyckmatrix.audit.registry import AMENDED, Cause
from dyckmatrix.audit.reports.phrases import listed, shown, spelled
from dyckmatrix.audit.results import ClaimResult, SearchOptions
from dyckmatrix.reporting.text import counted

KINDS = {
    "gap": "a result is false without a further condition",
    "convention": "a degenerate case is not excluded",
    "step": "the cited premises do not give the conclusion",
    "misprint": "the intent is plain",
    "reading": "no error of the paper: false under one reading, true under another",
}


class Finding(NamedTuple):
    """One cause, with the claims that this run refuted for it."""

    cause: Cause
    results: list[ClaimResult]


@attrs.frozen
class AuditReport:
    results: Sequence[ClaimResult]
    settings: SearchOptions
    selected: bool = False  # Claims that were asked for by id are explained in full, with no table.
    every_row: bool = False  # The text lists every claim, as `--all` asks.
    seconds: float | None = None  # How long the run took.

    @property
    def passed(self) -> bool:
        return all(result.as_expected for result in self.results)

    @property
    def about_paper(self) -> bool:
        return self.settings.claims_file is None

    @property
    def to_explain(self) -> list[ClaimResult]:
        """The results to show in full: those that were asked for, or else the unexpected ones."""
        return [result for result in self.results if self.selected or not result.as_expected]

    @property
    def findings(self) -> list[Finding]:
        """The findings of this run: the gravest kind first, then those that refute the most."""
        found: dict[Cause, list[ClaimResult]] = {}
        for result in self.results:
            if result.claim.cause and result.refutation:
                found.setdefault(result.claim.cause, []).append(result)
        findings = [Finding(*each) for each in found.items()]
        return sorted(findings, key=lambda f: (list(KINDS).index(f.cause.kind), -len(f.results)))

    def amended_form(self, result: ClaimResult) -> ClaimResult | None:
        """The amended form of a refuted statement, if this run has it."""
        if not result.claim.cause:
            return None
        wanted = result.claim.id + AMENDED
        return next((each for each in self.results if each.claim.id == wanted), None)

    def command(self, *ids: str) -> str:
        """The command that repeats this run on some claims."""
        depth, seed, timeout, file, engines, bound, max_size = self.settings
        words = ["--claims", file] if file else []
        if depth is not DEPTHS["standard"]:
            words += ["--depth", depth.name]
        if seed != 0:
            words += ["--seed", str(seed)]
        if timeout:
            words += ["--timeout", f"{timeout:g}"]
        if bound is not None:
            words += ["--bound", str(bound)]
        if max_size is not None:
            words += ["--max-size", str(max_size)]
        for engine in engines:
            words += ["--engine", engine]
        if any(id.startswith("-") for id in ids):
            words.append("--")
        return shlex.join(["dyckmatrix", "audit", *words, *ids])

    @property
    def headline(self) -> str:
        """The outcome of the run in a few sentences, with which each report opens."""
        verdicts = [result.verdict for result in self.results]
        unknown = verdicts.count("inconclusive")
        missed = [result.claim.id for result in self.results if result.witness_out_of_reach]
        surprises = sum(not result.as_expected for result in self.results)
        if missed and len(missed) == surprises:
            return (
                f"This narrower search cannot reach the known witness of {listed(missed)}. The "
                "default exhaustive search goes far enough, and every other verdict is as the "
                "spec records."
            )
        if self.about_paper and not self.passed:
            return (
                f"This run does not bear out the spec: {surprises} of its {len(verdicts)} verdicts "
                f"are not as recorded, {unknown} of them inconclusive. Each is explained below."
            )
        if self.selected or not self.about_paper:
            return (
                f"Of {counted(len(verdicts), 'claim')}: {verdicts.count('refuted')} refuted, "
                f"{unknown} inconclusive, and {verdicts.count('no-counterexample')} with no "
                "counterexample in a bounded search."
            )
        gaps = [finding for finding in self.findings if finding.cause.kind == "gap"]
        each_gap = [f"{shown(results[0])} (repair: {cause.repair})" for cause, results in gaps]
        kinds = [finding.cause.kind for finding in self.findings]
        rest = [
            spelled(kinds.count(kind), kind) + (" with a premise missing" if kind == "step" else "")
            for kind in KINDS
            if kind in kinds and kind != "gap"
        ]
        return (
            "The paper's construction is right: with the repairs below, the search finds no "
            f"counterexample to any step. The paper has {spelled(len(gaps), 'gap')}, shown by "
            f"{listed(each_gap)}. Each needs that condition, and also an argument that the paper "
            f"does not give. The smaller findings are {listed(rest)}."
        )
