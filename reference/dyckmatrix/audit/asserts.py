"""Whether a claim asserts. If it returns nothing, that is all that can make it a check."""

import ast
import dis
import inspect
import sys
import sysconfig
import textwrap
from collections.abc import Callable
from functools import cache
from pathlib import Path
from types import CodeType, FrameType
from typing import Any

_LIBRARIES = (
    *(sysconfig.get_path(name) for name in ("stdlib", "purelib", "platlib")),
    str(Path(__file__).parent.parent),
    "<frozen",
)


def call_watched(function: Callable[[Any], object], value: object, ran: set[CodeType]) -> object:
    """Call the function, and add to `ran` the code of the user's that it enters.

    A library's own asserts say nothing about the claim, but for its helpers named assert....
    """
    own_file = getattr(getattr(function, "__code__", None), "co_filename", None)

    def watch(frame: FrameType, event: str, argument: object) -> None:
        code, file = frame.f_code, frame.f_code.co_filename
        is_library = file != own_file and (file.startswith(_LIBRARIES) or "site-packages" in file)
        if event == "call" and (not is_library or code.co_name.startswith("assert")):
            ran.add(code)

    sys.setprofile(watch)
    try:
        return function(value)
    finally:
        sys.setprofile(None)


@cache
def asserts(code: CodeType) -> bool:
    """It is a helper such as assertEqual, or can raise AssertionError, under pytest too."""
    return (code.co_name.startswith("assert") and code.co_filename.startswith(_LIBRARIES)) or any(
        "ASSERTION" in each.opname or each.argrepr.removeprefix("NULL + ") == "AssertionError"
        for each in dis.get_instructions(code)
        if each.opname != "LOAD_CONST"
    )


@cache
def has_lost_asserts(code: CodeType) -> bool:
    """Under python -O, its source has an assert. A function with no source may have one."""
    if code.co_name.startswith("<") or "@pytest_ar" in code.co_names:  # pytest keeps them.
        return False
    try:
        tree = ast.parse(textwrap.dedent(inspect.getsource(code)))
    except (OSError, SyntaxError):
        return not code.co_filename.startswith("<attrs")
    return any(isinstance(node, ast.Assert) for node in ast.walk(tree))
