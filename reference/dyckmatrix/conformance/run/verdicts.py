"""Read one reply, and judge it against its case."""

import json
from collections.abc import Iterable
from functools import partial
from typing import Any, NoReturn

from dyckmatrix.conformance.cases.case import Case
from dyckmatrix.conformance.protocol import OPS, require_wire_type
from dyckmatrix.conformance.run.differences import (
    SHOWN_CHARACTERS,
    excerpts,
    first_difference,
    json_with_powers,
)
from dyckmatrix.conformance.run.results import KEPT_CHARACTERS, CaseResult, Fault
from dyckmatrix.definitions.errors import MalformedError
from dyckmatrix.generators.defects import broken_rules
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import shortened

_ANSWERS = ("output", "error", "unsupported")
NO_NEWLINE = "the last reply has no newline at its end"


def judge_line(case: Case, line: bytes, later: Iterable[Case]) -> CaseResult:
    """Judge a line of standard output. Raise a Fault if it is no reply to the case's request.

    `later` are the cases that follow this one among the requests to the process.
    """
    if case.expected and line == f'{{"id":"{case.sent_as}","output":{case.expected}}}'.encode():
        return CaseResult(case, "passed")  # The usual reply needs no parsing.
    return judge(case, _read_reply(line, case, later))


class _JsonObject(dict[str, Any]):
    """A JSON object that remembers the names of its members, including any that were repeated."""

    def __init__(self, members: list[tuple[str, Any]]) -> None:
        super().__init__(members)
        self.names = [name for name, _ in members]


class _NonFiniteNumber(ValueError):
    """The text holds NaN or Infinity, which Python's parser would accept though JSON does not."""


def _refuse_constant(name: str) -> NoReturn:
    raise _NonFiniteNumber(name)


_DECODER = json.JSONDecoder(object_pairs_hook=_JsonObject, parse_constant=_refuse_constant)


def fault_in_unfinished_line(line: bytes) -> Fault:
    """Say what is wrong with output that no newline follows. Whole JSON lacks only that."""
    try:
        _decoded(line)
    except Fault as fault:
        return fault
    return _fault(line, NO_NEWLINE)


def _fault(line: bytes, symptom: str, evidence: str = "") -> Fault:
    return Fault("protocol-error", f"{symptom}: {evidence or _shown(line)}", symptom)


def _shown(line: bytes) -> str:
    return shortened(line.decode(errors="backslashreplace").strip(), 200) or "a blank line"


def _decoded(line: bytes) -> Any:
    try:
        return _DECODER.decode(line.decode())
    except _NonFiniteNumber as error:
        raise _fault(line, f"the reply holds {error}, which is not JSON") from None
    except (ValueError, RecursionError):
        if line.lstrip().startswith(b"{") and line.count(b"{") > line.count(b"}"):
            raise _fault(line, "the reply's line is cut off in the middle of its JSON") from None
        raise _fault(line, "standard output has a line that is not JSON") from None


def _read_reply(line: bytes, case: Case, later: Iterable[Case]) -> dict[str, Any]:
    reply, fault = _decoded(line), partial(_fault, line)
    if not isinstance(reply, _JsonObject):
        raise fault("the reply is not a JSON object")
    for name in ("id", *_ANSWERS):
        if reply.names.count(name) > 1:
            raise fault(f'the reply has "{name}" more than once')
    if reply.get("id") != case.sent_as:
        ids = f'expected "{case.sent_as}", found {_wrong_id(reply, line, later)}'
        raise fault("the reply does not repeat the request's id", ids)
    if None in (reply.get("error", ""), reply.get("unsupported", True)):
        raise fault("a member that does not apply must be left out, and not be null")
    if len(reply.keys() & _ANSWERS) != 1:
        raise fault("the reply needs exactly one of output, error and unsupported")
    if not isinstance(reply.get("error", ""), str) or reply.get("unsupported", True) is not True:
        raise fault("error takes a string, and unsupported takes true")
    return reply


def _wrong_id(reply: dict[str, Any], line: bytes, later: Iterable[Case]) -> str:
    """Show the id that a reply has in place of the right one, with what may explain it."""
    found = shortened(compact(reply["id"]), 250) if "id" in reply else "no id"
    if reply.get("id") in (None, ""):
        return f"{found} in the line {_shown(line)}"
    if any(case.sent_as == reply["id"] for case in later):
        return f"{found}, the id of a later request. Each request needs its reply, in order"
    return found


def judge(case: Case, reply: dict[str, Any]) -> CaseResult:
    """Judge a reply that has exactly one of the members output, error and unsupported."""
    if case.op not in OPS:
        if "unsupported" in reply:
            return CaseResult(case, "passed")
        return CaseResult(case, "wrong-answer", actual=_kept(reply))
    if "unsupported" in reply:
        return CaseResult(case, "unsupported")
    if "error" in reply:
        if case.expected is None:
            return CaseResult(case, "passed")
        return CaseResult(case, "refused-valid", actual=_kept(reply["error"]))
    if case.expected is None:
        return CaseResult(case, "accepted-invalid", case.breaks[0], _kept(reply["output"]))
    return _compared(case, case.expected, reply["output"])


def _kept(value: Any) -> str:
    return shortened(compact(value), KEPT_CHARACTERS)


def _compared(case: Case, expected: str, output: Any) -> CaseResult:
    actual = compact(output)  # Compare as text, because in Python true and 1.0 are equal to 1.
    if actual == expected:
        return CaseResult(case, "passed")
    if len(actual) <= KEPT_CHARACTERS:
        kept = actual
    else:
        _, kept = excerpts(expected, actual, KEPT_CHARACTERS)
    return CaseResult(
        case,
        "wrong-answer",
        clause=_first_rule_broken_by(output, case.op),
        actual=kept,
        detail=first_difference(OPS[case.op].target, json.loads(expected), output),
        contrast=excerpts(json_with_powers(expected), json_with_powers(actual), SHOWN_CHARACTERS),
    )


def _first_rule_broken_by(output: Any, op: str) -> str:
    """Name the first rule that a wrong output breaks. It may be valid, and so break none."""
    if not (kind := OPS[op].target):
        return ""
    try:
        require_wire_type(kind, output)
    except MalformedError:
        return "malformed"
    return next(iter(broken_rules(kind, output)), "")
