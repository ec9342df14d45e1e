"""Data snooping over all evidence at once: in each neighbourhood, the one worst misfit is given up.

A fault raises the statistics of its sound neighbours too, so those wait for the next round, and whatever was given
up comes back once it fits. The limits differ, so that of two equally good explanations the likelier wins: a condition
that was only guessed, then a match, a measure, and last a vertex that is drawn far worse than the others.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...arrays import group_maximum
from ...network.model import Use
from ..estimation.rows import noise_of, snapped_rows, tie_rows
from ..estimation.solution import Solution
from ..geometry.regularities import Wish
from .matching import NAMED_LIMIT, Odds

LIMITS = {"conditions": 3.3**2, "ties": 16.0, "areas": 3.5**2, "measures": 4.0**2, "map": 24.0}  # of chi-square
NEIGHBOURHOOD = 3  # steps from one misfit to the next
CHECKED = 0.02  # the least redundancy with which a vertex's own error counts as seen


@dataclass(frozen=True, eq=False)
class Screening:
    worst: dict[str, np.ndarray]  # what to give up: rows of a block, points for "ties" and vertices for "map"
    slip: np.ndarray  # the next `State.slip`


def screen(solution: Solution, odds: Odds) -> Screening:
    problem, state, blocks = solution.problem, solution.state, solution.blocks
    surveyed, points = problem.evidence.points, np.arange(len(state.match))
    vertex_square, own_error = _vertex_tests(solution)
    may_go = {
        "conditions": problem.conditions.wish == Wish.TEST,
        "areas": True,
        "measures": problem.evidence.measures.rows.use != Use.EXACT,
    }
    excess = {
        name: np.where(blocks[name].used & free, solution.test(name).score ** 2 - LIMITS[name], 0)
        for name, free in may_go.items()
    }
    limit = np.where(surveyed.named >= 0, NAMED_LIMIT, LIMITS["ties"])
    excess["ties"] = np.where(surveyed.forced < 0, odds.of(odds.square, state.match) - limit, 0)
    excess["map"] = np.where(state.slip == 0, vertex_square - LIMITS["map"], 0)
    designs = {name: blocks[name].design for name in may_go}
    designs["ties"] = tie_rows(problem, points, np.maximum(state.match, 0))[::2]
    designs["map"] = problem.map_error[::2]
    failing = {name: np.flatnonzero(values > 0) for name, values in excess.items()}
    touched = sparse.vstack([designs[name][rows][:, : 2 * problem.nodes] for name, rows in failing.items()], "coo")
    peaks = _peaks(touched, np.concatenate([excess[name][rows] for name, rows in failing.items()]))
    worst = {name: np.zeros(len(values), bool) for name, values in excess.items()}
    for (name, rows), own in zip(failing.items(), np.split(peaks, np.cumsum([len(r) for r in failing.values()]))):
        worst[name][rows[own]] = True
    slipped = worst["map"] | (state.slip > 0) & (vertex_square > LIMITS["map"] / 2)
    return Screening(worst, np.where(slipped, np.maximum(own_error, 2 * noise_of(problem, state)), 0))


def _peaks(touched: sparse.coo_matrix, excess: np.ndarray) -> np.ndarray:
    rank = np.argsort(np.argsort(excess)) + 1.0
    highest, node = rank, touched.col // 2
    for _ in range(NEIGHBOURHOOD):
        at_node = group_maximum(node, highest[touched.row], touched.shape[1])
        highest = np.maximum(rank, group_maximum(touched.row, at_node[node], len(rank)))
    return highest == rank


def _vertex_tests(solution: Solution) -> tuple[np.ndarray, np.ndarray]:
    """Chi-square of each vertex's own error if its noise is the usual one, and that error's size."""
    block, problem, state = solution.blocks["map"], solution.problem, solution.state
    residuals = solution.residuals("map") / block.sd
    single = residuals**2 / np.maximum(solution.redundancy("map"), CHECKED)
    single[snapped_rows(problem)] = 0
    vertices = np.flatnonzero((single.reshape(-1, 2).max(axis=1) > LIMITS["map"] / 3) | (state.slip > 0))
    rows = (2 * vertices[:, None] + [0, 1]).ravel()
    sd = block.sd[rows].reshape(-1, 2)
    redundancy, axes = np.linalg.eigh(
        np.eye(2) - solution.covariances(block.design[rows]) / sd[:, None] / sd[:, :, None]
    )
    seen = np.einsum("nij,ni->nj", axes, residuals[rows].reshape(-1, 2)) * (redundancy > CHECKED)
    redundancy = np.maximum(redundancy, CHECKED)
    error, usual = seen / redundancy, (noise_of(problem, state)[vertices] / sd[:, 0])[:, None]
    square, size = np.zeros((2, len(problem.fabric)))
    square[vertices] = (error**2 / (1 / redundancy - 1 + usual**2)).sum(axis=1)
    size[vertices] = np.hypot(*error.T) * sd[:, 0]
    return square, size
