"""What an engine is given when it is started on a claim."""

from collections.abc import Callable
from pathlib import Path
from time import monotonic

import attrs

from dyckmatrix.audit.case_text import measured
from dyckmatrix.audit.judging import Judge
from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.results import EngineResult, SearchOptions
from dyckmatrix.audit.timing import ADVISED_SHARE, Time


@attrs.frozen
class Job:
    """One engine's work on one claim, as it is seen from inside the worker process."""

    judge: Judge
    options: SearchOptions
    time: Time
    scratch: Path  # An empty directory of its own.
    checkpoint: Callable[[EngineResult], None]  # Records the result, in case it is killed next.
    started: float = attrs.field(factory=monotonic, init=False)

    @property
    def claim(self) -> Claim:
        return self.judge.claim

    @property
    def elapsed(self) -> float:
        return monotonic() - self.started


@attrs.define
class Progress:
    """How far an engine has come that must reach a certain size, and which size it would advise."""

    job: Job
    argument: str  # The argument of `claim` that sets the size: bound or max_size.
    measure: str
    target: int
    finished: int | None = None  # The last size whose cases have all been tried.
    _advised: int = 0

    def finish(self, size: int) -> None:
        """Note that a size is done. It is advised if it left time to spare."""
        self.finished = size
        if self.job.judge.met and self.job.elapsed <= self.job.options.seconds * ADVISED_SHARE:
            self._advised = size
        self.job.checkpoint(self.out_of_time())

    def out_of_time(self) -> EngineResult:
        """The result if the engine gets no further than it is now."""
        judge = self.job.judge
        reached = "no size" if self.finished is None else measured(self.measure, self.finished)
        cut_short = f"time stopped it after {reached}, short of {self.target}"
        advice = "a longer timeout may help"
        if self._advised and not self.job.claim.is_built_in:
            flag = f"--{self.argument.replace('_', '-')} {self._advised}"
            advice = f"{self.argument}={self._advised} would finish ({flag} on the command line)"
        result = judge.conclusion("inconclusive", "", f"{cut_short}; {advice}")
        return result._replace(cut_short=cut_short, problem=result.problem or "out of time")
