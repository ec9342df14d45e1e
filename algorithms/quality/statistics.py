"""Redundancy numbers and test statistics of the observations (Baarda, Pope), with correlations."""

from __future__ import annotations

import math

import numpy as np
from scipy import special

from ..adjustment.cofactors import Cofactors
from ..adjustment.iteration import Solver
from ..arrays import ratio, root
from ..progress import Progress

UNCONTROLLED = 1e-3  # redundancy below which a blunder would have to exceed 130 sd to be noticed
UNTESTABLE = 1e-6  # redundancy that rounding could have made


def normal_limit(significance: float) -> float:
    return float(-special.ndtri(significance / 2))


def chance_limit(significance: float, count: int) -> float:
    """What the largest of so many sound |w| exceeds only ten times as often as a single one exceeds its limit."""
    return normal_limit(significance * min(1.0, 10 / max(count, 1)))


def tau_limit(significance: float, degrees_of_freedom: int) -> float:
    """The two-sided critical value of Pope's tau, from Student's t."""
    student = special.stdtrit(degrees_of_freedom - 1, significance / 2) ** 2
    return math.sqrt(degrees_of_freedom * student / (degrees_of_freedom - 1 + student))


def chi_square_limit(significance: float, degrees_of_freedom: float) -> float:
    return float(special.chdtri(degrees_of_freedom, significance))


def detectable(significance: float, power: float) -> float:
    """Baarda's delta: the shift of w that the test notices with this power."""
    return normal_limit(significance) + float(special.ndtri(power))


def sigma0_ratio(square_sum: float, degrees_of_freedom: int) -> float | None:
    return math.sqrt(max(square_sum, 0) / degrees_of_freedom) if degrees_of_freedom > 0 else None


class Statistics:
    """For each row of a solver's model. With M = P Qvv P, w = (Pv) / sqrt(M) and blunder = -(Pv) / M."""

    def __init__(self, solver: Solver, progress: Progress):
        self.solver, self.cofactors = solver, Cofactors(solver, progress.part())
        design, weights, observed = solver.linear.design, solver.normal.weights, solver.observed
        inverse, diagonal = self.cofactors.inverse, weights.diagonal()  # observations do not depend on the datum
        self.weighted = weights @ design
        self.variance = inverse.products(design, design, progress.part())  # of the adjusted values
        self.share, taken = diagonal * self.variance, diagonal**2 * self.variance  # p/P, and P A Q A' P
        coupled = np.flatnonzero(np.diff(weights.indptr) > 1)
        if len(coupled):
            weighted = self.weighted[coupled]
            self.share[coupled] = inverse.products(design[coupled], weighted, progress.part())
            taken[coupled] = inverse.products(weighted, weighted, progress.part())
        self.redundancy = np.where(observed, 1 - self.share, np.nan)
        self.redundancy[np.abs(self.redundancy) < 1e-9] = 0
        self.pull, self.stiffness = weights @ solver.residuals, diagonal - taken  # Pv and M
        checked = ratio(self.stiffness, diagonal, 0.0)
        self.controlled = checked >= UNCONTROLLED
        self.stiffness[checked < UNTESTABLE] = np.nan
        self.blunder = np.where(observed, -self.pull / self.stiffness, -solver.residuals)
        # What the other rows predict for a row is independent of its own weight, even of none.
        predicted = np.where(observed, 1 / self.stiffness - ratio(np.ones(1), diagonal), self.variance)
        own = np.where(
            observed, ratio(np.ones(1), diagonal * np.where(observed, solver.inflation, 1) ** 2), solver.sd**2
        )
        self.blunder_sd = np.where(solver.model.exact, np.nan, root(predicted + own))
        self.w = -self.blunder / self.blunder_sd

    def condition_tests(self) -> np.ndarray:
        """w of each exact row, from its Lagrange multiplier; NaN where nothing checks it."""
        solver = self.solver
        variance = -self.cofactors.inverse.diagonal()[solver.model.width :] - 1
        return solver.multipliers / np.sqrt(np.where(solver.conditions & (variance > UNTESTABLE), variance, np.nan))


def readjust(solver: Solver, progress: Progress) -> Statistics:
    """Converge after a change of weights."""
    solver.converge(progress.part())
    return Statistics(solver, progress.part())
