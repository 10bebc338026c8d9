"""Draw a lattice path, its matrix and its digraph side by side, in inches and with y upward.

Each cycle of the digraph has a horizontal lane, with a column for each position in the cycle. By E2
and E3, a vertex has one position in consecutive cycles, so it is one bar across their lanes.
"""

import colorsys
import io
import warnings
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import matplotlib.style
from matplotlib.figure import Figure
from matplotlib.font_manager import findfont, get_font
from matplotlib.patches import FancyArrowPatch, FancyBboxPatch, Rectangle
from matplotlib.path import Path
from matplotlib.text import Text

from dyckmatrix.algorithms.cycles import cycle_digraph
from dyckmatrix.algorithms.get_dyck_word import get_dyck_word
from dyckmatrix.definitions.lookups import cycles_through
from dyckmatrix.definitions.matrix import DyckMatrix
from dyckmatrix.formats.errors import Notify, ignore_note
from dyckmatrix.reporting.text import printable, shortened

Point = tuple[float, float]

_PALETTE = ["#0077BB", "#CC3311", "#009988", "#EE7733", "#332288", "#AA3377"]  # After Paul Tol.
_PALETTE += ["#117733", "#999933", "#7A4A1E", "#3FA2DB", "#EE3377", "#555555"]
_INK, _FAINT = "#222222", "#D8D8D8"
_GAP, _MARGIN, _LANE, _RADIUS, _DROP = 0.75, 0.3, 0.68, 0.14, 0.27
_STYLE = {"svg.fonttype": "none", "svg.hashsalt": "dyckmatrix", "pdf.fonttype": 42}
_STYLES: Any = ["default", _STYLE]


def colour(i: int) -> Any:
    """Choose the colour of cycle i. Past the palette, each hue is a golden angle from the last."""
    if i <= len(_PALETTE):
        return _PALETTE[i - 1]
    return colorsys.hls_to_rgb(i * 0.381966 % 1, 0.3 + 0.06 * (i % 3), 0.65)


class Picture(Figure):
    """A figure that shows in a notebook without being registered with pyplot."""

    def content(self, form: str, note: Notify = ignore_note, dpi: float = 200) -> bytes:
        """Render as SVG, PNG or PDF. No date is written, so the bytes are reproducible."""
        undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(form)
        content, dpi = io.BytesIO(), min(dpi, 8000 / max(self.get_size_inches()))
        with matplotlib.style.context(_STYLES), warnings.catch_warnings(action="ignore"):
            self.savefig(content, format=form, dpi=dpi, metadata=undated)
            lacks_a_character = any(map(_lacks_a_character, self.findobj(Text)))
        if form != "svg" and lacks_a_character:  # matplotlib would warn of each one.
            note("the font lacks a character of some vertex's name; SVG leaves that to the viewer")
        return content.getvalue()

    def _repr_png_(self) -> bytes:
        return self.content("png", lambda text, *_: warnings.warn(text, stacklevel=1), self.dpi)


def _lacks_a_character(text: Text) -> bool:
    font = get_font(findfont(text.get_fontproperties()))
    return not all(font.get_char_index(ord(character)) for character in text.get_text())


