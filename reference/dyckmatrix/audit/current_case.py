"""Let a parent process learn which case its worker was on, after the worker has hung or crashed."""

import mmap
import pickle
import struct
import time
from pathlib import Path
from typing import Any, NamedTuple

_CAPACITY = 2**24  # In bytes, which is enough for a matrix of 2,000 rows and columns.
# Whether a case is running, when it began, and how long the slowest finished case took.
_HEADER = struct.Struct("?dd")


class CurrentCase:
    """A memory-mapped file with the case that is running. A message for each would be too slow.

    The file holds the header, and then the pickled case.
    """

    def __init__(self, file: Path) -> None:
        with file.open("wb+") as opened:
            opened.truncate(_HEADER.size + _CAPACITY)
            self._memory = mmap.mmap(opened.fileno(), 0)
        self._began = self._slowest = 0.0
        self.last_seconds = 0.0  # How long the last case took.

    def begin(self, value: object) -> None:
        pickled = pickle.dumps(value)
        if len(pickled) > _CAPACITY:
            pickled = pickle.dumps(None)
        self._memory[_HEADER.size : _HEADER.size + len(pickled)] = pickled
        self._began = time.monotonic()
        _HEADER.pack_into(self._memory, 0, True, self._began, self._slowest)

    def end(self) -> None:
        self._memory[0] = 0
        self.last_seconds = time.monotonic() - self._began
        self._slowest = max(self._slowest, self.last_seconds)


class UnfinishedCase(NamedTuple):
    value: Any  # None if it was too large to record.
    seconds: float  # For how long it has run.
    slowest_finished: float


def unfinished_case(file: Path) -> UnfinishedCase | None:
    """The case that the worker which wrote this file began and did not end, if there is one."""
    if not file.exists() or not file.stat().st_size:
        return None
    with file.open("rb") as opened:
        is_running, began, slowest = _HEADER.unpack(opened.read(_HEADER.size))
        if not is_running:
            return None
        return UnfinishedCase(pickle.load(opened), time.monotonic() - began, slowest)
