"""`dyckmatrix serve`, which answers the protocol with the reference implementation."""

import click

from dyckmatrix.bijection.limits import Limits
from dyckmatrix.cli.inputs import standard_input
from dyckmatrix.cli.options import limit_options, semilength_limit_option
from dyckmatrix.cli.output import emit
from dyckmatrix.conformance.server import replies


@click.command("serve")
@limit_options("cells", "letters")
@semilength_limit_option
def command(limits: Limits, max_semilength: int) -> None:
    """Answer the oracle protocol with the reference, a line at a time.

    \b
    Example:
      echo '{"id": "a", "op": "word_to_matrix", "input": "xxDD"}' | dyckmatrix serve
    """
    emit(replies(standard_input(), limits, max_semilength), None, flush=True)
