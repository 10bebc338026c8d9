"""How a step of the paper is declared: as a statement, or as an inference from its premises."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from dyckmatrix.audit.claims.premises import PREMISES
from dyckmatrix.audit.claims.proved import THEOREMS
from dyckmatrix.audit.domains import Domain
from dyckmatrix.audit.judging import assume
from dyckmatrix.audit.registry import Origin, register

T = TypeVar("T")
Decorator = Callable[[Callable[[T], bool]], Callable[[T], bool]]


def statement(
    id: str, over: Domain[T], place: str, *, uses: str = "", origin: Origin = "paper", **fields: Any
) -> Decorator[T]:
    """It is true of the real objects. That it rests on the ids in `uses` is only declared."""
    theorem = THEOREMS.get(id, "")
    return register(
        id, over, place, uses=tuple(uses.split()), origin=origin, theorem=theorem, **fields
    )


def inference(id: str, over: Domain[T], place: str, *, given: str, **fields: Any) -> Decorator[T]:
    """It follows from the premises that are `given`, over a domain that has no conditions.

    The one list is both the hypotheses and what the step uses, so the two cannot drift apart. The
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
