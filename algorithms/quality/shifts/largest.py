"""The largest shifts that have been seen so far, and the solves that show all of one row or point."""

from __future__ import annotations

import threading
from functools import cached_property

import numpy as np

from ...arrays import group_starts
from ..statistics import Statistics

AT_ONCE = 4_000_000  # entries of a block of shifts
UNCHECKED_SHARE = 0.01  # of a point's variance that may stem from uncontrolled rows


class Largest:
    """Squared shifts: the largest of each row and point, and each point's sum of those from unchecked rows."""

    def __init__(self, statistics: Statistics, mdb: np.ndarray, variance: np.ndarray):
        estimate = statistics.estimate
        self.statistics, self.model, self.variance = statistics, estimate.model, variance
        self.unchecked = estimate.observed & ~statistics.controlled
        self.loads = estimate.normal.weights @ estimate.linear.design
        sizes = np.where(self.unchecked, estimate.sd, np.nan_to_num(mdb))
        self.loads.data *= np.repeat(sizes, np.diff(self.loads.indptr))
        self.of_rows = np.zeros(len(mdb))
        self.on_points, self.from_unchecked = np.zeros((2, len(variance)))
        self.real = np.ones(len(variance), bool)
        self.real[estimate.problem.marks] = False  # their places are made up
        self._lock = threading.Lock()

    @cached_property
    def host(self) -> np.ndarray:
        """For each row the front of its first unknown, which holds them all; -1 if it has none."""
        structure, starts = self.statistics.estimate.structure, self.loads.indptr
        host, filled = np.full(len(self.of_rows), -1), np.flatnonzero(np.diff(starts))
        if len(filled):
            host[filled] = structure.front_of[np.minimum.reduceat(structure.rank[self.loads.indices], starts[filled])]
        return host

    def enter(self, rows: np.ndarray, points: np.ndarray, squares: np.ndarray) -> None:
        """Rows that meet these points for the only time."""
        self.of_rows[rows] = squares.max(axis=1)
        blind = self.unchecked[rows]
        sums, squares[blind] = squares[blind].sum(axis=0), 0
        largest = squares.max(axis=0)
        with self._lock:  # two threads may meet the same points
            self.from_unchecked[points] += sums
            self.on_points[points] = np.maximum(self.on_points[points], largest)

    def squares(self, loads: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The points with unknowns, and their squared shifts under each column of loads."""
        starts = group_starts(self.model.point)
        points, shifts = self.model.point[starts], self.statistics.cofactors.times(loads)[: self.model.coordinate_count]
        return points, (np.add.reduceat(shifts**2, starts, axis=0) if len(starts) else shifts) * self.real[points, None]

    def solve_for_rows(self, rows: np.ndarray) -> np.ndarray:
        """Returns each point's sum from the unchecked among them."""
        points, squares = self.squares(self.loads[rows].T.toarray())
        self.of_rows[rows] = squares.max(axis=0, initial=0)
        checked = squares[:, ~self.unchecked[rows]].max(axis=1, initial=0)
        self.on_points[points] = np.maximum(self.on_points[points], checked)
        return np.bincount(points, squares[:, self.unchecked[rows]].sum(axis=1), len(self.real))

    def solve_for_points(self, points: np.ndarray) -> np.ndarray:
        """Returns the checked rows that move them the most."""
        own, strongest = np.flatnonzero(np.isin(self.model.point, points)), []
        units = np.zeros((self.model.width, len(own)))
        units[own, np.arange(len(own))] = 1
        columns = np.asfortranarray(self.statistics.cofactors.times(units))
        for point in points.tolist():
            shifts = (self.loads @ column for column in columns.T[self.model.point[own] == point])
            squares = sum(shift**2 for shift in shifts) * ~self.unchecked
            np.maximum(self.of_rows, squares, out=self.of_rows)
            self.on_points[point] = squares.max()
            strongest.append(np.argmax(squares))
        return np.unique(strongest).astype(int)
