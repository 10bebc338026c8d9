"""Search a claim with chosen engines and few draws, as the tests of the engines do."""

import attrs

from dyckmatrix.audit import (
    MATRICES,
    WORDS,
)
from dyckmatrix.audit.depths import DEPTHS, Draws
from dyckmatrix.audit.engines import ENGINES
from dyckmatrix.audit.registry import Claim
from dyckmatrix.audit.results import SearchOptions
from dyckmatrix.audit.runner import audit

ALL, SAMPLED, CROSSHAIR = tuple(ENGINES), ("hypothesis",), ("crosshair",)
FEW_MATRICES = attrs.evolve(MATRICES, bounds=(3, 3, 3), sizes=lambda depth: [1])


def searched(predicate, over=WORDS, engines=ALL, depth="quick", seconds=60, draws=30, **fields):
    depth = DEPTHS[depth]._replace(draws=Draws(draws, draws, draws)) if draws else DEPTHS[depth]
    options = SearchOptions(depth, 0, seconds, engines=engines)
    fields.setdefault("bound", over.bounds[depth.rank])  # So that the search goes no further.
    return audit([Claim("c", "", over, predicate, **fields)], options, 2)[0]


def outcomes(result):
    return [run.outcome for run in result.runs.values()]
