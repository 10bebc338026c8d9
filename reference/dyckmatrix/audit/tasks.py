"""Run one engine on one claim in a worker process, so that a hang or a crash is contained."""

import gc
import signal
import sys
import tempfile
import time
import warnings
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from functools import partial
from multiprocessing.connection import wait
from pathlib import Path
from typing import Any, NamedTuple

from hypothesis.configuration import set_hypothesis_home_dir

from dyckmatrix.audit import workers
from dyckmatrix.audit.case_text import written
from dyckmatrix.audit.current_case import CurrentCase, UnfinishedCase, unfinished_case
from dyckmatrix.audit.domains import as_data
from dyckmatrix.audit.engines import ENGINES, exhaustive
from dyckmatrix.audit.engines.job import Job
from dyckmatrix.audit.judging import Judge, exception_text
from dyckmatrix.audit.registry import Claim, load_claims
from dyckmatrix.audit.results import EngineResult, SearchOptions
from dyckmatrix.audit.timing import HANG_FACTOR, Time, is_hang

_GRACE_SECONDS = 0.5  # Past its time limit, for a worker to end its case and send its result.
_CASE_FILE = "current-case"
_HANG = f"that case ran over {HANG_FACTOR} times as long as any before it, so it counts as a hang"


class Task(NamedTuple):
    """The work of one worker."""

    claim: Claim
    engine: str
    options: SearchOptions
    time: Time
    witness: Any = None  # If there is one, the worker only replays it.
    so_far: EngineResult | None = None  # If there is one, the exhaustive engine goes on from it.
    case_to_watch: tuple[int, Any] | None = None  # A size and a case, for `exhaustive.watch`.


Plan = Generator[Task, EngineResult, None]
"""Tasks that run one after another. The plan is sent each result before it yields the next task."""


def run_plans(plans: Iterable[Plan], jobs: int, scratch: Path) -> None:
    """Carry out the plans, at most `jobs` of them at a time."""
    waiting = list(plans)[::-1]
    running: dict[_RunningTask, Plan] = {}
    gc.collect()  # Otherwise each worker would finalise the caller's garbage, such as open files.

    def start_next_task(plan: Plan, last_result: Any) -> None:
        with suppress(StopIteration):
            running[_RunningTask(plan.send(last_result), scratch)] = plan

    try:
        while waiting or running:
            if waiting and len(running) < jobs:
                start_next_task(waiting.pop(), None)
                continue
            seconds = min(each.worker.deadline for each in running) - time.monotonic()
            wait([each.worker.receiver for each in running], min(max(seconds, 0), 3600))
            for each in list(running):
                if each.has_ended():
                    plan = running.pop(each)
                    start_next_task(plan, each.stop())
    finally:
        for each in running:
            each.worker.stop()


