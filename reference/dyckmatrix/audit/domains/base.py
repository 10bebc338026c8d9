"""The type of a domain: a set of values, described in the form that each engine needs."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from operator import attrgetter
from random import Random
from typing import Any, Generic, TypeVar

import attrs
from hypothesis.strategies import SearchStrategy

from dyckmatrix.audit.depths import Depth
from dyckmatrix.audit.domains.encodings import Encoding
from dyckmatrix.bijection.kinds import Kind, plain
from dyckmatrix.definitions.errors import InvariantError, MalformedError

T = TypeVar("T")


@attrs.frozen(kw_only=True, repr=False, eq=False)
class Domain(Generic[T]):
    """A set over which a claim ranges.

    The functions that list or draw values may give too many, since `contains` has the last word.
    """

    name: str
    family: str  # A short name, shared by the domains that have the same bounds.
    kind: Kind | None  # The kind of a member's plain data. It is None for a number or a pair.
    of: "Domain[Any] | None" = None  # For a domain of pairs, the domain of each half.
    build: Callable[[Any], T]  # Makes a value from plain data.
    contains: Callable[[T], bool] = lambda value: True

    # For the exhaustive engine.
    measure: str  # What `bound=` counts.
    of_size: Callable[[int], Iterable[T]]  # Lists every value of one measure.
    bounds: tuple[int, ...]  # The default bound at each depth.
    caveat: str = ""  # Says what `of_size` leaves out.

    # For the Hypothesis engine.
    size_measure: str  # What `max_size=` counts.
    size: Callable[[T], int]
    sizes: Callable[[Depth], Sequence[int]] = attrgetter("sizes")  # Those of the fixed cases.
    shapes: Callable[[int, Random], Iterable[T]]  # Makes the fixed cases of one size.
    strategy: Callable[[int], SearchStrategy[T]]  # Draws values of at most a size.

    # For CrossHair.
    encoding: Encoding
    symbolic_bounds: tuple[int, ...]  # The bound on the encoding's shapes at each depth.
    size_within: Callable[[int], int] = int  # The greatest measure inside such a bound.

    def __repr__(self) -> str:
        return f"<{self.name}>"

    def members(self, size: int) -> Iterable[T]:
        """Every member of one measure."""
        return filter(self.contains, self.of_size(size))

    def member(self, data: Any) -> T | None:
        """The member that the plain data stands for, if there is one."""
        try:
            value = self.build(data)
        except (InvariantError, MalformedError):
            return None
        return value if self.contains(value) else None

    def fixed_cases(self, size: int, seed: int, *, cached: bool = False) -> list[T]:
        """A few members of one size. A seed gives the same ones in every installation.

        With `cached`, they are kept for other claims, and for other domains with the same shapes.
        """
        make = _cached_shapes if cached else _shapes
        values = make(self.shapes, size, seed) if size else self.of_size(0)
        return list(filter(self.contains, values))


def _shapes(shapes: Callable[[int, Random], Iterable[Any]], size: int, seed: int) -> list[Any]:
    return list(shapes(size, Random(f"{seed} {size}")))


_cached_shapes = cache(_shapes)


def as_data(value: object) -> Any:
    """Convert a member of any domain to the plain data that stands for it in JSON."""
    return [as_data(each) for each in value] if isinstance(value, tuple) else plain(value)
