"""Tell from a traceback whose assert has failed, and where."""

import re
import sys
import traceback
from itertools import pairwise, takewhile
from pathlib import Path
from types import FrameType, FunctionType
from typing import NamedTuple

from dyckmatrix.audit.libraries import Function, is_library

_HEADING = "Traceback (most recent call last):\n"
_ENTRY = re.compile(r'^  File "(.+)", line (\d+), in (.+)(?:\n    (.+))?', re.MULTILINE)


class _Entry(NamedTuple):
    """One entry of a traceback."""

    function: Function
    place: traceback.FrameSummary
    is_wrapper: bool  # Whether it is a decorator's, and only calls the function that was decorated.


def is_own_failure(error: BaseException, own_package: str) -> bool:
    """Whether a failed assert is in the author's code, or in a testing helper that it called."""
    innermost_first = _entries(error)[::-1]
    inside = list(takewhile(lambda each: is_library(each.function, own_package), innermost_first))
    if not inside:
        return True
    failed = inside[0].function
    # A helper may be decorated, or be a context manager.
    callees = (each.function for each in inside[::-1] if not each.is_wrapper)
    called = next((each for each in callees if each.package != "contextlib"), failed)
    is_helper = called.is_for_testing or called.name.startswith("assert")
    return is_helper and (failed.is_for_testing or failed.package == called.package)


def failed_line(error: BaseException) -> str:
    place = _entries(error)[-1].place
    return f"Line {place.lineno} of {place.filename} fails: {place.line or 'assert'}"


def _entries(error: BaseException) -> list[_Entry]:
    """The traceback from the process in which the assert failed."""
    return _entries_from_pool(error) or _local_entries(error)


def _local_entries(error: BaseException) -> list[_Entry]:
    frames = [frame for frame, _ in traceback.walk_tb(error.__traceback__)]
    are_wrappers = [*(_wraps(*pair) for pair in pairwise(frames)), False]
    places = traceback.extract_tb(error.__traceback__, len(frames))
    return list(map(_Entry, map(Function.of, frames), places, are_wrappers))


def _wraps(caller: FrameType, callee: FrameType) -> bool:
    """A decorator keeps the function in a closure, or in an attribute of a callable object."""
    code, variables = caller.f_code, caller.f_locals
    kept = [variables.get(name) for name in code.co_freevars]
    if code.co_name == "__call__":
        kept += getattr(variables.get("self"), "__dict__", {}).values()
    return any(isinstance(each, FunctionType) and each.__code__ is callee.f_code for each in kept)


def _entries_from_pool(error: BaseException) -> list[_Entry]:
    """A pool only raises the failure again, and gives the first traceback as its cause, in text."""
    if not type(error.__cause__).__name__.endswith("RemoteTraceback"):
        return []
    text = str(error.__cause__)
    text = text.rsplit(str(error), 1)[0] if str(error) else text  # The message may quote another.
    return [
        _Entry(
            Function(name, _module_in(file), file),
            traceback.FrameSummary(file, int(number), name, line=line),
            is_wrapper="*args" in line,
        )
        for file, number, name, line in _ENTRY.findall(text.rpartition(_HEADING)[2])
        if not file.endswith((".pyx", ".pxi"))  # Cython's entries do not say where they are.
    ]


def _module_in(file: str) -> str:
    """The name by which a file is imported, or nothing if it is not on the path."""
    path = Path(file).with_suffix("")
    inside = [path.relative_to(folder).parts for folder in sys.path if path.is_relative_to(folder)]
    parts = min(inside, key=len, default=())
    return ".".join(parts)
