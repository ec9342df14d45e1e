"""Equations in space: GNSS vectors and positions, and azimuths from true north.

Each takes the rows of all its kinds, all coordinates, the Earth, and the small rotation (m, 3) of each row's frame, if
any has one. It returns the value, and its derivatives (m, 3) by the station and by the target.
"""

from __future__ import annotations

from typing import Callable, Optional

import numpy as np

from ..arrays import ratio
from .earth import Earth, Sites
from .model import LOCAL_VECTOR, Kind, Observations

InSpace = Callable[[Observations, np.ndarray, Earth, Optional[np.ndarray]], tuple]


def runs(rows: Observations) -> tuple[np.ndarray, np.ndarray]:
    """The first of each run of rows between the same antennas, and each row's run."""
    new = np.arange(len(rows)) == 0
    for column in (rows.station, rows.target, rows.station_height, rows.target_height):
        new[1:] |= column[1:] != column[:-1]
    return np.flatnonzero(new), np.cumsum(new) - 1


def _antennas(rows: Observations, coordinates: np.ndarray, earth: Earth) -> tuple[Sites, Sites, np.ndarray]:
    """Those of each run, which spares a vector's three rows two thirds of the work, and each row's run."""
    first, run = runs(rows)
    station = earth.sites(coordinates, rows.station[first], rows.station_height[first])
    return station, earth.sites(coordinates, rows.target[first], rows.target_height[first]), run


def _axes(rows: Observations, station: Sites, run: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """(m, 3): the axis of each component in its own frame, and as a geocentric direction."""
    axis, local = (rows.kind - Kind.DELTA_X) % 3, rows.of(*LOCAL_VECTOR)
    unit = np.eye(3).take(axis, axis=0)
    return unit, np.where(local[:, None], station.horizon[run, axis], unit) if local.any() else unit


def _gradient(along: np.ndarray, jacobian: np.ndarray) -> np.ndarray:
    return np.einsum("ki,kij->kj", along, jacobian)


def vector(rows: Observations, coordinates: np.ndarray, earth: Earth, rotation: np.ndarray | None) -> tuple:
    """Components along a geocentric axis, or along one of the station's horizon."""
    station, target, run = _antennas(rows, coordinates, earth)
    sight, (unit, along) = (target.position - station.position).take(run, axis=0), _axes(rows, station, run)
    turned = along
    if rotation is not None:  # the measured vector is sight + rotation × sight
        rotation = rotation @ earth.axes
        sight, turned = sight + np.cross(rotation, sight), along + np.cross(along, rotation)
    by_station, by_target = (_gradient(turned, end.jacobian.take(run, axis=0)) for end in (station, target))
    if (local := rows.of(*LOCAL_VECTOR)).any():
        by_station[local] -= station[run[local]].turning(unit[local], sight[local])
    return np.einsum("ij,ij->i", along, sight), -by_station, by_target


def by_rotations(rows: Observations, coordinates: np.ndarray, earth: Earth) -> np.ndarray:
    """(m, 3): the derivatives of vectors' components by rotations about east, north and up at the centre."""
    station, target, run = _antennas(rows, coordinates, earth)
    return np.cross((target.position - station.position)[run], _axes(rows, station, run)[1]) @ earth.axes.T


def position(rows: Observations, coordinates: np.ndarray, earth: Earth, _: np.ndarray | None) -> tuple:
    (first, run), axis = runs(rows), rows.kind - Kind.GEOCENTRIC_X
    target = earth.sites(coordinates, rows.target[first], rows.target_height[first])
    return target.position[run, axis], 0.0, target.jacobian[run, axis]


def true_azimuth(rows: Observations, coordinates: np.ndarray, earth: Earth, _: np.ndarray | None) -> tuple:
    """In the station's horizon, as it is measured. 1000 m of height change it by 0.1" at most, so rough ones serve."""
    station, target = (earth.sites(coordinates, points, None) for points in (rows.station, rows.target))
    sight = target.position - station.position
    east, north = np.einsum("kij,kj->ik", station.horizon[:, :2], sight)
    local = np.column_stack([north, -east, 0 * east]) * ratio(np.ones(1), east**2 + north**2, 0.0)[:, None]
    along = np.einsum("ki,kij->kj", local, station.horizon)
    by_station = station.turning(local, sight) - _gradient(along, station.jacobian)
    return np.arctan2(east, north), by_station * [1, 1, 0], _gradient(along, target.jacobian) * [1, 1, 0]
