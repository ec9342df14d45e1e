"""Whether the residuals that no cause explains are as small as the standard deviations say."""

from __future__ import annotations

import math

import numpy as np

from ..findings import Action, Finding, Remedy, fault, note
from ..limits import chi_square_limit
from .causes.search import Explanation
from .reach import shifts_of
from .statistics import Statistics

# A scatter s times the stated one adds sqrt(s² - 1) sd of error, which is noticeable from 1.12 on.
MATERIAL = 1.15
MATERIAL_IN_A_GROUP = 1.5  # the groups of a sound survey are seldom weighted better than that
PROBES = 16


def scatter_findings(statistics: Statistics, explanation: Explanation) -> list[Finding]:
    options, squares, redundancy = statistics.estimate.problem.options, explanation.squares, explanation.redundancy
    freedom = explanation.freedom
    if freedom < 1:
        return []
    ratio = math.sqrt(max(squares.sum(), 0) / freedom)
    failed = squares.sum() > chi_square_limit(options.significance, freedom) and not options.a_posteriori
    if failed and ratio > MATERIAL:
        return [fault("scatter_too_large", ratio=ratio)]
    scale = max(ratio, 1.0) if options.a_posteriori else 1.0
    return [note("scatter_slightly_large", ratio=ratio)] * bool(failed) + _of_groups(
        statistics, squares / scale**2, redundancy, scale
    )


def _of_groups(statistics: Statistics, squares: np.ndarray, redundancy: np.ndarray, scale: float) -> list[Finding]:
    estimate = statistics.estimate
    labels, names = estimate.model.rows.group_labels()
    sums, freedoms, found = np.bincount(labels, squares), np.bincount(labels, redundancy), []
    groups = np.flatnonzero(freedoms >= 2)
    for label in groups[sums[groups] > MATERIAL_IN_A_GROUP**2 * freedoms[groups]].tolist():
        if sums[label] > chi_square_limit(estimate.problem.options.significance / len(groups), freedoms[label]):
            ratio = math.sqrt(sums[label] / freedoms[label])
            excess = (labels == label) * estimate.observed * estimate.sd * scale * math.sqrt(ratio**2 - 1)
            moves = estimate.response(
                excess[:, None] * np.random.default_rng(0).choice([-1.0, 1.0], (len(excess), PROBES))
            )
            reach = shifts_of(estimate, np.sqrt((moves**2).mean(axis=1, keepdims=True)))
            remedy = Remedy(Action.SET_PARAMETER, "VARIANCE_COMPONENTS", True)
            found.append(fault("group_scatters", group=names[label], ratio=ratio, reach=reach, remedy=remedy))
    return found