class _Drawing:
    """Lays out the three panels, and draws each on one shared pair of axes."""

    def __init__(self, matrix: DyckMatrix, names: Sequence[str]) -> None:
        self.matrix, self.word = matrix, get_dyck_word(matrix)
        self.cycles = cycle_digraph(matrix).cycles
        self.names = [shortened(printable(name).replace("\n", "\\n"), 24) for name in names]
        longest = max(map(len, self.names))
        self.half_width = max(_RADIUS, 0.045 * longest + 0.04)
        self.upright = longest <= 2
        self.figure = Picture()
        self.axes = self.figure.add_axes((0, 0, 1, 1))

    def draw(self) -> Picture:
        rows, columns = self.matrix.shape
        cell = 0.42 if columns <= 8 else 0.26
        step = 2 * self.half_width + 0.62
        widths = [columns * cell, columns * cell, max(map(len, self.cycles)) * step]
        heads = 0.3 if self.upright else 2 * self.half_width
        height = max(columns * cell, rows * _LANE, rows * cell + 2 * heads)
        lefts = [0, widths[0] + _GAP, widths[0] + widths[1] + 2 * _GAP]
        self._path(lefts[0], -columns * cell / 2, cell)
        self._matrix(lefts[1], rows * cell / 2, cell)
        self._digraph(lefts[2] + self.half_width, (rows - 1) * _LANE / 2 + 0.06, step)
        titles = [shortened(self.word.letters, max(2 * columns, 12)), "matrix", "digraph"]
        for left, width, title in zip(lefts, [*widths[:2], widths[2] - 0.6], titles, strict=True):
            self._text((left + width / 2, -height / 2 - 0.3), title, size=10)
        box = (-_MARGIN, lefts[2] + widths[2], -height / 2 - 0.3 - _MARGIN, height / 2 + _MARGIN)
        self.axes.axis(box)
        self.axes.set_axis_off()
        self.figure.set_size_inches(box[1] - box[0], box[3] - box[2])
        return self.figure

    def _text(self, at: Point, text: str, ink: Any = _INK, size: float = 9, **style: Any) -> None:
        style = {"ha": "center", "va": "center_baseline", "zorder": 5, **style}
        self.axes.text(*at, text, color=ink, fontsize=size, parse_math=False, **style)

    def _line(self, points: Sequence[Point], ink: Any, width: float, **style: Any) -> None:
        self.axes.plot(*zip(*points, strict=True), color=ink, linewidth=width, **style)

    def _path(self, left: float, bottom: float, cell: float) -> None:
        side = self.word.semilength * cell
        for offset in (k * cell for k in range(self.word.semilength + 1)):
            self._line([(left + offset, bottom), (left + offset, bottom + side)], _FAINT, 0.5)
            self._line([(left, bottom + offset), (left + side, bottom + offset)], _FAINT, 0.5)
        self._line([(left, bottom), (left + side, bottom + side)], "#888888", 0.8, linestyle="--")
        points = [(left + x * cell, bottom + y * cell) for x, y in self.word.lattice_path]
        mountains = pairwise([0, *self.word.valleys, len(points) - 1])
        for i, (peak, (start, end)) in enumerate(zip(self.word.peaks, mountains, strict=True), 1):
            self._line(points[start : end + 1], colour(i), 2.4, solid_capstyle="round")
            self._line([points[peak]], colour(i), 0, marker="o", markersize=7)
            self._text((points[peak][0] - 0.13, points[peak][1] + 0.13), str(i), colour(i))

    def _matrix(self, left: float, top: float, cell: float) -> None:
        turned = {} if self.upright else {"rotation": 90, "va": "bottom"}
        for j, name in enumerate(self.names):
            self._text((left + (j + 0.5) * cell, top + 0.13), name, size=8, **turned)
        for i, row in enumerate(self.matrix.rows, 1):
            y = top - i * cell
            self._text((left - 0.08, y + cell / 2), f"C{i}", colour(i), ha="right")
            for j, entry in enumerate(row):
                x, face = left + j * cell, colour(i) if entry else "#F3F3F3"
                self.axes.add_patch(Rectangle((x, y), cell, cell, fc=face, ec="white", lw=1.2))
                ink = "white" if entry else "#777777"
                self._text((x + cell / 2, y + cell / 2), str(entry), ink)

    def _digraph(self, left: float, top: float, step: float) -> None:
        reach = self.half_width
        through = cycles_through(self.cycles)
        for name, (vertex, lanes) in zip(self.names, through.items(), strict=True):
            position = self.cycles[lanes[0] - 1].index(vertex)
            x, high = left + position * step, top - (lanes[0] - 1) * _LANE
            low = top - (lanes[-1] - 1) * _LANE
            corner, size = (x - reach, low - _RADIUS), (2 * reach, high - low + 2 * _RADIUS)
            shape = f"round,pad=0,rounding_size={_RADIUS}"
            self.axes.add_patch(FancyBboxPatch(corner, *size, shape, fc="#F3F3F3", ec=_INK, lw=1))
            self._text((x, high), name)
        for i, cycle in enumerate(self.cycles, 1):
            y = top - (i - 1) * _LANE
            for j in range(1, len(cycle)):
                x = left + (j - 1) * step
                self._edge(Path([(x + reach, y), (x + step - reach, y)]), i)
                self._text((x + step / 2, y + 0.11), f"e({i},{j})", colour(i), 8)
            self._closing_edge(i, len(cycle), (left, y), step, through[cycle[0]][-1] > i)

    def _closing_edge(self, i: int, length: int, root: Point, step: float, bar_below: bool) -> None:
        """Draw the last edge of a cycle, which runs back below its lane and over any bars."""
        (x, y), reach = root, self.half_width
        last, low = x + (length - 1) * step, y - _DROP
        curve = [Path.CURVE3] * 2
        if length == 1:
            points = [(x + reach - 0.02, y + 0.07), (x + reach + 0.42, y + 0.33)]
            points += [(x + reach + 0.42, y - 0.33), (x + reach - 0.02, y - 0.07)]
            path = Path(points, [Path.MOVETO, *[Path.CURVE4] * 3])
            label = (x + reach + 0.56, y)
        else:
            points = [(last, y - _RADIUS), (last, low), (last - 0.15, low)]
            if bar_below:
                path = Path([*points, (x + reach, low)], [Path.MOVETO, *curve, Path.LINETO])
            else:
                points += [
                    (x + reach + 0.2, low),
                    (x + reach + 0.1, low),
                    (x + reach - 0.04, y - 0.1),
                ]
                path = Path(points, [Path.MOVETO, *curve, Path.LINETO, *curve])
            label = (last - step / 2, low - 0.1)
            self._line([(x + reach + 0.2, low), (last - 0.2, low)], "white", 5)
        self._edge(path, i)
        self._text(label, f"e({i},{length})", colour(i), 8)

    def _edge(self, path: Path, i: int) -> None:
        style: dict[str, Any] = {
            "arrowstyle": "-|>",
            "mutation_scale": 10,
            "linewidth": 1.4,
            "zorder": 3,
        }
        self.axes.add_patch(FancyArrowPatch(path=path, color=colour(i), **style))


def drawn(matrix: DyckMatrix, names: Sequence[str]) -> Picture:
    """Draw the picture of a matrix, with one name for the vertex of each column."""
    with matplotlib.style.context(_STYLES):
        return _Drawing(matrix, names).draw()
