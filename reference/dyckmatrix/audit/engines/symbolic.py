"""The CrossHair engine: run the real code on symbolic values, one fixed shape at a time.

Only CrossHair's command line is public. So we write a module with a contract for each shape, and
run that command on it inside the worker, where the claim is at hand. CrossHair exits with 0 also
when it gives up, so a shape counts only if its output confirms it. Even then it can be wrong, since
a symbolic integer does not always behave as a real one. So the same shapes are run on concrete
values too, and the two results are compared.
"""

import ast
import io
import re
import runpy
import signal
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import redirect_stderr, redirect_stdout, suppress
from importlib import import_module
from pathlib import Path
from typing import Any

from dyckmatrix.audit.asserts import failure_types
from dyckmatrix.audit.domains import as_data
from dyckmatrix.audit.domains.encodings import Shape
from dyckmatrix.audit.engines.job import Job
from dyckmatrix.audit.judging import UNMET_ASSUMPTIONS, is_false
from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.results import EngineResult
from dyckmatrix.reporting.text import shortened

STALL_SECONDS = 15  # If one path takes longer than this, CrossHair cannot follow the claim.
_MOST_ABANDONED = 20  # The same holds if more paths than this enter the claim and never leave it.
_MODULE = "dyckmatrix_contracts"
_CONTRACT = '''
def shape_{number}({parameters}) -> bool:
    """post: _"""
    return attempt({shape}, [{arguments}])
'''


class _TooManyPaths(BaseException):
    """Stops CrossHair when it abandons path after path, or takes far more than there are values."""


def search(job: Job) -> EngineResult:
    claim, domain, encoding = job.claim, job.claim.domain, job.claim.domain.encoding
    rank = job.options.depth.rank
    if claim.is_built_in and claim.expected != "refuted" and not claim.central:
        rank = min(rank, 1)  # There are too many of these claims for the deep bounds.
    limit = domain.symbolic_bounds[rank]

    concrete = _on_concrete_values(job, limit)  # First, since CrossHair forbids side effects.
    if concrete.outcome == "inconclusive":
        return concrete
    if concrete.outcome == "refuted":
        job.checkpoint(concrete._replace(bound=f"{concrete.bound}, on concrete values"))

    shapes, paths, done = dict(enumerate(encoding.shapes(limit))), Counter[str](), set[Shape]()
    most_paths = 100 + 4 * sum(1 for _ in _members_inside(claim, limit))
    _write_contracts(claim, shapes, job.scratch, paths, most_paths)
    for bound in (
        limit // 2,
        limit,
    ):  # CrossHair reports only at its end, so small shapes go first.
        new = set(encoding.shapes(bound)) - done
        symbolic = _check(claim, {n: shape for n, shape in shapes.items() if shape in new})
        done |= new
        if symbolic.outcome != "exhausted":
            break
    coverage = encoding.coverage(bound) + domain.caveat
    if symbolic.outcome == "refuted":
        symbolic = job.judge.refutation(symbolic.witness, coverage)
    elif symbolic.outcome == "exhausted":
        symbolic = symbolic._replace(bound=coverage)
    symbolic = symbolic._replace(
        cases=paths["reached"], met=paths["met"], has_returned_none=concrete.has_returned_none
    )
    return _compared(symbolic, concrete)


def _cannot_follow(detail: str) -> EngineResult:
    return EngineResult("inconclusive", detail=detail, problem="cannot follow")


def _met_its_own_limit(message: str) -> EngineResult:
    """The claim has already run on concrete values of the same shapes, so it is not at fault."""
    return _cannot_follow(
        "CrossHair cannot follow it, which is a limit of CrossHair and no fault in the claim "
        f"(on symbolic values only: {_first_sentence(message)})"
    )


def _members_inside(claim: Claim, limit: int) -> Iterator[Any]:
    """The members of the claim's domain that have one of the shapes inside the limit."""
    domain, shapes = claim.domain, set(claim.domain.encoding.shapes(limit))
    members = (each for n in range(domain.size_within(limit) + 1) for each in domain.members(n))
    return (each for each in members if domain.encoding.shape_of(as_data(each)) in shapes)


