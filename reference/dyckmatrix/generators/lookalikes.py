"""Small values, valid or not, that a careless program confuses with other values.

Examples are a letter that equals x in its low 8 bits, and two vertices with the same hash.
The family of cases that these make is closed, so no table here may gain or lose a row.
"""

from collections.abc import Iterable, Iterator
from itertools import accumulate, chain, pairwise, permutations, product
from typing import Any, NamedTuple

from dyckmatrix.bijection.kinds import Kind, plain
from dyckmatrix.combinatorics.enumeration import dyck_words
from dyckmatrix.definitions.lookups import vertex_count
from dyckmatrix.generators.defects import NEAR_MISSES
from dyckmatrix.generators.renamings import LARGEST_VERTEX, CycleLists, renumbered
from dyckmatrix.generators.shapes import as_digraph, as_matrix, outline_of
from dyckmatrix.generators.sizes import around_powers


class Lookalike(NamedTuple):
    """One such value, as plain data."""

    rule: str  # The one rule that it breaks, or "malformed", or "valid".
    name: str  # Together with the rule, this is unique among the values of one kind.
    description: str
    value: Any


# All of ASCII, then characters that equal x or D in their low 7, 8 or 16 bits or that look like
# them, and then characters that are often trimmed as white space.
_LETTERS = [*range(128), 0xF8, 0xC4, 0x144, 0x7878, 0x10078, 0xD7, 0x445, 0xFF58, 0xFF24]
_LETTERS += [0x85, 0xA0, 0x200B, 0x2028, 0xFEFF]

# Words in other notations, and texts that trouble a home-made reader of JSON.
_NOTATIONS = ["10", "01", "UD", "NE", "ab", "[]", "Xd", "x^2D^2", "x2D2", "x,D", "x\\u0044", "null"]
_NOTATIONS += ["xD\r\n", "xD\nxD", "xD\0xD", "xD\\\\", "  ", 'xD"}']

# Entries that become 0 or 1 when they are truncated, or are read as text or as a character.
_POWERS = [2**bits for bits in (7, 8, 15, 16, 24, 31, 32, 52)]
_ENTRIES = [-2, -1, 2, 3, 9, 10, 11, 48, 49, 100, 101, -10, -11, 255, LARGEST_VERTEX]
_ENTRIES += [sign * power + bit for power in _POWERS for sign in (1, -1) for bit in (0, 1)]

# Likely sizes of hash tables and widths of integers.
_MODULI = [2**bits for bits in range(2, 53)] + [10**digits for digits in range(1, 16)]
_MODULI += [97, 251, 997, 1009, 10007, 65521, 65537, 1000003, 998244353, 10**9 + 7, 10**9 + 9]
_MODULI += [2**31 - 1, 2**32 - 1]

# Vertices that cannot be told apart once they are joined as text, such as 1, 23 and 12, 3.
_AMBIGUOUS_AS_TEXT = [(1, 2, 12, 21), (1, 23, 12, 3), (1, 11, 111, 1111), (1, 10, 100, 101)]

_SMALL_WORDS = [word for semilength in (1, 2, 3, 4) for word in dyck_words(semilength)]


def lookalikes(kind: Kind) -> Iterable[Lookalike]:
    """List the lookalikes of one kind."""
    if kind == "word":
        return _foreign_words()
    if kind == "matrix":
        return chain(_foreign_entries(), _ragged_matrices())
    by_name = {}  # Two ways of numbering may give the same digraph, which is then listed once.
    for rule, description, cycles in chain(_permuted_vertices(), _extreme_vertices()):
        name = "_".join(".".join(map(str, cycle)) for cycle in cycles)
        by_name[name] = Lookalike(rule, name, description, cycles)
    return by_name.values()


def _malformed(name: str, description: str, value: Any) -> Lookalike:
    return Lookalike("malformed", name, description, value)


def _foreign_words() -> Iterator[Lookalike]:
    places = {"for-x": "x{}DD", "for-D": "xx{}D", "first": "{}xD", "last": "xD{}"}
    places |= {"at-a-peak": "x{}D", "between-words": "xD{}xD"}
    for code, (place, template) in product(_LETTERS, places.items()):
        if chr(code) not in "xD":
            description = f"a foreign letter ({place.replace('-', ' ')})"
            yield _malformed(f"letter-{code:04x}.{place}", description, template.format(chr(code)))
    for text in _NOTATIONS:
        yield _malformed(f"text-{text.encode().hex()}", "a word in another notation", text)


