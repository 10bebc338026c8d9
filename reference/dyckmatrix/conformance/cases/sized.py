"""The family `sized`: valid inputs with some quantity on or near a boundary, such as 256.

The rule is this. Each quantity is sent just below, on and just past each power of two up to 256
(64 if it adds peaks), three past each power up to the plan's limit, and at a few further sizes.
An op gets the case if it keeps to the limits that the protocol promises.
"""

from collections.abc import Iterator
from functools import cache, partial
from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.bijection.limits import edge_count
from dyckmatrix.conformance.cases.case import Case
from dyckmatrix.conformance.cases.forms import as_kind, as_text
from dyckmatrix.conformance.cases.named_inputs import NamedInput, released_ops, with_labelling
from dyckmatrix.conformance.cases.plans import DEEP, RELABELLED_SIZES, Plan, densely_tested_up_to
from dyckmatrix.conformance.cases.stirling_words import stirling_words
from dyckmatrix.conformance.protocol import OPS, OPS_TAKING
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.generators.quantities import QUANTITIES, Quantity
from dyckmatrix.generators.renamings import LABELLINGS
from dyckmatrix.generators.shapes import all_peaks, one_peak
from dyckmatrix.generators.sizes import around_powers

_STEPS_PAST = 3  # A counter that wraps often does no harm until it is read, a step or two later.
_FURTHER_SIZES = (10, 100, 312, 1000)  # A square matrix of 312 rows nearly fills a default line.
_16_BIT_SIZES = (2**15 + _STEPS_PAST, 2**16 + _STEPS_PAST)
_ENVELOPE = 150  # The most bytes that a line needs besides its input or output.


def sized(kind: Kind, plan: Plan, seed: int) -> Iterator[NamedInput]:
    """Yield the inputs of the family."""
    for_stirling = list(stirling_words(plan)) if kind == "word" else []
    taken_by_stirling = {each.name for each in for_stirling}
    for each in (*_of_each_quantity(kind, plan), *_deep_only(kind, plan)):
        if each.name in taken_by_stirling:
            yield each._replace(ops=("word_to_matrix",))
        else:
            yield each
    yield from for_stirling
    yield from _exact_lines(kind, plan)


def _of_each_quantity(kind: Kind, plan: Plan) -> Iterator[NamedInput]:
    for key, quantity in QUANTITIES.items():
        last_power = plan.most_peaks if quantity.adds_peaks else plan.longest_run
        by_rule = _sizes_by_rule(quantity, last_power)
        for n in sorted({*by_rule, *around_powers(last_power, smallest=8)}):
            name, purpose = f"{key}.{n}", f"{quantity.description}: {n:,}"
            ops = released_ops(kind, "sized", name, plan)
            if not ops and n not in by_rule:
                continue
            letters = _word(quantity, n)
            if n in by_rule:
                ops |= _ops_within_limits(kind, letters, plan)
            yield NamedInput(name, purpose, letters, ops=ops)
            if kind == "digraph":
                takes_every_labelling = n in by_rule and n in RELABELLED_SIZES
                yield from _relabelled(name, purpose, letters, takes_every_labelling, plan)


@cache
def _word(quantity: Quantity, n: int) -> str:
    """Build a quantity's word once, since each of the three kinds needs it."""
    return quantity.word(n)


def _sizes_by_rule(quantity: Quantity, last_power: int) -> set[int]:
    sizes = {*around_powers(densely_tested_up_to(quantity.adds_peaks), smallest=8), *_FURTHER_SIZES}
    sizes |= {2**bits + _STEPS_PAST for bits in range(3, last_power.bit_length())}
    return sizes if quantity.adds_peaks else sizes.union(_16_BIT_SIZES)


def _ops_within_limits(kind: Kind, letters: str, plan: Plan) -> set[str]:
    """Return the ops for which a word's request and reply keep to the protocol's limits.

    The lengths are estimated from above, so that nothing too large is ever built.
    """
    rows, columns, room = letters.count("xD"), len(letters) // 2, plan.promised_line - _ENVELOPE
    if kind == "word" and len(letters) > plan.promised_letters:
        return set()
    if kind == "matrix" and rows > plan.promised_rows:
        return set()
    ops = set()
    for op in OPS_TAKING[kind]:
        if op == "stirling":
            fits = columns <= plan.stirling_semilength
        else:
            fits = rows * (2 * columns + 2) <= room  # Each other op reads or writes the matrix.
            if fits and "digraph" in (kind, OPS[op].target):
                fits = edge_count(DyckWord(letters)) * len(f"{columns},") + 2 * rows <= room
        if fits:
            ops.add(op)
    return ops


def _relabelled(
    name: str, purpose: str, letters: str, every_labelling: bool, plan: Plan
) -> Iterator[NamedInput]:
    """Yield a word's digraph with each labelling, or else with just those that were released."""
    cycles = cache(partial(as_kind, "digraph", letters))
    for labelling in LABELLINGS:
        full_name = f"{name}.{labelling}"
        if every_labelling or released_ops("digraph", "sized", full_name, plan):
            build = with_labelling(cycles, labelling)
            yield NamedInput(full_name, f"{purpose} (vertices {labelling})", letters, build)


def _deep_only(kind: Kind, plan: Plan) -> Iterator[NamedInput]:
    """Yield a few inputs whose lines are several megabytes long."""
    if plan is not DEEP:
        return
    for n in (2047, 2048, 2049):
        yield NamedInput(f"rows.{n}", f"{n:,} peaks, and a line over 8 MB", all_peaks(n))
    if kind == "digraph":
        letters = QUANTITIES["shared"].word(2**17 + 1)
        build = with_labelling(partial(as_kind, kind, letters), "huge")
        yield NamedInput("shared.131073.huge", "a request over 4 MiB", letters, build)


def _exact_lines(kind: Kind, plan: Plan) -> Iterator[NamedInput]:
    """Yield requests whose length, with or without the newline, is on or beside a power of two.

    The input is one cycle that nearly reaches the length. Underscores in the id make up the rest.
    """
    op = OPS_TAKING[kind][0]
    bytes_per_vertex = 8 if kind == "digraph" else 2

    def one_cycle(k: int) -> Any:
        return [list(range(10**6, 10**6 + k))] if kind == "digraph" else as_kind(kind, one_peak(k))

    for bits in sorted({*range(7, plan.longest_run.bit_length() + 1), 16}):
        smallest = Case(f"{op}/sized/line.{2**bits}", op, "", as_text(kind, one_cycle(1)), None)
        with_one_vertex = len(smallest.request)
        more_vertices, spare_bytes = divmod(2**bits - 1 - with_one_vertex, bytes_per_vertex)
        k = 1 + more_vertices
        for extra, length in enumerate(range(2**bits - 1, 2**bits + 3)):
            name = f"line.{length}{'_' * (spare_bytes + extra)}"
            purpose = f"a request of {length:,} bytes with its newline"
            yield NamedInput(name, purpose, one_peak(k), partial(one_cycle, k), ops=(op,))
