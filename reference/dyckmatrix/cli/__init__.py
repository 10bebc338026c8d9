"""The command line. A command's module is imported only when it runs, so that start-up is quick."""

import errno
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any

import click

from dyckmatrix.cli.errors import CannotRun
from dyckmatrix.cli.output import prepare_standard_streams
from dyckmatrix.cli.signals import exit_cleanly_on_signals
from dyckmatrix.definitions.errors import InputError
from dyckmatrix.formats.errors import AmbiguousError
from dyckmatrix.reporting.text import printable

COMMANDS = "audit convert check trace draw list stirling conform serve vectors".split()  # noqa: SIM905


class Commands(click.Group):
    """A group that imports each command on demand, and reports errors without a traceback."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return COMMANDS

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def main(self, *args: Any, **kwargs: Any) -> Any:
        prepare_standard_streams()
        return super().main(*args, **kwargs)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _reporting_errors():  # --help and --version write from here.
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with _reporting_errors():
            return super().invoke(ctx)


@contextmanager
def _reporting_errors() -> Iterator[None]:
    """Turn each foreseeable failure into one line and an exit status."""
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except InputError as error:
        failure = CannotRun if isinstance(error, AmbiguousError) else click.ClickException
        message = ": ".join([*getattr(error, "__notes__", []), error.command_line_message()])
        raise failure(printable(message)) from None
    except MemoryError:
        raise CannotRun("the input needs more memory than this process's limit") from None
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # Else Python flushes again, and complains.
        if isinstance(error, BrokenPipeError):
            sys.exit(141)
        if error.errno == errno.EBADF:
            raise CannotRun("cannot write: standard output is closed") from None
        raise CannotRun(f"{error.filename or 'input or output'}: {error.strerror}") from None


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="dyckmatrix")
def main() -> None:
    """Dyck words, Dyck matrices and ordered Eulerian digraphs.

    Exit status: 0 if all is well; 1 if the input, a claim or an implementation failed; 2 on wrong
    usage, or if the tool could not run.
    """
    exit_cleanly_on_signals()
