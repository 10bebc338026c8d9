"""Parse one value: take out markup and wrappers, settle the kind, and read what is left."""

import re
from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.errors import InputError, MalformedError
from dyckmatrix.formats.errors import USE_KIND, Notify, ignore_note, no_value
from dyckmatrix.formats.reading import (
    brackets,
    cycle_lines,
    lists,
    markup,
    tables,
    unsupported,
    words,
    wrappers,
)
from dyckmatrix.formats.reading import tokens as t
from dyckmatrix.formats.reading.guessing import Parsed, kind_of_groups, looks_like_a_word

# Long lists consist of words in these plain forms, so they skip the passes.
_PLAIN = re.compile(r"""(["']?)(?:[xD]++|[()]++|(?P<bits>[01]++))\1|\[[01](?:, ?[01])*+\]""")
_PLAIN_LETTERS = str.maketrans("10()", "xDxD", "[], \"'")
# Turns each byte that may be part of an entry into "a", and any other into a space.
_ENTRY_MASK = bytes(ord("a" if re.match(r"[\w.+?-]", chr(byte)) else " ") for byte in range(256))


def parse(
    text: str, kind: Kind | None, limits: Limits, note: Notify = ignore_note, in_list: bool = False
) -> Parsed:
    """Read the text as a value of the given kind, or else of the kind that it seems to have.

    >>> parse("[1 1 0; 1 0 1]", None, Limits())[:2]
    ('matrix', [[1, 1, 0], [1, 0, 1]])
    """
    plain = kind in (None, "word") and _PLAIN.fullmatch(text.strip())
    if plain and (kind or not plain["bits"]):
        may_be_a_row = not kind and plain[0].startswith("[")
        parsed = Parsed("word", plain[0].translate(_PLAIN_LETTERS), text if may_be_a_row else "")
    else:
        parsed = _parse_any_form(markup.without_comments(text, note), kind, limits, note, in_list)
    limits.check_data(parsed.kind, parsed.data)
    return parsed


def _parse_any_form(
    text: str, asked: Kind | None, limits: Limits, note: Notify, in_list: bool
) -> Parsed:
    untitled, heading = wrappers.without_titles(markup.without_latex(text, note), asked, note)
    body, declared = wrappers.unwrapped(untitled, asked, note)
    if not (core := body.strip()).strip(t.BLANK):
        raise no_value()
    declared = "matrix" if markup.has_latex_matrix(text) else declared
    if asked and declared and asked != declared:
        note(f"it is written as a {declared}, but was read as a {asked}")
    known = asked or declared
    kind = known or ("word" if looks_like_a_word(core) else None)
    if kind == "word" or core[0] in t.PAIRS or core[-1] in ")]}":  # A table's label may be f(1).
        wrappers.refuse_calls(body)
    _refuse_if_huge(core, kind, limits)
    groups = None
    if kind != "word" and core[0] in t.PAIRS:
        try:
            groups = brackets.innermost_groups(body, limits, note)
        except MalformedError as error:
            unsupported.refuse_latex_in_cycles(text)  # Its removal may be what broke them.
            if not known:
                error.with_advice("read as rows or cycles", USE_KIND)
            raise
        kind = kind or kind_of_groups(groups)
    kind = kind or "matrix"

    data: Any
    try:
        if kind == "word":
            data = words.read_word(body, limits, note)
            lists.require_one_word(body, known, note, in_list)
        elif kind == "digraph":
            if not groups:
                cycle_lines.refuse_wrapped_cycle(text)
            rows = groups.as_cycles() if groups else cycle_lines.cycles_by_line(body, heading, note)
            if not groups and rows[1:] and rows[0][0] == "0" and tables.is_head(rows[0], rows[1:]):
                note("each line was taken for a cycle, with no heading or index left out")
            unsupported.require_cycles(text, body)
            unsupported.refuse_latex_in_cycles(text)
            data = brackets.read_cycles(rows)
            cycle_lines.refuse_unclear_names(body, in_brackets=groups is not None)
        elif groups:
            data = tables.bit_rows(groups.rows, may_hold_rows=len(re.findall(t.OPEN, core[:9])) < 2)
        else:
            data = tables.read_table(body, heading, known, note)
    except InputError as error:
        is_misspelled = isinstance(error, MalformedError) and not core.isalpha()
        if not known and (is_misspelled or brackets.could_be_cycles(core)):
            error.with_advice(f"read as a {kind}", USE_KIND)
        raise
    if kind == "digraph" and not known and core[0] != "(" and set(map(len, data)) == {2}:
        note("the pairs were taken for cycles; a list of edges is not read")
    return Parsed(kind, data, "" if known else core)


def _refuse_if_huge(core: str, kind: Kind | None, limits: Limits) -> None:
    """Refuse a text that is far past a limit by a rough count, which is quicker than reading it."""
    if len(core) < 10**6:
        return
    if kind == "word":
        return limits.check_letters(max(map(core.count, "xXUN1")))
    end, bracketed = core[-999:], core[0] in t.PAIRS
    sample = re.findall(r"[\w.+-]+", end)[1:]
    packed = kind != "digraph" and all(entry[1:] and t.is_bit_string(entry) for entry in sample)
    names = not packed and any(isinstance(t.bit(entry), str) for entry in sample)
    mask = core.encode("ascii", "replace").translate(_ENTRY_MASK)
    entries = mask.count(b"a" if packed else b" a")
    if re.search(r"\d,0++[;\t] ?\d,0++[;\t]|\w \w++\"|> |_\{", end):  # Each entry counted twice.
        entries //= 2
    is_digraph = kind == "digraph" or (not kind and names and bracketed)
    limits.check_entries("edges" if is_digraph else "cells", entries)
