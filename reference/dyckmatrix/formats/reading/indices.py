"""Remove the index that stands in front of each value of a list."""

import re
from itertools import pairwise

from dyckmatrix.definitions.errors import excerpt
from dyckmatrix.formats.errors import Notify
from dyckmatrix.formats.reading.tokens import Piece
from dyckmatrix.formats.reading.words import spells_dyck_word

_INDEXED = re.compile(r"(\d{1,18})(?:[.:)]?[ \t]++|[,;] *+)((?![01][\s,;]|\d*+[2-9.,;])\S.*)")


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
    note(f"the first number of each line was taken for its index: {excerpt(indices)}")
    return [(line, each[2]) for (line, _), each in zip(lines, found, strict=True)]
