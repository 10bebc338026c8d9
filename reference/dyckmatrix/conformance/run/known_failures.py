"""Read a known-failures file, find its entries that are out of date, and suggest new ones.

Each line has the id of a case, or a pattern for ids. A # starts a comment.
"""

from collections import defaultdict
from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from dyckmatrix.conformance.cases.case import UNKNOWN_OP, Case
from dyckmatrix.conformance.cases.matching import has_wildcards, matcher
from dyckmatrix.conformance.cases.released import GROWING_FAMILIES, released_ids
from dyckmatrix.conformance.cases.stirling_words import MOVED_TO_DEEP
from dyckmatrix.conformance.cases.suite import FIRST_FAMILIES
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.conformance.run.results import FAULTS, CaseResult

_MOVED_IDS = {f"stirling/sized/{each.name}" for each in MOVED_TO_DEEP}


class KnownFailure(NamedTuple):
    """One entry of the file."""

    line: int
    pattern: str


class KnownFailureReview(NamedTuple):
    """The entries that a run has shown to be out of date."""

    stale: list[tuple[KnownFailure, list[str]]]  # Each has the ids that passed. They fail the run.
    unused: list[KnownFailure]  # These match no case of the run, and are only pointed out.


def parse_known_failures(text: str) -> list[KnownFailure]:
    """Read the entries. Raise ValueError, naming the line, for one that can match no op."""
    entries = []
    for number, line in enumerate(text.splitlines(), 1):
        if not (words := line.partition("#")[0].split()):
            continue
        op = words[0].partition("/")[0]
        if len(words) > 1 or not any(fnmatchcase(name, op) for name in (*OPS, UNKNOWN_OP.op)):
            reason = "expected one id or pattern, such as stirling/large/*"
            raise ValueError(f"line {number}: {reason}, found {line[:60]!r}")
        entries.append(KnownFailure(number, words[0]))
    return entries


def review_known_failures(
    entries: Sequence[KnownFailure], results: Sequence[CaseResult], depth: str
) -> KnownFailureReview:
    """Compare the entries with the results of a run."""
    is_listed = matcher(entry.pattern for entry in entries)
    listed = {result.case.id: result for result in results if is_listed(result.case.id)}
    moved_and_unsent = _MOVED_IDS.difference(listed)
    review = KnownFailureReview([], [])
    for entry in entries:
        matches = matcher([entry.pattern])
        # A list may have many thousands of plain ids, so those are looked up and not searched for.
        candidates = listed if has_wildcards(entry.pattern) else listed.keys() & {entry.pattern}
        matched = [listed[id] for id in candidates if matches(id)]
        passed = [result.case for result in matched if result.outcome == "passed"]
        if len(passed) < len(matched) or any(map(matches, moved_and_unsent)):
            # The entry may still be needed, and may be older than some of its cases.
            passed = [case for case in passed if not _was_added_to_its_family(case, depth)]
        if ids := [case.id for case in passed if _is_meant_by(entry, case)]:
            review.stale.append((entry, ids))
        if not matched:
            review.unused.append(entry)
    return review


def patterns_for_abandoned_cases(results: Sequence[CaseResult]) -> list[str]:
    """Cover the faults and what was given up by whole families, or give no pattern at all.

    A pattern would not help for a family in which some case passed, or none was tried.
    """
    outcomes: dict[str, set[str]] = defaultdict(set)
    for result in results:
        outcomes[f"{result.case.op}/{result.case.family}/*"].add(result.outcome)
    needed = {pattern: seen for pattern, seen in outcomes.items() if seen & {*FAULTS, "not-run"}}
    are_enough = all("passed" not in seen and seen != {"not-run"} for seen in needed.values())
    return list(needed) if are_enough else []


def _is_meant_by(entry: KnownFailure, case: Case) -> bool:
    """Tell whether the entry's author surely knew of the case's family.

    A pattern may be older than a family that it now matches. An upgrade must not fail a run just
    because cases of the new family pass.
    """
    return case.family in (*FIRST_FAMILIES, "given", *entry.pattern.split("/"))


def _was_added_to_its_family(case: Case, depth: str) -> bool:
    return case.family in GROWING_FAMILIES and case.id not in released_ids(depth)
