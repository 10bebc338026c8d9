"""`dyckmatrix vectors`."""

import click

from dyckmatrix.cli.options import output_option
from dyckmatrix.cli.output import emit
from dyckmatrix.conformance.vectors import vector_lines


@click.command("vectors")
@output_option
def command(output: str | None) -> None:
    """Write the test vectors, as one JSON document.

    \b
    Example:
      dyckmatrix vectors -o vectors.json
    """
    emit(vector_lines(), output)
