"""Collect a network row by row, as file readers meet it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...algorithms.findings import phrase
from ...algorithms.network.model import Correlations, Kind, Network, Observations, Points, Role
from .values import NAN, NOWHERE, NotRead, Place

# What a row remembers beside the columns of `Observations`, with the defaults.
PROVENANCE = {"file": "", "line": 0, "count": 1, "spread": NAN, "flag": None, "trusted": True}


@dataclass
class Point:
    place: list[float] = field(default_factory=lambda: list(NOWHERE))
    roles: list[int] = field(default_factory=lambda: [Role.NEW, Role.NEW])
    sd: list[float] = field(default_factory=lambda: list(NOWHERE))
    geoid: float = NAN
    source: str = ""
    remark: str = ""

    def locate(self, place: Sequence[float], role: Role = Role.NEW, sd: Place = NOWHERE) -> None:
        """Take the position and the height that `place` has, unless they would only be rough and are known."""
        for part, axes in enumerate(((0, 1), (2,))):
            if all(math.isfinite(place[axis]) for axis in axes) and (role or not self.roles[part]):
                self.roles[part] = role
                for axis in axes:
                    self.place[axis], self.sd[axis] = place[axis], sd[axis]


class NetworkBuilder:
    def __init__(self) -> None:
        self.points: dict[str, Point] = {}
        self.rows: list[dict[str, Any]] = []
        self.correlations: list[tuple[int, int, float]] = []
        self.sets = 0

    def point(self, name: str) -> Point:
        return self.points.get(name) or self.points.setdefault(name, Point())

    def new_set(self) -> int:
        self.sets += 1
        return self.sets

    def observe(self, kind: Kind, station: str, target: str, value: float, reference: str = "", **columns: Any) -> int:
        """Add a row, with further columns of `Observations` or of `PROVENANCE`; returns its index."""
        ends = {"station": station, "target": target, "reference": reference}
        for name in filter(None, ends.values()):
            self.point(name)
        self.rows.append({"kind": kind, "value": value, **ends, **columns})
        return len(self.rows) - 1

    def observe_three(
        self, first: Kind, station: str, target: str, values: Sequence[float], **columns: Any
    ) -> list[int]:
        """The components of a vector or of a position."""
        return [
            self.observe(Kind(first + axis), station, target, value, **columns) for axis, value in enumerate(values)
        ]

    def weigh(self, rows: Sequence[int], covariance: np.ndarray) -> None:
        """Give rows their joint covariance."""
        if not np.isfinite(covariance).all() or np.linalg.eigvalsh(covariance)[0] <= 0:
            for row in rows:
                self.rows[row] |= {"trusted": False, "flag": phrase("record_covariance")}
            raise NotRead(phrase("record_covariance"))
        sd = np.sqrt(np.diag(covariance))
        for row, own in zip(rows, sd.tolist()):
            self.rows[row]["sd"] = own
        for one, other in zip(*np.nonzero(np.triu(covariance, 1))):
            self.correlations.append((rows[one], rows[other], covariance[one, other] / sd[one] / sd[other]))

    def absorb(self, other: NetworkBuilder, file: str) -> None:
        """Append another file's points and rows, with its sets kept apart."""
        for name, point in other.points.items():
            own = self.point(name)
            own.remark = own.remark or point.remark
            for part, axes in enumerate((slice(0, 2), slice(2, 3))):
                if point.roles[part] or not own.roles[part] and math.isfinite(sum(point.place[axes])):
                    own.place[axes], own.sd[axes] = point.place[axes], point.sd[axes]
                    own.roles[part], own.source = point.roles[part], point.source
        begin = len(self.rows)
        self.correlations += [(one + begin, two + begin, value) for one, two, value in other.correlations]
        self.rows += [
            {"file": file, **row, "set": row["set"] + self.sets if row.get("set") else 0} for row in other.rows
        ]
        self.sets += other.sets

    def build(self) -> Network:
        points, numbers = Points.named(list(self.points)), {name: own for own, name in enumerate(self.points)}
        points.coordinates = np.array([point.place for point in self.points.values()], float).reshape(-1, 3)
        points.sd = np.array([point.sd for point in self.points.values()], float).reshape(-1, 3)
        points.roles = np.array([point.roles for point in self.points.values()], int).reshape(-1, 2)
        points.geoid = np.array([point.geoid for point in self.points.values()], float)
        rows = Observations.build([str(count + 1) for count in range(len(self.rows))])
        for count, row in enumerate(self.rows):
            for name, value in row.items():
                if name in ("station", "target", "reference"):
                    getattr(rows, name)[count] = numbers[value] if value else -1
                elif name not in PROVENANCE:
                    getattr(rows, name)[count] = value
        first, second, coefficient = np.array(self.correlations, float).reshape(-1, 3).T
        return Network(points, rows, Correlations(first.astype(int), second.astype(int), coefficient))

    def point_columns(self) -> dict[str, np.ndarray]:
        return {
            name: np.array([getattr(point, name) for point in self.points.values()], object)
            for name in ("source", "remark")
        }

    def observation_columns(self) -> dict[str, np.ndarray]:
        types = {"line": int, "count": int, "spread": float, "trusted": bool}
        return {
            name: np.array([row.get(name, default) for row in self.rows], types.get(name, object))
            for name, default in PROVENANCE.items()
        }
