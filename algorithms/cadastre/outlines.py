"""Polygon outlines as edges, straight or circular: their areas and lengths, with derivatives."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import sparse

from ..arrays import ratio

STEP = 1e-4  # metres, for the derivatives of arcs


@dataclass
class Outlines:
    """Edges between vertices. Places are complex numbers x + i y."""

    count: int  # of polygons
    start: np.ndarray  # vertex indices
    end: np.ndarray
    middle: np.ndarray  # a further point of an arc; -1 for a straight edge
    ring: np.ndarray  # -1 for an edge of a line, which has no area
    polygon_of_ring: np.ndarray
    is_hole: np.ndarray  # of each ring

    @property
    def polygon(self) -> np.ndarray:
        return self.polygon_of_ring[self.ring]

    def _arcs(self, measure: Callable, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """A measure of each arc, and its gradient (arcs, 3) by start, middle and end, as complex numbers."""
        arcs = self.middle >= 0
        points = places[np.column_stack([self.start, self.middle, self.end])[arcs]]
        points = points - points[:, :1]
        circle = np.array([[0.5, 0, 0.5], [0, 1, 0], [0.5, 0, 0.5]])  # its start and end are one point
        moves = np.where((points[:, 2] == 0)[:, None, None], circle, np.eye(3))
        gradient = np.zeros(points.shape, complex)
        for index in range(3):
            for heading in (1, 1j):
                step = STEP * heading * moves[:, index]
                gradient[:, index] += heading * (measure(*(points + step).T) - measure(*(points - step).T)) / (2 * STEP)
        return measure(*points.T), gradient

    def _gradient(
        self, rows: np.ndarray, count: int, at_ends: np.ndarray, of_arcs: np.ndarray, vertices: int
    ) -> sparse.csr_matrix:
        arcs = self.middle >= 0
        columns = np.r_[self.start, self.end, self.start[arcs], self.middle[arcs], self.end[arcs]]
        entries = np.r_[at_ends.T.ravel(), of_arcs.T.ravel()]
        return sparse.csr_matrix(
            (entries, (np.r_[rows, rows, np.tile(rows[arcs], 3)], columns)), shape=(count, vertices)
        )

    def areas(self, places: np.ndarray) -> tuple[np.ndarray, sparse.csr_matrix]:
        """Each polygon's area, and its gradient by the vertices."""
        origin = np.zeros(len(self.is_hole), complex)  # near each ring, so that millions of metres do not cancel
        origin[self.ring] = places[self.start]
        start, end, arcs = (
            places[self.start] - origin[self.ring],
            places[self.end] - origin[self.ring],
            self.middle >= 0,
        )
        signed = (np.conj(start) * end).imag / 2
        segments, of_arcs = self._arcs(_segment_area, places)
        signed[arcs] += segments
        sense = (np.sign(np.bincount(self.ring, signed, len(origin))) * np.where(self.is_hole, -1, 1))[self.ring]
        outward = -0.5j * (end - start) * sense
        gradient = self._gradient(
            self.polygon, self.count, np.column_stack([outward, outward]), of_arcs * sense[arcs, None], len(places)
        )
        return np.bincount(self.polygon, signed * sense, self.count).astype(float), gradient

    def lengths(self, places: np.ndarray) -> tuple[np.ndarray, sparse.csr_matrix]:
        """Each edge's length, and its gradient by the vertices."""
        chords, arcs = places[self.end] - places[self.start], self.middle >= 0
        lengths = np.abs(chords)
        along = np.where(arcs, 0, ratio(chords, lengths, 0.0))
        lengths[arcs], of_arcs = self._arcs(_arc_length, places)
        return lengths, self._gradient(
            np.arange(len(arcs)), len(arcs), np.column_stack([-along, along]), of_arcs, len(places)
        )


def _half_angle(start: np.ndarray, middle: np.ndarray, end: np.ndarray) -> np.ndarray:
    """Half the angle at the centre, positive for an arc that turns left."""
    return np.angle((end - middle) * np.conj(middle - start))


def _segment_area(start: np.ndarray, middle: np.ndarray, end: np.ndarray) -> np.ndarray:
    """Between the arc and its chord. An arc that ends where it starts is a circle, with its middle opposite."""
    half = _half_angle(start, middle, end)
    shape = np.where(np.abs(half) < 1e-4, 2 * half / 3, ratio(half - np.sin(2 * half) / 2, np.sin(half) ** 2, 0.0))
    return np.where(start == end, np.pi * np.abs(middle - start) ** 2, shape * np.abs(end - start) ** 2) / 4


def _arc_length(start: np.ndarray, middle: np.ndarray, end: np.ndarray) -> np.ndarray:
    stretch = 1 / np.sinc(np.where(start == end, 0, _half_angle(start, middle, end)) / np.pi)
    return np.where(start == end, np.pi * np.abs(middle - start), stretch * np.abs(end - start))
