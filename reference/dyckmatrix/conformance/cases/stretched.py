"""The family `stretched`: invalid inputs whose defect lies in or beyond a long run.

The rule is this. Each defect is sent with a run just below, on and just past each power of two up
to 256 (64 if it adds peaks). One from the tables of patterns is also sent just past each larger
power, up to the plan's limit.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.conformance.cases.forms import as_kind
from dyckmatrix.conformance.cases.named_inputs import NamedInput, released_ops, with_labelling
from dyckmatrix.conformance.cases.plans import RELABELLED_SIZES, Plan, densely_tested_up_to
from dyckmatrix.generators.defects import among
from dyckmatrix.generators.invalid.padding import padded_near_misses
from dyckmatrix.generators.invalid.patterns import defect_patterns
from dyckmatrix.generators.invalid.scalable import ScalableDefect
from dyckmatrix.generators.renamings import LABELLINGS
from dyckmatrix.generators.shapes import one_peak
from dyckmatrix.generators.sizes import around_powers

_EVERY_POSITION_AT = 67  # This run is a little longer than a machine word.
_FAR_IN_AT = 257
_16_BIT_WRAP = 2**16


def stretched(kind: Kind, plan: Plan, seed: int) -> Iterator[NamedInput]:
    """Yield the inputs of the family."""
    for defect in defect_patterns(kind):
        last_power = plan.most_peaks if defect.adds_peaks else plan.longest_run
        sizes = set(around_powers(densely_tested_up_to(defect.adds_peaks), smallest=4))
        sizes |= {2**bits + 1 for bits in range(2, last_power.bit_length())}
        yield from _at_sizes(defect, sizes, plan)
        if defect.has_position and not defect.adds_peaks:
            yield from _at_every_position(defect)
        if kind == "word" and not defect.adds_peaks:
            yield from _at_16_bit_wrap(defect, plan)
    for defect in padded_near_misses(kind):
        sizes = set(around_powers(densely_tested_up_to(defect.adds_peaks), smallest=16))
        yield from _at_sizes(defect, sizes, plan)


def _at_sizes(defect: ScalableDefect, by_rule: set[int], plan: Plan) -> Iterator[NamedInput]:
    """Yield a defect's inputs at the sizes that the rule selects, and those that were released."""
    for n in around_powers(plan.longest_run, smallest=4):
        for each in _at_size(defect, n):
            if n in by_rule or released_ops(defect.kind, "stretched", each.name, plan):
                yield each


def _at_size(defect: ScalableDefect, n: int) -> Iterator[NamedInput]:
    """Yield a defect at the start, middle and end of a run of n, with the variants of that size."""
    refused = partial(NamedInput, purpose=_purpose(defect), refused=True)
    positions = {".start": 0, ".middle": n // 2, ".end": n - 1} if defect.has_position else {"": 0}
    for suffix, position in positions.items():
        name, build = f"{defect.name}.{n}{suffix}", partial(defect.build, n, position)
        yield refused(name, build=build)
        if n == _FAR_IN_AT and defect.has_position and not defect.adds_peaks:
            moved = partial(_far_in, defect.kind, build)
            yield refused(f"{name}.far-in", purpose=_purpose_far_in(defect), build=moved)
        if n in RELABELLED_SIZES and defect.kind == "digraph":
            for labelling in LABELLINGS:
                yield refused(f"{name}.{labelling}", build=with_labelling(build, labelling))


def _at_every_position(defect: ScalableDefect) -> Iterator[NamedInput]:
    n, purpose = _EVERY_POSITION_AT, _purpose(defect)
    for position in range(1, n - 1):
        name, build = f"{defect.name}.{n}.at-{position + 1}", partial(defect.build, n, position)
        yield NamedInput(name, purpose, build=build, refused=True)


def _at_16_bit_wrap(defect: ScalableDefect, plan: Plan) -> Iterator[NamedInput]:
    """Yield the words that bring a 16-bit height back to 0. No valid default word is so high.

    They are not sent to `stirling`, for which a program may do quadratic work before it refuses.
    """
    if len(defect.build(_16_BIT_WRAP, 0)) <= plan.promised_letters:
        for each in _at_size(defect, _16_BIT_WRAP):
            if not released_ops("word", "stretched", each.name, plan):
                yield each._replace(ops=("word_to_matrix",))


def _far_in(kind: Kind, build: Callable[[], Any]) -> Any:
    """Put 70 valid vertices on each side, so that the defect is in no first or last 64."""
    beside = as_kind(kind, one_peak(70))
    return among(kind, build(), beside, beside, roots=0 if kind == "word" else 5)


def _purpose(defect: ScalableDefect) -> str:
    fault = "is malformed" if defect.condition == "malformed" else f"breaks {defect.condition}"
    return f"{fault}: {defect.way.replace('-', ' ').replace('.', ', ')}"


def _purpose_far_in(defect: ScalableDefect) -> str:
    """Describe a defect that follows valid data.

    M1 is about row 1 alone, and the same gap in a later row breaks M2.3. The names of these cases
    still begin with M1, because they were released.
    """
    if defect.condition == "M1":
        return f"{_purpose(defect._replace(condition='M2.3'))}, moved down from row 1"
    return _purpose(defect)
