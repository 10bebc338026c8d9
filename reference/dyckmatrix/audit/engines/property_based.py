"""Try seeded samples of every size in a range, and shrink what fails."""

import signal
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from dyckmatrix.audit.domains import as_data
from dyckmatrix.audit.judging import Judge
from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.results import EngineResult, SearchOptions
from dyckmatrix.reporting.data import compact
from dyckmatrix.reporting.text import ranges


class _TooSlow(BaseException):
    """One case has taken all the time that its domain allows."""


def search(claim: Claim, settings: SearchOptions, scratch: Path) -> Iterator[EngineResult]:
    domain, judge, sizes, cut = claim.domain, Judge(claim), set(), ""
    for value in domain.samples(settings.depth, settings.seed):
        met = judge.met
        try:
            with _at_most(domain.case_seconds):
                refuted = judge.refutes(value)
        except _TooSlow:
            judge.cases -= 1
            cut = f"; stopped at {as_data(value)}, which took over {domain.case_seconds:g} s"
            break
        if refuted:
            yield from _shrunk(as_data(value), judge, settings)
            return
        if judge.met > met:
            sizes.add(domain.sample_size(value))
    bound = f"seed {settings.seed}, {domain.sample_measure} {ranges(sizes)}{cut}"
    yield judge.conclusion("sampled", bound)._replace(sizes=tuple(sorted(sizes)))


def _shrunk(witness: Any, judge: Judge, settings: SearchOptions) -> Iterator[EngineResult]:
    """Each smaller witness as it is found, since time may run out at any of them."""
    domain, seed = judge.claim.domain, f"seed {settings.seed}"
    deadline, tried = time.monotonic() + settings.seconds / 4, {compact(witness)}
    while True:
        best = judge.refutation(witness, f"{seed}; shrinking ran out of time")
        yield best
        if best.outcome != "refuted":
            return
        for data in domain.smaller(witness):
            if time.monotonic() > deadline:
                return
            text = compact(data)
            if text not in tried and len(text) <= len(compact(witness)):
                tried.add(text)
                if (value := domain.member(data)) is not None and Judge(judge.claim).refutes(value):
                    witness = as_data(value)
                    break
        else:
            yield best._replace(bound=f"{seed}, shrunk")
            return


@contextmanager
def _at_most(seconds: float) -> Iterator[None]:
    """Interrupt the body after so much time of the processor, which other work does not use up."""

    def interrupt(*_: object) -> None:
        raise _TooSlow

    if not seconds or not hasattr(signal, "setitimer"):
        yield
        return
    signal.signal(signal.SIGPROF, interrupt)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
