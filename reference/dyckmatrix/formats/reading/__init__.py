"""Read a word, a matrix or a digraph from the text in which another program wrote it.

The result is plain data, and may still be malformed or invalid: the definitions judge that.
"""

import re
from typing import Any

from dyckmatrix.definitions.errors import MalformedError
from dyckmatrix.definitions.word import word_violations
from dyckmatrix.formats.limits import Limits
from dyckmatrix.formats.reading import tables, words
from dyckmatrix.formats.reading.decoding import Note
from dyckmatrix.formats.reading.groups import Group, group, groups, vertex
from dyckmatrix.formats.reading.tokens import (
    PAIRS,
    POWER,
    QUOTED,
    AmbiguousError,
    bit,
    bits,
    is_bit_string,
    number,
    tokens,
)
from dyckmatrix.formats.reading.wrappers import unwrapped
from dyckmatrix.kinds import Kind

Reading = tuple[Kind, Any]


def read(
    text: str, kind: Kind | None = None, limits: Limits | None = None, note: Note = lambda _: None
) -> Reading:
    """The kind of value that the text holds, unless that is given, and the value.

    >>> read("(x^2 D^2)^2")
    ('word', 'xxDDxxDD')
    >>> read("[1 1 0; 1 0 1]")
    ('matrix', [[1, 1, 0], [1, 0, 1]])
    >>> read("(b c)(b a)")
    ('digraph', [['b', 'c'], ['b', 'a']])
    """
    limits = limits or Limits()
    _refuse_if_huge(text, limits)
    body, heading, hint = unwrapped(text, note, lines_are_cycles=kind == "digraph")
    if not body.strip():
        note("the input is empty")
    kind, data = _read(body, heading, kind or hint, limits, note)
    if kind == "word":
        limits.check_letters(len(data))
    elif kind == "matrix":
        limits.check_cells(len(data), max(map(len, data), default=0))
    return kind, data


def _refuse_if_huge(text: str, limits: Limits) -> None:
    """Counting characters is far quicker than reading, and tells what is well past a limit."""
    if len(text) > 2 * limits.letters + 10**6 and "1" not in text:
        limits.check_letters(max(map(text.count, "xXUN(")))
    if len(text) > limits.cells + 10**6:
        entries = max(*map(text.count, ",;\t&."), text.count(" 0") + text.count(" 1"))
        if not any(sign in text for sign in ".2"):
            entries = text.count("0") + text.count("1")
        limits.check("cells", entries - 10**5, f"the input has about {entries:,} entries")


def _read(body: str, heading: str, kind: Kind | None, limits: Limits, note: Note) -> Reading:
    core = body.strip()
    if kind in (None, "word"):
        for opening in PAIRS if kind and core != "[]" else "(":
            if letters := words.of_brackets(core, opening):
                return "word", _one_word(letters, core, kind)
        if kind or _spells_a_word(core):
            return "word", _one_word(words.read_letters(body, limits), core, kind)
    if core[:1] in PAIRS:
        return _in_brackets(body, kind, limits, note)
    if kind == "digraph":
        return "digraph", _cycles_by_line(body, limits)
    return "matrix", _table(body, heading, kind, note)


def _spells_a_word(core: str) -> bool:
    """It has a power, or it neither opens with a bracket nor ends in a line with a number."""
    if ("^" in core or "**" in core) and re.search(POWER, re.sub(QUOTED, "", core)):
        return True
    if core[:1] in PAIRS:
        return bool(re.search(r"[)\]}]\s*+[^\W\d]|\w\s*+[(\[{]", core[:999])) and _only_letters(
            core
        )
    last = core.rstrip(" \t\n,;|").rpartition("\n")[2][-999:]
    cells = re.split(r"[\s,;|&\"']+", last)
    numeric = [number(c) is not None or is_bit_string(c) or bit(c) in (0, 1) for c in cells]
    return not any(numeric) and not is_bit_string(core[:1])


def _only_letters(text: str) -> bool:
    return words.in_one_alphabet(re.sub(r"[\s,'\"()\[\]{}]+", "", text))


def _one_word(letters: str, core: str, kind: Kind | None) -> str:
    """Several lines are one wrapped word, unless they could as well be a list of words."""
    lines = [line for line in core.split("\n") if line.strip()]
    if kind is None and len(lines) > 1 and not any(word_violations(letters)):
        try:
            each = [words.of_brackets(x, "(") or words.read_letters(x, Limits()) for x in lines]
        except MalformedError:
            return letters
        if all(word and not any(word_violations(word)) for word in each):
            raise AmbiguousError(
                "each line is a word of its own; use --from word to join them, or "
                "convert --lines to take them one by one"
            )
    return letters


def _ambiguous(what: str, one: Kind, other: Kind) -> AmbiguousError:
    return AmbiguousError(f"{what}; say --from {one} or --from {other}")


