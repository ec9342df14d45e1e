"""Parcels that move with their boundary points, and the precision of their areas and sides.

Vertices are complex numbers east + i north, in metres.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse, spatial

from ..adjustment.result import Adjustment
from ..arrays import distinct_rows, ratio
from ..ellipses import Ellipses
from ..network.model import PLANE, Role
from ..progress import Progress
from .outlines import Outlines

ON_EDGE = 0.002  # metres; covers coordinates rounded to millimetres
MOST_JOINED = 24  # corners whose covariances are kept at hand; larger parcels are solved for


@dataclass
class Junctions:
    """Vertices that lie on a neighbour's straight edge, which has no vertex there."""

    vertex: np.ndarray
    edge: np.ndarray


@dataclass
class Parcels:
    vertices: np.ndarray  # moved
    point: np.ndarray  # of each vertex, -1 where none matches
    area_before: np.ndarray
    area: np.ndarray
    sd_area: np.ndarray  # NaN unless every vertex is matched
    sd_matched: np.ndarray  # from the matched vertices alone: a part of the error
    unmatched: np.ndarray  # distinct vertices of each parcel


@dataclass
class Boundaries:
    edge: np.ndarray  # one for each boundary
    of_edge: np.ndarray  # the boundary of each edge, -1 for an edge of no length
    length: np.ndarray
    sd_length: np.ndarray
    ellipses: Ellipses  # between the ends


def _plane(places: np.ndarray) -> np.ndarray:
    return np.column_stack([places.real, places.imag])


def match(vertices: np.ndarray, coordinates: np.ndarray, tolerance: float) -> np.ndarray:
    """The nearest point within the tolerance of each vertex, or -1."""
    placed = np.flatnonzero(np.isfinite(coordinates[:, 0]))
    if not len(placed) or not len(vertices):
        return np.full(len(vertices), -1)
    nearest = spatial.cKDTree(coordinates[placed, :2]).query(_plane(vertices), distance_upper_bound=tolerance + 1e-9)[1]
    return np.r_[placed, -1][nearest]


def match_adjusted(vertices: np.ndarray, result: Adjustment, tolerance: float) -> np.ndarray:
    """By the given coordinates, or for a point that had none by its adjusted ones. Undetermined points do not count."""
    given, points = result.network.points.coordinates, result.points
    point = match(vertices, np.where(np.isnan(given), points.coordinates, given), tolerance)
    fixed = (result.precision.model.problem.roles[:, PLANE] == Role.FIXED) & (points.status != "undetermined")
    return np.where(np.r_[points.adjusted[:, PLANE] | fixed, False][point], point, -1)


def joint_corners(outlines: Outlines, point: np.ndarray, point_count: int) -> sparse.csr_matrix:
    """For `adjust`: rows that mark the plane coordinates of each small parcel's corners."""
    polygon = np.tile(outlines.polygon, 2)
    corner = np.r_[point[outlines.start], np.where(outlines.middle < 0, -1, point[outlines.middle])]
    kept = (corner >= 0) & (np.bincount(polygon, corner >= 0, outlines.count)[polygon] <= MOST_JOINED)
    entries = np.tile(polygon[kept], 2), np.r_[3 * corner[kept], 3 * corner[kept] + 1]
    return sparse.csr_matrix((np.ones(len(entries[0]), np.float32), entries), shape=(outlines.count, 3 * point_count))


def find_junctions(outlines: Outlines, vertices: np.ndarray) -> Junctions:
    first, same = distinct_rows(_plane(vertices))
    ends = np.sort(np.column_stack([same[outlines.start], same[outlines.end]]), axis=1)
    shared = distinct_rows(ends)[1]
    lonely = np.flatnonzero((np.bincount(shared)[shared] == 1) & (outlines.middle < 0) & (ends[:, 0] != ends[:, 1]))
    if not len(lonely):
        return Junctions(lonely, lonely)
    candidates, start, end = (
        first[np.unique(ends[lonely])],
        vertices[outlines.start[lonely]],
        vertices[outlines.end[lonely]],
    )
    near = spatial.cKDTree(_plane(vertices[candidates])).query_ball_point(
        _plane((start + end) / 2), np.abs(end - start) / 2
    )
    edge = np.repeat(np.arange(len(lonely)), [len(found) for found in near])
    vertex = candidates[np.array([index for found in near for index in found], int)]
    length = np.abs(end - start)[edge]
    local = (vertices[vertex] - start[edge]) * length / (end - start)[edge]
    on = np.flatnonzero(
        (np.abs(local.imag) < ON_EDGE) & (local.real > 10 * ON_EDGE) & (local.real < length - 10 * ON_EDGE)
    )
    on = on[np.lexsort((local.real[on], edge[on]))]
    return Junctions(vertex[on], lonely[edge[on]])


