"""Run the real loops of the two algorithms, and record what they do on the way."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from dyckmatrix.algorithms.get_dyck_word import scan_rows
from dyckmatrix.algorithms.get_matrix import filled, read_word
from dyckmatrix.audit.claims.vocabulary import NumberedCycles, cycles_of
from dyckmatrix.definitions.coercion import Rows
from dyckmatrix.definitions.word import DyckWord

WRITING_A_ROW = (8, 12)
"""The lines of getMatrix that add a row to the matrix."""


def written_rows(word: DyckWord) -> Rows:
    """The rows that getMatrix writes, before they are validated as a Dyck matrix."""
    return tuple(filled(list(read_word(word.letters))))


def written_cycles(word: DyckWord) -> NumberedCycles:
    """For each row that getMatrix writes, the columns of its 1's."""
    return cycles_of(tuple(read_word(word.letters)))


def variables_at(lines: tuple[int, ...], word: DyckWord) -> list[dict[str, Any]]:
    """The variables of getMatrix after each time that one of these lines has run."""
    seen: list[dict[str, Any]] = []

    def record(line: int, variables: dict[str, object]) -> None:
        if line in lines:
            seen.append(variables)

    list(read_word(word.letters, record))
    return seen


def letters_taken_at_each_row(word: DyckWord) -> list[int]:
    """How many letters getMatrix has taken from its input each time that it hands over a row."""
    taken = 0

    def stream() -> Iterator[str]:
        nonlocal taken
        for letter in word.letters:
            taken += 1
            yield letter

    return [taken for _ in read_word(stream())]


def written_letters(rows: Rows) -> str:
    """The letters that getDyckWord writes, before they are validated as a Dyck word."""
    return "".join(scan_rows(rows))


def written_scans(rows: Rows) -> list[str]:
    """What getDyckWord writes in each turn of its outer loop."""
    letters: list[str] = []
    length_after_turn: dict[object, int] = {}

    def record(line: int, variables: dict[str, object]) -> None:
        length_after_turn[variables["i"]] = len(letters)

    for letter in scan_rows(rows, record):
        letters.append(letter)
    ends = pairwise([0, *length_after_turn.values()])
    return ["".join(letters[start:end]) for start, end in ends]
