"""Reductions from the ground to the grid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..progress import Progress
from .model import HEIGHT, Kind, Observations
from .projection import line_factors
from .units import to_complex

ROWS_AT_ONCE = 100_000  # about a second of pyproj, between two looks at the cancel button
SCALED = (Kind.DISTANCE, Kind.CHAINAGE, Kind.OFFSET)
TURNED = (Kind.DIRECTION, Kind.AZIMUTH, Kind.ANGLE)
REDUCED = (*SCALED, *TURNED, Kind.SLOPE_DISTANCE, Kind.ZENITH)


@dataclass(frozen=True)
class Grid:
    crs: str  # anything that pyproj reads
    mean_height: float | None = None  # metres, for points without one; default: the mean of the others
    geoid_height: float = 0.0  # metres, of the geoid above the ellipsoid
    refraction: float = 0.13


def usual_height(grid: Grid | None, heights: np.ndarray) -> float:
    if grid is not None and grid.mean_height is not None:
        return grid.mean_height
    return float(np.nanmean(heights)) if np.isfinite(heights).any() else 0.0


def real_heights(coordinates: np.ndarray) -> np.ndarray:
    """Heights that are all 0 are placeholders."""
    heights = coordinates[:, HEIGHT]
    return heights if np.nan_to_num(heights).any() else np.full(len(heights), np.nan)


def reductions(rows: Observations, coordinates: np.ndarray, grid: Grid, progress: Progress) -> np.ndarray:
    """What to add to each measured value so that it fits the plane equations."""
    places, heights = to_complex(coordinates), real_heights(coordinates)
    heights = np.where(np.isnan(heights), usual_height(grid, heights), heights) + grid.geoid_height
    chosen = np.flatnonzero(rows.of(*REDUCED) & (rows.ends[:, :2] >= 0).all(axis=1))
    chosen = chosen[np.isfinite(np.r_[places, 0][rows.ends[chosen]]).all(axis=1)]
    result = np.zeros(len(rows))
    for begin in range(0, len(chosen), ROWS_AT_ONCE):
        progress(begin / len(chosen))
        part = chosen[begin : begin + ROWS_AT_ONCE]
        result[part] = _reduce(rows[part], places, heights, grid)
    return result


def _reduce(rows: Observations, places: np.ndarray, heights: np.ndarray, grid: Grid) -> np.ndarray:
    start, end = places[rows.station], places[rows.target]
    line = line_factors(grid.crs, start, end)
    turn, angles = line.arc_to_chord, rows.of(Kind.ANGLE)
    if angles.any():
        turn[angles] -= line_factors(grid.crs, start[angles], places[rows.reference[angles]]).arc_to_chord
    low, high = heights[rows.station] + rows.station_height, heights[rows.target] + rows.target_height
    scale = line.scale * line.radius / (line.radius + (low + high) / 2)
    on_grid, rise = np.abs(end - start), high - low
    on_ground = on_grid / scale
    # The plumb lines meet at the angle d / R; the sight bends by k times as much. Half of each counts.
    seen_zenith = np.arctan2(on_ground, rise) + (1 - grid.refraction) * on_ground / (2 * line.radius)
    return np.select(
        [rows.of(*TURNED), rows.of(*SCALED), rows.of(Kind.SLOPE_DISTANCE)],
        [turn, np.nan_to_num(rows.value) * (scale - 1), np.hypot(on_grid, rise) - np.hypot(on_ground, rise)],
        np.arctan2(on_grid, rise) - seen_zenith,
    )
