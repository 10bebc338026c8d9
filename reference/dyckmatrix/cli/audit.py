"""The command `dyckmatrix audit`, which searches the paper's claims or those of a file."""

import difflib
import sys
import time

import click

from dyckmatrix.audit.depths import DEPTHS
from dyckmatrix.audit.engines import ENGINES
from dyckmatrix.audit.registry import ClaimsFileError, load_claims
from dyckmatrix.audit.reports import documents, page, text
from dyckmatrix.audit.reports.report import AuditReport
from dyckmatrix.audit.results import SearchOptions
from dyckmatrix.audit.runner import audit, cores
from dyckmatrix.cli.errors import CannotRun
from dyckmatrix.cli.options import (
    depth_option,
    format_option,
    output_option,
    seed_option,
    timeout_option,
)
from dyckmatrix.cli.output import emit, refuse_to_overwrite, show_failure
from dyckmatrix.cli.progress import progress_bar

_FORMATS = {
    "text": text.as_text,
    "json": documents.as_json,
    "markdown": documents.as_markdown,
    "junit": documents.as_junit,
    "html": page.as_html,
}


@click.command("audit")
@click.argument("ids", metavar="[ID]...", nargs=-1)
@click.option(
    "--claims",
    "claims_file",
    type=click.Path(exists=True, dir_okay=False),
    help="Audit the claims of this Python file, in place of the paper's.",
)
@click.option(
    "--engine",
    "engines",
    type=click.Choice(list(ENGINES)),
    multiple=True,
    help="Run just these engines, each on every claim, whatever the depth.",
)
@depth_option(*DEPTHS)
@seed_option
@click.option(
    "--jobs",
    type=click.IntRange(1),
    help="The number of processes.  [default: one for each core, but 1 with --claims]",
)
@timeout_option("The limit for one engine on one claim.  [default: set by the depth]")
@click.option(
    "--bound",
    type=click.IntRange(0),
    help="With --claims: the size up to which the exhaustive engine tries every member.",
)
@click.option(
    "--max-size",
    type=click.IntRange(1),
    help="With --claims: the size of the largest case that Hypothesis tries.",
)
@click.option(
    "--all",
    "every_row",
    is_flag=True,
    help="In text, add a row for every claim, and the bounds of each engine.",
)
@format_option(*_FORMATS)
@output_option
def command(
    ids: tuple[str, ...],
    claims_file: str | None,
    engines: tuple[str, ...],
    depth: str,
    seed: int,
    jobs: int | None,
    timeout: float | None,
    bound: int | None,
    max_size: int | None,
    every_row: bool,
    form: str,
    output: str | None,
) -> None:
    """Search for counterexamples to the paper's statements.

    Exits 0 when each verdict is the one that the spec records. With --claims, exits 0 when no
    claim is refuted or inconclusive.

    \b
    Examples:
      dyckmatrix audit
      dyckmatrix audit column-claim
      dyckmatrix audit --depth quick --all
      dyckmatrix audit --format html -o audit.html
    """
    if not claims_file and (bound is not None or max_size is not None):
        raise CannotRun("--bound and --max-size need --claims; for the paper's claims, use --depth")
    refuse_to_overwrite(claims_file, output)
    started = time.monotonic()
    try:
        claims = load_claims(claims_file)
    except ClaimsFileError as error:
        raise CannotRun(str(error)) from None
    for unknown in (each for each in ids if each not in claims):
        nearest = ", ".join(difflib.get_close_matches(unknown, claims, cutoff=0))
        raise CannotRun(f"there is no claim {unknown!r}; the nearest are {nearest}")
    chosen = [claims[each] for each in dict.fromkeys(ids or claims)]
    options = SearchOptions(DEPTHS[depth], seed, timeout, claims_file, engines, bound, max_size)
    if jobs is None:  # The claims of a file may share a child process, so they take turns.
        jobs = 1 if claims_file else cores()
    with progress_bar("Searching") as progress:
        results = audit(chosen, options, jobs, progress)
    seconds = time.monotonic() - started
    report = AuditReport(results, options, selected=bool(ids), every_row=every_row, seconds=seconds)
    emit([_FORMATS[form](report)], output)
    if not report.passed:
        show_failure([text.as_text(report)], output)
    sys.exit(0 if report.passed else 1)
