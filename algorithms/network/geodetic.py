"""Equations in space: GNSS vectors and positions, and azimuths from true north.

Each takes the rows, all coordinates, the Earth, and the small rotation (m, 3) of each row's frame. It returns the
value, and its derivatives (m, 3) by the station and by the target.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import ratio
from .earth import Earth, Sites
from .model import Observations

InSpace = Callable[[Observations, np.ndarray, Earth, np.ndarray], tuple]


def _antennas(rows: Observations, coordinates: np.ndarray, earth: Earth) -> tuple[Sites, Sites]:
    station = earth.sites(coordinates, rows.station, rows.station_height)
    return station, earth.sites(coordinates, rows.target, rows.target_height)


def vector(axis: int, local: bool) -> InSpace:
    """One component of a vector, along a geocentric axis or one of the station's horizon."""

    def linearise(rows: Observations, coordinates: np.ndarray, earth: Earth, rotation: np.ndarray) -> tuple:
        station, target = _antennas(rows, coordinates, earth)
        sight, unit = target.position - station.position, np.tile(np.eye(3)[axis], (len(rows), 1))
        along = station.horizon[:, axis] if local else unit
        rotation = rotation @ earth.axes
        # The measured vector is sight + rotation × sight.
        turned = along + np.cross(along, rotation) if rotation.any() else along
        by_station = -station.gradient(turned)
        if local:
            by_station += station.turning(unit, sight + np.cross(rotation, sight))
        return np.einsum("ij,ij->i", turned, sight), by_station, target.gradient(turned)

    return linearise


def by_rotations(rows: Observations, coordinates: np.ndarray, earth: Earth, axis: np.ndarray) -> np.ndarray:
    """(m, 3): the derivatives of vectors' components by rotations about east, north and up at the centre.

    `axis` is 0 to 2 for a geocentric component, and 3 to 5 for a local one.
    """
    station, target = _antennas(rows, coordinates, earth)
    along = np.where(axis[:, None] < 3, np.eye(3)[axis % 3], station.horizon[np.arange(len(rows)), axis % 3])
    return np.cross(target.position - station.position, along) @ earth.axes.T


def position(axis: int) -> InSpace:
    def linearise(rows: Observations, coordinates: np.ndarray, earth: Earth, _: np.ndarray) -> tuple:
        target = earth.sites(coordinates, rows.target, rows.target_height)
        return target.position[:, axis], 0.0, target.gradient(np.tile(np.eye(3)[axis], (len(rows), 1)))

    return linearise


def true_azimuth(rows: Observations, coordinates: np.ndarray, earth: Earth, _: np.ndarray) -> tuple:
    """In the station's horizon, as it is measured. 1000 m of height change it by 0.1" at most, so rough ones serve."""
    station, target = (earth.sites(coordinates, points, None) for points in (rows.station, rows.target))
    sight = target.position - station.position
    east, north, _ = np.einsum("kij,kj->ik", station.horizon, sight)
    local = np.column_stack([north, -east, 0 * east]) * ratio(np.ones(1), east**2 + north**2, 0.0)[:, None]
    along = np.einsum("ki,kij->kj", local, station.horizon)
    by_station, by_target = station.turning(local, sight) - station.gradient(along), target.gradient(along)
    by_station[:, 2] = by_target[:, 2] = 0.0
    return np.arctan2(east, north), by_station, by_target
