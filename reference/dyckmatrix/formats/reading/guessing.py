"""Guess the kind of a value from its text, and tell when another kind is plausible too."""

import re
from itertools import chain
from typing import Any, NamedTuple

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.definitions.errors import excerpt
from dyckmatrix.definitions.word import word_violations
from dyckmatrix.formats.errors import AmbiguousError, ambiguous, say_kind
from dyckmatrix.formats.reading import tokens as t
from dyckmatrix.formats.reading.brackets import Groups, could_be_cycles, vertex
from dyckmatrix.formats.reading.tables import last_row, no_binary_matrix
from dyckmatrix.formats.reading.words import in_one_alphabet, spells_dyck_word
from dyckmatrix.formats.vertex_names import FORMULA


class Parsed(NamedTuple):
    """A value as plain data, with the text from which its kind was guessed, if that is in doubt."""

    kind: Kind
    data: Any
    guessed_from: str

    def is_doubtful(self, *, failed: bool) -> bool:
        """Tell whether the kind was guessed, and another is plausible."""
        if not self.guessed_from:
            return False
        text, data = self.guessed_from, self.data
        if self.kind == "digraph":  # Names in brackets may be a product, or any other list.
            return str in map(type, chain(*data))
        if could_be_cycles(text):  # As cycles, [[1]] has the same word, and the other breaks E1.
            return data not in ([[1]], [[1, 0], [0, 1]]) or bool(re.search("[(\"']", text))
        if not failed:
            return False
        if self.kind == "word":  # Bits may be a row or a column.
            return bool(re.match(r"(?i)\W*+(?:[01]|true|false)", text))
        # These rows may be cycles, a column of letters with its index, or a wrapped word.
        if max(map(len, data), default=0) <= 2 or not set(chain(*data)) <= {0, 1}:
            return True
        return not any(word_violations("".join("Dx"[bit] for bit in chain(*data))))


def looks_like_a_word(core: str) -> bool:
    """Tell whether the text has a power, is parentheses or letters, or ends with no number."""
    if ("^" in core or "**" in core) and re.search(t.POWER, re.sub(t.QUOTED, "", core)):
        return True
    if core[0] in t.PAIRS:
        product = re.search(rf"{t.CLOSE}\s*+[^\W\d]|\w\s*+{t.OPEN}|xD", core[:999])
        letters = product and in_one_alphabet(re.sub(r"[\s,'\"()\[\]{}]+", "", core))
        return bool(letters) or not core.strip("() \t\n\xa0,;")
    cells = re.split(r"[\s,;|&\"']+", last_row(core)[-999:])
    numeric = (t.number(c) is not None or t.is_bit_string(c) or t.bit(c) in (0, 1) for c in cells)
    return not any(numeric) and core[0] not in "01"


def kind_of_groups(groups: Groups) -> Kind:
    """Guess the kind of entries in brackets. Raises AmbiguousError if two are as likely."""
    rows, is_round, is_flat, has_semicolon = groups
    entries = set(chain(*rows))
    spellings = set(map(t.unquoted, entries))
    singletons = is_round and set(map(len, rows)) == {1}
    if all(t.bit(entry) in (0, 1) or (is_flat and entry == "-1") for entry in spellings):
        if singletons and len(rows) == len(spellings):
            return "digraph"
        return _kind_of_bit_lines(rows) if is_flat and not has_semicolon else "matrix"
    distinct, long = all(len(set(row)) == len(row) for row in rows), max(map(len, spellings)) > 1
    if in_one_alphabet("".join(spellings)):
        if distinct and not long and (is_round or not is_flat):
            raise ambiguous("these may be letters, or the names of vertices", "word", "digraph")
        return "word"
    if singletons and long and rows != [[str(n)] for n in range(1, len(rows) + 1)]:
        if any(vertex(entry) is None for entry in entries):
            return "digraph"  # So that the refusal quotes that entry.
        longest = max(chain(*rows), key=len)
        raise AmbiguousError(f"{excerpt(longest)} may be one vertex or several").with_advice(
            "put spaces between vertices", say_kind("digraph", purpose="if each cycle is a loop")
        )
    if long and all(map(t.is_bit_string, spellings)):
        if not is_round:
            raise ambiguous("these may be rows of bits, or parts of a word", "matrix", "word")
    elif not distinct and sum(t.bit(entry) in (0, 1) for entry in spellings) == 2:
        return "word" if is_flat and len(rows) == 1 else "matrix"
    if is_round or (not is_flat and all(t.number(entry) is None for entry in spellings)):
        return "digraph"
    if any(map(FORMULA.search, entries)) and any((t.number(entry) or 0) > 1 for entry in entries):
        return "digraph"  # As in [1, 2, ..., 7], so that the refusal quotes the dots.
    if is_flat and len(rows) == 1:
        return "word"
    stray = next(entry for entry in chain(*rows) if t.bit(t.unquoted(entry)) not in (0, 1))
    raise no_binary_matrix(stray)


def _kind_of_bit_lines(lines: t.TextRows) -> Kind:
    """Tell a wrapped word from MATLAB's matrix. Both are lines of bits in one pair of brackets."""
    if len(lines) <= 1:
        return "word"
    if len(set(map(len, lines[:-1]))) > 1 or not spells_dyck_word(" ".join(chain(*lines))):
        return "matrix"
    if len(lines[0]) == len(lines[-1]):
        raise ambiguous("these lines may be a wrapped word, or rows", "word", "matrix")
    return "word" if len(lines[-1]) < len(lines[0]) else "matrix"
