"""Lists: where one value ends and the next begins."""

import re
from collections.abc import Iterator
from itertools import accumulate, pairwise

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.definitions.errors import excerpt
from dyckmatrix.formats.errors import AmbiguousError, Note
from dyckmatrix.formats.reading.markup import uncommented, without_latex
from dyckmatrix.formats.reading.tokens import (
    BLANK,
    CLOSE,
    INSIDE,
    OPEN,
    PAIRS,
    POWER,
    QUOTED,
    split,
    unquoted,
)
from dyckmatrix.formats.reading.words import is_whole
from dyckmatrix.formats.reading.wrappers import untitled, unwrapped

Item = tuple[int, str]  # Its line, and its text.

_LETTERS = re.compile(r"""["']?(?i:[xduner01y()][xduner01y() ]++)["']?""")
_COMPOUND = re.compile(rf"""(?s)(?:{OPEN}.*|\w|\A["']){OPEN}""")
_INDEXED = re.compile(r"(\d{1,18})(?:[.:)]?[ \t]++|[,;] *+)((?![01][\s,;]|\d*+[2-9.,;])\S.*)")
_STATISTIC = re.compile(rf"(?s)((?:(?!=>).)++)=>\s*+([-\w/.]++|{OPEN}\S*{CLOSE})")
JOINED = "several words were joined into one; --many takes a list"
_A_LIST = "this is a list of words; convert and check take it with --many"


def items(text: str, kind: Kind | None, note: Note) -> list[Item]:
    """Each value of an array, or else of the lines and their terms."""
    text = untitled(uncommented(text, note), kind, note)[0]
    found, are_words = _cut((1, text), "line"), kind in (None, "word")
    if kind == "matrix" and not any(_COMPOUND.search(each) or ";" in each for _, each in found):
        found = list(_numbered(1, re.split(r"(?<=\n)(?<!=\n)(?=[ \t]*+\n)", text)))  # Grids.
    if len(found) == 1 and (elements := _elements(text, kind, note)):
        found = elements
    else:
        found = _without_indices(found, note) if are_words else found
        for sign in ("semicolon", "comma"):
            found = [term for item in found for term in _terms(item, sign, kind, note)]
    if are_words and (spaced := [word for item in found for word in _words_in(item)]) != found:
        note("spaces were taken to part words")
        found = spaced
    statistics = [_STATISTIC.fullmatch(each) if "=>" in each else None for _, each in found]
    if values := [each[2] for each in statistics if each]:
        note(f"what follows each => was left out: {excerpt(values)}")
        found = [
            (n, s[1].rstrip() if s else each)
            for (n, each), s in zip(found, statistics, strict=True)
        ]
    if kind == "digraph" and found[1:] and _is_prose(found[0]) and not _is_prose(found[1]):
        note(f"line {found[0][0]} was taken for a cycle of names; put # before a title")
    if re.search(r"\(\d", text):  # Among tuples, () is the empty one.
        return [(line, "[]" if each == "()" else each) for line, each in found]
    return found


def _is_prose(item: Item) -> bool:
    return not re.search(rf"{OPEN}|(?<!\w)\d", item[1])


def _words_in(item: Item) -> list[Item]:
    """Its parts, if only spaces, brackets or quotes part them and each is a word. Else itself."""
    text = _opened(item[1]) if item[1][0] != "(" else item[1]
    parts = list(_numbered(item[0], re.split(r"""(?<=\s)|(?<=\w["\]])(?=["\[])""", text)))
    return parts if parts[1:] and all(is_whole(each.strip("$")) for _, each in parts) else [item]


def _numbered(line: int, pieces: list[str]) -> Iterator[Item]:
    for piece in pieces:
        if core := piece.strip(BLANK):
            yield line + piece.count("\n", 0, piece.index(core)), core
        line += piece.count("\n")


def _cut(item: Item, *breaks: str) -> list[Item]:
    return list(_numbered(item[0], split(item[1], *breaks)))


def _opened(body: str) -> str:
    """The text without the brackets around it all, if it has such and they are no letters."""
    core = body.strip()
    if core[:1] not in PAIRS or core[-1] != PAIRS[core[0]] or not core.strip("()[]{} \n"):
        return body
    steps = {core[0]: 1, core[-1]: -1}
    signs = re.findall(rf"{QUOTED}|{OPEN}|{CLOSE}", core[:-1])
    enclosed = all(accumulate(steps.get(sign, 0) for sign in signs))
    return body[: body.index(core[0])] + core[1:-1] if enclosed else body


