"""Split a text into brackets, terms and entries, and read a single entry."""

import json
import re
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation

from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.errors import MalformedError

TextRows = list[list[str]]
Piece = tuple[int, str]  # A piece of the text, after the number of the line on which it starts.

QUOTED = r"""(?<!\\)"(?:[^"\\\n]++|\\.)*+"|(?<![\w\\])'[^'\n]*+'"""
NAME = r"(?![xXdDuUnNeErRY]{2,}+\b)\w++"  # What might be a word is never taken for a name.
POWER = r"(?:\^|\*\*)\s*+(?:\{\s*+[0-9]++\s*+\}|\([0-9]++\)|[0-9]++)"
OPEN, CLOSE = r"[(\[{]", r"[)\]}]"
BRACED = r"(?<=[\w^}])\{[^{}\n]*+\}"  # LaTeX's braces, as in v_{1}, are a part of their entry.
INSIDE = rf"""(?:[^()\[\]{{}}"']++|{QUOTED}|["']|{BRACED})*+"""  # What innermost brackets hold.
PAIRS = {"(": ")", "[": "]", "{": "}"}
BLANK = " \t\n\xa0,;"
_TOKEN = re.compile(
    rf"""(?P<open>{OPEN}) | (?P<close>{CLOSE}) | (?P<quoted>{QUOTED}) | (?P<power>{POWER})
        | (?P<run>[^()\[\]{{}}"'^*]++|.)""",
    re.VERBOSE,
)
# Brackets alone on a line open a value that is wrapped, if entries follow them. A single [ or {
# also does so if letters follow, and after them some square bracket or brace.
_OPENS_A_VALUE = r"""
      \(?[\[{] [\s\[{]{0,200}+ .*[\d"',;(]
    | \(?[\[{] [ \t]*+\n [\s\[\]{}]{0,200}+ \w [^\[\]{}]*+ [\[\]{}]
    | \(\(?[ \t]*+\n\s*+ .*(?:\w\W*[,;"']|\w[ ]\w)"""
# This matches each place where `split` may cut, and the spans in which it must not.
_BREAK = re.compile(
    rf"""(?P<letters>(?:^|(?<=[,;]))[ ]*+(?!{_OPENS_A_VALUE})
                    [()\[\]{{}}][()\[\]{{}} ]*+(?=[,;\t]|$))
        | (?P<comma>[,\t] | (?<=["'])[ ]++(?=["']) | (?<=\w[\]}}])[ ]*+(?=[\[{{][01]))
        | (?P<semicolon>;) | (?P<line>(?P<abrupt>(?<![,;(\[{{])\n(?![\s)\]}}]))|\n)
        | {QUOTED} | \\begin(?:(?!\\begin|\\end)[\s\S])*+ | \\[,;] | =\s++ | {OPEN}{INSIDE}{CLOSE}
        | (?P<open>{OPEN}) | (?P<close>{CLOSE})""",
    re.VERBOSE | re.MULTILINE,
)
_NUMBER = re.compile(r"[+-]?(?:(?:0|[1-9][0-9]*+)(?:[.,][0-9]*+)?|\.[0-9]++)(?:[eE][+-]?[0-9]++)?")
_BITS = {"0": 0, "1": 1, "false": 0, "true": 1}


def line_at(text: str, offset: int) -> dict[str, int]:
    return {"line": text.count("\n", 0, offset) + 1}


def tokens(text: str, limits: Limits) -> Iterator[re.Match[str]]:
    """Yield brackets, quoted texts, powers and the runs between, checking that brackets pair."""
    opened: list[int] = []
    for token in _TOKEN.finditer(text):
        if token["open"]:
            opened.append(token.start())
            limits.check_nesting(len(opened))
        elif token["close"] and not (opened and PAIRS[text[opened.pop()]] == token[0]):
            reason = f"this {token[0]!r} closes no bracket of its kind"
            raise MalformedError(line_at(text, token.start()), reason)
        yield token
    if opened:
        reason = f"this {text[opened[-1]]!r} is never closed"
        raise MalformedError(line_at(text, opened[-1]), reason)


def has_bracket(text: str) -> bool:
    return any(opening in text for opening in PAIRS)


def lines(text: str) -> list[str]:
    """Cut the text after each line end, whatever its brackets."""
    *whole, last = text.split("\n")
    return [*(f"{line}\n" for line in whole), last]


def split(text: str, *breaks: str) -> list[str]:
    """Cut the text after each "comma", "semicolon" or "line" outside brackets and quotes.

    A tab counts as a comma, and so does the space in "a" "b". A line that leaves a bracket open
    is cut too, unless it looks wrapped. A term or a line of brackets alone is a word, so outside
    other brackets it opens nothing.
    """
    # The search below is slow on a large text, and these two kinds do not need it.
    if text.isalnum():
        return [text]
    if breaks == ("line",) and not (has_bracket(text) or "=" in text or "\\" in text):
        return lines(text)  # Nothing holds two lines together.
    pieces, start, depth = [], 0, 0
    for found in _BREAK.finditer(text):
        if brackets := found["letters"]:
            balance = len(re.findall(OPEN, brackets)) - len(re.findall(CLOSE, brackets))
            depth = depth and max(depth + balance, 0)
        elif found.lastgroup not in breaks:
            depth = max(depth + bool(found["open"]) - bool(found["close"]), 0)
        elif not depth or found["abrupt"]:
            pieces.append(text[start : found.end()])
            start, depth = found.end(), 0
    return [*pieces, text[start:]]


def unquoted(entry: str) -> str:
    if entry[:1] not in ("'", '"') or not re.fullmatch(QUOTED, entry.replace("\n", " ")):
        return entry
    try:
        return str(json.loads(entry))
    except ValueError:
        return entry[1:-1]


def number(text: str) -> Decimal | None:
    """Read a number exactly, so that 0.99999999999999999 is not taken for 1."""
    try:
        return Decimal(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None
    except InvalidOperation:
        return None


def bit(text: str) -> int | str:
    """Read 0 or 1. Any other text is returned as it is, for the definitions to refuse."""
    if text.lower() in _BITS:
        return _BITS[text.lower()]
    return int(value) if (value := number(text)) is not None and value in (0, 1) else text


def is_bit_string(text: str) -> bool:
    return bool(text) and not text.strip("01")
