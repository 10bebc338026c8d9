"""The groups of words around which each domain is sampled."""

from collections.abc import Callable, Iterable
from functools import cache
from random import Random
from typing import TypeVar

import hypothesis
from hypothesis import strategies as st

from dyckmatrix.audit.depths import Depth
from dyckmatrix.audit.domains.fixed_cases import Group, group_of
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.generators.shapes import Outline, Peak, as_word

T = TypeVar("T")
Sampler = Callable[[Depth, int], list[list[T]]]
"""From a depth and a seed to groups of samples, each of about one size."""


def sampler(around: Callable[[Group, Random], Iterable[T]], largest: int = 10**6) -> Sampler[T]:
    @cache
    def groups(depth: Depth, seed: int) -> list[list[T]]:
        random = Random(seed)
        small_enough = (each for each in _groups(depth, seed) if each[0].semilength <= largest)
        return [list(around(group, random)) for group in small_enough]

    return groups


@cache
def _groups(depth: Depth, seed: int) -> list[Group]:
    random = Random(seed)
    by_size = [group_of(size, random) for size in depth.sizes]
    drawn = _drawn(depth.examples, seed)
    return by_size + [[word] for word in drawn if word.semilength in depth.sizes]


def _drawn(count: int, seed: int) -> list[DyckWord]:
    """Let Hypothesis choose the slopes and descents, as the lengths of lists.

    Into a draw of integers it mixes the constants that it finds in nearby source files, so that a
    checkout and a wheel would differ. The length of a list takes only tosses of a coin.
    """
    run = st.lists(st.none(), min_size=1).map(len)
    words: list[DyckWord] = []

    @hypothesis.seed(seed)
    @hypothesis.settings(
        hypothesis.settings.get_profile("default"),
        max_examples=count,
        database=None,
        deadline=None,
        phases=[hypothesis.Phase.generate],
        suppress_health_check=list(hypothesis.HealthCheck),
    )
    @hypothesis.given(st.lists(st.tuples(run, run), min_size=1, max_size=12))
    def keep(runs: list[tuple[int, int]]) -> None:
        outline: Outline = []
        for descent, slope in runs:
            height = outline[-1].kept + outline[-1].new if outline else 0
            outline.append(Peak(max(height - descent, 0), slope))
        words.append(as_word(outline))

    keep()
    return words
