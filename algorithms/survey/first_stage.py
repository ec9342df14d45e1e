"""The first of Ansermet's two stages (1953): the adjustment without the exact rows."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.datum.defect import find_datum
from ..adjustment.datum.rank import find_defect
from ..adjustment.estimate import Estimate, State, linear_solution
from ..adjustment.iteration import converge
from ..adjustment.precision import point_covariances
from ..adjustment.result import Adjustment, FirstStage
from ..arrays import root
from ..errors import ConvergenceError
from ..findings import note, phrase
from ..network.equations import rows_touching
from ..network.model import PART_OF_AXIS
from ..progress import Progress
from ..quality.statistics import Statistics, sigma0_ratio


def with_first_stage(result: Adjustment, final: Estimate, progress: Progress) -> Adjustment:
    """Each exact row is then tested by its misclosure in that stage, or else by its multiplier."""
    if not final.model.exact.any():
        return result
    first, rows, findings = _first_stage(final, progress), result.observations, []
    exact, w, remarks, of_points = rows.status == "exact", rows.w, rows.remarks.copy(), result.points.remarks.copy()
    if first is None:
        findings.append(note("no_first_stage"))
    else:
        w = np.where(exact & np.isfinite(first.misclosure_test), first.misclosure_test, w)
        of_points[first.absent] = phrase("point_without_first_stage")
        absent = result.network.points.ids[first.absent]
        findings += [note("points_without_first_stage", points=absent)] * bool(len(absent))
    remarks[exact & np.isnan(w) & np.equal(remarks, None)] = phrase("condition_unchecked")  # type: ignore[call-overload]
    changed = {"points": replace(result.points, remarks=of_points), "observations": replace(rows, w=w, remarks=remarks)}
    return replace(result, first_stage=first, findings=result.findings + findings, **changed)  # type: ignore[arg-type]


def _without_conditions(enforced: Estimate, progress: Progress) -> tuple[State, np.ndarray]:
    """The observations alone, and the parts (points, 2) that these do not determine."""
    model = enforced.model
    state = enforced.without(model.exact)
    # The defect only shows exactly in equations that are formed at these very parameters.
    datum = find_datum(model, state.linearise()[0], state.parameters, np.isfinite(state.inflation))
    estimate = linear_solution(state.changed(datum=datum, pins=list(datum.pins)), progress.part())
    if not estimate.normal.doubtful():
        return estimate.changed(), datum.loose
    defect = find_defect(estimate, progress.part())
    held = replace(datum, carriers=datum.carriers & ~defect.moved)
    return estimate.changed(datum=held, pins=estimate.pins + defect.pins), datum.loose | model.parts_of(defect.moved)


def _misclosure_tests(statistics: Statistics, loose: np.ndarray) -> np.ndarray:
    """Along the model's rows: each exact row's misclosure over its sd, if the observations alone give it."""
    estimate, sd = statistics.estimate, root(statistics.variance)
    testable = (
        estimate.model.exact & ~rows_touching(estimate.model.rows, loose) & (sd > 1e-9 * estimate.linear.sensitivity)
    )
    return estimate.residuals / np.where(testable, sd, np.nan)


def _first_stage(final: Estimate, progress: Progress) -> FirstStage | None:
    """None if the observations alone do not converge."""
    model, problem = final.model, final.problem
    state, loose = _without_conditions(final, progress.part())
    try:
        estimate = converge(state, progress.part())
    except ConvergenceError:
        return None
    statistics, freedom = Statistics(estimate, progress), estimate.degrees_of_freedom
    ratio = sigma0_ratio(estimate.square_sum, freedom)
    scale = ratio if problem.options.a_posteriori and ratio is not None else 1.0
    known = ~(model.exact & rows_touching(model.rows, loose))
    sd = np.where(known, root(statistics.variance), np.nan)
    columns = np.full((4, len(problem.rows)), np.nan)
    test = _misclosure_tests(statistics, loose)
    columns[:, model.indices] = np.where(known, estimate.residuals, np.nan), sd * scale, statistics.redundancy, test
    covariance = point_covariances(model, statistics.cofactors) * scale**2
    covariance[loose[:, PART_OF_AXIS]] = np.nan
    second = sigma0_ratio(final.square_sum - estimate.square_sum, final.degrees_of_freedom - freedom)
    check = float(statistics.share.sum())
    residual, sd_adjusted, redundancy, test = columns
    absent, count = loose.any(axis=1), estimate.determined_count
    return FirstStage(covariance, absent, residual, sd_adjusted, redundancy, test, check, count, freedom, ratio, second)
