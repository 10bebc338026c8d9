"""Whether a claim asserts. If it returns nothing, that is all that can make it a check."""

import ast
import dis
import inspect
import sys
import sysconfig
import textwrap
from collections.abc import Callable
from functools import cache
from itertools import starmap
from pathlib import Path
from types import CodeType, FrameType
from typing import Any

Ran = dict[CodeType, bool]
"""The code that a call entered, and for each whether it returned nothing."""

_INSTALLED = tuple(sysconfig.get_path(name) for name in ("purelib", "platlib"))
_OURS = str(Path(__file__).parent.parent)
_STANDARD = (sysconfig.get_path("stdlib"), "<frozen")


def failures() -> tuple[type[BaseException], ...]:
    """What a failed check raises. That of pytest.raises is no AssertionError."""
    pytest = sys.modules.get("pytest")
    return (AssertionError, pytest.fail.Exception) if pytest else (AssertionError,)


def call_watched(function: Callable[[Any], object], value: object, ran: Ran) -> object:
    """Call the function, and note in `ran` the code that it enters."""

    def watch(frame: FrameType, event: str, result: object) -> None:
        if event == "return":
            ran[frame.f_code] = ran.get(frame.f_code, False) or result is None

    sys.setprofile(watch)
    try:
        return function(value)
    finally:
        sys.setprofile(None)


def has_checked(function: Callable[[Any], object], ran: Ran) -> bool:
    """It asserts, or a helper does that is called for nothing else.

    The asserts of a function with a result only guard that result, and a library's own asserts say
    nothing about the claim, but for its helpers named assert....
    """
    own_file = getattr(getattr(inspect.unwrap(function), "__code__", None), "co_filename", None)

    def checks(code: CodeType, returned_nothing: bool) -> bool:
        file = code.co_filename
        if file != own_file and (_is_installed(file) or file.startswith((_OURS, *_STANDARD))):
            return code.co_name.startswith("assert")
        return returned_nothing and not code.co_name.endswith("init__") and _asserts(code)

    return any(starmap(checks, ran.items()))


def _is_installed(file: str) -> bool:
    return file.startswith(_INSTALLED) or "site-packages" in file


@cache
def _asserts(code: CodeType) -> bool:
    """It can raise AssertionError, under pytest too, or it uses pytest.raises or pytest.fail."""
    return ("pytest" in sys.modules and not {"raises", "fail"}.isdisjoint(code.co_names)) or any(
        "ASSERTION" in each.opname or each.argrepr.removeprefix("NULL + ") == "AssertionError"
        for each in dis.get_instructions(code)
        if each.opname != "LOAD_CONST"
    )


@cache
def has_lost_asserts(code: CodeType) -> bool:
    """Under python -O, its source has an assert. A function with no source may have one."""
    file = code.co_filename
    if file.startswith(_OURS) or (file.startswith(_STANDARD) and not _is_installed(file)):
        return False
    if code.co_name.startswith("<") or "@pytest_ar" in code.co_names:  # pytest keeps them.
        return False
    try:
        tree = ast.parse(textwrap.dedent(inspect.getsource(code)))
    except (OSError, SyntaxError):
        return not file.startswith("<attrs")
    return any(isinstance(node, ast.Assert) for node in ast.walk(tree))
