"""Write a command's result to standard output or a file, and its notes to standard error."""

import errno
import io
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from typing import Any, BinaryIO

from dyckmatrix.cli.errors import CannotRun
from dyckmatrix.cli.files import replacing as replacing
from dyckmatrix.cli.files import require_writable
from dyckmatrix.definitions.errors import Advice, joined
from dyckmatrix.reporting.text import printable


class _ErrorIgnoringFile(io.FileIO):
    """A file that drops what it cannot write, so that a broken standard error stops nothing."""

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except OSError:
            return len(data)


def prepare_standard_streams() -> None:
    """Make writing fail cleanly on a closed standard output, and never on standard error.

    A closed descriptor is reopened on /dev/null, or else the next file would take its number.
    """
    for number, access in enumerate([os.O_RDONLY, os.O_RDONLY, os.O_WRONLY]):
        try:
            os.fstat(number)
        except OSError:
            os.set_inheritable(os.open(os.devnull, access), True)
    if sys.stdout is None:
        sys.stdout = io.TextIOWrapper(io.FileIO(1, "w", closefd=False), "utf-8")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    if sys.stderr is sys.__stderr__ and os.name == "posix":
        raw, encoding = (
            _ErrorIgnoringFile(2, "w", closefd=False),
            getattr(sys.stderr, "encoding", None),
        )
        sys.stderr = io.TextIOWrapper(raw, encoding, "backslashreplace", line_buffering=True)


def require_output(output: str | None) -> None:
    """Check that the output can be written, before any work is done."""
    if output is not None and output != "-":
        require_writable(output)
        return
    try:
        os.write(sys.stdout.fileno(), b"")
    except OSError as error:
        if error.errno in (errno.EBADF, errno.ENOSPC):
            raise


def refuse_to_overwrite(source: str | int | None, output: str | None) -> None:
    """Refuse a regular output file that is also an input, which is a path or a descriptor."""
    if source is None or output is None or output == "-" or not os.path.isfile(output):
        return
    if os.path.exists(source) and os.path.samestat(os.stat(source), os.stat(output)):
        name = source if isinstance(source, str) else f"its input, {output}"
        raise CannotRun(f"the output would overwrite {printable(name)}; name another file with -o")


def note(text: str, *advice: Advice) -> None:
    """Tell the user something on standard error, where it does not mix with the result."""
    message = joined(text, *(each.on_command_line for each in advice))
    print(f"Note: {printable(message)}", file=sys.stderr)


@contextmanager
def writing(output: str | None) -> Iterator[BinaryIO]:
    """Open the file that -o names, or else standard output, for bytes."""
    sys.stdout.flush()
    with nullcontext(sys.stdout.buffer) if output in (None, "-") else replacing(str(output)) as to:
        yield to


@contextmanager
def printing(output: str | None, *, flush: bool = False) -> Iterator[Callable[[str], object]]:
    """Give a function that writes a line. It uses UTF-8, except on a terminal."""
    if output in (None, "-") and (sys.stdout.isatty() or not hasattr(sys.stdout, "buffer")):
        yield lambda line: print(line, flush=flush)
        return
    with writing(output) as stream:

        def show(line: str) -> None:
            rest = f"{line}\n".encode(errors="backslashreplace")
            while rest:  # Under python -u, a stream may take only a part.
                rest = rest[stream.write(rest) :]
            if flush:
                stream.flush()

        yield show


def emit(lines: Iterable[str], output: str | None, *, flush: bool = False) -> None:
    """Write the lines to the file that -o names, or else to standard output."""
    with printing(output, flush=flush) as show:
        for line in lines:
            show(line)


def show_failure(lines: Iterable[str], output: str | None) -> None:
    """Write a failed run's text report to standard error, if -o has taken the report elsewhere."""
    if output is None or output == "-":
        return
    with suppress(OSError):  # A name such as /dev/stdout leads to a stream that has the report.
        if any(os.path.samestat(os.stat(output), os.fstat(number)) for number in (1, 2)):
            return
    for line in lines:
        print(line, file=sys.stderr)
