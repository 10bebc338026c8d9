"""Remove the index that stands in front of each value of a list."""

import re
from itertools import pairwise

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.definitions.errors import MalformedError, excerpt
from dyckmatrix.formats.errors import Notify
from dyckmatrix.formats.reading.tokens import BLANK, QUOTED, Piece, has_bracket, unquoted
from dyckmatrix.formats.reading.words import spells_dyck_word

_INDEXED = re.compile(r"(\d{1,18})(?:[.:)]?[ \t]++|[,;] *+)((?![01][\s,;]|\d*+[2-9.,;])\S.*)")
# R and pandas head their index with an empty cell. This matches that, a separator and one label.
_INDEX_HEADING = re.compile(rf""" *+(?:"")? *+([,;\t]) *+({QUOTED}|[^,;\t"]++)[ ,;\t]*+""")


def without_indices(lines: list[Piece], note: Notify) -> list[Piece]:
    """Remove the index that opens each line of an OEIS b-file, unless it might be letters."""
    found = [match for _, line in lines if (match := _INDEXED.fullmatch(line))]
    if not found or len(found) < len(lines) or not any(len(each[2]) > 1 for each in found):
        return lines
    indices = [int(each[1]) for each in found]
    if found[1:]:
        counting = all(b == a + 1 for a, b in pairwise(indices))
    elif re.search("[,;]", found[0][0][: found[0].start(2)]):  # These are just two terms.
        return lines
    else:
        counting = len(found[0][1]) == 1 and spells_dyck_word(found[0][2])
    if not (counting or any(each[1].strip("01") for each in found)):
        return lines
    _note_index([each[1] for each in found], note)
    return [(line, each[2]) for (line, _), each in zip(lines, found, strict=True)]


def without_index_column(
    text: str, heading: str, kind: Kind | None, note: Notify
) -> tuple[str, str] | None:
    """Take the values from a table of two columns whose heading opens with an empty cell.

    Return them, each on its old line, and the heading. For any other text, return None. `heading`
    is the title above the text. A label such as x or 0 is no title, and is still in the text.
    """
    lines = text.split("\n")
    places = [i for i, line in enumerate(lines) if line.strip(BLANK)]
    is_heading_in_text = bool(places) and not _INDEX_HEADING.fullmatch(heading)
    if is_heading_in_text:
        heading = lines[places.pop(0)]
    head = _INDEX_HEADING.fullmatch(heading)
    if not head or spells_dyck_word(head[2]):
        return None
    rows = {i: _index_and_value(lines[i], separator=head[1]) for i in places}
    if not _holds_indexed_values(list(rows.values()), kind):
        return None

    values = [""] * len(lines)
    for i, (_, value) in rows.items():
        if not value:
            raise MalformedError({"line": i + 1}, "this row has an index but no value")
        values[i] = _as_item(value, kind)
    if is_heading_in_text:
        note(f"a line was taken for a heading: {excerpt(heading.lstrip(BLANK).strip())}")
    _note_index([unquoted(index) for index, _ in rows.values()], note)
    return "\n".join(values), heading


def _index_and_value(line: str, separator: str) -> tuple[str, str]:
    """Split a line into its two cells. Both are empty if it has another number of them."""
    cell = rf'(?:{QUOTED}|[^{separator}"])*+'
    found = re.fullmatch(rf"({cell}){separator}({cell})[ {separator}]*+", line)
    return (found[1].strip(), found[2].strip()) if found else ("", "")


def _holds_indexed_values(rows: list[tuple[str, str]], kind: Kind | None) -> bool:
    """Tell whether the rows leave no doubt that the values are in their second column."""
    indices, values = [index for index, _ in rows], [value for _, value in rows if value]
    if not (values and all(indices)):
        return False
    names = [index for index in map(unquoted, indices) if not index.isdigit()]
    if any(has_bracket(name) or spells_dyck_word(name) for name in names):
        return False  # The values are in the first column.
    are_numbers = all(unquoted(value).isdigit() for value in values)
    if are_numbers and all(re.fullmatch("[01]{2,}", unquoted(index)) for index in indices):
        return False  # They may be there, as bits.
    # With no brackets, the cells may be the entries of one matrix.
    return kind != "matrix" or all(map(has_bracket, values))


def _as_item(cell: str, kind: Kind | None) -> str:
    """Undo the quoting of CSV, where its quotes would be taken for those of a vertex's name."""
    is_quoted = re.fullmatch(r'"(?:[^"]|"")++"', cell)
    if is_quoted and (kind == "digraph" or '""' in cell[1:-1]):
        return cell[1:-1].replace('""', '"')
    return cell


def _note_index(indices: list[str], note: Notify) -> None:
    are_numbers = all(re.fullmatch(r"\d{1,18}", index) for index in indices)
    what, shown = ("number", list(map(int, indices))) if are_numbers else ("cell", indices)
    note(f"the first {what} of each line was taken for its index: {excerpt(shown)}")
