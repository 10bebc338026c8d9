"""Remove what stands around a value: titles, a name or labels, and constructors."""

import re

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.definitions.errors import MalformedError, excerpt
from dyckmatrix.formats.errors import ForeignError, Notify
from dyckmatrix.formats.reading import tokens as t
from dyckmatrix.formats.reading.markup import DATA

# These match a name and its equals sign, a label that opens a line, and a lone 0 or 1.
_ASSIGNED = re.compile(
    rf"\A(\s*+)(?:(?:Out|In ?)\[\d++\]|%\d++|(?!\d){t.NAME}(?:\(w\))?)\s*+(?::?=(?!>)|<-)"
)
_LABEL = re.compile(rf"(?m)^[ \t]*+(Out\[\d++\]|{t.NAME}(?: \w++){{0,3}}+) ?:(?![\d=])")
_BIT = re.compile(r"(?<![\w.:/-])[01](?:\.0*+)?(?:e[+-]0++)?(?![\w.:/-])")
_CALL = re.compile(
    r"(?s)(?P<module>(?:\w++\.)*+)(?P<name>\w++)(?:\[(?:row|column)\])?\s*+"
    r"(?:\((.*)\)|\[(.*)\]|(\{\s*+\{.*\}))"  # The last is Macaulay2's.
)
_JSON_MEMBER = re.compile(r'(?s)\{\s*+"(?P<name>[^\W\d]\w*+)"\s*+:(?P<value>.*)\}')
_CONSTRUCTORS: dict[Kind | None, str] = {  # Those under None may hold any kind.
    "word": r"(?:dyck_?|finite|lattice_?)?(?:word|path)",
    "matrix": r"(?:as|bit|dyck|cs[rc]_|coo_|(?:im)?(?:mutable)?(?:dense|sparse)?)matrix(?:form)?"
    r"|mat|rbind",
    "digraph": r"(?:ordered|labelled)euleriandigraph|cycles",
    None: r"(?:as|bit|sparse|packed|numeric)?array|tensor|list|(?:bit)?vector|vecsmall"
    r"|logical|bool|(?:u?int|float)(?:8|16|32|64)?|any",
}
_KNOWN_ARGUMENT = re.compile(
    r"ZZ|QQ|RR|GF\(2\)|dtype=(?:\w++\.)?(?:(?:u?int|float)(?:8|16|32|64)?|bool_?|object|'<U1')"
    r"|(?P<noted>(?:dtype|device)=[\w.<:'\"]++|shape=\([\d, ]*+\))"
)
_CALLED = re.compile(
    rf"{t.QUOTED}|(?<![\w.\\])(?![xXdDuUnNeErRY\d]++[(\[])(\.?(?!\d)\w[\w.]*+)[(\[]"
)


def without_titles(text: str, kind: Kind | None, note: Notify) -> tuple[str, str]:
    """Remove the first lines of prose. Return the last of them too, as it may head a table."""
    before, _, last = text.rstrip(t.BLANK).rpartition("\n")
    heading, end = "", 0
    # Among cycles without brackets, prose cannot be told from a cycle of names.
    if kind != "digraph" or re.search(r"[()\[\]{}]", re.sub(r"_\{\w++\}", "", last)):
        for line in re.finditer(r"[^\s,;].*", before):
            if not _is_title(line[0], last[:999]):
                break
            heading, end = text[text.rfind("\n", 0, line.start()) + 1 : line.end()], line.end()
            note(f"a line was taken for a heading: {excerpt(line[0].strip())}")
    return "\n" * text.count("\n", 0, end) + text[end:], heading


def _is_title(line: str, last: str) -> bool:
    """Tell whether a line is prose, with nothing in it that might be a row or part of a word."""
    if re.match(r"[^(\[{]*?Unnamed: \d", line):  # This is how pandas heads a column with no name.
        return True
    if len(line) > 300 or re.fullmatch(r"[\dlIoO\W]+", line):
        return False
    unbalanced = any(line.count(opening) != line.count(t.PAIRS[opening]) for opening in t.PAIRS)
    if unbalanced or ("(" in line and re.match(r"\s*\(\W*[^\W\d]", last)):  # It may be a cycle.
        return False
    letters = [character for character in line.lower() if character.isalpha()]
    non_steps = [letter for letter in letters if letter not in "xduner"]
    if len(set(non_steps)) < 2 or 4 * len(non_steps) < len(letters) or DATA.search(line.strip()):
        return False
    if len(found := list(_BIT.finditer(line))) != 1:
        return not found
    unlike_a_row = re.search(r"[()\[\]{}]", last) or len(line.split()) != len(last.split())
    follows_a_word = re.search(r"[^\W\d]\.? $", line[: found[0].start()])  # As in "Table 1".
    return bool(unlike_a_row and follows_a_word)


