"""One value at random, by shape, size, defect, stretch and renaming. It may be valid or not."""

from random import Random
from typing import Any

from dyckmatrix.bijection.kinds import Kind, plain
from dyckmatrix.definitions.word import DyckWord
from dyckmatrix.generators.defects import among
from dyckmatrix.generators.quantities import QUANTITIES
from dyckmatrix.generators.renamings import LABELLINGS, relabelled
from dyckmatrix.generators.settings import settings
from dyckmatrix.generators.shapes import SHAPES, Peak, as_digraph, as_matrix, as_word, outline_of
from dyckmatrix.generators.stretches import STRETCHES

_TALLEST = 150


def composed(kind: Kind, random: Random, largest: int) -> Any:
    """No run in it is much longer than `largest`, which is at least 4."""
    way = random.choice(["valid", "valid", "edited", "edited", "edited", "stretched"])
    if way == "stretched":
        table = random.choice([STRETCHES, STRETCHES, settings(kind)])
        stretch = random.choice([each for each in table if each.kind == kind])
        n = _size(random, min(largest, _TALLEST) if stretch.tall else largest)
        before, after = (random.choice([None, _valid(kind, random, 12)]) for _ in "ab")
        roots = random.choice([0, 1, _size(random, min(largest, _TALLEST))])
        value = among(kind, stretch.build(n, random.randrange(n)), before, after, roots)
    else:
        value = _valid(kind, random, largest)
    for _ in range(random.choice([1, 1, 2]) * (way == "edited")):
        value = _edited(kind, value, random)
    if kind == "digraph" and random.random() < 0.6:
        value = relabelled(value, random.choice(list(LABELLINGS)), random)
    return value


def _size(random: Random, largest: int) -> int:
    """At least 3, and as often as not beside a power of two."""
    power = 1 << random.randint(2, largest.bit_length() - 1)
    return random.choice([power + random.randint(-1, 1), random.randint(3, largest)])


def _valid(kind: Kind, random: Random, largest: int) -> Any:
    source = random.randrange(4)
    if source == 0:
        quantity = random.choice(list(QUANTITIES.values()))
        letters = quantity.word(_size(random, min(largest, _TALLEST) if quantity.tall else largest))
    elif source == 1:  # A few peaks, whose slopes and descents are each short or long.
        outline, height = [], 0
        for _ in range(random.randint(2, 6)):
            drop, new = (random.choice([1, 2, _size(random, largest)]) for _ in "ab")
            outline.append(Peak(max(height - drop, 0), new))
            height = outline[-1].kept + new
        letters = as_word(outline).letters
    else:
        letters = random.choice(list(SHAPES.values()))(
            _size(random, min(largest, _TALLEST)), random
        )
    if kind == "word":
        return letters
    return plain((as_matrix if kind == "matrix" else as_digraph)(outline_of(DyckWord(letters))))


def _edited(kind: Kind, value: Any, random: Random) -> Any:
    """Change the word, the order of the parts, one part, or every row alike."""
    if kind == "word":
        return "".join(_changed(list(value), random.choice("xDxDxDy"), random))
    if not any(value):
        return value
    i, seed = random.randrange(len(value)), random.random()
    if seed < 0.2:
        return _changed(value, value[i], random)
    if kind == "digraph":
        vertex = random.choice(random.choice([cycle for cycle in value if cycle]))
        return [*value[:i], _changed(value[i], vertex, random), *value[i + 1 :]]
    if seed < 0.4:
        return [_changed(row, 0, Random(seed)) for row in value]
    row = list(value[i])
    for j in random.sample(range(len(row)), min(len(row), random.choice([1, 1, 2]))):
        row[j] = 1 - row[j]
    return [*value[:i], row, *value[i + 1 :]]


def _changed(items: list[Any], other: Any, random: Random) -> list[Any]:
    """Replace, add, remove or move one item, exchange two, or reverse what lies between them."""
    if not items:
        return [other]
    i, j = sorted(random.randrange(len(items)) for _ in "ij")
    left, middle, right = items[:i], items[i : j + 1], items[j + 1 :]
    exchanged = [middle[-1], *middle[1:-1], middle[0]] if i < j else middle
    choices = [[other, *middle[1:]], [*middle, other], middle[1:], middle[1:] + middle[:1]]
    return left + random.choice([*choices, exchanged, middle[::-1]]) + right
