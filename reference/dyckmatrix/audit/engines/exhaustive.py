"""Try every member of the domain, smallest first, so that a witness is a smallest one."""

import time

from dyckmatrix.audit.case_text import measured
from dyckmatrix.audit.domains import as_data
from dyckmatrix.audit.engines.job import Job, Progress
from dyckmatrix.audit.results import EngineResult


def search(job: Job) -> EngineResult:
    claim, domain, judge = job.claim, job.claim.domain, job.judge
    bound = domain.bounds[job.options.depth.rank] if claim.bound is None else claim.bound
    progress = Progress(job, "bound", domain.measure, bound)
    deadline = time.monotonic() + job.allowance
    for size in range(bound + 1):
        for value in domain.members(size):
            if time.monotonic() > deadline:
                return progress.out_of_time()
            if judge.refutes(value):
                searched = f"smallest first, to {measured(domain.measure, size)}{domain.caveat}"
                if judge.first_exception:  # That smaller case may have been a witness too.
                    searched += f"; but earlier, {judge.first_exception}"
                result = judge.refutation(as_data(value), searched)
                return result._replace(smallest=not judge.first_exception)
        progress.finish(size)
    return judge.conclusion("exhausted", f"{domain.measure} <= {bound}{domain.caveat}")