def _in_brackets(body: str, kind: Kind | None, limits: Limits, note: Note) -> Reading:
    found, enclosed = groups(body, limits)
    alone = len(found) == 1 and not enclosed
    rows = found[0].lines if alone else [each.entries for each in found]
    if not alone and any(each.has_semicolon and len(each.lines) > 1 for each in found):
        note("a semicolon in inner brackets was taken to part entries, and not rows")
    kind = kind or _kind_in_brackets(found, rows, alone=alone)
    if kind == "word":
        return kind, words.read_letters(body, limits)
    if kind == "matrix":
        if alone and len(rows) == 1 and all(len(c) > 1 and is_bit_string(c) for c in rows[0]):
            rows = [[cell] for cell in rows[0]]
        return kind, [bits(row) for row in (tables.spread(rows) if all(rows) else rows)]
    rows = [found[0].entries] if alone and not found[0].has_semicolon else rows
    return kind, [[vertex(entry) for entry in row] for row in rows]


def _kind_in_brackets(found: list[Group], rows: list[list[str]], *, alone: bool) -> Kind:
    spellings = {entry for row in rows for entry in row}
    is_round = all(each.bracket == "(" for each in found)
    singletons = bool(rows) and all(len(row) == 1 for row in rows)
    if all(bit(entry) in (0, 1) or (alone and entry == "-1") for entry in spellings):
        if is_round and singletons and len(rows) == len(spellings):
            return "digraph"
        return _flat_or_rows(rows) if alone and not found[0].has_semicolon else "matrix"
    distinct = all(len(set(row)) == len(row) for row in rows)
    if words.in_one_alphabet("".join(spellings)):
        if distinct and all(len(entry) == 1 for entry in spellings) and (is_round or not alone):
            raise _ambiguous("these may be letters, or the names of vertices", "word", "digraph")
        return "word"
    if is_round and singletons and max(map(len, spellings)) > 1:
        counting = [row[0] for row in rows] == [str(n) for n in range(1, len(rows) + 1)]
        if not counting:
            raise AmbiguousError(
                "a group such as (123) may be one vertex or several; put spaces between "
                "vertices, or say --from digraph if each cycle is a loop"
            )
    if any(len(entry) > 1 for entry in spellings) and all(map(is_bit_string, spellings)):
        if not is_round:
            raise _ambiguous("these may be rows of bits, or parts of a word", "matrix", "word")
    elif not distinct and sum(bit(entry) in (0, 1) for entry in spellings) == 2:
        return "word" if alone and len(rows) == 1 else "matrix"
    if is_round or (not alone and all(number(entry) is None for entry in spellings)):
        return "digraph"
    if alone and len(rows) == 1:
        return "word"
    stray = next(entry for row in rows for entry in row if bit(entry) not in (0, 1))
    raise _ambiguous(f"with the entry {stray[:20]!r} this is no binary matrix", "digraph", "matrix")


def _flat_or_rows(lines: list[list[str]]) -> Kind:
    """One pair of brackets around several lines: a wrapped word, or a matrix as MATLAB has it."""
    if len(lines) <= 1:
        return "word"
    letters = "".join("x" if bit(entry) == 1 else "D" for line in lines for entry in line)
    if any(word_violations(letters)) or len({len(line) for line in lines[:-1]}) > 1:
        return "matrix"
    if len(lines[0]) == len(lines[-1]):
        raise _ambiguous("these lines may be a wrapped word, or rows", "word", "matrix")
    return "word" if len(lines[-1]) < len(lines[0]) else "matrix"


def _cycles_by_line(body: str, limits: Limits) -> list[list[object]]:
    """With semicolons inside several lines, as in a spreadsheet, the lines are still the cycles."""
    several = "\n" in body.strip()
    cycles = []
    for place, line in enumerate(body.split("\n"), 1):
        found = group("", list(tokens(line.strip(" \t,;"), limits)), place)
        cycles += [found.entries] * bool(found.lines) if several else found.lines
    numeric = [[number(entry) is not None for entry in cycle] for cycle in cycles]
    if numeric[1:] and not all(numeric[0]) and all(map(all, numeric[1:])):
        raise AmbiguousError(
            "the first line may be a title or a cycle; put # before a title, or brackets "
            "around each cycle"
        )
    return [[vertex(entry) for entry in cycle] for cycle in cycles]


def _table(body: str, heading: str, kind: Kind | None, note: Note) -> list[list[int | str]]:
    if tables.rows_by_semicolon(body):
        body, kind = body.replace(";", "\n"), "matrix"
    separator = tables.separator_of(body)
    cells = tables.cells(body, separator, note)
    head = tables.cells("head" + (separator or " ") + "\n" + heading, separator)[1:]
    rows = tables.without_labels(cells, head, note)
    if len(rows) == 1 and all(len(cell) > 1 and is_bit_string(cell) for cell in rows[0]) and kind:
        rows = [[cell] for cell in rows[0]]
    entries = [bits(row) for row in (tables.spread(rows) if all(row[0] for row in rows) else rows)]
    if kind is None and len(cells) == 1 and len(head[0] if head else []) < 2:
        other: Kind = "matrix" if is_bit_string("".join(map(str, entries[0]))) else "digraph"
        raise _ambiguous("one bare line of numbers has several readings", "word", other)
    unlike_bits = not any(0 in row or row.count(1) > 1 for row in entries)
    if kind is None and unlike_bits and any(isinstance(e, str) for row in entries for e in row):
        raise _ambiguous("these lines are no binary matrix", "digraph", "matrix")
    return entries
