"""Each domain, in each engine's form, is what a plain filter over all small values gives."""

from itertools import product

import pytest

import literal
from dyckmatrix.audit import domains
from dyckmatrix.combinatorics.enumeration import amended_digraphs


@pytest.mark.parametrize("k", range(6))
def test_words(k):
    for domain, allowed in ((domains.WORDS, {"W3"}), (domains.AMENDED_WORDS, set())):
        wanted = [w for w in literal.all_strings(2 * k) if literal.broken_by_word(w) <= allowed]
        assert sorted(word.letters for word in domain.members(k)) == sorted(wanted)


@pytest.mark.parametrize("k", range(1, 5))
def test_matrices(k):
    heights = range(1, min(k + 1, 4) + 1)
    broken = {m: literal.broken_by_matrix(m) for n in heights for m in literal.all_matrices(n, k)}
    for domain, allowed in ((domains.MATRICES, {"M3"}), (domains.AMENDED_MATRICES, set())):
        wanted = [rows for rows in broken if broken[rows] <= allowed]
        assert sorted(matrix.rows for matrix in domain.members(k)) == sorted(wanted)


@pytest.mark.parametrize("edges", range(1, 8))
def test_digraphs(edges):
    broken = {each: literal.broken_by_digraph(each) for each in literal.all_digraphs(edges)}
    for domain, allowed in ((domains.DIGRAPHS, {"E3"}), (domains.AMENDED_DIGRAPHS, set())):
        wanted = [cycles for cycles in broken if broken[cycles] <= allowed]
        assert sorted(digraph.cycles for digraph in domain.members(edges)) == sorted(wanted)


def test_digraphs_by_their_vertices():
    by_edges = (d for edges in range(1, 8) for d in domains.AMENDED_DIGRAPHS.members(edges))
    assert set(amended_digraphs(4)) == {each for each in by_edges if len(each.vertices) == 4}


@pytest.mark.parametrize(
    ("domain", "bound", "sizes"),
    [(domains.WORDS, 6, 3), (domains.MATRICES, 3, 3), (domains.DIGRAPHS, 4, 4)],
)
def test_crosshairs_unknowns_stand_for_every_member(domain, bound, sizes):
    encoding = domain.encoding
    values = (False, True) if encoding.unknown == "bool" else range(6)
    filled = (
        encoding.fill(shape, unknowns)
        for shape in encoding.shapes(bound)
        for unknowns in product(values, repeat=encoding.unknowns(shape))
    )
    members = {domain.member(data) for data in filled if data is not None} - {None}
    assert members == {each for size in range(sizes + 1) for each in domain.members(size)}
