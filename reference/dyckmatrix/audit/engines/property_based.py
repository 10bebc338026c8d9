"""The Hypothesis engine: fixed cases of each size in rising order, and then a run of `@given`.

Hypothesis shrinks only what it has drawn itself, and it shrinks its choices, which need not make
the value as small as it can be. So once a witness is known, Hypothesis is run again up to that
size, and then below it, until it finds no more.
"""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import pairwise
from typing import Any, NamedTuple

import hypothesis
from hypothesis.errors import Flaky

from dyckmatrix.audit.case_text import measured
from dyckmatrix.audit.domains import Domain, as_data
from dyckmatrix.audit.engines.job import Job, Progress
from dyckmatrix.audit.results import EngineResult, SearchOptions
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import counted, span

# The first third of a user's draws keep to this size, where cases are quick and lie close together.
_SMALL_SIZE = 24
_MOST_REPEATS = 100  # After this many draws in a row with nothing new, a small domain is used up.


class _Counterexample(Exception):
    """Tells Hypothesis that a case has failed. Its argument is that case."""


class _Stop(BaseException):
    """Ends a run of Hypothesis early. It would take an ordinary exception for a failed case."""


class _OutOfTime(BaseException):
    """Ends the draws, in the same way."""


class _Crash(BaseException):
    """Carries its argument, such as a SystemExit, past Hypothesis, which would try to shrink it."""


