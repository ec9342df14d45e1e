"""Adjust the observations by their conditions, without solving for coordinates."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..adjustment.common_errors import with_common_errors
from ..adjustment.control_errors import control_errors
from ..adjustment.datum.determination import Aside, aside_findings, find_start, first_estimate
from ..adjustment.estimate import Estimate
from ..adjustment.iteration import converge, refuse_contradictions
from ..adjustment.options import Options
from ..adjustment.problem import Problem, pose
from ..adjustment.result import Adjustment, ObservationResults
from ..adjustment.unknowns import Equations
from ..adjustment.weights import correlation_matrix
from ..arrays import ratio, root
from ..errors import ConvergenceError, SurveyError
from ..findings import Finding, WithWarnings, fault, note, warning
from ..limits import chance_limit, detectable, normal_limit
from ..network.equations import in_usual_range, rows_touching
from ..network.model import Network, Observations, Role, Use
from ..network.validation import validate
from ..progress import Progress
from ..quality.assumptions import assumptions, unchecked_assumptions
from ..quality.geodesy import geodetic_findings
from ..quality.statistics import UNCONTROLLED, UNTESTABLE, sigma0_ratio
from ..threads import threads_for
from .forms import Condition, Sum
from .methods import Method, angular_variations, correlates, two_phases
from .system import System

MOST_OBSERVATIONS = 5000  # the matrices are dense
SETTLED = 1e-4  # sd by which a residual may still change


@dataclass
class ConditionAdjustment(WithWarnings):
    rows: Observations  # the network's, then the implied ones
    observations: ObservationResults
    coordinates: np.ndarray  # that follow from the adjusted observations; only for drawing
    conditions: list[Condition]
    members: list[np.ndarray]  # the rows in each condition
    misclosures: np.ndarray  # of the observed values
    sd: np.ndarray
    limit: float  # of misclosure over sd
    sigma0_ratio: float | None
    weight_check: float
    findings: list[Finding]

    @property
    def degrees_of_freedom(self) -> int:
        return len(self.conditions)

    @property
    def passed(self) -> np.ndarray:
        return np.abs(self.misclosures) <= self.limit * self.sd

    def disagreement(self, other: Adjustment) -> float:
        """The largest difference from the adjustment by coordinates, in residuals or their precision, in sd."""
        own, others = self.observations, other.observations
        if other.degrees_of_freedom != self.degrees_of_freedom:
            return np.inf
        gaps = np.abs([own.residual - others.residual, own.sd_adjusted - others.sd_adjusted]) / own.sd
        return float(np.nan_to_num(gaps).max(initial=0))


def adjust_by_conditions(
    network: Network,
    options: Options | None = None,
    method: Method = Method.CORRELATES,
    progress: Progress | None = None,
) -> ConditionAdjustment:
    options, progress = options or Options(), progress or Progress()
    validate(network)
    problem = with_common_errors(pose(network, options.without_extras()))
    if problem.measured.sum() > MOST_OBSERVATIONS:
        raise SurveyError(fault("too_many_for_conditions", most=MOST_OBSERVATIONS, count=int(problem.measured.sum())))
    estimate, findings = _provisional(problem, progress.part())
    problem = estimate.problem
    values = estimate.model.rows.value + estimate.reduction
    system = System(estimate, values, progress.part())
    progress()
    misclosures, matrix = system.linearise(values)
    progress()
    sd = np.where(estimate.observed, estimate.sd, 0.0)
    in_force = np.where(estimate.observed, estimate.sd, np.inf)
    correlation = correlation_matrix(estimate.model, estimate.correlated_share, in_force)
    scaled = matrix * sd
    spread = root(np.einsum("ij,ji->i", scaled, correlation @ scaled.T))
    with threads_for(len(values)):
        residuals, cofactors = _iterate(system, values, sd, correlation.toarray(), method, progress.part())
    progress()
    found, check, square_sum = _results(estimate, system, residuals, cofactors)
    size = np.abs(matrix) * np.where(sd > 0, sd, estimate.linear.sensitivity * 1e-3)
    members = [estimate.model.indices[row > 1e-6 * row.max()] for row in size]
    coordinates = np.where(
        np.isfinite(problem.given) | estimate.model.touched[:, [0, 0, 1]],
        problem.coordinates(system.necessary.parameters),
        np.nan,
    )
    coordinates[problem.marks] = np.nan
    limit, sigma0 = normal_limit(options.significance), sigma0_ratio(square_sum, len(misclosures))
    assumed, unformed = assumptions(estimate, progress)
    findings += unformed + unchecked_assumptions(estimate, assumed, residuals * sd)
    findings += geodetic_findings(problem, estimate.coordinates, estimate.datum.local_heights)
    findings += _open_figures(problem, members, np.abs(misclosures) / spread)
    return ConditionAdjustment(
        problem.rows,
        found,
        coordinates,
        system.conditions,
        members,
        misclosures,
        spread,
        limit,
        sigma0,
        check,
        findings,
    )


def _open_figures(problem: Problem, members: list[np.ndarray], sizes: np.ndarray) -> list[Finding]:
    significance = problem.options.significance
    failed = np.flatnonzero(sizes > normal_limit(significance))
    if not len(failed):
        return []
    shared = np.bincount(np.concatenate([members[index] for index in failed]))
    rows = np.argsort(-shared, kind="stable")[: min(5, np.count_nonzero(shared))]
    make = fault if sizes.max() > chance_limit(significance, len(sizes)) else note
    return [make("figures_open", count=len(failed), total=len(sizes), rows=problem.rows.ids[rows])]


def _provisional(problem: Problem, progress: Progress) -> tuple[Estimate, list[Finding]]:
    """Start values, weights, and which rows form a figure. Conditions need no datum, so any will do."""
    start, findings = find_start(problem, progress.part()), [*problem.network.findings, *problem.findings]
    try:
        estimate, aside = first_estimate(problem, start, Aside.nothing(problem), None, progress.part())
    except SurveyError as error:
        if error.findings[0].kind != "no_datum":
            raise
        problem = replace(problem, roles=np.where(problem.roles == Role.NEW, Role.DATUM, problem.roles))
        estimate, aside = first_estimate(problem, start, Aside.nothing(problem), None, progress.part())
    if estimate.repeats:  # exact rows that follow from others would be conditions without an observation
        settled = converge(estimate, progress.part())
        refuse_contradictions(settled)
        repeated, use = settled.model.indices[list(settled.repeats)], problem.rows.use.copy()
        findings.append(warning("repeated_conditions_left_out", rows=problem.rows.ids[repeated]))
        use[repeated] = Use.OFF
        problem = replace(problem, rows=replace(problem.rows, use=use))
        estimate, aside = first_estimate(problem, start, aside, None, progress)
    return estimate, findings + aside_findings(problem, start, aside.parts)


def _iterate(
    system: System, values: np.ndarray, sd: np.ndarray, correlation: np.ndarray, method: Method, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Residuals and their covariance in units of each sd. Exact rows have none, and stay as they are."""
    free, residuals = sd > 0, np.zeros(len(sd))
    covariance, cofactors = correlation[np.ix_(free, free)], np.zeros_like(correlation)
    linear = np.array([isinstance(condition, Sum) for condition in system.conditions], bool)
    for _ in range(20):
        progress.part()
        misclosures, matrix = system.linearise(values + residuals * sd)
        progress()
        matrix = (matrix * sd)[:, free]
        lengths = np.linalg.norm(matrix, axis=1)
        arguments = matrix / lengths[:, None], (misclosures - matrix @ residuals[free]) / lengths, covariance, progress
        if method == Method.TWO_PHASES:
            found, adjusted = two_phases(
                *arguments, linear if not linear.all() else np.arange(len(linear)) < len(linear) // 2
            )
        else:
            found, adjusted = correlates(*arguments) if method == Method.CORRELATES else angular_variations(*arguments)
        change, residuals[free] = np.abs(found - residuals[free]).max(initial=0), found
        if change < SETTLED * max(1.0, np.abs(found).max(initial=0) / 100):
            progress()
            cofactors[np.ix_(free, free)] = adjusted()
            return residuals, cofactors
    raise ConvergenceError(fault("conditions_do_not_converge"))


