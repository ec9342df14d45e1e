"""What is known about a map beside its drawing.

Measures join *nodes*: the map's vertices, and numbered on from them the surveyed points.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np

from ..findings import Finding
from ..network.model import Observations
from .geometry.regularities import Conditions, Shape


class Source(IntEnum):
    """Measures whose accuracy is estimated together."""

    LENGTH = 0
    BEARING = 1
    FIELD = 2


def _none(kind: type = int) -> np.ndarray:
    return field(default_factory=lambda: np.zeros(0, kind))


@dataclass(frozen=True, eq=False)
class Surveyed:
    ids: np.ndarray = _none(object)
    places: np.ndarray = _none(complex)
    covariance: np.ndarray = field(default_factory=lambda: np.zeros((0, 2, 2)))  # NaN: the place is a start value
    named: np.ndarray = _none()  # the vertex of the same id, else -1
    forced: np.ndarray = _none()  # the vertex that the user insists on, else -1
    matchable: np.ndarray = _none(bool)
    forbidden: np.ndarray = field(default_factory=lambda: np.zeros((0, 2), int))  # pairs of point and vertex
    doubted: np.ndarray = _none(bool)  # an earlier run did not trust it

    def __len__(self) -> int:
        return len(self.ids)

    @classmethod
    def at(cls, ids: object, places: np.ndarray, sd: float) -> Surveyed:
        """Points of one accuracy, to be matched by place."""
        none, count = np.full(len(places), -1), len(places)
        covariance, yes = np.tile(sd**2 * np.eye(2), (count, 1, 1)), np.ones(count, bool)
        return cls(np.array(ids, object), places, covariance, none, none.copy(), yes, doubted=~yes)


@dataclass(frozen=True, eq=False)
class Measures:
    rows: Observations = field(default_factory=lambda: Observations.build([]))  # plane kinds, on the grid, with sd
    meridian: np.ndarray = _none()  # rows of one number share an unknown orientation; -1 for none
    source: np.ndarray = _none()
    guessed: np.ndarray = _none(bool)  # the sd was not given, so its estimate may also be smaller

    def __len__(self) -> int:
        return len(self.rows)

    def __add__(self, other: Measures) -> Measures:
        meridian = np.where(other.meridian < 0, -1, other.meridian + self.meridian.max(initial=-1) + 1)
        columns = (self.meridian, meridian), (self.source, other.source), (self.guessed, other.guessed)
        return Measures(self.rows + other.rows, *map(np.concatenate, columns))


@dataclass(frozen=True, eq=False)
class Evidence:
    points: Surveyed = field(default_factory=Surveyed)
    measures: Measures = field(default_factory=Measures)
    conditions: Conditions = field(default_factory=lambda: Conditions.of(Shape.STRAIGHT, np.zeros((0, 4), int)))
    areas: np.ndarray | None = None  # registered, of each polygon; NaN where there is none
    sheet: np.ndarray | None = None  # of each vertex, from 0
    fixed: np.ndarray | None = None  # vertices that must not move
    outside: np.ndarray | None = None  # vertices beyond the working area, which do not move either
    findings: tuple[Finding, ...] = ()  # what reading it found
    find_conditions: bool = True
    search: float = 30.0  # metres by which the map may be off
