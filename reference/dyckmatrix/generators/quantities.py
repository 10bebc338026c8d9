"""Valid words in which one quantity has a chosen value."""

from collections.abc import Callable
from random import Random
from typing import NamedTuple

from dyckmatrix.generators.random_words import random_word
from dyckmatrix.generators.shapes import all_peaks, hub, one_peak


class Quantity(NamedTuple):
    about: str
    word: Callable[[int], str]  # Takes the value, which is at least 3.
    tall: bool = False  # The rows grow with it, and so the matrix grows as its square.


def _under(roots: int, letters: str) -> str:
    return "x" * roots + letters + "D" * roots


def _summit(n: int) -> str:
    return _under(n // 2, "xD" + one_peak(n - n // 2)) + "xD"


def _late_root(n: int) -> str:
    return _under(1, one_peak(n - 2) + "xxDxDD")


def _deep_hub(n: int) -> str:
    return _under(n // 2, all_peaks(n))


def _rising(n: int) -> str:
    return "xxD" * (n // 2) + "xD" * (n % 2) + "D" * (n // 2)


def _falling(n: int) -> str:
    return "x" * (n // 2) + "xD" * (n % 2) + "xDD" * (n // 2)


def _thue_morse(n: int, odd: int) -> str:
    """At a power of two, the two of these have one value under most polynomial hashes."""
    return _under(1, "".join(("xD", "Dx")[(i.bit_count() + odd) % 2] for i in range(n)))


QUANTITIES = {
    "height": Quantity("the height of the only peak", one_peak),
    "first-slope": Quantity("the first slope", lambda n: _under(n - 1, "xDxxDD")),
    "first-cycle": Quantity("the length of the first cycle", lambda n: one_peak(n) + "xD"),
    "last-cycle": Quantity("the length of the last cycle", lambda n: "xD" + one_peak(n)),
    "slope": Quantity("a slope between valleys", lambda n: f"xxD{'x' * n}DxD{'D' * n}"),
    "descent": Quantity("a descent to a valley", lambda n: f"xxxD{one_peak(n - 1)}DxDD"),
    "summit": Quantity("a height that two slopes reach", _summit),
    # These two differ only in the middle, and agree in letters, rows, columns and 1's.
    "shared": Quantity("the shared vertices", lambda n: _under(n, "xDxxDD")),
    "shared-mirrored": Quantity("the shared vertices", lambda n: _under(n, "xxDDxD")),
    "late-root": Quantity("the column of a shared vertex", _late_root),
    "columns": Quantity("the columns", lambda n: random_word(n, Random(n), 3).letters),
    "rows": Quantity("the rows, with no shared vertex", all_peaks, tall=True),
    "hub": Quantity("the cycles through one vertex", lambda n: hub(n + 1), tall=True),
    "deep-hub": Quantity("the rows, with half as many shared vertices", _deep_hub, tall=True),
    "rising": Quantity("the columns, under rising peaks", _rising, tall=True),
    "falling": Quantity("the columns, under falling peaks", _falling, tall=True),
    "uniform": Quantity("the columns", lambda n: random_word(n, Random(n)).letters, tall=True),
    "thue-morse": Quantity("the pairs of letters", lambda n: _thue_morse(n, 0), tall=True),
    "thue-morse-negated": Quantity("the pairs of letters", lambda n: _thue_morse(n, 1), tall=True),
}
