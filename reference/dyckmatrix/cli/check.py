"""`dyckmatrix check`."""

import sys

import click

from dyckmatrix.cli.inputs import Source, source_options
from dyckmatrix.cli.options import format_option, output_option
from dyckmatrix.cli.output import emit
from dyckmatrix.views.checking import Check


@click.command("check")
@format_option("text", "json")
@output_option
@source_options
def command(source: Source, form: str, output: str | None) -> None:
    """Say which conditions and amendments a value meets.

    Exits 0 only if it meets them all, and so lies in the bijection.

    \b
    Examples:
      dyckmatrix check xxDxDD
      dyckmatrix check '[[1, 0]]'
      dyckmatrix check '(1 2)(3)(1 4)' --format json
    """
    check = Check.of(*source.data())
    emit([getattr(check, form)()], output)
    sys.exit(1 if check.violations else 0)
