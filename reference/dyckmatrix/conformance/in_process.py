"""The conformance suite, for functions in the caller's own Python process."""

import json
import traceback
from collections.abc import Callable, Sequence
from typing import Any

from dyckmatrix.bijection.kinds import plain
from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.ops import OPS
from dyckmatrix.conformance.report import Report
from dyckmatrix.conformance.runner import run
from dyckmatrix.conformance.suite import PLANS, suite
from dyckmatrix.conformance.verdicts import KEPT, Fault, Result, judge
from dyckmatrix.formats.operators import digits

Refusal = type[Exception] | tuple[type[Exception], ...]


def assert_conforms(
    *,
    depth: str = "standard",
    seed: int = 0,
    refusal: Refusal = ValueError,
    **functions: Callable[[Any], object],
) -> None:
    """Raise AssertionError, with the report of `dyckmatrix conform`, unless all cases pass.

    Each function is passed under the name of its op. It gets a string or a list of lists, and
    returns the output, or refuses by raising `refusal`. Any other exception is a crash.
    """
    __tracebackhide__ = True  # For pytest.
    if not functions or not all(op in OPS and callable(f) for op, f in functions.items()):
        raise TypeError(f"pass functions as any of {', '.join(OPS)}; got {list(functions)}")
    if depth not in PLANS:
        raise ValueError(f"the depth is {' or '.join(PLANS)}, not {depth!r}")

    def ask(cases: Sequence[Case]) -> tuple[list[Result], None]:
        return [_call(functions[case.op], case, refusal) for case in cases], None

    outcome = run({op: list(suite(op, PLANS[depth], seed)) for op in functions}, ask)
    if not outcome.passed:
        raise AssertionError(Report(outcome, rerun=lambda case: "").text())


def _call(function: Callable[[Any], object], case: Case, refusal: Refusal) -> Result:
    argument = json.loads(case.request)["input"]  # A copy, which the function may change.
    try:
        output = function(argument)
    except refusal as error:
        return judge(case, {"error": f"{type(error).__name__}: {error}"})
    except (Exception, SystemExit) as error:
        fault = Fault("crash", f"raised {type(error).__name__}: {str(error)[:200]}")
        fault.stderr = "".join(traceback.format_exception(error, limit=-3))[-KEPT:]
        return Result.of_fault(case, fault)
    output = json.loads(json.dumps(output, default=_as_data))
    if case.op == "stirling" and isinstance(output, list):
        output = [digits(number) if type(number) is int else number for number in output]
    return judge(case, {"output": output})


def _as_data(value: Any) -> Any:
    """Our types and NumPy's count as their contents. Other objects are just wrong answers."""
    if hasattr(value, "tolist"):
        return value.tolist()
    if hasattr(value, "__index__"):
        return value.__index__()
    return data if (data := plain(value)) is not value else f"<{type(value).__name__}>"
