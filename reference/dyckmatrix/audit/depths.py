"""How hard the audit searches at each depth. Each domain has its own exhaustive bounds too."""

from typing import NamedTuple

from dyckmatrix.generators.sizes import around_powers


class Draws(NamedTuple):
    """How many distinct cases Hypothesis generates, for each kind of claim."""

    user: int
    central: int  # For Theorem 2.2, Claim 1, and the claims that the spec records as refuted.
    other: int


class Depth(NamedTuple):
    """The effort that `--depth` names."""

    name: str
    rank: int  # The index of this depth in a domain's lists of bounds.
    sizes: tuple[int, ...]  # The sizes of the fixed cases, in rising order.
    draws: Draws
    largest_built_in_draw: int  # The draws for a user's claim go as far as the fixed cases.
    seconds: float  # The default time limit for one engine on one claim.
    budget: float  # The seconds that the engines share on a user's claim, at the default sizes.
    optional_seconds: (
        float  # The most of those for CrossHair, and for sizes past the default bound.
    )


DEPTHS = {
    "quick": Depth(
        name="quick",
        rank=0,
        sizes=(*range(1, 21), 33),
        draws=Draws(user=200, central=50, other=5),
        largest_built_in_draw=33,
        seconds=20,
        budget=20,
        optional_seconds=0,
    ),
    "standard": Depth(
        name="standard",
        rank=1,
        sizes=(*range(1, 65), *around_powers(256, 128)),
        draws=Draws(user=3000, central=1000, other=10),
        largest_built_in_draw=64,
        seconds=90,
        budget=40,
        optional_seconds=15,
    ),
    "deep": Depth(
        name="deep",
        rank=2,
        sizes=(*range(1, 127), *around_powers(512, 128)),
        draws=Draws(user=20000, central=5000, other=100),
        largest_built_in_draw=129,
        seconds=800,
        budget=1000,
        optional_seconds=400,
    ),
}
