"""The domain of pairs, for claims about two values, such as that a map is injective."""

from collections.abc import Iterator
from itertools import chain, islice, product
from random import Random
from typing import Any, TypeVar

import attrs
from hypothesis import strategies as st

from dyckmatrix.audit.domains.base import Domain
from dyckmatrix.audit.domains.encodings import paired

T = TypeVar("T")

# At each depth, the exhaustive engine pairs at most this many members with one another.
_MOST_TO_PAIR = (40, 200, 700)


def pairs(domain: Domain[T]) -> Domain[tuple[T, T]]:
    """The ordered pairs of members, equal ones too. A pair's size is that of its larger member."""
    if not isinstance(domain, Domain):
        raise TypeError(f"pairs takes a domain, such as WORDS, not {domain!r}")

    def of_size(size: int) -> Iterator[tuple[T, T]]:
        earlier = [each for less in range(size) for each in domain.members(less)]
        new = list(domain.members(size))
        return chain(product(earlier, new), product(new, earlier + new))

    def shapes(size: int, random: Random) -> Iterator[tuple[T, T]]:
        """Pair each fixed case with itself, another of its size, or a smaller one, in turn."""
        cases = list(filter(domain.contains, domain.shapes(size, random)))
        smaller = domain.fixed_cases(random.randint(1, size), random.randrange(2**32))
        if not (cases and smaller):
            return
        for number in range(max(len(cases), 3)):
            case = cases[number % len(cases)]
            partner = [case, random.choice(cases), random.choice(smaller)][(number + size) % 3]
            yield random.choice([(case, partner), (partner, case)])

    def strategy(max_size: int) -> st.SearchStrategy[tuple[T, T]]:
        return st.tuples(domain.strategy(max_size), domain.strategy(max_size))

    template: Domain[Any] = domain
    return attrs.evolve(
        template,
        name=f"pairs of {domain.name}",
        family=f"pairs of {domain.family}",
        kind=None,
        of=domain,
        build=lambda data: tuple(map(domain.build, data)),
        contains=lambda pair: all(map(domain.contains, pair)),
        of_size=of_size,
        bounds=tuple(
            _largest_size(domain, bound, most)
            for bound, most in zip(domain.bounds, _MOST_TO_PAIR, strict=True)
        ),
        size=lambda pair: max(map(domain.size, pair)),
        shapes=shapes,
        strategy=strategy,
        encoding=paired(domain.encoding),
        symbolic_bounds=tuple(max(bound // 2, 2) for bound in domain.symbolic_bounds),
    )


def _largest_size(domain: Domain[Any], bound: int, most: int) -> int:
    """The largest size, at most `bound`, up to which the domain has at most `most` members."""
    sizes = (size for size in range(bound + 1) for _ in domain.members(size))
    return next(islice(sizes, most, None), bound + 1) - 1
