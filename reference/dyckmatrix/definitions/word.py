"""Dyck words and their lattice paths (section 1 of the paper)."""

import re
from collections.abc import Iterator

import attrs

from dyckmatrix.definitions.coercion import as_letters
from dyckmatrix.definitions.errors import InvariantError


def dip(position: int) -> InvariantError:
    return InvariantError("W1", {"letter": position}, "this D has no x left to match")


def imbalance(position: int, height: int) -> InvariantError:
    reason = f"the word ends at height {height}, not 0, so its x's and D's differ in number"
    return InvariantError("W2", {"letter": position}, reason)


def word_violations(letters: str) -> Iterator[InvariantError]:
    """W1: no prefix has more D's than x's. W2: the word has as many D's as x's."""
    height = 0
    for position, letter in enumerate(letters, 1):
        if letter == "x":
            height += 1
        elif height:
            height -= 1
        else:
            yield dip(position)  # W1
            height = letters.count("x") - letters.count("D")
            break
    if height:
        yield imbalance(len(letters), height)  # W2


@attrs.frozen
class DyckWord:
    """A word over {x, D} that meets W1 and W2. As in the paper, it may be empty.

    >>> DyckWord("xxDxDD").slopes
    (2, 1)
    >>> DyckWord("xDDx")
    Traceback (most recent call last):
    dyckmatrix.definitions.errors.InvariantError: W1 fails at letter 3: this D has no x left...
    """

    letters: str = attrs.field(converter=as_letters)

    def __attrs_post_init__(self) -> None:  # Unlike a validator, this cannot be switched off.
        for violation in word_violations(self.letters):
            raise violation

    def __str__(self) -> str:
        return self.letters

    @property
    def semilength(self) -> int:
        """The number of x's."""
        return len(self.letters) // 2

    @property
    def lattice_path(self) -> tuple[tuple[int, int], ...]:
        """The points (east, north) visited from (0, 0), with x a step North and D a step East."""
        points = [(0, 0)]
        for letter in self.letters:
            east, north = points[-1]
            points.append((east, north + 1) if letter == "x" else (east + 1, north))
        return tuple(points)

    @property
    def slopes(self) -> tuple[int, ...]:
        """The lengths of the maximal runs of x's."""
        return tuple(len(run) for run in self.letters.split("D") if run)

    @property
    def descents(self) -> tuple[int, ...]:
        """The lengths of the maximal runs of D's."""
        return tuple(len(run) for run in self.letters.split("x") if run)

    @property
    def peaks(self) -> tuple[int, ...]:
        """The position of the x in each xD, which is also an index into `lattice_path`."""
        return tuple(match.end() for match in re.finditer("x(?=D)", self.letters))

    @property
    def valleys(self) -> tuple[int, ...]:
        """The position of the D in each Dx, which is also an index into `lattice_path`."""
        return tuple(match.end() for match in re.finditer("D(?=x)", self.letters))
