"""Prose and tables that fit 80 columns."""

import textwrap
from collections.abc import Iterable, Sequence
from itertools import groupby

WIDTH = 80


def printable(text: str) -> str:
    """Spell out the characters that a terminal would obey or XML would refuse."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in text)


def shortened(text: str, width: int) -> str:
    """The text, without its middle if it is wider than that."""
    if len(text) <= width:
        return text
    return text[: (width - 3) // 2] + "..." + text[-((width - 2) // 2) :]


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def ranges(numbers: Iterable[int]) -> str:
    """The numbers, by their runs.

    >>> ranges([9, 1, 2, 3, 5, 6])
    '1 to 3, 5, 6, 9'
    """
    grouped = groupby(enumerate(sorted(numbers)), lambda each: each[1] - each[0])
    runs = [[str(number) for _, number in run] for _, run in grouped]
    return ", ".join(f"{r[0]} to {r[-1]}" if r[2:] else ", ".join(r) for r in runs) or "none"


def paragraph(text: str, label: str = "") -> str:
    """Wrap the text, hanging from its label."""
    hang = " " * len(label)
    return textwrap.fill(
        printable(text), WIDTH, initial_indent=label, subsequent_indent=hang, break_on_hyphens=False
    )


def labelled(entries: Iterable[tuple[str, str]]) -> str:
    """Paragraphs, each beside its label."""
    return "\n".join(paragraph(text, label.ljust(12)) for label, text in entries)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Left-aligned columns under a rule."""
    cells = [list(header), *([printable(cell) for cell in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["-" * width for width in widths])
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)
