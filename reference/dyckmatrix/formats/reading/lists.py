"""Find where one value of a list ends and the next begins."""

import re
from collections.abc import Iterator
from itertools import accumulate, chain

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.definitions.errors import MalformedError, excerpt
from dyckmatrix.formats.errors import (
    USE_KIND,
    USE_MANY,
    CountError,
    Notify,
    SeveralValuesError,
    ignore_note,
    say_kind,
)
from dyckmatrix.formats.reading import tokens as t
from dyckmatrix.formats.reading.brackets import could_be_cycles
from dyckmatrix.formats.reading.indices import without_index_column, without_indices
from dyckmatrix.formats.reading.markup import without_comments, without_latex
from dyckmatrix.formats.reading.tables import separator_of
from dyckmatrix.formats.reading.tokens import Piece
from dyckmatrix.formats.reading.words import in_one_alphabet, spells_dyck_word
from dyckmatrix.formats.reading.wrappers import unwrapped, without_titles

# These match a run of letters, brackets in a call or in brackets, and a value with a statistic.
_LETTERS = re.compile(r"""["']?(?i:[xduner01y()][xduner01y() ]++)["']?""")
_COMPOUND = re.compile(rf"""(?s)(?:{t.OPEN}.*|\w|\A["'])(?<!_){t.OPEN}""")
_STATISTIC = re.compile(rf"(?s)((?:(?!=>).)++)=>\s*+([-\w/.]++|{t.OPEN}\S*{t.CLOSE})")
_SINGLE_LETTERS = re.compile(r"\w([,;\t] ?)\w(?:\1\w)*+")  # With one separator throughout.
_BRACKET_LINE = re.compile(r"[\[{][ \t]*+\n")  # A line that opens an array. A line ( is a word.


def split_list(text: str, kind: Kind | None, note: Notify) -> list[Piece]:
    """Split the text into the elements of its one array, or else into lines and their terms."""
    titled = without_comments(text, note)
    text, heading = without_titles(titled, kind, note)
    if kind == "matrix" and "Unnamed: " in heading:  # The table needs it to find its index.
        text = titled
    table = text
    if indexed := without_index_column(text, heading, kind, note):
        text, heading = indexed
        lines = [[cell] for cell in _numbered(1, t.lines(text))]
    else:
        lines = _items_by_line(text, kind, note)
    _refuse_columns(heading, table, [[*chain(*map(_cells_in, line))] for line in lines])
    refuse_labelled_values(text[:9999], kind)
    if found := _without_statistics([*chain(*lines)], note):
        _refuse_count(found, kind)
    if kind == "digraph" and found[1:] and _is_prose(found[0]) and not _is_prose(found[1]):
        note(f"line {found[0][0]} was taken for a cycle of names; put # before a title")
    if re.search(r"\(\d", text):  # Among tuples, () is the empty one.
        return [(line, "[]" if each == "()" else each) for line, each in found]
    return found


def _items_by_line(text: str, kind: Kind | None, note: Notify) -> list[list[Piece]]:
    """Find the items of a list with no column of indices, and keep those of one line together."""
    found, are_words = _cut((1, text), "line"), kind in (None, "word")
    if kind == "matrix" and not any(_is_compound(each) or ";" in each for _, each in found):
        grids = re.split(r"\n(?<!=\n)(?=[ \t]*+\n)", text)  # Blank lines separate them.
        found = list(_numbered(1, [f"{grid}\n" for grid in grids]))
    elif _stands_between_bracket_lines(text):
        found = list(_numbered(1, [text]))
    if len(found) == 1 and (elements := _elements(text, kind, note)):
        lines = [[element] for element in elements]
    else:
        if are_words:
            found = without_indices(found, note)
        lines = [[line] for line in found]
        for sign in ("semicolon", "comma"):
            lines = [[*chain(*(_terms(each, sign, kind, note) for each in line))] for line in lines]
    if are_words and (spaced := [[*chain(*map(_words_in, line))] for line in lines]) != lines:
        note("spaces were taken to separate words")
        return spaced
    return lines


def _stands_between_bracket_lines(text: str) -> bool:
    """Tell whether the first line is a [ or { that is closed at the end, whatever lies between."""
    core = text.strip(t.BLANK)
    return bool(_BRACKET_LINE.match(core)) and _without_brackets(core) != core


def _refuse_columns(heading: str, text: str, lines: list[list[Piece]]) -> None:
    """Refuse a table, which shows by a label for each column, or by a column of numbers."""
    if not (rows := [line for line in lines if len(line) > 1]):
        return
    is_prose = re.search(r"\w \w", heading) and re.search("[,;] ", heading + text[:999])
    labels = heading.strip(" ").rstrip(t.BLANK).split(separator_of(text) or "  ")
    is_labelled = not is_prose and len(labels) >= max(map(len, rows))
    data = rows if heading else rows[1:]  # With no heading, the first row may be the labels.
    shapes = {tuple(t.unquoted(cell).isdigit() for _, cell in row) for row in data}
    if is_labelled or (len(shapes) == 1 and set(*shapes) == {True, False}):
        raise _table_error(rows[0][0][0])


