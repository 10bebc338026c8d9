"""Small values that a careless program takes for other values, valid or not.

Each comes as a name, which is unique within its kind, what it is, and the value.
"""

from collections.abc import Iterable, Iterator
from itertools import accumulate, chain, pairwise, permutations, product
from typing import Any

from dyckmatrix.bijection.kinds import Kind, plain
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.generators.defects import NEAR_MISSES
from dyckmatrix.generators.renamings import LARGEST_VERTEX, Cycles, labelled, order
from dyckmatrix.generators.shapes import as_digraph, as_matrix, outline_of
from dyckmatrix.generators.sizes import around_powers

Lookalike = tuple[str, str, Any]

# Beyond ASCII: x and D in the low 7, 8 or 16 bits or to the eye, and what is trimmed as space.
_LETTERS = [*range(128), 0xF8, 0xC4, 0x144, 0x7878, 0x10078, 0xD7, 0x445, 0xFF58, 0xFF24]
_LETTERS += [0x85, 0xA0, 0x200B, 0x2028, 0xFEFF]
_NOTATIONS = ["10", "01", "UD", "NE", "ab", "[]", "Xd", "x^2D^2", "x2D2", "x,D", "x\\u0044", "null"]
_NOTATIONS += ["xD\r\n", "xD\nxD", "xD\0xD", "xD\\\\", "  ", 'xD"}']

_POWERS = [2**bits for bits in (7, 8, 15, 16, 24, 31, 32, 52)]
_ENTRIES = [-2, -1, 2, 3, 9, 10, 11, 48, 49, 100, 101, -10, -11, 255, LARGEST_VERTEX]
_ENTRIES += [sign * power + bit for power in _POWERS for sign in (1, -1) for bit in (0, 1)]

_MODULI = [2**bits for bits in range(2, 53)] + [10**digits for digits in range(1, 16)]
_MODULI += [97, 251, 997, 1009, 10007, 65521, 65537, 1000003, 998244353, 10**9 + 7, 10**9 + 9]
_MODULI += [2**31 - 1, 2**32 - 1]
_TEXTS = [(1, 2, 12, 21), (1, 23, 12, 3), (1, 11, 111, 1111), (1, 10, 100, 101)]


def _words(largest: int) -> Iterator[DyckWord]:
    """All the words up to a semilength, without the empty one."""
    for letters in chain(*(product("xD", repeat=2 * n) for n in range(1, largest + 1))):
        heights = list(accumulate(1 if letter == "x" else -1 for letter in letters))
        if min(heights) == heights[-1] == 0:
            yield DyckWord(letters)


def _foreign_words() -> Iterator[Lookalike]:
    places = {"for-x": "x{}DD", "for-D": "xx{}D", "first": "{}xD", "last": "xD{}"}
    places |= {"at-a-peak": "x{}D", "between-words": "xD{}xD"}
    for code, (place, form) in product(_LETTERS, places.items()):
        if chr(code) not in "xD":
            about = f"a foreign letter ({place.replace('-', ' ')})"
            yield f"malformed.letter-{code:04x}.{place}", about, form.format(chr(code))
    for letters in _NOTATIONS:
        yield f"malformed.text-{letters.encode().hex()}", "a word in another notation", letters


def _foreign_entries() -> Iterator[Lookalike]:
    for entry, i, j in product(_ENTRIES, range(2), range(3)):
        rows = [[1, 1, 0], [1, 0, 1]]
        about = f"a foreign entry in the place of a {rows[i][j]}"
        rows[i][j] = entry
        yield f"malformed.entry{entry:+}.{i + 1}.{j + 1}", about, rows
    for entry in _ENTRIES:
        yield f"malformed.entry{entry:+}", "a foreign entry alone", [[entry]]
    for rows in ([[10], [1]], [[110], [101]], [[1, 10], [10, 1]], [[2, -1]], [[2, 0], [-1, 1]]):
        name = "_".join(".".join(map(str, row)) for row in rows)
        yield f"malformed.entries.{name}", "entries with the text or the sum of valid ones", rows


