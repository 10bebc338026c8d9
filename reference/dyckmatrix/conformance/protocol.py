"""The ops of spec/protocol.md, and the reference's answer to each."""

from typing import Any, NamedTuple

from dyckmatrix.bijection.conversion import converted
from dyckmatrix.bijection.kinds import KINDS, TYPES, Kind, plain
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.combinatorics.stirling import MAX_SEMILENGTH, stirling_numbers
from dyckmatrix.definitions.amendments import require_amendments
from dyckmatrix.definitions.errors import MalformedError, excerpt
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.formats.operators import digits


class Op(NamedTuple):
    """An operation that a program may implement."""

    source: Kind  # The kind of its input.
    target: Kind | None  # The kind of its output, or None for a list of numbers.
    clause: str  # The part of the specification that determines its output.


OPS = {
    "word_to_matrix": Op("word", "matrix", "getMatrix, with its rules R1 and R2"),
    "matrix_to_word": Op("matrix", "word", "getDyckWord, with checkWindow"),
    "matrix_to_digraph": Op("matrix", "digraph", "cycle i lists the columns of row i's 1's"),
    "digraph_to_matrix": Op("digraph", "matrix", "columns are in order of first appearance"),
    "stirling": Op("word", None, "identity (1), as decimal strings"),
}
OPS_TAKING = {kind: [op for op in OPS if OPS[op].source == kind] for kind in KINDS}


def require_wire_type(kind: Kind, data: object) -> None:
    """Raise MalformedError unless the data has the JSON type that the protocol gives its kind.

    The protocol is stricter than the Python types: true is not 1, and a vertex is positive.
    """
    if kind == "word":
        if not isinstance(data, str):
            raise MalformedError({}, f"a word is a string, found {excerpt(data)}")
        return
    if not isinstance(data, list):
        raise MalformedError({}, f"a {kind} is an array of arrays, found {excerpt(data)}")
    for i, part in enumerate(data, 1):
        place = {"row" if kind == "matrix" else "cycle": i}
        if not isinstance(part, list) or not set(map(type, part)) <= {int}:
            raise MalformedError(place, f"expected an array of integers, found {excerpt(part)}")
        if kind == "digraph" and min(part, default=1) < 1:
            raise MalformedError(place, f"a vertex is positive, found {excerpt(min(part))}")


def answer(op: str, data: Any, limits: Limits, max_semilength: int = MAX_SEMILENGTH) -> Any:
    """Compute the output as plain data, or raise MalformedError, InvariantError or LimitError."""
    source, target, _ = OPS[op]
    require_wire_type(source, data)
    if source == "word":
        limits.check_letters(len(data))
    if target:
        return plain(converted(TYPES[source](data), target, limits))
    require_amendments(word := DyckWord(data))
    return [digits(number) for number in stirling_numbers(word, max_semilength=max_semilength)]
