"""Search one claim from Python: in a script, a test or a notebook."""

from collections.abc import Callable, Iterable
from typing import Any

import attrs

from dyckmatrix.audit.depths import DEPTHS
from dyckmatrix.audit.engines import ENGINES
from dyckmatrix.audit.registry import check_sizes, claim_of
from dyckmatrix.audit.reports.text import explained
from dyckmatrix.audit.results import SearchOptions, Verdict
from dyckmatrix.audit.runner import audit
from dyckmatrix.audit.workers import FORKS


@attrs.frozen(repr=False)
class Search:
    """What a search found. Its repr says what each engine covered."""

    verdict: Verdict
    witness: Any  # The counterexample as the claim received it, or None.
    reason: str  # Why the witness is one, or why the verdict is inconclusive.
    _text: str

    def __repr__(self) -> str:
        return self._text

    def __bool__(self) -> bool:
        raise TypeError("a search is neither true nor false; use .verdict, or assert_unrefuted")


def search(
    claim: Callable[[Any], object],
    *,
    depth: str = "standard",
    seed: int = 0,
    engines: Iterable[str] = (),
    timeout: float | None = None,
    bound: int | None = None,
    max_size: int | None = None,
) -> Search:
    """Attack a function that is under @claim, as `dyckmatrix audit` does with the same options.

    `bound` and `max_size` are as for `claim`, and take the place of those that it was given.
    """
    found = claim_of(claim)
    names = (engines,) if isinstance(engines, str) else tuple(engines)
    check_sizes(bound, max_size)
    if depth not in DEPTHS:
        raise ValueError(f"the depth is one of {', '.join(DEPTHS)}, not {depth!r}")
    if not set(names) <= ENGINES.keys():
        raise ValueError(f"the engines are {', '.join(ENGINES)}, not {names!r}")
    if timeout is not None and not 0 < timeout <= 1e6:
        raise ValueError(f"the timeout is more than 0 and at most 1000000 seconds, not {timeout!r}")
    if not FORKS:
        raise RuntimeError("search needs a POSIX system; use dyckmatrix audit --claims FILE")
    options = SearchOptions(DEPTHS[depth], seed, timeout, None, names, bound, max_size)
    (result,) = audit([found], options, jobs=1)
    witness = found.domain.member(result.refutation.witness) if result.refutation else None
    return Search(result.verdict, witness, result.reason, explained(result))


def assert_unrefuted(
    claim: Callable[[Any], object],
    *,
    depth: str = "standard",
    seed: int = 0,
    engines: Iterable[str] = (),
    timeout: float | None = None,
    bound: int | None = None,
    max_size: int | None = None,
) -> None:
    """Raise AssertionError, with the report, if the claim is refuted or the search inconclusive."""
    __tracebackhide__ = True  # pytest then shows the caller's line, and not this function.
    found = search(
        claim,
        depth=depth,
        seed=seed,
        engines=engines,
        timeout=timeout,
        bound=bound,
        max_size=max_size,
    )
    if found.verdict != "no-counterexample":
        raise AssertionError(repr(found))
