"""How hard each depth searches. The bounds on size are with each domain."""

from typing import NamedTuple


class Depth(NamedTuple):
    name: str
    rank: int  # The index into a domain's bounds.
    examples: int  # For Hypothesis, for each claim.
    seconds: float  # After which one engine on one claim is stopped, and is inconclusive.


DEPTHS = {
    depth.name: depth
    for depth in (
        Depth("quick", 0, 15, 20),
        Depth("standard", 1, 60, 90),
        Depth("deep", 2, 300, 800),
    )
}
