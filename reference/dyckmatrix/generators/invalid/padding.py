"""The near misses of defects.py, padded with any amount of valid data."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any, NamedTuple

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.generators.defects import NEAR_MISSES, NearMiss, among, buried
from dyckmatrix.generators.invalid.scalable import ScalableDefect
from dyckmatrix.generators.shapes import all_peaks, one_peak


class _Placement(NamedTuple):
    """Where the valid vertices go."""

    adds_peaks: bool  # Each vertex is a peak of its own. Otherwise they form one high peak.
    split: Callable[[int], tuple[int, int, int]]  # How many go before, after and into every cycle.


_PLACEMENTS = {
    "after-a-run": _Placement(False, lambda n: (n, 0, 0)),
    "before-a-run": _Placement(False, lambda n: (0, n, 0)),
    "under-a-run": _Placement(False, lambda n: (0, 0, n)),
    "after-peaks": _Placement(True, lambda n: (n, 0, 0)),
    "amid-peaks": _Placement(True, lambda n: (n // 2, n - n // 2, 1)),
}


@cache
def padded_near_misses(kind: Kind) -> list[ScalableDefect]:
    """List each near miss of a kind with each padding under which it still breaks just its rule."""
    found = []
    for miss in NEAR_MISSES:
        if miss.kind != kind:
            continue
        for name, placement in _PLACEMENTS.items():
            before, after, roots = _padding(miss, placement, 8)
            if buried(miss, before=before, after=after, nested=roots):
                defect = ScalableDefect(
                    kind,
                    miss.condition,
                    f"{miss.way}.{name}",
                    partial(_padded, miss, placement),
                    has_position=False,
                    adds_peaks=placement.adds_peaks,
                )
                found.append(defect)
    return found


def _padded(miss: NearMiss, placement: _Placement, n: int, position: int) -> Any:
    return among(miss.kind, miss.value, *_padding(miss, placement, n))


def _padding(miss: NearMiss, placement: _Placement, n: int) -> tuple[Any, Any, int]:
    """Return the value to put before the near miss, the value after it, and the number of roots.

    They bring the number of rows to n if the placement adds peaks, and otherwise that of columns.
    """
    if miss.kind == "word":
        own_size = (len(miss.value) + 1) // 2
    elif placement.adds_peaks:
        own_size = len(miss.value)
    else:
        own_size = max(map(len, miss.value), default=0)
    before, after, roots = placement.split(max(n - own_size, 2))
    valid = partial(_valid_value, miss.kind, placement.adds_peaks)
    return valid(before) if before else None, valid(after) if after else None, roots


def _valid_value(kind: Kind, many_peaks: bool, n: int) -> Any:
    """Build a valid value of n vertices, which form either n cycles or one."""
    if kind == "word":
        return all_peaks(n) if many_peaks else one_peak(n)
    if kind == "digraph":
        return [[v] for v in range(1, n + 1)] if many_peaks else [list(range(1, n + 1))]
    return [[0] * j + [1] + [0] * (n - j - 1) for j in range(n)] if many_peaks else [[1] * n]
