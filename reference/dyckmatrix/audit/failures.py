"""Tell from a traceback whose assert has failed, and where."""

import re
import sys
import traceback
from importlib import import_module
from itertools import takewhile
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple

from dyckmatrix.audit.libraries import Function, is_library

# Context managers and pools run a function on the author's behalf, so their entries are skipped.
_GO_BETWEENS = ("contextlib", "concurrent", "multiprocessing", "joblib")
_HEADING = "Traceback (most recent call last):\n"
_ENTRY = re.compile(r'^  File "(.+)", line (\d+), in (.+)(?:\n    (.+))?', re.MULTILINE)


class _Entry(NamedTuple):
    """One entry of a traceback."""

    function: Function
    qualified_name: str
    place: traceback.FrameSummary


def is_own_failure(error: BaseException, own_package: str) -> bool:
    """Whether a failed assert is in the author's code, or in a testing helper that it called."""
    innermost_first = _entries(error)[::-1]
    inside = list(takewhile(lambda each: is_library(each.function, own_package), innermost_first))
    if not inside:
        return True
    failed = inside[0].function
    callers: set[tuple[str, str]] = set()
    for entry in reversed(inside):
        called = entry.function
        if called.package in _GO_BETWEENS:
            continue
        # `wrapper` may call `assert_equal` as its decorator, but `solve` calls it for the library.
        is_helper = called.is_for_testing or called.name.startswith("assert")
        holds_the_assert = failed.is_for_testing or failed.package == called.package
        if is_helper and holds_the_assert and (not callers or callers <= _decorators_of(entry)):
            return True
        callers.add((entry.place.filename, entry.place.name))
    return False


def _decorators_of(entry: _Entry) -> set[tuple[str, str]]:
    """The file and the name of each wrapper that runs when the function is called by its name."""
    try:
        wrapper = attrgetter(entry.qualified_name)(import_module(entry.function.module))
    except (ImportError, ValueError, AttributeError):  # It is nested, or its module has no name.
        return set()
    found = set()
    while wrapper is not None:
        function = wrapper if hasattr(wrapper, "__code__") else type(wrapper).__call__
        if code := getattr(function, "__code__", None):
            found.add((code.co_filename, code.co_name))
        wrapper = getattr(wrapper, "__wrapped__", None)
    return found


def failed_line(error: BaseException) -> str:
    place = _entries(error)[-1].place
    return f"Line {place.lineno} of {place.filename} fails: {place.line or 'assert'}"


def _entries(error: BaseException) -> list[_Entry]:
    """The traceback, continued into the process in which the assert failed."""
    return _local_entries(error) + _entries_from_pool(error)


def _local_entries(error: BaseException) -> list[_Entry]:
    frames = [frame for frame, _ in traceback.walk_tb(error.__traceback__)]
    places = traceback.extract_tb(error.__traceback__, len(frames))
    return [
        _Entry(Function.of(frame), frame.f_code.co_qualname, place)
        for frame, place in zip(frames, places, strict=True)
    ]


def _entries_from_pool(error: BaseException) -> list[_Entry]:
    """A pool only raises the failure again, and gives the first traceback as its cause, in text."""
    if not type(error.__cause__).__name__.endswith("RemoteTraceback"):
        return []
    text = str(error.__cause__)
    text = text.rsplit(str(error), 1)[0] if str(error) else text  # The message may quote another.
    return [
        _Entry(
            Function(name, _module_in(file), file),
            name,
            traceback.FrameSummary(file, int(number), name, line=line),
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
