"""Each domain, in each engine's form, is what a plain filter over all small values gives."""

from itertools import product

import pytest

import literal
from dyckmatrix import audit, broken_amendments
from dyckmatrix.audit import domains
from dyckmatrix.audit.depths import DEPTHS
from dyckmatrix.audit.domains import as_data
from dyckmatrix.bijection.conversion import converted
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.combinatorics.enumeration import amended_digraphs, cycle_sequences
from dyckmatrix.definitions.amendments import e3_violations
from dyckmatrix.definitions.digraph import digraph_violations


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


@pytest.mark.parametrize("edges", range(9))
def test_dropping_branches_early_keeps_each_list_of_digraphs_and_its_order(edges):
    """The order decides which witness is reported."""

    def in_order_of_growth(cycles):
        """Sort by whether each edge opens a cycle, the last edge first, and then by vertices."""
        opens = [position == 0 for cycle in cycles for position in range(len(cycle))]
        return opens[::-1], cycles

    plain = [each for each in cycle_sequences(edges) if not any(digraph_violations(each))]
    published = sorted(plain, key=in_order_of_growth)
    amended = [each for each in published if not any(e3_violations(each))]
    assert [each.cycles for each in domains.DIGRAPHS.of_size(edges)] == published
    assert [each.cycles for each in domains.AMENDED_DIGRAPHS.of_size(edges)] == amended


def test_digraphs_by_their_vertices():
    by_edges = (d for edges in range(1, 8) for d in domains.AMENDED_DIGRAPHS.members(edges))
    assert set(amended_digraphs(4)) == {each for each in by_edges if len(each.vertices) == 4}


@pytest.mark.parametrize(
    "domain", [getattr(audit, name) for name in audit.__all__ if name.isupper()], ids=repr
)
def test_crosshairs_shapes_are_all_run_on_concrete_values_too(domain):
    encoding, bound = domain.encoding, domain.symbolic_bounds[0]
    values = (False, True) if encoding.unknown == "bool" else range(6)
    shapes = encoding.shapes(bound)
    filled = (
        encoding.fill(shape, unknowns)
        for shape in shapes
        for unknowns in product(values, repeat=encoding.unknowns(shape))
    )
    listed = (each for n in range(domain.size_within(bound) + 1) for each in domain.members(n))
    inside = {each for each in listed if encoding.shape_of(as_data(each)) in shapes}
    assert {domain.member(data) for data in filled if data is not None} - {None} == inside != set()


def test_the_domains_with_no_conditions_leave_nothing_out():
    assert list(domains.STRINGS.members(0)) == [""]
    shapes = [(1, 4), (2, 2), (4, 1)]
    wanted = [rows for shape in shapes for rows in literal.all_matrices(*shape)]
    assert list(domains.BINARY_MATRICES.members(4)) == wanted
    assert list(domains.CYCLE_SEQUENCES.members(4)) == sorted(literal.all_digraphs(4))
    assert len(list(domains.WALK_SEQUENCES.members(4))) == 15 * 2**3  # Bell(4), and the cuts.


def test_pairs_are_all_pairs_once():
    singles = [word for size in range(4) for word in domains.WORDS.members(size)]
    listed = [pair for size in range(4) for pair in audit.pairs(domains.WORDS).members(size)]
    assert sorted(listed, key=repr) == sorted(product(singles, repeat=2), key=repr)


@pytest.mark.parametrize("domain", [domains.WORDS, domains.MATRICES, domains.DIGRAPHS], ids=repr)
def test_the_fixed_cases_have_each_size_in_several_shapes(domain):
    sizes = domain.sizes(DEPTHS["standard"])
    assert list(sizes) == [*range(1, 65), 127, 128, 129, 255, 256, 257]
    for size in sizes[6:]:
        cases = [each for each in domain.fixed_cases(size, 0) if domain.size(each) == size]
        inside = [each for each in cases if not broken_amendments(each)]
        words = {converted(each, "word", Limits()).letters for each in inside}
        assert words > {"x" * size + "D" * size, "xD" * size, f"x{'xD' * (size - 1)}D"}
        assert domain is domains.WORDS or len(inside) < len(cases)
