"""Where a command's result and its notes go."""

import os
import stat
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import BinaryIO

import click

from dyckmatrix.cli.errors import CannotRun


def refuse_to_overwrite(path: str | None, output: str | None) -> None:
    if path and output and os.path.exists(output) and os.path.samefile(path, output):
        raise CannotRun(f"the report would overwrite {path}; name another file with -o")


def note(text: str) -> None:
    click.echo(f"Note: {text}", err=True)


@contextmanager
def replacing(path: str) -> Iterator[BinaryIO]:
    """Write beside the file, and move the result into its place only if all goes well."""
    if os.path.exists(path) and not os.path.isfile(path):  # A device or a pipe cannot be replaced.
        with open(path, "wb") as stream:
            yield stream
        return
    target = os.path.realpath(path)
    draft = os.path.join(os.path.dirname(target), f".dyckmatrix-{os.getpid()}.part")
    try:
        with open(draft, "xb") as stream:
            yield stream
        if os.path.exists(target):
            os.chmod(draft, stat.S_IMODE(os.stat(target).st_mode))
        os.replace(draft, target)
    except OSError as error:
        raise CannotRun(f"cannot write {path}: {error.strerror}") from None
    finally:
        if os.path.exists(draft):
            os.unlink(draft)


@contextmanager
def printing(output: str | None, *, flush: bool = False) -> Iterator[Callable[[str], object]]:
    """A function that writes a line to standard output, or to a file."""
    if output in (None, "-"):
        yield lambda line: print(line, flush=flush)
        return
    with replacing(str(output)) as stream:
        yield lambda line: stream.write(f"{line}\n".encode(errors="backslashreplace"))


def emit(lines: Iterable[str], output: str | None, *, flush: bool = False) -> None:
    with printing(output, flush=flush) as show:
        for line in lines:
            show(line)