def _results(
    estimate: Estimate, system: System, residuals: np.ndarray, cofactors: np.ndarray
) -> tuple[ObservationResults, float, float]:
    """The rows' results, the sum of p/P, and the weighted sum of squares."""
    model, options, observed = estimate.model, estimate.problem.options, estimate.observed
    sd = np.where(observed, estimate.sd, 0.0)
    weights = sparse.diags(sd) @ estimate.normal.weights @ sparse.diags(sd)
    spread = weights @ cofactors
    pull, stiffness = weights @ residuals, weights.diagonal() - np.asarray(weights.multiply(spread).sum(axis=1)).ravel()
    checked, square_sum = ratio(stiffness, weights.diagonal(), 0.0), float(residuals @ pull)
    stiffness[checked < UNTESTABLE] = np.nan
    sigma0 = sigma0_ratio(square_sum, len(system.numeric) + len(system.named))
    scale = sigma0 if options.a_posteriori and sigma0 is not None else 1.0
    found, own, w = ObservationResults.unused(len(estimate.problem.rows)), model.indices, pull / np.sqrt(stiffness)
    classes = [~observed, np.abs(w) > normal_limit(options.significance), checked >= UNCONTROLLED]
    found.status[own] = np.select(classes, ["exact", "suspect", "ok"], "uncontrolled").tolist()
    found.sd[own], found.reduction[own], found.residual[own] = (
        np.where(observed, sd, np.nan),
        estimate.reduction,
        residuals * sd,
    )
    found.adjusted[own] = model.rows.value + estimate.reduction + residuals * sd
    found.sd_adjusted[own] = root(cofactors.diagonal()) * sd * scale
    found.redundancy[own] = np.where(observed, 1 - spread.diagonal(), np.nan)
    found.w[own], found.tau[own], found.blunder[own] = w, w / (sigma0 or np.nan), -pull / stiffness * sd
    found.mdb[own] = np.where(
        checked >= UNCONTROLLED, detectable(options.significance, options.power) * sd / np.sqrt(stiffness), np.nan
    )
    _derive(estimate, system, found, cofactors * np.outer(sd, sd) * scale**2)
    found.adjusted = in_usual_range(estimate.problem.rows.kind, found.adjusted)
    return found, float(spread.trace()), square_sum


