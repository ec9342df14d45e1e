"""A map's coordinates against the earth: geocentric positions, and the stretch from the ground to the map."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..network.projection import Projection, in_own_thread
from ..network.units import EARTH_RADIUS, from_complex, to_complex

DISTORTED = 0.01  # no survey grid changes lengths by this much


def _cartesian(definition: str) -> tuple[Projection, float, Any]:
    """The grid, the longitude of its prime meridian in degrees, and the step from longitude and latitude."""
    import pyproj

    crs: Any = pyproj.CRS.from_user_input(definition)
    grid, meridian = Projection(definition), crs.geodetic_crs.prime_meridian
    step = pyproj.Transformer.from_pipeline(f"+proj=cart +a={grid.geod.a!r} +b={grid.geod.b!r}")
    return grid, float(np.degrees(meridian.longitude * meridian.unit_conversion_factor)), step


def to_geocentric(definition: str, places: np.ndarray) -> np.ndarray:
    """(n, 3) east, north and height above the ellipsoid, in metres, as X, Y and Z."""

    def convert() -> np.ndarray:
        grid, meridian, step = _cartesian(definition)
        longitude, latitude = grid.locate(to_complex(places))
        return np.column_stack(step.transform(longitude + meridian, latitude, places[:, 2]))

    return in_own_thread(convert)


def from_geocentric(definition: str, positions: np.ndarray) -> np.ndarray:
    def convert() -> np.ndarray:
        grid, meridian, step = _cartesian(definition)
        longitude, latitude, height = step.transform(*positions.T, direction="INVERSE")
        return np.column_stack([from_complex(grid.project(longitude - meridian, latitude)), height])

    return in_own_thread(convert)


def ground_to_map(definition: str, places: np.ndarray, heights: np.ndarray | float = 0.0) -> np.ndarray:
    """(n, 2, 2): what the projection and the height do to a short vector of east and north, without turning it.

    It holds for any projection, conformal or not. NaN where a place is.
    """
    placed = np.isfinite(places[:, :2]).all(axis=1)

    def tangents() -> np.ndarray:
        grid = Projection(definition)
        longitude, latitude = grid.locate(to_complex(places[placed]))
        images = [grid.tangent(longitude, latitude, np.full(len(latitude), azimuth)) for azimuth in (90.0, 0.0)]
        return np.stack([from_complex(image) for image in images], axis=-1)

    result = np.full((len(places), 2, 2), np.nan)
    if placed.any():
        axes, sizes, _ = np.linalg.svd(in_own_thread(tangents))
        result[placed] = axes * sizes[:, None] @ axes.transpose(0, 2, 1)
    return result * np.reshape(EARTH_RADIUS / (EARTH_RADIUS + heights), (-1, 1, 1))


def distortion(stretch: np.ndarray) -> float:
    """The factor furthest from 1 by which these change a length."""
    sizes = np.r_[np.linalg.eigvalsh(stretch[np.isfinite(stretch[:, 0, 0])]).ravel(), 1.0]
    return float(sizes[np.argmax(np.abs(sizes - 1))])
