"""Programs for `conform` to test: the right one, with changes to its source."""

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


def _source(changes):
    """The changes are old text, new text, old text, and so on."""
    source = SOURCE
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        source = replaced(source, old, new)
    return "import os, subprocess, time\nstate = {}\n" + source


def changed(directory, *changes):
    """The command that runs it. What it keeps between requests is in `state`."""
    (directory / "program.py").write_text(_source(changes))
    return [sys.executable, "-S", str(directory / "program.py")]


def on(condition, action):
    """The change that does something when a request's input, `value`, meets a condition."""
    line = "        request = json.loads(line)\n"
    return line, f"{line}        value = request['input']\n        if {condition}: {action}\n"


def loaded(*changes):
    """Its functions, for use in this process."""
    names = {"__name__": "program"}
    exec(_source(changes), names)
    return names


@cache
def default_cases():
    """Smallest first."""
    return sorted(suite((), PLANS["standard"], seed=0), key=lambda case: case.size)


def outcomes(pattern, *changes):
    """How it fares on the default cases that match, one by one, so that a test can stop early."""
    program, matches = loaded(*changes), matcher([pattern])
    for case in (case for case in default_cases() if matches(case.id)):
        try:
            yield judge(case, {"output": program[case.op](case.input)}).outcome
        except program["Refusal"]:
            yield judge(case, {"error": ""}).outcome
        except Exception:
            yield "crash"


def conform(command, *options):
    """The JSON report of a run."""
    ran = run("conform", "--format", "json", *options, "--", *command)
    report = json.loads(ran.out)
    assert ran.status == (0 if report["passed"] else 1)
    return report


def rerun(failure):
    """The JSON report of a failure's Rerun line."""
    words = shlex.split(failure["rerun"])
    assert words[:2] == ["dyckmatrix", "conform"]
    return conform(words[words.index("--") + 1 :], *words[2 : words.index("--")])
