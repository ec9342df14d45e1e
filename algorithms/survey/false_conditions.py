"""Keep the search for blunders from removing sound observations to satisfy a false exact row."""

from __future__ import annotations

import numpy as np

from ..errors import ConvergenceError, SurveyError, listed
from ..progress import Progress
from ..quality.blunders import INDISTINCT, Culprits, left_out, removal_limits, remove_blunders
from ..quality.statistics import Statistics, readjust
from .first_stage import misclosure_tests, without_conditions


def condition_is_worst(statistics: Statistics) -> bool:
    """Whether an exact row fails its test, and no observation explains the misfit clearly better."""
    if not statistics.solver.model.exact.any():
        return False
    worst = np.nan_to_num(statistics.condition_tests() ** 2).max()
    return bool(
        worst > removal_limits(statistics)[0] ** 2 and not _clearly_above(np.nan_to_num(statistics.w**2).max(), worst)
    )


def _clearly_above(square: float, other: float) -> bool:
    return square > 1.001 * other + INDISTINCT


def spare_sound_rows(
    statistics: Statistics, culprits: Culprits, start: np.ndarray, progress: Progress
) -> tuple[Statistics, Culprits]:
    """Search again among the observations alone, from the parameters `start`.

    A row that only the conditions accuse stays out if it explains the misfit clearly better than any
    of them. Otherwise all such rows return, and the conditions fail their tests.
    """
    exact = statistics.solver.model.exact
    if not exact.any():
        return statistics, culprits
    limit = removal_limits(statistics)[0]
    # A false condition can also strain so many rows that no real blunder stands out.
    if not culprits.rows and not (np.abs(statistics.condition_tests()) > limit).any():
        return statistics, culprits
    restored = statistics.solver.copy()
    restored.inflation[:], restored.repeats, restored.parameters = 1.0, {}, start.copy()
    try:
        solver, loose = without_conditions(restored, progress.part())
        alone, blunders = remove_blunders(solver, progress.part())
    except ConvergenceError:
        return statistics, culprits
    restored.inflation[blunders.rows] = np.inf
    try:
        spared = readjust(restored, progress)
    except ConvergenceError:
        false = np.abs(misclosure_tests(alone, loose)) > limit
        if not false.any():
            return statistics, culprits
        raise SurveyError(
            "The observations contradict these exact rows so far that the adjustment does not converge: "
            f"{listed(solver.model.rows.ids[false])}. Correct them, or set their use to off."
        ) from None
    worst = np.nan_to_num(spared.condition_tests() ** 2).max()
    accused = np.nan_to_num(spared.w[np.setdiff1d(culprits.rows, blunders.rows).astype(int)] ** 2)
    if worst <= limit**2 or len(accused) and _clearly_above(accused.min(), worst):
        return statistics, culprits
    return spared, left_out(spared, blunders.twins)
