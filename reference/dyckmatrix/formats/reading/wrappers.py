"""Take away what surrounds a value: comments, LaTeX, titles, names and constructors.

Line breaks are kept where they can be, so that an error can name its line.
"""

import re
from typing import NamedTuple

from dyckmatrix.bijection.kinds import Kind
from dyckmatrix.definitions.errors import excerpt
from dyckmatrix.formats.errors import Note
from dyckmatrix.formats.reading.tokens import PAIRS, QUOTED

_SIGNS = {"−": "-", "“": '"', "”": '"', "‘": "'", "’": "'"}
_SIGNS |= dict.fromkeys("\u200b\ufeff", "") | dict.fromkeys("⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠", " ")
_SIGNS |= dict(zip("０１，；（）［］", "01,;()[]", strict=True))
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_DECORATION = r"""
      (?<!\#) (?!(?<=[,;\t])\#\S | \#[A-Z/0\#]++[!?]?[,;\t] | \#N/A | \#[A-Z/0]++[!?])
      \#.*                                                # A comment, but not a cell such as #N/A,
    | (?<![\w.])%.*                                       # nor 1%,
    | (?<![:}])(?<!\}[ ])//.* | //[ ]?\w+Form\b           # nor Mathematica's // Transpose.
    | ^[ \t]*+(?:```.* | sep=.$ | >>> | \[[ ]{2,}+\]$ | \[1\](?=[ ]") | \d++×\d++[ ]\w*Matrix.*:$)
    | ^(?=.*-[-:|])[-|:+= \t]++$                          # The rule of a table.
    | [$`] | \\[\[\](),;:!\ ]
    | \\(?:begin\{(?:array|tabular)\}\s*+\{[^{}]*+\} | (?:begin|end)\{[\w*]++\})
    | \\(?:left|right|[bB]ig[lr]?|hline|\w++(?<=rule)|q?quad|cdot|displaystyle
         | math[a-z]{2}|text(?:tt|it|bf)?|to|mapsto|rightarrow)\b
"""
_SIGNS_OF_NOISE = ("#", "%", "\\", "$", "`", "//", "-", "p", ">", "[  ", '] "', "×")
_NOISE = re.compile(
    rf"""(?P<kept>{QUOTED}) | (?P<row>\\\\(?:\[\w++\])?[ \t]*+\n?|\\cr\b)
        | (?:np|numpy)\.(?:[a-z]++\d++\((?P<scalar>[^()]++)\) | (?P<truth>True|False)_)
        | {_DECORATION}""",
    re.VERBOSE | re.MULTILINE,
)
_LATEX_MATRIX = re.compile(r"\\begin\{(?:\w*matrix\*?|array|tabular)\}")
_LETTERS = r"(?:[xXdDuUnNeErRY]{2,}+\b)"  # These might be a word, so are never taken for a name.
_NAME = re.compile(
    rf"\A(\s*+)(?:(?:Out|In ?)\[\d+\](?://\w+)?|(?!{_LETTERS})[^\W\d]\w*+(?:\(w\))?)"
    r"\s*+(?::?=|<-)"
)
_LABEL = re.compile(
    rf"^[ \t]*+(?!{_LETTERS})(?:Out\[\d+\]|\w++(?: \w++){{0,3}}+) ?:(?![\d=])", re.MULTILINE
)
_CONSTRUCTOR = re.compile(
    r"([\w.]{0,40}(?:array|matrix|matrixform|tensor|word|path|digraph|cycles|list|vector)"
    r"|rbind|logical|bool|(?:u?int|float)\d*)"
    r"\s*+(?:\((.*)\)|\[(.*)\])",
    re.IGNORECASE | re.DOTALL,
)
_ARGUMENTS = re.compile(
    r"\A\s*+(?:(?:ZZ|QQ|GF\(2\))\s*+,|(?:rows|letters|cycles)=)"
    r"""|,\s*+(?:dtype|shape|device)=(?:\([\d, ]*+\)|[\w.<:'"]++)"""
)
_BOXED = re.compile(r'\{\s*+"(\w++)"\s*+:(.*)\}|()"([^"]*+)"|()\'([^\']*+)\'', re.DOTALL)
_DATA = re.compile(
    r"""^\W*?[(\[{] | [(\[{][-\d\s,;.()\[\]{}]*+$ | [(\[{][01][\s,;] | [=:]\s*+[(\[{]
      | (?<![\w.:/-])(?:[01]{2,}+|(?i:true|false))(?![\w.:/-])
      | (?i:\b(?=[xun]\w*[de])(?:[xd]{2,}+|[ud]{2,}+|[ne]{4,}+)\b) | \^""",
    re.VERBOSE,
)
_BIT = re.compile(r"(?<![\w.:/-])[01](?:\.0*+)?(?:e[+-]0++)?(?![\w.:/-])")


