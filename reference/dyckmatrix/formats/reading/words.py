"""Words in any alphabet, with powers and groups."""

import re
from functools import lru_cache

from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.errors import MalformedError, excerpt
from dyckmatrix.formats.reading.tokens import PAIRS, bit, number, tokens

ALPHABETS = ("xd", "ud", "ne", "ur", "10", "1−")  # Up, then down. This minus sign stands for -1.
_SEPARATORS = str.maketrans(dict.fromkeys(",;|&\"'*·⋅", " "))


def in_one_alphabet(letters: str) -> bool:
    return any(not letters.lower().strip(alphabet) for alphabet in ALPHABETS[:4])


def of_brackets(text: str, opening: str) -> str | None:
    """The word, if the text is nothing but one kind of bracket and spaces."""
    closing = PAIRS[opening]
    if opening not in text and closing not in text:
        return None
    if text.strip(opening + closing + " \t\n\xa0"):
        return None
    return "".join(text.split()).replace(opening, "x").replace(closing, "D")


def read_letters(text: str, limits: Limits) -> str:
    """The word over {x, D} that the text spells. Lengths are checked before anything is built."""
    groups: list[list[str]] = [[]]
    total, powered = 0, False
    for token in tokens(text, limits):
        parts = groups[-1]
        if token.type == "open":
            groups.append([])
        elif token.type == "close":
            if not (group := "".join(groups.pop())) and (len(groups) > 1 or total):
                raise MalformedError({"letter": total + 1}, "these brackets hold no letter")
            groups[-1].append(group)
        elif token.type == "power":
            if powered or not parts:
                reason = f"the power {excerpt(token.text)} follows no letter or group"
                raise MalformedError({"letter": total + 1}, reason)
            digits = re.sub(r"\D", "", token.text).lstrip("0") or "0"
            exponent = int(digits[:19])  # Any longer one is past the limit too.
            limits.check_letters(total := total + len(parts[-1]) * (exponent - 1))
            parts[-1] *= exponent
        elif letters := _letters(token.text):
            limits.check_letters(total := total + len(letters))
            parts += [letters[:-1], letters[-1]]
        else:
            continue
        powered = token.type == "power"
    return _translated("".join(groups[0]))


@lru_cache(maxsize=64)
def _letters(run: str) -> str:
    pieces = run.translate(_SEPARATORS).split()
    spelled = {piece: "−" if number(piece) == -1 else str(bit(piece)) for piece in set(pieces)}
    return "".join(map(spelled.__getitem__, pieces))


def _translated(letters: str) -> str:
    """The alphabet is the one that reads furthest."""
    if letters and not letters.strip("XY"):
        return letters.replace("X", "x").replace("Y", "D")
    unread = {pair: len(letters.lstrip(pair + pair.upper())) for pair in ALPHABETS}
    pair = min(unread, key=unread.__getitem__)
    up, down = pair[0], pair[1]
    if unread[pair]:
        position = len(letters) - unread[pair]
        found = letters[position]
        wanted = {"xd": "x or D", "1−": "1 or -1"}.get(pair, f"{up.upper()} or {down.upper()}")
        hint = "; a power is written as in x^2" * (found.isdigit() and up != "1")
        raise MalformedError({"letter": position + 1}, f"expected {wanted}, found {found!r}{hint}")
    return letters.lower().translate({ord(up): "x", ord(down): "D"})
