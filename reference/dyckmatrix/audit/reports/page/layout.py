"""A layered layout for a graph with no cycle, in which every arrow runs downward.

This is Sugiyama's method. An arrow that skips layers gets a narrow waypoint in each of them, so
that it runs behind no box, and each layer is ordered by the barycentres of the neighbours.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from statistics import fmean
from typing import NamedTuple

_GAP, _LAYER_GAP = 12, 34  # In pixels: between the boxes of a layer, and between layers.
_ARROWHEAD = 7
_WIDEST_LAYER = 860
_SWEEPS = 24


class Arrow(NamedTuple):
    tail: str
    head: str


class Size(NamedTuple):
    width: int
    height: int


class GraphLayout(NamedTuple):
    size: Size
    corners: dict[str, tuple[int, int]]  # The top left corner of each box, from the top down.
    paths: dict[Arrow, str]  # In SVG's notation.


_Place = str | tuple[str, int]
"""What takes room in a layer: a box, or the waypoint that the arrows from a box share there."""


def laid_out(sizes: Mapping[str, Size], arrows: Sequence[Arrow]) -> GraphLayout:
    level = _levels(sizes, arrows)
    layers: list[list[_Place]] = [[] for _ in range(max(level.values()) + 1)]
    for id in sizes:
        layers[level[id]].append(id)
    heights = [max(sizes[id].height for id in sizes if level[id] == n) for n in range(len(layers))]
    tops = list(accumulate((height + _LAYER_GAP for height in heights), initial=_GAP // 2))
    room: dict[_Place, int] = {id: size.width + _GAP for id, size in sizes.items()}
    routes: dict[Arrow, list[_Place]] = {}
    for arrow in arrows:
        waypoints = [(arrow.tail, n) for n in range(level[arrow.tail] + 1, level[arrow.head])]
        routes[arrow] = [arrow.tail, *waypoints, arrow.head]
        for waypoint in waypoints:
            if waypoint not in room:
                room[waypoint] = _GAP
                layers[waypoint[1]].append(waypoint)
    links = list(dict.fromkeys(link for route in routes.values() for link in pairwise(route)))
    x = _centres(layers, links, room)

    def top_of(id: str) -> int:
        """A small box sits at the foot of its layer, where its arrows start."""
        return tops[level[id]] + heights[level[id]] - sizes[id].height

    def entry(arrow: Arrow) -> int:
        """The arrows into one box end side by side, in the order in which they arrive."""
        arriving = [each for each in arrows if each.head == arrow.head]
        arriving.sort(key=lambda each: x[routes[each][-2]])
        spacing = min(20, sizes[arrow.head].width / (len(arriving) + 1))
        return x[arrow.head] + round(spacing * (arriving.index(arrow) - (len(arriving) - 1) / 2))

    def path(arrow: Arrow) -> str:
        across = [*(x[place] for place in routes[arrow][:-1]), entry(arrow)]
        text = f"M{across[0]},{top_of(arrow.tail) + sizes[arrow.tail].height}"
        for n, (start, end) in enumerate(pairwise(across), level[arrow.tail] + 1):
            above, below = tops[n] - _LAYER_GAP, tops[n] - _ARROWHEAD
            middle = (above + below) // 2
            text += f"V{above}C{start},{middle} {end},{middle} {end},{below}"
        return text

    in_order = [place for layer in layers for place in layer if isinstance(place, str)]
    return GraphLayout(
        Size(max(x[place] + room[place] // 2 for place in x), tops[-1] - _LAYER_GAP + _GAP // 2),
        {id: (x[id] - sizes[id].width // 2, top_of(id)) for id in in_order},
        {arrow: path(arrow) for arrow in arrows},
    )


def _levels(sizes: Mapping[str, Size], arrows: Sequence[Arrow]) -> dict[str, int]:
    """The layer of each box, from the top: the lowest above all its heads that has room for it."""
    from_bottom: dict[str, int] = {}
    filled: dict[int, int] = defaultdict(int)

    def place(id: str) -> int:
        if id not in from_bottom:
            n = max((place(arrow.head) + 1 for arrow in arrows if arrow.tail == id), default=0)
            while filled[n] + sizes[id].width > _WIDEST_LAYER:
                n += 1
            from_bottom[id] = n
            filled[n] += sizes[id].width
        return from_bottom[id]

    top = max(map(place, sizes))
    return {id: top - from_bottom[id] for id in sizes}


def _centres(
    layers: list[list[_Place]], links: Sequence[tuple[_Place, _Place]], room: Mapping[_Place, int]
) -> dict[_Place, int]:
    """Sort the layers in place, and give the horizontal centre of everything in them.

    Each sweep moves every place towards its neighbours: at first those below or those above in
    turn, which untangles the arrows, and then all of them, which straightens the arrows.
    """
    above: dict[_Place, list[_Place]] = defaultdict(list)
    below: dict[_Place, list[_Place]] = defaultdict(list)
    for upper, lower in links:
        above[lower].append(upper)
        below[upper].append(lower)
    x = {place: float(n) for layer in layers for n, place in enumerate(layer)}
    both = {place: above[place] + below[place] for place in x}
    widest = max(sum(room[place] for place in layer) for layer in layers)
    untangling = [(below, layers[::-1]), (above, layers)] * _SWEEPS
    straightening = [(both, layers)] * _SWEEPS
    for neighbours, order in [*untangling, *straightening]:
        for layer in order:
            wanted = {each: fmean(x[near] for near in neighbours[each] or [each]) for each in layer}
            layer.sort(key=wanted.__getitem__)
            centres = _spread([wanted[p] for p in layer], [room[p] for p in layer], widest)
            x.update(zip(layer, centres, strict=True))
    return {place: round(centre) for place, centre in x.items()}


def _spread(wanted: list[float], widths: list[int], total: int) -> list[float]:
    """The centres nearest to the wanted ones that keep their order and do not overlap.

    This is the pool-adjacent-violators algorithm: places that would overlap move as one block.
    """
    ends = list(accumulate(widths))
    packed = [end - width / 2 for end, width in zip(ends, widths, strict=True)]
    blocks: list[list[float]] = []  # For each place in a block, how far it would like to shift.
    for goal, centre in zip(wanted, packed, strict=True):
        blocks.append([goal - centre])
        while len(blocks) > 1 and fmean(blocks[-2]) > fmean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    shifts = [min(max(fmean(block), 0), total - ends[-1]) for block in blocks for _ in block]
    return [centre + shift for centre, shift in zip(packed, shifts, strict=True)]
