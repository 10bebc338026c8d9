"""Explain one cause of failure in words, for the report."""

from itertools import groupby

from dyckmatrix.bijection.kinds import CONDITIONS
from dyckmatrix.conformance.cases.abbreviation import abbreviated
from dyckmatrix.conformance.cases.case import Case
from dyckmatrix.conformance.diagnose.grouping import FailureGroup
from dyckmatrix.conformance.diagnose.rerun import REPEATS_FOR_CHANCE
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.conformance.run.differences import SHOWN_CHARACTERS, json_with_powers
from dyckmatrix.conformance.run.early_stop import BLAMELESS_SYMPTOMS
from dyckmatrix.conformance.run.results import CaseResult
from dyckmatrix.definitions.lookups import vertex_count
from dyckmatrix.reporting.text import counted, labelled, printable, shortened

_TITLES = {
    "wrong-answer": "wrong answer",
    "accepted-invalid": "accepted the invalid",
    "refused-valid": "refused the valid",
    "timeout": "time-out",
    "protocol-error": "protocol error",
}
_SHOWN_STEPS = 6
_STDERR_LINES_AT_EACH_END = 6


def title(group: FailureGroup) -> str:
    """Name the op, the outcome and the number of cases."""
    if group.blames_no_input:
        return BLAMELESS_SYMPTOMS[group.example.symptom]
    ops = {failure.case.op for failure in group.failures}
    where = group.example.case.op if len(ops) == 1 else "several ops"
    outcome, cases = group.example.outcome, counted(len(group.failures), "case")
    what = "long lines fail" if group.longest_line_read else _TITLES.get(outcome, outcome)
    return f"{where}: {what} ({cases})"


def clause(result: CaseResult) -> str:
    """Name the part of the specification that a failure goes against, if one can be named."""
    if result.symptom:  # The detail of a protocol error already says what its symptom is.
        return "" if result.outcome == "protocol-error" else f"{result.symptom} (see the protocol)"
    if result.case.op not in OPS:
        return "reply unsupported to an op that you do not know (see the protocol)"
    if result.outcome == "unsupported":
        return "an op is supported for all input or none, and one that is asked for is required"
    if result.outcome == "refused-valid":
        return "the input meets every condition and amendment"
    rule = f"{result.clause} ({CONDITIONS.get(result.clause, 'see Definitions in the spec')})"
    if result.outcome != "wrong-answer":
        return rule if result.clause else ""
    if not result.clause:
        return OPS[result.case.op].clause
    verb = "is" if result.clause == "malformed" else "breaks"
    return f"{OPS[result.case.op].clause}; the output {verb} {rule}"


def circumstances(group: FailureGroup) -> list[tuple[str, str]]:
    """Say what the failure depends on besides its input, with a label for each statement."""
    found = []
    if group.longest_line_read:
        found.append(("Length", _dependence_on_length(group.longest_line_read)))
    if group.depends_on_chance:
        found.append(("Chance", _dependence_on_chance(group)))
    elif not group.needs_no_other_request:
        found.append(("State", _dependence_on_state(group)))
    return found


def _dependence_on_length(longest: int) -> str:
    return (
        f"The longest valid request that passed has {longest:,} bytes, with its newline. It "
        "fails too if its id is made longer, and every request of this cause is longer. Look at "
        "how the program reads its lines: a fixed buffer, or Go's bufio.Scanner, limits their "
        "length."
    )


def _dependence_on_chance(group: FailureGroup) -> str:
    passes = group.outcomes_alone.count("passed")
    failures = len(group.outcomes_alone) - passes
    if group.example.case.family == "given":
        advice = "The Rerun line sends it once, so run that several times."
    else:
        advice = (
            f"The Rerun line sends it {REPEATS_FOR_CHANCE} times to one process. If the chance "
            "is fixed when the program starts, as a hash seed is, run that line several times."
        )
    return (
        "It depends on chance: sent alone, each time to a new process, it failed "
        f"{counted(failures, 'time')} and passed {counted(passes, 'time')}. {advice}"
    )


def _dependence_on_state(group: FailureGroup) -> str:
    original = group.original
    if not group.sequence:
        return (
            f"It failed as request {original.position + 1:,} of {len(original.sent):,}, but "
            "repeating the requests did not always give that outcome at the same place. It depends "
            "on what came before, or on chance."
        )
    enough = (
        f"Of the {len(original.sent):,} that its process was sent, "
        f"{len(group.sequence):,} are enough."
    )
    if group.fails_alone:
        return (
            f"Alone it fails too, but with the outcome {group.outcomes_alone[0]}. This outcome "
            f"needs other requests. {enough}"
        )
    tries = len(group.outcomes_alone)
    return (
        "It depends on what came before: it fails among other requests, and not alone, where it "
        f"passed {counted(tries, 'time')} in {tries}. {enough}"
    )


