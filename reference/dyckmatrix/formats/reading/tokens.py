"""The tokenizer, and what a single entry may look like."""

import re
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from typing import NamedTuple

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.errors import MalformedError
from dyckmatrix.formats.errors import AmbiguousError

QUOTED = r"""(?<!\\)"(?:[^"\\\n]|\\.)*+"|(?<![\w\\])'[^'\n]*+'"""
POWER = r"(?:\^|\*\*)\s*+(?:\{\s*+[0-9]++\s*+\}|\([0-9]++\)|[0-9]++)"
PAIRS = {"(": ")", "[": "]", "{": "}"}
_TOKEN = re.compile(
    rf"""(?P<open>[(\[{{]) | (?P<close>[)\]}}]) | (?P<quoted>{QUOTED}) | (?P<power>{POWER})
        | (?P<run>[^()\[\]{{}}"'^*]++|.)""",
    re.VERBOSE,
)
_NUMBER = re.compile(r"[+-]?(?:(?:0|[1-9][0-9]*+)(?:[.,][0-9]*+)?|\.[0-9]++)(?:[eE][+-]?[0-9]++)?")
_BITS = {"0": 0, "1": 1, "false": 0, "true": 1}


def ambiguous(what: str, one: Kind, other: Kind) -> AmbiguousError:
    return AmbiguousError(f"{what}; say --from {one} or --from {other}")


class Token(NamedTuple):
    type: str  # open, close, quoted, power, or run: all that lies between the others.
    text: str


def tokens(text: str, limits: Limits) -> Iterator[Token]:
    """The tokens of a text, whose brackets are checked on the way."""
    opened: list[int] = []

    def complaint(offset: int, reason: str) -> MalformedError:
        return MalformedError({"line": text.count("\n", 0, offset) + 1}, reason)

    for match in _TOKEN.finditer(text):
        token = Token(str(match.lastgroup), match[0])
        if token.type == "open":
            opened.append(match.start())
            limits.check("nesting", len(opened), "the brackets are nested too deeply")
        elif token.type == "close" and not (opened and PAIRS[text[opened.pop()]] == token.text):
            raise complaint(match.start(), f"this {token.text!r} closes no bracket of its kind")
        yield token
    if opened:
        raise complaint(opened[-1], f"this {text[opened[-1]]!r} is never closed")


def number(text: str) -> Decimal | None:
    """The exact value, so that 0.99999999999999999 is not taken for 1."""
    try:
        return Decimal(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None
    except InvalidOperation:
        return None


def bit(text: str) -> int | str:
    """0 or 1 if the text spells one. Else the text, for the definitions to complain of."""
    if text.lower() in _BITS:
        return _BITS[text.lower()]
    return int(value) if (value := number(text)) is not None and value in (0, 1) else text


def bits(entries: list[str]) -> list[int | str]:
    spelled = {text: bit(text) for text in set(entries)}
    return list(map(spelled.__getitem__, entries))


def is_bit_string(text: str) -> bool:
    return bool(text) and not text.strip("01")