def _on_concrete_values(job: Job, limit: int) -> EngineResult:
    claim, judge = job.claim, job.judge
    coverage = claim.domain.encoding.coverage(limit) + claim.domain.caveat
    for value in _members_inside(claim, limit):
        if job.elapsed > job.time.share:
            return judge.inconclusive("out of time", f"timed out after {job.time.share:.0f} s")
        _restart_stall_alarm()
        if judge.refutes(value):
            return judge.refutation_by_last_case(value, coverage)
    return judge.conclusion("exhausted", coverage)


def _compared(symbolic: EngineResult, concrete: EngineResult) -> EngineResult:
    """Combine the symbolic and the concrete result. Where they disagree, the concrete one wins."""
    disagree = "CrossHair and concrete values disagree"
    if concrete.outcome == "refuted" and symbolic.outcome != "refuted":
        said = f"{disagree}: it confirmed every path" if symbolic.bound else symbolic.detail
        return concrete._replace(bound=f"{concrete.bound}, on concrete values; {said}")
    if symbolic.outcome == "exhausted" and bool(symbolic.met) != bool(concrete.met):
        return _cannot_follow(f"{disagree} on whether the assumptions can be met")
    if symbolic.problem in ("not replayed", "raised in replay"):
        return _cannot_follow(f"{disagree}: {symbolic.detail}")
    return symbolic


def _restart_stall_alarm() -> None:
    """Set an alarm that ends the worker, even inside the solver. The runner reports a time-out."""
    with suppress(AttributeError):  # POSIX only.
        signal.alarm(STALL_SECONDS)


def _write_contracts(
    claim: Claim, shapes: dict[int, Shape], scratch: Path, paths: Counter[str], most: int
) -> None:
    """Write and import the module that CrossHair checks. Its contracts count their `paths`."""
    encoding = claim.domain.encoding

    def attempt(shape: Shape, unknowns: Sequence[Any]) -> bool:
        _restart_stall_alarm()
        data = encoding.fill(shape, unknowns)
        if data is None or (value := claim.domain.member(data)) is None:
            return True
        paths["reached"] += 1
        if paths["reached"] > min(most, paths["met"] + paths["unmet"] + _MOST_ABANDONED):
            raise _TooManyPaths
        try:
            holds = not is_false(claim.predicate(value))
        except UNMET_ASSUMPTIONS:
            paths["unmet"] += 1
            return True
        except failure_types():
            holds = False
        paths["met"] += 1
        return holds

    source = ""
    for number, shape in shapes.items():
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


def _check(claim: Claim, shapes: dict[int, Shape]) -> EngineResult:
    """Run CrossHair's command on the contracts of these shapes."""
    sys.argv = ["crosshair", "check", "--report_all", "--analysis_kind=PEP316"]
    sys.argv += ["--per_condition_timeout=1000000", "--per_path_timeout=1000000"]
    sys.argv += [f"{_MODULE}.shape_{number}" for number in shapes]
    try:
        with redirect_stdout(io.StringIO()) as said, redirect_stderr(said), suppress(SystemExit):
            runpy.run_module("crosshair", run_name="__main__")
    except _TooManyPaths:
        return _cannot_follow("CrossHair cannot follow it: its paths do not end")
    except Exception as error:
        return _met_its_own_limit(f"{type(error).__name__}: {error}")
    return interpret(said.getvalue().splitlines(), claim, shapes)


def interpret(output: Iterable[str], claim: Claim, shapes: dict[int, Shape]) -> EngineResult:
    """Read what CrossHair prints, as far as the first shape that it does not confirm."""
    confirmed = 0
    for line in output:
        if not (report := re.search(r":\d+: (?:info|error): (.*)", line)):
            continue
        if report[1] == "Confirmed over all paths.":
            confirmed += 1
        elif call := re.match(r"false when calling shape_(\d+)\((.*?)\)", report[1]):
            unknowns = [int(value) for value in ast.literal_eval(f"[{call[2]}]")]
            return EngineResult(
                "refuted", witness=claim.domain.encoding.fill(shapes[int(call[1])], unknowns)
            )
        else:
            return _met_its_own_limit(report[1])
    if confirmed != len(shapes):
        return _cannot_follow(f"CrossHair confirmed {confirmed} of {len(shapes)} shapes")
    return EngineResult("exhausted")


def _first_sentence(message: str) -> str:
    """Cut a message of CrossHair's before its advice on flags, or the name of our contract."""
    sentence = re.split(r"(?<=\.) | when calling shape_", message)[0]
    return shortened(re.sub(r"\s*\S*--\w.*", "", sentence), 160)
