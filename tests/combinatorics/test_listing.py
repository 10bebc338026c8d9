"""Enumeration, sampling, near misses and the public strategies."""

from collections import Counter
from random import Random

import pytest
from hypothesis import find, given

import literal
from dyckmatrix import broken_amendments, dyck_words, strategies
from dyckmatrix.combinatorics.enumeration import cycle_sequences
from dyckmatrix.combinatorics.near_misses import NEAR_MISSES, broken_rules
from dyckmatrix.combinatorics.sampling import random_word
from dyckmatrix.kinds import CONDITIONS, plain


@pytest.mark.parametrize("k", range(7))
def test_words_are_listed_once_each_in_dictionary_order(k):
    wanted = [w for w in literal.all_strings(2 * k) if literal.broken_by_word(w) <= {"W3"}]
    assert [str(word) for word in dyck_words(k)] == wanted
    for peaks in range(k + 2):
        listed = [str(word) for word in dyck_words(k, peaks=peaks)]
        assert listed == [word for word in wanted if word.count("xD") == peaks]


def test_listing_is_lazy():
    assert next(dyck_words(5000)).slopes == (5000,)
    assert len(next(dyck_words(5000, peaks=4000)).peaks) == 4000


def test_a_negative_semilength_is_refused():
    with pytest.raises(ValueError, match="at least 0"):
        dyck_words(-1)


def test_cycle_sequences_are_all_the_digraphs():
    assert sorted(cycle_sequences(5)) == sorted(literal.all_digraphs(5))


@pytest.mark.parametrize(("k", "peaks"), [(4, None), (5, 2), (5, 3)])
def test_random_words_are_uniform(k, peaks):
    words, random = set(dyck_words(k, peaks=peaks)), Random(0)
    counts = Counter(random_word(k, random, peaks) for _ in range(500 * len(words)))
    assert set(counts) == words
    chi_squared = sum((count - 500) ** 2 / 500 for count in counts.values())
    assert chi_squared < 44  # The 0.1% point, for at most 19 degrees of freedom.


def test_each_rule_that_can_be_broken_alone_has_near_misses():
    assert all(broken_rules(miss.kind, miss.value) == [miss.condition] for miss in NEAR_MISSES)
    assert {miss.condition for miss in NEAR_MISSES} == {"malformed", *CONDITIONS} - {"M2.4"}


@given(strategies.near_misses())
def test_a_drawn_near_miss_breaks_just_its_rule(miss):
    assert broken_rules(miss.kind, miss.value) == [miss.condition]


@given(strategies.words() | strategies.matrices() | strategies.digraphs())
def test_strategies_stay_inside_the_bijection(value):
    assert not broken_amendments(value)


@given(strategies.words(max_size=3), strategies.matrices(max_size=3, amended=False))
def test_strategies_keep_to_their_size(word, matrix):
    assert word.semilength <= 3 and matrix.shape[1] <= 3


def test_strategies_shrink():
    assert plain(find(strategies.words(), lambda word: len(word.peaks) > 1)) == "xDxD"
    assert plain(find(strategies.matrices(amended=False), broken_amendments)) == [[1, 0]]
    assert plain(find(strategies.words(amended=False), broken_amendments)) == ""


def test_strategies_reach_tall_flat_and_many_peaked_words():
    seen = []
    given(strategies.words())(lambda word: seen.append(word))()
    heights = {word: max(y - x for x, y in word.lattice_path) for word in seen}
    assert any(height >= 100 for height in heights.values())
    assert any(word.semilength >= 100 and height <= 3 for word, height in heights.items())
    assert any(len(word.peaks) >= 100 for word in seen)
