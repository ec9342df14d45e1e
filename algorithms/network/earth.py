"""Grid coordinates and heights as places in space, in the geocentric frame of their CRS."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .grid import Grid, real_heights, usual_height
from .model import HEIGHT
from .projection import Anchors, Ellipsoid, anchors, ellipsoid_of, project
from .units import to_complex

GRS80 = Ellipsoid(6_378_137.0, 0.00669438002290)
TETHER = 0.1  # metres that a point may move before the projection is asked again; the error is its square over R


def horizon(longitude: np.ndarray, latitude: np.ndarray) -> np.ndarray:
    """(k, 3, 3): the geocentric unit vectors east, north and up, as rows."""
    sin_lon, cos_lon, sin_lat, cos_lat = np.sin(longitude), np.cos(longitude), np.sin(latitude), np.cos(latitude)
    east = [-sin_lon, cos_lon, np.zeros_like(sin_lon)]
    north, up = [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat], [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat]
    return np.stack([*east, *north, *up], axis=-1).reshape(-1, 3, 3)


def _radii(ellipsoid: Ellipsoid, sine: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The radii of curvature across and along the meridian, from the sine of the latitude."""
    flattened = 1 - ellipsoid.eccentricity_squared * sine**2
    across = ellipsoid.radius / np.sqrt(flattened)
    return across, across * (1 - ellipsoid.eccentricity_squared) / flattened


def _along_normal(up: np.ndarray, height: np.ndarray, ellipsoid: Ellipsoid) -> np.ndarray:
    across = _radii(ellipsoid, up[:, 2])[0]
    positions = (across + height)[:, None] * up
    positions[:, 2] -= ellipsoid.eccentricity_squared * across * up[:, 2]
    return positions


def geographic_to_geocentric(
    longitude: np.ndarray, latitude: np.ndarray, height: np.ndarray, ellipsoid: Ellipsoid = GRS80
) -> np.ndarray:
    """(k, 3) from radians and metres above the ellipsoid."""
    return _along_normal(horizon(longitude, latitude)[:, 2], height, ellipsoid)


