"""Read a matrix whose rows have no brackets, as spreadsheets and data frames write them."""

import csv
import re

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.definitions.errors import MalformedError, excerpt
from dyckmatrix.formats.errors import AmbiguousError, ForeignError, Notify, ambiguous, ignore_note
from dyckmatrix.formats.reading.tokens import BLANK, TextRows, bit, is_bit_string, number, unquoted
from dyckmatrix.formats.vertex_names import PLACEHOLDER

_ROW_BETWEEN_BARS = re.compile(r"\s*+[|│‖]++ *+\d(?:[ ,\t]++\d)++ *+[|│‖]++\s*+")
_INDEX = re.compile(r"|#|i|id|index|no\.?|nr\.?|rows?|cycles?|label|name", re.IGNORECASE)


def read_table(body: str, heading: str, kind: Kind | None, note: Notify) -> list[list[int | str]]:
    """Read the rows without their labels. `heading` is the title just above them, if any."""
    if all(map(_ROW_BETWEEN_BARS.fullmatch, body.strip().split("\n"))):
        error = ForeignError({}, "bars are not read as the brackets of a matrix")
        raise error.with_advice("remove them, or put [ and ] in their place")
    if rows_by_semicolon(body, heading):
        body, kind = body.replace(";", "\n"), "matrix"
    separator = separator_of(body)
    found = cells(body, separator, note)
    heading = heading.replace("Unnamed: ", "Unnamed:")  # So that spaces do not split this label.
    # A full first row keeps an empty corner of the heading from being trimmed.
    head = cells("head" + (separator or " ") + "\n" + heading, separator)[1:]
    rows = without_labels(found, head, note)
    entries = bit_rows(rows, may_hold_rows=bool(kind))
    first = entries[0][:99] if entries else []
    numeric = all(isinstance(entry, int) or number(entry) is not None for entry in first)
    if kind is None and numeric and len(found) == 1 and len(head[0] if head else []) < 2:
        other: Kind = "matrix" if is_bit_string("".join(map(str, entries[0]))) else "digraph"
        raise ambiguous("one bare line of numbers has several readings", "word", other)
    if kind is None and not any(0 in row or row.count(1) > 1 for row in entries):
        for stray in (entry for row in entries for entry in row if isinstance(entry, str)):
            raise no_binary_matrix(stray)
    return entries


def no_binary_matrix(entry: str) -> AmbiguousError:
    reason = f"with the entry {excerpt(entry)} this is no binary matrix"
    return ambiguous(reason, "digraph", "matrix")


def last_row(text: str) -> str:
    """Return the last line that holds more than separators."""
    return text.rstrip(" \t\n,;|").rpartition("\n")[2]


def separator_of(text: str) -> str | None:
    """Find the sign that separates the cells of the last row. None stands for white space."""
    last = last_row(text).strip()
    return next((sign for sign in "\t&;|," if sign in last), None)


def rows_by_semicolon(text: str, heading: str) -> bool:
    """Tell whether semicolons end rows, as in "1 1 0; 1 0 1", or cells with decimal commas.

    "1,0; 0,0" is two rows, as in MATLAB, unless it is one line of a table with several.
    """
    if separator_of(text) != ";":
        return False
    last = [cell.strip() for cell in text.strip().rpartition("\n")[2].split(";")]
    numeric = all(re.fullmatch(r"[\d\s,.]*", cell) for cell in last)
    is_table = "\n" in text.strip(BLANK) or ";" in heading.strip(BLANK) or ",00" in text
    decimals = is_table and all(re.fullmatch(r"(\d(,0+)?)?", cell) for cell in last)
    return numeric and not decimals and any(re.search(r"\d[\s,]+\d", cell) for cell in last)


def cells(text: str, separator: str | None, note: Notify = ignore_note) -> TextRows:
    """Split the lines into cells, leaving out empty rows and the empty columns at either edge."""
    rows, widest = [], 0
    for place, line in enumerate(text.split("\n"), 1):
        if separator == "|":
            line = line.strip().removeprefix("|").removesuffix("|")
        if '"' in line:
            try:
                parts = next(csv.reader([line], delimiter=separator or " ", skipinitialspace=True))
            except csv.Error as error:
                raise MalformedError({"line": place}, str(error)) from None
        else:
            parts = line.split(separator) if separator else line.strip(" \t,;|").split()
        row = [part.strip() for part in parts]
        widest = max(widest, len(row))
        while row and not row[-1]:
            row.pop()
        if row:
            rows.append(row)
    margin = min((next(j for j, cell in enumerate(row) if cell) for row in rows), default=0)
    if rows and (margin or widest > max(map(len, rows))):
        note("empty columns at the edge of the table were left out")
    return [row[margin:] for row in rows] if margin else rows


def without_labels(rows: TextRows, heading: TextRows, note: Notify) -> TextRows:
    """Drop a first row and a first column, each only if it cannot be one of 0's and 1's."""
    head = heading[0] if heading else []
    if count := _pandas_index_columns(head, rows):
        labels = [" ".join(row[:count]) for row in rows]
        note(f"the index {excerpt(labels)} was taken for row labels")
        return [row[count:] for row in rows]
    if len(rows) > 1 and is_head(rows[0], rows[1:]):
        note(f"the row {excerpt(rows[0])} was taken for column labels")
        head, rows = rows[0], rows[1:]
    if rows and _has_row_labels(head, rows):
        note(f"the column {excerpt([row[0] for row in rows])} was taken for row labels")
        return [row[1:] for row in rows]
    return rows


