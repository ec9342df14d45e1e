"""A table as it came from a file or layer, or as it goes to one."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Callable

import numpy as np

from ...algorithms.findings import Finding, phrase
from ...algorithms.network.units import AngleUnit
from ...algorithms.progress import Progress

MOST_ROWS = 10_000_000


@dataclass
class Table:
    name: str
    columns: dict[str, Any]  # lists or arrays; a cell is text, a number or None
    lines: np.ndarray  # where the user finds each row: its line in the file, or its row number
    numbers: np.ndarray | None = None  # of each row among all data rows, before any selection
    place: str = "row"  # what `lines` counts
    geometry: np.ndarray | None = None  # (rows, 3) for points; (rows, 2, 3) for the ends of lines
    field_types: dict[str, Any] = field(default_factory=dict)  # of a layer's columns, kept for the output
    findings: list[Finding] = field(default_factory=list)
    delimiter: str = ""  # of a text file
    pulse: Callable[[], object] = field(default_factory=Progress)  # called between long steps; raises on cancel

    def __len__(self) -> int:
        return len(self.lines)

    @classmethod
    def of(cls, name: str, columns: dict[str, Any]) -> Table:
        return cls(name, columns, 1 + np.arange(len(next(iter(columns.values()), ()))))

    @property
    def headless(self) -> bool:
        """Whether the columns have only the numbers that QGIS gives them in place of names."""
        return len(self.columns) > 1 and all(re.fullmatch(r"(?i)field_?\d+", header) for header in self.columns)

    @property
    def row_numbers(self) -> np.ndarray:
        return self.lines if self.numbers is None else self.numbers

    def at(self, row: int) -> Finding:
        """Such as "line 7"."""
        return phrase("at_line" if self.place == "line" else "at_row", number=int(self.lines[row]))

    def among(self, rows: np.ndarray | Iterable[int]) -> Finding:
        """Such as "lines 7, 9", for a mask or for indices."""
        numbers = list(dict.fromkeys(self.lines[rows if isinstance(rows, np.ndarray) else list(rows)].tolist()))
        return phrase("at_lines" if self.place == "line" else "at_rows", numbers=numbers)

    def aside(self) -> Table:
        """The same cells for a second look at them, whose findings nobody is told."""
        return Table(self.name, self.columns, self.lines)

    def take(self, rows: np.ndarray) -> Table:
        """These rows; an index of -1 gives an empty one."""
        picked = rows.tolist()
        columns = {}
        for name, values in self.columns.items():
            self.pulse()
            columns[name] = _pick(values, rows, picked)
        geometry = self.geometry
        if geometry is not None:
            geometry = np.concatenate([geometry, np.full((1, *geometry.shape[1:]), np.nan)])[rows]
        lines, numbers = np.r_[self.lines, 0][rows], np.r_[self.row_numbers, 0][rows]
        return replace(self, columns=columns, lines=lines, numbers=numbers, geometry=geometry)


def _pick(values: Any, rows: np.ndarray, listed: list[int]) -> Any:
    if isinstance(values, np.ndarray) and values.dtype.kind == "f":
        return np.r_[values, np.nan][rows]
    return list(map([*values, None].__getitem__, listed))


@dataclass(frozen=True)
class Frame:
    """The units and the coordinate system that tables are written in."""

    angle_unit: AngleUnit = AngleUnit.GON
    unit: float = 1.0  # metres in the unit of coordinates
    observed_unit: float | None = None  # that of observed lengths, where it differs
    swapped: bool = False  # a geometry's first axis runs north-south, as in S-JTSK (Krovak)
    bounds: tuple[float, float, float, float] | None = None  # of the CRS: least east and north, then greatest
    height_unit: float | None = None  # that of a compound CRS, where it differs from `unit`

    @property
    def length_unit(self) -> float:
        return self.observed_unit or self.unit

    @property
    def units(self) -> np.ndarray:
        """Metres in the units of east, north and height; the last is below 0 for depths."""
        return np.array([self.unit, self.unit, self.height_unit or self.unit])

    def to_map(self, metres: np.ndarray) -> np.ndarray:
        """East, north (and height) as the coordinates of a geometry."""
        return self._ordered(metres) / (self.units if metres.shape[-1] == 3 else self.unit)  # a scalar is faster

    def from_map(self, places: np.ndarray) -> np.ndarray:
        return self._ordered(places) * self.units[: places.shape[-1]]

    def _ordered(self, places: np.ndarray) -> np.ndarray:
        return places[..., [1, 0, 2][: places.shape[-1]]] if self.swapped else places

    def contains(self, east: np.ndarray, north: np.ndarray) -> bool:
        """Whether most of these coordinates, in the CRS's unit, lie in or near its area."""
        given = np.isfinite(east + north)
        if self.bounds is None or not given.any():
            return False
        west, south, far_east, far_north = self.bounds
        across, along, margin = np.median(east[given]), np.median(north[given]), 100_000 / self.unit
        return bool(west - margin < across < far_east + margin and south - margin < along < far_north + margin)
