"""Lay out a graph with no cycle in layers, with each arrow running downward.

An arrow that skips layers gets a narrow place of its own in each, so that it runs behind no box.
"""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from itertools import accumulate, pairwise
from statistics import fmean
from typing import NamedTuple

from dyckmatrix.audit.reports.page.argument import Arrow

NODE_WIDTH, NODE_HEIGHT = 138, 70
_GAP, _LAYER_GAP, _MOST_IN_A_LAYER, _SWEEPS = 12, 54, 7, 24


class Layout(NamedTuple):
    width: int
    height: int
    boxes: dict[str, tuple[int, int]]  # Their top left corners, from the top down.
    paths: dict[Arrow, str]  # As SVG has them.


def laid_out(ids: Sequence[str], arrows: Sequence[Arrow]) -> Layout:
    level = _levels(ids, arrows)
    layers: list[list[Hashable]] = [[] for _ in range(max(level.values()) + 1)]
    for id in ids:
        layers[level[id]].append(id)
    routes: dict[Arrow, list[Hashable]] = {}
    for arrow in arrows:  # Like arrows from one box share their way down.
        skipped = range(level[arrow.tail] + 1, level[arrow.head])
        places = {n: (arrow.tail, arrow.checked, n) for n in skipped}
        routes[arrow] = [arrow.tail, *places.values(), arrow.head]
        for n, place in places.items():
            layers[n] += [place] * (place not in layers[n])
    x = _centres(layers, {link: None for route in routes.values() for link in pairwise(route)})

    def top(n: int) -> int:
        return _GAP + n * (NODE_HEIGHT + _LAYER_GAP)

    def path(arrow: Arrow) -> str:
        route, n = routes[arrow], level[arrow.tail]
        others = sorted((a for a in arrows if a.head == arrow.head), key=lambda a: x[routes[a][-2]])
        entry = x[arrow.head] + round(16 * (others.index(arrow) - (len(others) - 1) / 2))
        across = [*(x[each] for each in route[:-1]), entry]
        text = f"M{across[0]},{top(n) + NODE_HEIGHT}"
        for below, (start, end) in enumerate(pairwise(across), n + 1):
            y, middle = top(below), top(below) - _LAYER_GAP // 2
            text += f"V{y - _LAYER_GAP}C{start},{middle} {end},{middle - 8} {end},{y - 8}"
        return text

    in_order = [each for layer in layers for each in layer if isinstance(each, str)]
    return Layout(
        max(x.values()) + NODE_WIDTH // 2 + _GAP,
        top(len(layers)) - _LAYER_GAP + _GAP,
        {id: (x[id] - NODE_WIDTH // 2, top(level[id])) for id in in_order},
        {arrow: path(arrow) for arrow in arrows},
    )


def _levels(ids: Sequence[str], arrows: Sequence[Arrow]) -> dict[str, int]:
    """From the bottom up, a box goes in the lowest layer above its heads that has room."""
    heads = {id: [arrow.head for arrow in arrows if arrow.tail == id] for id in ids}
    height: dict[str, int] = {}

    def place(id: str) -> int:
        if id not in height:
            n = max((place(head) + 1 for head in heads[id]), default=0)
            while list(height.values()).count(n) == _MOST_IN_A_LAYER:
                n += 1
            height[id] = n
        return height[id]

    top = max(map(place, ids))
    return {id: top - height[id] for id in ids}


def _centres(
    layers: list[list[Hashable]], links: dict[tuple[Hashable, Hashable], None]
) -> dict[Hashable, int]:
    """Sweep up and down, and draw each place towards its neighbours: on one side, then on both."""
    above: dict[Hashable, list[Hashable]] = defaultdict(list)
    below: dict[Hashable, list[Hashable]] = defaultdict(list)
    for upper, lower in links:
        above[lower].append(upper)
        below[upper].append(lower)
    x = {each: float(n) for layer in layers for n, each in enumerate(layer)}
    widest = max(sum(map(_room, layer)) for layer in layers)
    both = {each: above[each] + below[each] for each in x}
    for near, order in [(below, layers[::-1]), (above, layers)] * _SWEEPS + [
        (both, layers)
    ] * _SWEEPS:
        for layer in order:
            wish = {each: fmean(x[other] for other in near[each] or [each]) for each in layer}
            layer.sort(key=wish.__getitem__)
            x.update(zip(layer, _spread(layer, wish, widest), strict=True))
    return {each: round(centre) + _GAP for each, centre in x.items()}


def _room(place: Hashable) -> int:
    return _GAP + NODE_WIDTH * isinstance(place, str)


def _spread(layer: list[Hashable], wish: dict[Hashable, float], width: int) -> list[float]:
    """The centres nearest to the wished ones that keep the order, and overlap nowhere."""
    ends = list(accumulate(map(_room, layer)))
    packed = [end - _room(each) / 2 for end, each in zip(ends, layer, strict=True)]
    blocks: list[list[float]] = []  # Of places that touch, each with the shift that it wishes.
    for each, centre in zip(layer, packed, strict=True):
        blocks.append([wish[each] - centre])
        while len(blocks) > 1 and fmean(blocks[-2]) > fmean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    shifts = [min(max(fmean(block), 0), width - ends[-1]) for block in blocks for _ in block]
    return [centre + shift for centre, shift in zip(packed, shifts, strict=True)]
