"""Let CrossHair run the real code on unknowns, one fixed shape at a time.

Only its command line is public, so we write it a module with a contract for each shape. It exits
0 also when it gives up, so a shape counts only if CrossHair confirms it in so many words.
"""

import ast
import os
import re
import subprocess
import sys
import threading
import time
from collections.abc import Iterable, Sequence
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Any

from dyckmatrix.audit.encodings import Shape
from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.results import Finding, Settings

_MODULE = "dyckmatrix_contracts"
_REACHED = "<a member of the domain>"
_HEADER = """\
from dyckmatrix.audit.engines.symbolic import attempt
from dyckmatrix.audit.engines.symbolic import ignore_inner_contracts
from dyckmatrix.audit.registry import load_claims

ignore_inner_contracts()
CLAIM = load_claims({file!r})[{id!r}]
"""
_CONTRACT = '''
def shape_{number}({parameters}) -> bool:
    """post: _"""
    return attempt(CLAIM, {shape}, [{arguments}])
'''


def ignore_inner_contracts() -> None:
    """CrossHair spends half its time in looking for contracts on each function that is called.

    We want those functions run as they are. The switch is not public, and where it is gone the
    search is only slower.
    """
    with suppress(ImportError, AttributeError):
        import_module("crosshair.enforce").EnforcedConditions.wants_codeobj = lambda *_: False


def attempt(claim: Claim, shape: Shape, unknowns: Sequence[Any]) -> bool:
    """What CrossHair runs. Each path that reaches the predicate says so, to rule out vacuity."""
    data = claim.domain.encoding.fill(shape, unknowns)
    value = None if data is None else claim.domain.member(data)
    if value is None:
        return True
    os.write(1, f"\n{_REACHED}\n".encode())
    return claim.holds(value)


def _contracts(claim: Claim, settings: Settings, shapes: list[Shape]) -> str:
    encoding = claim.domain.encoding
    source = _HEADER.format(file=settings.claims_file, id=claim.id)
    for number, shape in enumerate(shapes):
        names = [f"u{index}" for index in range(encoding.unknowns(shape))]
        parameters = ", ".join(f"{name}: {encoding.unknown}" for name in names)
        source += _CONTRACT.format(
            number=number, parameters=parameters, shape=shape, arguments=", ".join(names)
        )
    return source


def search(claim: Claim, settings: Settings, scratch: Path) -> Finding:
    """CrossHair reports only at its end, so the small shapes get a run of their own."""
    encoding, limit = claim.domain.encoding, claim.domain.symbolic_bounds[settings.depth.rank]
    deadline, cases = time.monotonic() + settings.seconds, 0
    done: set[Shape] = set()
    for bound in (limit // 2, limit):
        shapes = [shape for shape in encoding.shapes(bound) if shape not in done]
        finding = _check(claim, settings, scratch, shapes, deadline)
        cases, done = cases + finding.cases, done | set(shapes)
        if finding.outcome != "exhausted":
            break
    coverage = encoding.coverage(bound) + claim.domain.caveat
    return finding._replace(
        bound="" if finding.outcome == "inconclusive" else coverage, cases=cases
    )


def _check(
    claim: Claim, settings: Settings, scratch: Path, shapes: list[Shape], deadline: float
) -> Finding:
    (scratch / f"{_MODULE}.py").write_text(_contracts(claim, settings, shapes), encoding="utf-8")
    command = [sys.executable, "-u", "-B", "-P", "-m", "crosshair", "check", "--report_all"]
    command += ["--analysis_kind=PEP316", f"--per_condition_timeout={settings.seconds}"]
    command += [f"{_MODULE}.shape_{number}" for number in range(len(shapes))]
    with subprocess.Popen(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        env={**os.environ, "PYTHONPATH": os.pathsep.join([str(scratch), *sys.path])},
        errors="replace",
    ) as process:
        clock = threading.Timer(deadline - time.monotonic(), process.kill)
        clock.start()
        try:
            finding = interpret(process.stdout or [], claim, shapes)
        finally:
            clock.cancel()
            process.kill()
    if finding.outcome == "inconclusive" and time.monotonic() >= deadline:
        return Finding("inconclusive", detail=f"timed out after {settings.seconds:g} s")
    return finding


def interpret(output: Iterable[str], claim: Claim, shapes: list[Shape]) -> Finding:
    """Read what CrossHair prints, as far as the first shape that it does not confirm."""
    cases, confirmed, last = 0, 0, "nothing"
    for line in filter(None, map(str.strip, output)):
        if line == _REACHED:
            cases += 1
        elif not (report := re.search(rf"{_MODULE}\.py:\d+: (?:info|error): (.*)", line)):
            last = line
        elif report[1] == "Confirmed over all paths.":
            confirmed += 1
        elif call := re.match(r"false when calling shape_(\d+)\((.*?)\)", report[1]):
            unknowns = [int(value) for value in ast.literal_eval(f"[{call[2]}]")]
            witness = claim.domain.encoding.fill(shapes[int(call[1])], unknowns)
            return Finding("refuted", cases=cases, witness=witness)
        else:
            return Finding("inconclusive", cases=cases, detail=f"CrossHair says: {report[1]}")
    if confirmed != len(shapes):
        detail = f"CrossHair confirmed {confirmed} of {len(shapes)} shapes, and last said: {last}"
        return Finding("inconclusive", cases=cases, detail=detail)
    return Finding("exhausted", cases=cases)
