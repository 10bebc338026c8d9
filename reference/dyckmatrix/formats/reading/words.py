"""Words in any alphabet, with powers and groups."""

import re
from functools import lru_cache

from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.errors import LimitError, MalformedError, excerpt
from dyckmatrix.definitions.word import word_violations
from dyckmatrix.formats.errors import Note, unheard
from dyckmatrix.formats.reading.tokens import PAIRS, bit, number, tokens

ALPHABETS = ("xd", "ud", "ne", "ur", "10", "1−")  # Up, then down. This minus sign stands for -1.
_SEPARATORS = str.maketrans(dict.fromkeys(",;|&\"'*·⋅", " "))


def in_one_alphabet(letters: str) -> bool:
    return any(not letters.lower().strip(alphabet) for alphabet in ALPHABETS[:4])


def is_whole(text: str) -> bool:
    """It spells a Dyck word that is not empty."""
    try:
        letters = spelled(text.strip(" \t\n,;\"'"), Limits())
    except (MalformedError, LimitError):
        return False
    return bool(letters) and not any(word_violations(letters))


def spelled(text: str, limits: Limits, note: Note = unheard) -> str:
    """The word over {x, D} that the text spells. Lengths are checked before anything is built."""
    is_empty_list = re.fullmatch(r"\s*+(?:\[\s*+\]|\{\s*+\})\s*+", text)
    for opening, closing in PAIRS.items():
        if not is_empty_list and not text.strip(opening + closing + " \t\n\xa0"):
            return "".join(text.split()).replace(opening, "x").replace(closing, "D")
    groups: list[list[str]] = [[]]
    total, powered = 0, False
    for token in tokens(text, limits):
        parts = groups[-1]
        if token["open"]:
            groups.append([])
        elif token["close"]:
            if not (group := "".join(groups.pop())) and (len(groups) > 1 or total):
                raise MalformedError({"letter": total + 1}, "these brackets hold no letter")
            groups[-1].append(group)
        elif token["power"]:
            if powered or not parts:
                reason = f"the power {excerpt(token[0])} follows no letter or group"
                raise MalformedError({"letter": total + 1}, reason)
            exponent = int(
                re.sub(r"\D", "", token[0]).lstrip("0")[:19] or 0
            )  # 19 digits are ample.
            if not exponent:
                note(f"the power 0 leaves out {excerpt(parts[-1])}")
            limits.check_letters(total := total + len(parts[-1]) * (exponent - 1))
            parts[-1] *= exponent
        elif letters := _letters(token[0]):
            limits.check_letters(total := total + len(letters))
            parts += [letters[:-1], letters[-1]]
        else:
            continue
        powered = bool(token["power"])
    return _translated("".join(groups[0]))


@lru_cache(maxsize=64)
def _letters(run: str) -> str:
    pieces = run.translate(_SEPARATORS).split()
    letters = {piece: "−" if number(piece) == -1 else str(bit(piece)) for piece in set(pieces)}
    return "".join(map(letters.__getitem__, pieces))


def _translated(letters: str) -> str:
    """The alphabet is the one that reads furthest."""
    if not letters.strip("XY"):
        return letters.replace("X", "x").replace("Y", "D")
    pair = min(ALPHABETS, key=lambda pair: len(letters.lstrip(pair + pair.upper())))
    up, down = pair[0], pair[1]
    if unread := letters.lstrip(pair + pair.upper()):
        wanted = {"xd": "x or D", "1−": "1 or -1"}.get(pair, f"{up.upper()} or {down.upper()}")
        hint = "; a power is written as in x^2" * (unread[0].isdigit() and up != "1")
        place = {"letter": len(letters) - len(unread) + 1}
        raise MalformedError(place, f"expected {wanted}, found {unread[0]!r}{hint}")
    return letters.lower().translate({ord(up): "x", ord(down): "D"})
