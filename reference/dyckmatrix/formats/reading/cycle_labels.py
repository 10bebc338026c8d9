"""Refuse a table of cycles that shows a heading, an index or cycles in quotes.

Any text can name a vertex, so labels cannot be told from vertices, and are never left out. The
signs are few on purpose: each further one would refuse some natural digraph.
"""

import re
from itertools import chain

from dyckmatrix.definitions.errors import excerpt
from dyckmatrix.formats.errors import AmbiguousError, LabelsError
from dyckmatrix.formats.reading import tokens as t

_HEADINGS = {"cycle", "cycles", "vertices"}
_EMPTY_CELL = re.compile(r'""(?!")|[,;]')  # CSV may write it with quotes or without.
_QUOTED_LIST = re.compile(rf"""["']{t.OPEN}.*{t.CLOSE}["']""")


def refuse_heading(rows: t.TextRows, lines: list[str], width: int) -> None:
    """Refuse a first row that may be a heading. `width` is the number of the table's columns."""
    first, below = list(map(t.unquoted, rows[0])), rows[1:]
    labels = _HEADINGS.intersection(map(str.lower, first))
    has_label = labels and not labels <= {t.unquoted(cell).lower() for cell in chain(*below)}
    # The names of the rows may have no label at all, so a heading may be one cell short.
    numbers_the_columns = len(first) >= width - 1 and (
        _is_only_numbering(first, below, "", 0) or _is_only_numbering(first, below, "V", 1)
    )
    if has_label or numbers_the_columns or _has_empty_corner(rows, lines):
        reason = f"the first line, {excerpt(lines[0])}, may be a heading or a cycle"
        # With no space, #0 in front of a comma is taken for a spreadsheet's error, as #N/A is.
        raise LabelsError(reason).with_advice(
            "put # and a space before a heading, or brackets around each cycle"
        )


def _has_empty_corner(rows: t.TextRows, lines: list[str]) -> bool:
    """Tell whether only the first line opens with an empty cell, in a table that has a name."""
    if not _EMPTY_CELL.match(lines[0]) or any(map(_EMPTY_CELL.match, lines[1:])):
        return False
    return any(t.number(t.unquoted(cell)) is None for cell in chain(*rows))


def refuse_index(rows: t.TextRows) -> None:
    """Refuse a first column that may number the rows."""
    column, rest = [t.unquoted(row[0]) for row in rows], [row[1:] for row in rows]
    forms = ("", 0), ("", 1), ("C", 1)
    if all(rest) and any(_is_only_numbering(column, rest, *form) for form in forms):
        reason = f"the first column, {excerpt(column)}, may be an index or hold vertices"
        raise LabelsError(reason).with_advice("remove an index, or put brackets around each cycle")


def refuse_quoted_lists(rows: t.TextRows, has_title: bool) -> None:
    """Refuse rows that each end in their only list in quotes, as a column of lists is saved.

    With no title above them, the first row may be the heading, and so need not hold a list.
    """
    if any(map(_QUOTED_LIST.fullmatch, chain(*(row[:-1] for row in rows)))):
        return  # A list before the end of a row shows that such lists are names.
    ends = [row[-1] for row in (rows if has_title else rows[1:])]
    if ends and all(map(_QUOTED_LIST.fullmatch, ends)):
        reason = f"the list in quotes {excerpt(ends[0])} may be a cycle or a vertex's name"
        raise AmbiguousError(reason).with_advice(
            "if it is a cycle, give the lists alone and without these quotes",
            "if it is a name, put brackets around each cycle",
        )


def _is_only_numbering(cells: list[str], others: t.TextRows, prefix: str, start: int) -> bool:
    """Tell whether the cells count on from `start`, each after the prefix, as no other cell does.

    >>> _is_only_numbering(["V1", "V2"], [["a", "b"]], "V", 1)
    True
    >>> _is_only_numbering(["V1", "V2"], [["V3", "V4"]], "V", 1)
    False
    """

    def number(cell: str) -> object:
        return t.number(cell.removeprefix(prefix)) if cell.startswith(prefix) else None

    are_counting = all(number(cell) == value for value, cell in enumerate(cells, start))
    return are_counting and all(number(t.unquoted(cell)) is None for cell in chain(*others))
