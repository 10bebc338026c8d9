"""The conformance suite, for functions in the caller's own Python process."""

import json
import traceback
from collections.abc import Callable, Iterable, Mapping, Sequence
from operator import index
from typing import Any

from dyckmatrix.bijection.kinds import plain
from dyckmatrix.conformance.cases import Case
from dyckmatrix.conformance.ops import OPS
from dyckmatrix.conformance.plans import PLANS
from dyckmatrix.conformance.report import VALID_ONLY, Report
from dyckmatrix.conformance.runner import Run
from dyckmatrix.conformance.suite import chosen
from dyckmatrix.conformance.verdicts import KEPT, Fault, Result, judge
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
    `valid_only` and `cases` are as the flags --valid-only and --case.
    """
    __tracebackhide__ = True  # For pytest.
    if not functions or not all(op in OPS and callable(f) for op, f in functions.items()):
        raise TypeError(f"pass functions as any of {', '.join(OPS)}; got {list(functions)}")
    if depth not in PLANS:
        raise ValueError(f"the depth is {' or '.join(PLANS)}, not {depth!r}")
    patterns = [cases] if isinstance(cases, str) else list(cases)

    def ask(batch: Sequence[Case], grace: float) -> tuple[list[Result], None]:
        return [_call(functions[case.op], case, refusal) for case in batch], None

    run = Run(ask)
    run.check(chosen(functions, PLANS[depth], seed, patterns, valid_only), PLANS[depth].mixed, seed)
    run.conclude(restarts=False)
    if not run.passed:
        raise AssertionError(Report(run, lambda group: "", [VALID_ONLY] * valid_only).text())


def _call(function: Callable[[Any], object], case: Case, refusal: Refusal) -> Result:
    argument = case.input
    try:
        output = function(argument)
    except refusal as error:
        return judge(case, {"error": f"{type(error).__name__}: {error}"})
    except (Exception, SystemExit) as error:
        fault = Fault("crash", f"raised {type(error).__name__}: {str(error)[:200]}")
        fault.stderr = "".join(traceback.format_exception(error, limit=-3))[-KEPT:]
        return Result.of_fault(case, fault)
    if isinstance(output, Mapping):
        wanted = OPS[case.op].target or "list of the numbers for k = 0 to n"
        detail = (
            f"returned a dictionary. Return the {wanted} itself, and not a reply of the "
            "protocol; to refuse, raise an exception"
        )
        return Result(case, "protocol-error", actual=excerpt(output), detail=detail)
    try:
        numbers = output.tolist() if hasattr(output, "tolist") else output
        if case.op == "stirling" and isinstance(numbers, list | tuple):
            output = [digits(index(n)) if _is_integer(n) else n for n in numbers]
        output = json.loads(json.dumps(output, default=_as_data))
    except (TypeError, ValueError, RecursionError):
        output = f"<{type(output).__name__} that is no JSON>"
    return judge(case, {"output": output})


def _is_integer(value: Any) -> bool:
    return hasattr(value, "__index__") and not isinstance(value, bool)


def _as_data(value: Any) -> Any:
    """Our types and NumPy's count as their contents. Other objects are just wrong answers."""
    if hasattr(value, "tolist"):
        return value.tolist()
    if hasattr(value, "__index__"):
        return value.__index__()
    return data if (data := plain(value)) is not value else f"<{type(value).__name__}>"
