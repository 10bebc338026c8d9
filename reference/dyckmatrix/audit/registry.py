"""Claims, and the decorator that collects them."""

import inspect
import re
import runpy
import sys
import traceback
from collections.abc import Callable
from contextlib import redirect_stdout
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar

import attrs

from dyckmatrix.audit.domains import Domain

T = TypeVar("T")
Decorator = Callable[[Callable[[T], bool]], Callable[[T], bool]]


class ClaimsFileError(ValueError):
    """A file of claims cannot be used."""


@attrs.frozen
class Claim:
    id: str
    statement: str
    domain: Domain[Any]
    predicate: Callable[[Any], bool]
    place: str = ""
    repair: str = ""  # Set on exactly the claims that the spec records as refuted.
    why: Callable[[Any], str] | None = None  # Explains a witness.
    theorem: str = ""  # In spec/proof/Theorems.v.

    @property
    def expected(self) -> str:
        return "refuted" if self.repair else "no-counterexample"

    @property
    def is_ours(self) -> bool:
        """The paper neither states it nor implies it."""
        return bool(re.search(r"\bours?\b", self.place))

    def holds(self, value: Any) -> bool:
        result = self.predicate(value)
        if result is None or result not in (True, False):
            raise TypeError(f"the claim returned {result!r}, not True or False")
        return bool(result)


_collected: list[Claim] = []


def paper_claim(id: str, over: Domain[T], place: str, **notes: Any) -> Decorator[T]:
    """As `claim`, with the further fields of a Claim."""

    def register(predicate: Callable[[T], bool]) -> Callable[[T], bool]:
        statement = " ".join((inspect.getdoc(predicate) or id).split())
        _collected.append(Claim(id, statement, over, predicate, place, **notes))
        return predicate

    return register


def claim(id: str, *, over: Domain[T], place: str = "") -> Decorator[T]:
    """Claim that a predicate is true of each member of a domain. Its docstring is the statement."""
    if not isinstance(id, str) or not re.fullmatch(r"[^\s]+", id):
        raise ValueError(f"a claim's id is a string with no spaces, not {id!r}")
    if not isinstance(over, Domain):
        raise TypeError(f"over= takes WORDS, MATRICES or DIGRAPHS, not {over!r}")
    return paper_claim(id, over, place)


@cache
def load_claims(file: str | None) -> dict[str, Claim]:
    """The claims of a Python file, or, given None, those about the paper."""
    if file is None:
        package = import_module("dyckmatrix.audit.claims").__name__
        return {c.id: c for c in _collected if c.predicate.__module__.startswith(package)}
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
