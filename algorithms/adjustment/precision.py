"""The precision of points, of pairs of points, and of any function of the coordinates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..network.model import EAST, NORTH
from ..progress import Progress
from .cofactors import Cofactors
from .control_errors import ControlErrors
from .unknowns import Model


def point_covariances(model: Model, cofactors: Cofactors) -> np.ndarray:
    """(points, 3, 3) cofactors: the variances, and the covariance of east and north."""
    result, own = np.zeros((model.problem.point_count, 3, 3)), np.arange(model.coordinate_count)
    result[model.point, model.axis, model.axis] = np.maximum(cofactors.entries(own, own), 0)
    east = own[model.axis == EAST]
    result[model.point[east], EAST, NORTH] = result[model.point[east], NORTH, EAST] = cofactors.entries(east, east + 1)
    return result


def picking_rows(columns: np.ndarray, width: int) -> sparse.csr_matrix:
    return sparse.csr_matrix((np.ones(len(columns)), columns, np.arange(len(columns) + 1)), (len(columns), width))


def difference_rows(first: np.ndarray, second: np.ndarray, axis: int, point_count: int) -> sparse.csr_matrix:
    """Rows that give one coordinate of `second` minus that of `first`."""
    columns = 3 * np.column_stack([first, second]).ravel() + axis
    layout = (np.tile([-1.0, 1.0], len(first)), columns, 2 * np.arange(len(first) + 1))
    return sparse.csr_matrix(layout, shape=(len(first), 3 * point_count))


@dataclass
class Precision:
    """Functions are sparse rows of derivatives by the parameters: three for each point, then the extras."""

    model: Model
    cofactors: Cofactors
    variance_factor: float
    known: np.ndarray  # the parameters that have a value
    control: ControlErrors

    def covariances(self, left: sparse.spmatrix, right: sparse.spmatrix, progress: Progress) -> np.ndarray:
        """Row by row; NaN where a function involves something undetermined."""
        own = self._on_unknowns(left)
        result = self.cofactors.products(own, own if right is left else self._on_unknowns(right), progress)
        result *= self.variance_factor
        result += self.control.products(left, right)
        missing = ~self.known[: left.shape[1]]
        return np.where(abs(left.copy()) @ missing + abs(right.copy()) @ missing > 0, np.nan, result)

    def variances(self, functions: sparse.spmatrix, progress: Progress) -> np.ndarray:
        return np.maximum(self.covariances(functions, functions, progress), 0)

    def matrix(self, functions: sparse.spmatrix, progress: Progress) -> np.ndarray:
        """The dense covariance matrix of these functions; NaN where one involves something undetermined."""
        moves = functions @ self.control.moves[: functions.shape[1]]
        result = self.cofactors.gram(self._on_unknowns(functions), progress) * self.variance_factor
        missing = abs(functions.copy()) @ ~self.known[: functions.shape[1]] > 0
        return np.where(
            missing[:, None] | missing, np.nan, result + (moves @ sparse.diags(self.control.signs) @ moves.T).toarray()
        )

    def times(self, loads: np.ndarray) -> np.ndarray:
        """The covariance matrix of all coordinates, three for each point, times these columns."""
        own, spread = self.model.unknowns[: self.model.coordinate_count], np.zeros((self.model.width, loads.shape[1]))
        spread[: len(own)] = loads[own]
        moves = self.control.moves[: len(loads)]
        result = moves @ (self.control.signs[:, None] * (moves.T @ loads))
        result[own] += self.cofactors.times(spread)[: len(own)] * self.variance_factor
        return result

    def relative(self, first: np.ndarray, second: np.ndarray, progress: Progress) -> np.ndarray:
        """(pairs, 2, 2) covariance of the plane vector from `first` to `second`."""
        east, north = (difference_rows(first, second, axis, self.model.problem.point_count) for axis in (EAST, NORTH))
        mixed = self.covariances(east, north, progress.part())
        entries = [self.variances(east, progress.part()), mixed, mixed, self.variances(north, progress.part())]
        return np.column_stack(entries).reshape(-1, 2, 2)

    def _on_unknowns(self, functions: sparse.spmatrix) -> sparse.csr_matrix:
        entries = functions.tocoo()
        column = self.model.column[entries.col]
        kept = column >= 0
        return sparse.csr_matrix(
            (entries.data[kept], (entries.row[kept], column[kept])), (entries.shape[0], self.model.width)
        )
