"""Limits on size, which are checked before the memory is allocated."""

from math import isqrt
from typing import Any, NamedTuple

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.definitions.amendments import Value
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph
from dyckmatrix.definitions.errors import Advice, LimitError
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord

# Each limit has a flag, but Python has an argument for these alone.
_ARGUMENTS = {"letters": "read(..., max_letters=...)", "semilength": "max_semilength"}


def refuse_past(limit: int, name: str, amount: int, what: str) -> None:
    """Raise LimitError if the amount is past the limit, which the flag --max-NAME sets."""
    if amount > limit:
        in_python = f"raise it with {_ARGUMENTS[name]}" if name in _ARGUMENTS else ""
        advice = Advice(in_python, f"raise it with --max-{name}")
        raise LimitError(f"{what}, past the limit of {limit:,}").with_advice(advice)


def _input_too_long(limit: int, flags: str) -> LimitError:
    error = LimitError(f"the input is past the limit of {limit:,} bytes")
    return error.with_advice(Advice("", f"it grows with {flags}"))


class Limits(NamedTuple):
    """The greatest sizes allowed. Each `check` method raises LimitError for a greater one."""

    cells: int = 25_000_000
    letters: int = 1_000_000
    nesting: int = 50
    edges: int = 25_000_000

    @property
    def input_bytes(self) -> int:
        """The limit on a request to `serve`, which fits the largest matrix or word allowed."""
        return min(4 * (self.cells + self.letters) + 4096, 2**60)

    @property
    def text_bytes(self) -> int:
        """The limit on a text to be read, which also fits the largest digraph allowed."""
        return self._replace(cells=max(self.cells, self.edges)).input_bytes

    def check(self, name: str, amount: int, what: str) -> None:
        refuse_past(getattr(self, name), name, amount, what)

    def check_input(self, size: int) -> None:
        if size > self.input_bytes:
            raise _input_too_long(self.input_bytes, "--max-cells and --max-letters")

    def check_text(self, size: int) -> None:
        if size > self.text_bytes:
            raise _input_too_long(self.text_bytes, "--max-cells, --max-edges and --max-letters")

    def check_data(self, kind: Kind, data: Any) -> None:
        """Check a word's letters, a matrix's cells or a digraph's edges."""
        if kind == "word":
            self.check_letters(len(data))
        elif kind == "matrix":
            self.check_cells(len(data), max(map(len, data), default=0))
        else:
            self.check_edges(sum(map(len, data)))

    def check_entries(self, name: str, entries: int) -> None:
        """Check a rough count of the entries in a text whose kind may not be known yet."""
        if entries > self.letters:  # Fewer might be the letters of a word.
            without_labels = entries - 4 * isqrt(entries)
            self.check(name, without_labels, f"the input has about {entries:,} entries")

    def check_nesting(self, depth: int) -> None:
        self.check("nesting", depth, "the brackets are nested too deeply")

    def check_letters(self, letters: int) -> None:
        self.check("letters", letters, f"the word has at least {min(letters, 10**18):,} letters")

    def check_edges(self, edges: int) -> None:
        self.check("edges", edges, f"the digraph has {edges:,} edges")

    def check_cells(self, rows: int, columns: int) -> None:
        cells = rows * columns
        self.check("cells", cells, f"the matrix has {rows:,} x {columns:,} = {cells:,} cells")


def matrix_shape(value: Value) -> tuple[int, int]:
    """Count the rows and columns of the value's matrix without building it."""
    if isinstance(value, DyckMatrix):
        return value.shape
    if isinstance(value, OrderedEulerianDigraph):
        return len(value.cycles), len(value.vertices)
    return value.letters.count("xD"), value.semilength


def edge_count(word: DyckWord) -> int:
    """Count the edges of the word's digraph without building it: the sum of its peaks' heights."""
    height = edges = 0
    for slope, descent in zip(word.slopes, word.descents, strict=True):
        edges += height + slope
        height += slope - descent
    return edges
