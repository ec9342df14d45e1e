"""Single positions and covariances between the geocentric axes, the horizon and the grid."""

from __future__ import annotations

import numpy as np

from ...algorithms.network import earth
from ...algorithms.network.projection import anchors
from .values import Place, as_place


def geocentric(latitude: float, longitude: float, height: float) -> Place:
    return as_place(earth.geographic_to_geocentric(*np.array([[longitude], [latitude], [height]]))[0].tolist())


def geodetic(position: Place) -> Place:
    """Latitude, longitude and height above the ellipsoid."""
    longitude, latitude, height = earth.geocentric_to_geographic(np.array([position]))
    return float(latitude[0]), float(longitude[0]), float(height[0])


def raised(position: Place, lift: float) -> Place:
    return as_place((np.array(position) + lift * horizon(position)[2]).tolist())


def horizon(position: Place) -> np.ndarray:
    """(3, 3) whose rows are east, north and up there."""
    return earth.horizon(*earth.geocentric_to_geographic(np.array([position]))[:2])[0]


def from_grid(crs: str, places: np.ndarray) -> np.ndarray:
    """(k, 3) geocentric, from east, north and height above the ellipsoid."""
    longitude, latitude = anchors(crs, places[:, 1] + 1j * places[:, 0]).angles.T
    return earth.geographic_to_geocentric(longitude, latitude, places[:, 2])


def symmetric(xx: float, yy: float, zz: float, xy: float, xz: float, yz: float) -> np.ndarray:
    return np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]])
