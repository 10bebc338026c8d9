"""What a claim is, how a decorator declares one, and how a file of claims is loaded."""

import inspect
import re
import runpy
import sys
import traceback
from collections.abc import Callable
from contextlib import redirect_stdout, suppress
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeVar

import attrs

from dyckmatrix.audit.domains import Domain

T = TypeVar("T")
Predicate = Callable[[T], bool | None]
Decorator = Callable[[Callable[[T], Any]], Callable[[T], Any]]
Origin = Literal["paper", "implied", "ours"]
AMENDED = ".amended"
_BUILT_IN = "dyckmatrix.audit.claims"
_CARRIED = "_dyckmatrix_claims"


class ClaimsFileError(ValueError):
    """A file of claims cannot be used."""


class Cause(NamedTuple):
    """The reason why some statements of the paper are refuted. Each cause is one finding."""

    id: str
    kind: Literal["gap", "convention", "step", "misprint", "reading"]
    repair: str  # The repair in a word or two, for a table.
    account: str  # What goes wrong, in whole sentences.
    remedy: str  # The repair, in whole sentences.
    marked: str  # The caption for what `marks` picks out.
    marks: Callable[[Any], set[Any]]  # The cells, positions or vertices to ring in a witness.


@attrs.frozen
class Claim:
    """A predicate that is said to hold of every member of a domain."""

    id: str
    statement: str
    domain: Domain[Any]
    predicate: Predicate[Any]
    place: str = ""  # Where it is stated, such as a section of the paper.
    bound: int | None = None  # The size for the exhaustive engine, in place of the domain's.
    max_size: int | None = None  # The largest case for Hypothesis, in place of the depth's.
    origin: Origin = "ours"  # Whether the paper states it, implies it, or does neither.
    uses: tuple[str, ...] = ()  # The claims and conditions on which it rests.
    inference: bool = False  # The search checks that it follows from `uses` alone.
    central: bool = False  # Theorem 2.2 or Claim 1, on which every engine works hardest.
    cause: Cause | None = None  # Set on the statements that the spec records as refuted.
    refuted_on_purpose: bool = False  # We expect a witness, but not as a finding on the paper.
    why: Callable[[Any], str] | None = None  # Explains a witness.
    theorem: str = ""  # The Coq theorem in spec/proof that gives its verdict.
    uses_theorem: str = ""  # The Coq theorem that derives it from `uses`, whatever the algorithms.

    @property
    def expected(self) -> str:
        return "refuted" if self.cause or self.refuted_on_purpose else "no-counterexample"

    @property
    def is_built_in(self) -> bool:
        """Whether it is one of our claims about the paper, and not a user's."""
        return (getattr(self.predicate, "__module__", None) or "").startswith(_BUILT_IN)

    @property
    def repair(self) -> str:
        return self.cause.repair if self.cause else ""


_collected: list[Claim] = []


def register(id: str, over: Domain[T], place: str, **fields: Any) -> Decorator[T]:
    """Like `claim`, but it checks nothing and accepts every field of a Claim."""

    def collect(predicate: Predicate[T]) -> Predicate[T]:
        statement = " ".join((inspect.getdoc(predicate) or id).split())
        declared = Claim(id, statement, over, predicate, place, **fields)
        _collected.append(declared)
        # joblib copies a function into a process that never ran this decorator, so the function
        # carries its claims too. Some callables, such as built-in functions, cannot.
        with suppress(AttributeError, TypeError):
            setattr(predicate, _CARRIED, [*getattr(predicate, _CARRIED, []), declared])
        return predicate

    return collect


def claim(
    id: str,
    *,
    over: Domain[T],
    place: str = "",
    bound: int | None = None,
    max_size: int | None = None,
) -> Decorator[T]:
    """Claim that a predicate is true of each member of a domain. Its docstring is the statement.

    The predicate returns True or False, or it asserts. `bound` is the size to which the exhaustive
    engine goes, and `max_size` the size of the largest case that Hypothesis tries, at any depth.
    """
    if not isinstance(id, str) or not re.fullmatch(r"[^\s]+", id):
        raise ValueError(f"a claim's id is a string with no spaces, not {id!r}")
    if not isinstance(over, Domain):
        raise TypeError(f"over= takes a domain, such as WORDS, MATRICES or DIGRAPHS, not {over!r}")
    check_sizes(bound, max_size)
    return register(id, over, place, bound=bound, max_size=max_size)


def check_sizes(bound: object, max_size: object) -> None:
    """Raise ValueError unless each of the two arguments is a size or None."""
    for name, size, least in (("bound", bound, 0), ("max_size", max_size, 1)):
        if size is not None and (type(size) is not int or size < least):
            raise ValueError(
                f"{name}= takes a size, which is an integer from {least} on, not {size!r}"
            )


def claim_of(predicate: object) -> Claim:
    """Find the claim that `@claim` made of this function."""
    known = [*getattr(predicate, _CARRIED, []), *_collected]
    found = {each.id: each for each in known if each.predicate is predicate}
    if not found:
        raise TypeError(f"expected a function under @claim(ID, over=...), not {predicate!r}")
    if len(found) > 1:
        raise ValueError(
            f"this function is declared as the claims {', '.join(found)}; give each its own"
        )
    return found.popitem()[1]


@cache
def load_claims(file: str | None) -> dict[str, Claim]:
    """The claims of a Python file, or, given None, those about the paper."""
    if file is None:
        import_module(_BUILT_IN)
        return {each.id: each for each in _collected if each.is_built_in}
    start = len(_collected)
    _run(file)
    claims: dict[str, Claim] = {}
    for each in _collected[start:]:
        if claims.setdefault(each.id, each) is not each:
            raise ClaimsFileError(f"{file}: two claims have the id {each.id!r}")
    if not claims:
        raise ClaimsFileError(f"{file} holds no claim: mark a function with @claim(ID, over=...)")
    return claims


def _run(file: str) -> None:
    """Run the file as a script is run, with its neighbours importable, but leaving no bytecode."""
    sys.path.insert(0, str(Path(file).resolve().parent))
    writes_none, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    try:
        with redirect_stdout(sys.stderr):
            runpy.run_path(file, run_name="dyckmatrix_claims")
    except (Exception, SystemExit) as error:
        frames = traceback.extract_tb(error.__traceback__)
        lines = [f", line {frame.lineno}" for frame in frames if frame.filename == file]
        place = file + "".join(lines[-1:])
        raise ClaimsFileError(f"{place}: {type(error).__name__}: {error}") from error
    finally:
        sys.dont_write_bytecode = writes_none
