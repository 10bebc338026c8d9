"""The words of the family `sized` that are sent to `stirling` alone, whatever their semilength."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import product

from dyckmatrix.combinatorics.stirling import stirling_numbers
from dyckmatrix.conformance.cases.named_inputs import NamedInput
from dyckmatrix.conformance.cases.plans import DEEP, Plan
from dyckmatrix.generators.shapes import all_peaks, one_peak

_INTEGER_BITS = (31, 32, 53, 63, 64, 128)
_MOST_REPEATS = 64  # With so many, every shape has a number past 2^128.

# Each function takes a height, and the number of times that a small peak is repeated. The keys are
# part of case ids, so none may change.
_SHAPES: dict[str, Callable[[int, int], str]] = {
    "peak-first": lambda height, n: one_peak(height) + "xD" * n,
    "peak-last": lambda height, n: "xxDD" * n + one_peak(height),
    "raised": lambda height, n: "x" * height + "xD" * n + "D" * height,
    "raised-blocks": lambda height, n: "x" * height + "xxDD" * n + "D" * height,
}
# A sum overflows before any product does in only a few words in a hundred, so many are needed.
_HEIGHTS = range(1, 25)

_named = partial(NamedInput, ops=("stirling",))


def _with_long_numbers(height: int, peaks: int) -> NamedInput:
    """Follow one high peak with many small ones, which gives long numbers in a short reply."""
    purpose = f"long numbers, from a peak of {height:,} and {peaks} small peaks"
    return _named(f"digits.{height}.{peaks}", purpose, one_peak(height) + all_peaks(peaks))


MOVED_TO_DEEP = (_with_long_numbers(700, 327), _with_long_numbers(1420, 326))
"""These pass the default limit on the semilength, but stored commands and lists may name them."""


def stirling_words(plan: Plan) -> Iterator[NamedInput]:
    """Yield the inputs."""
    for n in (511, 512, 513, 1025):
        yield _named(f"height.{n}", f"a single peak of {n:,}", one_peak(n))
    for n in range(9, 50):  # Among these are the first to outgrow 32, 53, 64 and 128 bits.
        yield _named(f"bits.{n}", f"the largest numbers of size {n}", all_peaks(n))
    for m, n in product(range(2, 11), repeat=2):  # Their numbers end in 0's, which tests carries.
        yield _named(f"blocks.{m}.{n}", f"the word (x^{m} D^{m})^{n}", one_peak(m) * n)
    yield from _near_overflow()
    yield _with_long_numbers(330, 185)
    if plan is DEEP:
        yield from MOVED_TO_DEEP
        yield _named("rows.2049", "Stirling numbers of more than 4,300 digits", all_peaks(2049))


def _near_overflow() -> Iterator[NamedInput]:
    """Yield each shape where its largest number first reaches a power of two, and on each side."""
    for (name, shape), height in product(_SHAPES.items(), _HEIGHTS):
        word = partial(shape, height)
        firsts = (_first_reaching(2**bits, word) for bits in _INTEGER_BITS)
        for n in sorted({first + step for first in firsts for step in (-1, 0, 1)}):
            purpose = f"its largest number has {_largest_number(word(n)).bit_length()} bits"
            yield _named(f"overflow.{name}.{height}.{n}", purpose, word(n))


def _first_reaching(bound: int, word: Callable[[int], str]) -> int:
    return bisect_left(range(_MOST_REPEATS), bound, lo=1, key=lambda n: _largest_number(word(n)))


@cache
def _largest_number(letters: str) -> int:
    return max(stirling_numbers(letters))