def refuse_labelled_values(text: str, kind: Kind | None) -> None:
    """Refuse a table with no heading, which shows by a column of values beside one of labels."""
    if kind not in (None, "word") or not re.search(r"[^\W\d]", text):
        return
    lines = _cut((1, text), "line")[:9]
    rows = [_cut(line, "comma", "semicolon") for line in lines]
    cells = [[cell for _, cell in row] if row[1:] else row[0][1].split() for row in rows]
    if any(in_one_alphabet("".join(row)) for row in cells):  # As in "NNE E".
        return
    shapes = {tuple(map(_role_in_table, row)) for row in cells}
    if (
        len(shapes) == 1
        and set(*shapes) == {"value", "label"}
        and (cells[1:] or len(cells[0]) == 2)
    ):
        raise _table_error(lines[0][0])


def _role_in_table(cell: str) -> str:
    cell = t.unquoted(cell)
    if spells_dyck_word(cell) or (len(cell) > 1 and _LETTERS.fullmatch(cell)):
        return "value"
    return "label" if re.fullmatch(r"[^\W\d][\w ]*", cell) else "other"


def _table_error(line: int) -> MalformedError:
    error = MalformedError({"line": line}, "this is a table of several columns")
    return error.with_advice("give just the column that holds the values")


def _refuse_count(found: list[Piece], kind: Kind | None) -> None:
    """Refuse a first line that counts the items, unless it is a value written as others are."""
    (line, first), others = found[0], found[1:]
    if not others or first != str(len(others)) or others[0][0] == line:
        return
    is_value = {"digraph": True, "matrix": t.is_bit_string(first)}.get(
        kind or "word", spells_dyck_word(first)
    )
    if not (is_value and any(re.fullmatch(r"[\w\s,]*\d[\w\s,]*", each) for _, each in others)):
        error = CountError({"line": line}, f"{first} seems to be the count of the items below")
        raise error.with_advice("remove that line, or put # before it")


def _without_statistics(found: list[Piece], note: Notify) -> list[Piece]:
    """Remove what FindStat writes after each value, as in "[1,0] => 1"."""
    matches = {each: _STATISTIC.fullmatch(each) for _, each in found if "=>" in each}
    if statistics := [match[2] for match in matches.values() if match]:
        note(f"what follows each => was left out: {excerpt(statistics)}")
    return [(line, m[1].rstrip() if (m := matches.get(each)) else each) for line, each in found]


def _is_prose(piece: Piece) -> bool:
    return not re.search(rf"{t.OPEN}|(?<!\w)\d", piece[1])


def _words_in(piece: Piece) -> list[Piece]:
    """Split the piece at spaces, brackets and quotes, but only if each part is a Dyck word."""
    if piece[1].isalnum():  # The split is slow on a long word.
        return [piece]
    text = _without_brackets(piece[1]) if piece[1][0] != "(" else piece[1]
    parts = list(_numbered(piece[0], re.split(r"""(?<=\s)|(?<=\w["\]])(?=["\[])""", text)))
    are_words = parts[1:] and all(spells_dyck_word(each.strip("$")) for _, each in parts)
    return parts if are_words else [piece]


def _cells_in(piece: Piece) -> list[Piece]:
    """Split the piece at spaces, if it is numbers beside words, as in a printed table."""
    cells = piece[1].split() if re.search("[A-Za-z]", piece[1]) else []  # A grid may have millions.
    others = [cell for cell in cells if not cell.isdigit()]
    is_row = 0 < len(others) < len(cells) and all(
        each.isalpha() and spells_dyck_word(each) for each in others
    )
    return [(piece[0], cell) for cell in cells] if is_row else [piece]


def _numbered(line: int, texts: list[str]) -> Iterator[Piece]:
    """Give consecutive texts their line numbers, and skip the blank ones."""
    for text in texts:
        if core := text.strip(t.BLANK):
            yield line + text.count("\n", 0, text.index(core)), core
        line += text.count("\n")


def _cut(piece: Piece, *breaks: str) -> list[Piece]:
    return list(_numbered(piece[0], t.split(piece[1], *breaks)))


def _without_brackets(body: str) -> str:
    """Remove a pair of brackets that encloses the whole text, unless brackets are its letters."""
    core = body.strip()
    if core[:1] not in t.PAIRS or core[-1] != t.PAIRS[core[0]]:
        return body
    letters = core[0] + core[-1] if _BRACKET_LINE.match(core) else "()[]{}"
    if not core.strip(letters + " \n"):
        return body
    steps = {core[0]: 1, core[-1]: -1}
    signs = re.findall(rf"{t.QUOTED}|{t.OPEN}|{t.CLOSE}", core[:-1])
    enclosed = all(accumulate(steps.get(sign, 0) for sign in signs))
    return body[: body.index(core[0])] + core[1:-1] if enclosed else body


