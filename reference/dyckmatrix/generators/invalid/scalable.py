"""The type of a defect that can be built at any size."""

from collections.abc import Callable
from typing import Any, NamedTuple

from dyckmatrix.bijection.kinds import Kind


class ScalableDefect(NamedTuple):
    """A way to break a rule, together with a run of similar items whose length can be chosen.

    The items are letters, columns, vertices or cycles. A long run moves the parts of the defect
    far apart, or moves the whole defect far from the start of the input.
    """

    kind: Kind
    condition: str  # The rule that it breaks, or "malformed".
    way: str  # How it breaks the rule, in the words that case ids use.
    build: Callable[[int, int], Any]  # Takes the run's length, and a position in it from 0.
    has_position: bool  # One item of the run is the odd one out, so the position matters.
    adds_peaks: bool  # A longer run means more peaks, rows or cycles.

    @property
    def name(self) -> str:
        """The name, which is unique among the defects of one kind."""
        return f"{self.condition}.{self.way}"
