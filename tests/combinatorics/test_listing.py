"""Listing gives each word or digraph once, as a search by brute force does."""

import pytest

import literal
from dyckmatrix import dyck_words
from dyckmatrix.combinatorics.enumeration import cycle_sequences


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
    assert list(cycle_sequences(5)) == sorted(literal.all_digraphs(5))
