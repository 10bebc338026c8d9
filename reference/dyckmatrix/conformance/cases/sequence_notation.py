"""The notation of `--sequence`, which lists the ids of cases in the order in which to send them.

ID@OTHER sends a case under another id, and ID*N sends it N times.
"""

import re
from collections.abc import Callable, Sequence
from itertools import groupby

from dyckmatrix.conformance.cases.case import Case

_STEP = re.compile(r"([\w./+-]+)(?:@([\w./+-]+))?(?:\*([1-9]\d{0,6}))?", re.ASCII)
_MOST_REQUESTS = 1_000_000


def write_sequence(sequence: Sequence[Case]) -> str:
    """Write a sequence in the notation."""
    steps = groupby(f"{case.id}@{case.alias}" if case.alias else case.id for case in sequence)
    return " ".join(f"{step}*{len(list(run))}".removesuffix("*1") for step, run in steps)


def read_sequence(text: str, build_cases: Callable[[list[str]], list[Case]]) -> list[Case]:
    """Read the notation, given a function that builds the cases with some ids."""
    steps = []
    for number, step in enumerate(text.split() or [""], 1):
        if not (parts := _STEP.fullmatch(step)):
            raise ValueError(f"step {number}: expected ID, ID@OTHER or ID*N, found {step[:60]!r}")
        steps.append((parts[1], parts[2] or "", int(parts[3] or 1)))
    if sum(times for _, _, times in steps) > _MOST_REQUESTS:
        raise ValueError(f"there are more than {_MOST_REQUESTS:,} requests")
    by_id = {case.id: case for case in build_cases([id for id, _, _ in steps])}
    return [case for id, alias, n in steps for case in [by_id[id]._replace(alias=alias)] * n]
