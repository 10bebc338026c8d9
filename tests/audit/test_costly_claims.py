"""What a search says when time runs out. The claims sleep, and no test measures a time."""

import re
import time

import pytest

from dyckmatrix.audit import MATRICES, SIZES, STRINGS, WORDS, claim, pairs, search
from dyckmatrix.audit.depths import DEPTHS
from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.reports.report import AuditReport
from dyckmatrix.audit.reports.text import as_text
from dyckmatrix.audit.results import SearchOptions
from dyckmatrix.audit.runner import audit


def slow_from(size, seconds, over, result=lambda size: True, **sizes):
    @claim("slow", over=over, **sizes)
    def predicate(value):
        if over.size(value) >= size:
            time.sleep(seconds)
        return result(over.size(value))

    return predicate


def with_budget(predicate, over, budget):
    """Search with no timeout, as by default, but with fewer seconds for the engines to share."""
    options = SearchOptions(DEPTHS["quick"]._replace(budget=budget), 0, claims_file="claims.py")
    results = audit([Claim("slow", "", over, predicate)], options, 1)
    return results[0], " ".join(as_text(AuditReport(results, options)).split())


@pytest.mark.parametrize("over", [WORDS, MATRICES, SIZES, pairs(SIZES)], ids=repr)
def test_at_the_default_sizes_slow_cases_stop_the_search_and_the_row_says_so(over):
    result, text = with_budget(slow_from(12, 0.4, over), over, budget=6)
    assert (result.verdict, max(result.runs["hypothesis"].sizes)) == ("no-counterexample", 12)
    assert "slow unrefuted, cut short by time" in text
    assert re.search(r"time stopped the fixed cases after \D*1[12]\b", text)


def test_a_slow_case_that_finishes_counts():
    found = search(slow_from(13, 1.3, SIZES, lambda size: size != 13), depth="quick", timeout=3)
    assert (found.verdict, found.witness) == ("refuted", 13)


@pytest.mark.slow
def test_a_witness_counts_though_it_comes_after_the_budget():
    result, _ = with_budget(slow_from(13, 2.5, SIZES, lambda size: size != 13), SIZES, budget=2)
    assert result.refutation.witness == 13


def test_a_default_bound_that_is_not_reached_is_inconclusive():
    result, text = with_budget(slow_from(5, 0.1, WORDS), WORDS, budget=3)
    assert result.verdict == "inconclusive" and "UNKNOWN, cut short by time" in text
    assert "after semilength 4, short of 6; bound=4 would finish" in result.reason
    assert result.runs["hypothesis"].cases > 0


@pytest.mark.parametrize(
    ("engine", "argument"), [("exhaustive", "bound"), ("hypothesis", "max_size")]
)
def test_a_size_that_is_asked_for_and_not_reached_gets_advice_that_works(engine, argument):
    predicate = slow_from(5, 0.3, STRINGS, **{argument: 40})
    found = search(predicate, depth="quick", engines=engine, timeout=2)
    assert found.verdict == "inconclusive" and f"{argument}=4 would finish" in found.reason
    again = search(predicate, depth="quick", engines=engine, timeout=2, **{argument: 4})
    assert again.verdict == "no-counterexample"


@pytest.mark.parametrize(
    "hang", [lambda: time.sleep(600), lambda: sum(range(10**15))], ids=["asleep", "inside C"]
)
@pytest.mark.parametrize(("letters", "shown"), [("xxDDxD", "xxDDxD"), ("xD" * 17, "(xD)^17")])
def test_a_case_that_does_not_end_is_named(letters, shown, hang):
    predicate = claim("hangs", over=WORDS)(lambda word: word.letters != letters or hang())
    found = search(predicate, depth="quick", timeout=1.5)
    assert found.verdict == "inconclusive" and f"timed out after 1.5 s on {shown};" in found.reason
