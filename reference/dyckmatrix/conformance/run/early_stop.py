"""Tell in a few starts whether a program fails on any input: it never replies, or never exits."""

from collections.abc import Callable, Collection, Sequence

from dyckmatrix.conformance.cases.case import Case, expected_text, given_id
from dyckmatrix.conformance.cases.forms import as_kind, as_text
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.conformance.run.results import MUST_EXIT, Ask, CaseResult, Fault

NO_REPLY = "a program must reply to each request"
NO_EXIT = "a program must exit at the end of its input"
BLAMELESS_SYMPTOMS = {
    NO_REPLY: "the program answered nothing",
    NO_EXIT: "the program replied but does not exit at the end of its input",
}
"""The symptoms for which no input is to blame, each with what the report says of it."""


class EarlyStop(Exception):
    """The program has failed in one way on all that it was sent, so it is useless to go on."""

    def __init__(self, first_failure: CaseResult) -> None:
        self.first_failure = first_failure


def stopping_early(
    ask: Ask, ops: Collection[str], last_case: Case, is_known: Callable[[str], bool]
) -> Ask:
    """Wrap `ask`, so that it raises EarlyStop if the program answers nothing, or never exits.

    The first process shows either fault, but its input may be the cause. So other small inputs are
    then sent alone. A program that never exits costs a time-out for each, so it is sent only one.
    """
    is_first = True

    def hangs_on_others(sent: Sequence[Case], probes: list[Case]) -> bool:
        if any(is_known(case.id) for case in sent):
            return False  # The user has accepted this hang, so the run may yet pass.
        first = sent[0]
        others = [min(probes, key=lambda probe: probe.op == first.op)]  # Another op, if it can.
        if len(sent) > 1:  # A later request of the sequence may be the cause.
            others.append(first)
        return all(_hangs_at_end(ask([other], 0)[1]) for other in others)

    def watched(cases: Sequence[Case], grace: float) -> tuple[list[CaseResult], Fault | None]:
        nonlocal is_first
        results, fault = ask(cases, grace)
        if is_first and fault:
            probes = _probes(ops, cases[0], last_case)
            if not results and not any(ask([probe], 0)[0] for probe in probes):
                raise EarlyStop(_failure_to_reply(cases[0], fault, starts=1 + len(probes)))
            if _hangs_at_end(fault) and hangs_on_others(cases, probes):
                raise EarlyStop(_failure_to_exit(cases[0], fault))
        is_first = False
        return results, fault

    return watched


def _hangs_at_end(fault: Fault | None) -> bool:
    return fault is not None and (fault.outcome, fault.symptom) == ("timeout", MUST_EXIT)


def _probes(ops: Collection[str], first: Case, last: Case) -> list[Case]:
    """List the cases to try after the first. No two of them have the same op and input."""
    plain = [_plain_case(op, "xxDxDD") for op in ops]
    by_input = {(c.op, c.text): c for c in (*plain, _plain_case(plain[0].op, "xD"), last)}
    by_input.pop((first.op, first.text), None)
    return list(by_input.values())


def _plain_case(op: str, word: str) -> Case:
    value = as_kind(kind := OPS[op].source, word)
    return Case(given_id(op), op, "a plain input", as_text(kind, value), expected_text(op, value))


def _failure_to_reply(case: Case, fault: Fault, starts: int) -> CaseResult:
    failure = CaseResult.of_fault(case, fault)
    if fault.symptom or fault.outcome == "protocol-error":  # It wrote something, which is shown.
        return failure
    detail = f"{fault.detail}. It was started {starts} times, with other input each time"
    return failure._replace(symptom=NO_REPLY, detail=detail)


def _failure_to_exit(case: Case, fault: Fault) -> CaseResult:
    detail = (
        f"{fault.detail}, and likewise on another input. Look for a timer or a thread that keeps "
        "it alive. If it is only slow to exit, raise --timeout"
    )
    return CaseResult.of_fault(case, fault)._replace(symptom=NO_EXIT, detail=detail)
