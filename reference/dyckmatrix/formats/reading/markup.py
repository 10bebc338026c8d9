"""Remove the markup that may stand anywhere in a text: comments, prompts, indices and LaTeX.

Only prose and fixed spellings go without a note. Line breaks stay, so errors can name their line.
"""

import re

from dyckmatrix.definitions.errors import MalformedError, excerpt
from dyckmatrix.formats.errors import Notify
from dyckmatrix.formats.reading.tokens import NAME, QUOTED, line_at
from dyckmatrix.formats.reading.unsupported import IN_ANY_TEXT, refuse_forms

# This is found in a comment or a title that might be a value, or a part of one.
DATA = re.compile(
    r"""^\W*?[(\[{] | [(\[{][-\d\s,;.()\[\]{}]*+$ | [(\[{][01][\s,;] | [=:]\s*+[(\[{] | \^
      | \w[(\[{][(\[{"'] | (?<![\w.:/-])(?:[01]{2,}+|(?i:true|false))(?![\w.:/-])
      | (?i:\b(?=[xun]\w*[der])(?:[xd]{2,}+|[ud]{2,}+|[ne]{4,}+|[ur]{4,}+)\b) | \bX[XY]*Y\b
      | ^\W*+(?i:[\dxduner])(?i:[\W\dxduner])*+$""",
    re.VERBOSE,
)
_TO_ASCII = dict(zip("−“”‘’０１，；（）［］", "-\"\"''01,;()[]", strict=True))
_TO_ASCII |= dict.fromkeys("\u200b\ufeff", "") | dict.fromkeys("⎢⎣⎤⎥⎜⎝⎞⎟", " ")
_TO_ASCII |= dict.fromkeys("⎡⎛", "matrix([") | dict.fromkeys("⎦⎠", "])")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
# This matches comments and prompts. The group "kept" is for what only looks like a comment.
_COMMENT = re.compile(
    rf"""(?P<kept>{QUOTED} | (?<=[,;\t])\#\S++ | \#N/A | \#[A-Z/0\#]++(?:[!?]|(?=[,;\t]))
                | (?<=[\w.])% | %\d++[ ]*+= | %%Matrix)   # Cells such as #N/A and 1%; GP's %2 =.
    | //[ ]?\w+Form\b | ^[ \t]*+(?:sep=.$ | ```(?=\w*+$)(?P<of>\w*+) | %[STU][ ]A\d{{6}}\b)  # OEIS.
    | ^[ \t]*+(?:>>> | sage: | (?:gap|julia)> | In[ ]\[\d++\]:)  # A prompt, and a name to print.
      (?:[ ]*+(?!\d){NAME};*+[ ]*+(?=\n\s*+\S))?
    | (?:[\#%] | (?<![:}}])(?<!\}}[ ])//) (?P<line>.*)    # Not Mathematica's // Transpose.
    | [(/]\*(?P<block>[^*]*+)\*[)/]""",
    re.VERBOSE | re.MULTILINE,
)
_R_VECTOR = re.compile(r"^(?:[ ]*+\[\d{1,9}\] ++[^\s\[|^,\]].*+\n?)++", re.MULTILINE)
_R_MEMBER = re.compile(r"^\[\[\d++\]\]$(?=\n *+\[(?:1\] |,1\]))", re.MULTILINE)
_JULIA = re.compile(r"(?m)^(\d++(?:-element|(×)\d++) .*:)\n((?: *+\S.*+\n?)++)")
_MATRIX = r"(?:[pbBvV]|small)?matrix\*?|array|tabular"
# The group "markup" is dropped in silence, and "other" with a note.
_LATEX = re.compile(
    rf"""{QUOTED} | (?P<row>\\\\(?:\[\d++(?:pt|e[mx]|[mc]m)\])?[ \t]*+\n? | \\cr\b)
    | (?:np|numpy)\.(?:(?:(?:u?int|float)(?:8|16|32|64)|str_)\((?P<entry>[^()]++)\)
                     | (?P<truth>True|False)_)
    | (?P<markup> [$`] | \\[\[\](),;:!\ ] | ^[ \t]*+\[[ ]{{2,}}+\]$ | ^(?=.*-[-:|])[-|:+= \t]++$
      | \\begin\{{(?:array|tabular)\}}\s*+\{{[lcr|\s]*+\}} | \\(?:begin|end)\{{(?:{_MATRIX})\}}
        (?!(?<=array\}})\s*+\{{|(?<=tabular\}})\s*+\{{)
      | \\(?:left|right|[bB]ig[lr]?|hline|(?:top|mid|bottom)rule|q?quad|cdot|displaystyle
           | math(?:rm|bf|it|sf|tt|bb)|text(?:tt|it|bf)?|to|mapsto|rightarrow)\b)
    | (?P<other> \\begin\{{(?:array|tabular)\}}\s*+\{{[^{{}}]*+\}}
      | \\(?:begin|end)\{{[\w*]++\}})""",
    re.VERBOSE | re.MULTILINE,
)


