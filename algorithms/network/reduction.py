"""Reductions from the ground to the grid."""

from __future__ import annotations

import numpy as np

from ..progress import Progress
from .grid import Grid, real_heights, usual_height
from .model import Kind, Observations
from .projection import line_factors
from .units import to_complex

ROWS_AT_ONCE = 100_000  # about a second of pyproj, between two looks at the cancel button
SCALED = (Kind.DISTANCE, Kind.CHAINAGE, Kind.OFFSET, Kind.WIDTH, Kind.EQUAL_LENGTH, Kind.ON_CIRCLE)
TURNED = (Kind.DIRECTION, Kind.AZIMUTH, Kind.ANGLE)
REDUCED = (*SCALED, *TURNED, Kind.SLOPE_DISTANCE, Kind.ZENITH, Kind.VERTICAL_ANGLE, Kind.AREA)


def reductions(rows: Observations, coordinates: np.ndarray, grid: Grid, progress: Progress) -> np.ndarray:
    """What to add to each measured value so that it fits the plane equations."""
    places, heights = to_complex(coordinates), real_heights(coordinates)
    heights = np.where(np.isnan(heights), usual_height(grid, heights), heights)
    geoid = grid.geoid(coordinates)
    chosen = np.flatnonzero(rows.of(*REDUCED) & (rows.ends[:, :2] >= 0).all(axis=1))
    chosen = chosen[np.isfinite(np.r_[places, 0][rows.ends[chosen]]).all(axis=1)]
    result = np.zeros(len(rows))
    for begin in range(0, len(chosen), ROWS_AT_ONCE):
        progress(begin / len(chosen))
        part = chosen[begin : begin + ROWS_AT_ONCE]
        result[part] = _reduce(rows[part], places, heights, geoid, grid)
    return result


def _reduce(rows: Observations, places: np.ndarray, heights: np.ndarray, geoid: np.ndarray, grid: Grid) -> np.ndarray:
    start, end = places[rows.station], places[rows.target]
    line = line_factors(grid.crs, start, end)
    turn, angles = line.arc_to_chord, rows.of(Kind.ANGLE)
    if angles.any():
        turn[angles] -= line_factors(grid.crs, start[angles], places[rows.reference[angles]]).arc_to_chord
    low, high = heights[rows.station] + rows.station_height, heights[rows.target] + rows.target_height
    below, beyond = geoid[rows.station], geoid[rows.target]
    scale = line.scale * line.radius / (line.radius + (low + below + high + beyond) / 2)
    on_grid, rise = np.abs(end - start), high - low
    # An instrument levelled by gravity tilts with the geoid, so it does not see the geoid's slope.
    on_ground, seen_rise = on_grid / scale, rise if grid.plumb_lines else rise + beyond - below
    # The plumb lines meet at the angle d / R; the sight bends by k times as much. Half of each counts.
    seen_zenith = np.arctan2(on_ground, seen_rise) + (1 - grid.refraction) * on_ground / (2 * line.radius)
    value, tilt = np.nan_to_num(rows.value), np.arctan2(on_grid, rise) - seen_zenith
    slope = np.hypot(on_grid, rise) - np.hypot(on_ground, seen_rise)
    return np.select(
        [rows.of(*TURNED), rows.of(*SCALED), rows.of(Kind.AREA), rows.of(Kind.SLOPE_DISTANCE), rows.of(Kind.ZENITH)],
        [turn, value * (scale - 1), value * (scale**2 - 1), slope, tilt],
        -tilt,
    )