def unwrapped(text: str, kind: Kind | None, note: Notify) -> tuple[str, Kind | None]:
    """Remove a name, labels, quotes and constructors, and return the kind that they declare."""
    text, declared = _ASSIGNED.sub(r"\1", text), None
    if ":" in text and _LABEL.match(text.lstrip()):
        note(f"labels were left out: {excerpt(_LABEL.findall(text))}")
        text = _LABEL.sub("", text)
    if re.match(r"""\s*+(?:(?:list|rbind)\(\s*+)?c\(\s*+[\d"'TF]""", text):  # R writes c(1L, 0L).
        text = re.sub(rf"({t.QUOTED})|\bc(?=\()|(?<=\d)L\b", r"\1", text)
    for _ in range(5):  # Wrappers nest, as in Matrix(array(...)).
        core = text.strip().rstrip(";").rstrip()
        if re.fullmatch(r"""[)\]}"'][.:]""", core[-2:]):  # A sentence or a statement ends here.
            core = core[:-1]
        start = len(text) - len(text.lstrip())
        found = _CALL.fullmatch(core) or _JSON_MEMBER.fullmatch(core)
        name = found["name"] if found else ""
        kinds = _kinds_built_by(name) if name else []
        if found and found.re is _JSON_MEMBER:
            inside, kinds = found["value"], ["digraph"] if name == "digraph" else kinds
            if not kinds and name not in ("letters", "rows", "words"):
                note(f"the name {excerpt(name)} was left out")
        elif found and kinds:
            inside = _argument(
                found[3] or found[4] or found[5] or "[]", name, t.line_at(text, start), note
            )
            if found[4] and not t.has_bracket(inside):  # As in Julia's Bool[1, 0].
                inside = f"[{inside}]"
            if found["module"] not in ("", "np.", "numpy.", "sp.", "sympy.", "torch.", "as."):
                note(f"{excerpt(found['module'] + name)} was taken to mean {name}")
        elif (inside := t.unquoted(core)) == core or (
            kind == "digraph" and inside[:1] not in t.PAIRS
        ):
            return "\n" * text.count("\n", 0, start) + core, declared
        declared = next(filter(None, kinds), declared)
        text = "\n" * text.count("\n", 0, start) + (inside or '""')
    return text, declared


def _argument(inside: str, name: str, place: dict[str, int], note: Notify) -> str:
    """Pick the data from a constructor's arguments, and refuse any that might change it."""
    inside, data = re.sub(r"\A\s*+(?:rows|letters|cycles)=", "", inside), ""
    is_matrix = re.search("(?i)mat", name) and not re.fullmatch(r"(?i)Mat1", name + inside)
    sizes = re.match(r"(?:\w++\(2\), *|[A-Z]+, *)?\(?\d++(?:, *\d++\)?)?\s*+(?:,\s*+\D|$)", inside)
    if (is_matrix and sizes) or re.match(rf"\s*+(?:\d++\s*+,\s*+)++{t.OPEN}", inside):
        reason = f"the shape arguments of {name}(...) are not read"
        raise ForeignError(place, reason).with_advice("give it the list of entries alone")
    for piece in t.split(inside, "comma"):
        argument = piece.strip(t.BLANK)
        if known := _KNOWN_ARGUMENT.fullmatch(argument):
            if known["noted"]:
                note(f"the argument {excerpt(argument)} was left out")
        elif re.match(r"\w++\s*+=", argument) or (
            re.match(r"\w", argument) and re.search(r"""[)\]}"'],\s*$""", data[-99:])
        ):
            reason = f"the argument {excerpt(argument)} of {name}(...) is not read"
            raise ForeignError(place, reason).with_advice("give the value alone")
        else:
            data += piece
    return data.rstrip(t.BLANK)


def refuse_calls(body: str) -> None:
    """Refuse any call that is left once the known constructors have been removed."""
    for found in _CALLED.finditer(body[:9999]):
        if name := found[1]:
            place, name = t.line_at(body, found.start()), name[:60]
            if name in ("In", "Out"):
                raise MalformedError(place, f"{name}[...] opens a second value")
            if _kinds_built_by(name.rpartition(".")[2]):
                raise MalformedError(place, f"{name}(...) is read only around the whole value")
            reason = f"{name}(...) is unknown"
            if "graph" in name.lower():
                reason += ", and may take edges or neighbours, not cycles"
            raise ForeignError(place, reason).with_advice("give the value in a plain form")


def _kinds_built_by(name: str) -> list[Kind | None]:
    return [kind for kind, names in _CONSTRUCTORS.items() if re.fullmatch(names, name, re.I)]
