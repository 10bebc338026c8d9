"""One cause of failure, in words."""

import re
from itertools import groupby

from dyckmatrix.bijection.kinds import CONDITIONS
from dyckmatrix.conformance.causes import Group
from dyckmatrix.conformance.ops import OPS
from dyckmatrix.conformance.verdicts import Result
from dyckmatrix.reporting.text import counted, labelled, printable, shortened

_TITLES = {
    "wrong-answer": "wrong answer",
    "accepted-invalid": "accepted the invalid",
    "refused-valid": "refused the valid",
    "timeout": "time-out",
    "protocol-error": "protocol error",
}
_SHOWN_STEPS = 6


def title(group: Group) -> str:
    outcome, cases = group.example.outcome, counted(len(group.failures), "case")
    return f"{group.example.case.op}: {_TITLES.get(outcome, outcome)} ({cases})"


def clause(result: Result) -> str:
    """The part of the spec that is at stake."""
    if result.case.op not in OPS:
        return "reply unsupported to an op that you do not know (see the protocol)"
    rule = f"{result.clause} ({CONDITIONS.get(result.clause, 'see Definitions in the spec')})"
    if result.outcome == "wrong-answer":
        broken = f"; the output {'is' if result.clause == 'malformed' else 'breaks'} {rule}"
        return OPS[result.case.op].clause + broken * bool(result.clause)
    if result.outcome == "unsupported":
        return "an op is supported for all input or none, and one that is asked for is required"
    if result.outcome == "refused-valid":
        return "the input meets every condition and amendment"
    return rule if result.clause else ""


def _brief(text: str) -> str:
    """JSON for the eye. A long word is written with powers."""
    if len(text) > 60 and re.fullmatch('"[xD]+"', text):
        text = re.sub("x{4,}|D{4,}", lambda run: f" {run[0][0]}^{len(run[0])} ", text[1:-1])
        text = " ".join(text.split())
    return shortened(text, 130)


def _entries(result: Result) -> list[tuple[str, str]]:
    case = result.case
    refusal = f"an error, for {', '.join(case.breaks).replace('malformed', 'malformed input')}"
    entries = [
        ("Input", _brief(case.text)),
        ("Expected", _brief(case.expected or refusal) if case.op in OPS else "unsupported"),
        ("Actual", "error " * (result.outcome == "refused-valid") + _brief(result.actual)),
        ("Differs" if result.outcome == "wrong-answer" else "Program", result.detail),
        ("Clause", clause(result)),
    ]
    return [(label, text) for label, text in entries if text]


def history(group: Group) -> str:
    """What the failure has to do with other requests, if anything."""
    sent = group.failures[0].sent
    if len(group.sequence) == 1:
        return ""
    if group.sequence:
        return (
            "It depends on what came before: it fails among other requests, and not alone. "
            f"Of the {len(sent):,} that its process was sent, {len(group.sequence):,} are enough."
        )
    return (
        f"It failed as request {group.failures[0].place + 1:,} of {len(sent):,}, but not each time "
        "that it was sent. It depends on what came before, or on chance."
    )


def _steps(group: Group) -> list[tuple[str, str]]:
    """The requests that bring it about, or else the one that came just before."""
    first = group.failures[0]
    cases = group.sequence or first.sent[max(first.place - 1, 0) : first.place + 1]
    steps = []
    for case, run in groupby(cases) if len(cases) > 1 else ():
        times, alias = len(list(run)), f" with the id {case.alias}" * bool(case.alias)
        steps.append(f"{case.op} {_brief(case.text)}{alias}" + f", {times:,} times" * (times > 1))
    if len(steps) > _SHOWN_STEPS:
        steps[2 : 3 - _SHOWN_STEPS] = ["..."]
    label = "Sequence" if group.sequence else "Last sent"
    return [("" if number else label, step) for number, step in enumerate(steps)]


def explained(group: Group, rerun: str) -> str:
    """Ids and commands are never wrapped, so that they can be copied."""
    first, example = group.first, group.example
    lines = [f"{'Case':12}{first.case.id}", labelled([("Purpose", first.case.purpose)])]
    if group.is_shrunk:
        sizes = len(first.case.text), len(example.case.text)
        lines.append("{:12}from {:,} characters to {:,}".format("Shrunk", *sizes))
    state = [("State", history(group)), *_steps(group)] if history(group) else []
    lines.append(labelled(_entries(example) + state))
    for number, line in enumerate(example.stderr.strip().splitlines()[-12:]):
        lines.append(f"{'' if number else 'Stderr':12}{printable(shortened(line, 200))}")
    if rerun:
        lines.append(f"{'Rerun':12}{printable(rerun)}")
    return "\n".join(lines)
