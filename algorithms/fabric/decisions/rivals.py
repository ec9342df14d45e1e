"""What else could explain the misfit of a measure that was given up, and what would follow if it did."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...arrays import group_argmax, ratio
from ..estimation.problem import pairs_of
from ..estimation.rows import noise_of
from ..estimation.solution import UNCHECKED, Solution
from ..geometry.edges import plane, tree_of

AS_GOOD = 4.0  # of chi-square; a rival within this is at least a seventh as likely
APART = 300.0  # metres; measures this far apart hardly act on each other, and share one solve
MOST_SOLVES = 24


@dataclass(frozen=True, eq=False)
class Rivals:
    of: np.ndarray  # for each measure, the one that was given up and that it could replace, else -1
    shift: np.ndarray  # metres by which each node would move if the best rivals were the wrong ones
    bare: np.ndarray  # nodes of a measure that was given up, where only the drawing speaks against it


def find_rivals(solution: Solution) -> Rivals:
    problem, block = solution.problem, solution.blocks["measures"]
    out, of, shift = np.flatnonzero(~block.used), np.full(len(block.used), -1), np.zeros(problem.nodes)
    if not len(out):
        return Rivals(of, shift, shift > 0)
    test, residuals, variances = (
        solution.test("measures"),
        solution.residuals("measures"),
        solution.variances("measures"),
    )
    places = problem.start[problem.evidence.measures.rows.target]
    colours = _colours(places[out])
    for colour in range(colours.max() + 1):
        solution.progress()
        own = out[colours == colour]
        nearest = own[tree_of(places[own]).query(plane(places))[1]]
        # Every row as it would stand with the nearest of these taken back: a rank-one update.
        mixed = block.design @ solution.factor.solve(block.design[own].sum(axis=0).A1)
        gain = mixed / test.sd[nearest] ** 2
        left, spread = residuals - gain * test.gap[nearest], block.sd**2 - variances + gain * mixed
        square = np.where(block.used & (spread > UNCHECKED * block.sd**2), ratio(left**2, spread, 0.0), 0)
        rivals = np.flatnonzero((square > test.score[nearest] ** 2 - AS_GOOD) & (square > 3 * AS_GOOD))
        if len(rivals):
            of[rivals] = nearest[rivals]
            best = rivals[group_argmax(nearest[rivals], square[rivals])]
            pull, taken = left[best] / spread[best], nearest[best]
            force = block.design[best].T @ pull - block.design[taken].T @ (
                test.gap[taken] / test.sd[taken] ** 2 + gain[best] * pull
            )
            shift = np.maximum(shift, np.abs(pairs_of(solution.factor.solve(force), 0, problem.nodes)))
    return Rivals(of, shift, _bare(solution, block.design[out]))


def _colours(places: np.ndarray) -> np.ndarray:
    colours = np.full(len(places), -1)
    for row, near in enumerate(tree_of(places).query_ball_point(plane(places), APART)):
        colours[row] = np.bincount(colours[near] + 1, minlength=MOST_SOLVES + 1)[1:].argmin()
    return colours


def _bare(solution: Solution, design: sparse.csr_matrix) -> np.ndarray:
    """A vertex whose own error along the measure nothing checks may be what is wrong."""
    problem, count = solution.problem, len(solution.problem.fabric)
    slopes = (design[:, 0 : 2 * count : 2] + 1j * design[:, 1 : 2 * count : 2]).tocoo()
    along = plane(slopes.data / np.abs(slopes.data))
    own = solution.covariances(problem.map_error[(2 * slopes.col[:, None] + [0, 1]).ravel()])
    unchecked = np.einsum("ni,nij,nj->n", along, own, along) > 0.8 * noise_of(problem, solution.state)[slopes.col] ** 2
    return np.isin(np.arange(problem.nodes), slopes.col[unchecked])