def _pandas_index_columns(head: list[str], rows: TextRows) -> int:
    """Count the columns up to "Unnamed: 0". pandas adds one each time it saves and loads."""
    count = max((j for j, label in enumerate(head, 1) if "Unnamed:0" in label), default=0)
    if not (count and rows) or "Unnamed:1" in head:  # Then the data has no labels either.
        return 0
    if len(rows[0]) > len(head):  # A printed table has a further index, with no label.
        count += 1
    return count if len({tuple(row[:count]) for row in rows}) == len(rows) else 0


def _is_name(cell: str) -> bool:
    return number(cell) is None and not is_bit_string(cell) and not PLACEHOLDER.fullmatch(cell)


def _is_numbering(cells: list[str]) -> bool:
    """Tell whether the cells are 0, 1, 2, ... or 1, 2, 3, ..."""
    first = 0 if cells[:1] == ["0"] else 1
    return all(number(cell) == value for value, cell in enumerate(cells, first))


def _is_column_name(cell: str) -> bool:
    """A cell such as 1O1 or 0? is more likely to be mistyped data than a name."""
    return _is_name(cell) and not re.fullmatch(r"[\dlIoO]+|[01\W]+", cell)


def is_head(row: list[str], below: TextRows) -> bool:
    """Tell whether the row holds the labels of the columns: distinct names, or their numbers."""
    labels = row if row[0] else row[1:]  # An empty corner cell is no label.
    if all(map(_is_column_name, labels)):
        are_distinct = len(set(labels)) == len(labels)
        is_data_below = not all(map(_is_name, below[-1]))
        return are_distinct and is_data_below
    return _numbers_the_columns(row, below)


def _numbers_the_columns(row: list[str], below: TextRows) -> bool:
    """A numbering such as 0 1 could be a row of bits, so each layout needs a further sign."""
    first_column, width = [each[0] for each in below], len(below[0])
    rows_have_labels = _is_numbering(first_column) or all(map(_is_name, first_column))

    corner, *numbers = row
    if not corner or _is_name(corner):  # As in "id 1 2 3" above "1 1 1 0".
        cannot_be_data = len(numbers) > 2 or row[-1] == "2" or bool(_INDEX.fullmatch(corner))
        return rows_have_labels and len(row) == width and _is_numbering(numbers) and cannot_be_data
    if len(row) == width - 1:  # As pandas prints it, with no corner: "0 1 2" above "0 1 1 0".
        return rows_have_labels and _is_numbering(row) and row != ["1"]
    # As in "0 1 2" above "1 1 0". From three columns on, a numbering holds a 2, which is no bit.
    return len(row) == width and width >= 3 and _is_numbering(row)


def _has_row_labels(head: list[str], rows: TextRows) -> bool:
    """Tell whether the first column holds the labels of the rows: names, or their numbers."""
    first_column, width = [row[0] for row in rows], len(rows[0])
    leaves_data = all(len(row) >= 2 for row in rows)
    if not leaves_data or len(set(first_column)) < len(first_column):  # Labels are distinct.
        return False
    if all(map(_is_name, first_column)):
        return bool(head) or len(rows) > 1  # One name on a lone line may be a mistyped entry.

    # Numbers could be bits too, so the head must show that they are labels, or else one must be 2.
    if len(head) == width and _INDEX.fullmatch(head[0]):  # Its heading is empty, or such as "id".
        return not head[0] or _is_numbering(first_column)
    if not _is_numbering(first_column):
        return False
    if len(head) == width - 1:  # Every other column has a heading, unless that line is a title.
        if all(len(name) == 1 or name[-1:].isdigit() for name in head):  # Such as a or V1.
            return True
        if first_column == ["1"]:
            raise AmbiguousError("the first 1 may be an entry or a row's label").with_advice(
                "put # before a title, or give the column of labels the heading id"
            )
    lines = len(rows) + bool(head)  # In a table of just two lines, a 2 may be a mistyped entry.
    return bit(first_column[-1]) not in (0, 1) and lines >= 3


def bit_rows(rows: TextRows, *, may_hold_rows: bool) -> list[list[int | str]]:
    """Read each cell as a bit. A cell such as 11100 is a row, and one line may hold several."""
    if any(row and row[0][:1] in ("'", '"') for row in rows):
        rows = [list(map(unquoted, row)) for row in rows]
    if may_hold_rows and len(rows) == 1 and all(len(c) > 1 and is_bit_string(c) for c in rows[0]):
        rows = [[cell] for cell in rows[0]]
    if all(len(row) == 1 and re.fullmatch("[01][^.,e]*", row[0]) for row in rows):
        rows = [_spread(row[0]) for row in rows]
    bits = {text: bit(text) for text in set().union(*rows)}
    return [list(map(bits.__getitem__, row)) for row in rows]


def _spread(cell: str) -> list[str]:
    """Split a row such as 11100. At a wrong character the whole cell stands, to be quoted."""
    rest = cell.lstrip("01")
    return [*cell.removesuffix(rest), cell] if rest else list(cell)
