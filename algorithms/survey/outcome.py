"""From a converged estimate and its statistics to the figures of the result."""

from __future__ import annotations

import math

import numpy as np

from ..adjustment.control_errors import control_errors
from ..adjustment.precision import Precision, point_covariances
from ..adjustment.result import Adjustment, ObservationResults, Parameter, PointResults
from ..adjustment.unknowns import Equations
from ..arrays import root
from ..findings import phrase
from ..limits import chi_square_limit, detectable, normal_limit, tau_limit
from ..network.equations import in_usual_range, rows_touching
from ..network.model import PART_OF_AXIS, PLANE, VERTICAL, Role, Use
from ..progress import Progress
from ..quality.reliability import Influence, influence
from ..quality.statistics import Statistics, sigma0_ratio
from ..quality.variance import components

NO_SCATTER = 1e-5  # sigma0 ratio of error-free data, by which nothing can be standardised
UNOBSERVED = phrase("point_unobserved")


def assemble(statistics: Statistics, aside: np.ndarray, progress: Progress) -> Adjustment:
    """`aside` marks the parts (points, 2) that were set aside."""
    estimate = statistics.estimate
    model, problem, options = estimate.model, estimate.problem, estimate.problem.options
    freedom = estimate.degrees_of_freedom
    ratio = sigma0_ratio(estimate.square_sum, freedom)
    scale = ratio if options.a_posteriori and ratio is not None else 1.0
    cofactors = point_covariances(model, statistics.cofactors)
    mdb = np.where(
        statistics.controlled, detectable(options.significance, options.power) * statistics.blunder_sd, np.nan
    )
    reach = influence(statistics, mdb, np.einsum("nii->n", cofactors), progress.part())
    control = control_errors(estimate, progress.part())
    points = _points(statistics, cofactors * scale**2 + control.of_points(problem.point_count), reach, aside)
    # A derived row may use heights that are only local; their differences are sound.
    known = (model.unknown_parts | (problem.roles == Role.FIXED))[:, PART_OF_AXIS]
    known[problem.marks] = False
    known = known.ravel()
    precision = Precision(model, statistics.cofactors, scale**2, np.r_[known, model.column[len(known) :] >= 0], control)
    by_tau = options.a_posteriori and freedom > 1 and (ratio or 0) > NO_SCATTER
    limit = tau_limit(options.significance, freedom) if by_tau else normal_limit(options.significance)
    rows = _observations(statistics, scale, ratio, by_tau, limit)
    rows.mdb[model.indices], rows.influence[model.indices] = mdb, reach.of_rows
    _derive(statistics, precision, rows, progress)
    rows.adjusted = in_usual_range(problem.rows.kind, rows.adjusted)
    made_up = np.flatnonzero(np.isin(problem.rows.target[len(problem.network.observations) :], problem.marks))
    rows.status[len(problem.network.observations) + made_up] = "unused"
    return Adjustment(
        problem.network,
        options,
        problem.rows,
        points,
        rows,
        precision,
        unknown_count=model.width,
        condition_count=int(estimate.conditions.sum()),
        defect=len(estimate.pins),
        degrees_of_freedom=freedom,
        sigma0_ratio=ratio,
        sigma0_limit=math.sqrt(chi_square_limit(options.significance, freedom) / freedom) if freedom > 0 else None,
        weight_check=float(statistics.share.sum()),
        iterations=estimate.iterations,
        test_name="tau" if by_tau else "w",
        test_limit=limit,
        exact_influence=reach.exact,
        components=components(statistics),
        parameters=_parameters(statistics, scale),
    )


def _points(statistics: Statistics, covariance: np.ndarray, reach: Influence, aside: np.ndarray) -> PointResults:
    estimate = statistics.estimate
    problem, fixed = estimate.problem, estimate.problem.roles == Role.FIXED
    adjusted = estimate.model.unknown_parts.copy()
    adjusted[estimate.datum.local_heights, VERTICAL] = adjusted[problem.marks] = False
    lacking = ~(adjusted | fixed)[:, PART_OF_AXIS]
    covariance[lacking[:, :, None] | lacking[:, None, :]] = np.nan
    lost = aside[:, PLANE] | aside[:, VERTICAL] & ~adjusted[:, PLANE] & ~(fixed & estimate.model.touched)[:, PLANE]
    status = np.select(
        [lost, adjusted.any(axis=1), fixed.any(axis=1)], ["undetermined", "adjusted", "fixed"], "undetermined"
    )
    status[problem.marks[~aside[problem.marks, PLANE]]] = "mark"
    remarks = np.full(len(status), None, object)
    remarks[reach.unchecked] = phrase("point_unchecked")
    remarks[status == "undetermined"] = UNOBSERVED
    remarks[status == "mark"] = phrase("azimuth_mark")
    remarks[aside[:, VERTICAL]] = phrase("height_not_determined")
    remarks[aside[:, PLANE]] = phrase("position_not_determined")
    coordinates = np.where(adjusted[:, PART_OF_AXIS], estimate.coordinates, problem.given)
    shifts = np.where(adjusted.any(axis=1), reach.on_points, np.nan)
    return PointResults(status.astype(object), coordinates, adjusted, covariance, shifts, reach.unchecked, remarks)


