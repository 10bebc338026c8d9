"""The sets over which claims range. Each comes from the definitions, never from an algorithm."""

from collections.abc import Iterator
from functools import cache
from itertools import chain, product
from typing import Any, TypeVar

import attrs

from dyckmatrix.audit.domains import encodings, fixed_cases
from dyckmatrix.audit.domains.base import Domain
from dyckmatrix.audit.domains.sampler import sampler
from dyckmatrix.combinatorics.enumeration import (
    cycle_sequences,
    dyck_words,
    published_digraphs,
    published_matrices,
)
from dyckmatrix.definitions.amendments import Value, broken_amendments
from dyckmatrix.definitions.coercion import Cycles, Rows, as_cycles, as_rows
from dyckmatrix.definitions.digraph import OrderedEulerianDigraph
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.generators.shapes import one_peak

V = TypeVar("V", bound=Value)

# As published.

WORDS: Domain[DyckWord] = Domain(
    name="Dyck words",
    family="words",
    kind="word",
    build=DyckWord,
    measure="semilength",
    of_size=dyck_words,
    bounds=(6, 9, 12),
    sampler=sampler(lambda group, random: group),
    sample_measure="semilength",
    sample_size=lambda word: word.semilength,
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
    sampler=sampler(fixed_cases.matrices_around),
    sample_measure="columns",
    sample_size=lambda matrix: matrix.shape[1],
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
    sampler=sampler(fixed_cases.digraphs_around),
    sample_measure="vertices",
    sample_size=lambda digraph: len(digraph.vertices),
    encoding=encodings.VERTICES,
    symbolic_bounds=(4, 5, 6),
)

# The bijection.


def _amended(domain: Domain[V], name: str) -> Domain[V]:
    return attrs.evolve(domain, name=name, contains=lambda value: not broken_amendments(value))


AMENDED_WORDS = _amended(WORDS, "non-empty Dyck words")
AMENDED_MATRICES = _amended(MATRICES, "Dyck matrices with M3")
AMENDED_DIGRAPHS = _amended(DIGRAPHS, "digraphs with E1 to E3")

# With no conditions.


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
    sampler=sampler(fixed_cases.strings_around),
    sample_measure="length",
    sample_size=len,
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
    sampler=sampler(fixed_cases.binary_matrices_around),
    sample_measure="columns",
    sample_size=lambda rows: len(rows[0]),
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
    of_size=cache(lambda edges: sorted(cycle_sequences(edges)) if edges else []),
    bounds=(6, 7, 8),
    caveat=DIGRAPHS.caveat,
    sampler=sampler(fixed_cases.cycle_sequences_around),
    sample_measure="vertices",
    sample_size=lambda cycles: len(set(chain.from_iterable(cycles))),
    encoding=encodings.VERTICES,
    symbolic_bounds=(4, 4, 6),
)


def _sizes(name: str, family: str, bounds: tuple[int, ...], **sampling: Any) -> Domain[int]:
    return Domain(
        name=name,
        family=family,
        kind=None,
        build=int,
        contains=lambda size: size > 0,
        measure="size",
        of_size=lambda size: [size],
        bounds=bounds,
        sampler=sampler(lambda group, random: [group[0].semilength], **sampling),
        sample_measure="size",
        sample_size=int,
        encoding=encodings.SIZE,
        symbolic_bounds=(3, 4, 5),
    )


# A claim about a size may be a formula, or may list every object of that size.
SIZES = attrs.evolve(_sizes("sizes from 1", "sizes", (6, 8, 10)), case_seconds=1)

# Only for the paper's claims.

COUNTS = _sizes("sizes k", "counts", (6, 8, 10), largest=6)
EXPONENTS = _sizes("exponents n", "powers of xD", (20, 50, 150), largest=129)
NON_EMPTY_STRINGS = attrs.evolve(
    STRINGS, name="non-empty strings over {x, D}", contains=lambda letters: letters != ""
)
# A word has up to Bell(semilength) quotients, so only short words can have them all listed.
SHORT_WORDS = attrs.evolve(
    AMENDED_WORDS,
    name="short non-empty Dyck words",
    family="words with their quotients",
    bounds=(6, 7, 8),
    sampler=sampler(lambda group, random: group, largest=7),
    symbolic_bounds=(6, 6, 10),
)


def _blocks(size: int) -> list[DyckWord]:
    return [DyckWord(one_peak(m) * (size // m)) for m in range(1, size + 1) if size % m == 0]


BLOCKS = attrs.evolve(
    WORDS,
    name="the words (x^m D^m)^n",
    family="powers of x^m D^m",
    contains=lambda word: len({*word.slopes, *word.descents}) == 1,
    of_size=_blocks,
    bounds=(20, 50, 150),
    sampler=sampler(lambda group, random: _blocks(group[0].semilength)),
)
SHORT_BLOCKS = attrs.evolve(
    BLOCKS,
    name="short words (x^m D^m)^n",
    family="powers of x^m D^m with their digraphs",
    bounds=(6, 8, 9),
    sampler=sampler(lambda group, random: _blocks(group[0].semilength), largest=6),
    symbolic_bounds=(6, 6, 10),
)


def _walk_sequences(edges: int) -> list[Cycles]:
    """A closed walk may repeat a vertex: it is cycles run together."""
    found = set(CYCLE_SEQUENCES.of_size(edges))
    for _ in range(edges):
        found |= {(*s[:i], s[i] + s[i + 1], *s[i + 2 :]) for s in found for i in range(len(s) - 1)}
    return sorted(found)


WALK_SEQUENCES = attrs.evolve(
    CYCLE_SEQUENCES,
    name="sequences of closed walks",
    family="sequences of closed walks",
    build=lambda walks: tuple(map(tuple, walks)),
    contains=lambda walks: bool(walks) and all(walks),
    of_size=_walk_sequences,
    sampler=lambda depth, seed: [
        [(sum(cycles[:2], ()), *cycles[2:]) for cycles in group]
        for group in CYCLE_SEQUENCES.sampler(depth, seed)
    ],
)
