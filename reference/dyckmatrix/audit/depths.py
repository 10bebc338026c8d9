"""How hard each depth searches. The exhaustive and symbolic bounds are with each domain."""

from typing import NamedTuple

from dyckmatrix.generators.sizes import around_powers


class Depth(NamedTuple):
    name: str
    rank: int  # The index into a domain's bounds.
    sizes: tuple[int, ...]  # Each entry is one group of samples.
    examples: int  # How many further words Hypothesis draws.
    seconds: float  # After which one engine on one claim is stopped.


DEPTHS = {
    depth.name: depth
    for depth in (
        Depth("quick", 0, (*range(1, 21), 33), 10, 20),
        Depth("standard", 1, (*range(1, 65), *around_powers(256, 128)), 30, 90),
        Depth("deep", 2, (*range(1, 127), *around_powers(512, 128), *range(1, 65)), 300, 800),
    )
}