class _RunningTask:
    """The parent's side of a task."""

    def __init__(self, task: Task, scratch: Path) -> None:
        self._task, self._started = task, time.monotonic()
        self._directory = Path(tempfile.mkdtemp(dir=scratch))
        self._latest = task.so_far or EngineResult("inconclusive")
        self._is_final = self._has_died = False
        self._error = ""  # The exception that ended the worker's search, if one did.
        # Where there is no fork, the worker gets the claim's id, and loads the claim again.
        claim = task.claim if workers.FORKS else task.claim.id
        body = partial(_work, claim, *task[1:], self._directory)
        self.worker = workers.Worker(body, task.time.limit + _GRACE_SECONDS)

    def has_ended(self) -> bool:
        """Take in the worker's messages, and tell whether it is done, dead or out of time."""
        try:
            while not self._is_final and self.worker.receiver.poll():
                result, self._is_final = self.worker.receiver.recv()
                if result.problem == "crashed":
                    self._error = result.detail
                else:
                    self._latest = result
        except (EOFError, OSError):
            self._has_died = True
        return self._is_final or self._has_died or time.monotonic() >= self.worker.deadline

    def stop(self) -> EngineResult:
        """End the worker, and give its result. If it did not finish, say what happened to it."""
        status = self.worker.stop()
        if self._is_final and not self._error:
            return self._latest
        task, case = self._task, unfinished_case(self._directory / _CASE_FILE)
        place = ""
        if case and case.value is not None:
            place = f" on {written(task.claim.domain, as_data(case.value), 200)}"
        if self._error:
            return self._after_crash(f"crashed{place}: {self._error}")
        # The CrossHair engine ends its own worker by an alarm, if a path takes too long.
        has_stalled = task.engine == "crosshair" and status == -getattr(signal, "SIGALRM", 0)
        if self._has_died and not has_stalled:
            return self._after_crash(f"crashed{place}, with status {status}")
        return self._after_time_limit(case, place)

    def _after_crash(self, crash: str) -> EngineResult:
        if self._latest.outcome == "refuted":
            return self._with_witness(crash)
        if self._task.so_far and self._latest.outcome == "inconclusive":
            crash += f"; {self._latest.detail}"
        elif self._task.so_far:
            return self._latest.going_no_further(crash)._replace(problem="crashed")
        return self._latest._replace(
            outcome="inconclusive", detail=crash, cut_short="", problem="crashed", advised_size=None
        )

    def _after_time_limit(self, case: UnfinishedCase | None, place: str) -> EngineResult:
        """The engine's last result stands, unless a case hung."""
        task, latest = self._task, self._latest
        if latest.outcome == "refuted":
            return self._with_witness(f"ran out of time{place}")
        if task.engine == "hypothesis" and latest.advised_size and case and case.value is not None:
            # A drawn case may be smaller than fixed cases that did finish.
            below = max(task.claim.domain.size(case.value) - 1, 0)
            latest = latest._replace(advised_size=min(latest.advised_size, below))
        has_hung = case and is_hang(case.seconds, case.slowest_finished)
        if latest.outcome != "inconclusive" and (task.so_far or not has_hung):
            if not case:
                return latest
            detail = f"it was stopped after {case.seconds:.1f} s{place}, which is left undecided"
            return latest._replace(detail=detail, problem="killed")
        seconds = min(time.monotonic() - self._started, task.time.limit)
        timed_out = f"timed out after {round(seconds, 1):g} s{place}"
        more = latest.detail if latest.outcome == "inconclusive" else _HANG
        return latest._replace(
            outcome="inconclusive",
            detail=f"{timed_out}; {more}" if more else timed_out,
            cut_short=latest.cut_short or timed_out,
            problem="killed",
        )

    def _with_witness(self, what_happened: str) -> EngineResult:
        """A witness counts, whatever happened to the work that followed it."""
        work = "CrossHair" if self._task.engine == "crosshair" else "shrinking"
        return self._latest._replace(bound=f"{self._latest.bound}; {work} {what_happened}")


def _work(
    claim: Claim | str,
    engine: str,
    options: SearchOptions,
    allowed: Time,
    witness: Any,
    so_far: EngineResult | None,
    case_to_watch: tuple[int, Any] | None,
    directory: Path,
    send: Callable[[tuple[EngineResult, bool]], None],
) -> None:
    """The worker's side of a task. Each message is a result, and whether it is the final one."""
    warnings.filterwarnings("ignore", "Using `(assume|reject)` outside")  # From Hypothesis.
    set_hypothesis_home_dir(directory.parent)
    try:
        if isinstance(claim, str):
            claim = options.with_sizes(load_claims(options.claims_file)[claim])
        # The built-in claims have millions of cases, and do not hang, so theirs are not recorded.
        judge = Judge(claim, None if claim.is_built_in else CurrentCase(directory / _CASE_FILE))
        job = Job(judge, options, allowed, directory, lambda latest: send((latest, False)))
        if witness is not None:
            result = judge.refutation(witness, "")
        elif case_to_watch:
            result = exhaustive.watch(job, *case_to_watch)
        elif so_far:
            result = exhaustive.search_further(job, so_far)
        else:
            result = ENGINES[engine](job)
    except BaseException as error:
        result = EngineResult("inconclusive", detail=exception_text(error), problem="crashed")
    with suppress(OSError, ValueError, AttributeError):
        sys.stderr.flush()
    send((result, True))
