"""The command `dyckmatrix convert`, which turns one kind of value into another."""

import click

from dyckmatrix.bijection.conversion import converted
from dyckmatrix.bijection.kinds import KINDS, Kind
from dyckmatrix.cli.inputs import InputSource, source_options
from dyckmatrix.cli.options import chosen_writer, format_option, many_option, output_option
from dyckmatrix.cli.output import emit
from dyckmatrix.formats.reader import validated
from dyckmatrix.formats.writing import FORMATS


@click.command("convert")
@click.option("--to", type=click.Choice(KINDS), required=True, help="The kind to write.")
@format_option(*FORMATS)
@many_option
@click.option("--lines", is_flag=True, help="Convert each line as it arrives.")
@output_option
@source_options
def command(
    source: InputSource, to: Kind, form: str, many: bool, lines: bool, output: str | None
) -> None:
    """Turn a word, matrix or digraph into another of the three.

    All are written as text or json; a word also as parens or bits, a matrix as csv or latex, and
    a digraph as dot. What lies outside the bijection is refused.

    \b
    Examples:
      dyckmatrix convert xxxDDxDDxD --to matrix
      dyckmatrix convert '[1 1 0; 1 0 1]' --to digraph --format dot
      dyckmatrix convert --many '10, 1010, 1100' --to digraph
      dyckmatrix list 3 | dyckmatrix convert --lines --to matrix --format json
    """
    if lines and many:
        raise click.UsageError("give --many or --lines, but not both")
    write, reader = chosen_writer(to, form, one_line=lines or many), source.reader

    def convert(kind: Kind, data: object) -> str:
        return write(converted(validated(kind, data), to, source.limits))

    if lines or many:
        items = source.lines() if lines else source.items(reader)
        emit((reader.read_item(item, convert) for item in items), output, flush=lines)
    else:
        emit([reader.read(source.whole(), convert)], output)
