"""From a text to what a command or a caller wants of its values, with each failure explained."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, NamedTuple, TypeVar

from dyckmatrix.bijection.kinds import TYPES, Kind, first_violations
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.amendments import Value
from dyckmatrix.definitions.errors import InvariantError, MalformedError
from dyckmatrix.formats.errors import AmbiguousError, ForeignError, Note, no_value, unheard
from dyckmatrix.formats.reading import read
from dyckmatrix.formats.reading.foreign import IN_A_FAILURE, foreign_form
from dyckmatrix.formats.reading.lists import JOINED, items
from dyckmatrix.formats.reading.markup import uncommented, without_latex
from dyckmatrix.formats.reading.tokens import BLANK

Result = TypeVar("Result")
_SMALL = Limits(cells=10**4, letters=10**4)


def validated(kind: Kind, data: Any) -> Value:
    return TYPES[kind](data)


class Item(NamedTuple):
    """A member of a list, or with no number a line that stands alone."""

    text: str
    line: int
    number: int | None = None

    @property
    def place(self) -> str:
        return f"item {self.number} on " * bool(self.number) + f"line {self.line}"


class Reader(NamedTuple):
    kind: Kind | None
    limits: Limits
    note: Note

    def one(self, text: str, action: Callable[[Kind, Any], Result]) -> Result:
        """Act on the kind and the data of the text. A failure of either is given its advice."""
        try:
            return action(*read(text, self.kind, self.limits, self.note))
        except ForeignError:
            raise
        except (MalformedError, InvariantError, AmbiguousError) as error:
            if "--many" not in str(error) and (said := self.advice(text)):
                _advise(error, said)
            raise

    def items(self, text: str) -> Iterator[Item]:
        if not (found := items(text, self.kind, self.note)):
            raise no_value()
        return (Item(each, line, number) for number, (line, each) in enumerate(found, 1))

    def member(self, item: Item, action: Callable[[Kind, Any], Result]) -> Result:
        """As `one`, with the item's place on each note and failure."""

        def note(said: str) -> None:
            if item.number and said == JOINED:
                raise AmbiguousError(
                    "it holds several words; put each on a line, with nothing else"
                )
            self.note(f"{item.place}: {said}")

        text, kind = self._as_member(item.text, note)
        try:
            return Reader(kind, self.limits, note).one(text, action)
        except ValueError as error:
            if isinstance(error, MalformedError):
                error.place.pop("line", None)
            error.add_note(item.place)
            raise

    def is_blank(self, item: Item) -> bool:
        """It holds only separators, markup or a comment. Else its notes wait until it is read."""
        notes: list[str] = []
        with suppress(ValueError):
            if not without_latex(uncommented(item.text, notes.append), notes.append).strip(BLANK):
                for said in notes:
                    self.note(f"{item.place}: {said}")
                return True
        return False

    def advice(self, text: str) -> str | None:
        """For a text that has failed: the form that it seems to have, and what to do."""
        head, good = text[:9999], []
        with suppress(ValueError):
            if (found := items(head, self.kind, unheard)[:9])[1:] or "=>" in head:
                good = [self._lies_in_bijection(each) for _, each in found]
        if 2 * sum(good) > len(good):
            return "if this is a list, convert and check take it with --many"
        return foreign_form(head, IN_A_FAILURE)

    def _as_member(self, text: str, note: Note) -> tuple[str, Kind | None]:
        """In a list, 1100 can only be a word."""
        if self.kind in (None, "word") and text == "0":
            note("0 was taken for the empty word, as in the OEIS")
            return '""', "word"
        return text, self.kind or (
            "word" if re.fullmatch(r"""["']?1[01 ,]*0["']?""", text) else None
        )

    def _lies_in_bijection(self, text: str) -> bool:
        with suppress(ValueError):
            return not first_violations(*read(*self._as_member(text, unheard), _SMALL))
        return False


def _advise(error: MalformedError | InvariantError | AmbiguousError, said: str) -> None:
    """A place in a form that we do not read would only mislead."""
    if isinstance(error, AmbiguousError):
        error.args = (f"{error}; {said}",)
    elif isinstance(error, InvariantError) or "--many" in said:
        error.reason += f"; {said}"
    else:
        error.place, error.reason = {}, said
