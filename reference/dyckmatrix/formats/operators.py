"""Write Stirling numbers, and the operator in normal order that has them as its coefficients."""

from collections.abc import Sequence
from decimal import Decimal


def digits(number: int) -> str:
    """Write an integer in full. `str` would refuse one of more than 4,300 digits."""
    return format(Decimal(number), "f")


def operator(coefficients: Sequence[str], *, latex: bool = False) -> str:
    """Write the sum of S_w(k) x^k D^k.

    >>> operator(["0", "1", "3", "1"])
    'x D + 3 x^2 D^2 + x^3 D^3'
    >>> operator(["0", "0", "2"], latex=True)
    '2 x^{2} D^{2}'
    """
    terms = []
    for k, coefficient in enumerate(coefficients):
        if coefficient == "0":
            continue
        power = f"^{{{k}}}" if latex else f"^{k}"
        monomial = "x D" if k == 1 else f"x{power} D{power}"
        if k == 0:
            terms.append(coefficient)
        else:
            terms.append(monomial if coefficient == "1" else f"{coefficient} {monomial}")
    return " + ".join(terms)
