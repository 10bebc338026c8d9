"""The two decorators that declare a built-in claim: as a statement, or as an inference."""

import re
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from dyckmatrix.audit.claims.premises import PREMISES
from dyckmatrix.audit.claims.proved import THEOREMS
from dyckmatrix.audit.domains import Domain
from dyckmatrix.audit.judging import assume
from dyckmatrix.audit.registry import Origin, register

T = TypeVar("T")
PredicateDecorator = Callable[[Callable[[T], bool]], Callable[[T], bool]]


def coq_name(id: str) -> str:
    """The name that a claim or a condition has in spec/proof/ArgumentDefinitions.v."""
    return re.sub("[-.]", "_", id)


def statement(
    id: str, over: Domain[T], place: str, *, uses: str = "", origin: Origin = "paper", **fields: Any
) -> PredicateDecorator[T]:
    """Declare that a predicate is true of every member of a domain.

    `uses` holds ids, with spaces between them. If the claim stands, ArgumentTheorems.v must derive
    it from exactly these, which the tests check. If it is refuted, they are what the paper cites,
    or what we take it to rely on.
    """
    is_derived = bool(uses) and "cause" not in fields
    return register(
        id,
        over,
        place,
        uses=tuple(uses.split()),
        origin=origin,
        theorem=THEOREMS.get(id, ""),
        uses_theorem=f"{coq_name(id)}_follows" if is_derived else "",
        **fields,
    )


def inference(
    id: str, over: Domain[T], place: str, *, given: str, **fields: Any
) -> PredicateDecorator[T]:
    """Declare that a conclusion follows from the `given` premises, for any value of a domain.

    The same list gives the hypotheses and the claim's uses, so the two cannot drift apart. The
    conclusion becomes a premise that later inferences may cite.
    """
    premises = [PREMISES[name] for name in given.split()]

    def declare(conclusion: Callable[[T], bool]) -> Callable[[T], bool]:
        @wraps(conclusion)
        def implication(value: T) -> bool:
            for premise in premises:
                assume(premise(value))
            return conclusion(value)

        PREMISES[id] = conclusion
        statement(id, over, place, uses=given, inference=True, **fields)(implication)
        return conclusion

    return declare
