"""Call a claim on one case after another, and keep count of what the calls show."""

import sys
from typing import Any

from hypothesis.errors import UnsatisfiedAssumption

from dyckmatrix.audit import asserts
from dyckmatrix.audit.case_text import written
from dyckmatrix.audit.current_case import CurrentCase
from dyckmatrix.audit.domains import WORDS, as_data
from dyckmatrix.audit.failures import failed_line, is_own_failure
from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.results import EngineResult, Outcome, Problem
from dyckmatrix.audit.timing import QUICK_CASE_SECONDS
from dyckmatrix.reporting.text import shortened


class UnmetAssumption(BaseException):
    """Raised by `assume`. It is no Exception, so that a claim's own handlers do not catch it."""


UNMET_ASSUMPTIONS = (UnmetAssumption, UnsatisfiedAssumption)
_ADVICE_ON_EMPTY_WORD = (
    "; if the claim is not meant for the empty word, AMENDED_WORDS leaves it out"
)


def assume(condition: object) -> None:
    """Leave this case out, unless the condition holds. A claim that leaves all out is vacuous."""
    if not condition:
        raise UnmetAssumption("the assumption does not hold of this value")


def is_false(result: object) -> bool:
    """Whether a claim's result refutes it. The result is True or False, or None if it asserts."""
    if result is not None and result not in (True, False):
        raise TypeError(f"the claim returned {shortened(repr(result), 60)}, not True or False")
    return result is not None and not result


def exception_text(error: BaseException) -> str:
    """An exception's type, with its message if it has one."""
    return ": ".join(filter(None, [type(error).__name__, str(error)]))


