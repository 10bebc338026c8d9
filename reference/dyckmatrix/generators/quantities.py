"""Valid words in which one quantity, such as the height or the number of rows, has any value."""

from collections.abc import Callable
from random import Random
from typing import NamedTuple

from dyckmatrix.generators.random_words import random_word
from dyckmatrix.generators.shapes import all_peaks, hub, one_peak


class Quantity(NamedTuple):
    """Something that a program may count or store, and a word that gives it a chosen value."""

    description: str
    word: Callable[[int], str]  # Takes the value, which is at least 3.
    adds_peaks: bool = False  # The rows grow with the value, so the matrix grows as its square.


def _raised(levels: int, letters: str) -> str:
    """Raise a word's path, which puts so many shared vertices at the start of every cycle."""
    return "x" * levels + letters + "D" * levels


def _summit(n: int) -> str:
    return _raised(n // 2, "xD" + one_peak(n - n // 2)) + "xD"


def _late_root(n: int) -> str:
    return _raised(1, one_peak(n - 2) + "xxDxDD")


def _late_hub(n: int) -> str:
    """Build a word of n peaks, whose last three share a vertex that no earlier one has."""
    return all_peaks(n - 3) + hub(4)


def _deep_hub(n: int) -> str:
    return _raised(n // 2, all_peaks(n))


def _rising(n: int) -> str:
    return "xxD" * (n // 2) + "xD" * (n % 2) + "D" * (n // 2)


def _falling(n: int) -> str:
    return "x" * (n // 2) + "xD" * (n % 2) + "xDD" * (n // 2)


def _irregular(n: int) -> str:
    """Draw a word of n peaks with few further vertices, so that its matrix is nearly square."""
    return random_word(n + n // 4, Random(n), peaks=n).letters


def _thue_morse(n: int, negated: bool) -> str:
    """Spell the Thue-Morse sequence, or its negation, with xD for 0 and Dx for 1.

    Where n is a power of two, the two words collide under most polynomial hashes.
    """
    bits = ((i.bit_count() + negated) % 2 for i in range(n))
    return _raised(1, "".join("Dx" if bit else "xD" for bit in bits))


# The keys are part of case ids, so none may change.
QUANTITIES = {
    "height": Quantity("the height of the only peak", one_peak),
    "first-slope": Quantity("the first slope", lambda n: _raised(n - 1, "xDxxDD")),
    "first-cycle": Quantity("the length of the first cycle", lambda n: one_peak(n) + "xD"),
    "last-cycle": Quantity("the length of the last cycle", lambda n: "xD" + one_peak(n)),
    "slope": Quantity("a slope between valleys", lambda n: f"xxD{'x' * n}DxD{'D' * n}"),
    "descent": Quantity("a descent to a valley", lambda n: f"xxxD{one_peak(n - 1)}DxDD"),
    "summit": Quantity("a height that two slopes reach", _summit),
    # These two differ only in the middle, and have as many letters, rows, columns and 1's.
    "shared": Quantity("the shared vertices", lambda n: _raised(n, "xDxxDD")),
    "shared-mirrored": Quantity("the shared vertices", lambda n: _raised(n, "xxDDxD")),
    "late-root": Quantity("the column of a shared vertex", _late_root),
    "columns": Quantity("the columns", lambda n: random_word(n, Random(n), 3).letters),
    "rows": Quantity("the rows, with no shared vertex", all_peaks, adds_peaks=True),
    "hub": Quantity("the cycles through one vertex", lambda n: hub(n + 1), adds_peaks=True),
    "late-hub": Quantity("the rows, with a vertex in the last three", _late_hub, adds_peaks=True),
    "deep-hub": Quantity("the rows, with half as many shared vertices", _deep_hub, adds_peaks=True),
    "irregular": Quantity("the rows, of a random shape", _irregular, adds_peaks=True),
    "rising": Quantity("the columns, under rising peaks", _rising, adds_peaks=True),
    "falling": Quantity("the columns, under falling peaks", _falling, adds_peaks=True),
    "uniform": Quantity(
        "the columns", lambda n: random_word(n, Random(n)).letters, adds_peaks=True
    ),
    "thue-morse": Quantity(
        "the pairs of letters", lambda n: _thue_morse(n, negated=False), adds_peaks=True
    ),
    "thue-morse-negated": Quantity(
        "the pairs of letters", lambda n: _thue_morse(n, negated=True), adds_peaks=True
    ),
}
