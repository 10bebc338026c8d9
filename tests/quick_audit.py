"""The quick audit of the paper, which several tests look at."""

from functools import cache

from dyckmatrix.audit.depths import DEPTHS
from dyckmatrix.audit.registry import load_claims
from dyckmatrix.audit.reports.report import AuditReport
from dyckmatrix.audit.results import SearchOptions
from dyckmatrix.audit.runner import audit


@cache
def quick_report():
    settings = SearchOptions(DEPTHS["quick"], 0, DEPTHS["quick"].seconds)
    return AuditReport(audit(list(load_claims(None).values()), settings, 2), settings)
