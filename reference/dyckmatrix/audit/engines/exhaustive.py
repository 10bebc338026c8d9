"""Try every member of the domain, smallest first, so that a witness is a smallest one."""

import time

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
            if found := _witness_of_size(job, size):
                return found
        except _OutOfTime:
            return progress.out_of_time()
        progress.finish(size)
        job.checkpoint(progress.out_of_time())
    return _exhausted(job, bound)


def search_further(job: Job, so_far: EngineResult) -> EngineResult:
    """Go on from the default bound while there is time. The last whole size is the new bound.

    The user did not ask for these sizes, so only a case that fails there can change the verdict.
    """
    claim, judge, size = job.claim, job.judge, _bound(job)
    judge.resume(so_far)
    is_whole = True
    while is_whole and (claim.max_size is None or size < claim.max_size):
        size += 1
        job.checkpoint(so_far)
        try:
            result = _witness_of_size(job, size) or _exhausted(job, size)
        except _OutOfTime:
            is_whole, result = False, _exhausted(job, size)
        if result.outcome == "refuted":
            return result._replace(without_witness=so_far)
        if result.problem == "raised in replay":  # The case did fail, so it may be a witness.
            return result
        if result.problem == "no check":
            place = measured(claim.domain.measure, size)
            return so_far.going_no_further(f"at {place}, {result.detail}")
        if result.problem:
            return so_far.going_no_further(result.detail)
        if is_whole:
            so_far = result
    return so_far


def _bound(job: Job) -> int:
    claim = job.claim
    return claim.domain.bounds[job.options.depth.rank] if claim.bound is None else claim.bound


def _witness_of_size(job: Job, size: int) -> EngineResult | None:
    domain, judge = job.claim.domain, job.judge
    deadline = job.started + job.time.share
    for value in domain.members(size):
        if time.monotonic() > deadline:
            raise _OutOfTime
        if judge.refutes(value):
            searched = f"smallest first, to {measured(domain.measure, size)}{domain.caveat}"
            if judge.first_exception:  # That smaller case may have been a witness too.
                searched += f"; but earlier, {judge.first_exception}"
            result = judge.refutation_by_last_case(value, searched)
            return result._replace(smallest=not judge.first_exception)
    return None


def _exhausted(job: Job, bound: int) -> EngineResult:
    domain = job.claim.domain
    return job.judge.conclusion("exhausted", f"{domain.measure} <= {bound}{domain.caveat}")
