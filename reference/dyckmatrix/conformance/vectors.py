"""The test vectors: a fixed part of the suite, with its answers."""

import json
from collections.abc import Iterator

from dyckmatrix.conformance.basic import BASIC
from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.ops import OPS
from dyckmatrix.conformance.plans import VECTORS
from dyckmatrix.conformance.suite import suite
from dyckmatrix.reporting.data import FORMAT_VERSION, compact

_LARGEST = 9000  # Characters in a case, so that the file stays under 1 MB...
_ALSO = ("matrix_to_word/large/peaks-257",)  # ...with room for one request over 64 KiB.
_LOOKALIKES = (  # Small digraphs on the vertices 1 to 9, and ragged rows whose lengths cancel.
    "*/lookalike/valid.?_?",
    "*/lookalike/valid.?[._]?[._]?",
    "*/lookalike/valid.?.?_?.?",
    "*/lookalike/malformed.recut.??????.*",
)


def vector_lines() -> Iterator[str]:
    """One JSON document, with a case on each line."""
    cases = suite(OPS, VECTORS, 0, [*(f"*/{family}/*" for family in BASIC), *_LOOKALIKES])
    lines = [_line(case) for case in cases if case.size <= _LARGEST or case.id in _ALSO]
    yield f'{{"format_version": {FORMAT_VERSION}, "cases": ['
    yield ",\n".join(lines)
    yield "]}"


def _line(case: Case) -> str:
    result = {"output": json.loads(case.expected)} if case.expected else {"breaks": case.breaks}
    return compact(
        {"id": case.id, "op": case.op, "purpose": case.purpose, "input": case.input, **result}
    )
