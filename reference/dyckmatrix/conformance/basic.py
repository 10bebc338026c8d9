"""The basic families. Stored patterns name them, so they gain no case and lose none."""

from collections.abc import Iterator
from functools import partial
from random import Random
from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.combinatorics.enumeration import dyck_words
from dyckmatrix.conformance.forms import form
from dyckmatrix.conformance.invalid import small_invalid
from dyckmatrix.conformance.plans import Entry, Plan, ready
from dyckmatrix.generators.defects import NEAR_MISSES, buried
from dyckmatrix.generators.random_words import random_word
from dyckmatrix.generators.renamings import RENAMINGS, renamed
from dyckmatrix.generators.shapes import all_peaks, hub, one_peak

_FIGURE = "xxxDDxDDxD"


def _refused(name: str, purpose: str, value: Any) -> Entry:
    return Entry(name, purpose, build=ready(value), refused=True)


def _small(kind: Kind, plan: Plan, seed: int) -> Iterator[Entry]:
    for size in range(1, plan.semilength + 1):
        for word in dyck_words(size):
            yield Entry(word.letters, f"every object of size {size}", word.letters)


def _near_misses(kind: Kind, plan: Plan, seed: int) -> Iterator[Entry]:
    figure = form(kind, _FIGURE)
    places: dict[str, dict[str, Any]] = {
        "early": {"after": figure},
        "late": {"before": figure},
        "nested": {"before": figure, "after": figure, "nested": True},
        "after-70-peaks": {"before": form(kind, all_peaks(70))},
        "after-260-vertices": {"before": form(kind, one_peak(260))},
    }
    for miss in (each for each in NEAR_MISSES if each.kind == kind):
        name = f"{miss.condition}.{miss.way}"
        fault = "is malformed" if miss.condition == "malformed" else f"breaks only {miss.condition}"
        purpose = f"{fault}: {miss.way.replace('-', ' ')}"
        yield _refused(name, purpose, miss.value)
        for place, among in places.items():
            if moved := buried(miss, **among):
                where = place.replace("-", " ")
                yield _refused(f"{name}.{place}", f"{purpose} ({where})", moved.value)
        if kind == "digraph" and any(miss.value):
            value = renamed(miss.value, RENAMINGS["near-2-53"][1])
            yield _refused(f"{name}.renamed", f"{purpose} (large vertex numbers)", value)


def _invalid(kind: Kind, plan: Plan, seed: int) -> Iterator[Entry]:
    for value, rules in small_invalid(kind, plan.invalid):
        joint = "" if kind == "matrix" else "."
        name = value if kind == "word" else "_".join(joint.join(map(str, part)) for part in value)
        yield _refused(name, f"is small, and breaks {', '.join(rules)}", value)


def _renamed(kind: Kind, plan: Plan, seed: int) -> Iterator[Entry]:
    if kind != "digraph":
        return
    words = [word.letters for size in (1, 2, 3, 4) for word in dyck_words(size)]
    for letters in [*words, _FIGURE, "xxxxxDDxDxxDDDDxxDDxDDxD"]:
        for way, (purpose, rename) in RENAMINGS.items():
            cycles = renamed(form("digraph", letters), rename)
            yield Entry(f"{letters}.{way}", f"vertex numbers {purpose}", letters, ready(cycles))


def _random(kind: Kind, plan: Plan, seed: int) -> Iterator[Entry]:
    for number in range(1, plan.random + 1):
        random = Random(f"{seed}.{number}")
        size = random.randint(9, 40 if number % 8 else 150)
        peaks = None if number % 2 else random.randint(1, size)
        word = random_word(size, random, peaks)
        yield Entry(f"seed{seed}.{number}", f"random, of size {size}", word.letters)


def _large_words(plan: Plan) -> Iterator[tuple[str, str, str]]:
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


def _large(kind: Kind, plan: Plan, seed: int) -> Iterator[Entry]:
    yield from (Entry(*each) for each in _large_words(plan))
    # Matrices pass 64 KiB with 257 peaks. Words and digraphs need cases of their own.
    long_line = partial(Entry, "long-line", "a request over 64 KiB")
    if kind == "word":
        yield long_line("x" * 33000 + "DxD" + "D" * 32999)
    if kind == "digraph":
        letters = "x" * 1400 + "xDxDxD" + "D" * 1400
        yield long_line(letters, lambda: renamed(form(kind, letters), RENAMINGS["near-2-53"][1]))


BASIC = {
    "small": _small,
    "near-miss": _near_misses,
    "invalid": _invalid,
    "renamed": _renamed,
    "random": _random,
    "large": _large,
}
