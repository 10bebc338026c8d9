"""Detect a claim that neither returns a result nor asserts, so that it cannot pass by mistake.

This is decided from the code objects that run. Their source may be missing, or may have changed.
"""

import inspect
import linecache
import sys
import textwrap
from collections.abc import Callable, Iterator
from functools import cache
from types import CodeType, FrameType
from typing import Any

from dyckmatrix.audit.bytecode import has_assert, is_returning
from dyckmatrix.audit.libraries import Function, is_built_into_search, is_library

Calls = dict[Function, bool]
"""The functions that have returned, and for each whether it ever returned None."""


def code_of(function: Callable[..., object]) -> CodeType | None:
    """The code of a function, under any decorators. Other callables have none."""
    return getattr(inspect.unwrap(function), "__code__", None)


def failure_types() -> tuple[type[BaseException], ...]:
    """The exceptions of a failed check. `pytest.raises` fails with one of pytest's own."""
    pytest = sys.modules.get("pytest")
    return (AssertionError, pytest.fail.Exception) if pytest else (AssertionError,)


def call_recording(function: Callable[[Any], object], value: object, calls: Calls) -> object:
    """Call the function, and record in `calls` each function that returns meanwhile."""

    def record(frame: FrameType, event: str, result: object) -> None:
        if event == "return":
            # Python also reports a function that raises as one that returns None.
            returned_none = result is None and is_returning(frame)
            called = Function.of(frame)
            calls[called] = calls.get(called, False) or returned_none

    sys.setprofile(record)
    try:
        return function(value)
    finally:
        sys.setprofile(None)


def has_checked(calls: Calls, own_package: str) -> bool:
    """Whether one of these functions was called in order to check something.

    The asserts of a function with a result only guard that result. A library's own asserts say
    nothing about the claim, so its functions count only if they are named like `assert_equal`.
    """
    for function, returned_none in calls.items():
        if returned_none and can_fail(function.code) and not is_library(function, own_package):
            return True
        # `assertRaises` has a result, which is a context manager.
        is_helper = returned_none or function.package == "unittest"
        is_named_so = is_helper and function.code.co_name.startswith("assert")
        if is_named_so and is_library(function, own_package):
            return True
    return False


def can_fail(code: CodeType) -> bool:
    """Whether the code asserts, or uses `pytest.raises` or `pytest.fail`, other than as a guard.

    The asserts of a constructor or a generator only guard what it makes.
    """
    if code.co_name.endswith("init__") or code.co_flags & inspect.CO_GENERATOR:
        return False
    uses_pytest = "pytest" in sys.modules and not {"raises", "fail"}.isdisjoint(code.co_names)
    return uses_pytest or has_assert(code)


def assert_may_be_stripped(function: Function, own_package: str) -> bool:
    """Whether `python -O` may have removed an assert. Only the source can tell that."""
    code = function.code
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
