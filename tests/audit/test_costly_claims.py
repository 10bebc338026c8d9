"""What a search says when time runs out. The claims sleep, and no test measures a time."""

import re
import time

import pytest

from dyckmatrix.audit import DIGRAPHS, MATRICES, SIZES, STRINGS, WORDS, claim, pairs, search
from dyckmatrix.audit.depths import DEPTHS
from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.reports.report import AuditReport
from dyckmatrix.audit.reports.text import as_text
from dyckmatrix.audit.results import SearchOptions
from dyckmatrix.audit.runner import audit

pytestmark = pytest.mark.slow


def slow_from(size, seconds, over, result=lambda size: True, **sizes):
    @claim("slow", over=over, **sizes)
    def predicate(value):
        if over.size(value) >= size:
            time.sleep(seconds)
        return result(over.size(value))

    return predicate


def with_budget(predicate, over, budget, engines=(), optional_seconds=0):
    """Search with no timeout, as by default, but with fewer seconds for the engines to share."""
    depth = DEPTHS["quick"]._replace(budget=budget, optional_seconds=optional_seconds)
    options = SearchOptions(depth, 0, claims_file="claims.py", engines=engines)
    results = audit([Claim("slow", "", over, predicate)], options, 1)
    return results[0], " ".join(as_text(AuditReport(results, options)).split())


@pytest.mark.parametrize("over", [WORDS, MATRICES, SIZES, pairs(SIZES)], ids=repr)
def test_at_the_default_sizes_slow_cases_stop_the_search_and_the_row_says_so(over):
    result, text = with_budget(slow_from(12, 0.4, over), over, budget=4)
    assert result.verdict == "no-counterexample" and max(result.runs["hypothesis"].sizes) >= 12
    assert "slow unrefuted, cut short by time" in text and "with timeout= or --timeout" in text
    assert re.search(r"time stopped the fixed cases after \D*1\d\b", text)


def test_a_claim_of_constant_cost_is_not_stopped_by_a_forecast():
    found = search(slow_from(0, 0.03, WORDS), engines="hypothesis", timeout=5)
    reached = re.search(r"fixed cases after semilength (\d+)", " ".join(repr(found).split()))
    assert found.verdict == "no-counterexample" and int(reached[1]) >= 10


def test_the_draws_keep_their_share_when_the_fixed_cases_are_cut_short():
    result, _ = with_budget(slow_from(10, 0.1, WORDS), WORDS, budget=4, engines=("hypothesis",))
    run = result.runs["hypothesis"]
    assert "the fixed cases after" in run.cut_short and run.drawn > 1


def test_a_case_that_is_killed_is_no_hang_if_the_one_before_was_slow_too():
    predicate = claim("grows", over=SIZES)(lambda n: not time.sleep({10: 0.5, 11: 600}.get(n, 0)))
    result, text = with_budget(predicate, SIZES, budget=3)
    assert (result.verdict, max(result.runs["hypothesis"].sizes)) == ("no-counterexample", 10)
    assert "on size 11, which is left undecided" in text and "cut short" in text


def test_an_exception_is_not_lost_when_a_later_case_is_killed():
    def raises_and_grows(n):
        return not time.sleep({9: 0.5, 11: 600}.get(n, 0)) and 1 / (n - 10) != 0

    result, _ = with_budget(raises_and_grows, SIZES, budget=3)
    assert result.verdict == "inconclusive" and "ZeroDivisionError" in result.reason


RARE_WORD = "xxDxDDxxxDDxDDxD"  # Of semilength 8, where the quick bound is 6.


def further(predicate, over=WORDS, seconds=1):
    return with_budget(predicate, over, 8, ("exhaustive",), optional_seconds=seconds)[0]


def test_past_the_default_bound_the_exhaustive_engine_finds_a_smallest_witness():
    found = further(lambda word: word.letters != RARE_WORD, seconds=6).refutation
    assert (found.witness, found.smallest) == (RARE_WORD, True)


@pytest.mark.parametrize("pause", [0.01, 600], ids=["slow", "hangs"])
def test_there_time_spoils_nothing_and_the_last_whole_size_is_the_bound(pause):
    result = further(slow_from(8, pause, WORDS))
    run = result.runs["exhaustive"]
    assert (result.verdict, result.is_cut_short) == ("no-counterexample", False)
    assert (run.bound, run.cases) == ("semilength <= 7", 1 + 1 + 2 + 5 + 14 + 42 + 132 + 429)


@pytest.mark.parametrize("options", [{"bound": 8}, {"max_size": 9}, {"depth": "quick"}], ids=str)
def test_the_search_goes_no_further_than_was_asked(options):
    below_ten = claim("c", over=SIZES)(lambda n: n < 10)
    assert search(below_ten, engines="exhaustive").witness == 10
    assert search(below_ten, engines="exhaustive", **options).verdict == "no-counterexample"


def test_a_slow_case_that_finishes_counts():
    found = search(slow_from(13, 1.3, SIZES, lambda size: size != 13), depth="quick", timeout=3)
    assert (found.verdict, found.witness) == ("refuted", 13)


def test_a_witness_counts_though_it_comes_after_its_stages_share():
    result, _ = with_budget(slow_from(13, 2.5, SIZES, lambda size: size != 13), SIZES, budget=4)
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


def advised_sizes(reason):
    return {name: int(size) for name, size in re.findall(r"(bound|max_size)=(\d+)", reason)}


@pytest.mark.parametrize(
    ("over", "hangs", "sizes", "advice"),
    [
        (SIZES, lambda size: size >= 12, {}, {"max_size": 11}),
        (WORDS, lambda word: word.semilength >= 12, {}, {"max_size": 11}),
        (WORDS, lambda word: word.semilength >= 30, {}, {"max_size": 20}),
        (WORDS, lambda word: word.semilength >= 5, {}, {"bound": 4, "max_size": 4}),
        (WORDS, lambda word: word.semilength >= 5, {"max_size": 3}, {"bound": 4, "max_size": 3}),
        (DIGRAPHS, lambda digraph: len(digraph.edges) >= 6, {}, {"bound": 5, "max_size": 2}),
    ],
    ids=["sizes", "words", "after a gap", "inside the bound", "a given size", "another measure"],
)
def test_after_a_hang_the_sizes_that_are_advised_give_a_verdict(over, hangs, sizes, advice):
    predicate = claim("c", over=over)(lambda value: not (hangs(value) and time.sleep(600)))
    found = search(predicate, depth="quick", timeout=2, **sizes)
    assert (found.verdict, advised_sizes(found.reason)) == ("inconclusive", advice)
    assert search(predicate, depth="quick", timeout=2, **advice).verdict == "no-counterexample"


@pytest.mark.parametrize("sizes", [{}, {"max_size": 20}], ids=str)
def test_where_a_drawn_case_hangs_the_advice_is_below_its_size(sizes):
    fixed = {word for size in range(34) for word in WORDS.fixed_cases(size, 0)}

    @claim("c", over=WORDS)
    def hangs_if_drawn(word):
        return word.semilength != 10 or word in fixed or time.sleep(600)

    found = search(hangs_if_drawn, depth="quick", timeout=3, **sizes)
    assert (found.verdict, advised_sizes(found.reason)) == ("inconclusive", {"max_size": 9})


def test_no_size_is_advised_where_it_would_not_help():
    raises_first = claim("c", over=SIZES)(lambda n: 1 / (n - 9) and not time.sleep(600 * (n > 11)))
    assert not advised_sizes(search(raises_first, depth="quick", timeout=1).reason)
