"""The conformance suite trusts these inputs to break the rules that they name, so check that."""

from random import Random

import pytest

import literal
from dyckmatrix.bijection.kinds import KINDS
from dyckmatrix.generators.composing import composed
from dyckmatrix.generators.defects import NEAR_MISSES, broken_rules
from dyckmatrix.generators.invalid.padding import padded_near_misses
from dyckmatrix.generators.invalid.patterns import defect_patterns
from dyckmatrix.generators.lookalikes import lookalikes
from dyckmatrix.generators.renamings import LABELLINGS


@pytest.mark.parametrize("kind", KINDS)
def test_a_scalable_defect_breaks_its_rule_at_each_length_and_position(kind):
    for defect in defect_patterns(kind) + padded_near_misses(kind):
        for n in (3, 4, 9):
            for position in range(n if defect.has_position else 1):
                value = defect.build(n, position)
                rules = broken_rules(kind, value)
                if rules != ["malformed"]:
                    rules = getattr(literal, f"broken_by_{kind}")(value)
                assert defect.condition in rules, (defect.name, n, position)


def test_each_rule_has_a_pattern_that_breaks_it_alone_and_one_with_a_position():
    patterns = [defect for kind in KINDS for defect in defect_patterns(kind)]
    alone = {(each.kind, *broken_rules(each.kind, each.build(9, 4))) for each in patterns}
    rules = {(miss.kind, miss.condition) for miss in NEAR_MISSES if miss.condition != "W3"}
    assert rules <= alone
    with_position = {(each.kind, each.condition) for each in patterns if each.has_position}
    assert {rule for _, rule in rules - with_position} == {"M2", "M3"}  # No one cell breaks these.


@pytest.mark.parametrize("kind", KINDS)
def test_a_lookalike_breaks_just_the_rule_that_it_names(kind):
    found = list(lookalikes(kind))
    assert len(found) > 500
    for rule, name, _, value in found:
        assert (broken_rules(kind, value) or ["valid"]) == [rule], name


@pytest.mark.parametrize("way", LABELLINGS)
def test_a_labelling_gives_distinct_vertices(way):
    for k in (1, 2, 3, 4, 50, 5000):
        labels = LABELLINGS[way](k, Random(k))
        assert len(set(labels)) == len(labels) == k and 0 < min(labels) <= max(labels) < 2**53


@pytest.mark.parametrize("kind", KINDS)
def test_composed_values_are_valid_or_break_any_rule(kind):
    found = {(*broken_rules(kind, composed(kind, Random(seed), 8)),) for seed in range(900)}
    rules = {(m.condition,) for m in NEAR_MISSES if m.kind == kind and m.condition != "W3"}
    assert found >= {(), *rules}
