"""Positions and covariances between the horizon and the geocentric axes, on GRS 80."""

from __future__ import annotations

import math

import numpy as np

from .source import Place

RADIUS = 6_378_137.0
ECCENTRICITY_SQUARED = 0.00669438002290  # WGS 84 differs by 0.1 mm at the poles


def geocentric(latitude: float, longitude: float, height: float) -> Place:
    across = RADIUS / math.sqrt(1 - ECCENTRICITY_SQUARED * math.sin(latitude) ** 2)
    out = (across + height) * math.cos(latitude)
    up = (across * (1 - ECCENTRICITY_SQUARED) + height) * math.sin(latitude)
    return out * math.cos(longitude), out * math.sin(longitude), up


def geodetic(position: Place) -> Place:
    """Latitude, longitude and height, by Bowring's formula, which is good to a micrometre near the ground."""
    x, y, z = position
    out, squeeze = math.hypot(x, y), math.sqrt(1 - ECCENTRICITY_SQUARED)
    reduced, focus = math.atan2(z, out * squeeze), ECCENTRICITY_SQUARED * RADIUS
    latitude = math.atan2(z + focus / squeeze * math.sin(reduced) ** 3, out - focus * math.cos(reduced) ** 3)
    surface = RADIUS * math.sqrt(1 - ECCENTRICITY_SQUARED * math.sin(latitude) ** 2)
    return latitude, math.atan2(y, x), out * math.cos(latitude) + z * math.sin(latitude) - surface


def horizon(position: Place) -> np.ndarray:
    """(3, 3) whose columns are east, north and up there, in the geocentric axes."""
    latitude, longitude, _ = geodetic(position)
    up = np.array(
        [math.cos(latitude) * math.cos(longitude), math.cos(latitude) * math.sin(longitude), math.sin(latitude)]
    )
    east = np.array([-math.sin(longitude), math.cos(longitude), 0.0])
    return np.column_stack([east, np.cross(up, east), up])


def symmetric(xx: float, yy: float, zz: float, xy: float, xz: float, yz: float) -> np.ndarray:
    return np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]])
