"""How far the cases go at each depth, and the form in which a family lists them."""

from collections.abc import Callable
from typing import Any, NamedTuple


class Plan(NamedTuple):
    semilength: int  # Every valid object is sent, up to this size.
    invalid: int  # Every invalid string to this length, and the like for the other kinds.
    random: int  # How many random objects.
    stirling: int  # The greatest semilength for that op, but for a few chosen words.
    powers: tuple[int, ...]  # The sizes to go just past, in the family `large`.
    wide: int  # The greatest power of two for a run that adds no rows.
    tall: int  # The same, for the rows of a matrix.
    composed: int  # How many inputs of each kind are composed at random.
    mixed: int  # How many requests are drawn at random for the mixed part.


PLANS = {
    "standard": Plan(8, 9, 40, 300, (32, 64, 256), 2**12, 256, 250, 3000),
    "deep": Plan(10, 12, 1000, 1100, (32, 64, 256, 128, 1024), 2**16, 1024, 4000, 70_000),
}
VECTORS = Plan(6, 6, 6, 70, (32, 64, 256), 0, 0, 0, 0)


class Entry(NamedTuple):
    """An input, for each op that takes its kind. It is built only if one of its cases is chosen."""

    name: str
    purpose: str
    word: str = ""  # If it is known to be valid: the word to which it corresponds.
    build: Callable[[], Any] | None = None  # Unless it is just that word, as this kind.
    refused: bool = False  # It is known to be invalid. If neither is known, the reference is asked.
    only: str = ""  # It is for this op alone.


def ready(value: Any) -> Callable[[], Any]:
    return lambda: value
