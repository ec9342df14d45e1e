"""Spread the residuals of the common points over the plane, continuously, so that these land on their targets."""

from __future__ import annotations

from enum import IntEnum

import numpy as np
from scipy import linalg, spatial

from ..errors import SurveyError
from ..findings import fault
from ..progress import Progress
from .estimation import spread

MOST_SPLINE_POINTS = 5000  # its equations are dense
AT_ONCE = 250_000  # distances; few enough to stay in the processor's cache


class Distribution(IntEnum):
    NONE = 0
    MESHES = 1
    INVERSE_DISTANCE = 2
    SPLINE = 3


def is_flat(places: np.ndarray) -> bool:
    sizes = spread(places)
    return len(places) < 3 or sizes[1] < max(1e-6, 1e-7 * sizes[0])


class Field:
    """Interpolates `values` (n, k) given at `places` (n, 2)."""

    def __init__(self, places: np.ndarray, values: np.ndarray):
        self.origin = places.mean(axis=0)
        self.places, self.values = places - self.origin, values

    def __call__(self, places: np.ndarray, progress: Progress | None = None) -> np.ndarray:
        result, step = np.empty((len(places), self.values.shape[1])), max(1, AT_ONCE // self._width())
        for begin in range(0, len(places), step):
            if progress:
                progress(begin / len(places))
            result[begin : begin + step] = self._evaluate(places[begin : begin + step] - self.origin)
        return result

    def _width(self) -> int:
        return len(self.places)

    def _evaluate(self, places: np.ndarray) -> np.ndarray:
        raise NotImplementedError

    def without_each(self, progress: Progress) -> np.ndarray:
        """At each place, the value interpolated from the others."""
        raise NotImplementedError


class Meshes(Field):
    """Linear within Delaunay triangles. Beyond them, the value at the nearest point of their rim."""

    def __init__(self, places: np.ndarray, values: np.ndarray):
        super().__init__(places, values)
        self.mesh = None if is_flat(places) else spatial.Delaunay(self.places)
        if self.mesh is None:
            order = np.argsort(self.places[:, np.argmax(np.ptp(self.places, axis=0))])
            self.rim = np.column_stack([order, np.r_[order[1:], order[-1]]])
        else:
            self.rim = self.mesh.convex_hull

    def _width(self) -> int:
        return len(self.rim)

    def _nearest_on_rim(self, places: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The edge, the share along it, and the distance."""
        start, end = (self.places[self.rim] @ [1, 1j]).T
        arms = (places @ [1, 1j])[:, None] - start
        along = np.clip((arms * np.conj(end - start)).real / np.maximum(np.abs(end - start) ** 2, 1e-300), 0, 1)
        gaps = np.abs(arms - along * (end - start))
        nearest = np.arange(len(places)), np.argmin(gaps, axis=1)
        return self.rim[nearest[1]], along[nearest][:, None], gaps[nearest]

    def _triangles(self, places: np.ndarray) -> np.ndarray:
        return np.full(len(places), -1) if self.mesh is None else self.mesh.find_simplex(places)

    def outside(self, places: np.ndarray) -> np.ndarray:
        """Which places lie beyond the hull by more than a millimetre."""
        places = places - self.origin
        beyond = self._triangles(places) < 0
        for rows in np.array_split(np.flatnonzero(beyond), 1 + len(places) * len(self.rim) // AT_ONCE):
            beyond[rows] = self._nearest_on_rim(places[rows])[2] > 1e-3
        return beyond

    def _evaluate(self, places: np.ndarray) -> np.ndarray:
        triangle, result = self._triangles(places), np.empty((len(places), self.values.shape[1]))
        inside = triangle >= 0
        edge, along, _ = self._nearest_on_rim(places[~inside])
        result[~inside] = (1 - along) * self.values[edge[:, 0]] + along * self.values[edge[:, 1]]
        if self.mesh is not None:
            transform = self.mesh.transform[triangle[inside]]
            shares = np.einsum("nij,nj->ni", transform[:, :2], places[inside] - transform[:, 2])
            shares = np.column_stack([shares, 1 - shares.sum(axis=1)])
            result[inside] = np.einsum("nc,nck->nk", shares, self.values[self.mesh.simplices[triangle[inside]]])
        return result

    def without_each(self, progress: Progress) -> np.ndarray:
        """Taking a point out only changes the triangles between its neighbours."""
        count, result, on_rim = len(self.places), np.empty_like(self.values), set(self.rim.ravel().tolist())
        starts, neighbours = (
            self.mesh.vertex_neighbor_vertices if self.mesh else (np.zeros(count + 1, int), np.zeros(0, int))
        )
        for point in range(count):
            progress(point / count)
            others = set(neighbours[starts[point] : starts[point + 1]].tolist())
            near = sorted((others | on_rim if point in on_rim or not others else others) - {point})
            result[point] = Meshes(self.places[near], self.values[near])(self.places[[point]])[0]
        return result


class InverseDistance(Field):
    """Shepard's mean with weights 1 / d², over all common points."""

    def _evaluate(self, places: np.ndarray, own: np.ndarray | None = None) -> np.ndarray:
        weights = spatial.distance.cdist(places, self.places, "sqeuclidean")
        weights += 1e-30
        np.reciprocal(weights, out=weights)
        if own is not None:
            weights[np.arange(len(own)), own] = 0
        return weights @ self.values / weights.sum(axis=1)[:, None]

    def without_each(self, progress: Progress) -> np.ndarray:
        parts = np.array_split(np.arange(len(self.places)), 1 + len(self.places) ** 2 // AT_ONCE)
        return np.vstack([self._evaluate(self.places[own], own) for own in parts])


class Spline(Field):
    """The thin-plate spline: the surface of least bending through the values."""

    def __init__(self, places: np.ndarray, values: np.ndarray):
        if is_flat(places) or len(places) > MOST_SPLINE_POINTS:
            raise SurveyError(fault("spline_impossible", most=MOST_SPLINE_POINTS))
        super().__init__(places, values)
        self.size, count = float(np.abs(self.places).max()), len(places)
        system = np.zeros((count + 3, count + 3))
        system[:count, :count], system[:count, count:] = self._basis(self.places)
        system[count:, :count] = system[:count, count:].T
        self.factor = linalg.lu_factor(system, overwrite_a=True)
        self.coefficients = linalg.lu_solve(self.factor, np.vstack([values, np.zeros((3, values.shape[1]))]))

    def _basis(self, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        squares = spatial.distance.cdist(places / self.size, self.places / self.size, "sqeuclidean")
        squares += 1e-300
        squares *= np.log(squares)
        return squares, np.column_stack([np.ones(len(places)), places / self.size])

    def _evaluate(self, places: np.ndarray) -> np.ndarray:
        bending, plane = self._basis(places)
        return bending @ self.coefficients[:-3] + plane @ self.coefficients[-3:]

    def without_each(self, progress: Progress) -> np.ndarray:
        """Rippa's formula: the error is the point's coefficient over its diagonal entry of the inverse."""
        diagonal = linalg.lu_solve(self.factor, np.eye(len(self.coefficients)), overwrite_b=True).diagonal()[:-3]
        return self.values - self.coefficients[:-3] / np.where(diagonal > 1e-9, diagonal, np.nan)[:, None]


FIELDS: dict[Distribution, type[Field]] = {
    Distribution.MESHES: Meshes,
    Distribution.INVERSE_DISTANCE: InverseDistance,
    Distribution.SPLINE: Spline,
}
