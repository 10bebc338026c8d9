"""Let CrossHair run the real code on unknowns, one fixed shape at a time.

Only its command line is public, so we write it a module with a contract for each shape, and run
that command inside the worker, where the claim is at hand. It exits 0 also when it gives up, so a
shape counts only if CrossHair confirms it in so many words. Even then it can be wrong, since its
stand-ins are not quite integers, so the same shapes are run on concrete values too.
"""

import ast
import io
import re
import runpy
import signal
import sys
import time
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import redirect_stderr, redirect_stdout, suppress
from importlib import import_module
from pathlib import Path
from typing import Any

from dyckmatrix.audit.domain import as_data
from dyckmatrix.audit.encodings import Shape
from dyckmatrix.audit.judging import UNMET, Judge, is_false
from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.results import Run, Settings
from dyckmatrix.reporting.text import shortened

FIRST_SECONDS = 15  # If it has not done the smallest shapes by then, it cannot follow the claim.
_MODULE = "dyckmatrix_contracts"
_CONTRACT = '''
def shape_{number}({parameters}) -> bool:
    """post: _"""
    return attempt({shape}, [{arguments}])
'''


def search(claim: Claim, settings: Settings, scratch: Path) -> Iterator[Run]:
    domain, started = claim.domain, time.monotonic()
    limit, judge = domain.symbolic_bounds[settings.depth.rank], Judge(claim)
    shapes, small = domain.encoding.shapes(limit), domain.encoding.shapes(limit // 2)
    coverage = domain.encoding.coverage(limit) + domain.caveat
    _stop_after(FIRST_SECONDS)

    # The concrete values go first, since CrossHair forbids side effects from its start on.
    members = (each for n in range(domain.size_within(limit) + 1) for each in domain.members(n))
    inside = (each for each in members if domain.encoding.shape_of(as_data(each)) in shapes)
    found = next((as_data(each) for each in inside if judge.refutes(each)), None)
    if found is None:
        concrete = judge.conclusion("exhausted", coverage)
    else:
        concrete = judge.refutation(found, f"{coverage}; on concrete values, and not by CrossHair")
    if concrete.outcome != "exhausted":
        yield concrete
    if concrete.outcome == "inconclusive":
        return

    paths: Counter[str] = Counter()
    stages = [small, [shape for shape in shapes if shape not in small]]
    _write_contracts(claim, [*stages[0], *stages[1]], scratch, paths)
    symbolic = _check(claim, stages[0], first=0)  # It reports only at its end.
    if symbolic.outcome == "exhausted":
        _stop_after(started + settings.seconds - time.monotonic())
        symbolic = _check(claim, stages[1], first=len(small))
    else:
        coverage = domain.encoding.coverage(limit // 2) + domain.caveat
    if symbolic.outcome == "refuted":
        symbolic = judge.refutation(symbolic.witness, coverage)
    else:
        symbolic = symbolic._replace(bound=coverage * (symbolic.outcome == "exhausted"))
    yield _compared(symbolic._replace(cases=paths["reached"], met=paths["met"]), concrete)


def _compared(symbolic: Run, concrete: Run) -> Run:
    """Where the two disagree, the concrete values are right."""
    if concrete.outcome == "refuted" and symbolic.outcome != "refuted":
        confirmed = "; the two disagree, as CrossHair confirmed every path"
        return concrete._replace(
            bound=concrete.bound + confirmed * (symbolic.outcome == "exhausted")
        )
    if symbolic.outcome == "exhausted" and bool(symbolic.met) != bool(concrete.met):
        detail = "CrossHair and concrete values disagree on whether the assumptions can be met"
        return Run("inconclusive", detail=detail)
    if "did not replay" in symbolic.detail and symbolic.outcome == "inconclusive":
        return Run(
            "inconclusive", detail=f"CrossHair and concrete values disagree: {symbolic.detail}"
        )
    return symbolic


def _stop_after(seconds: float) -> None:
    """The alarm ends the worker, even inside the solver, and the runner says that it timed out."""
    with suppress(AttributeError):  # POSIX only.
        signal.alarm(max(round(seconds), 1))


def _write_contracts(claim: Claim, shapes: list[Shape], scratch: Path, paths: Counter[str]) -> None:
    encoding = claim.domain.encoding

    def attempt(shape: Shape, unknowns: Sequence[Any]) -> bool:
        data = encoding.fill(shape, unknowns)
        if data is None or (value := claim.domain.member(data)) is None:
            return True
        paths["reached"] += 1
        try:
            holds = not is_false(claim.predicate(value))
        except UNMET:
            return True
        except AssertionError:
            holds = False
        paths["met"] += 1
        return holds

    source = ""
    for number, shape in enumerate(shapes):
        names = [f"u{index}" for index in range(encoding.unknowns(shape))]
        parameters = ", ".join(f"{name}: {encoding.unknown}" for name in names)
        source += _CONTRACT.format(
            number=number, parameters=parameters, shape=shape, arguments=", ".join(names)
        )
    (scratch / f"{_MODULE}.py").write_text(source, encoding="utf-8")
    sys.path.insert(0, str(scratch))
    vars(import_module(_MODULE))["attempt"] = attempt

    # CrossHair spends half its time in looking for contracts on each function that is called. We
    # want those run as they are. The switch is not public; without it the search is only slower.
    with suppress(ImportError, AttributeError):
        import_module("crosshair.enforce").EnforcedConditions.wants_codeobj = lambda *_: False


def _check(claim: Claim, shapes: list[Shape], first: int) -> Run:
    """Check the shapes whose contracts are numbered from `first` on."""
    sys.argv = ["crosshair", "check", "--report_all", "--analysis_kind=PEP316"]
    sys.argv += ["--per_condition_timeout=1000000", "--per_path_timeout=1000000"]
    sys.argv += [f"{_MODULE}.shape_{first + number}" for number in range(len(shapes))]
    with redirect_stdout(io.StringIO()) as said, redirect_stderr(said), suppress(SystemExit):
        runpy.run_module("crosshair", run_name="__main__")
    return interpret(said.getvalue().splitlines(), claim, dict(enumerate(shapes, first)))


def interpret(output: Iterable[str], claim: Claim, shapes: dict[int, Shape]) -> Run:
    """Read what CrossHair prints, as far as the first shape that it does not confirm."""
    confirmed = 0
    for line in output:
        if not (report := re.search(r":\d+: (?:info|error): (.*)", line)):
            continue
        if report[1] == "Confirmed over all paths.":
            confirmed += 1
        elif call := re.match(r"false when calling shape_(\d+)\((.*?)\)", report[1]):
            unknowns = [int(value) for value in ast.literal_eval(f"[{call[2]}]")]
            return Run(
                "refuted", witness=claim.domain.encoding.fill(shapes[int(call[1])], unknowns)
            )
        else:
            return Run("inconclusive", detail=f"CrossHair cannot follow it: {_plainly(report[1])}")
    if confirmed != len(shapes):
        return Run(
            "inconclusive", detail=f"CrossHair confirmed {confirmed} of {len(shapes)} shapes"
        )
    return Run("exhausted")


def _plainly(message: str) -> str:
    """Its first sentence. The rest is advice on CrossHair's own flags, or names our contracts."""
    sentence = re.split(r"(?<=\.) | when calling shape_", message)[0]
    return shortened(re.sub(r"\s*\S*--\w.*", "", sentence), 160)
