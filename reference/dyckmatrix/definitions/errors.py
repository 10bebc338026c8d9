"""The ways in which a value is refused. Places are counted from 1, as in the paper."""

import reprlib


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
