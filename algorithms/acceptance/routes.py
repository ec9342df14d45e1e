"""Find a survey's traverses: short routes that close on control or on themselves, and hold every leg that can."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Collection

from ..progress import Progress
from .legs import Legs

Neighbours = dict[int, list[int]]


def traverse_legs(legs: Legs, known: Collection[int]) -> list[tuple[int, int]]:
    """Those along which a bearing can be carried. A side shot is none, even if it was taken from two stations."""

    def tied(station: int, target: int) -> bool:
        return station in known or (station, target) in legs.bearings or bool(legs.fan(station, target))

    return [
        (first, second)
        for first, second in legs.lengths
        if first < second and tied(first, second) and tied(second, first)
    ]


def find_routes(edges: list[tuple[int, int]], known: Collection[int], progress: Progress) -> list[list[int]]:
    """One route for each leg beyond a spanning forest that grows from the control, so none follows from the others."""
    parent, depth = _forest(edges, known)
    usable: Neighbours = defaultdict(list)
    for point, above in parent.items():
        usable[point].append(above)
        usable[above].append(point)
    closing = [
        (first, second) for first, second in edges if parent.get(first) != second and parent.get(second) != first
    ]
    routes = []
    for number, (first, second) in enumerate(sorted(closing, key=lambda ends: depth[ends[0]] + depth[ends[1]])):
        progress(number / len(closing))
        loop = _shortest(usable, first, second, depth[first] + depth[second], known)
        routes.append(_from_control(loop, known) if loop else _to_root(parent, first)[::-1] + _to_root(parent, second))
        usable[first].append(second)
        usable[second].append(first)
    return [route if route[:2] <= route[:-3:-1] else route[::-1] for route in routes]


def _forest(edges: list[tuple[int, int]], known: Collection[int]) -> tuple[dict[int, int], dict[int, int]]:
    """Each point's parent and depth. A part without control grows from its first point."""
    neighbours: Neighbours = defaultdict(list)
    for first, second in edges:
        neighbours[first].append(second)
        neighbours[second].append(first)
    parent: dict[int, int] = {}
    depth: dict[int, int] = {}
    for roots in (sorted(known), *([point] for point in sorted(neighbours))):
        queue = deque(root for root in roots if root not in depth)
        depth.update(dict.fromkeys(queue, 0))
        while queue:
            point = queue.popleft()
            for other in neighbours[point]:
                if other not in depth:
                    parent[other], depth[other] = point, depth[point] + 1
                    queue.append(other)
    return parent, depth


def _to_root(parent: dict[int, int], point: int) -> list[int]:
    path = [point]
    while path[-1] in parent:
        path.append(parent[path[-1]])
    return path


def _shortest(neighbours: Neighbours, start: int, end: int, most: int, known: Collection[int]) -> list[int]:
    """A path of at most so many legs that passes no control on its way; empty if there is none."""
    parent: dict[int, int] = {}
    front = [start]
    for _ in range(most):
        reached = []
        for point in front:
            for other in neighbours[point]:
                if other != start and other not in parent:
                    parent[other] = point
                    reached += [other] * (other not in known)
        if end in parent:
            return _to_root(parent, end)
        front = reached
    return []


def _from_control(ring: list[int], known: Collection[int]) -> list[int]:
    start = ring.index(min(ring, key=lambda point: (point not in known, point)))
    return ring[start:] + ring[: start + 1]
