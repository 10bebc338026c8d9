"""How CrossHair's symbolic values, the unknowns, are arranged into a word, a matrix or a digraph.

CrossHair exhausts a flat list of unknowns far sooner than it does a list of lists of any length.
So it is given one shape at a time, such as 2 rows by 3 columns, with an unknown for each entry.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, pairwise, product
from typing import Any, NamedTuple

Shape = tuple[Any, ...]
_MOST_ROWS = 4  # A fifth row would about double CrossHair's time on matrices.


class Encoding(NamedTuple):
    """How one kind of data is made from unknowns."""

    unknown: str  # The name of the type of each unknown.
    coverage: Callable[[int], str]  # Says in words what a bound covers.
    shapes: Callable[[int], list[Shape]]  # Lists every shape inside a bound, smallest first.
    unknowns: Callable[[Shape], int]  # Counts the unknowns that a shape needs.
    fill: Callable[[Shape, Sequence[Any]], Any]  # Gives plain data, or None if one is out of range.
    shape_of: Callable[[Any], Shape]  # Gives the shape of plain data.


def _letters(shape: Shape, bits: Sequence[bool]) -> str:
    """Make the letters by arithmetic, since a conditional would make CrossHair branch on each."""
    return "".join(chr(ord("D") + (ord("x") - ord("D")) * bit) for bit in bits)


def _rows(shape: Shape, bits: Sequence[bool]) -> list[Sequence[bool]]:
    height, width = shape
    return [bits[i * width : (i + 1) * width] for i in range(height)]


def _compositions(total: int) -> Iterator[Shape]:
    """Every sequence of positive integers with this sum."""
    for first in range(1, total):
        yield from ((first, *rest) for rest in _compositions(total - first))
    yield (total,)


def _cycles(lengths: Shape, vertices: Sequence[int]) -> list[Sequence[int]] | None:
    """Cut the vertices into cycles, provided that they are numbered by first appearance."""
    known: list[int] = []
    for vertex in vertices:
        candidates = range(1, max(known, default=0) + 2)
        if (found := next((each for each in candidates if each == vertex), None)) is None:
            return None
        known.append(found)
    return [known[start:end] for start, end in pairwise(accumulate(lengths, initial=0))]


LETTERS = Encoding(
    unknown="bool",
    coverage="length <= {0}".format,
    shapes=lambda bound: [(length,) for length in range(bound + 1)],
    unknowns=sum,
    fill=_letters,
    shape_of=lambda letters: (len(letters),),
)
CELLS = Encoding(
    unknown="bool",
    coverage=lambda bound: f"every shape to {min(bound, _MOST_ROWS)}x{bound}",
    shapes=lambda bound: [
        (n, k) for k, n in product(range(1, bound + 1), repeat=2) if n <= _MOST_ROWS
    ],
    unknowns=lambda shape: shape[0] * shape[1],
    fill=_rows,
    shape_of=lambda rows: (len(rows), len(rows[0])),
)
VERTICES = Encoding(
    unknown="int",
    coverage="edges <= {0}".format,
    shapes=lambda bound: [s for edges in range(1, bound + 1) for s in _compositions(edges)],
    unknowns=sum,
    fill=_cycles,
    shape_of=lambda cycles: tuple(map(len, cycles)),
)
SIZE = Encoding(
    unknown="int",
    coverage="size <= {0}".format,
    shapes=lambda bound: [(size,) for size in range(1, bound + 1)],
    unknowns=lambda shape: 1,
    fill=lambda shape, unknowns: shape[0] if unknowns[0] == shape[0] else None,
    shape_of=lambda size: (size,),
)


def paired(one: Encoding) -> Encoding:
    """The encoding of pairs, given the encoding of each half."""

    def fill(shapes: Shape, unknowns: Sequence[Any]) -> Any:
        cut = one.unknowns(shapes[0])
        first, second = one.fill(shapes[0], unknowns[:cut]), one.fill(shapes[1], unknowns[cut:])
        return None if first is None or second is None else [first, second]

    return Encoding(
        unknown=one.unknown,
        coverage=lambda bound: f"{one.coverage(bound)}, for each of the two",
        shapes=lambda bound: list(product(one.shapes(bound), repeat=2)),
        unknowns=lambda shapes: sum(map(one.unknowns, shapes)),
        fill=fill,
        shape_of=lambda pair: tuple(map(one.shape_of, pair)),
    )
