"""Let a parent process learn which case its worker was on, after the worker has hung or crashed."""

import mmap
import pickle
from pathlib import Path
from typing import Any

_CAPACITY = 2**24  # In bytes, which is enough for a matrix of 2,000 rows and columns.


class CurrentCase:
    """A memory-mapped file with the case that is running. A message for each would be too slow.

    The first byte is 1 while a case runs, and the pickled case follows it.
    """

    def __init__(self, file: Path) -> None:
        with file.open("wb+") as opened:
            opened.truncate(_CAPACITY)
            self._memory = mmap.mmap(opened.fileno(), _CAPACITY)

    def begin(self, value: object) -> None:
        pickled = pickle.dumps(value)
        if len(pickled) < _CAPACITY:
            self._memory[1 : 1 + len(pickled)] = pickled
            self._memory[0] = 1

    def end(self) -> None:
        self._memory[0] = 0


def unfinished_case(file: Path) -> Any:
    """The case that the worker which wrote this file began and did not end, or None."""
    if not file.exists():
        return None
    with file.open("rb") as opened:
        return pickle.load(opened) if opened.read(1) == b"\1" else None
