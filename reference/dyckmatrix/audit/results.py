"""The options of a search, what each engine found, and the verdict that follows."""

from typing import Any, Literal, NamedTuple

import attrs

from dyckmatrix.audit.asserts import dropped_comparison
from dyckmatrix.audit.depths import Depth
from dyckmatrix.audit.registry import Claim

Outcome = Literal["refuted", "exhausted", "sampled", "inconclusive", "skipped"]
Verdict = Literal["refuted", "no-counterexample", "inconclusive"]
Problem = Literal[
    "exception",  # The claim raised an exception on a member of its domain.
    "no check",  # The claim neither returned a result nor asserted.
    "not replayed",  # A case failed once, but not when it was tried again.
    "raised in replay",  # A case failed once, and raised an exception when it was tried again.
    "out of time",  # The engine stopped between two cases, before it had reached its bound.
    "killed",  # The engine's process was killed at the time limit.
    "crashed",  # The engine's process died, or an exception that is no result ended its search.
    "cannot follow",  # CrossHair cannot run the claim on symbolic values.
]


class SearchOptions(NamedTuple):
    """The options that `dyckmatrix audit` and `search` share."""

    depth: Depth
    seed: int
    timeout: float | None = None  # The user's time limit for one engine on one claim.
    claims_file: str | None = None
    engines: tuple[str, ...] = ()  # The engines that the user named. If none, the depth chooses.
    bound: int | None = None  # These two take the place of the sizes that a claim was given.
    max_size: int | None = None

    @property
    def seconds(self) -> float:
        """The time limit for one engine on one claim."""
        return self.timeout or self.depth.seconds

    def with_sizes(self, claim: Claim) -> Claim:
        """The claim, with the sizes that these options give."""
        sizes: dict[str, Any] = {"bound": self.bound, "max_size": self.max_size}
        return attrs.evolve(claim, **{name: n for name, n in sizes.items() if n is not None})


class EngineResult(NamedTuple):
    """One engine's result on one claim."""

    outcome: Outcome
    bound: str = ""  # What was searched, in words.
    cases: int = 0  # How many distinct cases, or for CrossHair paths, reached the claim.
    witness: Any = None  # The counterexample, as plain data.
    detail: str = ""  # Why the witness is one, or why there is no result.
    met: int = 0  # How many of the cases met the claim's assumptions.
    sizes: tuple[int, ...] = ()  # The sizes of those cases, for the Hypothesis engine.
    drawn: int = 0  # How many distinct cases Hypothesis generated.
    smallest: bool = False  # Whether the search shows that no smaller member is a witness.
    cut_short: str = ""  # Where time stopped the search, if it did.
    problem: Problem | None = None  # What kept the engine from a result, or from going on.
    has_check: bool = False  # Whether the claim was seen to assert.
    has_returned_none: bool = False  # Whether it returned None on some case.
    # The size and the data of a case that returned None, and may have had a check unseen.
    unwatched_case: tuple[int, Any] | None = None
    # Where time stopped it, the `bound=` or `max_size=` that would finish, or 0 if none is known.
    advised_size: int | None = None

    def going_no_further(self, why: str) -> "EngineResult":
        """This result, with what ended the search past the default bound."""
        return self._replace(detail=f"it could go no further: {why}")

    @property
    def was_interrupted(self) -> bool:
        """Whether its process may have ended in the middle of a case."""
        return self.problem in ("killed", "crashed")


@attrs.frozen
class ClaimResult:
    """The results of all engines on one claim."""

    claim: Claim
    runs: dict[str, EngineResult]  # By the engine's name, with the exhaustive engine first.
    # The spec records a witness that these engines missed, and the default search does find it.
    witness_out_of_reach: bool = False

    @property
    def refutation(self) -> EngineResult | None:
        """The result of the first engine that found a witness."""
        return next((run for run in self.runs.values() if run.outcome == "refuted"), None)

    @property
    def witness_size(self) -> int | None:
        """The size of the witness, as `max_size=` counts it."""
        domain = self.claim.domain
        return domain.size(domain.build(self.refutation.witness)) if self.refutation else None

    @property
    def is_vacuous(self) -> bool:
        """Whether the engines all finished, but no case met the claim's assumptions."""
        ran = [run for run in self.runs.values() if run.outcome != "skipped"]
        return bool(ran) and all(run.outcome != "inconclusive" and not run.met for run in ran)

    @property
    def forgotten_return(self) -> str:
        """Where the claim drops a comparison, if it does and it has returned None."""
        has_returned_none = any(run.has_returned_none for run in self.runs.values())
        return dropped_comparison(self.claim.predicate) if has_returned_none else ""

    @property
    def is_cut_short(self) -> bool:
        """Whether time stopped an engine before a witness was found."""
        return not self.refutation and any(run.cut_short for run in self.runs.values())

    @property
    def verdict(self) -> Verdict:
        outcomes = {run.outcome for run in self.runs.values()} - {"skipped"}
        if "refuted" in outcomes:
            return "refuted"
        if "inconclusive" in outcomes or not outcomes or self.is_vacuous or self.forgotten_return:
            return "inconclusive"
        return "no-counterexample"

    @property
    def reason(self) -> str:
        """Why the witness is one, or why the verdict is inconclusive."""
        if self.refutation:
            return self.refutation.detail
        if self.is_vacuous:
            return "the search is vacuous, since no case met the claim's assumptions"
        run = next((run for run in self.runs.values() if run.outcome == "inconclusive"), None)
        if run and run.advised_size is not None:
            return f"{run.detail}; {self._advice_on_time(run)}"
        if run and run.problem == "not replayed":
            return (
                f"{run.detail}; a claim must not depend on chance, such as `random`, or on state: "
                "it must keep nothing from case to case"
            )
        if not run and (place := self.forgotten_return):
            return (
                "the claim returned None, and it drops the result of a comparison; add the missing "
                f"`return` or `assert` at {place}"
            )
        return run.detail if run else ""

    def _advice_on_time(self, stopped: EngineResult) -> str:
        """A size for each engine that time stopped, with which to search again."""
        if self.claim.is_built_in or not stopped.advised_size:
            return "a longer timeout may help"
        sizes = [
            (argument, size)
            for engine, argument in (("exhaustive", "bound"), ("hypothesis", "max_size"))
            if (size := self.runs[engine].advised_size)
        ]
        first, *others = (f"{argument}={size}" for argument, size in sizes)
        flags = " ".join(f"--{argument.replace('_', '-')} {size}" for argument, size in sizes)
        # The second size may be an estimate, so nothing is promised of it.
        arguments = "; with it, try ".join([f"{first} would finish", *others])
        return f"{arguments} ({flags} on the command line)"

    @property
    def uses_checked(self) -> bool:
        """Whether this run searched the claim as an implication from the claims that it uses."""
        return self.claim.inference and self.verdict != "inconclusive"

    @property
    def as_expected(self) -> bool:
        return self.verdict == self.claim.expected