class Unwrapped(NamedTuple):
    body: str
    heading: str  # The last line of the title, which may be the head of a table.
    hint: Kind | None  # What a constructor or a LaTeX environment says that the body is.


def unwrapped(text: str, note: Note, *, lines_are_cycles: bool) -> Unwrapped:
    in_latex = bool(_LATEX_MATRIX.search(text))
    hint: Kind | None = "matrix" if in_latex or re.match(r"\d+×\d+ \w*Matrix", text) else None
    text = _without_noise(text, is_latex_matrix=in_latex)
    lines, heading = text.split("\n"), ""
    filled = [number for number, line in enumerate(lines) if line.strip(" \t,;")]
    last = lines[filled[-1]] if filled else ""
    for number in filled[:-1]:
        if not _is_title(lines[number], last) or (lines_are_cycles and not _has_bracket(last)):
            break
        note(f"line {number + 1} was taken for a heading: {excerpt(lines[number].strip())}")
        heading, lines[number] = lines[number], ""
    text = "\n".join(lines)
    text = _LABEL.sub("", _NAME.sub(r"\1", text)) if re.search("[:=<]", text) else text

    for _ in range(5):
        core = text.strip().rstrip(";.").rstrip()
        if match := _CONSTRUCTOR.fullmatch(core):
            name, inside = match[1], _ARGUMENTS.sub("", match[2] or match[3] or "")
            if match[3] and not _has_bracket(inside):  # As in Julia's Bool[1, 0].
                inside = f"[{inside}]"
        elif (match := _BOXED.fullmatch(core)) and not lines_are_cycles:
            name, inside = (part for part in match.groups() if part is not None)
        else:
            break
        hint = _named_kind(name.lower()) or hint
        text = "\n" * text[: text.index(core)].count("\n") + inside
    return Unwrapped(text, heading, hint)


def is_blank(line: str) -> bool:
    """It holds only spaces, separators or a comment."""
    return not _without_noise(line, is_latex_matrix=False).strip().strip(" \t,;")


def _without_noise(text: str, *, is_latex_matrix: bool) -> str:
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\x1a", "")
    if not text.isascii():
        text = re.sub(rf"({QUOTED})|[{''.join(_SIGNS)}]", lambda m: m[1] or _SIGNS[m[0]], text)
    if is_latex_matrix:
        text = re.sub(r"\\(?:left|right)(?:\\[{}]|[()\[\]|.])", "", text)
    if "[,1]" in text:  # R's labels.
        text = re.sub(r"\[,(\d+)\]", r"c\1", re.sub(r"\[(\d+),\]", r"r\1", text))
    if not text.isascii():
        digits = str.maketrans(_SUPERSCRIPTS, "0123456789")
        superscript = rf"({QUOTED})|[{_SUPERSCRIPTS}]+"
        text = re.sub(superscript, lambda m: m[1] or f"^{{{m[0].translate(digits)}}}", text)
    if re.match(r"\s*+(?:\w++\s*+(?:<-|=)\s*+)?(?:(?:list|rbind)\(\s*+)?c\(\d", text):  # R.
        text = re.sub(r"\bc\(", "(", text)
    if not any(sign in text for sign in _SIGNS_OF_NOISE):
        return text  # The usual case, which may be large.
    return _NOISE.sub(
        lambda m: m["kept"] or m["scalar"] or m["truth"] or ("\n" if m["row"] else " "), text
    )


def _has_bracket(line: str) -> bool:
    return any(bracket in line for bracket in "()[]{}")


def _is_title(line: str, last: str) -> bool:
    """Prose, with nothing in it that might be a row or a part of a word."""
    if len(line) > 300 or re.fullmatch(r"[\dlIoO\W]+", line):
        return False
    unbalanced = any(line.count(opening) != line.count(PAIRS[opening]) for opening in PAIRS)
    if unbalanced or ("(" in line and re.match(r"\s*\(\W*[^\W\d]", last)):  # It may be a cycle.
        return False
    letters = [character for character in line.lower() if character.isalpha()]
    foreign = [letter for letter in letters if letter not in "xduner"]
    if len(set(foreign)) < 2 or 4 * len(foreign) < len(letters) or _DATA.search(line.strip()):
        return False
    found = list(_BIT.finditer(line))
    if len(found) != 1:
        return not found
    unlike_a_row = _has_bracket(last) or len(line.split()) != len(last.split())
    return unlike_a_row and bool(re.search(r"[^\W\d]\.? $", line[: found[0].start()]))  # "Table 1"


def _named_kind(name: str) -> Kind | None:
    if "matrix" in name or name == "rbind":
        return "matrix"
    if name.endswith(("word", "path")):
        return "word"
    return "digraph" if name.endswith(("digraph", "cycles")) else None
