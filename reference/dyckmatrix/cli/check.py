"""The command `dyckmatrix check`, which tests a value against the conditions."""

import sys

import click

from dyckmatrix.cli.inputs import InputSource, source_options
from dyckmatrix.cli.options import format_option, many_option, output_option
from dyckmatrix.cli.output import emit, show_failure
from dyckmatrix.definitions.errors import InputError
from dyckmatrix.views.checking import ConditionReport
from dyckmatrix.views.summary import ListSummary

_COPIED_FAILURES = 5  # A long copy would block if the caller does not read standard error.


@click.command("check")
@format_option("text", "json")
@many_option
@output_option
@source_options
def command(source: InputSource, form: str, many: bool, output: str | None) -> None:
    """Say which conditions and amendments a value meets.

    Exits 0 only if it meets them all, and so lies in the bijection. With --many, it names each
    item that does not, and sums up.

    \b
    Examples:
      dyckmatrix check xxDxDD
      dyckmatrix check '[[1, 1, 0]]'
      dyckmatrix check '(1 2)(3)(1 4)' --format json
      dyckmatrix check --many '["xxDD", "xDDx"]'
    """
    source.refuse_as_output(output)
    reader = source.reader
    if many:
        summary = ListSummary()
        for item in source.items(reader):
            try:
                summary.add(item, reader.read_item(item, ConditionReport.of, ConditionReport.fails))
            except InputError as error:
                summary.add(item, error)
        emit(summary.json() if form == "json" else summary.text(), output)
        if summary.failures:
            show_failure(summary.text(_COPIED_FAILURES), output)
        sys.exit(1 if summary.failures else 0)
    report = reader.read(source.whole(), ConditionReport.of, ConditionReport.fails)
    emit([report.json() if form == "json" else report.text()], output)
    if report.fails():
        show_failure([report.text()], output)
    sys.exit(1 if report.fails() else 0)