def explained(group: FailureGroup, rerun: str) -> str:
    """Write the lines under a cause's title. Ids and commands are not wrapped, to allow copying."""
    example = group.example
    if group.blames_no_input:
        lines = [labelled([("Program", example.detail)])]
    else:
        lines = _about_case(group)
    lines += _stderr_lines(example.stderr)
    if rerun:
        lines.append(f"{'Rerun':12}{printable(rerun)}")
    return "\n".join(lines)


def _about_case(group: FailureGroup) -> list[str]:
    case, example = group.named_case, group.example
    lines = [f"{'Case':12}{case.id}", labelled([("Purpose", case.purpose)])]
    if group.is_shrunk:
        before, after = len(case.text), len(example.case.text)
        lines.append(f"{'Shrunk':12}from {before:,} characters of JSON to {after:,}")
    return [*lines, labelled([*_facts(example), *circumstances(group), *_steps(group)])]


def _stderr_lines(stderr: str) -> list[str]:
    lines, end = stderr.strip().expandtabs(4).splitlines(), _STDERR_LINES_AT_EACH_END
    if len(lines) > 2 * end + 1:
        lines = [*lines[:end], "...", *lines[-end:]]
    return [
        f"{'' if number else 'Stderr':12}{printable(shortened(line, 200))}"
        for number, line in enumerate(lines)
    ]


def _facts(result: CaseResult) -> list[tuple[str, str]]:
    """List the labelled lines that say what was sent, what was expected and what happened."""
    expected, actual = result.contrast or (_expected(result.case), _brief(result.actual))
    facts = [
        ("Input", _brief_input(result.case)),
        ("Size", _size(result.case)),
        ("Expected", expected),
        ("Actual", f"error {actual}" if result.outcome == "refused-valid" else actual),
        ("Differs" if result.outcome == "wrong-answer" else "Program", result.detail),
        ("Clause", clause(result)),
    ]
    return [(label, text) for label, text in facts if text]


def _size(case: Case) -> str:
    """Give the sizes of an input that is too long to count by eye, since they may be the cause."""
    if case.op not in OPS or len(case.text) <= 60:
        return ""
    kind, data = OPS[case.op].source, case.input
    if kind == "word":
        sizes = [counted(len(data), "letter")]
    elif kind == "matrix":
        sizes = [counted(len(data), "row"), counted(max(map(len, data)), "column")]
    else:
        sizes = [counted(len(data), "cycle"), counted(vertex_count(data), "vertex", "vertices")]
    return ", ".join([*sizes, f"in a request of {len(case.request):,} bytes"])


def _expected(case: Case) -> str:
    if case.op not in OPS:
        return "unsupported"
    if case.expected:
        return _brief(case.expected)
    return f"an error, for {', '.join(case.breaks).replace('malformed', 'malformed input')}"


def _brief(text: str) -> str:
    return shortened(json_with_powers(text), SHOWN_CHARACTERS)


def _brief_input(case: Case) -> str:
    """Show an input. If it is too long otherwise, use the notation that `--input` reads."""
    if len(json_with_powers(case.text)) <= SHOWN_CHARACTERS:
        return json_with_powers(case.text)
    return shortened(abbreviated(OPS[case.op].source, case.input), SHOWN_CHARACTERS)


def _steps(group: FailureGroup) -> list[tuple[str, str]]:
    """List the requests that cause the failure, or else the failing one and the one before it."""
    sent, position = group.original.sent, group.original.position
    cases = group.sequence or sent[max(position - 1, 0) : position + 1]
    if len(cases) < 2:
        return []
    steps = []
    for case, copies in groupby(cases):
        step = f"{case.op} {_brief_input(case)}"
        if case.alias:
            step += f" with the id {case.alias}"
        if (times := len(list(copies))) > 1:
            step += f", {times:,} times"
        steps.append(step)
    if len(steps) > _SHOWN_STEPS:
        steps = [*steps[:2], "...", *steps[-3:]]
    label = "Sequence" if group.sequence else "Last sent"
    return [(label, steps[0]), *(("", step) for step in steps[1:])]
