"""Decide what bracketed entries are: a word, a matrix or a digraph."""

from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.word import word_violations
from dyckmatrix.formats.errors import AmbiguousError, Note
from dyckmatrix.formats.reading import tables, words
from dyckmatrix.formats.reading.groups import Group, cycles, groups
from dyckmatrix.formats.reading.tokens import ambiguous, bit, is_bit_string, number


def read_brackets(body: str, kind: Kind | None, limits: Limits, note: Note) -> tuple[Kind, Any]:
    found, enclosed = groups(body, limits)
    alone = len(found) == 1 and not enclosed
    rows = found[0].lines if alone else [each.entries for each in found]
    if not alone and any(each.has_semicolon and len(each.lines) > 1 for each in found):
        note("a semicolon in inner brackets was taken to part entries, and not rows")
    kind = kind or _kind_in_brackets(found, rows, alone=alone)
    if kind == "word":
        return kind, words.read_letters(body, limits)
    if kind == "matrix":
        return kind, tables.bit_rows(rows, may_hold_rows=alone)
    rows = [found[0].entries] if alone and not found[0].has_semicolon else rows
    return kind, cycles(rows)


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
            raise ambiguous("these may be letters, or the names of vertices", "word", "digraph")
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
            raise ambiguous("these may be rows of bits, or parts of a word", "matrix", "word")
    elif not distinct and sum(bit(entry) in (0, 1) for entry in spellings) == 2:
        return "word" if alone and len(rows) == 1 else "matrix"
    if is_round or (not alone and all(number(entry) is None for entry in spellings)):
        return "digraph"
    if alone and len(rows) == 1:
        return "word"
    stray = next(entry for row in rows for entry in row if bit(entry) not in (0, 1))
    raise ambiguous(f"with the entry {stray[:20]!r} this is no binary matrix", "digraph", "matrix")


def _flat_or_rows(lines: list[list[str]]) -> Kind:
    """One pair of brackets around several lines: a wrapped word, or a matrix as MATLAB has it."""
    if len(lines) <= 1:
        return "word"
    letters = "".join("x" if bit(entry) == 1 else "D" for line in lines for entry in line)
    if any(word_violations(letters)) or len({len(line) for line in lines[:-1]}) > 1:
        return "matrix"
    if len(lines[0]) == len(lines[-1]):
        raise ambiguous("these lines may be a wrapped word, or rows", "word", "matrix")
    return "word" if len(lines[-1]) < len(lines[0]) else "matrix"
