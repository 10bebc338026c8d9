"""An id names one input, says truly what that input breaks, and survives a change to the tables."""

import re
from collections import Counter

import pytest

from dyckmatrix.conformance.cases import stirling_words
from dyckmatrix.conformance.cases.plans import STANDARD
from dyckmatrix.conformance.cases.suite import suite
from dyckmatrix.generators import quantities, renamings, shapes
from dyckmatrix.generators.invalid import padding, patterns
from helpers import ROOT
from programs import default_cases
from released_cases import assert_released_cases_are_kept, default_and_moved_cases

pytestmark = pytest.mark.xdist_group("cases")  # So that the default cases are built once.

RULE = r"(?:M2\.[1-4]|[WME]\d|malformed)"
ONE_OP_PER_KIND = ("word_to_matrix", "matrix_to_word", "digraph_to_matrix")
MODULES_WITH_TABLES = (quantities, renamings, padding, patterns, stirling_words)
NEW_ROWS = {
    "QUANTITIES": quantities.Quantity("a new quantity", shapes.one_peak),
    "LABELLINGS": lambda k, random: list(range(2, k + 2)),
    "_PLACEMENTS": padding._Placement(False, lambda n: (n, 1, 0)),
    "_WORDS": "W2 added xxxDD*",
    "_MATRICES": "M3 added 1 0 0*",
    "_DIGRAPHS": "E1 added 1 R | R~1",
    "_SHAPES": lambda height, n: "xD" * n + shapes.one_peak(height),
}
SIGNS_OF_NEW_ROWS = [r"sized/added\.", r"\.17\.added$", r"[a-z]\.added\.17$", r"overflow\.added"]
SIGNS_OF_NEW_ROWS += [rf"/{rule}\.added\." for rule in ("W2", "M3", "E1")]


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


def tables_in_the_recipe():
    """Read the tables to which docs/architecture.md says that a row may be added."""
    page = (ROOT / "docs/architecture.md").read_text()
    (sentence,) = re.findall(r"anywhere in one of these tables: (.*?)\. ", page)
    return re.findall(r"`(\w+)\.(\w+)`", sentence)


@pytest.fixture
def rows_added():
    """Put a new row at the top of each of those tables, and restore the tables afterwards."""
    default_cases()  # These must be built from the tables as they are.
    modules = {m.__name__.split(".")[-1]: m for m in MODULES_WITH_TABLES}
    restore = []
    with pytest.MonkeyPatch.context() as patch:
        for module, name in tables_in_the_recipe():
            table, row = getattr(modules[module], name), NEW_ROWS[name]
            if isinstance(table, str):
                patch.setattr(modules[module], name, row + table)
            else:  # Other modules have imported it, so it must be changed in place.
                rows = {"added": row, **table}
                table.clear()
                table.update(rows)
                restore.append(table)
        forget_the_tables()
        yield
    for table in restore:
        del table["added"]
    forget_the_tables()


@pytest.mark.slow
def test_the_recipe_adds_cases_and_keeps_every_released_one(rows_added):
    cases = default_and_moved_cases()
    assert_released_cases_are_kept(cases, "standard 0")
    new_ids = {case.id for case in cases}.difference(case.id for case in default_cases())
    assert len(tables_in_the_recipe()) == len(NEW_ROWS)
    for sign in SIGNS_OF_NEW_ROWS:
        assert any(re.search(sign, id) for id in new_ids), sign
