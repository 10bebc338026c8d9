"""False conjectures whose witnesses have structure, and are too long for the exhaustive search.

Each entry is a property that no Dyck word is conjectured to have, with a smallest word that has it.
"""

import re
from itertools import accumulate, pairwise

from dyckmatrix import DyckWord


def height(word):
    return max((north - east for east, north in word.lattice_path), default=0)


def is_symmetric(word):
    return word.slopes == word.descents[::-1]


def prime_factors(word):
    heights = accumulate(1 if letter == "x" else -1 for letter in word.letters)
    ends = [0, *(place for place, level in enumerate(heights, 1) if level == 0)]
    return [DyckWord(word.letters[start:end]) for start, end in pairwise(ends)]


def is_power(word, exponent):
    return word.letters == word.letters[: len(word.letters) // exponent] * exponent


def peak(size):
    return "x" * size + "D" * size


RARE_PROPERTIES = {
    "a cube": (
        lambda w: is_power(w, 3) and len(w.peaks) >= 6 and height(w) >= 3,
        "xxxDDxDD" * 3,
    ),
    "a tall square": (
        lambda w: is_power(w, 2) and len(w.peaks) >= 8 and height(w) >= 5,
        (peak(5) + "xD" * 3) * 2,
    ),
    "symmetric, with two towers": (
        lambda w: is_symmetric(w) and height(w) >= 4 and w.letters[:2] == "xD" and w.peaks[7:],
        "xD" * 4 + peak(4) + "xD" * 4,
    ),
    "a tower, then a plain": (
        lambda w: re.search(f"{peak(8)}(xD){{8}}", w.letters),
        peak(8) + "xD" * 8,
    ),
    "a plain, then a tower": (
        lambda w: w.letters.startswith("xD" * 10) and w.letters.endswith(peak(9)),
        "xD" * 10 + peak(9),
    ),
    "a plain between towers": (
        lambda w: re.fullmatch(r"(x{6,})D+(xD){5,}\1D+", w.letters),
        peak(6) + "xD" * 5 + peak(6),
    ),
    "three equal towers": (
        lambda w: len(w.peaks) == 3 and is_power(w, 3) and height(w) >= 5,
        peak(5) * 3,
    ),
    "a raised power": (
        lambda w: len(prime_factors(w)) == 1 and "xxxDDD" * 4 in w.letters,
        "x" + peak(3) * 4 + "D",
    ),
    "four heights in rising order": (
        lambda w: (
            len(f := prime_factors(w)) >= 4 and all(height(a) < height(b) for a, b in pairwise(f))
        ),
        peak(1) + peak(2) + peak(3) + peak(4),
    ),
    "four falling slopes": (
        lambda w: (
            len(w.slopes) >= 4 and w.slopes[-1] >= 2 and all(a > b for a, b in pairwise(w.slopes))
        ),
        peak(5) + peak(4) + peak(3) + peak(2),
    ),
    "two hubs": (
        lambda w: (
            sum(len(factor.peaks) >= 7 for factor in prime_factors(w)) == 2 and height(w) == 2
        ),
        ("x" + "xD" * 7 + "D") * 2,
    ),
    "a long period": (
        lambda w: "xxDxDD" * 7 in w.letters,
        "xxDxDD" * 7,
    ),
}
