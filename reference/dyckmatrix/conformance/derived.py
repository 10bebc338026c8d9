"""The families that are derived from the generators: shape × size × defect × stretch × renaming.

The name of a case that must be refused begins with a rule that it breaks.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import product
from random import Random
from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.forms import form
from dyckmatrix.conformance.ops import OPS
from dyckmatrix.conformance.plans import PLANS, Entry, Plan, ready
from dyckmatrix.generators.composing import composed
from dyckmatrix.generators.defects import among, broken_rules
from dyckmatrix.generators.lookalikes import lookalikes
from dyckmatrix.generators.quantities import QUANTITIES
from dyckmatrix.generators.renamings import LABELLINGS, relabelled
from dyckmatrix.generators.settings import settings
from dyckmatrix.generators.shapes import all_peaks, one_peak
from dyckmatrix.generators.sizes import around_powers
from dyckmatrix.generators.stretches import STRETCHES, Stretch

_LEADING = ("height", "slope", "descent", "shared", "rows", "hub")  # These take every size.
_SWEPT = 67  # In a run of this length, a defect stands at every place.


def _sized(kind: Kind, plan: Plan, seed: int) -> Iterator[Entry]:
    for number, (name, quantity) in enumerate(QUANTITIES.items()):
        most = plan.tall if quantity.tall else plan.wide
        dense = most if name in _LEADING else most // (2 if quantity.tall else 16)
        decimal = [n for n in (10, 100, 1000) if n < dense]
        for n in sorted({*around_powers(dense, smallest=8), *decimal, most + 1}):
            letters, purpose = quantity.word(n), f"{quantity.about}: {n:,}"
            yield Entry(f"{name}.{n}", purpose, letters)
            if kind == "digraph" and (n < 130 or (name in _LEADING and n in (256, 257, 4097))):
                way = list(LABELLINGS)[(number + n + n.bit_length()) % len(LABELLINGS)]
                build = partial(_relabelled, partial(form, kind, letters), way)
                yield Entry(f"{name}.{n}.{way}", f"{purpose} (vertices {way})", letters, build)
    if kind == "word":
        for n in (511, 512, 513, 1025):
            yield Entry(f"height.{n}", f"a single peak of {n:,}", one_peak(n), only="stirling")
        for n in range(9, 50):  # One of these is the first to outgrow 32, 53, 64 or 128 bits.
            yield Entry(
                f"bits.{n}", f"the largest numbers of size {n}", all_peaks(n), only="stirling"
            )
        for m, n in product(range(2, 11), repeat=2):  # Their numbers are round, and so carry.
            purpose = f"the word (x^{m} D^{m})^{n}"
            yield Entry(f"blocks.{m}.{n}", purpose, one_peak(m) * n, only="stirling")
    if plan.tall > PLANS["standard"].tall:
        for n in around_powers(2048, smallest=2048):
            yield Entry(f"rows.{n}", f"{n:,} peaks, and a line over 8 MB", all_peaks(n))
        if kind == "word":
            purpose = "Stirling numbers of more than 4,300 digits"
            yield Entry("rows.2049", purpose, all_peaks(2049), only="stirling")
        if kind == "digraph":
            letters = QUANTITIES["shared"].word(2**17 + 1)
            build = partial(_relabelled, partial(form, kind, letters), "huge")
            yield Entry("shared.131073.huge", "a request over 4 MiB", letters, build)
    yield from _lines(kind, plan)


def _relabelled(build: Callable[[], Any], way: str) -> Any:
    return relabelled(build(), way, Random(way))


def _lines(kind: Kind, plan: Plan) -> Iterator[Entry]:
    """Requests of an exact length, with and without the newline. The name makes up the rest."""
    op = next(op for op in OPS if OPS[op].source == kind)
    each = 8 if kind == "digraph" else 2  # Bytes for a vertex.

    def value(k: int) -> Any:
        return [list(range(10**6, 10**6 + k))] if kind == "digraph" else form(kind, one_peak(k))

    for power in sorted({*range(7, plan.wide.bit_length() + 1), 16}):
        shortest = len(Case.of(op, "sized", f"line.{2**power}", "", value(1)).request)
        more, rest = divmod(2**power - 1 - shortest, each)
        for over, length in enumerate(range(2**power - 1, 2**power + 3)):
            name, build = f"line.{length}{'_' * (rest + over)}", partial(value, 1 + more)
            purpose = f"a request of {length:,} bytes with its newline"
            yield Entry(name, purpose, one_peak(1 + more), build, only=op)


def _lengths(stretch: Stretch, number: int, leads: bool, plan: Plan) -> Iterator[int]:
    """Each size while that is cheap. Past that, the stretches of a rule take turns, but the first
    takes every size, and the others the greatest.
    """
    is_setting = "." in stretch.way
    cheap, most = 64 if is_setting else 256, plan.wide
    if stretch.tall and stretch.kind == "matrix":
        cheap, most = 32 if is_setting else 64, plan.tall
    elif stretch.tall:  # A sound program may well need time in the square of these.
        most = 4096 if leads and not is_setting else 1024
    takes_all = leads and (not is_setting or ".after-" in stretch.way)
    for turn, n in enumerate(around_powers(most, smallest=16 if is_setting else 4)):
        is_greatest = n in (257, 4097, most + 1) and (leads or not is_setting)
        is_huge = stretch.tall and stretch.kind == "matrix" and n > 257
        if (
            n <= cheap + 1
            or (takes_all and not is_huge)
            or is_greatest
            or (number + turn) % 13 == 0
        ):
            yield n


def _stretched(kind: Kind, plan: Plan, seed: int) -> Iterator[Entry]:
    led = set()
    for number, stretch in enumerate([s for s in STRETCHES if s.kind == kind] + settings(kind)):
        _, condition, way, build, placed, tall = stretch
        role = condition, tall, way.partition(".")[2]
        leads = role not in led or (kind == "word" and not tall)  # Those cost next to nothing.
        led.add(role)
        fault = "is malformed" if condition == "malformed" else f"breaks {condition}"
        purpose = f"{fault}: {way.replace('-', ' ').replace('.', ', ')}"
        for n in _lengths(stretch, number, leads, plan):
            places = {".start": 0, ".middle": n // 2, ".end": n - 1} if placed else {"": 0}
            takes_turns = placed and n > (65 if tall else 257) and n not in (257, 4097, 65537)
            for turn, (word, place) in enumerate(places.items()):
                if takes_turns and (n + number + turn) % 3:
                    continue
                name, made = f"{condition}.{way}.{n}{word}", partial(build, n, place)
                yield Entry(name, purpose, build=made, refused=True)
                if placed and not tall and n == 257:
                    yield Entry(f"{name}.far-in", purpose, build=partial(_far_in, kind, made))
                if kind == "digraph" and n in (17, 257):
                    renaming = list(LABELLINGS)[(number + n + turn) % len(LABELLINGS)]
                    made = partial(_relabelled, made, renaming)
                    yield Entry(f"{name}.{renaming}", purpose, build=made, refused=True)
        for place in range(1, _SWEPT - 1) if placed and not tall else ():
            name = f"{condition}.{way}.{_SWEPT}.at-{place + 1}"
            yield Entry(name, purpose, build=partial(build, _SWEPT, place), refused=True)


def _far_in(kind: Kind, build: Callable[[], Any]) -> Any:
    """The run begins past the first machine word, and more follows it."""
    beside = form(kind, one_peak(70))
    return among(kind, build(), beside, beside, roots=0 if kind == "word" else 5)


def _lookalike(kind: Kind, plan: Plan, seed: int) -> Iterator[Entry]:
    for name, about, value in lookalikes(kind):
        rule = name.partition(".")[0]
        purpose = about if rule == "valid" else f"{about} ({rule})"
        yield Entry(name, purpose, build=ready(value), refused=rule != "valid")


def composed_entries(kind: Kind, seed: int, numbers: Iterable[int]) -> Iterator[Entry]:
    """The seed and the number fix the input. Those past the default plan are larger."""
    for number in numbers:
        random = Random(f"{kind}.{seed}.{number}")
        largest = random.choice([4, 8, 8, 16, 40])
        if number > PLANS["standard"].composed:
            largest = random.choice([largest, largest, largest, 80, 150, 300, 1100])
        value = composed(kind, random, largest)
        rule = next(iter(broken_rules(kind, value)), "valid")
        name, purpose = f"{rule}.seed{seed}.{number}", "composed at random"
        if rule == "valid" and kind == "word":
            yield Entry(name, purpose, value)
        else:
            yield Entry(name, purpose, build=ready(value), refused=rule != "valid")


def _composed(kind: Kind, plan: Plan, seed: int) -> Iterator[Entry]:
    return composed_entries(kind, seed, range(1, plan.composed + 1))


DERIVED = {
    "sized": _sized,
    "stretched": _stretched,
    "lookalike": _lookalike,
    "composed": _composed,
}
