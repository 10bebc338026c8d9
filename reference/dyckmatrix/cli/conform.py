"""`dyckmatrix conform`, which tests a program that speaks the protocol."""

import gc
import shutil
import sys
import time
from collections.abc import Collection
from functools import partial
from pathlib import Path
from random import SystemRandom
from typing import Any

import click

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
from dyckmatrix.conformance.cases.abbreviation import expanded
from dyckmatrix.conformance.cases.case import Case, expected_text, given_id
from dyckmatrix.conformance.cases.matching import matcher
from dyckmatrix.conformance.cases.plans import PLANS
from dyckmatrix.conformance.cases.sequence_notation import read_sequence
from dyckmatrix.conformance.cases.suite import fresh_rounds, selected_cases
from dyckmatrix.conformance.diagnose.grouping import FailureGroup, failure_groups
from dyckmatrix.conformance.diagnose.rerun import DEFAULT_TIMEOUT, ConformOptions, rerun_command
from dyckmatrix.conformance.protocol import OPS, require_wire_type
from dyckmatrix.conformance.report import ConformanceReport
from dyckmatrix.conformance.run.early_stop import EarlyStop, stopping_early
from dyckmatrix.conformance.run.known_failures import (
    KnownFailure,
    parse_known_failures,
    review_known_failures,
)
from dyckmatrix.conformance.run.process import Program
from dyckmatrix.conformance.run.runner import ConformanceRun
from dyckmatrix.conformance.run.starting import CannotStart, require_posix
from dyckmatrix.definitions.errors import LimitError
from dyckmatrix.formats.reading.decoding import decode
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import counted


def _finite(ctx: click.Context, param: click.Parameter, value: float | None) -> float | None:
    if value is not None and not 0 <= value <= 1e7:
        raise click.BadParameter("expected from 0 to 10000000 seconds")
    return value


@click.command("conform", context_settings={"allow_interspersed_args": False})
@click.argument("program", metavar="-- COMMAND [ARG]...", nargs=-1, required=True)
@click.option(
    "--op",
    "ops",
    type=click.Choice(list(OPS)),
    multiple=True,
    help="Check just these ops, and fail if one is unsupported.",
)
@click.option(
    "--case", "patterns", metavar="ID", multiple=True, help="Check just these cases; * is any text."
)
@click.option(
    "--input",
    "given",
    metavar="JSON",
    help='Check just this input, with one --op. Runs may be short, as in "x"*9+"D"*9 or [[1..9]].',
)
@click.option("--sequence", metavar="'ID ID...'", help="Send just these, in order, to one process.")
@click.option("--valid-only", is_flag=True, help="Send only input that lies in the bijection.")
@click.option(
    "--seconds",
    type=float,
    metavar="N",
    callback=_finite,
    help="Then go on with fresh cases for this long. Without --seed, they differ in each run.",
)
@click.option(
    "--known-failures",
    type=click.Path(exists=True, dir_okay=False),
    help="A file of ids that are expected to fail. One that passes fails the run.",
)
@depth_option(*PLANS)
@seed_option
@timeout_option("The longest wait for one reply.", DEFAULT_TIMEOUT)
@format_option("text", "json", "junit")
@output_option
def command(form: str, output: str | None, **flags: Any) -> None:
    """Test a program that speaks the oracle protocol.

    Give the options first. Everything from COMMAND on goes to the program.

    \b
    Examples:
      dyckmatrix conform -- node bijection.js
      dyckmatrix conform --op word_to_matrix --case '*/large/*' -- ./bijection
      dyckmatrix conform --format junit -o report.xml -- python bijection.py
      dyckmatrix conform --seconds 600 -- ./bijection
    """
    options = ConformOptions(**flags)
    gc.set_threshold(50_000)  # The cases are many lists with no cycles, so collect less often.
    try:
        require_posix()
        executable, *arguments = options.program  # Any argument may name a script.
        for path in (options.known_failures, shutil.which(executable), *arguments):
            refuse_to_overwrite(path, output)
        report = _check(options)
    except CannotStart as error:
        raise CannotRun(str(error)) from None
    emit([getattr(report, form)()], output)
    if not report.passed:
        show_failure([report.text()], output)
    sys.exit(0 if report.passed else 1)


