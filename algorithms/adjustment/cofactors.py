"""Cofactors of functions of the unknowns, in the network's datum."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..progress import Progress
from ..sparse.inverse import SelectedInverse
from .estimate import Estimate


class Cofactors:
    """Q = S Q_pinned S' with S = I - H C', written as Q_pinned - H V' - V H' so that it stays sparse."""

    def __init__(self, estimate: Estimate, progress: Progress):
        self.normal, self.width = estimate.normal, estimate.model.width
        self.inverse = SelectedInverse(estimate.normal.factor, progress)
        self.spread = self.response = estimate.basis  # H and V
        if estimate.basis.size:
            carried = estimate.basis * estimate.datum.carriers[:, None]
            self.spread = estimate.basis @ np.linalg.pinv(carried.T @ estimate.basis)
            pinned = self.normal.solve(carried)
            self.response = pinned - self.spread @ (carried.T @ pinned) / 2

    def products(self, left: sparse.csr_matrix, right: sparse.csr_matrix, progress: Progress) -> np.ndarray:
        """For each row, left Q right'."""
        result = self.inverse.products(left, right, progress)
        for one, other in ((self.spread, self.response), (self.response, self.spread)) if self.spread.size else ():
            result -= np.einsum("ij,ij->i", left @ one, right @ other)
        return result

    def gram(self, functions: sparse.spmatrix, progress: Progress) -> np.ndarray:
        """F Q F', dense."""
        correction = (functions @ self.spread) @ (functions @ self.response).T
        return self.normal.factor.gram(functions, progress) - correction - correction.T

    def datum_part(self, functions: sparse.spmatrix, unknowns: np.ndarray) -> np.ndarray:
        """What the datum takes from F Q_pinned, in these columns."""
        return (functions @ self.spread) @ self.response[unknowns].T + (functions @ self.response) @ self.spread[
            unknowns
        ].T

    def times(self, loads: np.ndarray) -> np.ndarray:
        """Q times a vector or matrix."""
        result = self.normal.solve(loads)
        if self.spread.size:
            result -= self.spread @ (self.response.T @ loads) + self.response @ (self.spread.T @ loads)
        return result

    def entries(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """Q at pairs of unknowns that one row or point joins."""
        pinned = self.inverse.values[self.normal.factor.structure.places(first, second)]
        if not self.spread.size:
            return pinned
        return pinned - (self.spread[first] * self.response[second] + self.response[first] * self.spread[second]).sum(
            axis=1
        )
