"""The ways in which a value is refused. Places are counted from 1, as in the paper."""

import reprlib
from collections.abc import Iterable, Mapping, Set
from typing import Any


def _at(place: dict[str, int]) -> str:
    """Say a place in words, such as " at row 3, column 2"."""
    parts = [f"{name.replace('_', ' ')} {number}" for name, number in place.items()]
    return " at " + ", ".join(parts) if parts else ""


class InvariantError(ValueError):
    """A word, matrix or digraph breaks a named condition, such as "M2.2"."""

    def __init__(self, condition: str, place: dict[str, int], reason: str) -> None:
        super().__init__(condition, place, reason)
        self.condition, self.place, self.reason = condition, place, reason

    def __str__(self) -> str:
        return f"{self.condition} fails{_at(self.place)}: {self.reason}"


class MalformedError(ValueError):
    """The input is no word, matrix or digraph at all, so no condition applies to it."""

    def __init__(self, place: dict[str, int], reason: str) -> None:
        super().__init__(place, reason)
        self.place, self.reason = place, reason

    def __str__(self) -> str:
        return f"malformed input{_at(self.place)}: {self.reason}"


class LimitError(ValueError):
    """The work asked for is past a limit that the caller may raise."""


def excerpt(value: object) -> str:
    """A short repr, however long the value."""
    return reprlib.repr(value)


def in_order(items: object, what: str, place: dict[str, int]) -> tuple[Any, ...]:
    """Copy an ordered collection. Those of NumPy and SymPy are asked for their `tolist`."""
    if type(items) in (tuple, list):
        return tuple(items)  # type: ignore[arg-type]
    items = items.tolist() if hasattr(items, "tolist") else items
    if not isinstance(items, str | Set | Mapping) and (
        isinstance(items, Iterable) or hasattr(items, "__len__")
    ):
        return tuple(items)  # type: ignore[arg-type]
    raise MalformedError(place, f"expected a sequence of {what}, found {excerpt(items)}")
