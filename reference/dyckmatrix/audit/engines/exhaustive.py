"""Try every member of the domain, smallest first, so that a witness is a smallest one."""

from pathlib import Path

from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.results import Finding, Settings, accident
from dyckmatrix.bijection.kinds import plain


def search(claim: Claim, settings: Settings, scratch: Path) -> Finding:
    domain, cases = claim.domain, 0
    limit = domain.bounds[settings.depth.rank]
    for size in range(limit + 1):
        for value in domain.members(size):
            cases += 1
            try:
                if not claim.holds(value):
                    bound = f"smallest first, to {domain.measure} {size}"
                    return Finding("refuted", bound, cases, plain(value))
            except Exception as error:
                return accident(error, value)
    return Finding("exhausted", f"{domain.measure} <= {limit}{domain.caveat}", cases)
