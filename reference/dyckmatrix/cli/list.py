"""`dyckmatrix list`."""

from random import Random

import click

from dyckmatrix.cli import common
from dyckmatrix.combinatorics.enumeration import dyck_words
from dyckmatrix.combinatorics.sampling import random_word
from dyckmatrix.definitions.amendments import empty_word
from dyckmatrix.formats.conversion import converted
from dyckmatrix.formats.limits import Limits
from dyckmatrix.formats.writing import FORMATS
from dyckmatrix.kinds import KINDS, Kind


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
@common.seed_option
@common.format_option(*(form for form in FORMATS if form != "csv"))
@common.output_option
@common.limit_options("cells", "letters")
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
    write = common.chosen_writer(to, form, one_line=True)
    limits.check_letters(2 * semilength)
    if semilength == 0:
        raise empty_word()
    if peaks and peaks > semilength:
        raise click.UsageError(f"no word of semilength {semilength} has {peaks} peaks")
    if to != "word":  # Refuse at once, and not when the list comes to its largest matrix.
        limits.check_cells(peaks or (semilength if draws is None else semilength // 3), semilength)
    words = dyck_words(semilength, peaks=peaks)
    if draws is not None:
        random = Random(seed)
        words = (random_word(semilength, random, peaks) for _ in range(draws))
    common.emit((write(converted(word, to, limits)) for word in words), output)
