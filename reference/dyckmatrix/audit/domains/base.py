"""A domain: a set, in the forms that the three engines need."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import chain, islice, product, zip_longest
from random import Random
from typing import Any, Generic, TypeVar

import attrs

from dyckmatrix.audit.depths import Depth
from dyckmatrix.audit.domains.encodings import Encoding, paired
from dyckmatrix.audit.domains.sampler import Sampler
from dyckmatrix.bijection.kinds import Kind, plain
from dyckmatrix.definitions.errors import InvariantError, MalformedError
from dyckmatrix.generators.smaller import smaller

T = TypeVar("T")
_MOST_TO_PAIR = (40, 200, 700)  # At each depth. The pairs are the square of that.


@attrs.frozen(kw_only=True, repr=False, eq=False)
class Domain(Generic[T]):
    name: str
    family: str  # A short name, shared by the domains that have the same bounds.
    kind: Kind | None  # Of its plain data. None for a number, or a pair.
    of: "Domain[Any] | None" = None  # For pairs.
    build: Callable[[Any], T]  # From plain data.
    contains: Callable[[T], bool] = lambda value: True

    measure: str
    of_size: Callable[[int], Iterable[T]]
    bounds: tuple[int, ...]  # On the measure, for the exhaustive engine, at each depth.
    caveat: str = ""  # What listing the members by size leaves out.

    sampler: Sampler[T]
    sample_measure: str
    sample_size: Callable[[T], int]
    case_seconds: float = 0  # If set, the samples stop at the first that takes longer.

    encoding: Encoding
    symbolic_bounds: tuple[int, ...]
    size_within: Callable[[int], int] = int  # The greatest measure inside a symbolic bound.

    def __repr__(self) -> str:
        return f"<{self.name}>"

    def members(self, size: int) -> Iterable[T]:
        return filter(self.contains, self.of_size(size))

    def member(self, data: Any) -> T | None:
        """The member that the plain data stands for, if there is one."""
        try:
            value = self.build(data)
        except (InvariantError, MalformedError):
            return None
        return value if self.contains(value) else None

    def samples(self, depth: Depth, seed: int) -> list[T]:
        """Distinct members: one of each size, and then the next shape of each, so that even a
        slow claim soon meets every size."""
        rounds = chain.from_iterable(zip_longest(*self.sampler(depth, seed)))
        found = dict.fromkeys(chain(self.of_size(0), rounds))
        return [value for value in found if value is not None and self.contains(value)]

    def smaller(self, data: Any) -> Iterator[Any]:
        """Plain data that is smaller, and may or may not be a member's."""
        if self.kind:
            yield from smaller(self.kind, data)
        elif self.of:
            first, second = data
            yield from map(list, zip(self.of.smaller(first), self.of.smaller(second), strict=False))
            yield from ([each, second] for each in self.of.smaller(first))
            yield from ([first, each] for each in self.of.smaller(second))
        else:
            yield from range(data)


def as_data(value: object) -> Any:
    """A member of any domain as it stands in JSON."""
    return [as_data(each) for each in value] if isinstance(value, tuple) else plain(value)


def pairs(domain: Domain[T]) -> Domain[tuple[T, T]]:
    """The ordered pairs of members, equal ones too. A pair's size is that of its larger member."""
    if not isinstance(domain, Domain):
        raise TypeError(f"pairs takes a domain, such as WORDS, not {domain!r}")

    def of_size(size: int) -> Iterator[tuple[T, T]]:
        earlier = [each for less in range(size) for each in domain.members(less)]
        new = list(domain.members(size))
        return chain(product(earlier, new), product(new, earlier + new))

    @cache
    def groups(depth: Depth, seed: int) -> list[list[tuple[T, T]]]:
        """Each sample goes with itself, with another of its size, or with one of any size."""
        random, singles = Random(seed), domain.samples(depth, seed)
        found: list[list[tuple[T, T]]] = []
        for group in ([*filter(domain.contains, each)] for each in domain.sampler(depth, seed)):
            thrice = (group * 3)[: max(len(group), 3)]  # So that each size has all three.
            partners = ([one, random.choice(group), random.choice(singles)] for one in thrice)
            both = [(each[0], each[(n + len(found)) % 3]) for n, each in enumerate(partners)]
            found.append([random.choice([(a, b), (b, a)]) for a, b in both])
        return found

    like: Domain[Any] = domain
    return attrs.evolve(
        like,
        name=f"pairs of {domain.name}",
        family=f"pairs of {domain.family}",
        kind=None,
        of=domain,
        build=lambda data: tuple(map(domain.build, data)),
        contains=lambda pair: all(map(domain.contains, pair)),
        of_size=of_size,
        bounds=tuple(map(_largest_size, [domain] * 3, domain.bounds, _MOST_TO_PAIR)),
        sampler=groups,
        sample_size=lambda pair: max(map(domain.sample_size, pair)),
        encoding=paired(domain.encoding),
        symbolic_bounds=tuple(max(bound // 2, 2) for bound in domain.symbolic_bounds),
    )


def _largest_size(domain: Domain[Any], bound: int, most: int) -> int:
    """The size, at most the bound, up to which the domain has no more than so many members."""
    sizes = (size for size in range(bound + 1) for _ in domain.members(size))
    return next(islice(sizes, most, None), bound + 1) - 1
