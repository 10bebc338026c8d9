"""Run each engine on each claim in a process of its own, so that a hang or a crash is contained."""

import gc
import json
import multiprocessing
import os
import signal
import sys
import tempfile
import time
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from pathlib import Path
from typing import Any

from dyckmatrix.audit.engines import exhaustive, sampled, symbolic
from dyckmatrix.audit.registry import Claim, load_claims
from dyckmatrix.audit.results import Finding, Result, Settings

ENGINES = {
    "exhaustive": exhaustive.search,
    "hypothesis": sampled.search,
    "crosshair": symbolic.search,
}
_GRACE = 1.0  # Seconds past the limit, in which an engine may stop its own subprocess.

Task = tuple[str, str]  # A claim's id, and an engine.


def _runs_by_default(claim: Claim, engine: str, settings: Settings) -> bool:
    if engine != "crosshair" or settings.depth.name == "deep":
        return True
    headline = claim.place in ("Theorem 2.2", "Claim 1")
    return settings.depth.name == "standard" and (headline or settings.claims_file is not None)


def audit(
    claims: Sequence[Claim],
    engines: Collection[str],
    settings: Settings,
    jobs: int,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> list[Result]:
    """Attack the claims with the given engines or, given none, with those that the depth sets."""
    tasks = [
        (claim.id, engine)
        for engine in reversed(ENGINES)  # The slowest tasks first.
        for claim in claims
        if (engine in engines if engines else _runs_by_default(claim, engine, settings))
    ]
    findings: dict[Task, Finding] = {}
    progress(0, len(tasks))
    with tempfile.TemporaryDirectory(prefix="dyckmatrix-") as scratch:
        if any(engine == "hypothesis" for _, engine in tasks):
            sampled.warm_up(Path(scratch))
        gc.freeze()  # Else each forked worker copies the heap, when it first collects garbage.
        for task, finding in _in_parallel(tasks, settings, jobs, scratch):
            findings[task] = finding
            progress(len(findings), len(tasks))
    skipped = Finding("skipped", detail="not asked for" if engines else "not run at this depth")
    return [
        Result(claim, {engine: findings.get((claim.id, engine), skipped) for engine in ENGINES})
        for claim in claims
    ]


def _in_parallel(
    tasks: list[Task], settings: Settings, jobs: int, scratch: str
) -> Iterator[tuple[Task, Finding]]:
    context: Any = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    waiting = tasks[::-1]
    running: dict[Any, tuple[Task, Any, float]] = {}
    try:
        while waiting or running:
            while waiting and len(running) < jobs:
                task = waiting.pop()
                receiver, sender = context.Pipe(duplex=False)
                process = context.Process(target=_work, args=(task, settings, scratch, sender))
                process.start()
                sender.close()
                running[receiver] = task, process, time.monotonic() + settings.seconds + _GRACE
            soonest = min(deadline for _, _, deadline in running.values())
            ready = wait(list(running), min(max(soonest - time.monotonic(), 0), 3600))
            for receiver, (task, process, deadline) in list(running.items()):
                if receiver in ready or time.monotonic() >= deadline:
                    finding = _collect(receiver, process, settings)
                    del running[receiver]
                    yield task, finding
    finally:
        for _, process, _ in running.values():
            _stop(process)


def _collect(receiver: Connection, process: Any, settings: Settings) -> Finding:
    finding = Finding("inconclusive", detail=f"timed out after {settings.seconds:g} s")
    with receiver:
        try:
            if receiver.poll():
                finding = receiver.recv()
        except EOFError:
            process.join(_GRACE)
            finding = Finding("inconclusive", detail=f"crashed, with status {process.exitcode}")
    _stop(process)
    return finding


def _stop(process: Any) -> None:
    process.terminate()
    process.join(_GRACE)
    process.kill()
    with suppress(OSError, AttributeError):  # Whatever the claim started ends too.
        os.killpg(process.pid, signal.SIGKILL)
    process.join()


def _work(task: Task, settings: Settings, scratch: str, sender: Connection) -> None:
    """The body of a worker. It is stopped by its parent, and unwinds so as to stop CrossHair."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    with suppress(AttributeError):  # POSIX only.
        os.setpgid(0, 0)
        signal.alarm(int(settings.seconds) + 10)  # In case the parent is killed outright.
    os.dup2(2, 1)  # What a claim prints is no part of the report.
    sys.stdout = sys.stderr
    claim_id, engine = task
    try:
        claim = load_claims(settings.claims_file)[claim_id]
        finding = ENGINES[engine](claim, settings, Path(tempfile.mkdtemp(dir=scratch)))
        finding = _verified(claim, finding)
    except Exception as error:
        finding = Finding("inconclusive", detail=f"crashed: {type(error).__name__}: {error}")
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    sender.send(finding)


def _verified(claim: Claim, finding: Finding) -> Finding:
    """Trust no witness until it is replayed from plain data, and no search that met no case."""
    if finding.outcome == "refuted":
        witness = json.dumps(finding.witness)
        value = claim.domain.member(json.loads(witness))
        if value is None or claim.holds(value):
            return Finding("inconclusive", detail=f"the witness {witness} did not replay")
        return finding._replace(detail=claim.why(value) if claim.why else "")
    if finding.outcome != "inconclusive" and not finding.cases:
        return Finding("inconclusive", finding.bound, detail="the domain had no case")
    return finding
