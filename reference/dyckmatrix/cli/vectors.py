"""`dyckmatrix vectors`."""

import click

from dyckmatrix.cli import common
from dyckmatrix.conformance.vectors import vector_lines


@click.command("vectors")
@common.output_option
def command(output: str | None) -> None:
    """Write the test vectors, as one JSON document.

    \b
    Example:
      dyckmatrix vectors -o vectors.json
    """
    common.emit(vector_lines(), output)