def geocentric_to_geographic(
    positions: np.ndarray, ellipsoid: Ellipsoid = GRS80
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Longitude, latitude and height above the ellipsoid."""
    squared, from_axis, z = ellipsoid.eccentricity_squared, np.hypot(positions[:, 0], positions[:, 1]), positions[:, 2]
    latitude = np.arctan2(z, from_axis * (1 - squared))
    for _ in range(4):  # each pass gains a factor of the squared eccentricity
        sine = np.sin(latitude)
        latitude = np.arctan2(z + squared * _radii(ellipsoid, sine)[0] * sine, from_axis)
    sine = np.sin(latitude)
    height = from_axis * np.cos(latitude) + z * sine - ellipsoid.radius * np.sqrt(1 - squared * sine**2)
    return np.arctan2(positions[:, 1], positions[:, 0]), latitude, height


def geocentric_to_grid(crs: str, positions: np.ndarray) -> np.ndarray:
    """(k, 3) east, north and height above the ellipsoid, in metres. NaN outside the CRS."""
    longitude, latitude, height = geocentric_to_geographic(positions, ellipsoid_of(crs))
    found = np.column_stack([project(crs, longitude, latitude), height])
    return np.where(np.isfinite(found).all(axis=1)[:, None], found, np.nan)


@dataclass
class Sites:
    """Places in space, and how they follow their grid coordinates."""

    position: np.ndarray  # (k, 3) geocentric
    horizon: np.ndarray  # (k, 3, 3)
    motion: np.ndarray  # (k, 2, 2) metres east and north in the horizon, by grid east and north
    rates: np.ndarray  # (k, 2, 2) longitude and latitude, by grid east and north

    def __getitem__(self, chosen: np.ndarray) -> Sites:
        return Sites(*(part.take(chosen, axis=0) for part in vars(self).values()))

    @property
    def jacobian(self) -> np.ndarray:
        """(k, 3, 3): the derivatives of the position by east, north and height."""
        east, north, up = (self.horizon[:, axis] for axis in range(3))
        plane = [east * self.motion[:, 0, [axis]] + north * self.motion[:, 1, [axis]] for axis in range(2)]
        return np.stack([*plane, up], axis=2)

    def turning(self, local: np.ndarray, sight: np.ndarray) -> np.ndarray:
        """(k, 3): the derivatives of a `local` combination of a sight's components, as the horizon moves along."""
        moment = np.cross(np.einsum("ki,kij->kj", local, self.horizon), sight)
        # With longitude the horizon turns about the Earth's axis, and with latitude about its own west.
        by_latitude = -np.einsum("ki,ki->k", moment, self.horizon[:, 0])
        plane = moment[:, [2]] * self.rates[:, 0] + by_latitude[:, None] * self.rates[:, 1]
        return np.column_stack([plane, np.zeros(len(plane))])


class Earth:
    """Where a network's points are in space.

    Asking pyproj is slow, so its answers are remembered for each point, and serve while the point stays near.
    """

    def __init__(self, grid: Grid, wanted: np.ndarray, centre: np.ndarray, given: np.ndarray):
        """`wanted` marks the points that will be asked for. `centre` is east and north of a place among them."""
        self.grid, self.ellipsoid, self.wanted, self.centre = grid, ellipsoid_of(grid.crs), wanted, centre
        self.axes = horizon(*anchors(grid.crs, to_complex(centre[None]), strict=True).angles.T)[0]  # at the centre
        count, heights = len(wanted), real_heights(given)
        self._rough_heights = np.nan_to_num(heights, nan=usual_height(grid, heights))
        self._asked, self._geoid = np.full((count, 2), np.nan), np.zeros(count)
        self._anchors = Anchors(*(np.full(shape, np.nan) for shape in ((count, 2), (count, 2), (count, 2, 2))))

    def _strayed(self, coordinates: np.ndarray, points: np.ndarray) -> np.ndarray:
        places = coordinates[points, :2]
        near = np.abs(places - self._asked[points]) < TETHER
        return points[~(near[:, 0] & near[:, 1]) & np.isfinite(places[:, 0])]

    def _follow(self, coordinates: np.ndarray, asked: np.ndarray) -> None:
        points = self._strayed(coordinates, np.union1d(np.flatnonzero(self.wanted), asked))
        for kept, found in zip(self._anchors, anchors(self.grid.crs, to_complex(coordinates[points]))):
            kept[points] = found
        self._asked[points] = coordinates[points, :2]
        self._geoid = self.grid.geoid(coordinates)

    def sites(self, coordinates: np.ndarray, points: np.ndarray, lift: np.ndarray | None) -> Sites:
        """Of antennas at a `lift` above some points, or without one of the points at their given or usual height."""
        if len(self._strayed(coordinates, points)):
            self._follow(coordinates, points)
        places, angles, rates = (part.take(points, axis=0) for part in self._anchors)
        own = coordinates.take(points, axis=0)
        angles += np.einsum("kij,kj->ki", rates, own[:, :2] - places)
        height = self._geoid[points] + (self._rough_heights[points] if lift is None else own[:, HEIGHT] + lift)
        axes = horizon(*angles.T)
        across, along = _radii(self.ellipsoid, axes[:, 2, 2])
        radii = np.column_stack([(across + height) * axes[:, 1, 2], along + height])
        return Sites(_along_normal(axes[:, 2], height, self.ellipsoid), axes, radii[:, :, None] * rates, rates)

    def translations(self, coordinates: np.ndarray, points: np.ndarray) -> np.ndarray:
        """(k, axis, 3): how points move in the grid when all shift along one of the centre's axes."""
        sites = self.sites(coordinates, points, np.zeros(len(points)))
        local = sites.horizon @ self.axes.T
        local[:, :2] = np.linalg.solve(sites.motion, local[:, :2])
        return local
