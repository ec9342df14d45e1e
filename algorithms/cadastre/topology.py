"""Keep neighbours together where one has a vertex on the other's edge, straight or circular.

Places are complex. A circle through s, m and e is where the cross-ratio (z - s)(e - m) / ((e - z)(m - s)) is real;
it grows from 0 to infinity along the arc. That needs no centre, and so holds for straight edges too.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from scipy import sparse, spatial
from scipy.sparse.linalg import splu

from ..arrays import distinct_rows, members, ratio
from .outlines import Outlines

ON_EDGE = 0.002  # metres; covers coordinates rounded to millimetres
APART = 10 * ON_EDGE  # from the edge's ends


@dataclass
class Junctions:
    """Vertices that lie on a neighbour's edge, which has no end there; by edge, and along it."""

    vertex: np.ndarray
    edge: np.ndarray


def plane(places: np.ndarray) -> np.ndarray:
    return np.column_stack([places.real, places.imag])


def _defining(outlines: Outlines, vertices: np.ndarray, edges: np.ndarray) -> np.ndarray:
    """(3, edges): start, a point between, and end."""
    start, end, middle = vertices[outlines.start[edges]], vertices[outlines.end[edges]], outlines.middle[edges]
    return np.array([start, np.where(middle < 0, (start + end) / 2, vertices[middle]), end])


def _cross_ratio(place: np.ndarray, start: np.ndarray, middle: np.ndarray, end: np.ndarray) -> np.ndarray:
    return ratio((place - start) * (end - middle), (end - place) * (middle - start))


def _at(cross: np.ndarray, start: np.ndarray, middle: np.ndarray, end: np.ndarray) -> np.ndarray:
    """The place with this cross-ratio."""
    weight = cross * (middle - start)
    return start + (end - start) * ratio(weight, weight + end - middle, 0.5)


def _apex(start: np.ndarray, middle: np.ndarray, end: np.ndarray) -> np.ndarray:
    """Halfway along the arc."""
    half = np.angle((end - middle) * np.conj(middle - start))
    return (start + end) / 2 - 0.5j * (end - start) * np.tan(half / 2)


def find_junctions(outlines: Outlines, vertices: np.ndarray, with_middles: bool = False) -> Junctions:
    """`with_middles` also finds the middle points of arcs on other arcs, and on their own."""
    first, same = distinct_rows(plane(vertices))
    ends = np.sort(np.column_stack([same[outlines.start], same[outlines.end]]), axis=1)
    middle = np.r_[same, -1][outlines.middle]
    shared = distinct_rows(np.column_stack([ends, middle]))[1]
    lonely = np.flatnonzero((np.bincount(shared)[shared] == 1) & (ends[:, 0] != ends[:, 1]))
    if not len(lonely):
        return Junctions(lonely, lonely)
    middles = middle[lonely][(middle[lonely] >= 0) & with_middles]
    candidates, edges = first[np.unique(np.r_[ends[lonely].ravel(), middles])], _defining(outlines, vertices, lonely)
    centre = (edges[0] + edges[2]) / 2
    radius = np.maximum(np.abs(edges[2] - centre), np.abs(_apex(*edges) - centre)) + ON_EDGE
    near = spatial.cKDTree(plane(vertices[candidates])).query_ball_point(plane(centre), radius)
    edge = np.repeat(np.arange(len(lonely)), [len(found) for found in near])
    vertex = candidates[np.array([index for found in near for index in found], int)]
    (start, _, end), place = edges[:, edge], vertices[vertex]
    cross, arms = _cross_ratio(place, *edges[:, edge]), np.abs([place - start, end - place])
    aside = np.abs(np.angle(cross)) * arms.prod(axis=0) / np.abs(end - start)
    fitting = np.isin(same[vertex], ends[lonely]) | (outlines.middle[lonely[edge]] >= 0)
    on = np.flatnonzero((aside < ON_EDGE) & (arms.min(axis=0) > APART) & (cross.real > 0) & fitting)
    on = on[np.lexsort((np.abs(cross[on]), edge[on]))]
    return Junctions(vertex[on], lonely[edge[on]])


