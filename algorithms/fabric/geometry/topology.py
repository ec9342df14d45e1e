"""Polygons as one fabric of vertices and edges, and what keeps it whole when the vertices move."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ...arrays import components, distinct_rows, group_maximum, members, ratio
from ...cadastre.outlines import Outlines
from .edges import Edges, plane, tree_of

SAME_VERTEX = 0.0009  # metres; less than the step of coordinates that were rounded to millimetres
ON_EDGE, ON_EDGE_ROUNDED = 0.002, 0.01  # metres; the second for coordinates that were rounded to centimetres
CLEARANCE = 0.05  # metres that a vertex keeps from an edge that it would cross, unless it was closer
MOST_SWEEPS, SETTLED = 300, 2e-9  # metres; near the last bit of a coordinate
FARTHEST_CROSSING = 10.0  # metres between a vertex and an edge in the map


@dataclass(frozen=True, eq=False)
class Contacts:
    """Vertices that keep their distance from an edge."""

    vertex: np.ndarray
    edges: Edges  # one for each vertex
    share: np.ndarray  # the imaginary part of the edge's coordinate t, which is kept

    def __len__(self) -> int:
        return len(self.vertex)

    def __add__(self, other: Contacts) -> Contacts:
        edges = Edges(np.vstack([self.edges.ends, other.edges.ends]))
        return Contacts(np.r_[self.vertex, other.vertex], edges, np.r_[self.share, other.share])


@dataclass(frozen=True, eq=False)
class Fabric:
    places: np.ndarray  # (n,) of the distinct vertices
    vertex_of: np.ndarray  # for each vertex of the polygons as they were given
    outlines: Outlines  # between the distinct vertices, ring by ring, without edges of no length
    is_building: np.ndarray  # of each polygon
    edges: Edges  # each once
    edge_layers: np.ndarray  # (m, 2) whether it bounds a parcel, and a building
    vertex_layers: np.ndarray  # (n, 2)
    tolerance: float  # metres within which a vertex was drawn on an edge
    junctions: Contacts  # vertices on an edge that has no vertex there

    def __len__(self) -> int:
        return len(self.places)


def weave(outlines: Outlines, vertices: np.ndarray, is_building: np.ndarray) -> Fabric:
    places, vertex_of = _distinct(vertices)
    ends = np.r_[vertex_of, -1][np.column_stack([outlines.start, outlines.middle, outlines.end])]
    ends[(ends[:, 1] == ends[:, 0]) | (ends[:, 1] == ends[:, 2]), 1] = -1
    real = (ends[:, 0] != ends[:, 2]) | (ends[:, 1] >= 0)
    ends = ends[real]
    outlines = replace(outlines, start=ends[:, 0], middle=ends[:, 1], end=ends[:, 2], ring=outlines.ring[real])
    layer = is_building[outlines.polygon].astype(int)
    vertex_layers = np.zeros((len(places) + 1, 2), bool)
    vertex_layers[ends, layer[:, None]] = True
    opened = ends[:, 0] != ends[:, 2]  # a whole circle has no coordinate t
    ordered = np.where((ends[:, 0] > ends[:, 2])[:, None], ends[:, ::-1], ends)[opened]
    first, same = distinct_rows(ordered)
    edges, edge_layers = Edges(ordered[first]), np.zeros((len(first), 2), bool)
    edge_layers[same, layer[opened]] = True
    hundredths = 100 * plane(places)
    tolerance = ON_EDGE_ROUNDED if (np.abs(hundredths - hundredths.round()) < 1e-3).mean() > 0.9 else ON_EDGE
    junctions = _junctions(places, edges, tolerance)
    return Fabric(
        places, vertex_of, outlines, is_building, edges, edge_layers, vertex_layers[:-1], tolerance, junctions
    )


def _distinct(vertices: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The distinct places in the order of their first use, and each vertex's number among them."""
    first, same = distinct_rows(plane(vertices))
    pairs = tree_of(vertices[first]).query_pairs(SAME_VERTEX, output_type="ndarray")
    label = components(pairs[:, 0], pairs[:, 1], len(first))[same]
    leaders = np.unique(label, return_index=True)[1]
    return vertices[np.sort(leaders)], np.argsort(np.argsort(leaders))[label]


def _foreign_pairs(places: np.ndarray, edges: Edges, radius: float) -> tuple[np.ndarray, np.ndarray]:
    vertex, edge = edges.near(places, places, radius)
    foreign = (edges.ends[edge] != vertex[:, None]).all(axis=1)
    return vertex[foreign], edge[foreign]


