"""Effects that cross a network, as from scarce control: the rows and points with the longest reach meet all others."""

from __future__ import annotations

import numpy as np

from ...arrays import group_argmax, group_starts, ratio
from ...progress import Progress
from .largest import UNCHECKED_SHARE, Largest

PROBES = 8
WIDE = 100  # points under a row's sway, beyond which it may not have met them all
ROUNDS = (2, 4, 8, 16, 32, 32, 32, 32)  # how many of each kind are solved for
QUIET_ROUNDS, RAISED = 3, 1.02  # the search ends when so many in a row have raised no figure by this factor
CHEAP = 3000  # unknowns, up to which all rounds cost too little to end early


def meet_far_away(found: Largest, progress: Progress) -> None:
    model, structure, variance = found.model, found.statistics.estimate.structure, found.variance
    if found.unchecked.any():  # random errors on all of them at once show where they reach
        points, squares = found.squares(found.loads[found.unchecked].T @ _signs(int(found.unchecked.sum())))
        found.from_unchecked[points] = np.maximum(found.from_unchecked[points], squares.mean(axis=1))
    starts = group_starts(model.point)
    points, front = model.point[starts], structure.front_of[structure.rank[starts]]
    counted = found.real & (found.from_unchecked <= UNCHECKED_SHARE * variance)
    sway, waiting, quiet = _sway(found, counted), counted[points], 0
    sway[sway < WIDE] = 0
    for count in ROUNDS if sway.any() else ():
        progress.part()
        before = RAISED**2 * found.on_points, RAISED**2 * found.of_rows
        # The weakest points, and those whose variance their figure explains least.
        weakness = variance[points], ratio(variance, found.on_points, 0.0)[points]
        chosen = np.union1d(*(_largest_apart(sizes * waiting, front, count) for sizes in weakness))
        rows = np.union1d(found.solve_for_points(points[chosen]), _largest_apart(sway, found.host, 2 * count))
        progress.part()
        found.solve_for_rows(rows)
        waiting[chosen], sway[rows] = False, 0
        quiet = 0 if (found.on_points > before[0]).any() or (found.of_rows > before[1]).any() else quiet + 1
        if quiet and not sway.any() or quiet >= QUIET_ROUNDS and model.width > CHEAP:
            return


def _signs(count: int) -> np.ndarray:
    return np.random.default_rng(0).choice([-1.0, 1.0], (count, PROBES))


def _sway(found: Largest, counted: np.ndarray) -> np.ndarray:
    """Each row's sum over the points of (its shift / the point's largest)², by random loads (Hutchinson 1989)."""
    model, loads = found.model, np.zeros((found.model.width, PROBES))
    sizes = ratio(counted, np.sqrt(found.on_points), 0.0)[model.point, None]
    loads[: model.coordinate_count] = sizes * _signs(model.coordinate_count)
    effects = found.loads @ found.statistics.cofactors.times(loads)
    return np.einsum("ij,ij->i", effects, effects) / PROBES * ~found.unchecked


def _largest_apart(sizes: np.ndarray, front: np.ndarray, count: int) -> np.ndarray:
    """One a front at most, to spread them."""
    best = group_argmax(front, sizes)
    best = best[np.argsort(-sizes[best])[:count]]
    return best[sizes[best] > 0]
