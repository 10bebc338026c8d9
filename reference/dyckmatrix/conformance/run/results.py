"""What became of a case, and the interface through which a program is asked."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from dyckmatrix.conformance.cases.case import Case

CaseOutcome = Literal[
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
KEPT_CHARACTERS = 4000  # No more is kept of an output or of standard error, to bound memory.
MUST_EXIT = "at the end of its input, a program must exit with status 0"  # A symptom of a Fault.


class Fault(Exception):
    """A crash, a time-out or a protocol error, after which the process cannot be asked any more.

    `symptom` is set where the fault lies in how the program speaks the protocol, and not in an op.
    Faults with the same symptom are reported as one cause, whatever their ops.
    """

    def __init__(self, outcome: CaseOutcome, detail: str, symptom: str = "") -> None:
        self.outcome, self.detail, self.symptom, self.stderr = outcome, detail, symptom, ""


class CaseResult(NamedTuple):
    """The verdict on one case, with what the report needs to explain a failure."""

    case: Case
    outcome: CaseOutcome
    clause: str = ""  # The rule that the input or the output breaks, such as M2, if any.
    actual: str = ""  # The program's output or error as JSON, or an excerpt of it.
    detail: str = ""
    stderr: str = ""
    symptom: str = ""  # This is the symptom of the Fault, if there was one.
    contrast: tuple[str, str] | None = None  # The right and the wrong output, where they differ.
    sent: Sequence[Case] = ()  # For a failure, all the requests that its process was sent.
    position: int = 0  # The index of this case among those.
    had_passed: bool = False  # The same case had passed earlier in the run.

    def at(self, sent: Sequence[Case], position: int) -> "CaseResult":
        """Record where this case stood among the requests to its process."""
        return self._replace(sent=sent, position=position)

    @classmethod
    def of_fault(cls, case: Case, fault: Fault) -> "CaseResult":
        """Blame a fault on a case."""
        return cls(
            case, fault.outcome, detail=fault.detail, stderr=fault.stderr, symptom=fault.symptom
        )

    @property
    def cause(self) -> tuple[object, ...]:
        """A key that is equal for failures that probably come from the same mistake."""
        if self.symptom:
            return self.outcome, self.symptom
        if self.outcome == "unsupported":
            return self.outcome, self.case.op
        return self.outcome, self.case.op, self.clause, self.case.expected is None


Ask = Callable[[Sequence[Case], float], tuple[list[CaseResult], Fault | None]]
"""A function that sends cases to a new process, allowing it some seconds beyond the time-out.

It returns the results of the cases that were answered, and any fault that ended the process.
"""