def noding(
    outlines: Outlines, vertices: np.ndarray, cutting: np.ndarray, kept: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """New inner vertices of the edges that must follow a neighbour: each one's edge's start, and its place.

    An edge is cut at the ends of others that are `cutting`. Arcs that coincide get one middle point: a `kept` one if
    there is any, and they are cut at several such. Cuts can show further junctions, so repeat until there are none.
    """
    found, arcs = find_junctions(outlines, vertices, True), np.flatnonzero(outlines.middle >= 0)
    same = distinct_rows(plane(vertices))[1]
    cuts = (np.isin(same, same[np.r_[outlines.start, outlines.end]]) & cutting)[found.vertex]
    straight = cuts & (outlines.middle[found.edge] < 0)
    after, places = outlines.start[found.edge[straight]].tolist(), vertices[found.vertex[straight]].tolist()
    middles = defaultdict(set)  # of the arcs between two ends
    for start, middle, end in _defining(outlines, vertices, arcs).T.tolist():
        middles[frozenset((start, end))].add(middle)
    curved = np.flatnonzero(outlines.middle[found.edge] >= 0)
    for edge, rows in members(found.edge[curved]).items():
        on, arc = found.vertex[curved[rows]], _defining(outlines, vertices, np.array([edge]))[:, 0]
        inner = _pieces(arc, vertices[on], cuts[curved[rows]], kept[on], middles)
        if inner != [arc[1]]:
            after, places = after + [outlines.start[edge]] * len(inner), places + inner
    return np.array(after, int), np.array(places, complex)


def _pieces(arc: np.ndarray, places: np.ndarray, cuts: np.ndarray, kept: np.ndarray, middles: dict) -> list[complex]:
    """The inner vertices of an arc that is cut at some of the places on it: a middle point, a cut, a middle point..."""
    piece = np.cumsum(cuts)
    loose = kept & ~cuts
    cuts = cuts | loose & (np.bincount(piece, loose)[piece] > 1)
    piece, stops = np.cumsum(cuts), [complex(arc[0]), *places[cuts].tolist(), complex(arc[2])]
    along = np.abs(_cross_ratio(places[cuts], *arc))
    shares, inner = np.r_[0, along / (1 + along), 1], []
    for number, (start, end) in enumerate(zip(stops, stops[1:])):
        within = (piece == number) & ~cuts
        choices = places[within & kept].tolist() or list(
            middles[frozenset((start, end))] & set(places[within].tolist())
        )
        share = shares[number : number + 2].mean()
        new = complex(_apex(np.array(start), _at(share / (1 - share), *arc), np.array(end)))
        inner += [min(choices, key=lambda place: (place.real, place.imag), default=new), end]
    return inner[:-1]


def ride(outlines: Outlines, vertices: np.ndarray, moved: np.ndarray, free: np.ndarray) -> np.ndarray:
    """`moved`, with the `free` vertices that lie on an edge kept on it, however deeply they hang on each other."""
    first, same = distinct_rows(plane(vertices))
    found, arcs = find_junctions(outlines, vertices, True), np.flatnonzero(outlines.middle >= 0)
    vertex, edge = np.r_[found.vertex, outlines.middle[arcs]], np.r_[found.edge, arcs]
    vertex, edge = vertex[free[vertex]], edge[free[vertex]]
    if not len(vertex):
        return moved
    # On the longest edge that it lies on. A middle point that has only its own arc keeps that arc's shape.
    own = same[vertex] == np.r_[same, -1][outlines.middle[edge]]
    chords = np.abs(vertices[outlines.end[edge]] - vertices[outlines.start[edge]])
    order = np.lexsort((~own, -chords, same[vertex]))
    chosen = order[np.unique(same[vertex[order]], return_index=True)[1]]
    rider, edge, own = same[vertex[chosen]], edge[chosen], own[chosen]
    old, count = _defining(outlines, vertices, edge), len(first)
    share = ratio(vertices[first[rider]] - old[0], old[2] - old[0], 0.0)
    ends = same[np.r_[outlines.start[edge], outlines.end[edge]]]
    along = sparse.csc_matrix((np.r_[1 - share, share], (np.tile(rider, 2), ends)), (count, count))
    # The small term holds a ring of riders in place that hangs on nothing else.
    solve = splu(sparse.diags(1 + 1e-12 * np.isin(np.arange(count), rider), format="csc") - along).solve
    given = np.where(free, 0, moved - vertices)[first].astype(complex)
    bent = (outlines.middle[edge] >= 0) & ~own & (share != 0)
    cross, shifts = _cross_ratio(vertices[first[rider[bent]]], *old[:, bent]), solve(given)
    for _ in range(20 * bool(bent.any())):  # an arc whose middle point moves bends away from its chord
        new = _defining(outlines, vertices + shifts[same], edge[bent])
        given[rider[bent]] = _at(cross, *new) - new[0] - share[bent] * (new[2] - new[0])
        shifts = solve(given)
    return np.where(free, vertices + shifts[same], moved)
