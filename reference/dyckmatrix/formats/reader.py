"""Read a value or a list for a command or for `read`, and tell the user what was assumed."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, NamedTuple, TypeVar

from dyckmatrix.bijection.kinds import TYPES, Kind, first_violations
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.amendments import Value
from dyckmatrix.definitions.errors import Advice, InputError, InvariantError, MalformedError
from dyckmatrix.formats.errors import (
    USE_KIND,
    USE_MANY,
    AmbiguousError,
    ForeignError,
    Notify,
    SeveralValuesError,
    ignore_note,
    no_value,
)
from dyckmatrix.formats.reading.lists import split_list
from dyckmatrix.formats.reading.markup import without_comments, without_latex
from dyckmatrix.formats.reading.parsing import parse
from dyckmatrix.formats.reading.tokens import BLANK

T = TypeVar("T")
Action = Callable[[Kind, Any], T]


def validated(kind: Kind, data: Any) -> Value:
    return TYPES[kind](data)


class ListItem(NamedTuple):
    """The text of one value in a list. Under --lines it has no number besides its line's."""

    text: str
    line: int
    number: int | None = None

    @property
    def place(self) -> str:
        return f"item {self.number} on line {self.line}" if self.number else f"line {self.line}"


class Reader(NamedTuple):
    """The user's choices for reading. With no `kind`, that of each value is guessed."""

    kind: Kind | None
    limits: Limits
    note: Notify
    in_list: bool = False

    def read(self, text: str, action: Action[T], failed: Callable[[T], bool] | None = None) -> T:
        """Parse the text, and return what the action makes of its kind and data.

        A doubtful guess of the kind is told in a note, or in the error if the action raises one.
        `failed` is for an action that reports a failure in its result.
        """
        parsed = None
        try:
            parsed = parse(text, self.kind, self.limits, self.note, in_list=self.in_list)
            result = action(parsed.kind, parsed.data)
        except (ForeignError, SeveralValuesError):
            raise
        except (MalformedError, InvariantError, AmbiguousError) as error:
            if parsed and (guess := parsed.doubtful_guess(failed=True)):
                error.with_advice(guess, USE_KIND)
            if self._looks_like_a_list(text):
                error.with_advice("this may be a list", USE_MANY)
            raise
        has_failed = failed is not None and failed(result)
        if guess := parsed.doubtful_guess(failed=has_failed):
            self.note(guess, USE_KIND)
        if has_failed and self._looks_like_a_list(text):
            self.note("this may be a list", USE_MANY)
        return result

    def split_list(self, text: str) -> Iterator[ListItem]:
        if not (found := split_list(text, self.kind, self.note)):
            raise no_value()
        return (ListItem(each, line, number) for number, (line, each) in enumerate(found, 1))

    def read_item(
        self, item: ListItem, action: Action[T], failed: Callable[[T], bool] | None = None
    ) -> T:
        """Do as `read` does, with the item's place on each note and error."""
        note = self._note_at(item)
        text, kind = self._text_and_kind(item.text, note)
        try:
            return Reader(kind, self.limits, note, bool(item.number)).read(text, action, failed)
        except InputError as error:
            if isinstance(error, MalformedError):
                error.place.pop("line", None)  # It would count from the start of the item.
            error.add_note(item.place)
            raise

    def skips(self, item: ListItem) -> bool:
        """Tell whether a line holds only separators, markup or a comment, and note what is lost."""

        def content(note: Notify) -> str:
            return without_latex(without_comments(item.text, note), note).strip(BLANK)

        with suppress(InputError):  # A line that is not skipped gets its errors and notes later.
            if not content(ignore_note):
                content(self._note_at(item))
                return True
        return False

    def _note_at(self, item: ListItem) -> Notify:
        def note(text: str, *advice: Advice) -> None:
            self.note(f"{item.place}: {text}", *advice)

        return note

    def _text_and_kind(self, text: str, note: Notify) -> tuple[str, Kind | None]:
        """Apply the two conventions of lists: 0 is the empty word, and bare bits are a word."""
        if self.kind in (None, "word") and text == "0":
            note("0 was taken for the empty word, as in the OEIS")
            return '""', "word"
        if self.kind is None and re.fullmatch(r"""["']?1[01 ,]*0["']?""", text):
            return text, "word"
        return text, self.kind

    def _looks_like_a_list(self, text: str) -> bool:
        """Tell whether most of the first items would lie in the bijection, were this a list."""
        if self.in_list:
            return False
        with suppress(InputError):
            sample = split_list(text[:9999], self.kind, ignore_note)[:9]
            if len(sample) > 1 or "=>" in text[:9999]:
                return 2 * sum(self._lies_in_bijection(each) for _, each in sample) > len(sample)
        return False

    def _lies_in_bijection(self, item_text: str) -> bool:
        with suppress(InputError):
            small = Limits(cells=10**4, letters=10**4)
            parsed = parse(*self._text_and_kind(item_text, ignore_note), small)
            return not first_violations(parsed.kind, parsed.data)
        return False
