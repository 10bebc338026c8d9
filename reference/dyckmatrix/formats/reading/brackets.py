"""Read entries in brackets: a flat list, the rows of a matrix, or cycles."""

import re
from itertools import chain
from typing import NamedTuple

from dyckmatrix.bijection.limits import Limits
from dyckmatrix.definitions.coercion import Vertex
from dyckmatrix.definitions.errors import MalformedError, excerpt
from dyckmatrix.formats.errors import Notify, not_a_vertex
from dyckmatrix.formats.reading import tokens as t
from dyckmatrix.formats.vertex_names import is_plain_name

GROUP = re.compile(f"({t.OPEN})({t.INSIDE})({t.CLOSE})")
_GAP = re.compile(r"[\s,;]*+(?:\.[\s,;]*+)?")
_INTEGER = re.compile(r"-?[1-9][0-9]{0,4299}")  # Python converts no more digits than that.


class Groups(NamedTuple):
    """The entries of the innermost brackets. A flat list has just one pair, and a row per line."""

    rows: t.TextRows
    is_round: bool
    is_flat: bool
    has_semicolon: bool

    def as_cycles(self) -> t.TextRows:
        """Join the lines of a flat list, since a cycle may be wrapped."""
        return [[*chain(*self.rows)]] if self.is_flat and not self.has_semicolon else self.rows


def entries(text: str) -> list[str]:
    """Split a row or a cycle. An entry keeps its quotes, since the vertex "1" is not 1."""
    if not re.search(r"""["'>&|~→↦{]""", text):
        return text.replace(",", " ").replace(";", " ").split()
    without_arrows = re.sub(rf"({t.QUOTED})|[-=]>", r" \1 ", text)
    return re.findall(rf"{t.QUOTED}|(?:{t.BRACED}|[^\s,;&|~→↦])++", without_arrows)


def innermost_groups(body: str, limits: Limits, note: Notify) -> Groups:
    """Find the rows or cycles, which must all lie in one list and at one depth."""
    is_continued = "..." in body and body.lstrip()[0] != "("  # MATLAB continues a line with dots.
    parts = GROUP.split(re.sub(r"\.\.\.(?=[ \t]*+\n)", ",", body) if is_continued else body)
    gaps, insides = parts[::4], parts[2::4]
    before, after = (re.sub(r"[\s,;]", "", gap) for gap in (gaps[0], gaps[-1]))
    pairs = {*zip(parts[1::4], parts[3::4], strict=True), *zip(before, after[::-1], strict=False)}
    most_outer_brackets = 2 if before.startswith("(") else 1
    paired = len(before) == len(after) <= most_outer_brackets and pairs <= t.PAIRS.items()
    if not (paired and insides and all(map(_GAP.fullmatch, set(gaps[1:-1])))):
        raise _structure_error(body, limits)
    limits.check_nesting(len(before) + 1)
    if re.search(r",\s*+,", body):
        for group in GROUP.finditer(body):
            if lacks_an_entry(group[2]):
                raise MalformedError(t.line_at(body, group.start()), "an entry is missing")
    is_flat = len(insides) == 1 and not before
    has_semicolon = ";" in body and any(len(t.split(each, "semicolon")) > 1 for each in insides)
    if is_flat:
        insides = t.split(re.sub(r",[ \t]*+\n", ",", insides[0]), "semicolon", "line")
    elif has_semicolon:
        note("a semicolon in inner brackets was taken to separate entries, and not rows")
    rows = [row for each in insides if (row := entries(each)) or not is_flat]
    return Groups(rows, set(parts[1::4]) == {"("}, is_flat, has_semicolon)


def _structure_error(body: str, limits: Limits) -> MalformedError:
    for _ in t.tokens(body, limits):  # This raises if a bracket is not paired.
        pass
    blanked = GROUP.sub(lambda group: re.sub(".", " ", group[0]), body)
    if stray := re.search(r"[^\s,;()\[\]{}]", blanked):
        rest = re.findall(rf"\A(?:{t.BRACED}|[^\n()\[\]{{}}])++", body[stray.start() :])[0]
        reason = f"{excerpt(rest.strip(t.BLANK))} lies in no row or cycle"
        return MalformedError(t.line_at(body, stray.start()), reason)
    return MalformedError({"line": 1}, "rows or cycles must all lie in one list, at one depth")


def lacks_an_entry(row: str) -> bool:
    return bool(re.search(r",\s*+,", re.sub(t.QUOTED, "-", row)))


def vertex(entry: str) -> Vertex | None:
    """Read an integer, a plain name or a quoted name. As in LaTeX, v_{1} is the name v_1."""
    if _INTEGER.fullmatch(entry):
        return int(entry)
    if (value := t.number(entry)) is not None:
        return int(value) if abs(value.adjusted()) < 100 and value == int(value) else None
    if (name := t.unquoted(entry)) != entry:
        return name
    name = re.sub(r"_\{(\w++)\}", r"_\1", entry)
    return name if is_plain_name(name) else None


def read_cycles(rows: t.TextRows) -> list[list[Vertex | None]]:
    """Read each entry as a vertex, and refuse the first that is none."""
    cycles = [list(map(vertex, row)) for row in rows]
    for i, cycle in enumerate(cycles):
        if None in cycle:
            j = cycle.index(None)
            raise not_a_vertex(rows[i][j], {"cycle": i + 1, "position": j + 1})
    return cycles


def could_be_cycles(core: str) -> bool:
    """Tell whether this is cycle notation or a nested list, with distinct vertices per group."""
    if not re.match(rf"\(|{t.OPEN}\s*+{t.OPEN}(?!\s*+{t.OPEN})", core):
        return False
    for group in GROUP.finditer(core):
        cycle = list(map(vertex, entries(group[2])))
        if not cycle or None in cycle or len(set(cycle)) < len(cycle):
            return False
    return not GROUP.sub("", core).strip(t.BLANK + "()[]{}")