def _observations(
    statistics: Statistics, scale: float, ratio: float | None, by_tau: bool, limit: float
) -> ObservationResults:
    estimate = statistics.estimate
    model, exact = estimate.model, estimate.model.exact
    rows, own = ObservationResults.unused(len(estimate.problem.rows)), model.indices
    tau = statistics.w / ratio if ratio and ratio > NO_SCATTER else np.full(len(own), np.nan)
    suspect = np.abs(tau if by_tau else statistics.w) > limit
    names = np.array(["exact", "removed", "suspect", "ok", "uncontrolled"], object)
    rows.status[own] = names[np.select([exact, ~estimate.observed, suspect, statistics.controlled], [0, 1, 2, 3], 4)]
    rows.remarks[estimate.problem.measured] = phrase("row_at_undetermined_point")
    rows.remarks[own] = None
    rows.remarks[own[list(estimate.repeats)]] = phrase("row_follows_from_others")
    rows.sd[own] = np.where(exact, np.nan, estimate.sd)
    rows.reduction[own] = estimate.reduction
    rows.residual[own] = estimate.residuals
    rows.adjusted[own] = model.rows.value + estimate.reduction + estimate.residuals
    rows.sd_adjusted[own] = np.where(exact, 0, root(statistics.variance) * scale)
    rows.redundancy[own] = statistics.redundancy
    rows.w[own], rows.tau[own] = statistics.w, tau
    rows.w[own[exact]] = statistics.condition_tests()
    rows.blunder[own] = np.where(exact, np.nan, statistics.blunder)
    rows.weight[own] = np.where(exact, np.nan, estimate.inflation**-2.0)
    return rows


def _derive(statistics: Statistics, precision: Precision, rows: ObservationResults, progress: Progress) -> None:
    estimate, problem = statistics.estimate, statistics.estimate.problem
    derived = problem.rows.use == Use.DERIVED
    if not derived.any():
        return
    missing = ~problem.coordinates(precision.known)[:, 1:]
    local = estimate.datum.local_heights
    crossing = rows_touching(problem.rows, local[:, None] & [False, True]) & ~_within(
        estimate.datum.height_island, problem.rows.ends
    )
    rows.remarks[derived] = phrase("row_not_derivable")
    chosen = np.flatnonzero(derived & ~rows_touching(problem.rows, missing) & ~crossing)
    linear = Equations(problem, chosen, np.arange(len(estimate.parameters))).linearise(estimate.parameters)
    sd = np.sqrt(precision.variances(linear.design, progress))
    chosen, found = chosen[np.isfinite(sd)], np.isfinite(sd)
    rows.status[chosen], rows.remarks[chosen] = "derived", None
    rows.adjusted[chosen], rows.sd_adjusted[chosen] = linear.values[found], sd[found]


def _within(island: np.ndarray, ends: np.ndarray) -> np.ndarray:
    return (ends[:, 0] >= 0) & (island[ends[:, 0]] == island[ends[:, 1]])


def _parameters(statistics: Statistics, scale: float) -> list[Parameter]:
    estimate = statistics.estimate
    model, extras = estimate.model, estimate.problem.extras
    chosen = np.flatnonzero(~extras.of("orientation")[model.extra])
    columns = model.coordinate_count + chosen
    values, sd = (
        estimate.parameters[model.unknowns[columns]],
        root(statistics.cofactors.entries(columns, columns)) * scale,
    )
    return [
        Parameter(extras.kind[extra], extras.name[extra], *pair)
        for extra, *pair in zip(model.extra[chosen], values.tolist(), sd.tolist())
    ]
