"""Stirling numbers, and the normally ordered operator of which they are the coefficients."""

from collections.abc import Sequence
from decimal import Decimal


def digits(number: int) -> str:
    """As str(number), which refuses a number of more than 4,300 digits."""
    return format(Decimal(number), "f")


def operator(coefficients: Sequence[str], *, latex: bool = False) -> str:
    """The sum of S_w(k) x^k D^k.

    >>> operator(["0", "1", "3", "1"])
    'x D + 3 x^2 D^2 + x^3 D^3'
    >>> operator(["0", "0", "2"], latex=True)
    '2 x^{2} D^{2}'
    """
    terms = []
    for k, coefficient in enumerate(coefficients):
        power = "" if k == 1 else f"^{{{k}}}" if latex else f"^{k}"
        factors = [coefficient] * (coefficient != "1" or k == 0) + [f"x{power} D{power}"] * (k > 0)
        if coefficient != "0":
            terms.append(" ".join(factors))
    return " + ".join(terms)
