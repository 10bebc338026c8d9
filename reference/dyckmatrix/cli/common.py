"""Options and output that the commands share."""

import os
import stat
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any, BinaryIO

import click

from dyckmatrix.combinatorics.stirling import MAX_SEMILENGTH
from dyckmatrix.formats.limits import Limits
from dyckmatrix.formats.writing import Writer, writer
from dyckmatrix.kinds import Kind

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]


class CannotRun(click.ClickException):
    exit_code = 2


def format_option(*formats: str) -> Decorator:
    choice = click.Choice(formats)
    return click.option("--format", "form", type=choice, default=formats[0], show_default=True)


def depth_option(*depths: str) -> Decorator:
    choice = click.Choice(depths)
    return click.option("--depth", type=choice, default="standard", show_default=True)


def timeout_option(help: str, default: float | None = None) -> Decorator:
    def finite(ctx: click.Context, param: click.Parameter, value: float | None) -> float | None:
        if value is not None and not 0 < value <= 1e6:
            raise click.BadParameter("expected more than 0 and at most 1000000 seconds")
        return value

    return click.option(
        "--timeout",
        type=float,
        default=default,
        show_default=True,
        metavar="SECONDS",
        callback=finite,
        help=help,
    )


def limit_options(*names: str) -> Decorator:
    """Flags such as --max-cells, which reach the command as one argument, `limits`."""
    about = {
        "cells": "a matrix's cells",
        "letters": "a word's letters",
        "nesting": "brackets' depth",
    }

    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(function)
        def with_limits(**options: Any) -> Any:
            limits = Limits(**{name: options.pop(f"max_{name}") for name in names})
            return function(limits=limits, **options)

        for name in reversed(names):
            click.option(
                f"--max-{name}",
                type=click.IntRange(1),
                metavar="N",
                default=getattr(Limits(), name),
                show_default=True,
                help=f"The limit on {about[name]}.",
            )(with_limits)
        return with_limits

    return decorate


def _in_a_directory(ctx: click.Context, param: click.Parameter, path: str | None) -> str | None:
    """Fail before the work is done, and not after."""
    if path is not None and not (path and os.path.isdir(os.path.dirname(path) or ".")):
        raise CannotRun(f"cannot write {path!r}: there is no such directory")
    return path


seed_option = click.option(
    "--seed", type=int, default=0, show_default=True, help="The seed for whatever is random."
)
semilength_limit_option = click.option(
    "--max-semilength",
    type=click.IntRange(0),
    default=MAX_SEMILENGTH,
    show_default=True,
    help="The limit for Stirling numbers.",
)
output_option = click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, allow_dash=True),
    callback=_in_a_directory,
    help="Write to this file, which is replaced only once the result is whole.",
)


def refuse_to_overwrite(path: str | None, output: str | None) -> None:
    if path and output and os.path.exists(output) and os.path.samefile(path, output):
        raise CannotRun(f"the report would overwrite {path}; name another file with -o")


def standard_input() -> BinaryIO:
    if sys.stdin is None:
        raise CannotRun("standard input is closed")
    return sys.stdin.buffer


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


def chosen_writer(kind: Kind, form: str, *, one_line: bool) -> Writer:
    try:
        return writer(kind, form, one_line=one_line)
    except ValueError as error:
        raise click.UsageError(str(error)) from None


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    """A function that shows how much is done, on standard error, if that is a terminal."""
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(
        console=Console(stderr=True),
        transient=True,
        auto_refresh=False,  # The audit forks, so it must have no thread.
        redirect_stdout=False,
        redirect_stderr=False,
    ) as bar:
        task = bar.add_task(label)
        yield lambda done, total: bar.update(task, completed=done, total=total, refresh=True)
