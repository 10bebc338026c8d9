"""Try every member of the domain, smallest first, so that a witness is a smallest one."""

from collections.abc import Iterator
from pathlib import Path

from dyckmatrix.audit.domains import as_data
from dyckmatrix.audit.judging import Judge
from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.results import EngineResult, SearchOptions


def search(claim: Claim, settings: SearchOptions, scratch: Path) -> Iterator[EngineResult]:
    domain, judge = claim.domain, Judge(claim)
    limit = domain.bounds[settings.depth.rank] if claim.bound is None else claim.bound
    for size in range(limit + 1):
        for value in domain.members(size):
            if judge.refutes(value):
                bound = f"smallest first, to {domain.measure} {size}{domain.caveat}"
                bound += f"; but earlier, {judge.accident}" * bool(judge.accident)
                yield judge.refutation(as_data(value), bound)._replace(smallest=not judge.accident)
                return
    yield judge.conclusion("exhausted", f"{domain.measure} <= {limit}{domain.caveat}")
