"""An id names one input, says truly what that input breaks, and survives a change to the tables."""

import re
from collections import Counter

import pytest

from dyckmatrix.conformance.cases.plans import STANDARD
from dyckmatrix.conformance.cases.suite import suite
from dyckmatrix.generators import defects, lookalikes, quantities, renamings, shapes
from dyckmatrix.generators.invalid import padding, patterns
from programs import default_cases

RULE = r"(?:M2\.[1-4]|[WME]\d|malformed)"
ONE_OP_PER_KIND = ("word_to_matrix", "matrix_to_word", "digraph_to_matrix")
NEW_PATTERNS = {
    "_WORDS": "W2 added xxxDD*",
    "_MATRICES": "M3 added 1 0 0*",
    "_DIGRAPHS": "E1 added 1 R | R~1",
}


def test_no_id_comes_twice():
    counts = Counter(case.id for case in default_cases())
    assert [id for id, count in counts.items() if count > 1] == []


def test_a_composed_case_that_is_named_comes_once():
    id = next(case.id for case in default_cases() if case.family == "composed")
    assert [case.id for case in suite((), STANDARD, 0, [id])] == [id]


@pytest.mark.parametrize(
    "sizes", [range(2500), pytest.param(range(2500, 10**6), marks=pytest.mark.slow)]
)
def test_names_and_purposes_give_rules_that_are_really_broken(sizes):
    for case in default_cases():
        if case.op not in ONE_OP_PER_KIND or case.expected or case.size not in sizes:
            continue
        breaks, name = case.breaks, case.id.split("/")[2]
        assert breaks, case.id
        in_purpose = re.findall(rf"\b{RULE}", case.purpose)
        assert set(in_purpose) <= set(breaks), case.id
        if "only" in case.purpose.split(":")[0] or case.family == "invalid":
            assert in_purpose == breaks, case.id
        if name.startswith("M1.") and name.endswith(".far-in"):  # The manual explains these.
            assert in_purpose == ["M2.3"] and "M1" not in breaks, case.id
        elif case.family != "invalid":
            assert re.match(RULE, name)[0] in breaks, case.id


def test_no_valid_case_is_said_to_break_a_rule():
    for case in default_cases():
        if case.expected:
            assert not re.search(rf"\b{RULE}", f"{case.id} {case.purpose}"), case.id


def forget_the_tables():
    patterns.defect_patterns.cache_clear()
    padding.padded_near_misses.cache_clear()


@pytest.fixture
def rows_added():
    """Put a new row at the top of each table, and restore the tables afterwards."""
    default_cases()  # These must be built from the tables as they are.
    keyed_rows = [
        (quantities.QUANTITIES, quantities.Quantity("a new quantity", shapes.one_peak)),
        (renamings.LABELLINGS, lambda k, random: list(range(2, k + 2))),
        (renamings.RENAMINGS, ("in a new way", lambda v: v + 1)),
        (shapes.SHAPES, lambda size, random: shapes.one_peak(size)),
        (padding._PLACEMENTS, padding._Placement(False, lambda n: (n, 1, 0))),
    ]
    miss = defects.NearMiss("digraph", "E1", "added", [[1], [1]])
    with pytest.MonkeyPatch.context() as patch:
        for table, row in NEW_PATTERNS.items():
            patch.setattr(patterns, table, row + getattr(patterns, table))
        for module in (padding, lookalikes):
            patch.setattr(module, "NEAR_MISSES", [miss, *defects.NEAR_MISSES])
        patch.setattr(
            lookalikes, "_AMBIGUOUS_AS_TEXT", [(2, 3, 23, 32), *lookalikes._AMBIGUOUS_AS_TEXT]
        )
        for table, row in keyed_rows:
            rows = {"added": row, **table}
            table.clear()
            table.update(rows)
        forget_the_tables()
        yield
    for table, _ in keyed_rows:
        del table["added"]
    forget_the_tables()


def test_a_new_row_adds_cases_and_changes_none(rows_added):
    families = ("renamed", "sized", "stretched", "lookalike", "composed")
    before = {
        case for case in default_cases() if case.op in ONE_OP_PER_KIND and case.family in families
    }
    after = set(suite(ONE_OP_PER_KIND, STANDARD, 0, [f"*/{family}/*" for family in families]))
    assert sorted(case.id for case in before - after) == []
    assert {case.family for case in after - before} == {*families} - {"composed"}
