"""Decide which engines run on each claim, and in which order.

The claims about the paper are pure functions, so all their engines run side by side. A user's claim
may be costly, or may talk to another process through a pipe that every worker inherits. So its
engines take turns, and share a budget of time, as `timing.py` lays down.
"""

import math
import os
import tempfile
import time
from collections.abc import Callable, Collection, Generator, Sequence
from pathlib import Path
from typing import get_args

from hypothesis.configuration import set_hypothesis_home_dir

from dyckmatrix.audit.asserts import code_of
from dyckmatrix.audit.depths import DEPTHS
from dyckmatrix.audit.engines import ENGINES, property_based
from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.results import ClaimResult, EngineResult, SearchOptions
from dyckmatrix.audit.tasks import Plan, Task, run_plans
from dyckmatrix.audit.timing import Budget, Stage, Time

Record = Callable[[Claim, str, EngineResult], None]


def audit(
    claims: Sequence[Claim],
    options: SearchOptions,
    jobs: int,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> list[ClaimResult]:
    """Search the claims, with at most `jobs` worker processes at a time."""
    claims = [options.with_sizes(claim) for claim in claims]
    runs: dict[tuple[str, str], EngineResult] = {}

    def record(claim: Claim, engine: str, result: EngineResult) -> None:
        runs[claim.id, engine] = result
        progress(len(runs), len(claims) * len(ENGINES))

    built_in = [claim for claim in claims if claim.is_built_in]
    plans = [_in_turn(claim, options, record) for claim in claims if not claim.is_built_in]
    for engine in reversed(ENGINES):  # The slowest first, so that the workers end together.
        plans += [_alone(claim, engine, options, record) for claim in built_in]

    with tempfile.TemporaryDirectory(prefix="dyckmatrix-", ignore_cleanup_errors=True) as scratch:
        if len(built_in) > 1 and _runs_at_all("hypothesis", options):
            set_hypothesis_home_dir(scratch)
            property_based.prepare({claim.domain for claim in built_in}, options)
        run_plans(plans, jobs, Path(scratch))

    results = []
    for claim in claims:
        by_engine = {engine: runs[claim.id, engine] for engine in ENGINES}
        out_of_reach = _misses_known_witness(ClaimResult(claim, by_engine), options)
        results.append(ClaimResult(claim, by_engine, out_of_reach))
    return results


def cores() -> int:
    """The number of processors that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _alone(claim: Claim, engine: str, options: SearchOptions, record: Record) -> Plan:
    """Plan one engine on a built-in claim. It is never cut short, though it may time out."""
    result = _skipped(claim, engine, options)
    if result is None:
        result = yield Task(claim, engine, options, Time(math.inf, options.seconds))
    record(claim, engine, _skipped_if_optional(claim, engine, options, result))


def _in_turn(claim: Claim, options: SearchOptions, record: Record) -> Plan:
    """Plan the stages on a user's claim, one after another."""
    budget = Budget(claim, options)
    runs: dict[str, EngineResult] = {}

    def run(stage: Stage, task: Task) -> Generator[Task, EngineResult, EngineResult]:
        started = time.monotonic()
        result = (yield from _further(task, task.so_far)) if task.so_far else (yield task)
        budget.spend(stage, time.monotonic() - started)
        if result.outcome == "refuted":
            result = yield from _replayed(task, result)
        return result

    for stage in get_args(Stage):
        if stage == "further":
            if _may_go_further(claim, runs) and (allowed := budget.time_for(stage)).share > 0:
                task = Task(claim, "exhaustive", options, allowed, so_far=runs["exhaustive"])
                runs["exhaustive"] = yield from run(stage, task)
                record(claim, "exhaustive", runs["exhaustive"])
            continue
        allowed = budget.time_for(stage)
        result = _skipped(claim, stage, options) or _not_needed(runs.values(), options)
        if result is None and allowed.share <= 0:
            result = _no_time_left(stage)
        if result and stage == "hypothesis" and _runs_at_all(stage, options):
            result = result._replace(advised_size=_max_size_within(claim, runs["exhaustive"]))
        runs[stage] = result or (yield from run(stage, Task(claim, stage, options, allowed)))
        record(claim, stage, _skipped_if_optional(claim, stage, options, runs[stage]))


def _no_time_left(engine: str) -> EngineResult:
    detail = "no time was left"
    cut_short = f"{detail} for Hypothesis" if engine == "hypothesis" else ""
    return EngineResult("skipped", detail=detail, cut_short=cut_short, problem="out of time")


def _max_size_within(claim: Claim, exhaustive: EngineResult) -> int | None:
    """Where Hypothesis could not run, a `max_size=` that should keep it to sizes that finished."""
    if not (bound := exhaustive.advised_size):
        return None
    is_measured_alike = claim.domain.measure == claim.domain.size_measure
    # With k columns or vertices, a case may have about k * k cells or edges.
    return min(bound if is_measured_alike else math.isqrt(bound), claim.max_size or bound)


def _may_go_further(claim: Claim, runs: dict[str, EngineResult]) -> bool:
    has_ended = any(run.outcome == "refuted" or run.was_interrupted for run in runs.values())
    return claim.bound is None and runs["exhaustive"].outcome == "exhausted" and not has_ended


def _further(task: Task, so_far: EngineResult) -> Generator[Task, EngineResult, EngineResult]:
    """Search past the default bound, and start again if a claim's first None had a check after all.

    Watching a claim's helpers is slow, so it begins only after that None. The case is then watched
    in a new process, where no cache can hide its check.
    """
    started = time.monotonic()
    result = yield task
    spent = time.monotonic() - started
    if result.unwatched_case is None:
        return result
    ample = Time(task.options.seconds, task.options.seconds)
    watched = yield task._replace(time=ample, so_far=None, case_to_watch=result.unwatched_case)
    if watched.was_interrupted:
        return result._replace(detail=f"{result.detail}; a second look for one {watched.detail}")
    if not watched.has_check:
        return result._replace(detail=watched.detail)
    left = Time(task.time.share - spent, max(task.time.limit - spent, 0))
    checking = so_far._replace(has_check=True, has_returned_none=True)
    return (yield task._replace(time=left, so_far=checking))


def _replayed(task: Task, result: EngineResult) -> Generator[Task, EngineResult, EngineResult]:
    """Try a witness in a new process, which has seen no other case."""
    seconds = task.options.seconds
    replay = yield Task(
        task.claim, task.engine, task.options, Time(seconds, seconds), result.witness
    )
    if replay.was_interrupted:
        return result._replace(bound=f"{result.bound}; in a new process it {replay.detail}")
    if replay.problem == "raised in replay":  # A case has failed, and nothing has cleared it.
        return replay._replace(detail=f"in a new process, {replay.detail}")
    if replay.problem != "not replayed":
        return result
    return replay._replace(detail=f"{replay.detail} by itself")


def _runs_at_all(engine: str, options: SearchOptions) -> bool:
    return not options.engines or engine in options.engines


def _skipped(claim: Claim, engine: str, options: SearchOptions) -> EngineResult | None:
    """The result of an engine that the options or the claim rule out, or None if it is to run."""
    if not _runs_at_all(engine, options):
        return EngineResult("skipped", detail="not asked for")
    if engine != "crosshair":
        return None
    by_default = {"quick": False, "standard": claim.central or not claim.is_built_in, "deep": True}
    if not options.engines and not by_default[options.depth.name]:
        return EngineResult("skipped", detail="not run at this depth")
    code = code_of(claim.predicate)
    if not options.claims_file and not (code and os.path.isfile(code.co_filename)):
        detail = "the claim has no source file for CrossHair, as in a notebook"
        return EngineResult("skipped", detail=detail, problem="cannot follow")
    return None


def _not_needed(earlier: Collection[EngineResult], options: SearchOptions) -> EngineResult | None:
    """The result of an engine that earlier results make pointless, unless the user named it."""
    if options.engines:
        return None
    if any(run.outcome == "refuted" for run in earlier):
        return EngineResult("skipped", detail="an earlier engine found a witness")
    # If an unfinished case was talking to another process, its reply would reach the next engine.
    if any(run.problem == "crashed" for run in earlier):
        return EngineResult("skipped", detail="an earlier engine crashed")
    if any(run.problem == "killed" for run in earlier):
        return EngineResult("skipped", detail="a case did not end under an earlier engine")
    return None


def _is_optional(claim: Claim, engine: str, options: SearchOptions) -> bool:
    """Whether the verdict may rest on the other engines, if this one cannot follow the claim."""
    return engine == "crosshair" and not options.engines and not claim.central


def _skipped_if_optional(
    claim: Claim, engine: str, options: SearchOptions, result: EngineResult
) -> EngineResult:
    """Count an optional engine's failure as a skip, unless it shows a fault in the claim."""
    is_failure = result.outcome == "inconclusive" and result.problem != "exception"
    if is_failure and _is_optional(claim, engine, options):
        return EngineResult("skipped", detail=result.detail, problem=result.problem)
    return result


def _misses_known_witness(result: ClaimResult, options: SearchOptions) -> bool:
    """Whether a narrowed search missed a witness that the default exhaustive search does find."""
    by_default = SearchOptions(DEPTHS["standard"], options.seed, engines=("exhaustive",))
    has_exhausted = _runs_at_all("exhaustive", options) and options.depth.name != "quick"
    has_problem = any(run.problem for run in result.runs.values())
    if has_exhausted or has_problem or result.refutation or result.claim.expected != "refuted":
        return False
    return audit([result.claim], by_default, jobs=1)[0].as_expected
