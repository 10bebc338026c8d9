"""The sets of values over which claims are searched: words, matrices, digraphs and others.

Each is built from the definitions, and never by an algorithm. Matrices that `get_matrix` had made
could not include [[1,0]], and so would hide the gap that the audit is meant to find.
"""

from collections.abc import Callable, Iterator
from itertools import product
from typing import TypeVar

import attrs
from hypothesis import strategies as st

from dyckmatrix import strategies
from dyckmatrix.audit.depths import Depth
from dyckmatrix.audit.domains import drawn_cases, encodings, fixed_cases
from dyckmatrix.audit.domains.base import Domain
from dyckmatrix.combinatorics.enumeration import (
    amended_digraphs_by_edges,
    cycle_sequences,
    dyck_words,
    published_digraphs,
    published_matrices,
)
from dyckmatrix.definitions.amendments import Value, broken_amendments
from dyckmatrix.definitions.coercion import Cycles, Rows, as_cycles, as_rows
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph
from dyckmatrix.definitions.lookups import vertex_count
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.generators.shapes import one_peak

V = TypeVar("V", bound=Value)

# The three sets as the paper defines them.

WORDS: Domain[DyckWord] = Domain(
    name="Dyck words",
    family="words",
    kind="word",
    build=DyckWord,
    measure="semilength",
    of_size=dyck_words,
    bounds=(6, 9, 12),
    shapes=fixed_cases.words,
    strategy=lambda max_size: strategies.words(max_size=max_size, amended=False),
    size_measure="semilength",
    size=lambda word: word.semilength,
    encoding=encodings.LETTERS,
    symbolic_bounds=(6, 8, 10),
    size_within=lambda length: length // 2,
)
MATRICES: Domain[DyckMatrix] = Domain(
    name="Dyck matrices",
    family="matrices",
    kind="matrix",
    build=DyckMatrix,
    measure="columns",
    of_size=published_matrices,
    bounds=(6, 8, 10),
    shapes=fixed_cases.matrices,
    strategy=lambda max_size: strategies.matrices(max_size=max_size, amended=False),
    size_measure="columns",
    size=lambda matrix: matrix.shape[1],
    encoding=encodings.CELLS,
    symbolic_bounds=(3, 4, 5),
)
DIGRAPHS: Domain[OrderedEulerianDigraph] = Domain(
    name="digraphs with E1 and E2",
    family="digraphs",
    kind="digraph",
    build=OrderedEulerianDigraph,
    measure="edges",
    of_size=published_digraphs,
    bounds=(6, 7, 9),
    caveat=", numbered by first appearance",
    shapes=fixed_cases.digraphs,
    strategy=lambda max_size: strategies.digraphs(max_size=max_size, amended=False),
    size_measure="vertices",
    size=lambda digraph: len(digraph.vertices),
    encoding=encodings.VERTICES,
    symbolic_bounds=(4, 5, 6),
)

# The three sets with the amendments W3, M3 and E3, between which the bijection holds.


def _amended(
    domain: Domain[V], name: str, strategy: Callable[..., st.SearchStrategy[V]]
) -> Domain[V]:
    return attrs.evolve(
        domain,
        name=name,
        contains=lambda value: not broken_amendments(value),
        strategy=lambda max_size: strategy(max_size=max_size),
    )


AMENDED_WORDS = _amended(WORDS, "non-empty Dyck words", strategies.words)
AMENDED_MATRICES = _amended(MATRICES, "Dyck matrices with M3", strategies.matrices)
AMENDED_DIGRAPHS = attrs.evolve(
    _amended(DIGRAPHS, "digraphs with E1 to E3", strategies.digraphs),
    of_size=amended_digraphs_by_edges,
)

# Data that need not meet any condition.


