"""The map grid that a network lies in, and the geoid that its heights are counted from."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable

import numpy as np
from scipy import spatial

from .model import HEIGHT

NARROW = 0.02  # width over length of a set of points, below which they give the geoid no slope across


@dataclass(frozen=True)
class Grid:
    crs: str  # anything that pyproj reads
    mean_height: float | None = None  # metres, for points without one; default: the mean of the others
    geoid_height: float = 0.0  # metres, of the geoid above the ellipsoid, where nothing below gives it
    refraction: float = 0.13
    plumb_lines: bool = False  # zenith angles are from the normal of the geoid, not of the ellipsoid
    geoid_model: Callable[[np.ndarray], np.ndarray] | None = None  # (k, 2) east and north to metres, or NaN
    geoid_at_points: np.ndarray | None = field(default=None, compare=False)  # (n,); it goes before the model

    @property
    def has_geoid(self) -> bool:
        """Whether the geoid's height differs from place to place."""
        return self.geoid_model is not None or self.geoid_at_points is not None

    def given_geoid(self, coordinates: np.ndarray) -> np.ndarray:
        """(n,) from the points' own values and the model; NaN where neither has one."""
        found = np.full(len(coordinates), np.nan) if self.geoid_at_points is None else self.geoid_at_points.copy()
        wanted = np.isnan(found) & np.isfinite(coordinates[:, :2]).all(axis=1)
        if self.geoid_model is not None and wanted.any():
            found[wanted] = self.geoid_model(coordinates[wanted, :2])
        return found

    def geoid(self, coordinates: np.ndarray) -> np.ndarray:
        """(n,) the geoid's height at every point. Gaps are filled from the points that have one."""
        found = self.given_geoid(coordinates)
        given, placed = np.isfinite(found), np.isfinite(coordinates[:, :2]).all(axis=1)
        known, gaps = given & placed, ~given & placed
        if known.any() and gaps.any():
            found[gaps] = _continued(coordinates[known, :2], found[known], coordinates[gaps, :2])
        return np.nan_to_num(found, nan=found[given].mean() if given.any() else self.geoid_height)


def _continued(places: np.ndarray, values: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """The nearest values, carried over along the best plane and weighted by inverse squared distance."""
    slope = np.linalg.lstsq(places - places.mean(axis=0), values - values.mean(), rcond=NARROW)[0]
    gaps, nearest = spatial.cKDTree(places).query(wanted, list(range(1, min(len(places), 4) + 1)))
    weights = 1 / (gaps**2 + 1e-6)
    carried = values[nearest] + (wanted[:, None] - places[nearest]) @ slope
    return (carried * weights).sum(axis=1) / weights.sum(axis=1)


def usual_height(grid: Grid | None, heights: np.ndarray) -> float:
    if grid is not None and grid.mean_height is not None:
        return grid.mean_height
    return float(np.nanmean(heights)) if np.isfinite(heights).any() else 0.0


def real_heights(coordinates: np.ndarray) -> np.ndarray:
    """Heights that are all 0 are placeholders."""
    heights = coordinates[:, HEIGHT]
    return heights if np.nan_to_num(heights).any() else np.full(len(heights), np.nan)
