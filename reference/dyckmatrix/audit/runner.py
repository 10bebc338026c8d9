"""Decide which engines run on each claim, in which order and for how long.

The claims about the paper are pure functions, so all their engines run side by side. A user's claim
may be costly, or may talk to another process through a pipe that every worker inherits. So its
engines take turns, and share a budget of time.
"""

import math
import os
import tempfile
import time
from collections.abc import Callable, Generator, Sequence
from pathlib import Path

from hypothesis.configuration import set_hypothesis_home_dir

from dyckmatrix.audit.asserts import code_of
from dyckmatrix.audit.depths import DEPTHS
from dyckmatrix.audit.engines import ENGINES, property_based
from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.results import ClaimResult, EngineResult, SearchOptions
from dyckmatrix.audit.tasks import Plan, Task, run_plans

_OPTIONAL_CROSSHAIR_SECONDS = 17  # The most that it gets on a user's claim, below the depth "deep".

Record = Callable[[Claim, str, EngineResult], None]


def audit(
    claims: Sequence[Claim],
    options: SearchOptions,
    jobs: int,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> list[ClaimResult]:
    """Search the claims, with at most `jobs` worker processes at a time."""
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
        result = yield Task(claim, engine, options, math.inf, options.seconds)
    record(claim, engine, _skipped_if_optional(claim, engine, options, result))


def _in_turn(claim: Claim, options: SearchOptions, record: Record) -> Plan:
    """Plan the engines on a user's claim, one after another."""
    time_left = math.inf if options.timeout else options.depth.budget
    earlier: list[EngineResult] = []
    for engine in ENGINES:
        result = _skipped(claim, engine, options) or _not_needed(earlier, options)
        if result is None:
            task = _timed_task(claim, engine, options, time_left, earlier)
            started = time.monotonic()
            result = yield task
            # The time for sizes that the user asked for is not taken from the later engines.
            time_left -= min(time.monotonic() - started, time_left * 3 / 4)
            if result.outcome == "refuted":
                result = yield from _replayed(task, result)
        earlier.append(result)
        record(claim, engine, _skipped_if_optional(claim, engine, options, result))


def _timed_task(
    claim: Claim, engine: str, options: SearchOptions, time_left: float, earlier: list[EngineResult]
) -> Task:
    """Give an engine three quarters of the time that is left, and the rest to end its last case."""
    allowance, limit = min(time_left * 3 / 4, options.seconds), min(time_left, options.seconds)
    if engine == "exhaustive" and claim.bound is not None:
        allowance = limit = options.seconds
    elif engine == "hypothesis":
        # One slow case would spoil a verdict that is good so far, so that is worth waiting for.
        if claim.max_size is not None or all(run.outcome != "inconclusive" for run in earlier):
            limit = options.seconds
        allowance = min(allowance, limit * 3 / 4)
    elif engine == "crosshair":
        if not _is_optional(claim, engine, options):
            limit = options.seconds
        elif options.depth.name != "deep":
            limit = min(limit, _OPTIONAL_CROSSHAIR_SECONDS)
        allowance = limit * 3 / 4
    return Task(claim, engine, options, allowance, limit)


def _replayed(task: Task, result: EngineResult) -> Generator[Task, EngineResult, EngineResult]:
    """Try a witness in a new process, which has seen no other case."""
    replay = yield task._replace(witness=result.witness, time_limit=task.options.seconds)
    if replay.problem != "not replayed":
        return result
    detail = f"{replay.detail} by itself; a claim must keep nothing from case to case"
    return replay._replace(detail=detail)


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


def _not_needed(earlier: list[EngineResult], options: SearchOptions) -> EngineResult | None:
    """The result of an engine that earlier results make pointless, unless the user named it."""
    if options.engines:
        return None
    if any(run.outcome == "refuted" for run in earlier):
        return EngineResult("skipped", detail="an earlier engine found a witness")
    if any(run.problem == "interrupted" for run in earlier):
        # If that case was talking to another process, its reply would reach the next engine.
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
