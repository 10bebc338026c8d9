"""Write the command that repeats a failure, for the Rerun line of a report."""

import shlex
from collections.abc import Collection
from typing import NamedTuple

from dyckmatrix.conformance.cases.abbreviation import abbreviated
from dyckmatrix.conformance.cases.sequence_notation import write_sequence
from dyckmatrix.conformance.diagnose.grouping import FailureGroup
from dyckmatrix.conformance.protocol import OPS

DEFAULT_TIMEOUT = 10.0
REPEATS_FOR_CHANCE = 200  # A fault with a chance of one in forty then fails in 99% of reruns.
_LONGEST_PLAIN_INPUT, _LONGEST_SEQUENCE = 600, 2000  # These are in characters.


class ConformOptions(NamedTuple):
    """The options of `dyckmatrix conform` that decide what is sent, and to which program."""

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


def rerun_command(
    options: ConformOptions, planned_ids: Collection[str], fresh_seed: int, group: FailureGroup
) -> str:
    """Write the shortest command that sends the example again, with any requests that it needs.

    `planned_ids` are those of the run's cases other than the fresh ones, which had `fresh_seed`.
    """
    case, steps = group.example.case, write_sequence(group.sequence)
    required_op = ["--op", case.op] if group.example.outcome == "unsupported" else []
    if case.family in ("given", "shrunk"):
        is_short = len(case.text) <= _LONGEST_PLAIN_INPUT
        text = case.text if is_short else abbreviated(OPS[case.op].source, case.input)
        flags = ["--op", case.op, "--input", text]
    elif group.blames_no_input:
        flags = _flags_of_whole_run(options) + _seed_flag(options)
    elif group.depends_on_chance:
        repeats = write_sequence([case] * REPEATS_FOR_CHANCE)
        flags = [*required_op, "--sequence", repeats, *_flags_to_find_cases(options, group)]
    elif group.needs_no_other_request and not case.alias:
        flags = [*required_op, "--case", case.id, *_flags_to_find_cases(options, group)]
    elif 0 < len(steps) <= _LONGEST_SEQUENCE:
        flags = ["--sequence", steps, *_flags_to_find_cases(options, group)]
    elif options.seconds and case.id not in planned_ids:
        # Allow twice the time, so that the same fresh case is reached on a slower day.
        flags = [*_flags_of_whole_run(options), "--seed", str(fresh_seed)]
        flags += ["--seconds", f"{2 * options.seconds:g}"]
    else:
        flags = _flags_of_whole_run(options) + _seed_flag(options)
    if options.timeout != DEFAULT_TIMEOUT:
        flags += ["--timeout", f"{options.timeout:g}"]
    return shlex.join(["dyckmatrix", "conform", *flags, "--", *options.program])


def _flags_to_find_cases(options: ConformOptions, group: FailureGroup) -> list[str]:
    """List the flags without which the ids of the group's sequence might name no case."""
    if any(case.family == "random" for case in group.sequence):
        return _depth_flag(options) + _seed_flag(options)
    return _depth_flag(options)


def _flags_of_whole_run(options: ConformOptions) -> list[str]:
    """List the flags that, with the seed, send the same requests in the same order."""
    flags = []
    for op in options.ops:
        flags += ["--op", op]
    for pattern in options.patterns:
        flags += ["--case", pattern]
    flags += _depth_flag(options)
    if options.sequence:
        flags += ["--sequence", options.sequence]
    if options.known_failures:
        flags += ["--known-failures", options.known_failures]
    if options.valid_only:
        flags.append("--valid-only")
    return flags


def _depth_flag(options: ConformOptions) -> list[str]:
    return [] if options.depth == "standard" else ["--depth", options.depth]


def _seed_flag(options: ConformOptions) -> list[str]:
    return ["--seed", str(options.seed)] if options.seed else []
