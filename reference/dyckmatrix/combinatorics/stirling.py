"""Compute the Stirling numbers of a word (identity (1) of the paper)."""

from collections.abc import Iterable

from dyckmatrix.definitions.errors import Advice, LimitError
from dyckmatrix.definitions.word import DyckWord

MAX_SEMILENGTH = 4000


def _heights(word: DyckWord) -> list[int]:
    """Count, for each x, the earlier x's that are still unmatched."""
    steps = zip(word.letters, word.lattice_path, strict=False)
    return [north - east for letter, (east, north) in steps if letter == "x"]


def stirling_numbers(
    word: DyckWord | Iterable[object], *, max_semilength: int = MAX_SEMILENGTH
) -> tuple[int, ...]:
    """Compute S_w(0), ..., S_w(k) for a word w of semilength k, in O(k²) integer operations.

    The word multiplies x^m by the product of m - h over the heights h of its x's, and x^j D^j
    multiplies it by the falling power (m)_j. So we expand that product in falling powers, one
    factor at a time, by (m - h) (m)_j = (m)_(j+1) + (j - h) (m)_j.

    >>> stirling_numbers(DyckWord("xxxDDxDDxD"))
    (0, 0, 0, 6, 6, 1)
    """
    word = DyckWord(word)
    if word.semilength > max_semilength:
        raise LimitError(
            f"semilength {word.semilength:,} is past the limit of {max_semilength:,} "
            "for Stirling numbers"
        ).with_advice(Advice("raise it with max_semilength", "raise it with --max-semilength"))
    numbers = [1]
    for height in _heights(word):
        pairs = zip([0, *numbers], [*numbers, 0], strict=True)
        numbers = [lower + (j - height) * same for j, (lower, same) in enumerate(pairs)]
    return tuple(numbers)
