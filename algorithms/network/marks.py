"""Azimuth marks: targets without coordinates that are known only by their azimuth from one station."""

from __future__ import annotations

import numpy as np

from ..arrays import group_maximum
from .model import Kind, Network, Use

MARK_DISTANCE = 1000.0  # metres at which a mark is put; no angle depends on it
NORTHED = (Kind.AZIMUTH, Kind.TRUE_AZIMUTH)


def azimuth_marks(network: Network) -> tuple[np.ndarray, np.ndarray]:
    """The marks, and the station of each."""
    rows, count = network.observations, len(network.points)
    unplaced, marks = np.isnan(network.points.coordinates[:, 0]), np.zeros(count, bool)
    measured = (rows.use == Use.OBSERVED) | (rows.use == Use.EXACT)
    marks[rows.target[rows.of(*NORTHED) & measured]] = True
    if not (marks & unplaced).any():
        return np.zeros(0, int), np.zeros(0, int)
    rows = rows[measured]
    row, point = rows.all_ends()
    station, turned = rows.station[row], rows.of(Kind.DIRECTION, Kind.ANGLE)[row]
    pointed = turned | rows.of(*NORTHED, Kind.ZENITH, Kind.VERTICAL_ANGLE)[row]
    marks[point[~pointed | (point == station)]] = False
    home = group_maximum(point, station, count).astype(int)
    marks[point[station != home[point]]] = False
    found = np.flatnonzero(marks & unplaced & (np.bincount(point, turned, count) > 0))
    return found, home[found]
