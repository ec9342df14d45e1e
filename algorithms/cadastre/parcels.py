"""Parcels that move with their boundary points, and the precision of their areas and sides.

Vertices are complex numbers east + i north, in metres.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse, spatial

from ..adaptation.surface import ground_to_map
from ..adjustment.result import Adjustment
from ..arrays import distinct_rows, group_sum, ratio
from ..ellipses import Ellipses
from ..network.grid import real_heights, usual_height
from ..network.model import PLANE, Role
from ..network.units import EARTH_RADIUS
from ..progress import Progress
from .outlines import Outlines
from .topology import plane, ride

MOST_JOINED = 24  # corners whose covariances are kept at hand; larger parcels are solved for


@dataclass
class Parcels:
    vertices: np.ndarray  # moved
    point: np.ndarray  # of each vertex, -1 where none matches
    area_before: np.ndarray
    area: np.ndarray
    sd_area: np.ndarray  # NaN unless every vertex is matched
    sd_matched: np.ndarray  # from the matched vertices alone: a part of the error
    unmatched: np.ndarray  # distinct vertices of each parcel
    doubted: np.ndarray  # vertices that follow an untrusted point
    unchecked: np.ndarray  # and those that follow one which nothing checks
    trusted: np.ndarray  # parcels
    controlled: np.ndarray


@dataclass
class Boundaries:
    edge: np.ndarray  # one for each boundary
    of_edge: np.ndarray  # the boundary of each edge, -1 for an edge of no length
    length: np.ndarray
    sd_length: np.ndarray
    ellipses: Ellipses  # between the ends
    trusted: np.ndarray
    controlled: np.ndarray


def match(vertices: np.ndarray, coordinates: np.ndarray, tolerance: float) -> np.ndarray:
    """The nearest point within the tolerance of each vertex, or -1."""
    placed = np.flatnonzero(np.isfinite(coordinates[:, 0]))
    if not len(placed) or not len(vertices):
        return np.full(len(vertices), -1)
    nearest = spatial.cKDTree(coordinates[placed, :2]).query(plane(vertices), distance_upper_bound=tolerance + 1e-9)[1]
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


def _resting_on(outlines: Outlines, vertices: np.ndarray, point: np.ndarray, chosen: np.ndarray) -> np.ndarray:
    """The vertices that follow one of the chosen points."""
    own = np.r_[chosen, False][point]
    return np.abs(ride(outlines, vertices, vertices + 0.1 * own, point < 0) - vertices) > 1e-7 if own.any() else own


def _holding(outlines: Outlines, chosen: np.ndarray) -> np.ndarray:
    """The polygons with one of the chosen vertices."""
    return np.bincount(outlines.polygon, _on_edge(outlines, chosen), outlines.count) > 0


def _on_edge(outlines: Outlines, chosen: np.ndarray) -> np.ndarray:
    return np.r_[chosen, False][np.stack([outlines.start, outlines.middle, outlines.end])].any(axis=0)


def move_parcels(
    outlines: Outlines, vertices: np.ndarray, point: np.ndarray, result: Adjustment, progress: Progress
) -> Parcels:
    """Matched vertices go to their points. Others stay, unless they ride on an arc or on a neighbour's edge."""
    surveyed = np.where(point >= 0, result.points.coordinates[point, :2] @ [1, 1j], vertices)
    moved = ride(outlines, vertices, surveyed, point < 0)
    doubted, unchecked = (
        _resting_on(outlines, vertices, point, own) for own in (result.trust.doubted, result.points.unchecked)
    )
    area, gradient = outlines.areas(moved)
    functions, complete = _by_points(gradient, point, len(result.network.points))
    sd = np.sqrt(result.precision.variances(functions, progress))
    used, polygon = np.r_[outlines.start, outlines.middle], np.tile(outlines.polygon, 2)
    loose = (used >= 0) & (point[used] < 0)
    distinct = distinct_rows(np.column_stack([polygon[loose], plane(vertices[used[loose]])]))[0]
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
        doubted,
        unchecked,
        ~_holding(outlines, doubted) & (present > 0),
        ~_holding(outlines, unchecked),
    )


def boundaries(outlines: Outlines, parcels: Parcels, result: Adjustment, progress: Progress) -> Boundaries:
    """Each side once, however many parcels share it."""
    same = np.r_[distinct_rows(plane(parcels.vertices))[1], -1]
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
    sound = (~_on_edge(outlines, own)[edge] for own in (parcels.doubted, parcels.unchecked))
    return Boundaries(edge, of_edge, length[edge], sd, Ellipses.of(covariance), *sound)


def ground_factors(outlines: Outlines, parcels: Parcels, result: Adjustment) -> np.ndarray:
    """(2, parcels): the area on the ellipsoid, and that on the ground, over the area in the grid. NaN without one."""
    grid, coordinates, factors = result.options.grid, result.points.coordinates, np.full((2, outlines.count), np.nan)
    if grid is None:
        return factors
    heights = real_heights(coordinates)
    heights = np.where(np.isnan(heights), usual_height(grid, heights), heights) + grid.geoid(coordinates)
    corners, edges = parcels.point[outlines.start], np.bincount(outlines.polygon, minlength=outlines.count)
    centres, height = (
        ratio(group_sum(outlines.polygon, values, outlines.count), edges)
        for values in (parcels.vertices[outlines.start], np.r_[heights, heights.mean()][corners])
    )
    factors[0, edges > 0] = 1 / np.linalg.det(ground_to_map(grid.crs, plane(centres[edges > 0])))
    factors[1] = factors[0] * (1 + height / EARTH_RADIUS) ** 2
    return factors
