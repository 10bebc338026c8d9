"""What a family of cases yields: named inputs, which suite.py turns into a case for each op."""

from collections.abc import Callable, Collection
from random import Random
from typing import Any, NamedTuple

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.conformance.cases.plans import Plan
from dyckmatrix.conformance.cases.released import released_ids
from dyckmatrix.conformance.protocol import OPS_TAKING
from dyckmatrix.generators.renamings import relabelled


class NamedInput(NamedTuple):
    """An input of one kind. It is built only if the user's options select one of its cases.

    If it is known neither to be valid (`word`) nor to be invalid (`refused`), the reference is
    asked for the answer.
    """

    name: str
    purpose: str
    word: str = ""  # The word to which it corresponds.
    build: Callable[[], Any] | None = None  # By default, the word is converted to the kind.
    refused: bool = False
    ops: Collection[str] | None = None  # By default, it is for each op that takes its kind.


def valid_input(name: str, purpose: str, word: str, value: Any) -> NamedInput:
    """Name a value that is already built, and that corresponds to the word."""
    return NamedInput(name, purpose, word, lambda: value)


def built_input(name: str, purpose: str, value: Any, *, refused: bool) -> NamedInput:
    """Name a value that is already built, and whose word, if it has one, is not known."""
    return NamedInput(name, purpose, build=lambda: value, refused=refused)


def released_ops(kind: Kind, family: str, name: str, plan: Plan) -> set[str]:
    """Return the ops for which the list in released/ has the input of this name."""
    return {op for op in OPS_TAKING[kind] if f"{op}/{family}/{name}" in released_ids(plan.depth)}


def with_labelling(build: Callable[[], Any], labelling: str) -> Callable[[], Any]:
    """Wrap a function that builds a digraph, so that it numbers the vertices in another way."""
    return lambda: relabelled(build(), labelling, Random(labelling))
