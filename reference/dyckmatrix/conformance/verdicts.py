"""Hold one reply against one case."""

import json
from collections.abc import Callable, Sequence
from typing import Any, Literal, NamedTuple

from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.ops import OPS, require_wire_type
from dyckmatrix.definitions.errors import MalformedError
from dyckmatrix.generators.defects import broken_rules
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import counted, shortened

Outcome = Literal[
    "passed",
    "wrong-answer",
    "accepted-invalid",
    "refused-valid",
    "crash",
    "timeout",
    "protocol-error",
    "unsupported",
    "not-run",
]
FAULTS = ("crash", "timeout", "protocol-error")  # After one of these, the process is gone.
KEPT = 4000  # Characters of what a program wrote. No more are kept, so that memory is bounded.


class Fault(Exception):
    """The program cannot be asked anything more."""

    def __init__(self, outcome: Outcome, detail: str) -> None:
        self.outcome, self.detail, self.stderr = outcome, detail, ""


class Result(NamedTuple):
    case: Case
    outcome: Outcome
    clause: str = ""  # The rule at stake, where the outcome points to one.
    actual: str = ""  # The output or the error, as JSON.
    detail: str = ""
    stderr: str = ""
    sent: Sequence[Case] = ()  # For a failure: all that its process was sent, and its place there.
    place: int = 0
    had_passed: bool = False  # The same case had passed earlier in the run.

    def at(self, sent: Sequence[Case], place: int) -> "Result":
        return self._replace(sent=sent, place=place)

    @classmethod
    def of_fault(cls, case: Case, fault: Fault) -> "Result":
        return cls(case, fault.outcome, detail=fault.detail, stderr=fault.stderr)

    @property
    def cause(self) -> tuple[str, str, str, bool]:
        return self.case.op, self.outcome, self.clause, self.case.expected is None


Ask = Callable[[Sequence[Case], float], tuple[list[Result], Fault | None]]
"""Takes cases, and seconds of grace beyond the time-out. Gives the results of the first so many
cases, and the fault that ended the process, if any."""


def judge_line(case: Case, line: bytes) -> Result:
    if case.expected and line == f'{{"id":"{case.sent_as}","output":{case.expected}}}'.encode():
        return Result(case, "passed")
    return judge(case, _read_reply(line, case))


def _read_reply(line: bytes, case: Case) -> dict[str, Any]:
    def complaint(what: str) -> Fault:
        shown = shortened(line[:KEPT].decode(errors="backslashreplace").strip(), 200)
        return Fault("protocol-error", f"{what}: {shown or 'a blank line'}")

    try:
        reply = json.loads(line.decode())
    except (ValueError, RecursionError):
        raise complaint("standard output has a line that is not JSON") from None
    if not isinstance(reply, dict) or reply.get("id") != case.sent_as:
        raise complaint("the reply is no object with the request's id")
    if None in (reply.get("error", ""), reply.get("unsupported", True)):
        raise complaint("a member that does not apply must be left out, and not be null")
    if len(reply.keys() & {"output", "error", "unsupported"}) != 1:
        raise complaint("the reply needs exactly one of output, error and unsupported")
    if not isinstance(reply.get("error", ""), str) or reply.get("unsupported", True) is not True:
        raise complaint("error takes a string, and unsupported takes true")
    return reply


def judge(case: Case, reply: dict[str, Any]) -> Result:
    if case.op not in OPS:
        if "unsupported" in reply:
            return Result(case, "passed")
        return Result(case, "wrong-answer", actual=shortened(compact(reply), KEPT))
    if "unsupported" in reply:
        return Result(case, "unsupported")
    if "error" in reply:
        if case.expected is None:
            return Result(case, "passed")
        return Result(case, "refused-valid", actual=shortened(compact(reply["error"]), KEPT))
    output = reply["output"]
    actual = compact(output)  # As text, true is not 1, nor is 1.0.
    if actual == case.expected:
        return Result(case, "passed")
    if case.expected is None:
        return Result(case, "accepted-invalid", case.breaks[0], shortened(actual, KEPT))
    target = OPS[case.op].target
    units = {"word": ["letter"], "matrix": ["row", "column"], "digraph": ["cycle", "position"]}
    difference = _difference(json.loads(case.expected), output, units.get(target or "", ["k ="]))
    return Result(case, "wrong-answer", _broken(case, output), shortened(actual, KEPT), difference)


def _broken(case: Case, output: Any) -> str:
    """The first rule that a wrong output breaks, if it breaks one."""
    if not (kind := OPS[case.op].target):
        return ""
    try:
        require_wire_type(kind, output)
    except MalformedError:
        return "malformed"
    return next(iter(broken_rules(kind, output)), "")


def _difference(expected: Any, actual: Any, units: list[str], place: str = "") -> str:
    """Where two values first differ. The units name the levels of nesting."""
    if units and type(expected) is type(actual):
        first = 0 if units[0] == "k =" else 1
        for number, (wanted, found) in enumerate(zip(expected, actual, strict=False), first):
            if compact(wanted) != compact(found):
                return _difference(wanted, found, units[1:], f"{place}, {units[0]} {number}")
        noun = {"k =": "number", "position": "vertex"}.get(units[0], units[0])
        wanted = counted(len(expected), noun, "vertices" if noun == "vertex" else "")
        found = f"{len(actual):,}"
    else:
        wanted, found = (shortened(compact(value), 40) for value in (expected, actual))
    return f"{place[2:] or 'the whole'}: expected {wanted}, found {found}"
