"""A random input, valid or not, composed from a shape, a size, a defect and a numbering.

The id of a composed case holds only a seed and a number, so those must give the same input in
every release. Hence the random draws below must never change. For the same reason they choose
from the fixed lists of names in composing.json, and not from the tables, which may grow.
"""

import json
from functools import cache
from importlib.resources import files
from random import Random
from typing import Any

from dyckmatrix.bijection.kinds import Kind, plain
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.generators.defects import among
from dyckmatrix.generators.invalid.padding import padded_near_misses
from dyckmatrix.generators.invalid.patterns import defect_patterns
from dyckmatrix.generators.invalid.scalable import ScalableDefect
from dyckmatrix.generators.quantities import QUANTITIES
from dyckmatrix.generators.renamings import relabelled
from dyckmatrix.generators.shapes import SHAPES, Peak, as_digraph, as_matrix, as_word, outline_of

_MOST_PEAKS = 150  # A matrix grows as the square of this number.


@cache
def _names() -> Any:
    return json.loads((files("dyckmatrix.generators") / "composing.json").read_bytes())


def composed(kind: Kind, random: Random, largest: int) -> Any:
    """Compose plain data in which no run is much longer than `largest`, which is at least 4."""
    method = random.choice(["valid", "valid", "edited", "edited", "edited", "defect"])
    if method == "defect":
        value = _with_a_defect(kind, random, largest)
    else:
        value = _valid(kind, random, largest)
    edits = random.choice([1, 1, 2])  # This is drawn for every method, as the ids require.
    if method == "edited":
        for _ in range(edits):
            value = _edited(kind, value, random)
    if kind == "digraph" and random.random() < 0.6:
        value = relabelled(value, random.choice(_names()["labellings"]), random)
    return value


def _size(random: Random, largest: int, adds_peaks: bool = False) -> int:
    """Draw a size of at least 3. Half of the time it is on or beside a power of two."""
    if adds_peaks:
        largest = min(largest, _MOST_PEAKS)
    power = 1 << random.randint(2, largest.bit_length() - 1)
    return random.choice([power + random.randint(-1, 1), random.randint(3, largest)])


def _with_a_defect(kind: Kind, random: Random, largest: int) -> Any:
    """Build a defect of a random size, and perhaps surround it with valid data."""
    table = random.choice(["patterns", "patterns", "padded"])
    defect = _defect_named(kind, random.choice(_names()[table][kind]))
    n = _size(random, largest, defect.adds_peaks)
    before = random.choice([None, _valid(kind, random, 12)])
    after = random.choice([None, _valid(kind, random, 12)])
    roots = random.choice([0, 1, _size(random, min(largest, _MOST_PEAKS))])
    return among(kind, defect.build(n, random.randrange(n)), before, after, roots)


def _defect_named(kind: Kind, name: str) -> ScalableDefect:
    defects = defect_patterns(kind) + padded_near_misses(kind)
    return next(defect for defect in defects if defect.name == name)


def _valid(kind: Kind, random: Random, largest: int) -> Any:
    source = random.randrange(4)
    if source == 0:
        quantity = QUANTITIES[random.choice(_names()["quantities"])]
        letters = quantity.word(_size(random, largest, quantity.adds_peaks))
    elif source == 1:
        letters = _few_peaks(random, largest)
    else:
        shape = SHAPES[random.choice(_names()["shapes"])]
        letters = shape(_size(random, largest, adds_peaks=True), random)
    if kind == "word":
        return letters
    outline = outline_of(DyckWord(letters))
    return plain(as_matrix(outline) if kind == "matrix" else as_digraph(outline))


def _few_peaks(random: Random, largest: int) -> str:
    """Draw a word of two to six peaks, in which each slope and descent may be short or long."""
    outline, height = [], 0
    for _ in range(random.randint(2, 6)):
        descent = random.choice([1, 2, _size(random, largest)])
        slope = random.choice([1, 2, _size(random, largest)])
        valley = max(height - descent, 0)
        outline.append(Peak(valley, slope))
        height = valley + slope
    return as_word(outline).letters


def _edited(kind: Kind, value: Any, random: Random) -> Any:
    """Make one random edit, which is likely to make a valid value invalid."""
    if kind == "word":
        return "".join(_edited_list(list(value), random.choice("xDxDxDy"), random))
    if not any(value):
        return value
    i, chance = random.randrange(len(value)), random.random()
    if chance < 0.2:  # Edit the list of rows or cycles.
        return _edited_list(value, value[i], random)
    if kind == "digraph":  # Edit one cycle.
        vertex = random.choice(random.choice([cycle for cycle in value if cycle]))
        return [*value[:i], _edited_list(value[i], vertex, random), *value[i + 1 :]]
    if chance < 0.4:  # Edit whole columns, by making the same edit in every row.
        return [_edited_list(row, 0, Random(chance)) for row in value]
    row = list(value[i])  # Flip one or two entries of one row.
    for j in random.sample(range(len(row)), min(len(row), random.choice([1, 1, 2]))):
        row[j] = 1 - row[j]
    return [*value[:i], row, *value[i + 1 :]]


def _edited_list(items: list[Any], new_item: Any, random: Random) -> list[Any]:
    """Replace, add, remove or move one item, exchange two, or reverse a slice."""
    if not items:
        return [new_item]
    i, j = sorted([random.randrange(len(items)), random.randrange(len(items))])
    middle = items[i : j + 1]
    edits = [
        [new_item, *middle[1:]],
        [*middle, new_item],
        middle[1:],
        middle[1:] + middle[:1],
        [middle[-1], *middle[1:-1], middle[0]] if i < j else middle,
        middle[::-1],
    ]
    return items[:i] + random.choice(edits) + items[j + 1 :]