def _binary_matrices(cells: int) -> Iterator[Rows]:
    for height in (n for n in range(1, cells + 1) if cells % n == 0):
        yield from product(product((0, 1), repeat=cells // height), repeat=height)


STRINGS: Domain[str] = Domain(
    name="strings over {x, D}",
    family="strings",
    kind="word",
    build=str,
    measure="length",
    of_size=lambda length: map("".join, product("xD", repeat=length)),
    bounds=(12, 18, 20),
    sizes=lambda depth: [2 * size - less for size in depth.sizes for less in (1, 0)],
    shapes=fixed_cases.strings,
    strategy=drawn_cases.strings,
    size_measure="length",
    size=len,
    encoding=encodings.LETTERS,
    symbolic_bounds=(6, 8, 10),
)
BINARY_MATRICES: Domain[Rows] = Domain(
    name="binary matrices",
    family="binary matrices",
    kind="matrix",
    build=as_rows,
    measure="cells",
    of_size=_binary_matrices,
    bounds=(9, 12, 16),
    shapes=fixed_cases.binary_matrices,
    strategy=drawn_cases.binary_matrices,
    size_measure="columns",
    size=lambda rows: len(rows[0]),
    encoding=encodings.CELLS,
    symbolic_bounds=(2, 2, 3),
    size_within=lambda side: side * side,
)
CYCLE_SEQUENCES: Domain[Cycles] = Domain(
    name="sequences of cycles",
    family="sequences of cycles",
    kind="digraph",
    build=as_cycles,
    measure="edges",
    of_size=cycle_sequences,
    bounds=(6, 7, 8),
    caveat=DIGRAPHS.caveat,
    shapes=fixed_cases.cycle_sequences,
    strategy=drawn_cases.cycle_sequences,
    size_measure="vertices",
    size=vertex_count,
    encoding=encodings.VERTICES,
    symbolic_bounds=(4, 4, 6),
)
SIZES: Domain[int] = Domain(
    name="sizes from 1",
    family="sizes",
    kind=None,
    build=int,
    contains=lambda size: size > 0,
    measure="size",
    of_size=lambda size: [size],
    bounds=(6, 8, 10),
    size_measure="size",
    size=int,
    sizes=lambda depth: range(1, depth.sizes[-1] + 1),
    shapes=lambda size, random: [size],
    strategy=lambda max_size: st.integers(1, max_size),
    encoding=encodings.SIZE,
    symbolic_bounds=(3, 4, 5),
)

# The remaining domains serve only the claims about the paper.


def _sizes_up_to(largest: int) -> Callable[[Depth], list[int]]:
    return lambda depth: [size for size in depth.sizes if size <= largest]


COUNTS = attrs.evolve(SIZES, name="sizes k", family="counts", sizes=_sizes_up_to(6))
EXPONENTS = attrs.evolve(
    SIZES, name="exponents n", family="powers of xD", bounds=(20, 50, 150), sizes=_sizes_up_to(129)
)
# Several claims range over all strings, and at length 18 they would take a sixth of the audit.
PAPER_STRINGS = attrs.evolve(STRINGS, bounds=(12, 16, 20))
NON_EMPTY_STRINGS = attrs.evolve(
    PAPER_STRINGS, name="non-empty strings over {x, D}", contains=lambda letters: letters != ""
)
# A word has up to Bell(semilength) quotients, so only short words can have them all listed.
SHORT_WORDS = attrs.evolve(
    AMENDED_WORDS,
    name="short non-empty Dyck words",
    family="words with their quotients",
    bounds=(6, 7, 8),
    sizes=_sizes_up_to(7),
    symbolic_bounds=(6, 6, 10),
)


def _blocks(size: int) -> list[DyckWord]:
    """The words (x^m D^m)^n of one semilength."""
    return [DyckWord(one_peak(m) * (size // m)) for m in range(1, size + 1) if size % m == 0]


BLOCKS = attrs.evolve(
    WORDS,
    name="the words (x^m D^m)^n",
    family="powers of x^m D^m",
    contains=lambda word: len({*word.slopes, *word.descents}) == 1,
    of_size=_blocks,
    bounds=(20, 50, 150),
    shapes=lambda size, random: _blocks(size),
    strategy=lambda max_size: st.integers(1, max_size).map(_blocks).flatmap(st.sampled_from),
)
SHORT_BLOCKS = attrs.evolve(
    BLOCKS,
    name="short words (x^m D^m)^n",
    family="powers of x^m D^m with their digraphs",
    bounds=(6, 8, 9),
    sizes=_sizes_up_to(6),
    symbolic_bounds=(6, 6, 10),
)


def _walk_sequences(edges: int) -> list[Cycles]:
    """List the sequences of closed walks. A walk may repeat a vertex, so it is cycles joined."""
    found = set(CYCLE_SEQUENCES.of_size(edges))
    for _ in range(edges):
        found |= {(*s[:i], s[i] + s[i + 1], *s[i + 2 :]) for s in found for i in range(len(s) - 1)}
    return sorted(found)


def _with_first_two_joined(cycles: Cycles) -> Cycles:
    return (sum(cycles[:2], ()), *cycles[2:])


WALK_SEQUENCES = attrs.evolve(
    CYCLE_SEQUENCES,
    name="sequences of closed walks",
    family="sequences of closed walks",
    build=lambda walks: tuple(map(tuple, walks)),
    contains=lambda walks: bool(walks) and all(walks),
    of_size=_walk_sequences,
    shapes=lambda size, random: map(_with_first_two_joined, CYCLE_SEQUENCES.shapes(size, random)),
    strategy=lambda max_size: CYCLE_SEQUENCES.strategy(max_size).map(_with_first_two_joined),
)
