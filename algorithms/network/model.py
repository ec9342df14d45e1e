"""A network as columns of arrays, in metres and radians. NaN means "not given"."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from enum import IntEnum
from typing import Any

import numpy as np

from ..findings import Finding

EAST, NORTH, HEIGHT = 0, 1, 2
PLANE, VERTICAL = 0, 1  # the two parts of a point, which have their own roles
PART_OF_AXIS = np.array([PLANE, PLANE, VERTICAL])


class Role(IntEnum):
    NEW = 0
    FIXED = 1
    WEIGHTED = 2
    DATUM = 3


class Use(IntEnum):
    OBSERVED = 0
    OFF = 1
    EXACT = 2
    DERIVED = 3


class Kind(IntEnum):
    DIRECTION = 0
    AZIMUTH = 1
    DISTANCE = 2
    SLOPE_DISTANCE = 3
    ZENITH = 4
    HEIGHT_DIFFERENCE = 5
    ANGLE = 6
    CHAINAGE = 7
    OFFSET = 8
    DELTA_EAST = 9
    DELTA_NORTH = 10
    DELTA_HEIGHT = 11
    EAST = 12
    NORTH = 13
    HEIGHT = 14


@dataclass
class Points:
    ids: np.ndarray  # (n,) str objects
    coordinates: np.ndarray  # (n, 3) east, north, height
    roles: np.ndarray  # (n, 2) Role of the plane position and of the height
    sd: np.ndarray  # (n, 3) of weighted points
    correlation: np.ndarray  # (n,) of east and north

    def __len__(self) -> int:
        return len(self.ids)

    @classmethod
    def named(cls, ids: Any) -> Points:
        """New points without coordinates, ready to be filled in."""
        count = len(ids)
        empty = np.full((count, 3), np.nan)
        return cls(np.array(ids, object), empty, np.zeros((count, 2), int), empty.copy(), np.zeros(count))

    def covariance(self) -> np.ndarray:
        """(n, 3, 3) from the given errors; zero where none is given."""
        sd = np.nan_to_num(self.sd)
        result = sd[:, :, None] * sd[:, None, :] * np.eye(3)
        result[:, EAST, NORTH] = result[:, NORTH, EAST] = sd[:, EAST] * sd[:, NORTH] * self.correlation
        return result


@dataclass
class Observations:
    ids: np.ndarray  # (m,) str objects
    kind: np.ndarray
    station: np.ndarray  # indices of points, -1 where the kind has none
    target: np.ndarray
    reference: np.ndarray
    value: np.ndarray
    sd: np.ndarray
    set: np.ndarray  # directions of one station with one number share an orientation
    group: np.ndarray  # str objects; empty for the default, which is the kind
    station_height: np.ndarray
    target_height: np.ndarray
    use: np.ndarray
    section_length: np.ndarray  # of a levelled height difference

    def __len__(self) -> int:
        return len(self.kind)

    def __getitem__(self, rows: np.ndarray | slice) -> Observations:
        return Observations(*(getattr(self, column.name)[rows] for column in fields(self)))

    def __add__(self, other: Observations) -> Observations:
        names = [column.name for column in fields(self)]
        return Observations(*(np.concatenate([getattr(self, name), getattr(other, name)]) for name in names))

    @classmethod
    def build(cls, ids: Any, **columns: Any) -> Observations:
        """Rows from the columns given, as arrays or single values; the others get their defaults."""
        defaults: dict[str, Any] = {"kind": 0, "station": -1, "target": -1, "reference": -1, "set": 0, "use": 0}
        defaults |= {"value": np.nan, "sd": np.nan, "station_height": 0.0, "target_height": 0.0, "group": ""}
        defaults |= {"section_length": np.nan}
        filled = {}
        for name, default in defaults.items():
            filled[name] = np.empty(len(ids), object if name == "group" else type(default))
            filled[name][:] = columns.pop(name, default)
        return cls(np.array(ids, object), **filled, **columns)

    def of(self, *kinds: Kind) -> np.ndarray:
        """Which rows are of one of these kinds."""
        wanted = np.zeros(len(Kind), bool)
        wanted[list(kinds)] = True
        return wanted[self.kind]

    @property
    def ends(self) -> np.ndarray:
        """(m, 3): station, target and reference."""
        return np.column_stack([self.station, self.target, self.reference])

    def group_labels(self) -> tuple[np.ndarray, list[str]]:
        """The number of each row's group, and the groups' names."""
        numbers = {kind.name.lower(): int(kind) for kind in Kind}
        labels, named = self.kind.copy(), np.flatnonzero(self.group != "")
        labels[named] = [numbers.setdefault(name, len(numbers)) for name in self.group[named]]
        return labels, list(numbers)


@dataclass
class Correlations:
    first: np.ndarray = field(default_factory=lambda: np.zeros(0, int))  # indices of observations
    second: np.ndarray = field(default_factory=lambda: np.zeros(0, int))
    coefficient: np.ndarray = field(default_factory=lambda: np.zeros(0))


@dataclass
class Network:
    points: Points
    observations: Observations
    correlations: Correlations = field(default_factory=Correlations)
    doubtful_control: bool = False  # it comes from an adjustment that failed its tests
    findings: tuple[Finding, ...] = ()  # what reading it found
    # For a control point: the run that made it, and its (3, k) share in the errors common to that run's points.
    common_errors: Mapping[int, tuple[str, np.ndarray]] = field(default_factory=dict)

    def with_points(self, **columns: np.ndarray) -> Network:
        return replace(self, points=replace(self.points, **columns))

    def with_observations(self, **columns: np.ndarray) -> Network:
        return replace(self, observations=replace(self.observations, **columns))
