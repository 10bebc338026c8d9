"""The protocol's table of the largest sizes is computed from the cases."""

import json
from collections import Counter
from functools import cache

import pytest

from dyckmatrix.conformance.cases.plans import DEEP, STANDARD
from dyckmatrix.conformance.cases.suite import suite
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.definitions.lookups import vertex_count
from helpers import ROOT
from programs import default_cases
from released_cases import COMMITS, stated_sizes, stored_json

pytestmark = pytest.mark.xdist_group("cases")  # So that the default cases are built once.


def sizes_of_value(kind, text):
    """Measure a value's JSON text. Only a digraph needs to be parsed for that."""
    if kind == "word":
        return {"letters": len(json.loads(text))}
    if kind == "matrix":
        rows = text.split("],[")
        return {"rows": len(rows), "columns": max(row.count(",") + 1 for row in rows)}
    if kind == "digraph":
        cycles = json.loads(text)
        edges = sum(map(len, cycles))
        return {"cycles": len(cycles), "vertices": vertex_count(cycles), "edges": edges}
    numbers = json.loads(text)
    return {"Stirling numbers": len(numbers), "digits": max(map(len, numbers))}


def largest_sizes(cases):
    """Find the maximum of each size in any request, in a valid request, and in a reply."""
    requests, valid, replies = Counter(), Counter(), Counter()
    for case in (case for case in cases if case.op in OPS):
        sizes = Counter(sizes_of_value(OPS[case.op].source, case.text))
        sizes["bytes"] = len(case.request)
        if case.op == "stirling":
            sizes["semilength"] = case.input.count("x")
        requests |= sizes
        if case.expected:
            valid |= sizes
            reply = f'{{"id":"{case.id}","output":{case.expected}}}\n'
            replies |= Counter(sizes_of_value(OPS[case.op].target, case.expected), bytes=len(reply))
    return requests, valid, replies


@cache
def default_sizes():
    return dict(
        zip(("request", "valid request", "reply"), largest_sizes(default_cases()), strict=True)
    )


def check(plan, found, columns):
    requests, _, replies = found
    assert found == stated_sizes(ROOT, columns)
    assert max(requests["bytes"], replies["bytes"]) < plan.promised_line
    assert (requests["letters"], requests["rows"]) == (plan.promised_letters, plan.promised_rows)


def test_the_default_sizes():
    check(STANDARD, tuple(default_sizes().values()), slice(0, 3))


@pytest.mark.parametrize("release", COMMITS)
def test_no_default_limit_that_a_release_stated_is_exceeded(release):
    limits = stored_json(release, "limits.json")
    found = default_sizes()
    assert limits.keys() <= found.keys()
    exceeded = {
        (where, name)
        for where, stated in limits.items()
        for name, most in stated.items()
        if not 0 < found[where][name] <= most
    }
    # docs/upgrading.md tells of this one, and the next test keeps it from growing.
    assert exceeded == ({("valid request", "semilength")} if release == "4846dab" else set())


def test_no_further_word_for_stirling_passes_the_limit_of_the_first_release():
    long = [c for c in default_cases() if c.op == "stirling" and len(c.input) > 2 * 300]
    assert {case.id.split("/")[2] for case in long if case.expected} == {
        *("height.511", "height.512", "height.513", "height.1025", "digits.330.185")
    }


@pytest.mark.slow
def test_the_deep_sizes():
    cases = suite((), DEEP, 0)
    check(DEEP, largest_sizes(cases), slice(3, 6))
    ids = {case.id for case in cases}
    assert len(ids) == len(cases) and ids >= {case.id for case in default_cases()}
