"""Uniformly random Dyck words in linear time, by the cycle lemma of Dvoretzky and Motzkin."""

from itertools import accumulate, pairwise
from random import Random

from dyckmatrix.definitions.word import DyckWord


def random_word(semilength: int, random: Random, peaks: int | None = None) -> DyckWord:
    """Draw a word uniformly from those of a semilength k, or from those with so many peaks.

    Arrange k x's and k + 1 D's at random. Exactly one rotation of them is a Dyck word followed by
    a D. Every word arises from equally many arrangements, so the draw is uniform: from 2k + 1 of
    them, or, where the number of peaks is given, from one for each peak.
    """
    if peaks is None or peaks == semilength == 0:
        steps = ["x"] * semilength + ["D"] * (semilength + 1)
        random.shuffle(steps)
        letters = "".join(steps)
    elif 1 <= peaks <= semilength:
        slopes = _composition(semilength, peaks, random)
        descents = _composition(semilength + 1, peaks, random)
        letters = "".join("x" * up + "D" * down for up, down in zip(slopes, descents, strict=True))
    else:
        raise ValueError(f"no word of semilength {semilength} has {peaks} peaks")
    heights = list(accumulate(1 if letter == "x" else -1 for letter in letters))
    lowest = heights.index(min(heights))
    return DyckWord(letters[lowest + 1 :] + letters[:lowest])


def _composition(total: int, parts: int, random: Random) -> list[int]:
    """Draw uniformly from the lists of `parts` positive integers whose sum is `total`."""
    is_cut = [True] * (parts - 1) + [False] * (total - parts)
    random.shuffle(is_cut)
    cuts = [0, *(place for place, cut in enumerate(is_cut, 1) if cut), total]
    return [right - left for left, right in pairwise(cuts)]
