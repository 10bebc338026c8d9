"""Tell the code of a claim's author from that of a library, whose asserts refute nothing."""

import json
import os
import traceback
from functools import cache
from importlib import metadata
from pathlib import Path
from types import FrameType
from typing import NamedTuple
from urllib.parse import unquote

# Python's prefix may be a symbolic link, so we ask a frozen module and a plain one where they are.
_STANDARD = (
    *(f"{Path(each).parent}{os.sep}" for each in (os.__file__, traceback.__file__)),
    "<frozen",
)
_INSTALLED = ("site-packages", "dist-packages")
_TESTING_MODULES = {"testing", "_testing", "unittest", "pytest", "_pytest"}


class Function(NamedTuple):
    """A function that has run, with the name and the file of its module."""

    name: str
    module: str
    file: str

    @classmethod
    def of(cls, frame: FrameType) -> "Function":
        names = frame.f_globals  # Compiled extensions and generated code name no real file.
        file = names.get("__file__") or frame.f_code.co_filename
        return cls(frame.f_code.co_name, names.get("__name__") or "", str(file))

    @property
    def package(self) -> str:
        return self.module.partition(".")[0]

    @property
    def is_installed(self) -> bool:
        return any(folder in self.file for folder in _INSTALLED)

    @property
    def is_for_testing(self) -> bool:
        return not _TESTING_MODULES.isdisjoint(self.module.split("."))


def is_built_into_search(function: Function) -> bool:
    """Whether it belongs to this package or to Python's standard library."""
    is_standard = function.file.startswith(_STANDARD) and not function.is_installed
    return is_standard or function.package == "dyckmatrix"


def is_library(function: Function, own_package: str) -> bool:
    """Whether it is ours, Python's, or installed from elsewhere, and not in the claim's package."""
    if function.package == own_package:
        return False
    if not function.is_installed:
        return is_built_into_search(function)
    return function.package == "dyckmatrix" or _was_downloaded(function.package)


@cache
def _was_downloaded(package: str) -> bool:
    """An installer records the folder or file from which it took a package (PEP 610)."""
    for distribution in _distributions().get(package, ()):
        origin = distribution.read_text("direct_url.json")
        url = json.loads(origin)["url"] if origin else ""
        if not (url.startswith("file://") and Path(unquote(url.removeprefix("file://"))).exists()):
            return True
    return False


@cache
def _distributions() -> dict[str, list[metadata.Distribution]]:
    """For each package, the distributions in the first folder of the path that holds it.

    On Python 3.15, `packages_distributions` raises if any distribution has lost its metadata.
    """
    by_package: dict[str, list[metadata.Distribution]] = {}
    for distribution in metadata.distributions():
        for package in _packages_in(distribution):
            found = by_package.setdefault(package, [])
            if not found or found[0].locate_file("") == distribution.locate_file(""):
                found.append(distribution)
    return by_package


def _packages_in(distribution: metadata.Distribution) -> set[str]:
    declared = (distribution.read_text("top_level.txt") or "").split()
    return set(declared) or {file.parts[0].partition(".")[0] for file in distribution.files or ()}
