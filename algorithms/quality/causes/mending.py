"""What the causes leave of the rows: which go, and which lose weight."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...adjustment.estimate import linear_solution
from ...adjustment.options import Blunders
from ...limits import normal_limit
from ...progress import Progress
from ..statistics import UNCONTROLLED, Statistics, normal_parts, readjust
from .hypotheses import OF_ONE_SIGHT
from .search import GROSS, Explanation, raised_limits, removal_level

SPOILT = 0.5  # sd of error from which a row of a shared cause goes with it
FULL_WEIGHT = 2.5  # |w| up to which robust reweighting leaves a row alone
LEAST_WEIGHT = 0.05


def spoilt_rows(explanation: Explanation, sd: np.ndarray, only_gross: bool, progress: Progress) -> np.ndarray:
    """The rows that local causes spoil, as far as others determine the points without them.

    A cause that all rows share stays in: taking out the rows that show it most would only hide it.
    """
    sure, wanted = list[int](), list[int]()
    strict = explanation.sound.problem.options.blunders == Blunders.REMOVE  # else a lower weight serves near the limit
    for cause in explanation.causes:
        rows, mistake, sizes = cause.hypothesis.rows, cause.hypothesis.mistake, np.abs(cause.errors)
        if not mistake.local or not (explanation.beyond_chance(cause) or strict and mistake in OF_ONE_SIGHT):
            continue
        if only_gross and (sizes < GROSS / 4 * sd[rows]).all():
            continue
        if len(rows) == cause.rank:
            sure += rows.tolist()
        else:
            order = np.argsort(-sizes / sd[rows])
            wanted += rows[order[(sizes > SPOILT * sd[rows])[order]]].tolist()
    exact = explanation.sound.model.exact
    further = np.array([row for row in dict.fromkeys(wanted) if row not in sure and not exact[row]], int)
    sure = [row for row in sure if not exact[row]]
    return np.r_[sure, _dispensable(explanation, sure, further, progress) if len(further) else []].astype(int)


def _dispensable(explanation: Explanation, gone: list[int], rows: np.ndarray, progress: Progress) -> list[int]:
    """Those of the rows, taken in turn, that the remaining ones still check."""
    estimate = linear_solution(explanation.sound.without(gone), progress.part())
    units = sparse.csc_matrix((np.ones(len(rows)), rows, np.arange(len(rows) + 1)), (len(estimate.sd), len(rows)))
    whole, loads, _ = normal_parts(estimate, units)
    matrix, found = whole.toarray() - estimate.normal.factor.gram(loads, progress), []
    for place, (row, weight) in enumerate(zip(rows.tolist(), whole.diagonal())):
        if matrix[place, place] > UNCONTROLLED * weight > 0:
            matrix -= np.outer(matrix[place], matrix[place]) / matrix[place, place]
            found.append(row)
    return found


def reweight(statistics: Statistics, progress: Progress) -> Statistics:
    """Iterate the IGG III weights of the standardised residuals, from a solution without blunders."""
    rows, raised = statistics.estimate.observed, raised_limits(statistics, np.nan_to_num(np.abs(statistics.w)))
    end = 1.5 * max(normal_limit(removal_level(statistics)), FULL_WEIGHT)
    for _ in range(8):
        estimate = statistics.estimate
        sizes = np.maximum(np.nan_to_num(np.abs(statistics.w[rows])) / raised[rows], FULL_WEIGHT)
        # Only the search may take a row out altogether, for it knows which rows check each other.
        weights = np.maximum(
            FULL_WEIGHT / sizes * (np.maximum(end - sizes, 0) / (end - FULL_WEIGHT)) ** 2, LEAST_WEIGHT
        )
        present, inflation = estimate.inflation[rows] ** -2.0, estimate.inflation.copy()
        if np.abs(weights - present).max(initial=0) < 0.1:
            break
        inflation[rows] = (weights**0.7 * present**0.3) ** -0.5
        statistics = readjust(estimate.changed(inflation=inflation), progress.part())
    return statistics
