"""Read a value or a list for a command or for `read`, and tell the user what was assumed."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, NamedTuple, TypeVar

import attrs

from dyckmatrix.bijection.kinds import TYPES, Kind, first_violations
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.amendments import Value
from dyckmatrix.definitions.errors import (
    Advice,
    InputError,
    InvariantError,
    LimitError,
    MalformedError,
    excerpt,
)
from dyckmatrix.formats.echo import (
    SHOWN_CHARACTERS,
    advice_on_exchange,
    described,
    is_own_notation,
    lookalike_vertices,
    without_space,
)
from dyckmatrix.formats.errors import (
    USE_KIND,
    USE_MANY,
    AmbiguousError,
    CountError,
    ForeignError,
    LabelsError,
    Notify,
    SeveralValuesError,
    ignore_note,
    no_value,
)
from dyckmatrix.formats.reading.guessing import Parsed
from dyckmatrix.formats.reading.lists import refuse_labelled_values, split_list
from dyckmatrix.formats.reading.markup import without_comments, without_latex
from dyckmatrix.formats.reading.parsing import parse
from dyckmatrix.formats.reading.tokens import BLANK, Piece
from dyckmatrix.reporting.text import counted, shortened

T = TypeVar("T")
Action = Callable[[Kind, Any], T]
_DEFAULT_HEADINGS = ('"x"', "0")  # R and pandas write these above a list that has no index.


def validated(kind: Kind, data: Any) -> Value:
    return TYPES[kind](data)


class ListItem(NamedTuple):
    """The text of one value in a list. Under --lines it has no number besides its line's."""

    text: str
    line: int
    number: int | None = None
    may_be_heading: bool = False

    @property
    def place(self) -> str:
        return f"item {self.number} on line {self.line}" if self.number else f"line {self.line}"


