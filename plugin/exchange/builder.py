"""Collect a network row by row, as file readers meet it."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...algorithms.network.model import Correlations, Kind, Network, Observations, Points
from ..tables.observations import small_units
from ..tables.table import Frame


@dataclass
class Imported:
    network: Network
    format_name: str
    point_columns: dict[str, np.ndarray] = field(default_factory=dict)  # beyond the standard ones
    observation_columns: dict[str, np.ndarray] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    skipped: int = 0  # records that were not understood

    def extra_columns(self, frame: Frame) -> dict[str, np.ndarray]:
        """The further columns of the observations, in the frame's units."""
        columns = dict(self.observation_columns)
        if "spread" in columns:
            columns["spread"] = columns["spread"] / small_units(self.network.observations.kind, frame)
        return columns


class NetworkBuilder:
    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}
        self.coordinates: list[list[float]] = []
        self.roles: list[list[int]] = []
        self.rows: list[dict[str, Any]] = []
        self.correlations: list[tuple[int, int, float]] = []

    def point(self, name: str) -> int:
        if name not in self.numbers:
            self.numbers[name] = len(self.numbers)
            self.coordinates.append([math.nan] * 3)
            self.roles.append([0, 0])
        return self.numbers[name]

    def observe(self, kind: Kind, station: str, target: str, value: float, reference: str = "", **columns: Any) -> int:
        """Add a row, with further columns of `Observations`; returns its index."""
        ends = {
            end: self.point(name) if name else -1
            for end, name in (("station", station), ("target", target), ("reference", reference))
        }
        self.rows.append({"kind": kind, "value": value, **ends, **columns})
        return len(self.rows) - 1

    def build(self) -> Network:
        points = Points.named(list(self.numbers))
        points.coordinates = np.array(self.coordinates, float).reshape(-1, 3)
        points.roles = np.array(self.roles, int).reshape(-1, 2)
        rows = Observations.build([str(number + 1) for number in range(len(self.rows))])
        for number, row in enumerate(self.rows):
            for name, value in row.items():
                getattr(rows, name)[number] = value
        first, second, coefficient = np.array(self.correlations, float).reshape(-1, 3).T
        return Network(points, rows, Correlations(first.astype(int), second.astype(int), coefficient))
