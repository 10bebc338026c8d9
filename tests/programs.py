"""Programs for `conform` to test: the right one, with changes to its source."""

import sys

from helpers import ROOT, replaced

SOURCE = (ROOT / "tests/conformance/implementation.py").read_text()


def changed(directory, *changes):
    """The command that runs it. The changes are old text, new text, old text, and so on."""
    source = SOURCE
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        source = replaced(source, old, new)
    (directory / "program.py").write_text("import os, subprocess, time\n" + source)
    return [sys.executable, "-S", str(directory / "program.py")]


def on(condition, action):
    """The change that does something when a request's input, `value`, meets a condition."""
    line = "        request = json.loads(line)\n"
    return line, f"{line}        value = request['input']\n        if {condition}: {action}\n"
