"""Run each engine on each claim in a process of its own, so that a hang or a crash is contained."""

import gc
import inspect
import multiprocessing
import os
import signal
import sys
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from pathlib import Path
from typing import Any, NamedTuple

from hypothesis.configuration import set_hypothesis_home_dir

from dyckmatrix.audit.engines import exhaustive, property_based, symbolic
from dyckmatrix.audit.judging import Judge
from dyckmatrix.audit.registry import Claim, load_claims
from dyckmatrix.audit.results import (
    NOT_ASKED,
    NOT_AT_THIS_DEPTH,
    ClaimResult,
    EngineResult,
    SearchOptions,
)

ENGINES = {
    "exhaustive": exhaustive.search,
    "hypothesis": property_based.search,
    "crosshair": symbolic.search,
}
FORKS = hasattr(os, "fork")
_EXCUSED_AFTER = 17  # Seconds, for CrossHair where the verdict can do without it, but at deep.


class Task(NamedTuple):
    claim: Claim
    engine: str
    witness: Any = None  # If given, it is only replayed.


def audit(
    claims: Sequence[Claim],
    settings: SearchOptions,
    jobs: int,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> list[ClaimResult]:
    every = [(claim, engine) for engine in reversed(ENGINES) for claim in claims]  # Slowest first.
    runs = {
        (c.id, e): EngineResult("skipped", detail=_reason_to_skip(c, e, settings)) for c, e in every
    }
    tasks = [Task(claim, engine) for claim, engine in every if not runs[claim.id, engine].detail]
    progress(0, len(tasks))
    with tempfile.TemporaryDirectory(prefix="dyckmatrix-") as scratch:
        if len(claims) > 1:  # The workers then share the samples.
            set_hypothesis_home_dir(scratch)
            for domain in {task.claim.domain for task in tasks if task.engine == "hypothesis"}:
                domain.sampler(settings.depth, settings.seed)
        finished = _in_parallel(tasks, settings, jobs, scratch)
        replays = []
        for done, (task, run) in enumerate(finished, 1):
            runs[task.claim.id, task.engine] = run
            if run.outcome == "refuted" and not task.claim.is_built_in:
                replays.append(task._replace(witness=run.witness))
            progress(done, len(tasks))
        for task, run in _in_parallel(replays, settings, jobs, scratch):
            if run.detail.endswith("did not replay"):  # In a process that has seen no other case.
                detail = f"{run.detail} by itself; a claim must keep nothing from case to case"
                runs[task.claim.id, task.engine] = run._replace(detail=detail)
    for claim, engine, _ in tasks:
        run = runs[claim.id, engine]
        if (
            run.outcome == "inconclusive"
            and not run.raised
            and _is_excused(claim, engine, settings)
        ):
            runs[claim.id, engine] = EngineResult("skipped", detail=run.detail)
    return [
        ClaimResult(claim, {name: runs[claim.id, name] for name in ENGINES}) for claim in claims
    ]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _reason_to_skip(claim: Claim, engine: str, settings: SearchOptions) -> str:
    if settings.engines and engine not in settings.engines:
        return NOT_ASKED
    if engine != "crosshair":
        return ""
    wanted = {"standard": claim.central or not claim.is_built_in, "deep": True}
    if not settings.engines and not wanted.get(settings.depth.name):
        return NOT_AT_THIS_DEPTH
    has_file = settings.claims_file or _has_file(claim.predicate)
    return "" if has_file else "the claim has no source file for CrossHair, as in a notebook"


def _has_file(predicate: Callable[..., object]) -> bool:
    code = getattr(inspect.unwrap(predicate), "__code__", None)
    return code is not None and os.path.isfile(code.co_filename)


def _is_excused(claim: Claim, engine: str, settings: SearchOptions) -> bool:
    """Where CrossHair cannot follow such a claim, the verdict rests on the other engines."""
    return engine == "crosshair" and not settings.engines and not claim.central


class _Worker:
    def __init__(self, task: Task, settings: SearchOptions, scratch: str) -> None:
        self.task, self.seconds, self.started = task, settings.seconds, time.monotonic()
        if _is_excused(task.claim, task.engine, settings) and settings.depth.name != "deep":
            self.seconds = min(self.seconds, _EXCUSED_AFTER)
        self.deadline = self.started + self.seconds
        self._latest: EngineResult | None = None
        context: Any = multiprocessing.get_context("fork" if FORKS else "spawn")
        self.receiver, sender = context.Pipe(duplex=False)
        claim = task.claim if FORKS else task.claim.id
        self._process = context.Process(
            target=_work, args=(claim, task.engine, task.witness, settings, scratch, sender)
        )
        with warnings.catch_warnings(action="ignore"):  # Of threads, which a notebook has.
            self._process.start()
        sender.close()

    def result(self) -> EngineResult | None:
        """Take in what it has sent, and give its result if it is done, dead or out of time."""
        end = f"timed out after {self.seconds:g} s"
        try:
            while self.receiver.poll():
                if (run := self.receiver.recv()) is None:
                    return self._latest
                if run.outcome == "refuted" or not self._has_witness():
                    self._latest = run
            if time.monotonic() < self.deadline:
                return None
        except (EOFError, OSError):
            self._process.join(1)
            end = f"crashed, with status {self._process.exitcode}"
            if self._process.exitcode == -getattr(signal, "SIGALRM", 0):
                end = f"timed out after {time.monotonic() - self.started:.0f} s"
        return self._latest if self._has_witness() else EngineResult("inconclusive", detail=end)

    def _has_witness(self) -> bool:
        return self._latest is not None and self._latest.outcome == "refuted"

    def stop(self) -> None:
        with suppress(OSError, AttributeError):  # Whatever the claim started ends too.
            os.killpg(self._process.pid, signal.SIGKILL)
        self._process.kill()
        self._process.join()
        self.receiver.close()


def _in_parallel(
    tasks: list[Task], settings: SearchOptions, jobs: int, scratch: str
) -> Iterator[tuple[Task, EngineResult]]:
    waiting = tasks[::-1]
    running: list[_Worker] = []
    try:
        while waiting or running:
            while waiting and len(running) < jobs:
                running.append(_Worker(waiting.pop(), settings, scratch))
            patience = min(worker.deadline for worker in running) - time.monotonic()
            wait([worker.receiver for worker in running], min(max(patience, 0), 3600))
            for worker in running.copy():
                if run := worker.result():
                    worker.stop()
                    running.remove(worker)
                    yield worker.task, run
    finally:
        for worker in running:
            worker.stop()


def _work(
    claim: Claim | str,
    engine: str,
    witness: Any,
    settings: SearchOptions,
    scratch: str,
    sender: Connection,
) -> None:
    """The body of a worker. It sends each of the engine's runs, and then None."""
    gc.freeze()  # Else it copies its parent's heap, when it first collects garbage.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(AttributeError):  # POSIX only.
        os.setpgid(0, 0)
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.alarm(int(settings.seconds) + 10)  # In case the parent is killed outright.
    with suppress(OSError):
        os.dup2(2, 1)  # What a claim prints is no part of the report.
    sys.stdout, sys.dont_write_bytecode = sys.stderr, True
    warnings.filterwarnings("ignore", "Using `(assume|reject)` outside")  # Hypothesis's.
    set_hypothesis_home_dir(scratch)
    try:
        claim = load_claims(settings.claims_file)[claim] if isinstance(claim, str) else claim
        if witness is not None:
            sender.send(Judge(claim).refutation(witness, ""))
        else:
            for run in ENGINES[engine](claim, settings, Path(tempfile.mkdtemp(dir=scratch))):
                sender.send(run)
    except BaseException as error:
        sender.send(
            EngineResult("inconclusive", detail=f"crashed: {type(error).__name__}: {error}")
        )
    with suppress(OSError, ValueError, AttributeError):
        sys.stderr.flush()
    sender.send(None)
