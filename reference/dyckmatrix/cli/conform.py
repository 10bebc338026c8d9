"""`dyckmatrix conform`."""

import json
import shlex
import sys
from collections.abc import Callable, Collection, Iterable
from pathlib import Path
from random import SystemRandom
from typing import Any, NamedTuple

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
from dyckmatrix.conformance import known, sequences
from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.causes import Group
from dyckmatrix.conformance.ops import OPS, require_wire_type
from dyckmatrix.conformance.plans import PLANS
from dyckmatrix.conformance.process import CannotStart, Program, require_posix
from dyckmatrix.conformance.report import VALID_ONLY, Report
from dyckmatrix.conformance.runner import Run
from dyckmatrix.conformance.suite import chosen, fresh
from dyckmatrix.formats.reading.decoding import decode
from dyckmatrix.reporting.text import counted

_TIMEOUT = 10.0
_LONGEST_INPUT, _LONGEST_SEQUENCE = 600, 2000  # Characters of each, in a Rerun line.


class _Choice(NamedTuple):
    """The options that decide what is sent, and to what."""

    program: tuple[str, ...]
    ops: tuple[str, ...]
    patterns: tuple[str, ...]
    given: str | None
    sequence: str | None
    valid_only: bool
    seconds: float | None
    known_failures: str | None
    depth: str
    seed: int
    timeout: float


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
@click.option("--input", "given", metavar="JSON", help="Check just this input, with one --op.")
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
@timeout_option("The longest wait for one reply.", _TIMEOUT)
@format_option("text", "json", "junit")
@output_option
def command(form: str, output: str | None, **options: Any) -> None:
    """Test a program that speaks the oracle protocol.

    \b
    Examples:
      dyckmatrix conform -- node bijection.js
      dyckmatrix conform --op word_to_matrix --case '*/large/*' -- ./bijection
      dyckmatrix conform --format junit -o report.xml -- python bijection.py
      dyckmatrix conform --seconds 600 -- ./bijection
    """
    choice = _Choice(**options)
    try:
        require_posix()
        refuse_to_overwrite(choice.known_failures, output)
        report = _checked(choice)
    except CannotStart as error:
        raise CannotRun(str(error)) from None
    emit([getattr(report, form)()], output)
    sys.exit(0 if report.run.passed else 1)


def _checked(choice: _Choice) -> Report:
    plan, seed, valid_only = PLANS[choice.depth], choice.seed, choice.valid_only
    entries = _known_failures(choice.known_failures) if choice.known_failures else []
    cases = _cases(choice)
    run = Run(Program(choice.program, choice.timeout).ask, choice.ops, entries)
    notes = [VALID_ONLY] * valid_only
    settings: dict[str, Any] = {"command": choice.program, "depth": choice.depth, "seed": seed}
    settings["valid_only"] = valid_only
    with progress_bar("Checking") as progress:
        if choice.sequence is None:
            run.check(cases, plan.mixed, seed, progress)
        else:
            run.check_in_order(cases)
        if choice.seconds and run.answered:
            source = click.get_current_context().get_parameter_source("seed")
            if source is click.core.ParameterSource.DEFAULT:
                seed = SystemRandom().randrange(1, 10**9)
            run.check_fresh(fresh(run.answered, plan, seed, valid_only), choice.seconds, progress)
            notes.append(f"That counts {counted(run.fresh, 'fresh case')}, from the seed {seed}.")
            settings["fresh"] = {"seed": seed, "cases": run.fresh}
        run.conclude()
    return Report(run, _rerun(choice, seed, {case.id for case in cases}), notes, settings)


def _rerun(choice: _Choice, fresh_seed: int, planned: set[str]) -> Callable[[Group], str]:
    def line(group: Group) -> str:
        case, steps = group.example.case, sequences.written(group.sequence)
        plan = ["--depth", choice.depth] * (choice.depth != "standard")
        seeded = any(each.family == "random" for each in (group.first.case, *group.sequence))
        seed = ["--seed", str(choice.seed)] * (choice.seed != 0)
        required = ["--op", case.op] * (group.example.outcome == "unsupported")
        if case.family == "given" or (group.is_shrunk and len(case.text) <= _LONGEST_INPUT):
            options = ["--op", case.op, "--input", case.text]
        elif len(group.sequence) == 1 and not case.alias:
            options = [*required, "--case", group.first.case.id, *plan, *seed * seeded]
        elif 0 < len(steps) <= _LONGEST_SEQUENCE:
            options = ["--sequence", steps, *plan, *seed * seeded]
        else:  # The whole run again, which sends the same requests in the same order.
            options = [*_repeated("--op", choice.ops), *_repeated("--case", choice.patterns), *plan]
            options += _repeated("--sequence", [choice.sequence])
            options += _repeated("--known-failures", [choice.known_failures])
            options += ["--valid-only"] * choice.valid_only
            if choice.seconds and group.first.case.id not in planned:
                seed = ["--seed", str(fresh_seed), "--seconds", f"{2 * choice.seconds:g}"]
            options += seed
        options += ["--timeout", f"{choice.timeout:g}"] * (choice.timeout != _TIMEOUT)
        return shlex.join(["dyckmatrix", "conform", *options, "--", *choice.program])

    return line


def _repeated(flag: str, values: Iterable[str | None]) -> list[str]:
    return [word for value in values if value for word in (flag, value)]


def _known_failures(path: str) -> list[known.Entry]:
    try:
        return known.parse(decode(Path(path).read_bytes()))
    except ValueError as error:
        raise CannotRun(f"{path}: {error}") from None


def _cases(choice: _Choice) -> list[Case]:
    def matching(patterns: Collection[str]) -> list[Case]:
        return chosen(choice.ops, PLANS[choice.depth], choice.seed, patterns, choice.valid_only)

    if choice.given is not None:
        if len(choice.ops) != 1 or choice.patterns or choice.sequence is not None:
            raise click.UsageError("--input needs exactly one --op, and no --case or --sequence")
        return [_given(choice.ops[0], choice.given, choice.valid_only)]
    if choice.sequence is not None and choice.patterns:
        raise click.UsageError("--sequence takes no --case")
    try:
        if choice.sequence is None:
            return matching(choice.patterns)
        return sequences.parsed(choice.sequence, matching)
    except ValueError as error:
        raise CannotRun("--sequence: " * (choice.sequence is not None) + str(error)) from None


def _given(op: str, text: str, valid_only: bool) -> Case:
    try:
        require_wire_type(OPS[op].source, value := json.loads(text))
    except (ValueError, RecursionError) as error:
        raise CannotRun(f"--input takes JSON, with a word in quotes: {error}") from None
    case = Case.of(op, "given", "input", "given on the command line", value)
    if valid_only and not case.expected:
        raise CannotRun(f"--valid-only leaves out this --input: {', '.join(case.breaks)}")
    return case
