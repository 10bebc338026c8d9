"""`dyckmatrix conform`."""

import json
import shlex
import sys
from pathlib import Path

import click

from dyckmatrix.cli.errors import CannotRun
from dyckmatrix.cli.options import (
    depth_option,
    format_option,
    output_option,
    seed_option,
    timeout_option,
)
from dyckmatrix.cli.output import emit, refuse_to_overwrite
from dyckmatrix.cli.progress import progress_bar
from dyckmatrix.conformance import known
from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.ops import OPS, require_wire_type
from dyckmatrix.conformance.process import CannotStart, Program
from dyckmatrix.conformance.report import Report
from dyckmatrix.conformance.runner import run
from dyckmatrix.conformance.suite import PLANS, suite
from dyckmatrix.formats.reading.decoding import decode
from dyckmatrix.reporting.data import compact

_TIMEOUT = 10.0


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
@click.option("--input", "given", metavar="JSON", help="Check just this input, with one --op.")
@click.option(
    "--known-failures",
    type=click.Path(exists=True, dir_okay=False),
    help="A file of ids that are expected to fail. One that passes fails the run.",
)
@depth_option(*PLANS)
@seed_option
@timeout_option("The longest wait for one reply.", _TIMEOUT)
@format_option("text", "json", "junit")
@output_option
def command(
    program: tuple[str, ...],
    ops: tuple[str, ...],
    patterns: tuple[str, ...],
    given: str | None,
    known_failures: str | None,
    depth: str,
    seed: int,
    timeout: float,
    form: str,
    output: str | None,
) -> None:
    """Test a program that speaks the oracle protocol.

    \b
    Examples:
      dyckmatrix conform -- node bijection.js
      dyckmatrix conform --op word_to_matrix --case '*/large/*' -- ./bijection
      dyckmatrix conform --format junit -o report.xml -- python bijection.py
    """

    def rerun(case: Case) -> str:
        options = ["--case", case.id]
        if case.family in ("shrunk", "given"):
            options = ["--op", case.op, "--input", compact(case.input)]
        else:
            options += ["--depth", depth] * (depth != "standard")
            options += ["--seed", str(seed)] * (case.family == "random" and seed != 0)
        options += ["--timeout", f"{timeout:g}"] * (timeout != _TIMEOUT)
        return shlex.join(["dyckmatrix", "conform", *options, "--", *program])

    refuse_to_overwrite(known_failures, output)
    entries = _known_failures(known_failures) if known_failures else []
    cases = _chosen(ops, patterns, depth, seed) if given is None else _given(ops, patterns, given)
    try:
        with progress_bar("Checking") as progress:
            ask = Program(program, timeout).ask
            outcome = run(cases, ask, required=ops, entries=entries, progress=progress)
    except CannotStart as error:
        raise CannotRun(str(error)) from None
    report = Report(outcome, rerun, {"command": program, "depth": depth, "seed": seed})
    emit([getattr(report, form)()], output)
    sys.exit(0 if outcome.passed else 1)


def _known_failures(path: str) -> list[known.Entry]:
    try:
        return known.parse(decode(Path(path).read_bytes()))
    except ValueError as error:
        raise CannotRun(f"{path}: {error}") from None


def _chosen(
    ops: tuple[str, ...], patterns: tuple[str, ...], depth: str, seed: int
) -> dict[str, list[Case]]:
    cases = {
        op: [case for case in suite(op, PLANS[depth], seed) if case.matches(patterns or ["*"])]
        for op in ops or OPS
    }
    for pattern in patterns:
        if not any(case.matches([pattern]) for each in cases.values() for case in each):
            example = "an id reads like word_to_matrix/small/xD"
            raise CannotRun(f"no case matches {pattern!r} at this depth and seed; {example}")
    return cases


def _given(ops: tuple[str, ...], patterns: tuple[str, ...], text: str) -> dict[str, list[Case]]:
    if len(ops) != 1 or patterns:
        raise click.UsageError("--input needs exactly one --op, and no --case")
    try:
        require_wire_type(OPS[ops[0]].source, value := json.loads(text))
    except (ValueError, RecursionError) as error:
        raise CannotRun(f"--input takes JSON, with a word in quotes: {error}") from None
    return {ops[0]: [Case(ops[0], "given", "input", "given on the command line", value)]}
