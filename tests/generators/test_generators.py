"""Shapes, sampling, near misses and the public strategies."""

from collections import Counter
from random import Random

import pytest
from hypothesis import given

from dyckmatrix import (
    DyckWord,
    dyck_words,
    get_matrix,
    strategies,
    word_to_digraph,
)
from dyckmatrix.bijection.kinds import CONDITIONS
from dyckmatrix.generators.defects import NEAR_MISSES, broken_rules
from dyckmatrix.generators.random_words import random_word
from dyckmatrix.generators.shapes import SHAPES, as_digraph, as_matrix, as_word, outline_of


@pytest.mark.parametrize("shape", SHAPES)
def test_an_outline_gives_the_three_faces_of_one_object(shape):
    for size in (1, 2, 9, 40):
        word = DyckWord(SHAPES[shape](size, Random(size)))
        outline = outline_of(word)
        assert (word.semilength, as_word(outline)) == (size, word)
        assert (as_matrix(outline), as_digraph(outline)) == (
            get_matrix(word),
            word_to_digraph(word),
        )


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
