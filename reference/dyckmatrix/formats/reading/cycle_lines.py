"""Read a cycle on each line, and decide where a space in a cycle ends a vertex."""

import json
import re
from itertools import chain

from dyckmatrix.definitions.errors import MalformedError, excerpt
from dyckmatrix.formats.errors import AmbiguousError, Notify, ignore_note
from dyckmatrix.formats.reading import tokens as t
from dyckmatrix.formats.reading.brackets import GROUP, entries, lacks_an_entry, vertex
from dyckmatrix.formats.reading.cycle_labels import (
    refuse_heading,
    refuse_index,
    refuse_quoted_lists,
)
from dyckmatrix.formats.reading.markup import without_latex
from dyckmatrix.formats.vertex_names import FORMULA, is_plain_name

_LETTER = re.compile(r"[^\W\d]")
_QUOTE_OR_ARROW = re.compile(rf"{t.QUOTED}|[-=]>|[→↦]")
_LATEX_ARROW = re.compile(r"\\(?:to|mapsto|rightarrow)\b")
_ARROWS = ("->", "=>", "→", "↦")
# This is one letter, with or without an index: a, v1, v₁, v_1, v_i or v_{1}.
_SYMBOL = re.compile(r"[A-Za-z](?:_?[0-9]++|[₀-₉]++|_[A-Za-z]|_\{\w++\})?")


def cycles_by_line(body: str, title: str, note: Notify) -> t.TextRows:
    """Take each line for a cycle. If there is just one line, semicolons separate the cycles.

    If several lines form a table, a cell such as `New York` is one vertex. `title` is the line that
    was left out above the body, if any.
    """
    lines = body.split("\n") if "\n" in body.strip() else t.split(body, "semicolon")
    for number, line in enumerate(lines, 1):
        if lacks_an_entry(line.strip(t.BLANK)):
            raise MalformedError({"line": number}, "an entry is missing")
    has_several_lines = "\n" in body.strip(t.BLANK)
    is_table = has_several_lines and _has_separators(lines, ",;\t")
    rows = list(filter(None, map(_entries_by_cell if is_table else entries, lines)))
    numeric = [all(t.number(t.unquoted(entry)) is not None for entry in row) for row in rows]
    if numeric[1:] and not numeric[0] and all(numeric[1:]) and not FORMULA.search(body):
        raise AmbiguousError("the first line may be a title or a cycle").with_advice(
            "put # before a title, or brackets around each cycle"
        )
    if has_several_lines or title:
        refuse_quoted_lists(rows, has_title=bool(title))
    if has_several_lines and rows[1:]:
        # Under the single label that pandas gives a Series, a line such as `a b c` is one cell.
        width = max(map(len, rows)) if is_table or len(rows[0]) > 1 else 1
        refuse_heading(rows, [line.strip() for line in lines if line.strip(t.BLANK)], width)
        refuse_index(rows)
    if is_table and _LETTER.search(body):
        _note_doubtful_name(lines, note)
    return rows


def _note_doubtful_name(lines: list[str], note: Notify) -> None:
    """Tell of a line such as `San Jose`, unless a line of several cells has such a name too."""
    rows = list(map(_cells, lines))
    lone_names = [row[0] for row in rows if len(row) == 1 and _may_be_one_name(row[0])]
    other_cells = (cell for row in rows if len(row) > 1 for cell in row)
    if lone_names and not any(map(_may_be_one_name, other_cells)):
        note(
            f"the line {excerpt(lone_names[0])} was taken for one vertex, since others have "
            "commas, semicolons or tabs between their vertices"
        )


def _cells(text: str) -> list[str]:
    """Split the text at commas, semicolons, tabs and line ends, but not at spaces."""
    found = re.findall(rf"(?:{t.QUOTED}|{t.BRACED}|[^,;\t\n])++", text)
    return list(filter(None, map(str.strip, found)))


def _has_separators(lines: list[str], signs: str) -> bool:
    """Tell whether one of the signs stands between two entries, and not at an end of its line."""
    for line in lines:
        inner = re.sub(t.QUOTED, "-", line).strip(t.BLANK)
        if any(sign in inner for sign in signs):
            return True
    return False


def _may_be_one_name(cell: str) -> bool:
    """Tell whether a cell that has several entries, as `New York` does, may be one vertex."""
    if not _LETTER.search(cell) or _QUOTE_OR_ARROW.search(cell):
        return False
    parts = entries(cell)
    if len(parts) < 2 or all(t.number(part) is not None for part in parts):
        return False
    if _is_several_symbols(cell):
        return False
    return _is_plain(cell) or None not in map(vertex, parts)


def _is_several_symbols(cell: str) -> bool:
    """Tell whether a cell is two or more symbols, with or without numbers, as `a v1 2` is."""
    names = [part for part in cell.split() if t.number(part) is None]
    return len(names) > 1 and all(map(_SYMBOL.fullmatch, names))


def _is_plain(cell: str) -> bool:
    """Tell whether a cell would be a plain name, but for its spaces."""
    return is_plain_name("_".join(cell.split()))


def _entries_by_cell(line: str) -> list[str]:
    """Split a line of a table. A plain name with spaces is put in quotes, with single spaces."""
    if not _LETTER.search(line):  # A large table has only numbers, and this is far quicker.
        return entries(line)
    row = []
    for cell in _cells(line):
        if _may_be_one_name(cell):
            row.append(json.dumps(" ".join(cell.split())) if _is_plain(cell) else cell)
        else:
            row += entries(cell)
    return row


def refuse_unclear_names(body: str, in_brackets: bool) -> None:
    """Refuse `New York, Boston` in brackets or on a single line, where a space separates too."""
    if not _LETTER.search(body) or (not in_brackets and "\n" in body.strip(t.BLANK)):
        return
    parts = [group[2] for group in GROUP.finditer(body)] if in_brackets else [body]
    lines = [line for part in parts for line in t.split(part, "semicolon", "line")]
    if not _has_separators(lines, "," if in_brackets else ",\t"):
        return
    for cell in chain.from_iterable(map(_cells, lines)):
        if len(cell.split()) > 1 and _may_be_one_name(cell):
            raise AmbiguousError(f"{excerpt(cell)} may be one vertex or several").with_advice(
                "put a name with a space in quotes, or else a comma between the vertices"
            )


def refuse_wrapped_cycle(text: str) -> None:
    """Refuse an arrow at either end of a line. `text` has its LaTeX, and no cycle in brackets."""
    plain = without_latex(_LATEX_ARROW.sub("→", text), ignore_note)
    for line in (each.strip(t.BLANK + "&") for each in plain.split("\n")):
        if line.startswith(_ARROWS) or line.endswith(_ARROWS):
            reason = f"the line {excerpt(line)} starts or ends with an arrow, so it may be wrapped"
            raise AmbiguousError(reason).with_advice(
                "put brackets around each cycle, or each on one line with no arrow at its ends"
            )
