"""How the audit writes a case, or its size, on one line."""

from typing import Any

from dyckmatrix.audit.domains import Domain
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import counted, shortened

_LONGEST_PLAIN_WORD = 24


def written(domain: Domain[Any], data: Any, width: int) -> str:
    """Write a member, given as plain data. A wide matrix has its rows as strings of bits."""
    if domain.of:
        return " and ".join(written(domain.of, half, (width - 5) // 2) for half in data)
    if isinstance(data, int):
        return f"size {data}"
    if isinstance(data, str):
        text = with_powers(data) if len(data) > _LONGEST_PLAIN_WORD else data
        return shortened(text or "the empty word", width)
    text = compact(data)
    if len(text) > width and domain.kind == "matrix":
        text = " ".join("".join(map(str, row)) for row in data)
    return shortened(text, width)


def with_powers(letters: str) -> str:
    """Write repeated factors as powers, in a form that the other commands read.

    >>> with_powers("xD" * 46)
    '(xD)^46'
    >>> with_powers("xxDxDD" + ("x" * 9 + "D" * 9) * 3)
    'xxDxDD (x^9 D^9)^3'
    """
    parts, plain = [], ""
    while letters:
        factor, exponent = _best_power_at_start(letters)
        base = factor if len(factor) == 1 else f"({with_powers(factor)})"
        power, length = f"{base}^{exponent}", len(factor) * exponent
        if exponent > 1 and len(power) < length:
            parts += [plain, power]
            plain, letters = "", letters[length:]
        else:
            plain, letters = plain + letters[0], letters[1:]
    return " ".join(part for part in (*parts, plain) if part)


def _best_power_at_start(letters: str) -> tuple[str, int]:
    """The factor whose repetitions at the start save the most letters, and their number."""
    best, most_saved = (letters[0], 1), 0
    for length in range(1, len(letters) // 2 + 1):
        factor, exponent = letters[:length], 1
        while letters.startswith(factor, length * exponent):
            exponent += 1
        if (saved := length * (exponent - 1)) > most_saved:
            best, most_saved = (factor, exponent), saved
    return best


def measured(measure: str, size: int) -> str:
    """Write a size with its unit.

    >>> measured("semilength", 3), measured("columns", 1), measured("vertices", 5)
    ('semilength 3', '1 column', '5 vertices')
    """
    singular = {"columns": "column", "cells": "cell", "edges": "edge", "vertices": "vertex"}
    if measure in singular:
        return counted(size, singular[measure], measure)
    return f"{measure} {size}"
