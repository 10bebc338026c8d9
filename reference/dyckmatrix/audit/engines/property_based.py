"""The Hypothesis engine: fixed cases of each size in rising order, and then a run of `@given`.

Hypothesis shrinks only what it has drawn itself, and it shrinks its choices, which need not make
the value as small as it can be. So once a witness is known, Hypothesis is run again up to that
size, and then below it, until it finds no more.
"""

import math
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

import hypothesis
from hypothesis.errors import Flaky

from dyckmatrix.audit.case_text import measured
from dyckmatrix.audit.domains import Domain, as_data
from dyckmatrix.audit.engines.job import Job, Progress
from dyckmatrix.audit.results import EngineResult, SearchOptions
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import counted, ranges

# To decide whether the next size fits in the time that is left, we suppose that it costs this many
# times as much as the last one. The default sizes rise by 1 at first, and later they double.
_GROWTH_BY_ONE, _GROWTH_BY_DOUBLING = 8, 32
# The first third of a user's draws keep to this size, where cases are quick and lie close together.
_SMALL_SIZE = 24
_MOST_REPEATS = 100  # After this many draws in a row with nothing new, a small domain is used up.


class _Counterexample(Exception):
    """Tells Hypothesis that a case has failed. Its argument is that case."""


class _Stop(BaseException):
    """Ends a run of Hypothesis early. It would take an ordinary exception for a failed case."""


def search(job: Job) -> EngineResult:
    state = _Search(job)
    if job.claim.max_size is None:
        state.try_default_sizes()
    elif unfinished := state.try_every_size(job.claim.max_size):
        return unfinished
    state.draw_cases()
    return state.result()


def prepare(domains: Iterable[Domain[Any]], options: SearchOptions) -> None:
    """Do once, before the workers are forked, what each built-in claim would otherwise repeat."""
    for domain in domains:
        for size in domain.sizes(options.depth):
            domain.fixed_cases(size, options.seed, cached=True)

    @_hypothesis_settings(examples=100)
    @hypothesis.given(hypothesis.strategies.integers())
    def read_constants(number: int) -> None:
        """On its first run Hypothesis reads all local source files, to draw their constants."""

    read_constants()


def _hypothesis_settings(examples: int) -> hypothesis.settings:
    """Settings that owe nothing to the user's profile, and that print and store nothing."""
    return hypothesis.settings(
        hypothesis.settings.get_profile("default"),
        max_examples=examples,
        phases=[hypothesis.Phase.generate, hypothesis.Phase.shrink],
        database=None,
        deadline=None,
        report_multiple_bugs=False,
        suppress_health_check=list(hypothesis.HealthCheck),
        verbosity=hypothesis.Verbosity.quiet,
    )


