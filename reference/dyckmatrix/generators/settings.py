"""The near misses, set in any amount of valid data."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.generators.defects import NEAR_MISSES, NearMiss, among, buried
from dyckmatrix.generators.shapes import all_peaks, one_peak
from dyckmatrix.generators.stretches import Stretch


def _padding(kind: Kind, n: int, tall: bool) -> Any:
    """A valid value of n vertices, in one cycle or in n."""
    if kind == "word":
        return all_peaks(n) if tall else one_peak(n)
    if kind == "digraph":
        return [[v] for v in range(1, n + 1)] if tall else [list(range(1, n + 1))]
    return [[0] * j + [1] + [0] * (n - j - 1) for j in range(n)] if tall else [[1] * n]


# Whether it is tall; and how many of n vertices come before, after and above.
_SETTINGS: dict[str, tuple[bool, Callable[[int], tuple[int, int, int]]]] = {
    "after-a-run": (False, lambda n: (n, 0, 0)),
    "before-a-run": (False, lambda n: (0, n, 0)),
    "under-a-run": (False, lambda n: (0, 0, n)),
    "after-peaks": (True, lambda n: (n, 0, 0)),
    "amid-peaks": (True, lambda n: (n // 2, n - n // 2, 1)),
}


def _around(miss: NearMiss, setting: str, n: int) -> tuple[Any, Any, int]:
    """Valid data that brings the rows to n if it is tall, and else the columns."""
    tall, parts = _SETTINGS[setting]
    if miss.kind == "word":
        own = (len(miss.value) + 1) // 2
    else:
        own = len(miss.value) if tall else max(map(len, miss.value), default=0)
    *sides, roots = parts(max(n - own, 2))
    before, after = (_padding(miss.kind, size, tall) if size else None for size in sides)
    return before, after, roots


def _set_in(miss: NearMiss, setting: str, n: int, place: int) -> Any:
    return among(miss.kind, miss.value, *_around(miss, setting, n))


@cache
def settings(kind: Kind) -> list[Stretch]:
    """Each near miss as it is, in each setting of valid data that leaves it the same fault."""
    found = []
    for miss in (each for each in NEAR_MISSES if each.kind == kind):
        for setting, (tall, _) in _SETTINGS.items():
            before, after, roots = _around(miss, setting, 8)
            if buried(miss, before=before, after=after, nested=roots):
                way, build = f"{miss.way}.{setting}", partial(_set_in, miss, setting)
                found.append(Stretch(kind, miss.condition, way, build, False, tall))
    return found
