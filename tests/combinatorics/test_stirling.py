"""The Stirling numbers agree with the paper, with SymPy and with the OEIS."""

import re
import runpy
from itertools import islice

import pytest
import sympy
from sympy.functions.combinatorial.numbers import stirling

from dyckmatrix import (
    DyckWord,
    LimitError,
    cycle_digraph,
    dyck_words,
    get_matrix,
    quotient_digraphs,
    stirling_numbers,
)
from helpers import ROOT, WORD

READINGS = runpy.run_path(str(ROOT / "docs/examples/readings.py"))


def test_the_papers_example():
    assert stirling_numbers(DyckWord(WORD)) == (0, 0, 0, 6, 6, 1)


@pytest.mark.parametrize("k", range(6))
def test_sympy_differentiating_a_generic_function(k):
    x = sympy.Symbol("x")
    f = sympy.Function("f")(x)
    for word in dyck_words(k):
        applied = f
        for letter in reversed(word.letters):
            applied = sympy.expand(x * applied if letter == "x" else applied.diff(x))
        terms = (s * x**j * f.diff((x, j)) for j, s in enumerate(stirling_numbers(word)))
        assert applied == sum(terms)


def test_oeis_a078739():
    rows = [(1,), (2, 4, 1), (4, 32, 38, 12, 1), (8, 208, 652, 576, 188, 24, 1)]
    assert [stirling_numbers("xxDD" * n) for n in range(1, 5)] == [(0, 0, *row) for row in rows]


def test_ordinary_stirling_numbers_past_2_to_the_64():
    numbers = stirling_numbers("xD" * 40)
    assert numbers == tuple(stirling(40, k) for k in range(41)) and max(numbers) > 2**64


def test_the_limit_can_be_raised():
    with pytest.raises(LimitError, match="limit"):
        stirling_numbers("xD" * 100_000)
    with pytest.raises(LimitError, match="limit"):
        stirling_numbers("xDxD", max_semilength=1)
    assert stirling_numbers("xDxD", max_semilength=2) == (0, 1, 1)


@pytest.mark.parametrize("size", range(1, 6))
def test_quotients_are_the_partitions_that_keep_each_cycles_vertices_apart(size):
    for word in dyck_words(size):
        cycles = cycle_digraph(get_matrix(word)).cycles
        for k in range(size + 2):
            blocks = (block for block in READINGS["numberings"](size) if max(block) == k)
            merged = [tuple(tuple(b[v - 1] for v in cycle) for cycle in cycles) for b in blocks]
            wanted = [each for each in merged if all(len(set(c)) == len(c) for c in each)]
            assert sorted(each.cycles for each in quotient_digraphs(word, k)) == sorted(wanted)


def test_quotients_are_lazy():
    assert [len(q.vertices) for q in islice(quotient_digraphs("xD" * 1200, 600), 2)] == [600, 600]


@pytest.mark.parametrize(
    ("reading", "count"),
    [
        ("only-adjacent-kept-apart", "count_with_adjacent_apart"),
        ("cycles-unordered", "count_unordered"),
        ("inside-e1-and-e2", "count_inside_e1_and_e2"),
    ],
)
def test_the_spec_has_the_smallest_witness_of_each_failing_reading(reading, count):
    words = (word for k in range(1, 5) for word in dyck_words(k))
    word = next(word for word in words if not READINGS["agrees"](READINGS[count], word))
    counts = [READINGS[count](word, k) for k in range(word.semilength + 1)]
    row = re.search(rf"\| `{reading}`.*", (ROOT / "spec/README.md").read_text())[0]
    cells = [cell.strip() for cell in row.split("|")[2:5]]
    assert cells == [f"`{word}`", str(stirling_numbers(word))[1:-1], str(counts)[1:-1]]
