"""Format prose and tables for a terminal of 80 columns."""

import re
import textwrap
from collections.abc import Collection, Iterable, Sequence

WIDTH, LABEL_WIDTH = 80, 12


def printable(text: str) -> str:
    """Spell out the characters that a terminal would obey or XML would refuse."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in text)


def shortened(text: str, width: int) -> str:
    """Cut out the middle of a text that is wider than `width`."""
    if len(text) <= width:
        return text
    return text[: (width - 3) // 2] + "..." + text[-((width - 2) // 2) :]


def counted(number: int, noun: str, plural: str = "") -> str:
    """Write a number with its noun, as in "1 case" or "2,000 cases"."""
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def span(numbers: Collection[int]) -> str:
    """Give the least and the greatest of some distinct numbers, and say if any between are missing.

    >>> span({1, 2, 3}), span({1, 2, 9}), span({4})
    ('1 to 3', '1 to 9 with gaps', '4')
    """
    if len(numbers) < 2:
        return str(min(numbers, default="none"))
    has_gaps = len(numbers) <= max(numbers) - min(numbers)
    return f"{min(numbers)} to {max(numbers)}{' with gaps' if has_gaps else ''}"


def runs_as_powers(letters: str) -> str:
    """Write each run of four or more equal letters as a power, with a space on either side.

    >>> runs_as_powers("xxxxxDxDDDDD")
    ' x^5 Dx D^5 '
    """
    return re.sub("x{4,}|D{4,}", lambda run: f" {run[0][0]}^{len(run[0])} ", letters)


def paragraph(text: str, label: str = "") -> str:
    """Wrap the text after its label, with a hanging indent.

    A line breaks only at a space, so that a long number or word stays whole, and can be copied.
    """
    return textwrap.fill(
        printable(text),
        WIDTH,
        initial_indent=label,
        subsequent_indent=" " * len(label),
        break_on_hyphens=False,
        break_long_words=False,
    )


def labelled(entries: Iterable[tuple[str, str]]) -> str:
    """Format pairs of a label and a text as paragraphs with one indent."""
    return "\n".join(paragraph(text, label.ljust(LABEL_WIDTH)) for label, text in entries)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Format a table with left-aligned columns and a rule under its header."""
    cells = [list(header), *([printable(cell) for cell in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["-" * width for width in widths])
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)
