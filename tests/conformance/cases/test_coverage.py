"""What the default cases cover."""

import re
from collections import Counter, defaultdict

import pytest

from dyckmatrix import DyckWord
from dyckmatrix.bijection.kinds import conditions_of
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.generators.shapes import outline_of
from dyckmatrix.generators.sizes import around_powers
from programs import default_cases

pytestmark = pytest.mark.xdist_group("cases")  # So that the default cases are built once.


def cases_of(op):
    return [case for case in default_cases() if case.op == op]


@pytest.mark.parametrize("op", OPS)
@pytest.mark.slow
def test_the_default_cases_cover_what_is_promised(op):
    cases = cases_of(op)
    assert all(re.fullmatch(r"[\w./+-]+", case.id) for case in cases)
    assert Counter(case.family for case in cases)["small"] == 2055
    misses = {tuple(case.breaks) for case in cases if case.family == "near-miss"}
    rules = {"malformed", *conditions_of(OPS[op].source)} - {"M2.4"}
    assert misses == {(rule,) for rule in rules}
    assert op == "stirling" or max(len(case.request) for case in cases) > 2**16


def test_each_quantity_lands_on_and_beside_each_power_of_two():
    seen = defaultdict(set)
    for case in cases_of("word_to_matrix"):
        word = case.input
        if case.family not in ("sized", "stretched", "small", "invalid"):
            continue
        seen["letters"].add(len(word))
        seen["excess"].add(word.count("x") - word.count("D"))
        if case.expected:
            peaks = outline_of(word := DyckWord(word))
            seen["slope"].update(word.slopes)
            seen["descent"].update(word.descents[:-1])
            seen["shared"].update(peak.kept for peak in peaks)
            seen["height"].add(max(peak.kept + peak.new for peak in peaks))
            seen["columns"].add(word.semilength)
            seen["rows"].add(len(peaks))
    assert len(seen) == 8
    for quantity, values in seen.items():
        assert values >= set(around_powers(256 if quantity == "rows" else 4096)), quantity


def test_a_request_has_the_length_that_its_name_says():
    lines = [case for case in default_cases() if "/sized/line." in case.id]
    lengths = [int(re.search(r"\d+", case.id)[0]) for case in lines]
    assert [len(case.request) for case in lines] == lengths and 2**16 in lengths


def test_vertices_keep_to_their_range():
    for case in cases_of("digraph_to_matrix"):
        vertices = [vertex for cycle in case.input for vertex in cycle] or [1]
        assert min(vertices) >= 1 and max(vertices) < 2**53, case.id


def products_and_sums(word):
    """Yield each product and sum of the recurrence that multiplies the letters on, one by one."""
    numbers = [1]
    for letter in word:
        if letter == "D":
            numbers = [0, *numbers]
        else:
            products = [j * number for j, number in enumerate([*numbers[1:], 0], 1)]
            numbers = [a + b for a, b in zip(numbers, products, strict=True)]
            yield max(products), max(numbers)


@pytest.mark.parametrize("mirrored", [False, True], ids=["from the left", "from the right"])
def test_at_each_width_some_word_overflows_in_a_sum_and_in_no_product(mirrored):
    """Only such a word shows a fast path that checks its products, and forgets its sums."""
    words = [case.input for case in cases_of("stirling") if "/overflow." in case.id]
    assert "xxxDDD" + "xD" * 23 in words
    if mirrored:
        words = [word[::-1].translate(str.maketrans("xD", "Dx")) for word in words]
    largest = [tuple(map(max, zip(*products_and_sums(word), strict=True))) for word in words]
    for bits in (31, 32, 53, 63, 64, 127, 128):
        assert any(product < 2**bits <= total for product, total in largest), bits
