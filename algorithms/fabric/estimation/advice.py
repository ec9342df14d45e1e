"""Where a few more surveyed points would help most."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import group_argmax
from ..geometry.edges import plane, tree_of
from .solution import Solution

CANDIDATES, ADVISED = 30, 5
SAMPLE = 5000  # vertices on which the gain is measured
SD_SURVEY = 0.02  # metres, of a point that is still to be surveyed


@dataclass(frozen=True, eq=False)
class Advice:
    vertices: np.ndarray  # best first
    error: np.ndarray  # the map's root mean square point error, now and after each of them


def advise(solution: Solution, covariance: np.ndarray, free: np.ndarray) -> Advice:
    """Greedily, the vertices among the `free` ones whose survey lowers the mean variance of those most."""
    variance, places = np.trace(covariance[free], axis1=1, axis2=2), solution.places[free]
    chosen, sample = free[_spread(places, variance)], free[:: 1 + len(free) // SAMPLE]
    columns, rows = ((2 * nodes[:, None] + [0, 1]).ravel() for nodes in (chosen, np.r_[chosen, sample]))
    parts = []
    for some in np.array_split(columns, 1 + len(columns) // 20):
        solution.progress()
        units = np.zeros((solution.problem.size, len(some)))
        units[some, np.arange(len(some))] = 1
        parts.append(solution.factor.solve(units)[rows])
    mixed, left, picked = np.hstack(parts), [float(variance.mean())], list[int]()
    pairs = np.arange(len(columns)).reshape(-1, 2)
    for _ in range(min(ADVISED, len(chosen))):
        weights = np.linalg.inv(mixed[pairs[:, :, None], pairs[:, None]] + SD_SURVEY**2 * np.eye(2))
        seen = mixed[len(columns) :].reshape(-1, len(chosen), 2)
        gains = np.einsum("ski,kij,skj->k", seen, weights, seen) / len(sample)
        gains[picked] = -1
        picked.append(int(gains.argmax()))
        left.append(max(left[-1] - gains.max(), 0))
        mixed = mixed - mixed[:, pairs[picked[-1]]] @ weights[picked[-1]] @ mixed[pairs[picked[-1]]]
    return Advice(chosen[picked], np.sqrt(left))


def _spread(places: np.ndarray, variance: np.ndarray) -> np.ndarray:
    """The weakest vertex in each of the parts of the map that hold the most variance."""
    count = min(len(places), max(3 * CANDIDATES, len(places) // 500))
    centres = places[np.random.default_rng(0).choice(len(places), count, replace=False)]
    part = np.unique(tree_of(centres).query(plane(places))[1], return_inverse=True)[1]
    return group_argmax(part, variance)[np.argsort(-np.bincount(part, variance))[:CANDIDATES]]
