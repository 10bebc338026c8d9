"""The oracle takes these values to break what they say, so that is checked here."""

from random import Random

import pytest

import literal
from dyckmatrix.bijection.kinds import KINDS
from dyckmatrix.generators.composing import composed
from dyckmatrix.generators.defects import NEAR_MISSES, broken_rules
from dyckmatrix.generators.lookalikes import lookalikes
from dyckmatrix.generators.renamings import LABELLINGS
from dyckmatrix.generators.settings import settings
from dyckmatrix.generators.stretches import STRETCHES


@pytest.mark.parametrize("kind", KINDS)
def test_a_stretch_breaks_its_rule_at_each_length_and_place(kind):
    for stretch in [each for each in STRETCHES if each.kind == kind] + settings(kind):
        for n in (3, 4, 9):
            for place in range(n if stretch.placed else 1):
                value = stretch.build(n, place)
                rules = broken_rules(kind, value)
                if rules != ["malformed"]:
                    rules = getattr(literal, f"broken_by_{kind}")(value)
                assert stretch.condition in rules, (stretch.way, n, place)


def test_each_rule_is_stretched_alone_and_has_a_pattern_with_places():
    alone = {(s.kind, *broken_rules(s.kind, s.build(9, 4))) for s in STRETCHES}
    rules = {(miss.kind, miss.condition) for miss in NEAR_MISSES if miss.condition != "W3"}
    assert rules <= alone
    placed = {(stretch.kind, stretch.condition) for stretch in STRETCHES if stretch.placed}
    assert {rule for _, rule in rules - placed} == {"M2", "M3"}  # These lie in no one cell.


@pytest.mark.parametrize("kind", KINDS)
def test_a_lookalike_is_what_its_name_says(kind):
    found = list(lookalikes(kind))
    assert len({name for name, _, _ in found}) == len(found) > 500
    for name, _, value in found:
        assert (broken_rules(kind, value) or ["valid"]) == [name.partition(".")[0]], name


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
