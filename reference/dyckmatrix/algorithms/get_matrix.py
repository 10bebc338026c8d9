"""getMatrix (section 3 of the paper), line by line.

The paper's X, D and k are `height`, `descents` and `shared`. Numbers in the margin are the
listing's lines. A name in brackets marks a departure from it, and is the claim that shows why.
"""

from collections.abc import Callable, Iterable, Iterator

from dyckmatrix.definitions.amendments import empty_word
from dyckmatrix.definitions.coercion import Row, as_letter, as_letters
from dyckmatrix.definitions.lookups import widen
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord, dip, imbalance

Watcher = Callable[[int, dict[str, object]], None]
"""Is told the number of each line that has run, and the variables after it."""


def keep_first_ones(row: Row, shared: int) -> Row:
    """R1: copy the previous row, but only its first k 1's."""
    end = 0
    for _ in range(shared):
        end = row.index(1, end) + 1
    return widen(row[:end], len(row))


def append_ones(row: Row, new: int) -> Row:
    """R2: add X - k 1's on the right."""
    return row + (1,) * new


# fmt: off
def read_word(letters: Iterable[object], watch: Watcher | None = None) -> Iterator[Row]:
    """The listing. Adding a row to M is yielding it; whoever keeps M fills it with 0's."""

    def ran(line: int) -> None:
        if watch:
            watch(line, {"read": position, "X": height, "D": descents, "k": shared, "prev": prev})

    row: Row = ()
    position = 0
    height, descents, shared, prev = 0, 0, 0, "x"                               # 1
    ran(1)
    for position, letter in enumerate(letters, 1):              # 2, 10 [loop-condition]
        if as_letter(letter, position) == "D":                                  # 3
            prev, descents = "D", descents + 1                                  # 4
            ran(4)
        elif prev == "x":                                                       # 5
            height += 1                                                         # 6
            ran(6)
        else:
            row = append_ones(keep_first_ones(row, shared), height - shared)    # 7
            yield row                                                           # 8
            ran(8)
            prev, shared = "x", height - descents                   # 9 [prec-assignment]
            height, descents = shared + 1, 0                                    # 9
            ran(9)
        if height < descents:                                       # 2 [rejects-non-dyck]
            raise dip(position)
    if height > descents:                                             # [rejects-non-dyck]
        raise imbalance(position, height - descents)
    if position == 0:                                                 # [word-round-trip]
        raise empty_word()
    row = append_ones(keep_first_ones(row, shared), height - shared)            # 11
    yield row                                                                   # 12
    ran(12)
# fmt: on


def filled(rows: list[Row]) -> list[Row]:
    """The rest of lines 8 and 12: fill the earlier rows with 0's, to the width of the last."""
    return [widen(row, len(rows[-1])) for row in rows]


def get_matrix(word: DyckWord | Iterable[object]) -> DyckMatrix:
    """The Dyck matrix of a word. The empty word has none, and raises W3.

    >>> get_matrix(DyckWord("xxxDDxDDxD")).rows
    ((1, 1, 1, 0, 0), (1, 0, 0, 1, 0), (0, 0, 0, 0, 1))
    """
    return DyckMatrix(filled(list(read_word(as_letters(word)))))  # 13
