"""The coordinates for drawing a witness. The templates draw it, so that they escape all text."""

from collections import Counter
from itertools import pairwise
from typing import Any, NamedTuple

from dyckmatrix.audit.domains import Domain

STEP = 30  # In pixels, between the points of a path.
SPACING = 92  # In pixels, between the vertices of a digraph.


def parts(domain: Domain[Any], witness: Any) -> list[tuple[str, Any]]:
    """The kind and the data of each value in a witness that is small enough to draw."""
    if domain.of:
        return [part for each in witness for part in parts(domain.of, each)]
    if domain.kind == "word":
        fits = len(witness) <= 40
    elif domain.kind == "matrix":
        fits = max(len(witness), len(witness[0])) <= 20
    else:
        fits = domain.kind == "digraph" and sum(map(len, witness)) <= 12
    return [(str(domain.kind), witness)] if fits else []


class PathDrawing(NamedTuple):
    side: int  # Of the square that holds the path.
    points: list[tuple[int, int]]


def path(letters: str) -> PathDrawing:
    """The lattice path of a word, in which an x is a step North and a D a step East."""
    side = STEP * max(letters.count("x"), letters.count("D"), 1)
    points = [(0, side)]
    for letter in letters:
        x, y = points[-1]
        points.append((x, y - STEP) if letter == "x" else (x + STEP, y))
    return PathDrawing(side, points)


class Arc(NamedTuple):
    curve: str  # In SVG's notation.
    cycle: int
    label: tuple[int, int]  # Where the cycle's name goes.


class DigraphDrawing(NamedTuple):
    width: int
    reach: int  # How far the arcs extend above and below the line of the vertices.
    vertices: dict[Any, int]
    arcs: list[Arc]


def digraph(cycles: list[list[Any]]) -> DigraphDrawing:
    """Put the vertices on a line, with an edge to the right above it and any other below."""
    order = dict.fromkeys(vertex for cycle in cycles for vertex in cycle)
    x = {vertex: SPACING // 2 + n * SPACING for n, vertex in enumerate(order)}
    arcs, drawn, reach = [], Counter[tuple[int, int]](), 0
    for number, cycle in enumerate(cycles, 1):
        for start, end in pairwise(x[vertex] for vertex in (*cycle, cycle[0])):
            drawn[start, end] += 1
            side = -1 if start < end else 1
            rise = 34 * max(abs(end - start) // SPACING, 1) - 14 + 24 * drawn[start, end]
            bulge, lean = (22, -7) if start == end else (0, 7 * side)
            curve = (
                f"M{start - lean},{14 * side}C{start + bulge - lean},{rise * side} "
                f"{end - bulge + lean},{rise * side} {end + lean},{20 * side}"
            )
            height = 3 * rise // 4 + 14
            arcs.append(Arc(curve, number, ((start + end) // 2, height * side)))
            reach = max(reach, height + 10)
    return DigraphDrawing(SPACING * len(x), reach, x, arcs)
