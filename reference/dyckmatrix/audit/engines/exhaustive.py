"""Try every member of the domain, smallest first, so that a witness is a smallest one."""

import time
from collections.abc import Iterable, Iterator
from typing import Any

from dyckmatrix.audit.case_text import measured
from dyckmatrix.audit.engines.job import Job, Progress
from dyckmatrix.audit.results import EngineResult


class _OutOfTime(Exception):
    """The stage's share of the time has ended before the last member of a size."""


def search(job: Job) -> EngineResult:
    bound = _bound(job)
    progress = Progress(job, job.claim.domain.measure, bound)
    for size in range(bound + 1):
        try:
            if found := _witness_among(job, size, job.claim.domain.members(size)):
                return found
        except _OutOfTime:
            return progress.out_of_time()
        progress.finish(size)
        job.checkpoint(progress.out_of_time())
    return _exhausted(job, bound)


def search_further(job: Job, so_far: EngineResult) -> EngineResult:
    """Go on from the default bound while there is time. The last whole size is the new bound.

    What the claim says counts at every size. But the user did not ask for these sizes, so what only
    happens to it there, such as an exception or a hang, just ends the stage.
    """
    claim, judge, size = job.claim, job.judge, _bound(job)
    judge.resume(so_far)
    while claim.max_size is None or size < claim.max_size:
        size += 1
        job.checkpoint(so_far)
        try:
            if found := _witness_among(job, size, _members_with_checkpoints(job, size, so_far)):
                return found
        except _OutOfTime:
            return _result_inside(job, size, so_far)
        if (whole := _exhausted(job, size)).problem:
            return _result_inside(job, size, so_far)
        so_far = whole
    return so_far


def watch(job: Job, size: int, case: Any) -> EngineResult:
    """Run a case that returned None, and tell whether it reaches a check.

    A check that a smaller case reaches too does not count, since it may be only a precondition.
    """
    judge, domain = job.judge, job.claim.domain
    for smaller in (each for n in reversed(range(size)) for each in domain.members(n)):
        judge.refutes(smaller)
        if judge.met:
            break
    if judge.checks_more_on(domain.member(case)):
        return EngineResult("skipped", has_check=True)
    return judge.inconclusive(
        "no check",
        f"at {measured(domain.measure, size)}, the claim returned None, with no assert beyond any "
        "that a smaller case reaches too; add the missing `return`, or `return True` if a helper "
        "that it calls is its check",
    )


def _members_with_checkpoints(job: Job, size: int, so_far: EngineResult) -> Iterator[Any]:
    """Yield the members, and save a result whenever it changes, since the next case may crash."""
    judge = job.judge
    for value in job.claim.domain.members(size):
        before = judge.has_returned_none, judge.has_check, judge.first_bad_result
        yield value
        if before != (judge.has_returned_none, judge.has_check, judge.first_bad_result):
            job.checkpoint(_result_inside(job, size, so_far))


def _result_inside(job: Job, size: int, so_far: EngineResult) -> EngineResult:
    """The result if the search ends inside this size, where `so_far` is that of the size before."""
    judge = job.judge
    if judge.first_bad_result:
        return judge.inconclusive("exception", judge.first_bad_result)
    if doubt := judge.why_nothing_was_checked():
        place = measured(job.claim.domain.measure, size)
        result = judge.inconclusive("no check", f"at {place}, {doubt}")
        case = judge.unwatched_case
        return result if case is None else result._replace(unwatched_case=(size, case))
    so_far = so_far._replace(has_returned_none=judge.has_returned_none)
    return so_far.going_no_further(judge.first_exception) if judge.first_exception else so_far


def _bound(job: Job) -> int:
    claim = job.claim
    return claim.domain.bounds[job.options.depth.rank] if claim.bound is None else claim.bound


def _witness_among(job: Job, size: int, members: Iterable[Any]) -> EngineResult | None:
    domain, judge = job.claim.domain, job.judge
    deadline = job.started + job.time.share
    for value in members:
        if time.monotonic() > deadline:
            raise _OutOfTime
        if judge.refutes(value):
            place = measured(domain.measure, size)
            searched = f"smallest first, to {place}{domain.caveat}"
            if judge.first_exception:  # That smaller case may have been a witness too.
                searched += f"; but earlier, {judge.first_exception}"
            failed = f"a case failed at {place}, but its replay did not end"
            job.checkpoint(judge.inconclusive("not replayed", failed))
            result = judge.refutation_by_last_case(value, searched)
            return result._replace(smallest=not judge.first_exception)
    return None


def _exhausted(job: Job, bound: int) -> EngineResult:
    domain = job.claim.domain
    return job.judge.conclusion("exhausted", f"{domain.measure} <= {bound}{domain.caveat}")
