"""A known-failures file: on each line a case's id, or a pattern for ids. A # opens a comment."""

from collections.abc import Collection, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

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
        if len(words) > 1 or not any(fnmatchcase(name, op) for name in OPS):
            reason = "expected one id or pattern, such as stirling/large/*"
            raise ValueError(f"line {number}: {reason}, found {line[:60]!r}")
        entries += [Entry(number, word) for word in words]
    return entries


def stale(entries: Sequence[Entry], results: Sequence[Result]) -> list[tuple[Entry, list[str]]]:
    """Each entry under which some case passes, with the ids of those cases."""
    passed = [result.case for result in results if result.outcome == "passed"]
    found = [(entry, [c.id for c in passed if c.matches([entry.pattern])]) for entry in entries]
    return [(entry, ids) for entry, ids in found if ids]


def unused(entries: Collection[Entry], results: Sequence[Result]) -> list[Entry]:
    return [e for e in entries if not any(result.case.matches([e.pattern]) for result in results)]
