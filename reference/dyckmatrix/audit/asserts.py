"""Detect a claim that neither returns a result nor asserts, so that it cannot pass by mistake."""

import ast
import linecache
import sys
import sysconfig
from collections.abc import Callable
from functools import cache
from pathlib import Path
from types import CodeType, FrameType
from typing import Any

_OURS = str(Path(__file__).parent.parent)
_STANDARD = (sysconfig.get_path("stdlib"), "<frozen")
_INSTALLED = ("site-packages", "dist-packages")


def failure_types() -> tuple[type[BaseException], ...]:
    """The exceptions that refute a claim. `pytest.raises` fails with one of pytest's own."""
    pytest = sys.modules.get("pytest")
    return (AssertionError, pytest.fail.Exception) if pytest else (AssertionError,)


def call_recording(
    function: Callable[[Any], object], value: object, calls: dict[CodeType, bool]
) -> object:
    """Call the function. Record each function that runs, and whether it ever returns None."""

    def record(frame: FrameType, event: str, result: object) -> None:
        if event == "return":
            calls[frame.f_code] = calls.get(frame.f_code, False) or result is None

    sys.setprofile(record)
    try:
        return function(value)
    finally:
        sys.setprofile(None)


def is_check(code: CodeType, claim_file: str) -> bool:
    """Whether a function that returned None was called in order to check something.

    A library's own asserts say nothing about the claim, so its functions count only if they are
    named like `assert_equal`. The asserts of a constructor only guard its arguments.
    """
    file = code.co_filename
    if file != claim_file and (_is_installed(file) or file.startswith((_OURS, *_STANDARD))):
        return code.co_name.startswith("assert")
    if code.co_name.endswith("init__"):
        return False
    uses_pytest = "pytest" in sys.modules and not {"raises", "fail"}.isdisjoint(code.co_names)
    return uses_pytest or "AssertionError" in code.co_names or bool(has_assert(code))


def has_lost_assert(code: CodeType, claim_file: str) -> bool:
    """Whether `python -O` may have removed an assert. pytest turns each into a `raise` first."""
    file = code.co_filename
    is_standard = file.startswith(_STANDARD) and not _is_installed(file)
    if is_standard or file.startswith(_OURS) or "AssertionError" in code.co_names:
        return False
    found = has_assert(code)
    return file == claim_file if found is None else found


def _is_installed(file: str) -> bool:
    return any(folder in file for folder in _INSTALLED)


def has_assert(code: CodeType) -> bool | None:
    """Whether the function's source has an assert statement, or None if it has no source."""
    if code.co_name.startswith("<"):  # A lambda or a comprehension holds no statement.
        return False
    return _functions_in(code.co_filename).get((code.co_name, code.co_firstlineno))


@cache
def _functions_in(file: str) -> dict[tuple[str, int], bool]:
    """Tell for each function in a source file, by name and first line, whether it has an assert."""
    source = "".join(linecache.getlines(file))
    if file == "<string>" and sys.argv[:1] == ["-c"]:  # The source is on Python's command line.
        source = sys.orig_argv[-len(sys.argv)]
    try:
        nodes = ast.walk(ast.parse(source))
    except (SyntaxError, ValueError):
        return {}
    return {
        (node.name, min([node.lineno, *(each.lineno for each in node.decorator_list)])): _asserts(
            node
        )
        for node in nodes
        if isinstance(node, ast.FunctionDef)
    }


def _asserts(node: ast.AST) -> bool:
    """Look for an assert, but not inside a nested function, which may never be called."""
    children = (
        each for each in ast.iter_child_nodes(node) if not isinstance(each, ast.FunctionDef)
    )
    return isinstance(node, ast.Assert) or any(map(_asserts, children))
