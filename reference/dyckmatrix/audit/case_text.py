"""How the audit writes a case, or its size, on one line."""

import re
from typing import Any

from dyckmatrix.audit.domains import Domain
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import counted, runs_as_powers, shortened

_LONGEST_PLAIN_WORD, _LONGEST_PLAIN_POWER = 24, 8  # In letters.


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
    peaks = re.findall("x+D*|D+", letters)  # A factor is made of whole slopes with their descents.
    text = ""
    while peaks:
        length, exponent = _best_power_at_start(peaks)
        factor = "".join(peaks[:length])
        if exponent > 1 and len(factor) * exponent > _LONGEST_PLAIN_POWER:
            text += f" ({with_powers(factor)})^{exponent} "
            peaks = peaks[length * exponent :]
        else:
            text += runs_as_powers(peaks.pop(0))
    return " ".join(text.split())


def _best_power_at_start(peaks: list[str]) -> tuple[int, int]:
    """The length and the exponent of the repeated factor at the start that saves the most peaks."""
    best = (1, 1)
    for length in range(1, len(peaks) // 2 + 1):
        exponent = 1
        while peaks[length * exponent : length * (exponent + 1)] == peaks[:length]:
            exponent += 1
        if length * (exponent - 1) > best[0] * (best[1] - 1):
            best = (length, exponent)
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
