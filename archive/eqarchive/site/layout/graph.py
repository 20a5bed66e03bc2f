"""Lay out a derivation graph in columns, so that every arrow runs from left to right."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from statistics import fmean

Edge = tuple[str, str]
_Slot = tuple[str, int]
"""A node in its own column or, in a later one, the lane that carries its arrows across."""

NODE_HEIGHT = 24
_ROW, _LANE, _MARGIN = 34, 11, 4
_WIDTH, _LEAST_GAP, _MOST_GAP = 1050, 34, 90
_LONGEST_LANE = 12  # a longer arrow is drawn direct, which keeps the size linear in the number of edges
_SWEEPS = 6


@dataclass(frozen=True)
class Box:
    """A node's left edge, middle height and width."""

    x: float
    y: float
    width: float


@dataclass(frozen=True)
class GraphLayout:
    """One connected part of a graph. Each edge has the data of an SVG path."""

    boxes: Mapping[str, Box]
    paths: Mapping[Edge, str]
    width: float
    height: float


def lay_out(widths: Mapping[str, float], edges: Iterable[Edge]) -> list[GraphLayout]:
    """The connected parts, largest first. Nodes start in the order of ``widths``."""
    order = {node: position for position, node in enumerate(widths)}
    parts = sorted(_connected(list(edges)), key=len, reverse=True)
    return [
        _layout(sorted({node for edge in part for node in edge}, key=order.__getitem__), part, widths)
        for part in parts
    ]


def _connected(edges: Sequence[Edge]) -> Iterator[list[Edge]]:
    touching: dict[str, list[Edge]] = defaultdict(list)
    for edge in edges:
        for node in edge:
            touching[node].append(edge)
    for start in list(touching):
        found: dict[Edge, None] = {}
        stack = [start]
        while stack:
            for edge in touching.pop(stack.pop(), []):
                found[edge] = None
                stack += edge
        if found:
            yield list(found)


def _columns(nodes: Sequence[str], edges: Sequence[Edge]) -> dict[str, int]:
    """Each node stands after all that it rests on, and a starting point just before its first use."""
    later: dict[str, list[str]] = {node: [] for node in nodes}
    waiting = dict.fromkeys(nodes, 0)
    for source, target in edges:
        later[source].append(target)
        waiting[target] += 1
    starts = [node for node in nodes if not waiting[node]]
    column, ready = dict.fromkeys(nodes, 0), list(starts)
    while waiting:
        # With none ready there is a cycle, as when a definition is derived from an equation that uses it.
        node = ready.pop() if ready else next(iter(waiting))
        del waiting[node]
        for target in filter(waiting.__contains__, later[node]):
            column[target] = max(column[target], column[node] + 1)
            waiting[target] -= 1
            if not waiting[target]:
                ready.append(target)
    return column | {node: min(column[target] for target in later[node]) - 1 for node in starts}


def _not_implied(edges: Sequence[Edge], column: Mapping[str, int]) -> list[Edge]:
    """Drop each edge whose ends a longer line already joins. Sets of nodes are the bits of an integer."""
    bit = {node: 1 << position for position, node in enumerate(column)}
    beyond = dict.fromkeys(column, 0)
    kept = []
    for source, target in sorted(edges, key=lambda edge: (-column[edge[0]], column[edge[1]])):
        if not beyond[source] & bit[target]:
            kept.append((source, target))
            if column[source] < column[target]:
                beyond[source] |= bit[target] | beyond[target]
    return kept[::-1]


def _layout(nodes: Sequence[str], edges: Sequence[Edge], widths: Mapping[str, float]) -> GraphLayout:
    column = _columns(nodes, edges)
    edges = _not_implied(edges, column)
    routes: dict[Edge, list[_Slot]] = {}
    for source, target in edges:
        first, last = column[source], column[target]
        lanes = range(first + 1, last) if last - first <= _LONGEST_LANE else ()
        routes[source, target] = [(source, first), *((source, k) for k in lanes), (target, last)]
    columns: list[list[_Slot]] = [[] for _ in range(max(column.values()) + 1)]
    for slot in dict.fromkeys([*column.items(), *(slot for route in routes.values() for slot in route)]):
        columns[slot[1]].append(slot)
    room = {slot: _ROW if column[slot[0]] == slot[1] else _LANE for slots in columns for slot in slots}
    y = _heights(columns, dict.fromkeys(step for route in routes.values() for step in pairwise(route)), room)
    spans = [max((widths[node] for node, k in slots if column[node] == k), default=0) for slots in columns]
    gap = min(max((_WIDTH - sum(spans)) // len(spans), _LEAST_GAP), _MOST_GAP)
    left = list(accumulate((span + gap for span in spans), initial=float(_MARGIN)))

    def path(route: Sequence[_Slot]) -> str:
        node, k = route[0]
        steps = [f"M{left[k] + widths[node]:.0f} {y[route[0]]:.0f}"]
        for start, stop in pairwise(route):
            x0, x1, y0, y1 = left[start[1]] + spans[start[1]], left[stop[1]], y[start], y[stop]
            steps.append(
                f"H{x0:.0f}C{x0 + gap / 2:.0f} {y0:.0f} {x1 - gap / 2:.0f} {y1:.0f} {x1:.0f} {y1:.0f}"
            )
        return "".join(steps)

    boxes = {node: Box(left[k], round(y[node, k]), widths[node]) for node, k in column.items()}
    paths = {edge: path(route) for edge, route in routes.items()}
    return GraphLayout(boxes, paths, left[-1] - gap + _MARGIN, round(max(y.values()) + _ROW / 2))


def _heights(
    columns: Sequence[list[_Slot]], steps: Iterable[tuple[_Slot, _Slot]], room: Mapping[_Slot, int]
) -> dict[_Slot, float]:
    """Sweep to and fro, moving each slot towards the mean height of its neighbours on one side."""
    before: dict[_Slot, list[_Slot]] = defaultdict(list)
    after: dict[_Slot, list[_Slot]] = defaultdict(list)
    for start, stop in steps:
        before[stop].append(start)
        after[start].append(stop)
    y = {slot: float(row * _ROW) for slots in columns for row, slot in enumerate(slots)}
    for sweep in range(2 * _SWEEPS + 1):
        near, far = (after, before) if sweep % 2 else (before, after)
        for slots in reversed(columns) if sweep % 2 else columns:
            wanted = {slot: fmean(y[other] for other in near[slot] or far[slot]) for slot in slots}
            slots.sort(key=wanted.__getitem__)
            y.update(zip(slots, _spread([wanted[s] for s in slots], [room[s] for s in slots]), strict=True))
    top = min(y.values()) - _ROW / 2
    return {slot: height - top for slot, height in y.items()}


def _spread(wanted: Sequence[float], room: Sequence[int]) -> list[float]:
    """The heights nearest to those wanted that leave each its room, by pooling neighbours that collide."""
    offsets = list(accumulate(((a + b) / 2 for a, b in pairwise(room)), initial=0.0))
    pools: list[tuple[float, int]] = []
    for height, offset in zip(wanted, offsets, strict=False):
        mean, count = height - offset, 1
        while pools and pools[-1][0] > mean:
            other, more = pools.pop()
            mean, count = (mean * count + other * more) / (count + more), count + more
        pools.append((mean, count))
    means = (mean for mean, count in pools for _ in range(count))
    return [mean + offset for mean, offset in zip(means, offsets, strict=False)]
