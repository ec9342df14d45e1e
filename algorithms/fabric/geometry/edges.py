"""Straight and circular edges, and the places near them.

Both sorts share one coordinate: the Möbius map t that sends an edge's start, middle and end to 0, 1/2 and 1.
A place is on the edge where t is real and between 0 and 1, and to its left where the imaginary part is positive.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import spatial

from ...arrays import ratio

ARC_PIECES = 8  # times as many as its chord would get; t does not run evenly along an arc


def plane(places: np.ndarray) -> np.ndarray:
    return np.stack([places.real, places.imag], axis=-1)


def tree_of(places: np.ndarray) -> spatial.cKDTree:
    return spatial.cKDTree(plane(places).reshape(-1, 2), balanced_tree=False)


def nearest(places: np.ndarray, wanted: np.ndarray, within: float) -> np.ndarray:
    """The place that each wanted one means: near enough, and at most half as far as the next. Else -1."""
    given, result = np.isfinite(wanted), np.full(wanted.shape, -1)
    if given.any() and len(places):
        apart, found = tree_of(places).query(plane(wanted[given]), 2)
        result[given] = np.where((apart[:, 0] <= within) & (2 * apart[:, 0] <= apart[:, 1]), found[:, 0], -1)
    return result


@dataclass(frozen=True, eq=False)
class Edges:
    ends: np.ndarray  # (m, 3) the vertices at the start, middle and end; a straight edge has the middle -1

    def __len__(self) -> int:
        return len(self.ends)

    def __getitem__(self, rows: np.ndarray) -> Edges:
        return Edges(self.ends[rows])

    @property
    def curved(self) -> np.ndarray:
        return self.ends[:, 1] >= 0

    def _legs(self, places: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The start, and the vectors from there to the middle and from the middle to the end."""
        start, middle, end = places[self.ends].T
        first = np.where(self.curved, middle - start, (end - start) / 2)
        return start, first, end - start - first

    def share(self, places: np.ndarray, points: np.ndarray) -> np.ndarray:
        """The coordinate t of one point for each edge."""
        start, first, second = self._legs(places)
        behind = (points - start) * second
        return ratio(behind, behind + (first + second - (points - start)) * first, np.inf)

    def slopes(self, places: np.ndarray, points: np.ndarray) -> np.ndarray:
        """(m, 4) derivatives of t by the point, the start, the middle and the end."""
        start, first, second = self._legs(places)
        near = points - start
        far = first + second - near
        behind, ahead = near * second, far * first
        by_point, by_start = ahead * second + behind * first, behind * far - ahead * second
        by_middle, by_end = -ahead * near - behind * far, ahead * near - behind * first
        half = np.where(self.curved, 0, by_middle / 2)
        return np.column_stack([by_point, by_start + half, by_middle - 2 * half, by_end + half]) / (
            (behind + ahead)[:, None] ** 2
        )

    def at(self, places: np.ndarray, share: np.ndarray) -> np.ndarray:
        start, first, second = self._legs(places)
        return start + ratio(share * first * (first + second), share * first + (1 - share) * second, 0.0)

    def pulls(self, share: np.ndarray) -> np.ndarray:
        """(m, 3) how far a move of the start, middle and end moves the place at `share`; an arc counts as flat."""
        rest = 1 - share
        bent = np.abs([rest * (rest - share), 4 * share * rest, share * (share - rest)])  # Lagrange's polynomials
        return np.where(self.curved, bent, [rest, 0 * share, share]).T

    def foot(self, places: np.ndarray, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The share at which each edge comes closest to its point, and the distance there."""
        share = np.clip(self.share(places, points).real, 0, 1)
        return share, np.abs(points - self.at(places, share))

    def near(self, places: np.ndarray, points: np.ndarray, radius: float) -> tuple[np.ndarray, np.ndarray]:
        """All pairs of a point and an edge that come within `radius`."""
        if not len(self) or not len(points):
            return np.zeros(0, int), np.zeros(0, int)
        _, first, second = self._legs(places)
        lengths = np.abs(first) + np.abs(second)
        step = max(float(lengths.mean()) / 2, radius)
        counts = np.ceil(lengths / step).astype(int) * np.where(self.curved, ARC_PIECES, 1)
        edge = np.repeat(np.arange(len(self)), counts)
        share = (np.arange(len(edge)) - (np.cumsum(counts) - counts)[edge] + 0.5) / counts[edge]
        found = tree_of(points).sparse_distance_matrix(
            tree_of(self[edge].at(places, share)), step / 2 + radius, output_type="ndarray"
        )
        point, edge = np.divmod(np.unique(found["i"].astype(np.int64) * len(self) + edge[found["j"]]), len(self))
        close = self[edge].foot(places, points[point])[1] <= radius
        return point[close], edge[close]
