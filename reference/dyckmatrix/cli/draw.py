"""The command `dyckmatrix draw`, which makes a picture of a value."""

import sys
from pathlib import Path

import click

from dyckmatrix.cli.errors import CannotRun
from dyckmatrix.cli.inputs import InputSource, source_options
from dyckmatrix.cli.options import output_option
from dyckmatrix.cli.output import note, writing
from dyckmatrix.views.pictures import figure_of

_FORMATS = ("svg", "png", "pdf")


@click.command("draw")
@click.option(
    "--format", "form", type=click.Choice(_FORMATS), help="[default: as the file ends, or svg]"
)
@output_option
@click.option(
    "--max-semilength",
    type=click.IntRange(1),
    default=60,
    show_default=True,
    help="The limit for a picture.",
)
@source_options
def command(source: InputSource, form: str | None, output: str | None, max_semilength: int) -> None:
    """Draw the lattice path, the matrix and the digraph side by side.

    Each cycle shares a colour with its peak and its row. This needs the plot extra.

    It takes only values in the bijection. The counterexamples to the paper are drawn on the page
    that `dyckmatrix audit --format html` writes.

    \b
    Examples:
      dyckmatrix draw xxxDDxDDxD -o picture.svg
      dyckmatrix draw '(b c d)(b a)(e)' --from digraph -o picture.pdf
    """
    source.refuse_as_output(output)
    to_file = output not in (None, "-")
    form = form or (Path(str(output)).suffix[1:].lower() if to_file else "svg")
    if form not in _FORMATS:
        raise click.UsageError("name a file that ends in .svg, .png or .pdf, or give --format")
    if not to_file and sys.stdout.isatty():
        raise click.UsageError("name a file for the picture, as in -o picture.svg")
    try:
        content = figure_of(source.value(), max_semilength, source.limits).content(form, note)
    except ImportError as error:
        raise CannotRun(str(error)) from None
    with writing(output) as stream:
        stream.write(content)
