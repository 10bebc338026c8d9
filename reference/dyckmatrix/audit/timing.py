"""How the stages of a search share the time for a user's claim.

There is one rule, and it makes no forecast. A stage starts new cases until its share of the time
ends. A case that is running then may use what is left of the budget. If it outlasts that too, it
is killed, and `is_hang` decides what that means.
"""

from typing import Literal, NamedTuple

from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.results import SearchOptions

Stage = Literal["exhaustive", "hypothesis", "further", "crosshair"]
"""Each engine is a stage. In `further`, the exhaustive engine goes on past its default bound."""

# The part of the time that is left in which each stage may start cases. Without the default bound
# there is no verdict, so that comes first. Hypothesis would use any time, so it leaves half.
_SHARES: dict[Stage, float] = {
    "exhaustive": 3 / 4,
    "hypothesis": 1 / 2,
    "further": 1,
    "crosshair": 1,
}
# No case is started in this last part of the time, so that one which is killed had a fair chance.
_RESERVE = 1 / 8
# The part of Hypothesis's share that is kept for its draws. The fixed cases get more, because they
# find out which sizes can be afforded.
_DRAWS_SHARE = 1 / 4
# From one size to the next, the cost of listing all words grows 4 times, and that of listing all
# permutations about 12 times. A case that takes this many times the slowest before it is a hang.
HANG_FACTOR = 20
# Every witness is tried again in a new process. One that took less than this is also tried again at
# once, which shows a claim that fails only on its first call.
QUICK_CASE_SECONDS = 1
# A size that is advised took at most this part of the limit, so it is safe on a slower machine too.
ADVISED_SHARE = 1 / 2


class Time(NamedTuple):
    """The time for one stage, in seconds from its start."""

    share: float  # After this it starts no further case.
    limit: float  # After this its worker is killed.

    @property
    def end_of_fixed_cases(self) -> float:
        return self.share * (1 - _DRAWS_SHARE)

    def end_of_draws(self, now: float) -> float:
        """The draws keep their part even if the last fixed case ran late, if the limit allows."""
        late_end = min(now + self.share * _DRAWS_SHARE, self.limit * (1 - 2 * _RESERVE))
        return max(self.share, late_end)


def is_hang(seconds: float, slowest_finished: float) -> bool:
    """Whether a case that was killed after so many seconds hung, or was only too costly."""
    return seconds > HANG_FACTOR * slowest_finished


class Budget:
    """The time that is left for one claim."""

    def __init__(self, claim: Claim, options: SearchOptions) -> None:
        self._options = options
        self._spent: dict[Stage, float] = {}
        self._sizes_given = {"exhaustive": claim.bound, "hypothesis": claim.max_size}

    def spend(self, stage: Stage, seconds: float) -> None:
        """The time for a size that the user asked for is not taken from the other stages."""
        if self._sizes_given.get(stage) is None:
            self._spent[stage] = seconds

    def time_for(self, stage: Stage) -> Time:
        """The time for the next stage. A share of 0 or less means that none is left."""
        options = self._options
        if options.timeout:  # Each engine has that long, and shares it with no other.
            whole, fraction = options.timeout, 1.0
            left = whole - (self._spent["exhaustive"] if stage == "further" else 0)
        else:
            whole = options.depth.budget
            fraction = 1.0 if options.engines == (stage,) else _SHARES[stage]
            left = whole - sum(self._spent.values())
        reserve = whole * _RESERVE
        share = min(left * fraction, left - reserve)

        is_size_given = self._sizes_given.get(stage) is not None
        if stage == "exhaustive" and (is_size_given or options.timeout):
            return Time(options.seconds, options.seconds)
        if is_size_given:
            return Time(max(share, reserve), options.seconds)
        if stage == "crosshair" and options.engines:
            return Time(options.seconds, options.seconds)
        if stage in ("further", "crosshair"):  # The verdict does not depend on these two.
            share = min(share, options.depth.optional_seconds)
            return Time(share, share + reserve)
        return Time(share, left)