class _Rank(NamedTuple):
    """Of two witnesses of one size, the one that is shorter to write counts as smaller."""

    size: int
    length: int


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
        self.seed = f"seed {job.options.seed}"
        self.passed: set[int] = set()
        self.failed: set[int] = set()
        self.drawn: set[int] = set()
        self.sizes_met: set[int] = set()  # Of the cases that met the claim's assumptions.
        self.finished_size = 0  # The largest size whose fixed cases have all been tried.
        largest = job.claim.max_size or self.domain.sizes(job.options.depth)[-1]
        self.progress = Progress(job, self.domain.size_measure, largest)
        self.has_ended_fixed_cases = self.has_ended_draws = False  # And were not stopped by time.
        self.best: EngineResult | None = None  # For the smallest witness so far.
        self.best_rank = _Rank(0, 0)
        self.shrunk_size: int | None = None  # Of the last witness that Hypothesis shrank to.
        self.recursion_limit = sys.getrecursionlimit()  # That of the claim's author.

    @property
    def is_optional(self) -> bool:
        """Whether time may stop the search here, and leave it with a result."""
        claim = self.job.claim
        return not claim.is_built_in and (claim.max_size is None or self.has_ended_fixed_cases)

    def refutes(self, value: Any) -> bool:
        """Try a case, unless it has been tried, and keep it if it is the smallest witness."""
        key, met = hash(value), self.judge.met
        if key in self.passed or key in self.failed:
            return key in self.failed
        if self.is_optional and not self.best:
            self.job.checkpoint(self.result())
        if not self.judge.refutes(value):
            self.passed.add(key)
            if self.judge.met > met:
                self.sizes_met.add(self.domain.size(value))
            return False
        self.failed.add(key)
        if self.best is None or self._rank(value) < self.best_rank:
            self._keep(value, self.judge.refutation_by_last_case(value, self.seed))
        return True

    def _rank(self, witness: Any) -> _Rank:
        return _Rank(self.domain.size(witness), len(compact(as_data(witness))))

    def _keep(self, witness: Any, found: EngineResult) -> None:
        if self.best is None or found.outcome == "refuted":
            self.best, self.best_rank = found, self._rank(witness)
            self.job.checkpoint(self._with_counts(found))

    def _keep_shrunk(self, witness: Any) -> None:
        """What Hypothesis shrank to is simpler than any other witness of its rank."""
        assert self.best
        self.shrunk_size, data = self.domain.size(witness), as_data(witness)
        if self._rank(witness) == self.best_rank and data != self.best.witness:
            self._keep(witness, self.judge.refutation(data, self.seed))

    def try_size(self, size: int, deadline: float) -> bool:
        """Try the fixed cases of a size. Tell whether that was done before the deadline."""
        job = self.job
        for value in self.domain.fixed_cases(size, job.options.seed, cached=job.claim.is_built_in):
            if job.elapsed > deadline:
                return False
            if self.refutes(value):
                break
        self.finished_size = size
        return True

    def try_default_sizes(self) -> None:
        """Go through the depth's sizes, as far as time allows."""
        deadline = self.job.time.end_of_fixed_cases
        for last_size, size in pairwise([0, 0, *self.domain.sizes(self.job.options.depth)]):
            if not self.try_size(size, deadline):
                return
            if self.best:
                self._try_skipped_sizes(range(last_size + 1, size), deadline)
                break
            self.progress.finish(size)
        self.has_ended_fixed_cases = True

    def _try_skipped_sizes(self, sizes: range, deadline: float) -> None:
        """Look for a smaller witness in a gap between the default sizes."""
        for size in sizes:
            if size >= self.best_rank.size or not self.try_size(size, deadline):
                return

    def try_every_size(self, max_size: int) -> EngineResult | None:
        """Go through every size to the user's. If time runs out first, give that result."""
        for size in range(max_size + 1):
            if not self.try_size(size, self.job.time.limit):
                return self.progress.out_of_time()._replace(sizes=tuple(sorted(self.sizes_met)))
            if self.best:
                break
            self.progress.finish(size)
            self.job.checkpoint(self.progress.out_of_time())
        self.has_ended_fixed_cases = True
        return None

    def draw_cases(self) -> None:
        """Let Hypothesis look for a witness, and then for smaller ones."""
        claim, depth, largest = self.job.claim, self.job.options.depth, self.finished_size
        draws = depth.draws
        if claim.is_built_in:
            needs_many = claim.central or claim.expected == "refuted"
            wanted, wanted_smaller = draws.central if needs_many else draws.other, draws.other
            largest = min(largest, depth.largest_built_in_draw)
        else:
            wanted, wanted_smaller = draws.user, draws.user // 5
        deadline = self.job.time.end_of_draws(self.job.elapsed)

        with suppress(_OutOfTime):
            if not self.best and largest > _SMALL_SIZE and not claim.is_built_in:
                self._run_hypothesis(_SMALL_SIZE, wanted // 3, deadline)
            if not self.best and largest:
                self._run_hypothesis(largest, wanted - len(self.drawn), deadline)
            searched = set()
            while (size := self._size_to_shrink_at()) and size not in searched:
                searched.add(size)
                self._run_hypothesis(size, wanted_smaller, deadline)
            self.has_ended_draws = True

    def _size_to_shrink_at(self) -> int | None:
        """The size of the best witness, or one less if Hypothesis has shrunk one of that size."""
        if not self.best or self.best.outcome != "refuted":
            return None
        size = self.best_rank.size
        return max(size - 1 if size == self.shrunk_size else size, 1)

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
                raise _OutOfTime
            if not self.domain.contains(value):
                return
            key = hash(value)
            repeats = repeats + 1 if key in self.drawn else 0
            self.drawn.add(key)
            try:
                with self._authors_recursion_limit():
                    is_witness = self.refutes(value)
            except BaseException as error:
                raise _Crash(error) from None
            if is_witness:
                is_shrinking = True
                raise _Counterexample(value)

        # The witness is already kept. One that failed only by chance did not replay, and says so.
        with suppress(_Stop, Flaky):
            try:
                holds()
            except _Counterexample as failure:
                self._keep_shrunk(failure.args[0])
            except _Crash as crash:
                raise crash.args[0] from None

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

    def result(self) -> EngineResult:
        """The result of the search, if it ends now."""
        if self.best:
            return self._result_with_witness(self.best)
        measure, stops = self.domain.size_measure, []
        if not self.has_ended_fixed_cases:
            stops.append(f"the fixed cases after {measured(measure, self.finished_size)}")
        if not self.has_ended_draws:
            stops.append(f"the draws after {counted(len(self.drawn), 'case')}")
        result = self.judge.conclusion("sampled", f"{self.seed}, {measure} {span(self.sizes_met)}")
        return result._replace(
            sizes=tuple(sorted(self.sizes_met)),
            drawn=len(self.drawn),
            cut_short=f"time stopped {', and '.join(stops)}" if stops else "",
            advised_size=self.progress.advised if stops and not result.problem else None,
        )

    def _with_counts(self, found: EngineResult) -> EngineResult:
        return found._replace(cases=self.judge.cases, met=self.judge.met, drawn=len(self.drawn))

    def _result_with_witness(self, best: EngineResult) -> EngineResult:
        result = self._with_counts(best)
        if result.outcome != "refuted":
            return result
        if not self.has_ended_draws:
            ending = "; shrinking ran out of time"
        elif self.shrunk_size == self.best_rank.size:
            ending = ", shrunk"
        else:
            ending = "; none simpler was drawn"
        return result._replace(bound=result.bound + ending)
