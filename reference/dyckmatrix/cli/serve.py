"""`dyckmatrix serve`."""

import click

from dyckmatrix.cli import common
from dyckmatrix.conformance.server import replies
from dyckmatrix.formats.limits import Limits


@click.command("serve")
@common.limit_options("cells", "letters")
@common.semilength_limit_option
def command(limits: Limits, max_semilength: int) -> None:
    """Answer the oracle protocol with the reference, a line at a time.

    \b
    Example:
      echo '{"id": "a", "op": "word_to_matrix", "input": "xxDD"}' | dyckmatrix serve
    """
    common.emit(replies(common.standard_input(), limits, max_semilength), None, flush=True)
