"""Variance components: a factor on the standard deviations of each group (Förstner's iteration)."""

from __future__ import annotations

import numpy as np

from ..adjustment.result import LEAST_REDUNDANCY, Component
from ..arrays import members, ratio
from ..findings import Finding, warning
from ..network.equations import ANGULAR
from ..progress import Progress
from .statistics import Statistics, readjust

SMALLEST_FACTOR = 0.01
SETTLED = 0.002
MOST_ROUNDS = 40


def _scatter(statistics: Statistics, labels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    redundancy = np.bincount(labels, np.nan_to_num(statistics.redundancy))
    squares = np.bincount(labels, statistics.estimate.residuals * statistics.pull)
    return np.sqrt(ratio(np.maximum(squares, 0), redundancy * (redundancy > 1e-3))), redundancy


def estimate_components(statistics: Statistics, progress: Progress) -> tuple[Statistics, list[Finding]]:
    """Scale each group until its residuals scatter as its standard deviations say."""
    labels, names = statistics.estimate.model.rows.group_labels()
    estimable = _scatter(statistics, labels)[1] >= LEAST_REDUNDANCY
    vanished, findings = list[str](), list[Finding]()
    for _ in range(MOST_ROUNDS):
        estimate, (scatter, redundancy) = statistics.estimate, _scatter(statistics, labels)
        factor = estimate.group_factor * np.where(estimable & (redundancy > 1), scatter, 1.0)[labels]
        vanishing = np.unique(labels[factor < SMALLEST_FACTOR])
        estimable[vanishing], factor[np.isin(labels, vanishing)] = False, 1.0
        vanished += [names[label] for label in vanishing]
        if np.abs(factor / estimate.group_factor - 1).max() < SETTLED:
            break
        statistics = readjust(estimate.changed(group_factor=factor), progress.part())
    else:
        findings.append(warning("components_unsettled"))
    return statistics, findings + [warning("components_vanish", groups=vanished)] * bool(vanished)


def components(statistics: Statistics) -> list[Component]:
    estimate = statistics.estimate
    labels, names = estimate.model.rows.group_labels()
    scatter, redundancy = _scatter(statistics, labels)
    observed, found = np.flatnonzero(estimate.observed), []
    for label, rows in members(labels[observed]).items():
        rows = observed[rows]
        angular = ANGULAR[estimate.model.rows.kind[rows]]
        sd = float(np.sqrt(np.mean(estimate.sd[rows] ** 2))) if angular.all() == angular.any() else np.nan
        numbers = float(redundancy[label]), float(scatter[label]), float(estimate.group_factor[rows[0]])
        found.append(Component(names[label], len(rows), *numbers, sd, bool(angular.all())))
    return found
