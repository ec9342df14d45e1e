"""The first of Ansermet's two stages (1953): the adjustment without the exact rows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjustment.datum import find_datum
from ..adjustment.iteration import Solver
from ..adjustment.precision import point_covariances
from ..adjustment.rank import find_defect
from ..arrays import root
from ..errors import ConvergenceError
from ..network.equations import rows_touching
from ..network.model import PART_OF_AXIS
from ..progress import Progress
from ..quality.statistics import Statistics, sigma0_ratio


@dataclass
class FirstStage:
    covariance: np.ndarray  # (points, 3, 3); NaN where only the conditions determine a point
    absent: np.ndarray  # those points
    residual: np.ndarray  # of each row of the problem; for an exact row, its misclosure
    sd_adjusted: np.ndarray
    redundancy: np.ndarray
    misclosure_test: np.ndarray  # of exact rows: the misclosure over its a priori sd
    weight_check: float
    determined_count: int
    degrees_of_freedom: int
    sigma0_ratio: float | None
    second_sigma0_ratio: float | None  # of the second stage alone


def without_conditions(enforced: Solver, progress: Progress) -> tuple[Solver, np.ndarray]:
    """A solver of the observations alone, and the parts (points, 2) that these do not determine."""
    solver, model = enforced.copy(), enforced.model
    solver.inflation[model.exact] = np.inf
    # The defect only shows exactly in equations that are formed at these very parameters.
    solver.datum = find_datum(model, solver.linearise()[0], solver.parameters, np.isfinite(solver.inflation))
    solver.pins, loose = list(solver.datum.pins), solver.datum.loose
    solver.linear_solution(progress.part())
    if solver.normal.doubtful():
        defect = find_defect(solver, progress.part())
        solver.pins += defect.pins
        loose = loose | model.parts_of(defect.moved)
        solver.datum.carriers &= ~defect.moved
    return solver, loose


def misclosure_tests(statistics: Statistics, loose: np.ndarray) -> np.ndarray:
    """Along the model's rows: each exact row's misclosure over its sd, if the observations alone give it."""
    solver, sd = statistics.solver, root(statistics.variance)
    testable = solver.model.exact & ~rows_touching(solver.model.rows, loose) & (sd > 1e-9 * solver.linear.sensitivity)
    return solver.residuals / np.where(testable, sd, np.nan)


def first_stage(final: Solver, progress: Progress) -> FirstStage | None:
    """None if the observations alone do not converge."""
    model, problem = final.model, final.problem
    solver, loose = without_conditions(final, progress.part())
    try:
        solver.converge(progress.part())
    except ConvergenceError:
        return None
    statistics, freedom = Statistics(solver, progress), solver.degrees_of_freedom
    ratio = sigma0_ratio(solver.square_sum, freedom)
    scale = ratio if problem.options.a_posteriori and ratio is not None else 1.0
    known = ~(model.exact & rows_touching(model.rows, loose))
    sd = np.where(known, root(statistics.variance), np.nan)
    columns = np.full((4, len(problem.rows)), np.nan)
    test = misclosure_tests(statistics, loose)
    columns[:, model.indices] = np.where(known, solver.residuals, np.nan), sd * scale, statistics.redundancy, test
    covariance = point_covariances(model, statistics.cofactors) * scale**2
    covariance[loose[:, PART_OF_AXIS]] = np.nan
    second = sigma0_ratio(final.square_sum - solver.square_sum, final.degrees_of_freedom - freedom)
    check = float(statistics.share.sum())
    residual, sd_adjusted, redundancy, test = columns
    absent, count = loose.any(axis=1), solver.determined_count
    return FirstStage(covariance, absent, residual, sd_adjusted, redundancy, test, check, count, freedom, ratio, second)