def _ragged() -> Iterator[Lookalike]:
    for word in _words(4):
        rows, k = plain(as_matrix(outline_of(word))), word.semilength
        cells = list(chain(*rows))
        for lengths in product((k - 1, k, k + 1), repeat=len(rows)):
            name = f"{word}.{'.'.join(map(str, lengths))}"
            if len(set(lengths)) > 1:
                filled = [[*row, 0][:n] for row, n in zip(rows, lengths, strict=True)]
                yield f"malformed.ragged.{name}", "rows cut short or filled with a 0", filled
                if sum(lengths) == len(cells):
                    cut = [cells[a:b] for a, b in pairwise([0, *accumulate(lengths)])]
                    yield f"malformed.recut.{name}", "valid cells, cut into ragged rows", cut
        for i in range(len(rows) + 1):
            yield f"malformed.empty-row.{word}.{i + 1}", "an empty row", [*rows[:i], [], *rows[i:]]
    yield "malformed.empty-rows", "an empty row", [[], []]


def _digraphs() -> Iterator[tuple[str, str, Cycles]]:
    """Each with the rule that it breaks, or "valid"."""
    valid = [("valid", plain(as_digraph(outline_of(word)))) for word in _words(4)]
    misses = [(m.condition, m.value) for m in NEAR_MISSES if m.kind == "digraph" and any(m.value)]
    for rule, cycles in valid + misses:
        k = order(cycles)
        for labels in _some(permutations(range(1, k + 1)), 24):
            yield rule, "the vertices 1 to k in some order", labelled(cycles, labels)
        texts = chain(*(permutations(each, k) for each in _TEXTS))
        for labels in chain(_some(texts, 96 if rule == "valid" else 24), _repunits(k)):
            yield rule, "vertices that run together as text", labelled(cycles, labels)

    # In each of these, the vertices 1 and 2 are those that matter.
    pairs = [("valid", [[1, 2]]), ("valid", [[1], [2]]), ("valid", [[1, 3], [2, 4]])]
    pairs += [("valid", [[3, 1], [3, 4], [2]]), ("E2", [[1, 2, 3], [2, 1, 4]])]
    for modulus, (rule, cycles) in product(_MODULI, pairs):
        for one, two in ((1, modulus + 1), (min(2 * modulus, LARGEST_VERTEX), modulus)):
            yield rule, "two vertices with one remainder", _with(cycles, {1: one, 2: two})
    singles = [("valid", [[1, 2], [1, 3]]), ("valid", [[2], [1]]), ("malformed", [[1, 2, 1]])]
    singles += [("E1", [[1], [1, 2]]), ("E2", [[2, 1], [3, 1]]), ("E3", [[1, 2], [3], [1, 4]])]
    edges = [
        *around_powers(2**53, smallest=8)[:-2],
        *(10**n - d for n in (3, 6, 9) for d in (0, 1)),
    ]
    for vertex, (rule, cycles) in product(edges, singles):
        yield rule, "a vertex at the edge of a range", _with(cycles, {1: vertex})


def _some(items: Iterable[tuple[int, ...]], most: int) -> list[tuple[int, ...]]:
    """All of them, or so many from the last backwards at even steps."""
    every = list(items)
    return every[:: -max(len(every) // most, 1)][:most]


def _repunits(k: int) -> list[tuple[int, ...]]:
    return [tuple(int("1" * n) for n in range(1, k + 1))]


def _with(cycles: Cycles, chosen: dict[int, int]) -> Cycles:
    """Rename the chosen vertices, and keep the others small and apart from them."""
    spare = (v for v in range(2, 12) if v not in chosen.values())
    names = {v: chosen.get(v) or next(spare) for v in range(1, 5)}
    return [[names[v] for v in cycle] for cycle in cycles]


def lookalikes(kind: Kind) -> Iterable[Lookalike]:
    if kind == "word":
        return _foreign_words()
    if kind == "matrix":
        return chain(_foreign_entries(), _ragged())
    named = {}
    for rule, about, cycles in _digraphs():
        name = f"{rule}.{'_'.join('.'.join(map(str, cycle)) for cycle in cycles)}"
        named[name] = name, about, cycles
    return named.values()