def _check(options: ConformOptions) -> ConformanceReport:
    """Run the cases that the options select, and diagnose the failures."""
    started = time.monotonic()
    plan, program = PLANS[options.depth], Program(options.program, options.timeout)
    known_failures = _known_failures(options.known_failures) if options.known_failures else []
    program.require_startable()
    cases, fresh_seed = _cases(options), _fresh_seed(options)
    is_known = matcher(entry.pattern for entry in known_failures)
    ask = stopping_early(program.ask, options.ops or OPS, cases[-1], is_known)
    run = ConformanceRun(ask, options.ops, known_failures)
    notes = []
    recorded: dict[str, Any] = {
        "command": options.program,
        "depth": options.depth,
        "seed": options.seed,
        "valid_only": options.valid_only,
    }
    try:
        with progress_bar("Checking") as progress:
            if options.sequence is None:
                run.check(cases, plan.mixed_requests, options.seed, progress)
            else:
                run.check_in_order(cases)
            if options.seconds and run.checked_ops:
                rounds = fresh_rounds(run.checked_ops, plan, fresh_seed, options.valid_only)
                run.check_fresh(rounds, options.seconds, progress)
                fresh_cases = counted(run.fresh_cases, "fresh case")
                notes.append(f"That counts {fresh_cases}, from the seed {fresh_seed}.")
                recorded["fresh"] = {"seed": fresh_seed, "cases": run.fresh_cases}
            groups = failure_groups(run.failures, ask, restarts=True, longest_pass=run.longest_pass)
    except EarlyStop as stop:
        run.give_up(cases, failure := stop.first_failure)
        groups = [FailureGroup([failure], failure, failure, [failure.case])]
    review = review_known_failures(known_failures, run.results, options.depth)
    rerun = partial(rerun_command, options, {case.id for case in cases}, fresh_seed)
    seconds = time.monotonic() - started
    return ConformanceReport(
        run, groups, options.valid_only, review, rerun, notes, recorded, seconds
    )


def _fresh_seed(options: ConformOptions) -> int:
    """Return the seed for --seconds, which is new in each run unless the user gave --seed."""
    source = click.get_current_context().get_parameter_source("seed")
    if source is click.core.ParameterSource.DEFAULT:
        return SystemRandom().randrange(1, 10**9)
    return options.seed


def _known_failures(path: str) -> list[KnownFailure]:
    try:
        return parse_known_failures(decode(Path(path).read_bytes()))
    except ValueError as error:
        raise CannotRun(f"{path}: {error}") from None


def _cases(options: ConformOptions) -> list[Case]:
    """Build the cases that --input, --sequence or --case asks for, or else all of them."""

    def matching(patterns: Collection[str]) -> list[Case]:
        plan = PLANS[options.depth]
        return selected_cases(options.ops, plan, options.seed, patterns, options.valid_only)

    if options.given is not None:
        if len(options.ops) != 1 or options.patterns or options.sequence is not None:
            raise click.UsageError("--input needs exactly one --op, and no --case or --sequence")
        return [_given_case(options.ops[0], options.given, options.valid_only)]
    if options.sequence is not None and options.patterns:
        raise click.UsageError("--sequence takes no --case")
    try:
        if options.sequence is None:
            return matching(options.patterns)
        return read_sequence(options.sequence, matching)
    except ValueError as error:
        message = str(error) if options.sequence is None else f"--sequence: {error}"
        raise CannotRun(message) from None


def _given_case(op: str, text: str, valid_only: bool) -> Case:
    try:
        require_wire_type(OPS[op].source, value := expanded(text))
    except (ValueError, RecursionError) as error:
        raise CannotRun(f"--input takes JSON, with a word in quotes: {error}") from None
    try:
        expected = expected_text(op, value)
    except LimitError as error:  # Its advice is left out, since conform has no flags for limits.
        raise CannotRun(f"--input is too large for the reference: {error.reason}") from None
    case = Case(given_id(op), op, "given on the command line", compact(value), expected)
    if valid_only and not expected:
        raise CannotRun(f"--valid-only leaves out this --input: {', '.join(case.breaks)}")
    return case
