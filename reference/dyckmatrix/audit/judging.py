"""Put one claim to case after case, and keep count of what that shows."""

import inspect
import sys
import traceback
from types import CodeType
from typing import Any

from hypothesis.errors import UnsatisfiedAssumption

from dyckmatrix.audit.asserts import Ran, call_watched, failures, has_checked, has_lost_asserts
from dyckmatrix.audit.domains import as_data
from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.results import EngineResult, Outcome
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import shortened


class Unmet(BaseException):
    """The case lies outside the claim's assumptions. A claim's `except Exception` lets it by."""


UNMET = (Unmet, UnsatisfiedAssumption)
_SILENT = "the claim returned None, with no assert in it or in a helper that returns nothing"


def assume(condition: object) -> None:
    """Leave this case out, unless the condition holds. A claim that leaves all out is vacuous."""
    if not condition:
        raise Unmet("the assumption does not hold of this value")


def is_false(result: object) -> bool:
    """A claim returns True or False or, if it asserts, nothing."""
    if result is not None and result not in (True, False):
        raise TypeError(f"the claim returned {shortened(repr(result), 60)}, not True or False")
    return result is not None and not result


class Judge:
    def __init__(self, claim: Claim) -> None:
        self.claim = claim
        self.cases = self.met = 0
        self.reason = ""  # The message of the last assert that failed.
        self.accident = ""  # The first exception, which says nothing about the claim's truth.
        self._silent = False  # It has returned nothing.
        self._asserts = False
        self._ran: set[CodeType] = set()
        code = getattr(inspect.unwrap(claim.predicate), "__code__", None)
        self._own: Ran = {code: True} if code else {}

    def refutes(self, value: object) -> bool:
        self.cases += 1
        try:
            refuted, self.reason = is_false(self._call(value)), ""
        except UNMET:
            return False
        except failures() as error:
            refuted, self.reason = True, _message(error)
        except Exception as error:
            shown = shortened(compact(as_data(value)), 60)
            self.accident = self.accident or f"on {shown}, {type(error).__name__}: {error}"
            return False
        self.met += 1
        return refuted

    def _call(self, value: object) -> object:
        """Watching is slow, so we watch only while there is something to learn."""
        ran: Ran = {}
        if sys.flags.optimize or not self.met or (self._silent and not self._asserts):
            result = call_watched(self.claim.predicate, value, ran)
        else:
            result = self.claim.predicate(value)
        self._ran.update(ran)
        if result is None:
            self._silent = True
            self._asserts = self._asserts or has_checked(self.claim.predicate, self._own | ran)
        return result

    def refutation(self, witness: Any, bound: str) -> EngineResult:
        """Trust no witness until it is replayed from plain data."""
        value, again = self.claim.domain.member(witness), Judge(self.claim)
        if value is None or not again.refutes(value):
            detail = f"the witness {shortened(compact(witness), 60)} did not replay"
            return EngineResult("inconclusive", cases=self.cases, detail=detail, met=self.met)
        why = self.claim.why(value) if self.claim.why else again.reason
        return EngineResult("refuted", bound, self.cases, witness, why, self.met)

    def conclusion(self, outcome: Outcome, bound: str) -> EngineResult:
        """The end of a search that found no witness, if the claim checked what it was given."""
        doubt = self.accident
        if sys.flags.optimize and any(map(has_lost_asserts, self._ran)):
            doubt = "Python has switched the claim's asserts off; drop -O or PYTHONOPTIMIZE"
        elif self._silent and not self._asserts:
            doubt = doubt or _SILENT
        if doubt:
            raised = bool(self.accident)
            return EngineResult(
                "inconclusive", cases=self.cases, detail=doubt, met=self.met, raised=raised
            )
        return EngineResult(outcome, bound, self.cases, met=self.met)


def _message(error: BaseException) -> str:
    frame = traceback.extract_tb(error.__traceback__)[-1]
    return (
        shortened(str(error).strip(), 600) or f"Line {frame.lineno} fails: {frame.line or 'assert'}"
    )
