"""The errors with which a value is refused. Places are counted from 1, as in the paper."""

import reprlib
from functools import cached_property
from typing import NamedTuple, Self


class Advice(NamedTuple):
    """Advice that names an option, worded for each interface. It is empty where none exists."""

    in_python: str
    on_command_line: str


def joined(*clauses: str) -> str:
    """Join the clauses that are not empty into one message."""
    return "; ".join(filter(None, clauses))


class InputError(ValueError):
    """The base of our errors, which keeps the cause (`reason`) apart from the `advice`."""

    # These defaults also serve errors that were pickled before the fields existed.
    advice = ""
    command_line_advice = ""

    @cached_property
    def reason(self) -> str:
        """The cause, which is the constructor's argument unless a subclass sets it."""
        return super().__str__()

    def with_advice(self, *more: str | Advice) -> Self:
        """Add to the advice and return this error. A string serves for both interfaces."""
        for each in more:
            in_python, on_command_line = (each, each) if isinstance(each, str) else each
            self.advice = joined(self.advice, in_python)
            self.command_line_advice = joined(self.command_line_advice, on_command_line)
        return self

    def command_line_message(self) -> str:
        """The message with flags in its advice, where `str` gives Python's arguments."""
        return joined(self._statement(), self.command_line_advice)

    def __str__(self) -> str:
        return joined(self._statement(), self.advice)

    def _statement(self) -> str:
        return self.reason


class InvariantError(InputError):
    """A word, matrix or digraph breaks a named condition, such as "M2.2"."""

    def __init__(self, condition: str, place: dict[str, int], reason: str) -> None:
        super().__init__(condition, place, reason)
        self.condition, self.place, self.reason = condition, place, reason

    def _statement(self) -> str:
        return f"{self.condition} fails{_at(self.place)}: {self.reason}"


class MalformedError(InputError):
    """The input is no word, matrix or digraph at all, so no condition applies to it."""

    def __init__(self, place: dict[str, int], reason: str) -> None:
        super().__init__(place, reason)
        self.place, self.reason = place, reason

    def _statement(self) -> str:
        return f"malformed input{_at(self.place)}: {self.reason}"


class LimitError(InputError):
    """The input, or the work that it asks for, is past a limit on size."""


def _at(place: dict[str, int]) -> str:
    """Say a place in words, such as " at row 3, column 2"."""
    parts = [f"{name.replace('_', ' ')} {number}" for name, number in place.items()]
    return " at " + ", ".join(parts) if parts else ""


def excerpt(value: object) -> str:
    """Quote a value for a message: a short text as it was typed, and all else as a short repr."""
    if isinstance(value, str) and len(value) <= 60 and value.isprintable():
        return f'"{value}"' if "'" in value else f"'{value}'"
    return reprlib.repr(value)
