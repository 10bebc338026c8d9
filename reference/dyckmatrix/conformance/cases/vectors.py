"""The test vectors, which are a fixed part of the suite written out with its answers."""

import json
from collections.abc import Iterator

from dyckmatrix.conformance.cases.case import Case
from dyckmatrix.conformance.cases.plans import STANDARD
from dyckmatrix.conformance.cases.suite import FIRST_FAMILIES, suite
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.reporting.data import FORMAT_VERSION, compact

_PLAN = STANDARD._replace(
    small_semilength=6, invalid_length=6, random_cases=6, stirling_semilength=70
)
_LARGEST_CASE = 9000  # In characters. This keeps the file under 1 MB.
_LONG_REQUEST = "matrix_to_word/large/peaks-257"  # There is room for one request over 64 KiB.
_LOOKALIKES = (  # Small digraphs on the vertices 1 to 9, and ragged rows whose lengths cancel.
    "*/lookalike/valid.?_?",
    "*/lookalike/valid.?[._]?[._]?",
    "*/lookalike/valid.?.?_?.?",
    "*/lookalike/malformed.recut.??????.*",
)


def vector_lines() -> Iterator[str]:
    """Yield the text of one JSON document, which has each case on a line of its own."""
    cases = suite(OPS, _PLAN, 0, [*(f"*/{family}/*" for family in FIRST_FAMILIES), *_LOOKALIKES])
    kept = [case for case in cases if case.size <= _LARGEST_CASE or case.id == _LONG_REQUEST]
    yield f'{{"format_version": {FORMAT_VERSION}, "cases": ['
    yield ",\n".join(map(_line, kept))
    yield "]}"


def _line(case: Case) -> str:
    result = {"output": json.loads(case.expected)} if case.expected else {"breaks": case.breaks}
    return compact(
        {"id": case.id, "op": case.op, "purpose": case.purpose, "input": case.input, **result}
    )
