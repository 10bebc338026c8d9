"""Get a command's input from its argument, from a file or from standard input."""

import io
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import wraps
from typing import Any, BinaryIO, NamedTuple

import click

from dyckmatrix.bijection.kinds import KINDS, Kind
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.cli.errors import CannotRun
from dyckmatrix.cli.options import limit_options
from dyckmatrix.cli.output import note, refuse_to_overwrite
from dyckmatrix.definitions.amendments import Value
from dyckmatrix.definitions.errors import MalformedError
from dyckmatrix.formats.errors import USE_ENCODING, no_value
from dyckmatrix.formats.reader import ListItem, Reader, validated
from dyckmatrix.formats.reading.decoding import decode, marked_encoding

_STANDARD_INPUT = 0  # Its file descriptor.


def standard_input() -> BinaryIO:
    """Return standard input as bytes, or raise CannotRun if it cannot be read."""
    try:
        if sys.stdin is None:
            raise OSError
        with suppress(io.UnsupportedOperation):
            os.read(sys.stdin.fileno(), 0)
    except OSError as error:
        raise CannotRun(f"cannot read standard input: {error.strerror or 'it is closed'}") from None
    return sys.stdin.buffer


class InputSource(NamedTuple):
    """Where the input comes from, with the flags that say how to read it."""

    text: str | None
    file: str | None
    kind: Kind | None
    encoding: str | None
    limits: Limits

    @property
    def reader(self) -> Reader:
        return Reader(self.kind, self.limits, note, echoes=True)

    def refuse_as_output(self, output: str | None) -> None:
        """Refuse an output file that is this input, given by --file or on standard input."""
        if self.text in (None, "-"):
            refuse_to_overwrite(_STANDARD_INPUT if self.file in (None, "-") else self.file, output)

    def whole(self, limits: Limits | None = None) -> str:
        """Read all the text. An empty argument is the empty word, but an empty file is not."""
        with self._stream() as stream:
            content = bytearray()
            while chunk := stream.read(1 << 22):
                content += chunk
                (limits or self.limits).check_text(len(content))
        return '""' if self.text == "" else decode(bytes(content), self.encoding, note)

    def value(self) -> Value:
        return self.reader.read(self.whole(), validated)

    def items(self, reader: Reader) -> Iterator[ListItem]:
        """Read a list. The limits are for each item, so lowering one does not limit the list."""
        return reader.split_list(self.whole(Limits(*map(max, self.limits, Limits()))))

    def lines(self) -> Iterator[ListItem]:
        """Yield each line that holds a value, as soon as it arrives."""
        reader, is_empty = self.reader, True
        for number, line in enumerate(self._lines(), 1):
            self.limits.check_text(len(line))
            if not reader.skips(ListItem(line, number)):
                is_empty = False
                yield ListItem(line.strip(), number)
        if is_empty:
            raise no_value()

    def _lines(self) -> Iterator[str]:
        with self._stream() as stream:
            buffered: Any = stream
            buffered = buffered if hasattr(buffered, "peek") else io.BufferedReader(buffered)
            encoding = self.encoding or marked_encoding(buffered.peek(4))
            text = io.TextIOWrapper(buffered, encoding or "latin-1")
            try:
                while line := text.readline(self.limits.text_bytes + 1):
                    yield line if encoding else decode(line.encode("latin-1"), None, note)
            except UnicodeError:
                error = MalformedError({}, f"the input is not {encoding}")
                raise error.with_advice(USE_ENCODING) from None

    @contextmanager
    def _stream(self) -> Iterator[BinaryIO]:
        if self.text not in (None, "-"):
            given = str(self.text).encode(errors="surrogateescape")
            yield io.BytesIO(given)
        elif self.file not in (None, "-"):
            with open(str(self.file), "rb") as stream:
                yield stream
        else:
            if standard_input().isatty():
                print("Reading standard input; end it with Ctrl-D.", file=sys.stderr)
            yield standard_input()


def _known_encoding(ctx: click.Context, param: click.Parameter, name: str | None) -> str | None:
    try:
        "x".encode(name or "utf-8")
    except (LookupError, ValueError):
        raise click.BadParameter(f"there is no text encoding {name!r}") from None
    return name


def source_options(function: Callable[..., Any]) -> Callable[..., Any]:
    """Add VALUE and the flags for reading it, and pass them to the command as `source`."""

    @click.argument("value", required=False)
    @click.option(
        "--file",
        type=click.Path(exists=True, dir_okay=False, allow_dash=True),
        help="Read this file.  [default: VALUE, or else standard input]",
    )
    @click.option(
        "--from", "kind", type=click.Choice(KINDS), help="The input's kind, where it is ambiguous."
    )
    @click.option(
        "--encoding",
        callback=_known_encoding,
        metavar="NAME",
        help="The input's encoding.  [default: UTF-8, or what a byte-order mark says]",
    )
    @limit_options("cells", "letters", "nesting", "edges")
    @wraps(function)
    def with_source(
        value: str | None,
        file: str | None,
        kind: Kind | None,
        encoding: str | None,
        limits: Limits,
        **options: Any,
    ) -> Any:
        if value is not None and file is not None:
            raise click.UsageError("give a VALUE or --file, but not both")
        source = InputSource(value, file, kind, encoding if value in (None, "-") else None, limits)
        try:
            return function(source=source, **options)
        except MalformedError as error:
            if value and len(value) < 250 and "\0" not in value and os.path.isfile(value):
                error.with_advice(f"to read the file of that name, say --file {value}")
            raise

    return with_source
