"""A network as columns of arrays, in metres and radians. NaN means "not given"."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from enum import IntEnum
from itertools import chain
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


def is_control(roles: np.ndarray) -> np.ndarray:
    return np.isin(roles, (Role.FIXED, Role.WEIGHTED))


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
    DELTA_X = 15
    DELTA_Y = 16
    DELTA_Z = 17
    LOCAL_EAST = 18
    LOCAL_NORTH = 19
    LOCAL_UP = 20
    GEOCENTRIC_X = 21
    GEOCENTRIC_Y = 22
    GEOCENTRIC_Z = 23
    TRUE_AZIMUTH = 24
    VERTICAL_ANGLE = 25
    PARALLEL = 26
    WIDTH = 27
    EQUAL_LENGTH = 28
    ON_CIRCLE = 29
    AREA = 30


GEOCENTRIC_VECTOR = (Kind.DELTA_X, Kind.DELTA_Y, Kind.DELTA_Z)
LOCAL_VECTOR = (Kind.LOCAL_EAST, Kind.LOCAL_NORTH, Kind.LOCAL_UP)
GNSS_VECTOR = (*GEOCENTRIC_VECTOR, *LOCAL_VECTOR)
GNSS_POSITION = (Kind.GEOCENTRIC_X, Kind.GEOCENTRIC_Y, Kind.GEOCENTRIC_Z)


def objects(cells: Any) -> np.ndarray:
    """A column of texts or tuples. numpy would make tuples of one length into a matrix."""
    column = np.empty(len(cells), object)
    for row, cell in enumerate(cells):
        column[row] = cell
    return column


@dataclass
class Points:
    ids: np.ndarray  # (n,) str objects
    coordinates: np.ndarray  # (n, 3) east, north, height
    roles: np.ndarray  # (n, 2) Role of the plane position and of the height
    sd: np.ndarray  # (n, 3) of weighted points
    correlation: np.ndarray  # (n,) of east and north
    geoid: np.ndarray = field(default_factory=lambda: np.zeros(0))  # (n,) its height above the ellipsoid

    def __post_init__(self) -> None:
        if not len(self.geoid):
            self.geoid = np.full(len(self.ids), np.nan)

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
    # Few networks have these columns, and the others should not pay for them.
    further: np.ndarray | None = None  # tuples: the ends after station, target and reference
    instrument: np.ndarray | None = None  # str objects

    def __len__(self) -> int:
        return len(self.kind)

    def __getitem__(self, rows: np.ndarray | slice) -> Observations:
        columns = ((column.name, getattr(self, column.name)) for column in fields(self))
        return Observations(**{name: column[rows] for name, column in columns if column is not None})

    def only(self, chosen: np.ndarray) -> Observations:
        """The rows of a mask, for reading: where it holds all, they are not copied."""
        return self if chosen.all() else self[chosen]

    def __add__(self, other: Observations) -> Observations:
        names = [column.name for column in fields(self)]
        present = [name for name in names if getattr(self, name) is not None or getattr(other, name) is not None]
        return Observations(**{name: np.concatenate([self.filled(name), other.filled(name)]) for name in present})

    def filled(self, name: str) -> np.ndarray:
        """A column; an optional one that is absent as empty cells."""
        column = getattr(self, name)
        return objects([() if name == "further" else ""] * len(self)) if column is None else column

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
        optional: dict[str, Any] = {name: objects(cells) for name, cells in columns.items() if cells is not None}
        return cls(np.array(ids, object), **filled, **optional)

    def of(self, *kinds: Kind) -> np.ndarray:
        """Which rows are of one of these kinds."""
        wanted = np.zeros(len(Kind), bool)
        wanted[list(kinds)] = True
        return wanted[self.kind]

    @property
    def ends(self) -> np.ndarray:
        """(m, 3): station, target and reference."""
        return np.column_stack([self.station, self.target, self.reference])

    def further_ends(self) -> tuple[np.ndarray, np.ndarray]:
        """The row and the point of each end beyond the third, row by row."""
        if self.further is None:
            return np.zeros(0, int), np.zeros(0, int)
        counts = np.fromiter(map(len, self.further), int, len(self))
        return np.repeat(np.arange(len(self)), counts), np.fromiter(chain.from_iterable(self.further), int)

    def all_ends(self) -> tuple[np.ndarray, np.ndarray]:
        """The row and the point of every end, row by row."""
        ends, (more_rows, more_points) = self.ends, self.further_ends()
        present = np.flatnonzero(ends >= 0)
        rows, points = present // ends.shape[1], ends.take(present)
        if not len(more_rows):
            return rows, points
        order = np.argsort(np.r_[rows, more_rows], kind="stable")
        return np.r_[rows, more_rows][order], np.r_[points, more_points][order]

    def group_labels(self) -> tuple[np.ndarray, list[str]]:
        """The number of each row's group, and the groups' names."""
        numbers = {kind.name.lower(): int(kind) for kind in Kind}
        labels, named = self.kind.copy(), np.flatnonzero(self.group != "")
        for name, kinds in (("gnss_vector", GNSS_VECTOR), ("gnss_position", GNSS_POSITION)):
            labels[self.of(*kinds)] = numbers[name] = len(numbers)  # the components of one measurement stay together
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
    unchecked_control: bool = False  # nothing has checked it, so it could all be off together

    def with_points(self, **columns: np.ndarray) -> Network:
        return replace(self, points=replace(self.points, **columns))

    def with_observations(self, **columns: np.ndarray) -> Network:
        return replace(self, observations=replace(self.observations, **columns))