def _junctions(places: np.ndarray, edges: Edges, tolerance: float) -> Contacts:
    vertex, edge = _foreign_pairs(places, edges, tolerance)
    share = edges[edge].share(places, places[vertex])
    inner = (share.real > 0) & (share.real < 1)
    return Contacts(vertex[inner], edges[edge[inner]], share.imag[inner])


def crossings(fabric: Fabric, moved: np.ndarray) -> Contacts:
    """The vertices that pass through an edge of their own layer on their way, each with the distance to keep.

    A building may cross a boundary: that can be the truth.
    """
    places, shifts = fabric.places, moved - fabric.places
    spread = np.abs(shifts - np.median(shifts.real) - 1j * np.median(shifts.imag)).max()
    vertex, edge = _foreign_pairs(places, fabric.edges, min(2 * float(spread), FARTHEST_CROSSING))
    alike = (fabric.vertex_layers[vertex] & fabric.edge_layers[edge]).any(axis=1)
    vertex, edges = vertex[alike], fabric.edges[edge[alike]]
    before, after = edges.share(places, places[vertex]), edges.share(moved, moved[vertex])
    when = np.clip(ratio(before.imag, before.imag - after.imag, 0.0), 0, 1)
    where = before.real + when * (after.real - before.real)
    apart = edges.foot(places, places[vertex])[1]
    touching = (apart <= fabric.tolerance) & (before.real > 0) & (before.real < 1)
    crossed = np.flatnonzero((before.imag * after.imag < 0) & (where > 0) & (where < 1) & ~touching)
    crossed = crossed[~_harmless(fabric, moved, vertex[crossed], edges[crossed])]
    offset = np.abs(before.imag[crossed] / edges[crossed].slopes(places, places[vertex[crossed]])[:, 0])
    return Contacts(vertex[crossed], edges[crossed], before.imag[crossed] * np.minimum(1, CLEARANCE / offset))


def _harmless(fabric: Fabric, moved: np.ndarray, vertex: np.ndarray, edges: Edges) -> np.ndarray:
    """A vertex may pass an edge of its own ring if all rings there end up simple: the drawing had them swapped."""
    from shapely.geometry import LinearRing

    outlines, ends = fabric.outlines, np.column_stack([vertex, edges.ends[:, [0, 2]]])
    corners = np.flatnonzero(np.isin(outlines.start, ends))
    rings = {own: set(outlines.ring[corners[rows]].tolist()) for own, rows in members(outlines.start[corners]).items()}

    @cache
    def sound(ring: int) -> bool:
        own = slice(*np.searchsorted(outlines.ring, [ring, ring + 1]))
        if own.stop - own.start < 3 or (outlines.middle[own] >= 0).any():
            return False
        old, new = (LinearRing(plane(places[outlines.start[own]])) for places in (fabric.places, moved))
        return bool(new.is_simple and (new.is_ccw == old.is_ccw or not old.is_simple))

    around = ([rings.get(own, set()) for own in row] for row in ends.tolist())
    return np.array([bool(a & b & c) and all(map(sound, a | b | c)) for a, b, c in around], bool)


def settle(contacts: Contacts, places: np.ndarray, held: np.ndarray) -> np.ndarray:
    """Close the micrometres that the adjustment leaves between a vertex and its edge."""
    places, free = places.copy(), ~held[contacts.vertex]
    vertex, edges = contacts.vertex[free], contacts.edges[free]
    for _ in range(MOST_SWEEPS):  # a vertex may lie on an edge whose ends lie on others
        step = edges.at(places, edges.share(places, places[vertex]).real + 1j * contacts.share[free]) - places[vertex]
        step[np.abs(step) > ON_EDGE] = 0
        if np.abs(step).max(initial=0) < SETTLED:
            break
        places[vertex] += step
    return places


def polygons_with(fabric: Fabric, marked: np.ndarray) -> np.ndarray:
    """Which polygons have one of the marked vertices."""
    outlines = fabric.outlines
    hit = marked[outlines.start] | np.r_[marked, False][outlines.middle]
    return group_maximum(outlines.polygon, hit.astype(float), outlines.count) > 0


def vertices_of(fabric: Fabric, polygons: np.ndarray) -> np.ndarray:
    """The corners of the marked polygons."""
    return np.unique(fabric.outlines.start[polygons[fabric.outlines.polygon]])
