"""Detect a claim that neither returns a result nor asserts, so that it cannot pass by mistake."""

import ast
import inspect
import linecache
import sys
import sysconfig
from collections.abc import Callable
from functools import cache
from pathlib import Path
from types import CodeType, FrameType
from typing import Any, NamedTuple

_OURS = str(Path(__file__).parent.parent)
_STANDARD = (sysconfig.get_path("stdlib"), "<frozen")
_INSTALLED = ("site-packages", "dist-packages")


class Source(NamedTuple):
    """The name of the file that holds a claim, and its text when the claim was declared."""

    file: str
    text: str


def code_of(function: Callable[..., object]) -> CodeType | None:
    """The code of a function, under any decorators. Other callables have none."""
    return getattr(inspect.unwrap(function), "__code__", None)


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


def is_check(code: CodeType, claim_source: Source) -> bool:
    """Whether a function that returned None was called in order to check something.

    A library's own asserts say nothing about the claim, so its functions count only if they are
    named like `assert_equal`. The asserts of a constructor or a generator only guard its result.
    """
    file = code.co_filename
    if file != claim_source.file and (_is_installed(file) or file.startswith((_OURS, *_STANDARD))):
        return code.co_name.startswith("assert")
    if code.co_name.endswith("init__") or code.co_flags & inspect.CO_GENERATOR:
        return False
    uses_pytest = "pytest" in sys.modules and not {"raises", "fail"}.isdisjoint(code.co_names)
    return uses_pytest or "AssertionError" in code.co_names or bool(has_assert(code, claim_source))


def assert_may_be_stripped(code: CodeType, claim_source: Source) -> bool:
    """Whether `python -O` may have removed an assert. pytest turns each into a `raise` first."""
    file = code.co_filename
    is_standard = file.startswith(_STANDARD) and not _is_installed(file)
    if is_standard or file.startswith(_OURS) or "AssertionError" in code.co_names:
        return False
    found = has_assert(code, claim_source)
    return file == claim_source.file if found is None else found


def _is_installed(file: str) -> bool:
    return any(folder in file for folder in _INSTALLED)


def has_assert(code: CodeType, claim_source: Source) -> bool | None:
    """Whether the function's source has an assert statement, or None if it has no source."""
    if code.co_name.startswith("<"):  # A lambda or a comprehension holds no statement.
        return False
    is_beside_claim = code.co_filename == claim_source.file
    text = claim_source.text if is_beside_claim else source_text(code.co_filename)
    return _functions_in(text).get((code.co_name, code.co_firstlineno))


def source_text(file: str) -> str:
    """The text of a source file or a notebook's cell, or nothing if Python has not kept it."""
    if file == "<string>" and sys.argv[:1] == ["-c"]:
        return sys.orig_argv[-len(sys.argv)]
    return "".join(linecache.getlines(file))


@cache
def _functions_in(source: str) -> dict[tuple[str, int], bool]:
    """Tell for each function in the source, by name and first line, whether it has an assert."""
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
