"""Options that the commands share."""

import sys
from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.cli.output import require_output
from dyckmatrix.combinatorics.stirling import MAX_SEMILENGTH
from dyckmatrix.formats.writing import Writer, in_ascii, writer

_DEFAULT = click.core.ParameterSource.DEFAULT
OptionDecorator = Callable[[Callable[..., Any]], Callable[..., Any]]


def format_option(*formats: str) -> OptionDecorator:
    choice = click.Choice(formats)
    return click.option("--format", "form", type=choice, default=formats[0], show_default=True)


def depth_option(*depths: str) -> OptionDecorator:
    choice = click.Choice(depths)
    return click.option("--depth", type=choice, default="standard", show_default=True)


def timeout_option(help: str, default: float | None = None) -> OptionDecorator:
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


def limit_options(*names: str) -> OptionDecorator:
    """Add flags such as --max-cells, and pass them to the command as one argument, `limits`."""
    about = {
        "cells": "a matrix's cells",
        "edges": "a digraph's edges, which a higher --max-cells raises too",
        "letters": "a word's letters",
        "nesting": "brackets' depth",
    }

    def decorate(function: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(function)
        def with_limits(**options: Any) -> Any:
            limits = Limits(**{name: options.pop(f"max_{name}") for name in names})
            if click.get_current_context().get_parameter_source("max_edges") is _DEFAULT:
                limits = limits._replace(edges=max(limits.edges, limits.cells))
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


def _writable(ctx: click.Context, param: click.Parameter, path: str | None) -> str | None:
    if not ctx.resilient_parsing:  # It is set when a shell asks for completions.
        require_output(path)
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
many_option = click.option(
    "--many",
    is_flag=True,
    help="Take a list: lines, an array, terms between commas, a b-file or a FindStat export.",
)
output_option = click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, readable=False, allow_dash=True),
    callback=_writable,
    help="Write to this file, which is replaced only once the result is whole.",
)


def chosen_writer(kind: Kind, form: str, *, one_line: bool) -> Writer:
    """Choose the writer for --format. It escapes names if standard output is not UTF-8."""
    try:
        write = writer(kind, form, one_line=one_line)
    except ValueError as error:
        raise click.UsageError(str(error)) from None
    if kind != "digraph" or (sys.stdout.encoding or "utf-8").lower() in ("utf-8", "utf8"):
        return write
    return lambda value: in_ascii(write(value), form)
