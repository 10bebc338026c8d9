"""How the audit writes a case, or its size, on one line."""

import re
from contextlib import suppress
from typing import Any

from dyckmatrix.audit.domains import Domain
from dyckmatrix.bijection.conversion import converted
from dyckmatrix.bijection.kinds import TYPES, plain
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.errors import InvariantError, MalformedError
from dyckmatrix.formats.writing import as_cycle_notation, cycle_text
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import LABEL_WIDTH, WIDTH, counted, runs_as_powers

_LONGEST_PLAIN_WORD, _LONGEST_PLAIN_POWER = 24, 8  # In letters.


def written(domain: Domain[Any], data: Any, width: int) -> str:
    """Write a member, given as plain data, in at most `width` characters.

    A matrix or digraph is never cut. If it does not fit, it is named by its word or by its size.
    """
    text = in_full(domain, data)
    if len(text) <= width or isinstance(data, int):
        return text
    if domain.of:
        return " and ".join(written(domain.of, half, (width - 5) // 2) for half in data)
    if isinstance(data, str):
        return _cut_between_powers(text, width)
    word = word_of(domain, data)
    if word and len(by_word := f"{domain.kind} of {word}") <= width:
        return by_word
    if domain.kind == "matrix":
        return f"a {len(data)}x{len(data[0])} matrix"
    return counted(len(data), "cycle")


def in_full(domain: Domain[Any], data: Any) -> str:
    """Write a member. One that is longer than a line has spaces, at which it can be wrapped."""
    if domain.of:
        return " and ".join(in_full(domain.of, half) for half in data)
    if isinstance(data, int):
        return f"size {data}"
    if isinstance(data, str):
        return with_powers(data) if len(data) > _LONGEST_PLAIN_WORD else data or "the empty word"
    text = compact(data) if domain.kind == "matrix" else as_cycle_notation(data)
    if len(text) <= WIDTH - LABEL_WIDTH:
        return text
    if domain.kind == "matrix":
        return " ".join("".join(map(str, row)) for row in data)
    return " ".join(map(cycle_text, data))


def word_of(domain: Domain[Any], data: Any) -> str:
    """The word of a matrix or digraph that lies in the bijection, or else nothing."""
    if domain.of:
        words = [word_of(domain.of, half) for half in data]
        return " and ".join(word or "none" for word in words) if any(words) else ""
    if domain.kind == "matrix" or domain.kind == "digraph":
        with suppress(InvariantError, MalformedError):
            word = converted(TYPES[domain.kind](data), "word", Limits())
            return in_full(domain, plain(word))
    return ""


def _cut_between_powers(text: str, width: int) -> str:
    """Cut out the middle of a word, but no part of an exponent."""
    half = (width - len("...")) // 2
    start, end = text[:half], text[-half:]
    if text[half] in "^0123456789":
        start = re.sub(r".\^?\d*$", "", start)
    return f"{start}...{end.lstrip('^0123456789')}"


def with_powers(letters: str) -> str:
    """Write repeated factors as powers, in a form that the other commands read.

    >>> with_powers("xD" * 46)
    '(xD)^46'
    >>> with_powers("xxDxDD" + ("x" * 9 + "D" * 9) * 3)
    'xxDxDD (x^9 D^9)^3'
    >>> with_powers("x" * 21 + "xD" * 21 + "D" * 21)
    'x^21 (xD)^21 D^21'
    """
    text = pending = ""  # What is written already, and the letters since the last power.
    while peaks := re.findall("x+D*|D+", letters):  # Each is a slope with its descent.
        length, exponent = _best_power_at_start(peaks)
        factor = "".join(peaks[:length])
        if exponent == 1 or len(factor) * exponent <= _LONGEST_PLAIN_POWER:
            pending, letters = pending + peaks[0], letters.removeprefix(peaks[0])
            continue
        letters = letters[len(factor) * exponent :]
        if pending.endswith(factor):  # It may also end a longer slope, or open a longer descent.
            pending, exponent = pending.removesuffix(factor), exponent + 1
        if letters.startswith(factor):
            letters, exponent = letters.removeprefix(factor), exponent + 1
        text += f"{runs_as_powers(pending)} ({with_powers(factor)})^{exponent} "
        pending = ""
    return " ".join((text + runs_as_powers(pending)).split())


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
