"""Read words, matrices and digraphs from the text in which another program wrote them.

There is one rule. Each token is read as data, is syntax of a form that we know, is left out with a
note, or is refused by name. The result is plain data, which the definitions are yet to judge.
"""

import re
from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.formats.errors import Note, no_value, unheard
from dyckmatrix.formats.reading import brackets, foreign, lists, markup, tables, words, wrappers
from dyckmatrix.formats.reading import tokens as t

Reading = tuple[Kind, Any]

# What long lists are made of. It is worth a short cut.
_PLAIN = re.compile(r"""(["']?)(?:[xD]++|[()]++|(?P<bits>[01]++))\1|\[[01](?:, ?[01])*+\]""")
_PLAIN_LETTERS = str.maketrans("10()", "xDxD", "[], \"'")
_SHAPE = bytes(ord("a" if re.match(r"[\w.+?-]", chr(byte)) else " ") for byte in range(256))


def read(
    text: str, kind: Kind | None = None, limits: Limits | None = None, note: Note = unheard
) -> Reading:
    """The kind of value that the text holds, unless that is given, and the value.

    >>> read("(x^2 D^2)^2")
    ('word', 'xxDDxxDD')
    >>> read("[1 1 0; 1 0 1]")
    ('matrix', [[1, 1, 0], [1, 0, 1]])
    """
    limits = limits or Limits()
    plain = kind in (None, "word") and _PLAIN.fullmatch(text.strip())
    if plain and (kind or not plain["bits"]):
        kind, data = "word", plain[0].translate(_PLAIN_LETTERS)
    else:
        kind, data = _read(markup.uncommented(text, note), kind, limits, note)
    limits.check_data(kind, data)
    return kind, data


def _read(text: str, asked: Kind | None, limits: Limits, note: Note) -> Reading:
    untitled, heading = wrappers.untitled(markup.without_latex(text, note), asked, note)
    body, declared = wrappers.unwrapped(untitled, asked, note)
    if not (core := body.strip()).strip(t.BLANK):
        raise no_value()
    declared = "matrix" if markup.LATEX_MATRIX.search(text) else declared
    if asked and declared and asked != declared:
        note(f"it is written as a {declared}, but was read as a {asked}")
    kind = asked or declared or ("word" if _spells_a_word(core) else None)
    if kind == "word" or core[0] in t.PAIRS or core[-1] in ")]}":  # A table's label may be f(1).
        wrappers.refuse_calls(body)
    _refuse_if_huge(core, kind, limits)
    if kind != "word" and core[0] in t.PAIRS:
        kind, rows = brackets.read_brackets(body, kind, limits, note)
    elif kind == "digraph":
        rows = brackets.cycles_by_line(body)
    elif kind != "word":
        return "matrix", tables.read_table(body, heading, kind, note)
    if kind == "word":
        letters = words.spelled(body, limits, note)
        lists.require_one_word(body, asked or declared, note)
        return kind, letters
    if kind == "matrix":
        return kind, tables.bit_rows(rows, may_hold_rows=len(re.findall(t.OPEN, core[:9])) < 2)
    foreign.require_cycles(text, body)
    if not (asked or declared) and core[0] != "(" and set(map(len, rows)) == {2}:
        note("the pairs were taken for cycles; a list of edges is not read")
    return kind, brackets.cycles(rows)


def _spells_a_word(core: str) -> bool:
    """It is parentheses or letters, has a power, or ends in a bare line with no number."""
    if ("^" in core or "**" in core) and re.search(t.POWER, re.sub(t.QUOTED, "", core)):
        return True
    if core[0] in t.PAIRS:
        product = re.search(rf"{t.CLOSE}\s*+[^\W\d]|\w\s*+{t.OPEN}|xD", core[:999])
        letters = product and words.in_one_alphabet(re.sub(r"[\s,'\"()\[\]{}]+", "", core))
        return bool(letters) or not core.strip("() \t\n\xa0,;")
    cells = re.split(r"[\s,;|&\"']+", tables.last_row(core)[-999:])
    numeric = (t.number(c) is not None or t.is_bit_string(c) or t.bit(c) in (0, 1) for c in cells)
    return not any(numeric) and core[0] not in "01"


def _refuse_if_huge(core: str, kind: Kind | None, limits: Limits) -> None:
    """Counting is far quicker than reading, and tells what is well past a limit."""
    if len(core) < 10**6:
        return
    if kind == "word":
        return limits.check_letters(max(map(core.count, "xXUN1")))
    end, bracketed = core[-999:], core[0] in t.PAIRS
    sample = re.findall(r"[\w.+-]+", end)[1:]
    packed = kind != "digraph" and all(entry[1:] and t.is_bit_string(entry) for entry in sample)
    names = not packed and any(isinstance(t.bit(entry), str) for entry in sample)
    entries = core.encode("ascii", "replace").translate(_SHAPE).count(b"a" if packed else b" a")
    if re.search(r"\d,0++[;\t] ?\d,0++[;\t]|\w \w++\"|> ", end):  # Here an entry counts twice.
        entries //= 2
    is_digraph = kind == "digraph" or (not kind and names and bracketed)
    limits.check_entries("edges" if is_digraph else "cells", entries)