def _by_points(gradient: sparse.csr_matrix, point: np.ndarray, count: int) -> tuple[sparse.csr_matrix, np.ndarray]:
    """A gradient by vertices as one by coordinates of points, and which rows are complete."""
    entries = gradient.tocoo()
    matched = point[entries.col] >= 0
    rows, columns, values = entries.row[matched], 3 * point[entries.col[matched]], entries.data[matched]
    functions = sparse.csr_matrix(
        (np.r_[values.real, values.imag], (np.tile(rows, 2), np.r_[columns, columns + 1])),
        (entries.shape[0], 3 * count),
    )
    return functions, np.bincount(entries.row, ~matched, entries.shape[0]) == 0


def _move(outlines: Outlines, vertices: np.ndarray, point: np.ndarray, result: Adjustment) -> np.ndarray:
    """Matched vertices go to their points. Others stay, unless they ride on an arc or on a neighbour's edge."""
    moved = np.where(point >= 0, result.points.coordinates[point, :2] @ [1, 1j], vertices)
    junctions, arcs = find_junctions(outlines, vertices), np.flatnonzero(outlines.middle >= 0)
    first, same = distinct_rows(_plane(vertices))
    for vertex, edge in ((junctions.vertex, junctions.edge), (outlines.middle[arcs], arcs)):
        vertex, edge = vertex[point[vertex] < 0], edge[point[vertex] < 0]
        start, end, distinct = outlines.start[edge], outlines.end[edge], moved[first]
        turn = ratio(moved[end] - moved[start], vertices[end] - vertices[start], 1.0)
        distinct[same[vertex]] = moved[start] + (vertices[vertex] - vertices[start]) * turn
        moved = distinct[same]
    return moved


def move_parcels(
    outlines: Outlines, vertices: np.ndarray, point: np.ndarray, result: Adjustment, progress: Progress
) -> Parcels:
    moved = _move(outlines, vertices, point, result)
    area, gradient = outlines.areas(moved)
    functions, complete = _by_points(gradient, point, len(result.network.points))
    sd = np.sqrt(result.precision.variances(functions, progress))
    used, polygon = np.r_[outlines.start, outlines.middle], np.tile(outlines.polygon, 2)
    loose = (used >= 0) & (point[used] < 0)
    distinct = distinct_rows(np.column_stack([polygon[loose], _plane(vertices[used[loose]])]))[0]
    unmatched = np.bincount(polygon[loose][distinct], minlength=outlines.count)
    present = np.where(np.bincount(outlines.polygon, minlength=outlines.count) > 0, 1.0, np.nan)
    partial = np.where(np.diff(functions.indptr) > 0, sd, np.nan)
    return Parcels(
        moved,
        point,
        outlines.areas(vertices)[0] * present,
        area * present,
        np.where(complete, partial, np.nan),
        partial,
        unmatched,
    )


def boundaries(outlines: Outlines, parcels: Parcels, result: Adjustment, progress: Progress) -> Boundaries:
    """Each side once, however many parcels share it."""
    same = np.r_[distinct_rows(_plane(parcels.vertices))[1], -1]
    keys = np.column_stack(
        [np.sort(np.column_stack([same[outlines.start], same[outlines.end]]), axis=1), same[outlines.middle]]
    )
    real = np.flatnonzero((keys[:, 0] != keys[:, 1]) | (outlines.middle >= 0))
    first, number = distinct_rows(keys[real])
    edge, of_edge = real[first], np.full(len(keys), -1)
    of_edge[real] = number
    length, gradient = outlines.lengths(parcels.vertices)
    functions, complete = _by_points(gradient[edge], parcels.point, len(result.network.points))
    sd = np.where(complete, np.sqrt(result.precision.variances(functions, progress.part())), np.nan)
    start, end = parcels.point[outlines.start[edge]], parcels.point[outlines.end[edge]]
    both, covariance = (start >= 0) & (end >= 0), np.full((len(edge), 2, 2), np.nan)
    covariance[both] = result.precision.relative(start[both], end[both], progress)
    return Boundaries(edge, of_edge, length[edge], sd, Ellipses.of(covariance))


def area_tests(area: np.ndarray, sd: np.ndarray, registered: np.ndarray, step: float) -> np.ndarray:
    """The difference from the register over its sd. What rounding to `step` can explain does not count."""
    difference = area - registered
    beyond = np.sign(difference) * np.maximum(np.abs(difference) - step / 2, 0)
    return beyond / np.maximum(sd, 1e-4)
