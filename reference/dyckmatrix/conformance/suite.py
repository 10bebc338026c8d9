"""Which cases there are. A deeper suite holds the cases of a shallower one, under the same ids."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain
from random import Random
from typing import Any, NamedTuple

from dyckmatrix.algorithms.get_matrix import get_matrix
from dyckmatrix.bijection.conversion import converted
from dyckmatrix.bijection.kinds import Kind, plain
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.combinatorics.enumeration import dyck_words
from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.invalid import small_invalid
from dyckmatrix.conformance.ops import OPS
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.generators.defects import NEAR_MISSES, buried
from dyckmatrix.generators.renamings import RENAMINGS, renamed
from dyckmatrix.generators.sampling import random_word
from dyckmatrix.generators.shapes import all_peaks, hub, one_peak


class Plan(NamedTuple):
    semilength: int  # Every valid object is sent, up to this size.
    invalid: int  # Every invalid string to this length, and the like for the other kinds.
    random: int  # How many random objects.
    stirling: int  # The greatest semilength for that op.
    powers: tuple[int, ...]  # The sizes to go just past.


PLANS = {
    "standard": Plan(8, 9, 40, 300, (32, 64, 256)),
    "deep": Plan(10, 12, 1000, 1100, (32, 64, 256, 128, 1024)),
}
VECTORS = Plan(6, 6, 6, 70, (32, 64, 256))

Entry = tuple[str, str, Any]  # A name, a purpose, and an input.
_FIGURE = "xxxDDxDDxD"


def suite(op: str, plan: Plan, seed: int) -> Iterator[Case]:
    kind, target, _ = OPS[op]

    def valid(words: Iterable[Entry]) -> Iterator[tuple[str, str, Any, Any]]:
        for name, purpose, letters in words:
            if target or len(letters) <= 2 * plan.stirling:
                yield name, purpose, _as(kind, letters), target and _as(target, letters)

    families: dict[str, Iterable[tuple[Any, ...]]] = {
        "small": valid(_small(plan)),
        "near-miss": _near_misses(kind),
        "invalid": _invalid(kind, plan),
        "renamed": _renamed() if kind == "digraph" else (),
        "random": valid(_random(plan, seed)),
        "large": chain(valid(_large(plan)), _long_lines(op)),
    }
    for family, entries in families.items():
        yield from (Case(op, family, *entry) for entry in entries)


@cache
def _as(kind: Kind, letters: str) -> Any:
    return letters if kind == "word" else plain(converted(_matrix(letters), kind, Limits()))


@cache
def _matrix(letters: str) -> DyckMatrix:
    return get_matrix(letters)


def _small(plan: Plan) -> Iterator[Entry]:
    for size in range(1, plan.semilength + 1):
        for word in dyck_words(size):
            yield word.letters, f"every object of size {size}", word.letters


def _near_misses(kind: Kind) -> Iterator[Entry]:
    figure = _as(kind, _FIGURE)
    places: dict[str, dict[str, Any]] = {
        "early": {"after": figure},
        "late": {"before": figure},
        "nested": {"before": figure, "after": figure, "nested": True},
        "after-70-peaks": {"before": _as(kind, all_peaks(70))},
        "after-260-vertices": {"before": _as(kind, one_peak(260))},
    }
    for miss in (each for each in NEAR_MISSES if each.kind == kind):
        name = f"{miss.condition}.{miss.way}"
        fault = "is malformed" if miss.condition == "malformed" else f"breaks only {miss.condition}"
        purpose = f"{fault}: {miss.way.replace('-', ' ')}"
        yield name, purpose, miss.value
        for place, among in places.items():
            if moved := buried(miss, **among):
                yield f"{name}.{place}", f"{purpose} ({place.replace('-', ' ')})", moved.value
        if kind == "digraph" and any(miss.value):
            value = renamed(miss.value, RENAMINGS["near-2-53"][1])
            yield f"{name}.renamed", f"{purpose} (large vertex numbers)", value


def _invalid(kind: Kind, plan: Plan) -> Iterator[Entry]:
    for value, rules in small_invalid(kind, plan.invalid):
        joint = "" if kind == "matrix" else "."
        name = value if kind == "word" else "_".join(joint.join(map(str, part)) for part in value)
        yield name, f"is small, and breaks {', '.join(rules)}", value


def _renamed() -> Iterator[Entry]:
    words = [word.letters for size in (1, 2, 3, 4) for word in dyck_words(size)]
    for letters in [*words, _FIGURE, "xxxxxDDxDxxDDDDxxDDxDDxD"]:
        for way, (purpose, rename) in RENAMINGS.items():
            cycles = renamed(_as("digraph", letters), rename)
            yield f"{letters}.{way}", f"vertex numbers {purpose}", cycles


def _random(plan: Plan, seed: int) -> Iterator[Entry]:
    for number in range(1, plan.random + 1):
        random = Random(f"{seed}.{number}")
        size = random.randint(9, 40 if number % 8 else 150)
        peaks = None if number % 2 else random.randint(1, size)
        word = random_word(size, random, peaks)
        yield f"seed{seed}.{number}", f"random, of size {size}", word.letters


def _large(plan: Plan) -> Iterator[Entry]:
    yield "past-2-53", "24 peaks: Stirling numbers past 2^53", "xD" * 24
    yield "past-2-64", "28 peaks: Stirling numbers past 2^64", "xD" * 28
    yield "blocks", "the word (x^2 D^2)^20", "xxDD" * 20
    for power in plan.powers:
        n, past = power + 1, f"just past {power}"
        yield f"run-{n}", f"a slope and a descent {past}", one_peak(n)
        yield f"peaks-{n}", f"a width and a number of rows {past}", all_peaks(n)
        yield f"kept-{n}", f"shared vertices {past}", "x" * n + "xDxxDD" + "D" * n
        yield f"dropped-{n}", f"a valley after a descent {past}", f"x{'x' * n}{'D' * n}xDDxD"
        yield f"late-slope-{n}", f"a later slope {past}", f"xxD{'x' * n}{'D' * n}D"
        yield f"hub-{n}", f"cycles through one vertex {past}", hub(n + 1)
        word = random_word(n + 3, Random(n), peaks=7)
        yield f"wide-{n + 3}", f"seven peaks in a width {past}", word.letters
    yield "wide-3000", "semilength in the thousands", random_word(3000, Random(1), peaks=9).letters


def _long_lines(op: str) -> Iterator[Entry]:
    """Matrices pass 64 KiB with 257 peaks. Words and digraphs need cases of their own."""
    if op == "word_to_matrix":
        yield "long-line", "a request over 64 KiB", "x" * 33000 + "DxD" + "D" * 32999
    if op == "digraph_to_matrix":
        cycles = _as(OPS[op].source, "x" * 1400 + "xDxDxD" + "D" * 1400)
        yield "long-line", "a request over 64 KiB", renamed(cycles, RENAMINGS["near-2-53"][1])
