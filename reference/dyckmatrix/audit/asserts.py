"""Detect a claim that neither returns a result nor asserts, so that it cannot pass by mistake.

This is decided from the code objects that run. Their source may be missing, or may have changed.
"""

import inspect
import linecache
import sys
import textwrap
import traceback
from collections.abc import Callable, Iterator
from functools import cache
from itertools import takewhile
from types import CodeType, FrameType
from typing import Any, NamedTuple

import attrs

from dyckmatrix.audit.bytecode import (
    can_return_a_value,
    has_assert,
    has_handler,
    is_returning,
    keeps_result,
    line_of_dropped_comparison,
)
from dyckmatrix.audit.libraries import Function, is_built_into_search, is_library


class Call(NamedTuple):
    """A call that has ended."""

    function: Function
    code: CodeType
    returned_none: bool


@attrs.frozen
class Calls:
    """The calls that a claim has made."""

    every: set[Call] = attrs.Factory(set)  # This is whole only under python -O, which needs it.
    possible_checks: set[Call] = attrs.Factory(set)  # `has_checked` has the last word on these.
    guards: set[Call] = attrs.Factory(set)  # These would be such, but lie beneath a result.


def code_of(function: Callable[..., object]) -> CodeType | None:
    """The code of a function, under any decorators. Other callables have none."""
    return getattr(inspect.unwrap(function), "__code__", None)


def dropped_comparison(function: Callable[..., object]) -> str:
    """Name the line where a claim ends by comparing and dropping the result, if there is one."""
    code = getattr(inspect.unwrap(function, stop=_may_expect_exception), "__code__", None)
    if not code or not (line := line_of_dropped_comparison(code)):
        return ""
    linecache.checkcache(code.co_filename)
    text = linecache.getline(code.co_filename, line).strip()
    return f"line {line} of {code.co_filename}" + (f": {text}" if text else "")


def _may_expect_exception(wrapper: Callable[..., object]) -> bool:
    """Whether a decorator has no result, and has a `try`, a `with` or a call like `raises`."""
    code = getattr(wrapper, "__code__", None)
    if not code or can_return_a_value(code):
        return False
    return has_handler(code) or any("raises" in name.lower() for name in code.co_names)


def failure_types() -> tuple[type[BaseException], ...]:
    """The exceptions of a failed check. `pytest.raises` fails with one of pytest's own."""
    pytest = sys.modules.get("pytest")
    return (AssertionError, pytest.fail.Exception) if pytest else (AssertionError,)


def call_recording(
    function: Callable[[Any], object], value: object, calls: Calls, own_module: str
) -> object:
    """Call the function, and record in `calls` the checks that it makes.

    A possible check in installed code is handed from caller to caller, and is recorded only if it
    reaches the author's code. A caller that has a result drops it, since it only guards that.
    """
    outermost = sys._getframe()
    handed: dict[FrameType, set[Call]] = {}
    passing_on: set[FrameType] = set()  # Callers that keep a check's None, as a decorator does.

    def record(frame: FrameType, event: str, result: object) -> None:
        if event != "return":
            return
        code = frame.f_code
        may_be_check = code.co_name.startswith("assert") or (result is None and can_fail(code))
        if not (may_be_check or frame in handed or sys.flags.optimize):
            return  # Most calls end here, which keeps the recording quick.
        # Python also reports a function that raises as one that returns None.
        call = Call(Function.of(frame), code, result is None and is_returning(frame))
        calls.every.add(call)
        checks = handed.pop(frame, set())
        if _is_own_check(call) or _is_helper(call):
            checks.add(call)
        if not checks:
            return
        is_packaged = call.function.is_installed or is_built_into_search(call.function)
        if call.function.module == own_module or not is_packaged:
            if not _is_under_import(frame, outermost):
                calls.possible_checks.update(checks)
        elif _has_result(call, frame in passing_on):
            calls.guards.update(checks)
        elif caller := frame.f_back:
            handed.setdefault(caller, set()).update(checks)
            if keeps_result(caller.f_code, caller.f_lasti):
                passing_on.add(caller)

    sys.setprofile(record)
    try:
        return function(value)
    finally:
        sys.setprofile(None)
        calls.possible_checks.update(handed.get(outermost, ()))


def has_checked(calls: set[Call], own_package: str) -> bool:
    """Whether one of these calls was made in order to check something.

    A library's own asserts say nothing about the claim, so only its testing helpers count.
    """
    return any(
        _is_helper(call) if is_library(call.function, own_package) else _is_own_check(call)
        for call in calls
    )


def _is_own_check(call: Call) -> bool:
    """The asserts of a function with a result only guard that result."""
    return call.returned_none and can_fail(call.code)


def _is_helper(call: Call) -> bool:
    """Whether it is named like `assert_equal`. `assertRaises` has a result, a context manager."""
    is_named_so = call.function.name.startswith("assert")
    return is_named_so and (call.returned_none or call.function.package == "unittest")


def _has_result(call: Call, passes_on: bool) -> bool:
    """Whether the function is called for its result, though this time that may have been None."""
    code = call.code
    if code.co_name.startswith(("assert", "<")):  # A comprehension is a part of its function.
        return False
    if not call.returned_none or _makes_an_object(code):
        return True
    return not passes_on and can_return_a_value(code)


def _is_under_import(frame: FrameType, outermost: FrameType) -> bool:
    """Whether the claim is importing a module, whose asserts are about that module alone."""
    stack = (each for each, _ in traceback.walk_stack(frame))
    inside = takewhile(lambda each: each is not outermost, stack)
    return any(each.f_code.co_filename.startswith("<frozen importlib") for each in inside)


def _makes_an_object(code: CodeType) -> bool:
    """Whether it is a constructor or a generator, whose asserts only guard what it makes."""
    return code.co_name.endswith("init__") or bool(code.co_flags & inspect.CO_GENERATOR)


def can_fail(code: CodeType) -> bool:
    """Whether the code asserts, or uses `pytest.raises` or `pytest.fail`, other than as a guard."""
    if _makes_an_object(code):
        return False
    uses_pytest = "pytest" in sys.modules and not {"raises", "fail"}.isdisjoint(code.co_names)
    return uses_pytest or has_assert(code)


def assert_may_be_stripped(call: Call, own_package: str) -> bool:
    """Whether `python -O` may have removed an assert. Only the source can tell that."""
    function, code = call.function, call.code
    if is_built_into_search(function) or code.co_name.startswith("<") or has_assert(code):
        return False  # A lambda or a comprehension holds no statement, and pytest keeps asserts.
    for original in _compiled_with_asserts(code.co_filename):
        if (original.co_name, original.co_firstlineno) == (code.co_name, code.co_firstlineno):
            return has_assert(original)
    # Its source is lost. That is harmless in what attrs and dataclasses generate.
    may_be_generated = code.co_name.startswith("__") and code.co_name != "__call__"
    return not may_be_generated and not is_library(function, own_package)


@cache
def _compiled_with_asserts(file: str) -> list[CodeType]:
    """The code in a source file or a notebook's cell, or none if Python has not kept its text."""
    linecache.checkcache(file)
    if file == "<string>" and sys.argv[:1] == ["-c"]:
        text = textwrap.dedent(sys.orig_argv[-len(sys.argv)])  # As Python does from 3.14 on.
    else:
        text = "".join(linecache.getlines(file))
    try:
        return list(_with_nested(compile(text, file, "exec", dont_inherit=True, optimize=0)))
    except (SyntaxError, ValueError):
        return []


def _with_nested(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _with_nested(constant)