def _foreign_entries() -> Iterator[Lookalike]:
    for entry, i, j in product(_ENTRIES, range(2), range(3)):
        rows = [[1, 1, 0], [1, 0, 1]]
        description = f"a foreign entry in the place of a {rows[i][j]}"
        rows[i][j] = entry
        yield _malformed(f"entry{entry:+}.{i + 1}.{j + 1}", description, rows)
    for entry in _ENTRIES:
        yield _malformed(f"entry{entry:+}", "a foreign entry alone", [[entry]])
    for rows in ([[10], [1]], [[110], [101]], [[1, 10], [10, 1]], [[2, -1]], [[2, 0], [-1, 1]]):
        name = "_".join(".".join(map(str, row)) for row in rows)
        yield _malformed(f"entries.{name}", "entries with the text or the sum of valid ones", rows)


def _ragged_matrices() -> Iterator[Lookalike]:
    """Yield small valid matrices with the lengths of their rows changed, or with an empty row."""
    for word in _SMALL_WORDS:
        rows, k = plain(as_matrix(outline_of(word))), word.semilength
        cells = list(chain(*rows))
        for lengths in product((k - 1, k, k + 1), repeat=len(rows)):
            if len(set(lengths)) == 1:
                continue
            name = f"{word}.{'.'.join(map(str, lengths))}"
            filled = [[*row, 0][:n] for row, n in zip(rows, lengths, strict=True)]
            yield _malformed(f"ragged.{name}", "rows cut short or filled with a 0", filled)
            if sum(lengths) == len(cells):
                cut = [cells[a:b] for a, b in pairwise([0, *accumulate(lengths)])]
                yield _malformed(f"recut.{name}", "valid cells, cut into ragged rows", cut)
        for i in range(len(rows) + 1):
            with_empty_row: list[list[int]] = [*rows[:i], [], *rows[i:]]
            yield _malformed(f"empty-row.{word}.{i + 1}", "an empty row", with_empty_row)
    yield _malformed("empty-rows", "an empty row", [[], []])


def _permuted_vertices() -> Iterator[tuple[str, str, CycleLists]]:
    """Yield small digraphs in many numberings, each with its rule and a description."""
    valid = [("valid", plain(as_digraph(outline_of(word)))) for word in _SMALL_WORDS]
    misses = [(m.condition, m.value) for m in NEAR_MISSES if m.kind == "digraph" and any(m.value)]
    for rule, cycles in valid + misses:
        k = vertex_count(cycles)
        for numbers in _evenly_spaced(permutations(range(1, k + 1)), 24):
            yield rule, "the vertices 1 to k in some order", renumbered(cycles, numbers)
        numberings = []
        for vertices in reversed(_AMBIGUOUS_AS_TEXT):
            numberings += _evenly_spaced(permutations(vertices, k), 24 if rule == "valid" else 6)
        numberings.append(tuple(int("1" * digits) for digits in range(1, k + 1)))
        for numbers in numberings:
            yield rule, "vertices that run together as text", renumbered(cycles, numbers)


def _extreme_vertices() -> Iterator[tuple[str, str, CycleLists]]:
    """Yield small digraphs with one or two large vertices, each with its rule and a description."""
    # A program that confuses the vertices 1 and 2 gives a wrong reply to each of these.
    pairs = [("valid", [[1, 2]]), ("valid", [[1], [2]]), ("valid", [[1, 3], [2, 4]])]
    pairs += [("valid", [[3, 1], [3, 4], [2]]), ("E2", [[1, 2, 3], [2, 1, 4]])]
    for modulus, (rule, cycles) in product(_MODULI, pairs):
        for one, two in ((1, modulus + 1), (min(2 * modulus, LARGEST_VERTEX), modulus)):
            yield rule, "two vertices with one remainder", _replaced(cycles, {1: one, 2: two})

    # A program that loses track of vertex 1 gives a wrong reply to each of these.
    singles = [("valid", [[1, 2], [1, 3]]), ("valid", [[2], [1]]), ("malformed", [[1, 2, 1]])]
    singles += [("E1", [[1], [1, 2]]), ("E2", [[2, 1], [3, 1]]), ("E3", [[1, 2], [3], [1, 4]])]
    boundaries = [n for n in around_powers(2**53, smallest=8) if n <= LARGEST_VERTEX]
    boundaries += [10**digits - less for digits in (3, 6, 9) for less in (0, 1)]
    for vertex, (rule, cycles) in product(boundaries, singles):
        yield rule, "a vertex at the edge of a range", _replaced(cycles, {1: vertex})


def _evenly_spaced(items: Iterable[tuple[int, ...]], most: int) -> list[tuple[int, ...]]:
    """Pick at most so many items at equal distances, from the last one backwards."""
    every = list(items)
    return every[:: -max(len(every) // most, 1)][:most]


def _replaced(cycles: CycleLists, chosen: dict[int, int]) -> CycleLists:
    """Rename the chosen vertices, and give the others small numbers that differ from those."""
    spare = (v for v in range(2, 12) if v not in chosen.values())
    names = {v: chosen.get(v) or next(spare) for v in range(1, 5)}
    return [[names[v] for v in cycle] for cycle in cycles]