class _Search:
    """The state of this engine on one claim. Cases are remembered by hash, since some are large."""

    def __init__(self, job: Job) -> None:
        self.job, self.judge, self.domain = job, job.judge, job.claim.domain
        self.passed: set[int] = set()
        self.drawn: set[int] = set()
        self.sizes_met: set[int] = set()  # Of the cases that met the claim's assumptions.
        self.largest_to_draw = 0  # The largest size whose fixed cases were quick.
        self.stopped_after_size: int | None = None  # Set if time stopped the fixed cases.
        self.draws_were_stopped = False  # By time.
        self.best: EngineResult | None = None  # For the smallest witness so far.
        self.best_size = self.best_length = 0  # Its size, and the length of its plain data.
        self.shrunk_size: int | None = None  # Of the last witness that Hypothesis shrank to.
        self.recursion_limit = sys.getrecursionlimit()  # That of the claim's author.

    def refutes(self, value: Any) -> bool:
        """Try a case, unless it has passed before, and keep it if it is the smallest witness."""
        key, size, met = hash(value), self.domain.size(value), self.judge.met
        if key in self.passed:
            return False
        if not self.judge.refutes(value):
            self.passed.add(key)
            if self.judge.met > met:
                self.sizes_met.add(size)
            return False
        self._keep_if_smallest(value)
        return True

    def _keep_if_smallest(self, witness: Any, wins_tie: bool = False) -> None:
        """Of two witnesses of one size, the one that is shorter to write counts as smaller."""
        data = as_data(witness)
        rank, best_rank = (
            (self.domain.size(witness), len(compact(data))),
            (self.best_size, self.best_length),
        )
        if self.best is None or rank < best_rank or (wins_tie and rank == best_rank):
            found = self.judge.refutation(data, f"seed {self.job.options.seed}")
            if self.best is None or found.outcome == "refuted":
                self.best, (self.best_size, self.best_length) = found, rank
                self.job.checkpoint(self._best_witness(is_final=False))

    def try_size(self, size: int, deadline: float) -> bool:
        """Try the fixed cases of a size. Tell whether that was done before the deadline."""
        job, started = self.job, self.job.elapsed
        for value in self.domain.fixed_cases(size, job.options.seed, cached=job.claim.is_built_in):
            if job.elapsed > deadline:
                return False
            if self.refutes(value):
                break
        if job.elapsed - started < job.allowance / 20:
            self.largest_to_draw = size
        return True

    def try_default_sizes(self) -> None:
        """Go through the depth's sizes in two thirds of the time, or as far as that allows."""
        job, sizes = self.job, self.domain.sizes(self.job.options.depth)
        progress = Progress(job, "max_size", self.domain.size_measure, sizes[-1])
        deadline, last_size, last_seconds = job.allowance * 2 / 3, 0, 0.0
        for size in (0, *sizes):
            started = job.elapsed
            growth = _GROWTH_BY_ONE if size <= last_size + 1 else _GROWTH_BY_DOUBLING
            if started + growth * last_seconds > deadline or not self.try_size(size, deadline):
                self.stopped_after_size = last_size
                return
            if self.best:
                self._try_skipped_sizes(range(last_size + 1, size), deadline)
                return
            last_size, last_seconds = size, job.elapsed - started
            progress.finish(size)

    def _try_skipped_sizes(self, sizes: range, deadline: float) -> None:
        """Look for a smaller witness in a gap between the default sizes."""
        for size in sizes:
            if size >= self.best_size or not self.try_size(size, deadline):
                return

    def try_every_size(self, max_size: int) -> EngineResult | None:
        """Go through every size to the user's. If time runs out first, give that result."""
        progress = Progress(self.job, "max_size", self.domain.size_measure, max_size)
        for size in range(max_size + 1):
            if not self.try_size(size, self.job.time_limit):
                return progress.out_of_time()._replace(sizes=tuple(sorted(self.sizes_met)))
            if self.best:
                break
            progress.finish(size)
        return None

    def draw_cases(self) -> None:
        """Let Hypothesis look for a witness, and then for smaller ones."""
        job, claim, depth = self.job, self.job.claim, self.job.options.depth
        draws = depth.draws
        if claim.is_built_in:
            needs_many = claim.central or claim.expected == "refuted"
            wanted, wanted_smaller = draws.central if needs_many else draws.other, draws.other
            self.largest_to_draw = min(self.largest_to_draw, depth.largest_built_in_draw)
            deadline = math.inf
        else:
            wanted, wanted_smaller = draws.user, draws.user // 5
            # The draws get a third of the allowance at least, but their last case must have time
            # to end before the worker is killed.
            seconds = max(job.allowance - job.elapsed, job.allowance / 3)
            deadline = job.elapsed + min(seconds, (job.time_limit - job.elapsed) * 3 / 4)

        if not self.best and self.largest_to_draw:
            job.checkpoint(self.judge.inconclusive("interrupted", ""))
            if self.largest_to_draw > _SMALL_SIZE and not claim.is_built_in:
                self._run_hypothesis(_SMALL_SIZE, wanted // 3, deadline)
            if not self.best:
                self._run_hypothesis(self.largest_to_draw, wanted - len(self.drawn), deadline)
        searched = set()
        while self.best and self.best.outcome == "refuted":
            size = max(
                self.best_size - 1 if self.shrunk_size == self.best_size else self.best_size, 1
            )
            if size in searched:
                return
            searched.add(size)
            self._run_hypothesis(size, wanted_smaller, deadline)

    def _run_hypothesis(self, max_size: int, wanted: int, deadline: float) -> None:
        """Draw until `wanted` new cases have passed, or until one has failed and been shrunk.

        Where the sizes are small, there may be fewer cases to be had.
        """
        enough, most_repeats = len(self.drawn) + wanted, min(wanted, _MOST_REPEATS)
        repeats, is_shrinking = 0, False

        @hypothesis.seed(self.job.options.seed)
        @_hypothesis_settings(examples=2 * wanted + _MOST_REPEATS)  # Some are repeats.
        @hypothesis.given(self.domain.strategy(max_size))
        def holds(value: Any) -> None:
            nonlocal repeats, is_shrinking
            if not is_shrinking and (len(self.drawn) >= enough or repeats >= most_repeats):
                raise _Stop
            if self.job.elapsed > deadline:
                self.draws_were_stopped = True
                raise _Stop
            if not self.domain.contains(value):
                return
            key = hash(value)
            repeats = repeats + 1 if key in self.drawn else 0
            self.drawn.add(key)
            with self._authors_recursion_limit():
                is_witness = self.refutes(value)
            if is_witness:
                is_shrinking = True
                raise _Counterexample(value)

        # The witness is already kept. One that failed only by chance did not replay, and says so.
        with suppress(_Stop, Flaky):
            try:
                holds()
            except _Counterexample as failure:
                self._keep_if_smallest(failure.args[0], wins_tie=True)
                self.shrunk_size = self.domain.size(failure.args[0])

    @contextmanager
    def _authors_recursion_limit(self) -> Iterator[None]:
        """Hypothesis sets a limit of its own while it runs. The claim may change the author's."""
        limit_of_hypothesis = sys.getrecursionlimit()
        sys.setrecursionlimit(self.recursion_limit)
        try:
            yield
        finally:
            self.recursion_limit = sys.getrecursionlimit()
            sys.setrecursionlimit(limit_of_hypothesis)

    def _best_witness(self, is_final: bool) -> EngineResult:
        assert self.best
        result = self.best._replace(cases=self.judge.cases, drawn=len(self.drawn))
        if result.outcome != "refuted":
            return result
        ending = ", shrunk" if self.shrunk_size == self.best_size else "; none simpler was drawn"
        if not is_final:
            ending = "; shrinking ran out of time"
        return result._replace(bound=result.bound + ending, met=self.judge.met)

    def result(self) -> EngineResult:
        if self.best:
            return self._best_witness(is_final=not self.draws_were_stopped)
        sizes = f"{self.domain.size_measure} {ranges(self.sizes_met)}"
        result = self.judge.conclusion("sampled", f"seed {self.job.options.seed}, {sizes}")
        stops = []
        if self.stopped_after_size is not None:
            reached = measured(self.domain.size_measure, self.stopped_after_size)
            stops.append(f"the fixed cases after {reached}")
        if self.draws_were_stopped:
            stops.append(f"the draws after {counted(len(self.drawn), 'case')}")
        return result._replace(
            sizes=tuple(sorted(self.sizes_met)),
            drawn=len(self.drawn),
            cut_short=f"time stopped {', and '.join(stops)}" if stops else "",
        )
