"""The command `dyckmatrix stirling`, which computes a word's Stirling numbers."""

import click

from dyckmatrix.bijection.conversion import converted
from dyckmatrix.bijection.limits import edge_count, refuse_past
from dyckmatrix.cli.inputs import InputSource, source_options
from dyckmatrix.cli.options import (
    chosen_writer,
    format_option,
    output_option,
    semilength_limit_option,
)
from dyckmatrix.cli.output import emit
from dyckmatrix.combinatorics.quotients import quotient_digraphs
from dyckmatrix.combinatorics.stirling import stirling_numbers
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.formats.operators import digits, operator
from dyckmatrix.reporting.data import json_report


@click.command("stirling")
@click.option(
    "--quotients",
    type=click.IntRange(0),
    metavar="K",
    help="List the S_w(K) digraphs with K vertices, one on each line.",
)
@format_option("text", "json", "latex")
@output_option
@semilength_limit_option
@source_options
def command(
    source: InputSource, quotients: int | None, form: str, output: str | None, max_semilength: int
) -> None:
    """The Stirling numbers S_w(k) of a word, and its operator in normal order.

    That S_w(K) counts the quotients appears to be a theorem of Engbers, Galvin and Hilyard.

    \b
    Examples:
      dyckmatrix stirling xxxDDxDDxD
      dyckmatrix stirling '(x^2 D^2)^3' --format latex
      dyckmatrix stirling xxDDxD --quotients 2
    """
    source.refuse_as_output(output)
    value = source.value()  # The empty word has Stirling numbers, though it has no digraph.
    word = DyckWord(
        value if isinstance(value, DyckWord) else converted(value, "word", source.limits)
    )
    if quotients is not None:
        write = chosen_writer("digraph", form, one_line=True)
        source.limits.check_edges(edge_count(word))
        emit(map(write, quotient_digraphs(word, quotients)), output)
        return
    size = word.semilength
    refuse_past(max_semilength, "semilength", size, f"the semilength is {size:,}")
    numbers = [digits(each) for each in stirling_numbers(word, max_semilength=size)]
    if form == "json":
        lines = [json_report(word=word.letters, numbers=numbers, operator=operator(numbers))]
    elif form == "latex":
        lines = [operator(numbers, latex=True)]
    else:
        lines = [f"S_w({k}) = {number}" for k, number in enumerate(numbers)]
        lines += ["", f"w = {operator(numbers)}"]
    emit(lines, output)
