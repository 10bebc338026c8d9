"""The families `near-miss`, `renamed`, `large` and `lookalike`, which are fixed lists of inputs."""

from collections.abc import Iterator
from random import Random
from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.combinatorics.enumeration import dyck_words
from dyckmatrix.conformance.cases.forms import as_kind
from dyckmatrix.conformance.cases.named_inputs import NamedInput, built_input, valid_input
from dyckmatrix.conformance.cases.plans import Plan
from dyckmatrix.generators.defects import NEAR_MISSES, buried
from dyckmatrix.generators.lookalikes import lookalikes
from dyckmatrix.generators.random_words import random_word
from dyckmatrix.generators.renamings import RENAMINGS, renamed
from dyckmatrix.generators.shapes import all_peaks, hub, one_peak

_PAPERS_EXAMPLE = "xxxDDxDDxD"
_, _NEAR_2_53 = RENAMINGS["near-2-53"]


def near_miss(kind: Kind, plan: Plan, seed: int) -> Iterator[NamedInput]:
    """Yield each way to break exactly one rule, alone and at several places in valid data."""
    example = as_kind(kind, _PAPERS_EXAMPLE)
    places: dict[str, dict[str, Any]] = {
        "early": {"after": example},
        "late": {"before": example},
        "nested": {"before": example, "after": example, "nested": True},
        "after-70-peaks": {"before": as_kind(kind, all_peaks(70))},
        "after-260-vertices": {"before": as_kind(kind, one_peak(260))},
    }
    for miss in (each for each in NEAR_MISSES if each.kind == kind):
        name = f"{miss.condition}.{miss.way}"
        fault = "is malformed" if miss.condition == "malformed" else f"breaks only {miss.condition}"
        purpose = f"{fault}: {miss.way.replace('-', ' ')}"
        yield built_input(name, purpose, miss.value, refused=True)
        for place, surroundings in places.items():
            if moved := buried(miss, **surroundings):
                with_place = f"{purpose} ({place.replace('-', ' ')})"
                yield built_input(f"{name}.{place}", with_place, moved.value, refused=True)
        if kind == "digraph" and any(miss.value):
            cycles, purpose = renamed(miss.value, _NEAR_2_53), f"{purpose} (large vertex numbers)"
            yield built_input(f"{name}.renamed", purpose, cycles, refused=True)


def renamed_digraphs(kind: Kind, plan: Plan, seed: int) -> Iterator[NamedInput]:
    """Yield small valid digraphs whose vertex numbers are out of order, or large."""
    if kind != "digraph":
        return
    words = [word.letters for size in (1, 2, 3, 4) for word in dyck_words(size)]
    for letters in [*words, _PAPERS_EXAMPLE, "xxxxxDDxDxxDDDDxxDDxDDxD"]:
        for way, (description, rename) in RENAMINGS.items():
            cycles = renamed(as_kind(kind, letters), rename)
            yield valid_input(f"{letters}.{way}", f"vertex numbers {description}", letters, cycles)


def large(kind: Kind, plan: Plan, seed: int) -> Iterator[NamedInput]:
    """Yield valid inputs that are just past some common limits."""
    yield NamedInput("past-2-53", "24 peaks: Stirling numbers past 2^53", "xD" * 24)
    yield NamedInput("past-2-64", "28 peaks: Stirling numbers past 2^64", "xD" * 28)
    yield NamedInput("blocks", "the word (x^2 D^2)^20", "xxDD" * 20)
    for power in plan.large_powers:
        yield from _just_past(power)
    word = random_word(3000, Random(1), peaks=9)
    yield NamedInput("wide-3000", "semilength in the thousands", word.letters)

    # A matrix with 257 rows is already over 64 KiB. Words and digraphs need cases of their own.
    purpose = "a request over 64 KiB"
    if kind == "word":
        yield NamedInput("long-line", purpose, "x" * 33000 + "DxD" + "D" * 32999)
    if kind == "digraph":
        letters = "x" * 1400 + "xDxDxD" + "D" * 1400
        cycles = renamed(as_kind(kind, letters), _NEAR_2_53)
        yield valid_input("long-line", purpose, letters, cycles)


def _just_past(power: int) -> Iterator[NamedInput]:
    n, past = power + 1, f"just past {power}"
    yield NamedInput(f"run-{n}", f"a slope and a descent {past}", one_peak(n))
    yield NamedInput(f"peaks-{n}", f"a width and a number of rows {past}", all_peaks(n))
    yield NamedInput(f"kept-{n}", f"shared vertices {past}", "x" * n + "xDxxDD" + "D" * n)
    yield NamedInput(f"dropped-{n}", f"a valley after a descent {past}", f"x{one_peak(n)}xDDxD")
    yield NamedInput(f"late-slope-{n}", f"a later slope {past}", f"xxD{one_peak(n)}D")
    yield NamedInput(f"hub-{n}", f"cycles through one vertex {past}", hub(n + 1))
    word = random_word(n + 3, Random(n), peaks=7)
    yield NamedInput(f"wide-{n + 3}", f"seven peaks in a width {past}", word.letters)


def lookalike(kind: Kind, plan: Plan, seed: int) -> Iterator[NamedInput]:
    """Yield small values that are easily confused with others."""
    for rule, name, description, value in lookalikes(kind):
        purpose = description if rule == "valid" else f"{description} ({rule})"
        yield built_input(f"{rule}.{name}", purpose, value, refused=rule != "valid")