def has_latex_matrix(text: str) -> bool:
    begin = r"\\begin\{(?:\w*matrix\*?|array|tabular)\}"
    return "\\begin" in text and bool(re.search(begin, re.sub(QUOTED, "", text)))


def without_comments(text: str, note: Notify) -> str:
    """Remove comments and prompts, turn signs into ASCII, and bracket R's and Julia's vectors."""

    def comment(found: re.Match[str]) -> str:
        words = (found["line"] or found["block"] or found["of"] or "").lstrip("#%/ \t").rstrip()
        may_be_applied = words and re.fullmatch(r"// ?[A-Z]\w++\s*+", found[0])  # In Mathematica.
        if DATA.search(words[:999]) or may_be_applied or _may_be_in_a_name(found):
            lost = excerpt(words or found[0].strip())
            note(f"a comment that may be part of the value was left out: {lost}")
        return found["kept"] or " " + "\n" * found[0].count("\n")

    def julia(found: re.Match[str]) -> str:
        note(f"the heading {excerpt(found[1])} was left out")
        lines = found[3].rstrip().split("\n")
        template, separator = ("\nmatrix([{}])\n", ";\n") if found[2] else ("\n[{}]\n", ",\n")
        return template.format(separator.join(lines))

    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\x1a", "")
    if not text.isascii():
        signs = rf"({QUOTED})|[{''.join(_TO_ASCII)}]"
        text = re.sub(signs, lambda m: m[1] or _TO_ASCII[m[0]], text)
        raised = rf"({QUOTED})|[⁰¹²³⁴-⁹]+"
        text = re.sub(raised, lambda m: m[1] or f"^{{{m[0].translate(_SUPERSCRIPTS)}}}", text)
    if "·" in text or "⋅" in text or "\\cdot" in text:  # Three such dots are no product.
        text = re.sub(rf"({QUOTED})|(?:(?:[·⋅]|\\cdot\b) *+){{3}}", lambda m: m[1] or " ⋯ ", text)
    if any(sign in text for sign in "#%/*>`=:"):  # A large text seldom has one.
        text = _JULIA.sub(julia, _COMMENT.sub(comment, text))
    refuse_forms(text, IN_ANY_TEXT)
    if heads := re.findall(_R_MEMBER, text) if "]]\n" in text else []:
        note(f"the indices of R's list were left out: {excerpt(heads)}")
        text = _R_MEMBER.sub("", text)
    if re.search(r"(?m)^ *+(?:\[,1\]|\[1,\] ++\w)", text[:9999]):  # R's labels.
        text = re.sub(r"\[,(\d+)\]", r"c\1", re.sub(r"\[(\d+),\]", r"r\1", text))
    return _r_vectors(text, note) if "] " in text else text


def _may_be_in_a_name(comment: re.Match[str]) -> bool:
    """Tell whether a comment opens with a # inside its line, as in `C#` or in `Room #1`."""
    if comment["kept"] or not comment[0].startswith("#"):
        return False
    text, start = comment.string, comment.start()
    before = text[text.rfind("\n", 0, start) + 1 : start]
    return bool(before.strip()) and (before[-1].isalpha() or comment[0][1:2].isdigit())


def _r_vectors(text: str, note: Notify) -> str:
    """Rewrite R's vectors as lists, checking the index with which R opens each line."""

    def vector(found: re.Match[str]) -> str:
        lines, count = found[0].rstrip("\n").split("\n"), 0
        for i, line in enumerate(lines):
            index, *entries = re.findall(rf"{QUOTED}|\S+", line)
            if index not in ("[1]", f"[{count + 1}]"):
                place = {"line": line_at(text, found.start())["line"] + i}
                raise MalformedError(place, f"R's index {index} follows {count} entries")
            lines[i] = ("]\n[" if index == "[1]" else ",\n") + ", ".join(entries)
            count = len(entries) if index == "[1]" else count + len(entries)
        return re.sub(rf"(?m)^\[({QUOTED})\]$", r"\1", "".join(lines)[2:] + "]\n")

    return _R_VECTOR.sub(vector, text)


def without_latex(text: str, note: Notify) -> str:
    """Remove LaTeX, the rules of a table, and the types around NumPy's entries."""

    def replaced(found: re.Match[str]) -> str:
        if found["other"]:
            note(f"the LaTeX {excerpt(found[0])} was left out")
        if found.lastgroup in ("row", "markup", "other"):
            return "\n" if found["row"] else " "
        return found[found.lastgroup or 0]

    if has_latex_matrix(text):
        text = re.sub(r"\\(?:left|right)(?:\\[{}]|[()\[\]|.])", "", text)
    marked = any(sign in text for sign in ("\\", "$", "`", "-", "p", "[  "))
    return _LATEX.sub(replaced, text) if marked else text