def _elements(text: str, kind: Kind | None, note: Notify) -> list[Piece]:
    """Split a text that is one array of values. For any other text, return nothing."""
    body, declared = unwrapped(without_latex(text, ignore_note), kind, ignore_note)
    inside = _without_brackets(body)
    are_rows = kind != "word" and ";" in body and not re.search(r"[^][01\s,;]", body)
    if inside.strip() == text.strip() or are_rows or "\\begin" in text:
        return []
    elements = _cut((1, inside), "comma", "semicolon", "line")
    if not _are_values([each for _, each in elements], kind or declared):
        return []
    unwrapped(without_latex(text, note), kind, note)  # Only now are the notes known to apply.
    if (kind or declared) in (None, "digraph") and could_be_cycles(body.strip()):
        advice = [] if kind else [USE_KIND]
        note("the groups were taken for the items of a list, and not for cycles", *advice)
    return elements


def _are_values(terms: list[str], kind: Kind | None) -> bool:
    """Tell whether some term is more than a letter, an entry, a row or a cycle."""
    if kind == "word":
        return any(t.has_bracket(each) or _is_word(each) for each in set(terms))
    return any(_is_compound(each) or (not kind and _is_word(each)) for each in set(terms))


def _is_compound(term: str) -> bool:
    return t.has_bracket(term) and bool(_COMPOUND.search(term))  # The search is slow.


def _is_word(term: str) -> bool:
    return len(t.unquoted(term)) > 1 and bool(_LETTERS.fullmatch(term) or spells_dyck_word(term))


def _terms(piece: Piece, sign: str, kind: Kind | None, note: Notify) -> list[Piece]:
    """Split the piece at each comma or semicolon, unless these lie within a single value."""
    if not _may_hold_several(piece[1], kind) or len(terms := _cut(piece, sign)) < 2:
        return [piece]
    texts = [each for _, each in terms]
    enclosed = all(each[0] in t.PAIRS for each in texts)
    if _are_values([each.partition("=>")[0] for each in texts], kind):
        return terms
    if enclosed and (sign == "semicolon" or not all(each[0] == "(" for each in texts)):
        return terms
    if enclosed:
        note(f"the groups on line {piece[0]} were taken for one value; a semicolon separates two")
    return [piece]


def _may_hold_several(text: str, kind: Kind | None) -> bool:
    """Tell quickly whether a text is worth cutting into terms. It may have millions of them."""
    if kind in ("matrix", "digraph") and not t.has_bracket(text):
        return False  # Its terms can only be entries, rows or cycles.
    return any(sign in text for sign in ",;\t\"']") and not _SINGLE_LETTERS.fullmatch(text)


def require_one_word(body: str, kind: Kind | None, note: Notify, in_list: bool) -> None:
    """Refuse a list of words that would be joined into one, or note it where that may be meant."""
    core = body.strip(t.BLANK)
    if re.fullmatch(r"\W?\w(, ?| )(?:\w\1)*+\w\W?", core):  # Single letters, perhaps a million.
        return
    advice = "put each on a line, with nothing else" if in_list else USE_MANY
    several = SeveralValuesError("it holds several words").with_advice(advice)
    while (inside := _without_brackets(core).strip(t.BLANK)) != core:
        core = inside
    for sign in ("semicolon", "comma"):
        if len(_cut((1, core), sign)) > 1:
            terms = {each for _, each in _cut((1, core), sign, "line")}
            if any(map(spells_dyck_word, terms)):
                raise several
            if long := sorted(each for each in terms if _is_word(each.strip("[]{}"))):
                note(f"terms such as {excerpt(long[0])} were joined into one word")
                return
    is_array = core != body.strip(t.BLANK)
    groups = re.findall(rf"\[{t.INSIDE}\]|[({{] ?\d{t.INSIDE}[)}}]|{t.QUOTED}", core)
    if groups[1:] and not re.search(t.POWER, core) and any(map(spells_dyck_word, set(groups))):
        raise several
    chunks, lines = re.findall(r"[^\s|&]+", core), [each for _, each in _cut((1, core), "line")]
    chunks_are_words = len(chunks) > 1 and all(map(spells_dyck_word, set(chunks)))
    lines_are_words = len(lines) > 1 and all(map(spells_dyck_word, lines))
    if chunks_are_words and (in_list or (is_array and body.lstrip()[0] != "(")):
        raise several
    may_break_anywhere = is_array and re.match(r"\S{1,5}?[ ,]", core)  # An array of letters.
    if lines_are_words and not may_break_anywhere:
        if not kind:
            raise several.with_advice(say_kind("word", purpose="to join them"))
        widths = list(map(len, lines))
        is_wrapped = min(widths[:-1]) == max(widths) > max(widths[-1], 59) and core[0] == "1"
        if not (is_wrapped or re.fullmatch(r"(?![01\[{])[^\"']+", core)):
            raise several  # Lines of bits need --from in any case, so it is no request to join.
    if chunks_are_words or (lines_are_words and not (may_break_anywhere and "," in core)):
        note("several words were joined into one", USE_MANY)
