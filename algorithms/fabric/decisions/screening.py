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
from ..estimation.rows import noise_of, own_sd, snapped_rows, tie_rows
from ..estimation.solution import Solution
from ..geometry.regularities import Wish
from .matching import NAMED_LIMIT, Odds

LIMITS = {"conditions": 3.3**2, "ties": 16.0, "areas": 3.5**2, "measures": 4.0**2, "map": 24.0}  # of chi-square
NEIGHBOURHOOD = 3  # steps from one misfit to the next
CHECKED = 0.02  # the least redundancy with which a vertex's own error counts as seen


@dataclass(frozen=True, eq=False)
class Screening:
    worst: dict[str, np.ndarray]  # what to give up: rows of a block, points for "ties" and vertices for "map"
    back: dict[str, np.ndarray]  # the rows to take back
    slip: np.ndarray  # the next `State.slip`
    strain: float  # by how much the worst chi-square exceeds its limit


def screen(solution: Solution, odds: Odds, welcome: dict[str, np.ndarray]) -> Screening:
    """`welcome` are the rows of each block that may come back."""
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
    guessed = np.isin(np.arange(len(own_error)), problem.conditions.vertices[state.conditions])
    excess["map"] = np.where((state.slip == 0) & (problem.attested | guessed), vertex_square - LIMITS["map"], 0)
    designs = {name: blocks[name].design for name in may_go}
    designs["ties"] = tie_rows(problem, points, np.maximum(state.match, 0))[::2]
    designs["map"] = problem.map_error[::2]
    # Rows come back one at a time too, the best first, and only where nothing fails: two may each fit alone.
    rank = {name: np.where(values > 0, values, np.nan) for name, values in excess.items()}
    for name in may_go:
        square = solution.test(name).score ** 2
        fitting = welcome[name] & ~blocks[name].used & (square < LIMITS[name])
        rank[name][fitting] = -square[fitting]
    peaks = _peaks(rank, designs, designs["measures"][np.flatnonzero(blocks["measures"].used)], problem.nodes)
    worst = {name: peaks[name] & (values > 0) for name, values in excess.items()}
    # What was only guessed never overrules the drawing: the conditions at such a vertex go instead.
    dragged = worst["map"] & ~problem.attested
    worst["conditions"] |= state.conditions & may_go["conditions"] & dragged[problem.conditions.vertices].any(axis=1)
    slipped = worst["map"] & problem.attested | (state.slip > 0) & (vertex_square > LIMITS["map"] / 2)
    slip = np.where(slipped, np.maximum(own_error, 2 * noise_of(problem, state)), 0)
    strain = max(float(values.max(initial=0)) for values in excess.values())
    return Screening(worst, {name: peaks[name] & ~blocks[name].used for name in may_go}, slip, strain)


def _peaks(
    values: dict[str, np.ndarray], designs: dict[str, sparse.csr_matrix], links: sparse.csr_matrix, nodes: int
) -> dict[str, np.ndarray]:
    """The rows whose value is the largest in their neighbourhood, which runs along them and along the `links`."""
    rows = {name: np.flatnonzero(~np.isnan(own)) for name, own in values.items()}
    touched = sparse.vstack([*(designs[name][own] for name, own in rows.items()), links], "csr")[:, : 2 * nodes].tocoo()
    rank = np.argsort(np.argsort(np.concatenate([values[name][own] for name, own in rows.items()]))) + 1.0
    highest, node = np.r_[rank, np.zeros(links.shape[0])], touched.col // 2
    for _ in range(NEIGHBOURHOOD):
        at_node = group_maximum(node, highest[touched.row], nodes)
        highest = np.maximum(highest, group_maximum(touched.row, at_node[node], len(highest)))
    parts = np.split(highest[: len(rank)] == rank, np.cumsum([len(own) for own in rows.values()]))
    return {name: np.isin(np.arange(len(values[name])), own[part]) for (name, own), part in zip(rows.items(), parts)}


def _vertex_tests(solution: Solution) -> tuple[np.ndarray, np.ndarray]:
    """Chi-square of each vertex's own error if its noise is the usual one, and that error's size."""
    block, problem, state = solution.blocks["map"], solution.problem, solution.state
    residuals = solution.residuals("map") / block.sd
    single = residuals**2 / np.maximum(solution.redundancy("map"), CHECKED)
    single[snapped_rows(problem)] = 0
    vertices = np.flatnonzero((single.reshape(-1, 2).max(axis=1) > LIMITS["map"] / 2) | (state.slip > 0))
    rows = (2 * vertices[:, None] + [0, 1]).ravel()
    sd = block.sd[rows].reshape(-1, 2)
    redundancy, axes = np.linalg.eigh(
        np.eye(2) - solution.covariances(block.design[rows]) / sd[:, None] / sd[:, :, None]
    )
    seen = np.einsum("nij,ni->nj", axes, residuals[rows].reshape(-1, 2)) * (redundancy > CHECKED)
    redundancy = np.maximum(redundancy, CHECKED)
    error, usual = seen / redundancy, (own_sd(problem, state)[vertices] / sd[:, 0])[:, None]
    square, size = np.zeros((2, len(problem.fabric)))
    square[vertices] = (error**2 / (1 / redundancy - 1 + usual**2)).sum(axis=1)
    size[vertices] = np.hypot(*error.T) * sd[:, 0]
    return square, size