@attrs.define
class Reader:
    """Reads one input, by the user's choices. With no `kind`, that of each value is guessed.

    It shows what it read where another kind is plausible. With `echoes`, as for the commands, it
    does so for any text that is not in our own notation. A list or a stream gets one such note.
    """

    kind: Kind | None
    limits: Limits
    note: Notify
    echoes: bool = False
    _has_shown: bool = attrs.field(default=False, init=False)
    _list_size: int = attrs.field(default=0, init=False)

    def read(self, text: str, action: Action[T], failed: Callable[[T], bool] | None = None) -> T:
        """Parse the text, and return what the action makes of its kind and data.

        What was read is shown in a note, or in the error if the action raises one. `failed` is for
        an action that reports a failure in its result.
        """
        return self._read(text, self.kind, self.note, action, failed)

    def split_list(self, text: str) -> Iterator[ListItem]:
        if not (found := split_list(text, self.kind, self.note)):
            raise no_value()
        self._list_size = len(found)
        has_heading = self.kind in (None, "word") and _is_default_heading(found[0], text)
        for number, (line, each) in enumerate(found, 1):
            yield ListItem(each, line, number, may_be_heading=has_heading and number == 1)
        # Though each item is in our notation, the list may not be, which has one on each line.
        items = [each for _, each in found]
        is_own_list = without_space(text) == without_space("".join(items))
        if self.echoes and not self._has_shown and not is_own_list:
            shown = shortened(", ".join(items), SHOWN_CHARACTERS)
            self.note(f"read as a list of {counted(len(items), 'item')}: {shown}")

    def read_item(
        self, item: ListItem, action: Action[T], failed: Callable[[T], bool] | None = None
    ) -> T:
        """Do as `read` does, with the item's place on each note and error."""
        note = self._note_at(item)
        text, kind = self._text_and_kind(item, note)
        try:
            return self._read(text, kind, note, action, failed)
        except InputError as error:
            if isinstance(error, MalformedError):
                error.place.pop("line", None)  # It would count from the start of the item.
            if item.line == 1 and re.fullmatch(r"\d*[2-9]\d*", item.text):
                error.with_advice("if this line counts the items, put # before it")
            error.add_note(item.place)
            raise

    def _read(
        self,
        text: str,
        kind: Kind | None,
        note: Notify,
        action: Action[T],
        failed: Callable[[T], bool] | None,
    ) -> T:
        parsed = None
        try:
            parsed = parse(text, kind, self.limits, note, in_list=bool(self._list_size))
            result = action(parsed.kind, parsed.data)
        except (ForeignError, LabelsError, SeveralValuesError):
            raise  # Their advice is complete.
        except LimitError:
            if parsed:
                self._show(text, parsed, note, failed=False)
            raise
        except (MalformedError, InvariantError, AmbiguousError) as error:
            if not parsed:
                refuse_labelled_values(text[:9999], kind)
            elif failed and self._list_size and not parsed.is_doubtful(failed=True):
                self._show(text, parsed, note, failed=True)  # This error is a line of the result.
            else:
                error.with_advice(*self._reading(text, parsed, failed=True))
            if parsed and isinstance(error, InvariantError):
                error.with_advice(*advice_on_exchange(parsed.kind, parsed.data))
            if self._looks_like_a_list(text):
                error.with_advice("this may be a list", USE_MANY)
            raise
        has_failed = failed is not None and failed(result)
        self._show(text, parsed, note, failed=has_failed)
        if has_failed and self._looks_like_a_list(text):
            note("this may be a list", USE_MANY)
        return result

    def _reading(self, text: str, parsed: Parsed, *, failed: bool) -> list[Advice]:
        """The clauses that show what was read, or none if the text leaves no doubt of that."""
        is_doubtful = parsed.is_doubtful(failed=failed)
        if not is_doubtful and (not self.echoes or is_own_notation(text, parsed.kind, parsed.data)):
            return []
        reading = f"read as {described(parsed.kind, parsed.data)}"
        return [Advice(reading, reading), *([USE_KIND] if is_doubtful else [])]

    def _show(self, text: str, parsed: Parsed, note: Notify, *, failed: bool) -> None:
        pair = self.echoes and parsed.kind == "digraph" and lookalike_vertices(parsed.data)
        # Quotes in our own notation are there to tell such names apart.
        if pair and not ('"' in text and is_own_notation(text, parsed.kind, parsed.data)):
            note(f"{excerpt(pair[0])} and {excerpt(pair[1])} were taken for two vertices")
        if not self._has_shown and (clauses := self._reading(text, parsed, failed=failed)):
            self._has_shown = True
            size = f", in a list of {counted(self._list_size, 'item')}" if self._list_size else ""
            note(clauses[0].in_python + size, *clauses[1:])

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

    def _text_and_kind(self, item: ListItem, note: Notify) -> tuple[str, Kind | None]:
        """Apply the two conventions of lists: 0 is the empty word, and bare bits are a word."""
        text = item.text
        advice = "; if this line is a heading, put # before it" if item.may_be_heading else ""
        if self.kind in (None, "word") and text == "0":
            note(f"0 was taken for the empty word, as in the OEIS{advice}")
            return '""', "word"
        if item.may_be_heading:
            note(f"{text} was taken for a word{advice}")
        if self.kind is None and re.fullmatch(r"""["']?1[01 ,]*0["']?""", text):
            return text, "word"
        return text, self.kind

    def _looks_like_a_list(self, text: str) -> bool:
        """Tell whether most of the first items would lie in the bijection, were this a list."""
        if self._list_size:
            return False
        try:
            sample = split_list(text[:9999], self.kind, ignore_note)[:9]
        except InputError as error:
            return isinstance(error, CountError)
        if len(sample) < 2 and "=>" not in text[:9999]:
            return False
        items = (ListItem(each, line) for line, each in sample)
        return 2 * sum(map(self._lies_in_bijection, items)) > len(sample)

    def _lies_in_bijection(self, item: ListItem) -> bool:
        with suppress(InputError):
            small = Limits(cells=10**4, letters=10**4)
            parsed = parse(*self._text_and_kind(item, ignore_note), small)
            return not first_violations(parsed.kind, parsed.data)
        return False


def _is_default_heading(first: Piece, text: str) -> bool:
    """Tell whether the first item of a list is R's or pandas' heading, on a line of its own."""
    line, item = first
    if item not in _DEFAULT_HEADINGS:
        return False
    return item in map(str.strip, re.split(r"\r\n?|\n", text, maxsplit=line)[:line])
