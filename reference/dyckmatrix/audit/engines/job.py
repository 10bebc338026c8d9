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
    """How far an engine has come towards a certain size, and which size it would advise."""

    job: Job
    measure: str
    target: int
    finished: int | None = None  # The last size whose cases have all been tried.
    advised: int = 0  # Up to this size none was left out, and there was time to spare.
    _has_gap: bool = False  # Whether a size was skipped, as the default sizes do past a point.

    def finish(self, size: int) -> None:
        """Note that a size is done."""
        self._has_gap |= size > (self.finished or 0) + 1
        self.finished = size
        has_time_to_spare = self.job.elapsed <= self.job.options.seconds * ADVISED_SHARE
        if self.job.judge.met and has_time_to_spare and not self._has_gap:
            self.advised = size

    def out_of_time(self) -> EngineResult:
        """The result of an engine that must reach the target, if it gets no further than now."""
        reached = "no size" if self.finished is None else measured(self.measure, self.finished)
        cut_short = f"time stopped it after {reached}, short of {self.target}"
        result = self.job.judge.conclusion("inconclusive", "", cut_short)
        if result.problem:  # More time would not mend that.
            return result._replace(cut_short=cut_short)
        return result._replace(
            cut_short=cut_short, problem="out of time", advised_size=self.advised
        )
