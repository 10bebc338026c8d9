"""The command `dyckmatrix list`, which writes all the values of a size."""

from random import Random

import click

from dyckmatrix.bijection.conversion import converted
from dyckmatrix.bijection.kinds import KINDS, Kind
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.cli.options import (
    chosen_writer,
    format_option,
    limit_options,
    output_option,
    seed_option,
)
from dyckmatrix.cli.output import emit
from dyckmatrix.combinatorics.enumeration import dyck_words
from dyckmatrix.definitions.amendments import empty_word
from dyckmatrix.formats.writing import FORMATS
from dyckmatrix.generators.random_words import random_word


@click.command("list")
@click.argument("semilength", type=click.IntRange(0))
@click.option("--to", type=click.Choice(KINDS), default="word", show_default=True)
@click.option("--peaks", type=click.IntRange(1), metavar="N", help="Just those with N peaks.")
@click.option(
    "--random",
    "draws",
    type=click.IntRange(0),
    metavar="N",
    help="N independent, uniformly random ones, in place of all.",
)
@seed_option
@format_option(*(form for form in FORMATS if form != "csv"))
@output_option
@limit_options("cells", "letters", "edges")
def command(
    semilength: int,
    to: Kind,
    peaks: int | None,
    draws: int | None,
    seed: int,
    form: str,
    output: str | None,
    limits: Limits,
) -> None:
    """List the objects of a semilength, one on each line.

    \b
    Examples:
      dyckmatrix list 3
      dyckmatrix list 4 --peaks 2 --to digraph
      dyckmatrix list 20 --random 3 --seed 7
    """
    write = chosen_writer(to, form, one_line=True)
    limits.check_letters(2 * semilength)
    if semilength == 0:
        raise empty_word()
    if peaks and peaks > semilength:
        raise click.UsageError(f"no word of semilength {semilength} has {peaks} peaks")
    if to == "matrix":  # Refuse at once, and not when the list comes to its largest member.
        limits.check_cells(peaks or (semilength if draws is None else semilength // 3), semilength)
    if to == "digraph" and draws is None:  # Edges are most where all peaks are at the top.
        cycles = peaks or (semilength + 1) // 2
        limits.check_edges(cycles * (semilength - cycles + 1))
    words = dyck_words(semilength, peaks=peaks)
    if draws is not None:
        random = Random(seed)
        words = (random_word(semilength, random, peaks) for _ in range(draws))
    emit((write(converted(word, to, limits)) for word in words), output)
