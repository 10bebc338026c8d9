"""Lists: where one value ends and the next begins."""

import re
from collections.abc import Iterator
from itertools import accumulate, pairwise

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.definitions.errors import excerpt
from dyckmatrix.formats.errors import AmbiguousError, Note
from dyckmatrix.formats.reading.markup import uncommented, without_latex
from dyckmatrix.formats.reading.tokens import BLANK, CLOSE, OPEN, PAIRS, QUOTED, split, unquoted
from dyckmatrix.formats.reading.words import is_whole
from dyckmatrix.formats.reading.wrappers import untitled, unwrapped

Item = tuple[int, str]  # Its line, and its text.

_LETTERS = re.compile(r"""["']?(?i:[xduner01y()][xduner01y() ]++)["']?""")
_COMPOUND = re.compile(rf"""(?s)(?:{OPEN}.*|\w|\A["']){OPEN}""")
_INDEXED = re.compile(r"(\d{1,18})(?:[.:)]?[ \t]++|[,;] *+)((?![01][\s,;]|\d*+[2-9.,;])\S.*)")
_STATISTIC = re.compile(rf"(?s)(.*?\S)\s*+=>\s*+([-\w/.]++|{OPEN}\S*{CLOSE})")


def items(text: str, kind: Kind | None, note: Note) -> list[Item]:
    """Each value of an array, or else of the lines and their terms."""
    text = untitled(uncommented(text, note), kind, note)[0]
    found = _cut((1, text), "line")
    if kind == "matrix" and not any(_COMPOUND.search(each) or ";" in each for _, each in found):
        found = list(_numbered(1, re.split(r"(?<=\n)(?=[ \t]*+\n)", text)))  # Grids.
    if len(found) == 1 and (elements := _elements(text, kind, note)):
        return elements
    if kind in (None, "word"):
        found = _without_indices(found, note)
    for sign in ("semicolon", "comma"):
        found = [term for item in found for term in _terms(item, sign, kind, note)]
    statistics = [_STATISTIC.fullmatch(each) if "=>" in each else None for _, each in found]
    if values := [each[2] for each in statistics if each]:
        note(f"what follows each => was left out: {excerpt(values)}")
    return [(line, s[1] if s else each) for (line, each), s in zip(found, statistics, strict=True)]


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
    """The values in a text that is one array, or one line of words; else none."""
    said: list[str] = []
    body, declared = unwrapped(without_latex(text, said.append), kind, said.append)
    elements = _cut((1, _opened(body)), "comma", "semicolon", "line")
    if _opened(body).strip() == text.strip():
        elements = list(_numbered(1, re.split("(?<= )", text)))
        if len(elements) < 2 or kind not in (None, "word") or re.search("[,;=]", text):
            return []
        said.append("the spaces were taken to part words")
        are_values = all(is_whole(each) for _, each in elements)
    else:
        are_rows = kind != "word" and ";" in body and not re.search(r"[^][01\s,;]", body)
        are_values = _are_values([each for _, each in elements], kind or declared) and not are_rows
    if not are_values or "\\begin" in text:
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
    alone = is_whole(found[0][2]) and not is_whole(found[0][1])  # 10, 1100 is two terms.
    counting = all(b == a + 1 for a, b in pairwise(indices)) if found[1:] else alone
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
                raise AmbiguousError(
                    "this is a list of words; convert and check take it with --many"
                )
            if long := sorted(each for each in terms if _is_word(each.strip("[]{}"))):
                note(f"terms such as {excerpt(long[0])} were joined into one word")
                return
    if core != body.strip(BLANK) and re.match(r"\S{1,5}?[ ,]", core):
        return  # One array of letters, whose lines may break anywhere.
    lines = [each for _, each in _cut((1, core), "line")]
    if lines[1:] and all(map(is_whole, lines)):
        widths = list(map(len, lines))
        is_wrapped = min(widths[:-1]) == max(widths) > max(widths[-1], 59) and core[0] == "1"
        if not kind or not (is_wrapped or re.fullmatch(r"(?![01\[{])[^\"']+", core)):
            join = "" if kind else ", or --from word to join them"  # Bits need --from in any case.
            raise AmbiguousError(f"each line is a word of its own; say --many for a list{join}")
    chunks = re.findall(r"[^\s|&]+", core)
    if any(parts[1:] and all(map(is_whole, set(parts))) for parts in (lines, chunks)):
        note("several words were joined into one; --many takes a list")
