"""`dyckmatrix check`."""

import sys

import click

from dyckmatrix.cli.inputs import Source, source_options
from dyckmatrix.cli.options import format_option, many_option, output_option
from dyckmatrix.cli.output import emit, note
from dyckmatrix.definitions.errors import LimitError, MalformedError
from dyckmatrix.formats.errors import AmbiguousError
from dyckmatrix.views.checking import Check
from dyckmatrix.views.summary import Summary


@click.command("check")
@format_option("text", "json")
@many_option
@output_option
@source_options
def command(source: Source, form: str, many: bool, output: str | None) -> None:
    """Say which conditions and amendments a value meets.

    Exits 0 only if it meets them all, and so lies in the bijection. With --many, it names each
    item that does not, and sums up.

    \b
    Examples:
      dyckmatrix check xxDxDD
      dyckmatrix check '[[1, 0]]'
      dyckmatrix check '(1 2)(3)(1 4)' --format json
      dyckmatrix check --many '["xxDD", "xDDx"]'
    """
    reader = source.reader
    if many:
        summary = Summary()
        for item in source.items():
            try:
                summary.add(item, reader.member(item, Check.of))
            except (MalformedError, AmbiguousError, LimitError) as error:
                summary.add(item, error)
        emit(getattr(summary, form)(), output)
        sys.exit(1 if summary.failures else 0)
    check = reader.one(text := source.whole(), Check.of)
    if check.violations and (advice := reader.advice(text)):
        note(advice)
    emit([getattr(check, form)()], output)
    sys.exit(1 if check.violations else 0)
