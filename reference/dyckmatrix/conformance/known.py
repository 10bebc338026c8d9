"""A known-failures file: on each line a case's id, or a pattern for ids. A # opens a comment."""

from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from dyckmatrix.conformance.basic import BASIC
from dyckmatrix.conformance.cases import UNKNOWN_OP, matcher
from dyckmatrix.conformance.ops import OPS
from dyckmatrix.conformance.verdicts import Result


class Entry(NamedTuple):
    line: int
    pattern: str


def parse(text: str) -> list[Entry]:
    entries = []
    for number, line in enumerate(text.splitlines(), 1):
        words = line.partition("#")[0].split()
        op = words[0].partition("/")[0] if words else "*"
        if len(words) > 1 or not any(fnmatchcase(name, op) for name in (*OPS, UNKNOWN_OP.op)):
            reason = "expected one id or pattern, such as stirling/large/*"
            raise ValueError(f"line {number}: {reason}, found {line[:60]!r}")
        entries += [Entry(number, word) for word in words]
    return entries


def reviewed(
    entries: Sequence[Entry], results: Sequence[Result]
) -> tuple[list[tuple[Entry, list[str]]], list[Entry]]:
    """The entries under which cases pass, with the ids of those; and those that match nothing.

    A pattern may be older than a family that it now reaches. So a pass counts against it only in
    a basic family, or in one that it spells out.
    """
    is_listed = matcher(entry.pattern for entry in entries)
    listed = [result for result in results if is_listed(result.case.id)]
    stale, unused = [], []
    for entry in entries:
        matches, held = matcher([entry.pattern]), {*BASIC, "given", *entry.pattern.split("/")}
        under = [result for result in listed if matches(result.case.id)]
        if ids := [r.case.id for r in under if r.outcome == "passed" and r.case.family in held]:
            stale.append((entry, ids))
        unused += [entry] * (not under)
    return stale, unused
