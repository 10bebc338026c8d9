"""The command `dyckmatrix trace`, which follows the paper's algorithms step by step."""

import click

from dyckmatrix.bijection.conversion import to_matrix
from dyckmatrix.bijection.limits import matrix_shape
from dyckmatrix.cli.inputs import InputSource, source_options
from dyckmatrix.cli.options import format_option, output_option
from dyckmatrix.cli.output import note, printing
from dyckmatrix.definitions.amendments import amendment_violations, require_amendments
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.views import tracing


@click.command("trace")
@format_option("text", "json")
@output_option
@source_options
def command(source: InputSource, form: str, output: str | None) -> None:
    """Follow getMatrix on a word, or getDyckWord on a matrix.

    A digraph is first turned into its matrix. With --format json, each step is a line of JSON.

    The paper's listings are run with their misprints repaired. To see what a misprint does, run
    `dyckmatrix audit prec-assignment`.

    \b
    Examples:
      dyckmatrix trace xxxDDxDDxD
      dyckmatrix trace '[[1, 1, 0], [1, 0, 1]]' --format json
    """
    source.refuse_as_output(output)
    given = source.value()
    value = to_matrix(given, source.limits) if isinstance(given, OrderedEulerianDigraph) else given
    source.limits.check_cells(*matrix_shape(value))
    if isinstance(value, DyckWord):
        require_amendments(value)
    for violation in amendment_violations(value):  # The paper's algorithm runs on such a matrix.
        note(f"this lies outside the bijection, since {violation}")
    write = tracing.step_text if form == "text" else tracing.step_json
    with printing(output) as show:
        if form == "text":
            show(tracing.header(value))
        tracing.trace(value, lambda step: show(write(value, step)))
