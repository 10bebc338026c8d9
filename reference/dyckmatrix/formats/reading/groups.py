"""Entries in brackets: a flat list, the rows of a matrix, or cycles."""

import json
import re
from typing import NamedTuple

from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.errors import MalformedError, excerpt
from dyckmatrix.formats.errors import AmbiguousError
from dyckmatrix.formats.names import is_plain_name
from dyckmatrix.formats.reading.tokens import Token, number, tokens

_SEPARATORS = str.maketrans(",&|~→↦", "      ")


class Quoted(str):
    """An entry that was in quotes, so that as a vertex it is a string, even if it is "1"."""


class Group(NamedTuple):
    """A pair of brackets with no other inside. A semicolon or a line break may part its entries."""

    bracket: str
    lines: list[list[str]]
    has_semicolon: bool

    @property
    def entries(self) -> list[str]:
        return [entry for line in self.lines for entry in line]


def groups(text: str, limits: Limits) -> tuple[list[Group], bool]:
    """The innermost groups, and whether brackets enclose them."""
    found: list[Group] = []
    depths: set[int] = set()
    opened: list[str] = []
    inside: list[Token] | None = None  # Of a group that has held no other so far.
    line = 1
    for token in tokens(text, limits):
        if token.type == "open":
            _require_no_entry(inside or [], line)
            opened.append(token.text)
            inside = []
        elif token.type == "close":
            if inside is not None:
                found.append(group(opened[-1], inside, line))
                depths.add(len(opened) - (len(opened) == 3 and opened[0] == "("))
            opened.pop()
            inside = None
        elif inside is None:
            _require_no_entry([token], line)
        else:
            inside.append(token)
        if len(depths) > 1 or max(depths, default=0) > 2:
            raise MalformedError({"line": line}, "rows or cycles must all lie at one depth, 1 or 2")
        line += token.text.count("\n")
    return found, depths == {2}


def _require_no_entry(between: list[Token], line: int) -> None:
    for token in between:
        if stray := token.text.strip(" \t\n\xa0,;."):
            line += token.text[: token.text.index(stray)].count("\n")
            raise MalformedError({"line": line}, f"{excerpt(stray)} lies in no row or cycle")


def group(bracket: str, inside: list[Token], line: int) -> Group:
    lines: list[list[str]] = [[]]
    has_semicolon = False
    for token in inside:
        if token.type == "quoted":
            lines[-1].append(_unquoted(token.text))
            continue
        if token.type != "run" or token.text in "\"'^*" or re.search(r",\s*+,", token.text):
            reason = f"expected entries with one separator between, found {excerpt(token.text)}"
            raise MalformedError({"line": line}, reason)
        has_semicolon |= ";" in token.text
        run = re.sub(r"(?:,|\.\.\.)[ \t]*+\n|[-=]>", " ", token.text)  # Such a line goes on.
        first, *others = re.split("[;\n]", run.translate(_SEPARATORS))
        lines[-1] += first.split()
        lines += [other.split() for other in others]
    return Group(bracket, [each for each in lines if each], has_semicolon)


def _unquoted(text: str) -> Quoted:
    try:
        return Quoted(json.loads(text))
    except ValueError:
        return Quoted(text[1:-1])


def cycles_by_line(body: str, limits: Limits) -> list[list[int | str]]:
    """With semicolons inside several lines, as in a spreadsheet, the lines are still the cycles."""
    several = "\n" in body.strip()
    rows = []
    for place, line in enumerate(body.split("\n"), 1):
        found = group("", list(tokens(line.strip(" \t,;"), limits)), place)
        rows += [found.entries] * bool(found.lines) if several else found.lines
    numeric = [[number(entry) is not None for entry in cycle] for cycle in rows]
    if numeric[1:] and not all(numeric[0]) and all(map(all, numeric[1:])):
        raise AmbiguousError(
            "the first line may be a title or a cycle; put # before a title, or brackets "
            "around each cycle"
        )
    return cycles(rows)


def cycles(rows: list[list[str]]) -> list[list[int | str]]:
    return [
        [_vertex(entry, {"cycle": i, "position": j}) for j, entry in enumerate(row, 1)]
        for i, row in enumerate(rows, 1)
    ]


def _vertex(entry: str, place: dict[str, int]) -> int | str:
    if isinstance(entry, Quoted):
        return "".join(entry)
    value = number(entry)
    if value is None and is_plain_name(entry):
        return entry
    if value is not None and abs(value.adjusted()) < 100 and value == int(value):
        return int(value)
    reason = f"expected an integer or a name, found {excerpt(entry)}; in quotes, any text is a name"
    raise MalformedError(place, reason)
