"""Tell in a few starts whether a program answers anything at all, such as one with a wrong path."""

from collections.abc import Collection, Sequence

from dyckmatrix.conformance.cases.case import Case, expected_text, given_id
from dyckmatrix.conformance.cases.forms import as_kind, as_text
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.conformance.run.results import Ask, CaseResult, Fault

NO_REPLY = "a program must reply to each request"
"""The symptom of a program that answered nothing, for which no input is to blame."""


class NeverReplied(Exception):
    """No process of the program has given a valid reply, so it is useless to go on."""

    def __init__(self, first_failure: CaseResult) -> None:
        self.first_failure = first_failure


def watched_for_silence(ask: Ask, ops: Collection[str], last_case: Case) -> Ask:
    """Wrap `ask`, so that it raises NeverReplied if the program answers nothing.

    If the first process ends with no reply, its input may be the cause. So small valid inputs of
    each op are then sent alone, and so is the last case of the run, until one is answered.
    """
    has_replied = False

    def watched(cases: Sequence[Case], grace: float) -> tuple[list[CaseResult], Fault | None]:
        nonlocal has_replied
        results, fault = ask(cases, grace)
        if fault and not results and not has_replied:
            probes = _probes(ops, cases[0], last_case)
            if not any(ask([probe], 0)[0] for probe in probes):
                raise NeverReplied(_first_failure(cases[0], fault, starts=1 + len(probes)))
        has_replied = True
        return results, fault

    return watched


def _probes(ops: Collection[str], first: Case, last: Case) -> list[Case]:
    """List the cases to try after the first. No two of them have the same op and input."""
    plain = [_plain_case(op, "xxDxDD") for op in ops]
    by_input = {(c.op, c.text): c for c in (*plain, _plain_case(plain[0].op, "xD"), last)}
    by_input.pop((first.op, first.text), None)
    return list(by_input.values())


def _plain_case(op: str, word: str) -> Case:
    value = as_kind(kind := OPS[op].source, word)
    return Case(given_id(op), op, "a plain input", as_text(kind, value), expected_text(op, value))


def _first_failure(case: Case, fault: Fault, starts: int) -> CaseResult:
    failure = CaseResult.of_fault(case, fault)
    if fault.symptom or fault.outcome == "protocol-error":  # It wrote something, which is shown.
        return failure
    detail = f"{fault.detail}. It was started {starts} times, with other input each time"
    return failure._replace(symptom=NO_REPLY, detail=detail)
