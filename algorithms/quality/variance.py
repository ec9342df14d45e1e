"""Variance components: a factor on the standard deviations of each group (Förstner's iteration)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import members, ratio
from ..errors import listed
from ..network.equations import ANGULAR
from ..progress import Progress
from .statistics import Statistics, readjust

LEAST_REDUNDANCY = 10.0  # the factor is then known to about 22 %
SMALLEST_FACTOR = 0.01
SETTLED = 0.002
MOST_ROUNDS = 40
_VANISHING = (
    "No variance of their own shows in these groups, so they keep their standard deviations: {}. "
    "Their values may be computed rather than measured, or the errors of held control outweigh them."
)


@dataclass
class Component:
    name: str
    count: int
    redundancy: float
    scatter: float  # of the residuals, relative to the standard deviations in use; NaN without redundancy
    factor: float  # that was applied to the given standard deviations
    sd: float  # root mean square of those in use; NaN for a group that mixes angles and lengths
    angular: bool

    @property
    def estimable(self) -> bool:
        return self.redundancy >= LEAST_REDUNDANCY


def _scatter(statistics: Statistics, labels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    redundancy = np.bincount(labels, np.nan_to_num(statistics.redundancy))
    squares = np.bincount(labels, statistics.solver.residuals * statistics.pull)
    return np.sqrt(ratio(np.maximum(squares, 0), redundancy * (redundancy > 1e-3))), redundancy


def estimate_components(statistics: Statistics, progress: Progress) -> Statistics:
    """Scale each group until its residuals scatter as its standard deviations say."""
    solver = statistics.solver
    labels, names = solver.model.rows.group_labels()
    estimable = _scatter(statistics, labels)[1] >= LEAST_REDUNDANCY
    for _ in range(MOST_ROUNDS):
        scatter, redundancy = _scatter(statistics, labels)
        change = np.where(estimable & (redundancy > 1), scatter, 1.0)[labels]
        factor = solver.group_factor * change
        vanishing = np.unique(labels[factor < SMALLEST_FACTOR])
        if len(vanishing):
            estimable[vanishing], factor[np.isin(labels, vanishing)] = False, 1.0
            _warn_once(solver.problem.warnings, _VANISHING.format(listed([names[label] for label in vanishing])))
        if np.abs(factor / solver.group_factor - 1).max() < SETTLED:
            return statistics
        solver.group_factor = factor
        statistics = readjust(solver, progress.part())
    _warn_once(solver.problem.warnings, "The variance components did not settle. Use fewer or larger groups.")
    return statistics


def _warn_once(warnings: list[str], text: str) -> None:
    warnings += [text] * (text not in warnings)


def components(statistics: Statistics) -> list[Component]:
    solver = statistics.solver
    labels, names = solver.model.rows.group_labels()
    scatter, redundancy = _scatter(statistics, labels)
    observed, found = np.flatnonzero(solver.observed), []
    for label, rows in members(labels[observed]).items():
        rows = observed[rows]
        angular = ANGULAR[solver.model.rows.kind[rows]]
        sd = float(np.sqrt(np.mean(solver.sd[rows] ** 2))) if angular.all() == angular.any() else np.nan
        numbers = float(redundancy[label]), float(scatter[label]), float(solver.group_factor[rows[0]])
        found.append(Component(names[label], len(rows), *numbers, sd, bool(angular.all())))
    return found