def _elements(text: str, kind: Kind | None, note: Note) -> list[Item]:
    """The values in a text that is one array; else none."""
    said: list[str] = []
    body, declared = unwrapped(without_latex(text, said.append), kind, said.append)
    elements = _cut((1, _opened(body)), "comma", "semicolon", "line")
    are_rows = kind != "word" and ";" in body and not re.search(r"[^][01\s,;]", body)
    if _opened(body).strip() == text.strip() or are_rows or "\\begin" in text:
        return []
    if not _are_values([each for _, each in elements], kind or declared):
        return []
    for each in said:
        note(each)
    return elements


def _are_values(terms: list[str], kind: Kind | None) -> bool:
    """One of them is more than a letter, an entry, a row or a cycle."""
    if kind == "word":
        return any(re.search(OPEN, each) or _is_word(each) for each in set(terms))
    return any(_COMPOUND.search(each) or (not kind and _is_word(each)) for each in set(terms))


def _is_word(term: str) -> bool:
    return len(unquoted(term)) > 1 and bool(_LETTERS.fullmatch(term) or is_whole(term))


def _terms(item: Item, sign: str, kind: Kind | None, note: Note) -> list[Item]:
    if len(terms := _cut(item, sign) if re.search("[,;\t\"'\\]]", item[1]) else []) < 2:
        return [item]
    texts = [each for _, each in terms]
    enclosed = all(each[0] in PAIRS for each in texts)
    if _are_values([each.partition("=>")[0] for each in texts], kind):
        return terms
    if enclosed and (sign == "semicolon" or not all(each[0] == "(" for each in texts)):
        return terms
    if enclosed:
        note(f"the groups on line {item[0]} were taken for one value; a semicolon would part them")
    return [item]


def _without_indices(lines: list[Item], note: Note) -> list[Item]:
    """As in a b-file of the OEIS. Each line has one, and they count, or cannot be letters."""
    found = [match for _, line in lines if (match := _INDEXED.fullmatch(line))]
    if not found or len(found) < len(lines) or not any(len(each[2]) > 1 for each in found):
        return lines
    indices = [int(each[1]) for each in found]
    if found[1:]:
        counting = all(b == a + 1 for a, b in pairwise(indices))
    elif re.search("[,;]", found[0][0][: found[0].start(2)]):  # Just two terms.
        return lines
    else:
        counting = len(found[0][1]) == 1 and is_whole(found[0][2])
    if not (counting or any(each[1].strip("01") for each in found)):
        return lines
    note(f"the first number of each line was taken for its index: {excerpt(indices)}")
    return [(line, each[2]) for (line, _), each in zip(lines, found, strict=True)]


def require_one_word(body: str, kind: Kind | None, note: Note) -> None:
    """Commas, semicolons and quotes part the letters of a word, or whole words; never both."""
    core = body.strip(BLANK)
    if re.fullmatch(r"\W?\w(, ?| )(?:\w\1)*+\w\W?", core):  # Single letters, perhaps a million.
        return
    while (inside := _opened(core).strip(BLANK)) != core:
        core = inside
    for sign in ("semicolon", "comma"):
        if len(_cut((1, core), sign)) > 1:
            terms = {each for _, each in _cut((1, core), sign, "line")}
            if any(map(is_whole, terms)):
                raise AmbiguousError(_A_LIST)
            if long := sorted(each for each in terms if _is_word(each.strip("[]{}"))):
                note(f"terms such as {excerpt(long[0])} were joined into one word")
                return
    is_array = core != body.strip(BLANK)
    groups = re.findall(rf"\[{INSIDE}\]|[({{] ?\d{INSIDE}[)}}]|{QUOTED}", core)
    if groups[1:] and not re.search(POWER, core) and any(map(is_whole, set(groups))):
        raise AmbiguousError(_A_LIST)
    chunks, lines = re.findall(r"[^\s|&]+", core), [each for _, each in _cut((1, core), "line")]
    if is_array and body.lstrip()[0] != "(" and chunks[1:] and all(map(is_whole, set(chunks))):
        raise AmbiguousError(_A_LIST)
    may_break_anywhere = is_array and re.match(r"\S{1,5}?[ ,]", core)  # An array of letters.
    if lines[1:] and not may_break_anywhere and all(map(is_whole, lines)):
        widths = list(map(len, lines))
        is_wrapped = min(widths[:-1]) == max(widths) > max(widths[-1], 59) and core[0] == "1"
        if not kind or not (is_wrapped or re.fullmatch(r"(?![01\[{])[^\"']+", core)):
            join = "" if kind else ", or --from word to join them"  # Bits need --from in any case.
            raise AmbiguousError(f"each line is a word of its own; say --many for a list{join}")
    if chunks[1:] and all(map(is_whole, set(chunks))):
        note(JOINED)
    elif lines[1:] and not (may_break_anywhere and "," in core) and all(map(is_whole, lines)):
        note("lines that are words of their own were joined; --many takes a list")