def _derive(estimate: Estimate, system: System, found: ObservationResults, covariance: np.ndarray) -> None:
    """Derived rows as functions of the adjusted observations, unless they depend on the datum."""
    model, problem, necessary = estimate.model, estimate.problem, system.necessary
    missing = ~(model.touched | (problem.roles == Role.FIXED))
    chosen = np.flatnonzero((problem.rows.use == Use.DERIVED) & ~rows_touching(problem.rows, missing))
    if not len(chosen):
        return
    necessary.compute(found.adjusted[model.indices])
    equations = Equations(problem, chosen, model.column)
    linear = equations.linearise(necessary.parameters)
    basis = estimate.datum.basis(model.linearise(necessary.parameters), necessary.parameters)
    sound = np.abs(linear.design @ basis).max(axis=1, initial=0) < 1e-7 * linear.sensitivity
    sound &= (equations.constant < 0) | (model.column[equations.constant] >= 0)
    sound &= ~rows_touching(equations.rows, estimate.datum.local_heights[:, None] & [False, True])
    gradient = necessary.carry(linear.design[:, necessary.columns].toarray())[sound]
    found.status[chosen[sound]], found.adjusted[chosen[sound]] = "derived", linear.values[sound]
    whole = (
        Equations(problem, chosen[sound], np.arange(len(estimate.parameters))).linearise(necessary.parameters).design
    )
    held = control_errors(estimate, Progress()).products(whole, whole)
    found.sd_adjusted[chosen[sound]] = root(np.einsum("ij,ij->i", gradient @ covariance, gradient) + held)
