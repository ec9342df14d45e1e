"""Which point is which vertex, judged by all the other evidence."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import group_argmax, ordered_keys
from ..estimation.problem import Problem
from ..estimation.rows import SD_SHAPE, tie_rows
from ..estimation.solution import UNCHECKED, Solution
from ..geometry.edges import plane, tree_of
from .seeds import density

OPTIONS = 3
TAKE, KEEP = 0.9, 0.75  # probabilities; the gap between them keeps a match from coming and going
TAIL_SHARE, TAIL_WIDTH = 0.03, 2.5  # maps have more large errors than a normal law
NAMED_LIMIT = 50.0  # of chi-square; an equal id outweighs any smaller misfit
WIDEST = 10.0  # metres; a point that is known no better than this cannot be matched by place


@dataclass(frozen=True, eq=False)
class Odds:
    """For each point and each of its options, as if the point were not matched."""

    options: np.ndarray  # (points, k) vertices
    gap: np.ndarray  # from the point to where the vertex is expected
    square: np.ndarray  # that gap as a chi-square of two degrees of freedom
    probability: np.ndarray
    evidence: float  # the logarithm of how much better matches explain the points than chance does

    def of(self, values: np.ndarray, vertex: np.ndarray) -> np.ndarray:
        """The values at these vertices; 0 where the vertex is no option."""
        return np.where(self.options == vertex[:, None], values, 0).sum(axis=1)

    @property
    def best(self) -> np.ndarray:
        rank = np.where(self.probability.max(axis=1, keepdims=True) > 1e-6, self.probability, -np.abs(self.gap))
        return self.options[np.arange(len(rank)), rank.argmax(axis=1)]


def options_near(
    problem: Problem, vertices: np.ndarray, points: np.ndarray, match: np.ndarray, old: np.ndarray | None = None
) -> np.ndarray:
    """The nearest vertices, with the one that is matched or named. Old options stay while they hold the nearest."""
    surveyed, count = problem.evidence.points, min(OPTIONS, len(vertices))
    if not len(points):
        return np.zeros((0, count), int)
    options = tree_of(vertices).query(plane(points), 1 + np.arange(count))[1]
    if old is not None:
        options = np.where((old == options[:, :1]).any(axis=1)[:, None], old, options)
    wanted = np.where(match >= 0, match, surveyed.named)
    missing = (wanted >= 0) & (options != wanted[:, None]).all(axis=1)
    options[missing, -1] = wanted[missing]
    return options


def weigh(solution: Solution) -> Odds:
    problem, options = solution.problem, solution.state.options
    surveyed, vertices = problem.evidence.points, solution.places[: len(problem.fabric)]
    if not len(surveyed):
        return Odds(options, options * 0j, options * 0.0, options * 0.0, 0.0)
    gap, covariance = _without_own_match(solution)
    square = np.einsum("...i,...ij,...j", gap, np.linalg.inv(covariance), gap)
    spread = np.sqrt(np.abs(np.linalg.det(covariance)))
    tail = TAIL_SHARE / TAIL_WIDTH**2 * np.exp(-np.abs(square) / (2 * TAIL_WIDTH**2))
    likelihood = ((1 - TAIL_SHARE) * np.exp(-np.abs(square) / 2) + tail) / (2 * np.pi * spread)
    likelihood /= density(vertices, solution.places[len(vertices) :])[:, None]
    keys = ordered_keys(np.arange(len(options))[:, None], options, len(vertices))
    forbidden = ordered_keys(surveyed.forbidden[:, 0], surveyed.forbidden[:, 1], len(vertices))
    likelihood[np.isin(keys, forbidden) | (spread > WIDEST**2)] = 0
    likelihood[~surveyed.matchable] = 0
    on_map = surveyed.matchable & (np.abs(gap @ [1, 1j]).min(axis=1) < problem.evidence.search)
    total, share = likelihood.sum(axis=1)[on_map], 0.5
    for _ in range(20):  # the share of the points that are vertices, by expectation and maximisation
        share = ((share * total / (share * total + 1 - share)).sum() + 2) / (len(total) + 3)
    probability = share * likelihood / (share * likelihood.sum(axis=1, keepdims=True) + 1 - share)
    return Odds(options, gap @ [1, 1j], square, probability, float(np.log(share * total + 1 - share).sum()))


def _without_own_match(solution: Solution) -> tuple[np.ndarray, np.ndarray]:
    """Gaps (points, k, 2) and their covariances, with each point's own tie taken out of the adjustment again."""
    problem, options, match = solution.problem, solution.state.options, solution.state.match
    point, vertex = np.indices(options.shape)[0].ravel(), options.ravel()
    gap = plane(solution.places[vertex] - solution.places[len(problem.fabric) + point])
    covariance = solution.covariances(tie_rows(problem, point, vertex))
    tied = np.flatnonzero(match[point] >= 0)
    own = np.zeros(len(match), int)
    own[point[vertex == match[point]]] = np.flatnonzero(vertex == match[point])
    own = own[point[tied]]
    mixed = solution.covariances(
        tie_rows(problem, point[tied], vertex[tied]), tie_rows(problem, point[own], vertex[own])
    )
    sizes, axes = np.linalg.eigh(SD_SHAPE**2 * np.eye(2) - covariance[own])
    gain = mixed @ (axes / np.maximum(sizes, 1e-2 * UNCHECKED * SD_SHAPE**2)[:, None]) @ axes.transpose(0, 2, 1)
    gap[tied] += (gain @ gap[own, :, None])[..., 0]
    covariance[tied] += gain @ mixed.transpose(0, 2, 1)
    return gap.reshape(*options.shape, 2), (covariance + SD_SHAPE**2 * np.eye(2)).reshape(*options.shape, 2, 2)


def choose(problem: Problem, odds: Odds, match: np.ndarray, barred: np.ndarray) -> np.ndarray:
    """The next matches. `barred` points get none in this round."""
    surveyed, best = problem.evidence.points, odds.best
    staying = np.where(odds.of(odds.probability, match) > KEEP, match, -1)
    chance = odds.of(odds.probability, best)
    coming = np.flatnonzero((staying < 0) & (chance > TAKE))
    coming = coming[group_argmax(best[coming], chance[coming])]  # a rival for the same vertex is tested next time
    staying[coming] = best[coming]
    fitting = (odds.of(odds.square, surveyed.named) < NAMED_LIMIT) | (match == surveyed.named)
    chosen = np.where(surveyed.named >= 0, np.where(fitting, surveyed.named, -1), staying)
    return np.where(surveyed.forced >= 0, surveyed.forced, np.where(barred | ~surveyed.matchable, -1, chosen))
