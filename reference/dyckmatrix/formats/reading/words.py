"""Read a word in any of the known alphabets, with its powers and groups written out."""

import re
from functools import lru_cache

from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.errors import LimitError, MalformedError, excerpt
from dyckmatrix.definitions.word import word_violations
from dyckmatrix.formats.errors import Notify, ignore_note
from dyckmatrix.formats.reading.tokens import BRACED, PAIRS, POWER, bit, number, tokens

ALPHABETS = ("xd", "ud", "ne", "ur", "10", "1−")  # Up, then down. This minus sign stands for -1.
_SEPARATORS = str.maketrans(dict.fromkeys(",;|&\"'*·⋅", " "))
_TYPED_TOKEN = rf"""(?:{POWER}|{BRACED}|[^\s,;"'()\[\]{{}}])++"""


def in_one_alphabet(letters: str) -> bool:
    return any(not letters.lower().strip(alphabet) for alphabet in ALPHABETS[:4])


def spells_dyck_word(text: str) -> bool:
    """Tell whether the text, taken alone, is a Dyck word that is not empty."""
    try:
        letters = read_word(text.strip(" \t\n,;\"'"), Limits())
    except (MalformedError, LimitError):
        return False
    return bool(letters) and not any(word_violations(letters))


def read_word(text: str, limits: Limits, note: Notify = ignore_note) -> str:
    """Translate the text into x and D. Each length is checked before the letters are built."""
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
            digits = re.sub(r"\D", "", token[0]).lstrip("0")
            exponent = int(digits[:19] or 0)  # Any more digits are past every limit anyway.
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
    return _translated("".join(groups[0]), text)


@lru_cache(maxsize=64)
def _letters(run: str) -> str:
    """Drop the separators, and spell each of 1.0, TRUE, -1 and their like as one character."""
    pieces = run.translate(_SEPARATORS).split()
    letters = {piece: "−" if number(piece) == -1 else str(bit(piece)) for piece in set(pieces)}
    return "".join(map(letters.__getitem__, pieces))


def _translated(letters: str, text: str) -> str:
    """Translate from the alphabet that reads furthest, or quote the token at which that stops."""
    if not letters.strip("XY"):
        return letters.replace("X", "x").replace("Y", "D")
    pair = min(ALPHABETS, key=lambda pair: len(letters.lstrip(pair + pair.upper())))
    up, down = pair[0], pair[1]
    if unread := letters.lstrip(pair + pair.upper()):
        wanted = {"xd": "x or D", "1−": "1 or -1"}.get(pair, f"{up.upper()} or {down.upper()}")
        typed = (token[0] for token in re.finditer(_TYPED_TOKEN, text))
        token = next((each for each in typed if unread[0] in _letters(re.sub(POWER, "", each))), "")
        found = excerpt(token) if 0 < len(token) <= 60 else excerpt(unread[:20])
        place = {"letter": len(letters) - len(unread) + 1}
        error = MalformedError(place, f"expected {wanted}, found {found}")
        if re.fullmatch(r"(?i)(?:[xduner]++\d*+)++", token) and unread[0].isdigit() and up != "1":
            error.with_advice("a power is written as in x^2")
        raise error
    return letters.lower().translate({ord(up): "x", ord(down): "D"})
