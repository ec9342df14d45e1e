"""Redundancy numbers and test statistics of the observations (Baarda, Pope), with correlations."""

from __future__ import annotations

import math

import numpy as np
from scipy import sparse

from ..adjustment.cofactors import Cofactors
from ..adjustment.estimate import Estimate, State
from ..adjustment.iteration import converge
from ..arrays import ratio, root
from ..progress import Progress

UNCONTROLLED = 1e-3  # redundancy below which a blunder would have to exceed 130 sd to be noticed
UNTESTABLE = 1e-6  # redundancy that rounding could have made


def sigma0_ratio(square_sum: float, degrees_of_freedom: int) -> float | None:
    return math.sqrt(max(square_sum, 0) / degrees_of_freedom) if degrees_of_freedom > 0 else None


class Statistics:
    """For each row of an estimate's model. With M = P Qvv P, w = (Pv) / sqrt(M) and blunder = -(Pv) / M."""

    def __init__(self, estimate: Estimate, progress: Progress):
        self.estimate, self.cofactors = estimate, Cofactors(estimate, progress.part())
        design, weights, observed = estimate.linear.design, estimate.normal.weights, estimate.observed
        inverse, diagonal = self.cofactors.inverse, weights.diagonal()  # observations do not depend on the datum
        self.variance = inverse.products(design, design, progress.part())  # of the adjusted values
        self.share, taken = diagonal * self.variance, diagonal**2 * self.variance  # p/P, and P A Q A' P
        coupled = np.flatnonzero(np.diff(weights.indptr) > 1)
        if len(coupled):
            weighted = weights[coupled] @ design
            self.share[coupled] = inverse.products(design[coupled], weighted, progress.part())
            taken[coupled] = inverse.products(weighted, weighted, progress.part())
        self.redundancy = np.where(observed, 1 - self.share, np.nan)
        self.redundancy[np.abs(self.redundancy) < 1e-9] = 0
        self.pull, self.stiffness = weights @ estimate.residuals, diagonal - taken  # Pv and M
        checked = ratio(self.stiffness, diagonal, 0.0)
        self.controlled = checked >= UNCONTROLLED
        self.stiffness[checked < UNTESTABLE] = np.nan
        self.blunder = np.where(observed, -self.pull / self.stiffness, -estimate.residuals)
        # What the other rows predict for a row is independent of its own weight, even of none.
        predicted = np.where(observed, 1 / self.stiffness - ratio(np.ones(1), diagonal), self.variance)
        own = np.where(
            observed, ratio(np.ones(1), diagonal * np.where(observed, estimate.inflation, 1) ** 2), estimate.sd**2
        )
        self.blunder_sd = np.where(estimate.model.exact, np.nan, root(predicted + own))
        self.w = -self.blunder / self.blunder_sd

    def condition_tests(self) -> np.ndarray:
        """w of each exact row, from its Lagrange multiplier; NaN where nothing checks it."""
        estimate = self.estimate
        variance = -self.cofactors.inverse.diagonal()[estimate.model.width :] - 1
        return estimate.multipliers / np.sqrt(np.where(estimate.conditions & (variance > UNTESTABLE), variance, np.nan))


def readjust(state: State, progress: Progress) -> Statistics:
    """Converge after a change of weights."""
    return Statistics(converge(state, progress.part()), progress.part())


def normal_parts(
    estimate: Estimate, columns: sparse.spmatrix
) -> tuple[sparse.csr_matrix, sparse.csr_matrix, np.ndarray]:
    """C'PC, C'PA and C'Pv for further unknowns with the design C."""
    weighted, exact = (columns.T @ estimate.normal.weights).tocsr(), estimate.model.exact
    whole, loads, pull = weighted @ columns.tocsr(), weighted @ estimate.linear.design, weighted @ estimate.residuals
    if not exact.any():
        return whole, loads, pull
    # An exact row enters as in the normal equations: with its stand-in weight and its multiplier.
    bound = (sparse.diags(estimate.normal.strength) @ columns.tocsr()[exact]).T.tocsr()
    loads = sparse.hstack([loads + bound @ estimate.normal.bound(estimate.linear), bound], format="csr")
    return whole + bound @ bound.T, loads, pull + bound @ estimate.multipliers
