"""Entries in brackets or on lines: a flat list, the rows of a matrix, or cycles."""

import re
from itertools import chain

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.errors import MalformedError, excerpt
from dyckmatrix.formats.errors import AmbiguousError, Note, ambiguous
from dyckmatrix.formats.names import is_plain_name
from dyckmatrix.formats.reading import tokens as t
from dyckmatrix.formats.reading.words import in_one_alphabet, is_whole

Rows = list[list[str]]

_GROUP = re.compile(f"({t.OPEN})({t.INSIDE})({t.CLOSE})")
_GAP = re.compile(r"[\s,;]*+(?:\.[\s,;]*+)?")


def entries(text: str) -> list[str]:
    """An entry keeps its quotes, since as a vertex "1" is not 1."""
    if not re.search(r"""["'>&|~→↦]""", text):
        return text.replace(",", " ").replace(";", " ").split()
    return re.findall(rf"{t.QUOTED}|[^\s,;&|~→↦]+", re.sub(rf"({t.QUOTED})|[-=]>", r" \1 ", text))


def read_brackets(body: str, kind: Kind | None, limits: Limits, note: Note) -> tuple[Kind, Rows]:
    """The innermost groups are the rows or cycles. If there is just one, its lines may be."""
    parts = _GROUP.split(re.sub(r"\.\.\.(?=[ \t]*+\n)", ",", body) if "..." in body else body)
    gaps, insides = parts[::4], parts[2::4]
    before, after = (re.sub(r"[\s,;]", "", gap) for gap in (gaps[0], gaps[-1]))
    pairs = {*zip(parts[1::4], parts[3::4], strict=True), *zip(before, after[::-1], strict=False)}
    paired = len(before) == len(after) < 2 + (before[:1] == "(") and pairs <= t.PAIRS.items()
    if not (paired and insides and all(map(_GAP.fullmatch, set(gaps[1:-1])))):
        for _ in t.tokens(body, limits):  # It finds a bracket that is not paired.
            pass
        blanked = _GROUP.sub(lambda group: re.sub(".", " ", group[0]), body)
        if stray := re.search(r"[^\s,;()\[\]{}][^\n()\[\]{}]*+", blanked):
            reason = f"{excerpt(stray[0].strip(t.BLANK))} lies in no row or cycle"
            raise MalformedError(t.line_at(body, stray.start()), reason)
        raise MalformedError({"line": 1}, "rows or cycles must all lie in one list, at one depth")
    limits.check_nesting(len(before) + 1)
    if re.search(r",\s*+,", body):
        for group in _GROUP.finditer(body):
            if re.search(r",\s*+,", re.sub(t.QUOTED, "-", group[2])):
                raise MalformedError(t.line_at(body, group.start()), "an entry is missing")
    alone = len(insides) == 1 and not before
    semicolon = ";" in body and any(len(t.split(each, "semicolon")) > 1 for each in insides)
    if alone:
        insides = t.split(re.sub(r",[ \t]*+\n", ",", insides[0]), "semicolon", "line")
    elif semicolon:
        note("a semicolon in inner brackets was taken to part entries, and not rows")
    rows = [row for each in insides if (row := entries(each)) or not alone]
    is_round = set(parts[1::4]) == {"("}
    kind = kind or _kind_of(rows, is_round=is_round, alone=alone, semicolon=semicolon)
    return kind, [[*chain(*rows)]] if kind == "digraph" and alone and not semicolon else rows


def _kind_of(rows: Rows, *, is_round: bool, alone: bool, semicolon: bool) -> Kind:
    spellings = set(map(t.unquoted, set(chain(*rows))))
    singletons = is_round and set(map(len, rows)) == {1}
    if all(t.bit(entry) in (0, 1) or (alone and entry == "-1") for entry in spellings):
        if singletons and len(rows) == len(spellings):
            return "digraph"
        return _flat_or_rows(rows) if alone and not semicolon else "matrix"
    distinct, long = all(len(set(row)) == len(row) for row in rows), max(map(len, spellings)) > 1
    if in_one_alphabet("".join(spellings)):
        if distinct and not long and (is_round or not alone):
            raise ambiguous("these may be letters, or the names of vertices", "word", "digraph")
        return "word"
    if singletons and long and rows != [[str(n)] for n in range(1, len(rows) + 1)]:
        raise AmbiguousError(
            "a group such as (123) may be one vertex or several; put spaces between "
            "vertices, or say --from digraph if each cycle is a loop"
        )
    if long and all(map(t.is_bit_string, spellings)):
        if not is_round:
            raise ambiguous("these may be rows of bits, or parts of a word", "matrix", "word")
    elif not distinct and sum(t.bit(entry) in (0, 1) for entry in spellings) == 2:
        return "word" if alone and len(rows) == 1 else "matrix"
    if is_round or (not alone and all(t.number(entry) is None for entry in spellings)):
        return "digraph"
    if alone and len(rows) == 1:
        return "word"
    stray = next(entry for entry in chain(*rows) if t.bit(t.unquoted(entry)) not in (0, 1))
    raise ambiguous(f"with the entry {stray[:20]!r} this is no binary matrix", "digraph", "matrix")


def _flat_or_rows(lines: Rows) -> Kind:
    """One pair of brackets around several lines: a wrapped word, or a matrix as MATLAB has it."""
    if len(lines) <= 1:
        return "word"
    if len({len(line) for line in lines[:-1]}) > 1 or not is_whole(" ".join(chain(*lines))):
        return "matrix"
    if len(lines[0]) == len(lines[-1]):
        raise ambiguous("these lines may be a wrapped word, or rows", "word", "matrix")
    return "word" if len(lines[-1]) < len(lines[0]) else "matrix"


def cycles_by_line(body: str) -> Rows:
    """With semicolons inside several lines, as in a spreadsheet, the lines are still the cycles."""
    lines = body.split("\n") if "\n" in body.strip() else t.split(body, "semicolon")
    for place, line in enumerate(lines, 1):
        if re.search(r",\s*+,", re.sub(t.QUOTED, "-", line.strip(t.BLANK))):
            raise MalformedError({"line": place}, "an entry is missing")
    rows = list(filter(None, map(entries, lines)))
    numeric = [all(t.number(t.unquoted(entry)) is not None for entry in row) for row in rows]
    if numeric[1:] and not numeric[0] and all(numeric[1:]):
        raise AmbiguousError(
            "the first line may be a title or a cycle; put # before a title, or brackets "
            "around each cycle"
        )
    return rows


def cycles(rows: Rows) -> list[list[int | str]]:
    return [
        [_vertex(entry, i, j) for j, entry in enumerate(row, 1)] for i, row in enumerate(rows, 1)
    ]


def _vertex(entry: str, i: int, j: int) -> int | str:
    if entry.isdigit() and "1" <= entry[0] <= "9" and entry.isascii() and len(entry) < 100:
        return int(entry)  # The usual case, which is worth its speed.
    value, name = t.number(entry), t.unquoted(entry)
    if name != entry or (value is None and is_plain_name(entry)):
        return name
    if value is not None and abs(value.adjusted()) < 100 and value == int(value):
        return int(value)
    reason = f"expected an integer or a name, found {excerpt(entry)}; in quotes, any text is a name"
    raise MalformedError({"cycle": i, "position": j}, reason)
