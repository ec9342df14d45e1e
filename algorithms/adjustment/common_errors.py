"""The errors that the points of one run have in common, as control for the next.

Each point carries its loadings F (3, k) on k errors of unit variance, in units of its own standard deviations, so that
two points correlate by F F'. What those leave of a point's variance is its own, but may still be shared with its
neighbours. The last three columns bound that, as a shift of all points along each axis.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg

from ..arrays import ratio, root
from ..network.model import PART_OF_AXIS, Correlations, Kind, Role
from .problem import Problem

UNKNOWN = np.eye(3)  # the loadings of a point that says nothing: any of its error may be shared
LEAST_OWN = 1e-5  # share of variance that stays a point's own, so that the weights exist
MOST_CORRELATED = 500  # points; their weights are one dense block


@dataclass(frozen=True, eq=False)
class Run:
    """Those points of one earlier run that are weighted or held here."""

    points: np.ndarray
    sd: np.ndarray  # (p, 3); 0 where a coordinate is no control
    correlation: np.ndarray  # (p, 3, 3) within each point
    loadings: np.ndarray  # (p, 3, k), without the bound
    shared: np.ndarray  # (p, 3) the bound

    def joint(self) -> np.ndarray:
        """L (3p, errors) in metres, so that L L' is the joint covariance."""
        values, axes = np.linalg.eigh(self.correlation - self.loadings @ self.loadings.transpose(0, 2, 1))
        own = linalg.block_diag(*(axes * root(np.maximum(values, LEAST_OWN))[:, None, :]))
        factor = np.hstack([self.loadings.reshape(len(own), -1), own])
        return factor * (self.sd.ravel() / np.linalg.norm(factor, axis=1))[:, None]

    def bound(self, everything: bool = False) -> np.ndarray:
        """(3p, 3) in metres. Of a shift of n points, 1 / n of the variance is in the result already."""
        counts = np.maximum((self.sd > 0).sum(axis=0), 1)
        shifts = self.sd * (1.0 if everything else self.shared) * np.sqrt(1 - 1 / counts)
        return (shifts[:, :, None] * np.eye(3)).reshape(-1, 3)


def runs_of(problem: Problem, touched: np.ndarray) -> list[Run]:
    """`touched` marks the parts (points, 2) that rows join."""
    network, found = problem.network, dict[tuple, list[int]]()
    if not network.common_errors:
        return []
    serving = (network.points.roles == Role.WEIGHTED) & np.isin(problem.roles, (Role.WEIGHTED, Role.FIXED)) & touched
    for point, (name, loadings) in network.common_errors.items():
        if serving[point].any():
            found.setdefault((name, loadings.shape), []).append(point)
    return [_run(problem, np.array(points), serving) for points in found.values() if len(points) > 1]


def _run(problem: Problem, points: np.ndarray, serving: np.ndarray) -> Run:
    given, common = problem.network.points, problem.network.common_errors
    loadings = np.array([common[point][1] if len(points) <= MOST_CORRELATED else UNKNOWN for point in points.tolist()])
    correlation = np.tile(np.eye(3), (len(points), 1, 1))
    correlation[:, 0, 1] = correlation[:, 1, 0] = given.correlation[points]
    common_part = loadings[:, :, :-3]
    correlation[:, 2, :2] = correlation[:, :2, 2] = np.einsum("pk,pik->pi", common_part[:, 2], common_part[:, :2])
    sd = np.nan_to_num(given.sd[points]) * serving[points][:, PART_OF_AXIS]
    return Run(points, sd, correlation, common_part, np.einsum("pii->pi", loadings[:, :, -3:]))


def with_common_errors(problem: Problem) -> Problem:
    """The rows of weighted points from one run correlate as they did there."""
    rows, pairs = problem.rows, problem.correlations
    for run in (run for run in runs_of(problem, problem.roles == Role.WEIGHTED) if run.loadings.size):
        chosen = np.flatnonzero(problem.holding_control & np.isin(rows.target, run.points))
        place = dict(zip(run.points.tolist(), range(len(run.points))))
        factor = run.joint()[
            3 * np.array([place[point] for point in rows.target[chosen].tolist()]) + rows.kind[chosen] - Kind.EAST
        ]
        factor = ratio(factor, np.linalg.norm(factor, axis=1, keepdims=True))
        (first, second), kept = np.triu_indices(len(chosen), 1), ~np.isin(pairs.first, chosen)
        pairs = Correlations(
            np.r_[pairs.first[kept], chosen[first]],
            np.r_[pairs.second[kept], chosen[second]],
            np.r_[pairs.coefficient[kept], (factor @ factor.T)[first, second]],
        )
    return replace(problem, correlations=pairs)
