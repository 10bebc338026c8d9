"""Programs for `conform` to test, made by changing the source of a right implementation."""

import json
import shlex
import sys
from functools import cache

from dyckmatrix.conformance.cases.matching import matcher
from dyckmatrix.conformance.cases.plans import PLANS
from dyckmatrix.conformance.cases.suite import suite
from dyckmatrix.conformance.run.verdicts import judge
from helpers import ROOT, replaced, run

SOURCE = (ROOT / "tests/conformance/implementation.py").read_text()
BUFFERED = (", flush=True)", ")")  # With this change, replies are held back in a buffer.


def _source(changes):
    """Apply changes, which alternate between a text to find and the text to put in its place."""
    source = SOURCE
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        source = replaced(source, old, new)
    return "import os, subprocess, time\nstate = {}\n" + source


def changed(directory, *changes):
    """Write the changed program, and return its command. It may keep things in `state`."""
    (directory / "program.py").write_text(_source(changes))
    return [sys.executable, "-S", str(directory / "program.py")]


def on(condition, action):
    """Return the change that runs a statement when the input, `value`, meets a condition."""
    line = "        request = json.loads(line)\n"
    return line, f"{line}        value = request['input']\n        if {condition}: {action}\n"


def loaded(*changes):
    """Return the changed program's global names, to call its functions in this process."""
    names = {"__name__": "program"}
    exec(_source(changes), names)
    return names


@cache
def default_cases():
    """Build the default cases once for all tests, with the smallest first."""
    return sorted(suite((), PLANS["standard"], seed=0), key=lambda case: case.size)


def outcomes(pattern, *changes):
    """Yield the changed program's outcome on each matching default case. A test can stop early."""
    program, matches = loaded(*changes), matcher([pattern])
    for case in (case for case in default_cases() if matches(case.id)):
        try:
            yield judge(case, {"output": program[case.op](case.input)}).outcome
        except program["Refusal"]:
            yield judge(case, {"error": ""}).outcome
        except Exception:
            yield "crash"


def conform(command, *options):
    """Run `dyckmatrix conform`, and return its JSON report."""
    ran = run("conform", "--format", "json", *options, "--", *command)
    report = json.loads(ran.out)
    assert ran.status == (0 if report["passed"] else 1)
    return report


def after(earlier, later, action):
    """Return the change that acts on a request, if it and the one before meet two conditions."""
    noted = f"[state.get('was'), state.update(was={earlier})][0]"
    return on(f"{noted} and {later}", action)


def rerun(failure):
    """Run a failure's Rerun line, and return the JSON report."""
    words = shlex.split(failure["rerun"])
    assert words[:2] == ["dyckmatrix", "conform"]
    return conform(words[words.index("--") + 1 :], *words[2 : words.index("--")])
