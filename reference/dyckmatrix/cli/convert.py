"""`dyckmatrix convert`."""

import click

from dyckmatrix.bijection.conversion import converted
from dyckmatrix.bijection.kinds import KINDS, Kind
from dyckmatrix.cli.inputs import Source, source_options
from dyckmatrix.cli.options import chosen_writer, format_option, output_option
from dyckmatrix.cli.output import emit
from dyckmatrix.definitions.amendments import Value
from dyckmatrix.formats.writing import FORMATS


@click.command("convert")
@click.option("--to", type=click.Choice(KINDS), required=True, help="The kind to write.")
@format_option(*FORMATS)
@click.option("--lines", is_flag=True, help="Read and write one object on each line.")
@output_option
@source_options
def command(source: Source, to: Kind, form: str, lines: bool, output: str | None) -> None:
    """Turn a word, matrix or digraph into another of the three.

    All are written as text or json; a word also as parens or bits, a matrix as csv or latex, and
    a digraph as dot. What lies outside the bijection is refused.

    \b
    Examples:
      dyckmatrix convert xxxDDxDDxD --to matrix
      dyckmatrix convert '[1 1 0; 1 0 1]' --to digraph --format dot
      dyckmatrix list 3 | dyckmatrix convert --lines --to matrix --format json
    """
    write = chosen_writer(to, form, one_line=lines)

    def convert(value: Value) -> str:
        return write(converted(value, to, source.limits))

    emit(source.each(convert) if lines else [convert(source.value())], output, flush=lines)