class Judge:
    """Calls one claim for an engine, and turns what happened into the engine's result."""

    def __init__(self, claim: Claim, current_case: CurrentCase | None = None) -> None:
        self.claim = claim
        self.cases = 0
        self.met = 0  # How many cases met the claim's assumptions.
        self.reason = ""  # The message of the last assert that failed.
        self.first_exception = ""  # Other than a failed assert, so it does not refute the claim.
        self.first_bad_result = ""  # One that is no truth value. It counts as an exception too.
        self.has_returned_none = False
        self.unwatched_case: Any = None  # One that gave None while no calls were being recorded.
        self._current_case = current_case
        self._module = getattr(claim.predicate, "__module__", None) or ""
        self._package = self._module.partition(".")[0]
        self._has_guard = False
        self._first_raised_on_empty_word = False
        code = asserts.code_of(claim.predicate)
        self.has_check = bool(code and asserts.can_fail(code))
        self._calls_made: set[asserts.Call] = set()

    def refutes(self, value: object) -> bool:
        """Call the claim on a value, and tell whether the value is a counterexample."""
        self.cases += 1
        if not self._current_case:
            return self._fails_on(value)
        self._current_case.begin(value)
        refuted = self._fails_on(value)
        self._current_case.end()  # A case that ends the search stays on record, for the report.
        return refuted

    def _fails_on(self, value: object) -> bool:
        try:
            result = self._call(value)
        except UNMET_ASSUMPTIONS:
            return False
        except asserts.failure_types() as error:
            if not is_own_failure(error, self._package):
                self._note_exception(value, error, f", inside a library. {failed_line(error)}")
                return False
            refuted, self.reason = True, shortened(str(error).strip(), 600) or failed_line(error)
        except Exception as error:
            if not self.first_exception:
                self._first_raised_on_empty_word = self._holds_empty_word(value)
            self._note_exception(value, error)
            return False
        else:
            try:
                refuted = is_false(result)
            except Exception as error:  # An array, for one, raises an error of its own.
                self._note_exception(value, error)
                self.first_bad_result = self.first_bad_result or self._on_case(value, error)
                return False
            # A claim may have returned a difference, and not whether that is 0.
            self.reason = "The claim returned 0." if refuted and type(result) is int else ""
        self.met += 1
        return refuted

    def _note_exception(self, value: object, error: BaseException, remark: str = "") -> None:
        self.first_exception = self.first_exception or self._on_case(value, error) + remark

    def _holds_empty_word(self, value: object) -> bool:
        domain, data = self.claim.domain, as_data(value)
        return (domain is WORDS and data == "") or (domain.of is WORDS and "" in data)

    def _on_case(self, value: object, error: BaseException) -> str:
        return f"on {written(self.claim.domain, as_data(value), 60)}, {exception_text(error)}"

    def _call(self, value: object) -> object:
        """Call the claim. Recording its calls is slow, so that stops once a check is found."""
        calls = None
        may_lack_check = not self.has_check and (self.has_returned_none or not self.met)
        if sys.flags.optimize or (may_lack_check and not self.claim.is_built_in):
            calls = asserts.Calls()
            result = asserts.call_recording(self.claim.predicate, value, calls, self._module)
            self._calls_made.update(calls.every)
        else:
            result = self.claim.predicate(value)
        if result is None:
            self.has_returned_none = True
            if calls and not self.has_check:
                self.has_check = asserts.has_checked(calls.possible_checks, self._package)
                self._has_guard |= asserts.has_checked(calls.guards, self._package)
            elif not self.has_check:
                self.unwatched_case = as_data(value)
        return result

    def checks_more_on(self, value: object) -> bool:
        """Whether the claim makes a check on this value that it made on no recorded case."""
        calls = asserts.Calls()
        asserts.call_recording(self.claim.predicate, value, calls, self._module)
        return asserts.has_checked(calls.possible_checks - self._calls_made, self._package)

    def resume(self, result: EngineResult) -> None:
        """Go on counting from the result of another worker."""
        self.cases, self.met = result.cases, result.met
        self.has_check, self.has_returned_none = result.has_check, result.has_returned_none

    def refutation(self, witness: Any, bound: str) -> EngineResult:
        """The result for a witness, which counts only if it fails again when rebuilt from data."""
        value = self.claim.domain.member(witness)
        replay = Judge(self.claim, self._current_case)
        replay.has_check = True  # Only a failure matters here, so no calls need be recorded.
        if value is None or not replay.refutes(value):
            case = written(self.claim.domain, witness, 60)
            detail = f"the witness {case} did not replay"
            if replay.first_exception:
                return self.inconclusive("raised in replay", f"{detail}: {replay.first_exception}")
            return self.inconclusive("not replayed", detail)
        why = self.claim.why(value) if self.claim.why else replay.reason
        return EngineResult("refuted", bound, self.cases, witness, why, self.met)

    def refutation_by_last_case(self, value: object, bound: str) -> EngineResult:
        """The result for the case that has just failed. The runner alone replays a slow one."""
        if self._current_case and self._current_case.last_seconds > QUICK_CASE_SECONDS:
            return EngineResult("refuted", bound, self.cases, as_data(value), self.reason, self.met)
        return self.refutation(as_data(value), bound)

    def conclusion(self, outcome: Outcome, bound: str, detail: str = "") -> EngineResult:
        """The result of a search that found no witness, if the claim did check its cases."""
        if self.first_exception:
            # If the claim raised on every case, the empty word is not the cause.
            advice = _ADVICE_ON_EMPTY_WORD if self._first_raised_on_empty_word and self.met else ""
            return self.inconclusive("exception", self.first_exception + advice)
        if doubt := self.why_nothing_was_checked():
            return self.inconclusive("no check", doubt)
        result = EngineResult(outcome, bound, self.cases, detail=detail, met=self.met)
        return result._replace(has_check=self.has_check, has_returned_none=self.has_returned_none)

    def inconclusive(self, problem: Problem, detail: str) -> EngineResult:
        return EngineResult(
            "inconclusive", cases=self.cases, detail=detail, met=self.met, problem=problem
        )

    def why_nothing_was_checked(self) -> str:
        """Why the claim may have checked nothing, or an empty text if there is no such doubt."""
        if sys.flags.optimize and any(
            asserts.assert_may_be_stripped(each, self._package) for each in self._calls_made
        ):
            return "Python has switched the claim's asserts off; drop -O or PYTHONOPTIMIZE"
        if not self.has_returned_none or self.has_check:
            return ""
        if self._has_guard:
            return (
                "the claim returned None, and its only asserts lie beneath an installed function "
                "with a result; add the missing `return`, or `return True` if that call is a check"
            )
        return "the claim returned None, with no assert in it or in a helper that returns nothing"
