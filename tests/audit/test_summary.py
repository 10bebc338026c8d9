"""The end of the text report, and what it says when a narrowed search misses a witness."""

import re
from functools import wraps

import attrs
import pytest

from dyckmatrix.audit.depths import DEPTHS
from dyckmatrix.audit.registry import load_claims
from dyckmatrix.audit.reports.report import AuditReport
from dyckmatrix.audit.reports.text import as_text
from dyckmatrix.audit.results import SearchOptions
from dyckmatrix.audit.runner import audit
from quick_audit import quick_report

pytestmark = pytest.mark.xdist_group("audit")  # So that the quick audit runs once.


def test_each_engine_has_one_line_and_the_bounds_are_left_to_all():
    text = as_text(quick_report())
    assert re.search(r"^exhaustive .*\nhypothesis .*\ncrosshair .*\n\n", text, re.M)
    assert "semilength <=" not in text
    assert "semilength <= 6" in " ".join(
        as_text(attrs.evolve(quick_report(), every_row=True)).split()
    )


def test_hypothesis_draws_cases_for_every_claim():
    assert all(result.runs["hypothesis"].drawn for result in quick_report().results)


def crosshair_on(claim):
    options = SearchOptions(DEPTHS["quick"], 0, engines=("crosshair",))
    return AuditReport(audit([claim], options, 1), options)


def test_a_witness_that_is_only_out_of_reach_is_not_held_against_the_spec():
    report = crosshair_on(load_claims(None)["abc-imply-m2"])  # Its witness has 3 rows, and not 2.
    assert "cannot reach the known witness of abc-imply-m2" in report.headline
    assert "does not bear out" not in as_text(report) and not report.passed


def test_a_witness_that_is_gone_is_held_against_the_spec():
    claim = load_claims(None)["column-claim"]
    never_fails = wraps(claim.predicate)(lambda matrix: True)
    claim = attrs.evolve(claim, predicate=never_fails, central=False, max_size=2)
    options = SearchOptions(DEPTHS["quick"], 0, engines=("exhaustive",))
    report = AuditReport(audit([claim], options, 1), options)
    assert "does not bear out" in report.headline
