"""`dyckmatrix vectors`, which writes cases and answers for test suites in other languages."""

import click

from dyckmatrix.cli.options import output_option
from dyckmatrix.cli.output import emit
from dyckmatrix.conformance.cases.vectors import vector_lines


@click.command("vectors")
@output_option
def command(output: str | None) -> None:
    """Write the test vectors, as one JSON document.

    They are weaker than conform, which has further families of cases and can show a fault of state.

    \b
    Example:
      dyckmatrix vectors -o vectors.json
    """
    emit(vector_lines(), output)
