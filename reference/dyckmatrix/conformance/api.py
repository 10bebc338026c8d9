"""`assert_conforms`, which runs the suite on functions in the caller's own Python process."""

import json
import traceback
from collections.abc import Callable, Iterable, Mapping, Sequence
from operator import index
from typing import Any

from dyckmatrix.bijection.kinds import plain
from dyckmatrix.conformance.cases.case import Case
from dyckmatrix.conformance.cases.plans import PLANS
from dyckmatrix.conformance.cases.suite import selected_cases
from dyckmatrix.conformance.diagnose.grouping import failure_groups
from dyckmatrix.conformance.protocol import OPS
from dyckmatrix.conformance.report import ConformanceReport
from dyckmatrix.conformance.run.results import CaseResult, Fault
from dyckmatrix.conformance.run.runner import ConformanceRun
from dyckmatrix.conformance.run.stderr import folded
from dyckmatrix.conformance.run.verdicts import judge
from dyckmatrix.definitions.errors import excerpt
from dyckmatrix.formats.operators import digits

Refusal = type[Exception] | tuple[type[Exception], ...]


def assert_conforms(
    *,
    depth: str = "standard",
    seed: int = 0,
    refusal: Refusal = ValueError,
    valid_only: bool = False,
    cases: str | Iterable[str] = (),
    **functions: Callable[[Any], object],
) -> None:
    """Raise AssertionError, with the report of `dyckmatrix conform`, unless all cases pass.

    Each function is passed under the name of its op. It gets a string or a list of lists, and
    returns the output, or refuses by raising `refusal`. Any other exception is a crash.
    `valid_only` and `cases` do what the flags --valid-only and --case do.
    """
    __tracebackhide__ = True  # This makes pytest show the caller's line, and not ours.
    if not functions or not all(op in OPS and callable(f) for op, f in functions.items()):
        raise TypeError(f"pass functions as any of {', '.join(OPS)}; got {list(functions)}")
    if depth not in PLANS:
        raise ValueError(f"the depth is {' or '.join(PLANS)}, not {depth!r}")
    plan, patterns = PLANS[depth], [cases] if isinstance(cases, str) else list(cases)

    def ask(batch: Sequence[Case], grace: float) -> tuple[list[CaseResult], None]:
        return [_call(functions[case.op], case, refusal) for case in batch], None

    run = ConformanceRun(ask)
    run.check(
        selected_cases(functions, plan, seed, patterns, valid_only), plan.mixed_requests, seed
    )
    report = ConformanceReport(run, failure_groups(run.failures, ask, restarts=False), valid_only)
    if not report.passed:
        raise AssertionError(report.text())


def _call(function: Callable[[Any], object], case: Case, refusal: Refusal) -> CaseResult:
    """Call the function on a case's input, and judge what it does as if that were a reply."""
    argument = case.input
    try:
        output = function(argument)
    except refusal as error:
        return judge(case, {"error": f"{type(error).__name__}: {error}"})
    except (Exception, SystemExit) as error:
        fault = Fault("crash", f"raised {type(error).__name__}: {str(error)[:200]}")
        fault.stderr = folded("".join(traceback.format_exception(error, limit=-3)))
        return CaseResult.of_fault(case, fault)
    if isinstance(output, Mapping):
        wanted = OPS[case.op].target or "list of the numbers for k = 0 to n"
        detail = (
            f"returned a dictionary. Return the {wanted} itself, and not a reply of the "
            "protocol; to refuse, raise an exception"
        )
        return CaseResult(case, "protocol-error", actual=excerpt(output), detail=detail)
    return judge(case, {"output": _as_json_value(output, case.op)})


def _as_json_value(output: Any, op: str) -> Any:
    """Convert what a function returned to what a program would have sent."""
    try:
        numbers = output.tolist() if hasattr(output, "tolist") else output
        if op == "stirling" and isinstance(numbers, list | tuple):
            output = [digits(index(n)) if _is_integer(n) else n for n in numbers]
        return json.loads(json.dumps(output, default=_contents))
    except (TypeError, ValueError, RecursionError):
        return f"<{type(output).__name__} that is no JSON>"


def _is_integer(value: Any) -> bool:
    return hasattr(value, "__index__") and not isinstance(value, bool)


def _contents(value: Any) -> Any:
    """Unwrap one of our types or NumPy's. Any other object becomes a text, and a wrong answer."""
    if hasattr(value, "tolist"):
        return value.tolist()
    if hasattr(value, "__index__"):
        return value.__index__()
    return data if (data := plain(value)) is not value else f"<{type(value).__name__}>"
