"""The public names, arguments and flags are those in surface.txt. To drop one is to break users."""

import inspect
import subprocess
import sys
from importlib import import_module

import click

from dyckmatrix.cli import COMMANDS, main
from helpers import ROOT

MODULES = ["", ".audit", ".conformance", ".formats", ".strategies"]


def arguments(function):
    signature = inspect.signature(function)
    bare = [each.replace(annotation=each.empty) for each in signature.parameters.values()]
    return str(inspect.Signature(bare))


def python_surface():
    for module in (import_module(f"dyckmatrix{suffix}") for suffix in MODULES):
        for name in sorted(module.__all__):
            thing, path = getattr(module, name), f"{module.__name__}.{name}"
            has_arguments = inspect.isfunction(
                getattr(thing, "__init__", None) if inspect.isclass(thing) else thing
            )
            yield path + (arguments(thing) if has_arguments else "")
            if inspect.isclass(thing) and not issubclass(thing, Exception):
                yield from (f"{path}.{each}" for each in dir(thing) if not each.startswith("_"))


def command_line_surface():
    for name in COMMANDS:
        for parameter in main.get_command(None, name).params:
            if isinstance(parameter, click.Option):
                choices = "|".join(getattr(parameter.type, "choices", ()))
                yield " ".join(["dyckmatrix", name, *parameter.opts, choices]).strip()
            else:
                yield f"dyckmatrix {name} {parameter.name.upper()}"


def test_the_surface_is_the_pinned_one():
    pinned = (ROOT / "tests/surface.txt").read_text().splitlines()
    assert [*python_surface(), *command_line_surface()] == pinned


def test_writing_does_not_load_the_reader():
    code = "import sys, dyckmatrix.cli.list; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "dyckmatrix.formats.writing" in loaded and "dyckmatrix.formats.reading" not in loaded


def test_importing_the_package_loads_attrs_alone():
    code = "import sys; old = set(sys.modules); import dyckmatrix; print(*set(sys.modules) - old)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    packages = {name.partition(".")[0] for name in loaded} - sys.stdlib_module_names
    assert packages == {"attr", "attrs", "dyckmatrix"}
