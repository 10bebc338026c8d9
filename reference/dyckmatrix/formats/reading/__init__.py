"""Read a word, a matrix or a digraph from the text in which another program wrote it.

The result is plain data, and may still be malformed or invalid: the definitions judge that.
"""

import re
from math import isqrt
from typing import Any

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.errors import MalformedError
from dyckmatrix.definitions.word import word_violations
from dyckmatrix.formats.errors import AmbiguousError, Note
from dyckmatrix.formats.reading import tables, words
from dyckmatrix.formats.reading.brackets import read_brackets
from dyckmatrix.formats.reading.groups import cycles_by_line
from dyckmatrix.formats.reading.tokens import PAIRS, POWER, QUOTED, bit, is_bit_string, number
from dyckmatrix.formats.reading.wrappers import unwrapped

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
    else:
        limits.check_edges(sum(map(len, data)))
    return kind, data


def _refuse_if_huge(text: str, limits: Limits) -> None:
    """Counting characters is far quicker than reading, and tells what is well past a limit."""
    if len(text) > 2 * limits.letters + 10**6 and "1" not in text:
        limits.check_letters(max(map(text.count, "xXUN(")))
    if len(text) > limits.cells:
        entries = max(*map(text.count, ",;\t&."), text.count(" 0") + text.count(" 1"))
        if not any(sign in text for sign in ".2"):
            entries = text.count("0") + text.count("1")
        labels = 2 * isqrt(limits.cells) + 1000
        limits.check("cells", entries - labels, f"the input has about {entries:,} entries")


def _read(body: str, heading: str, kind: Kind | None, limits: Limits, note: Note) -> Reading:
    core = body.strip()
    if kind in (None, "word"):
        for opening in PAIRS if kind and core != "[]" else "(":
            if letters := words.of_brackets(core, opening):
                return "word", _one_word(letters, core, kind)
        if kind or _spells_a_word(core):
            return "word", _one_word(words.read_letters(body, limits), core, kind)
    if core[:1] in PAIRS:
        return read_brackets(body, kind, limits, note)
    if kind == "digraph":
        return "digraph", cycles_by_line(body, limits)
    return "matrix", tables.read_table(body, heading, kind, note)


def _spells_a_word(core: str) -> bool:
    """It has a power, or it neither opens with a bracket nor ends in a line with a number."""
    if ("^" in core or "**" in core) and re.search(POWER, re.sub(QUOTED, "", core)):
        return True
    if core[:1] in PAIRS:
        return bool(re.search(r"[)\]}]\s*+[^\W\d]|\w\s*+[(\[{]|xD", core[:999])) and _only_letters(
            core
        )
    last = tables.last_row(core)[-999:]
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
