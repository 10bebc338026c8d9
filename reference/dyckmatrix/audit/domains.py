"""The sets over which claims range. Each comes from the definitions, never from an algorithm."""

from collections.abc import Callable, Iterable
from itertools import product
from typing import Any, Generic, TypeVar

import attrs
from hypothesis import strategies as st

from dyckmatrix import strategies
from dyckmatrix.audit import encodings
from dyckmatrix.combinatorics.enumeration import dyck_words, published_digraphs, published_matrices
from dyckmatrix.definitions.amendments import Value, broken_amendments
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph
from dyckmatrix.definitions.errors import InvariantError, MalformedError
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord

T = TypeVar("T")
V = TypeVar("V", bound=Value)


@attrs.frozen(kw_only=True, repr=False)
class Domain(Generic[T]):
    """A set, in the three forms that the engines need."""

    name: str
    family: str  # A short name, shared by the domains that have the same bounds.
    build: Callable[[Any], T]
    contains: Callable[[T], bool] = lambda value: True
    measure: str
    caveat: str = ""  # What listing the members by size leaves out.
    size: Callable[[T], int]
    of_size: Callable[[int], Iterable[T]]
    bounds: tuple[int, int, int]  # On the size, for the exhaustive engine, at each depth.
    strategy: st.SearchStrategy[T]
    encoding: encodings.Encoding
    symbolic_bounds: tuple[int, int, int]

    def __repr__(self) -> str:
        return f"<{self.name}>"

    def members(self, size: int) -> Iterable[T]:
        return filter(self.contains, self.of_size(size))

    def member(self, data: Any) -> T | None:
        """The member that the raw data stands for, if there is one."""
        try:
            value = self.build(data)
        except (InvariantError, MalformedError):
            return None
        return value if self.contains(value) else None


WORDS: Domain[DyckWord] = Domain(
    name="Dyck words",
    family="words",
    build=DyckWord,
    measure="semilength",
    size=lambda word: word.semilength,
    of_size=dyck_words,
    bounds=(6, 9, 12),
    strategy=strategies.words(amended=False),
    encoding=encodings.LETTERS,
    symbolic_bounds=(6, 8, 10),
)
MATRICES: Domain[DyckMatrix] = Domain(
    name="Dyck matrices",
    family="matrices",
    build=DyckMatrix,
    measure="columns",
    size=lambda matrix: matrix.shape[1],
    of_size=published_matrices,
    bounds=(6, 8, 10),
    strategy=strategies.matrices(amended=False),
    encoding=encodings.CELLS,
    symbolic_bounds=(3, 4, 5),
)


def _renumbered(digraph: OrderedEulerianDigraph, factor: int) -> OrderedEulerianDigraph:
    """Multiplying modulo a prime keeps the vertices apart, and puts them in another order."""
    return OrderedEulerianDigraph([int(v) * factor % 1009 for v in each] for each in digraph.cycles)


DIGRAPHS: Domain[OrderedEulerianDigraph] = Domain(
    name="digraphs with E1 and E2",
    family="digraphs",
    build=OrderedEulerianDigraph,
    measure="edges",
    size=lambda digraph: sum(digraph.cycle_lengths),
    of_size=published_digraphs,
    bounds=(6, 7, 9),
    caveat=", numbered by first appearance",
    strategy=st.builds(
        _renumbered, strategies.digraphs(amended=False), st.sampled_from([1, 997, 389])
    ),
    encoding=encodings.VERTICES,
    symbolic_bounds=(4, 5, 6),
)


def _amended(domain: Domain[V], name: str, strategy: st.SearchStrategy[V]) -> Domain[V]:
    def in_the_bijection(value: V) -> bool:
        return not broken_amendments(value)

    return attrs.evolve(domain, name=name, contains=in_the_bijection, strategy=strategy)


AMENDED_WORDS = _amended(WORDS, "non-empty Dyck words", strategies.words())
AMENDED_MATRICES = _amended(MATRICES, "Dyck matrices with M3", strategies.matrices())
AMENDED_DIGRAPHS = _amended(DIGRAPHS, "digraphs with E1 to E3", strategies.digraphs())

# A word has up to Bell(semilength) quotients, so only short words can have them all listed.
SHORT_WORDS = attrs.evolve(
    AMENDED_WORDS,
    name="short non-empty Dyck words",
    family="words with their quotients",
    bounds=(6, 7, 8),
    strategy=strategies.words(max_size=7),
    symbolic_bounds=(6, 6, 10),
)


def _edited(word: DyckWord, position: int, removed: int, inserted: str) -> str:
    position %= len(word.letters) + 1
    return word.letters[:position] + inserted + word.letters[position + removed :]


STRINGS: Domain[str] = Domain(
    name="non-empty strings over {x, D}",
    family="strings",
    build=str,
    contains=lambda letters: letters != "",
    measure="length",
    size=len,
    of_size=lambda length: map("".join, product("xD", repeat=length)),
    bounds=(12, 18, 20),
    strategy=st.builds(
        _edited,
        strategies.words(),
        st.integers(0, 300),
        st.integers(0, 2),
        st.text("xD", max_size=2),
    ).filter(bool),
    encoding=encodings.LETTERS,
    symbolic_bounds=(6, 8, 10),
)


def _sizes(name: str, family: str, bounds: tuple[int, int, int], sampled: int) -> Domain[int]:
    return Domain(
        name=name,
        family=family,
        build=int,
        contains=lambda size: size > 0,
        measure="size",
        size=int,
        of_size=lambda size: [size],
        bounds=bounds,
        strategy=st.integers(1, sampled),
        encoding=encodings.SIZE,
        symbolic_bounds=(3, 4, 5),
    )


# A claim over SIZES lists every object of the size.
SIZES = _sizes("sizes k", "counts", bounds=(6, 8, 10), sampled=6)
EXPONENTS = _sizes("exponents n", "powers of xD", bounds=(20, 50, 150), sampled=120)
