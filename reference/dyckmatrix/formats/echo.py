"""Show the user what was read. The reader cannot know what was meant, but the user can."""

import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from itertools import chain
from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.definitions.coercion import Vertex
from dyckmatrix.definitions.word import word_violations
from dyckmatrix.formats.writing import WRITERS, as_cycle_notation, in_ascii
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import counted, shortened

SHOWN_CHARACTERS = 60  # So that a note with a value is about one line.


def without_space(text: str) -> str:
    return "".join(text.split())


def is_own_notation(text: str, kind: Kind, data: Any) -> bool:
    """Tell whether the text is, white space aside, what our commands write for this data."""

    def normal(text: str) -> str:  # A vertex's name may have been escaped for its terminal.
        return without_space(text if text.isascii() else in_ascii(text, "text"))

    typed = normal(text)
    if kind == "word" and typed == "[]":  # As bits it is the empty word, but as brackets it is xD.
        return False
    with suppress(TypeError):  # A matrix has an entry that is no bit.
        return any(
            normal(write(data)) == typed for form, write in WRITERS[kind].items() if form != "dot"
        )
    return False


def described(kind: Kind, data: Any) -> str:
    """Write the data in our notation. If it is long, cut out its middle and give its size.

    >>> described("matrix", [[1, 1, 0], [1, 0, 1]])
    'the matrix [[1,1,0],[1,0,1]]'
    >>> described("word", "xD" * 1000)
    'the word xDxD...xDxD, with 2,000 letters'
    """
    if not data:
        return f"the empty {kind}"
    if kind == "word":
        text, size = data, counted(len(data), "letter")
    elif kind == "matrix":
        text = compact([_ends(row) for row in _ends(data)])
        size = f"{counted(len(data), 'row')} and {counted(len(data[0]), 'column')}"
    else:
        text = as_cycle_notation([_ends(cycle) for cycle in _ends(data)])
        size = counted(len(data), "cycle")
    if len(text) <= SHOWN_CHARACTERS:
        return f"the {kind} {text}"
    return f"the {kind} {shortened(text, SHOWN_CHARACTERS)}, with {size}"


def _ends(items: Sequence[Any]) -> Sequence[Any]:
    """Leave out a middle that would never be shown, since it may have millions of entries."""
    return (
        items
        if len(items) <= 2 * SHOWN_CHARACTERS
        else [*items[:SHOWN_CHARACTERS], *items[-SHOWN_CHARACTERS:]]
    )


def advice_on_exchange(kind: Kind, data: Any) -> list[str]:
    """Advice for a word that would be a Dyck word if its steps up and down were exchanged."""
    if kind != "word" or not data.startswith("D"):
        return []
    if any(word_violations(data.translate(str.maketrans("xD", "Dx")))):
        return []
    return ["exchanging the two symbols would give a Dyck word (a step up is x, or 1 in bits)"]


def lookalike_vertices(cycles: Sequence[Sequence[Vertex]]) -> tuple[Vertex, Vertex] | None:
    """Find two vertices that differ only in leading zeros, subscripts or Unicode's spelling.

    >>> lookalike_vertices([["v₁", 2], ["v_01", 3]])
    ('v₁', 'v_01')
    """
    vertices = dict.fromkeys(chain(*cycles))
    if str not in map(type, vertices):
        return None
    seen: dict[str, Vertex] = {}
    for vertex in vertices:
        name = unicodedata.normalize("NFKC", str(vertex))
        name = re.sub(r"\d", lambda digit: str(int(digit[0])), name)
        name = re.sub(r"(?<=[^\d_])_(?=\w)|(?<![\d.])0+(?=\d)", "", name)
        if (first := seen.setdefault(name, vertex)) != vertex:
            return first, vertex
    return None
