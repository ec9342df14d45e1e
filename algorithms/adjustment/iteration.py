"""The Gauss-Newton iteration."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..errors import ConvergenceError, SurveyError
from ..findings import fault, phrase
from ..network.equations import sight_lengths
from ..progress import Progress
from .estimate import Estimate, State, linear_solution

SETTLED = 2e-6  # metres: the last step of every coordinate
CLOSE = 5e-5  # metres: a last step after which a network that fits has nothing left but its square
MOST_ITERATIONS = 60
REUSE_FROM = 300  # unknowns; below this a new factor costs no more than a solve
CONTRADICTION = 5e-5  # metres by which repeated exact rows may differ, for the rounding of their values


def converge(state: State, progress: Progress) -> Estimate:
    """Iterate until a step with a fresh factor moves nothing."""
    for left in reversed(range(MOST_ITERATIONS)):
        estimate = linear_solution(state, progress.part())
        state = advance(estimate, progress)
        if _settled(estimate, state):
            return replace(estimate, parameters=state.parameters, iterations=state.iterations)
        if left:
            del estimate  # frees its factor before the next is built
    raise _no_convergence(estimate)


def advance(estimate: Estimate, progress: Progress) -> State:
    """Take an estimate's step: shortened where it is too long, and followed by further ones where that is cheap."""
    rows, size = estimate.model.rows, step_size(estimate, estimate.step)
    span = np.nanmedian(np.r_[sight_lengths(rows[:: 1 + len(rows) // 1000], estimate.coordinates), 1e3])
    if size > 0.02 * span and not estimate.conditions.any():
        state = moved(estimate, _damped(estimate), estimate.basis)
    else:
        state = moved(estimate, estimate.step, estimate.basis)
    size = max(size, _distance(estimate, state))
    if estimate.model.width > REUSE_FROM and size < 0.05 * span and not _settled(estimate, state):
        return _coast(estimate, state, size, progress)
    return state


def step_size(state: State, step: np.ndarray) -> float:
    return float(np.abs(step * state.model.lever).max(initial=0))


def _distance(before: State, after: State) -> float:
    return step_size(before, (after.parameters - before.parameters)[before.model.unknowns])


def _settled(estimate: Estimate, state: State) -> bool:
    size = max(step_size(estimate, estimate.step), _distance(estimate, state))
    return size < SETTLED or size < CLOSE and _fits(estimate)


def _fits(estimate: Estimate) -> bool:
    """Large residuals slow the iteration down, and exact rows must be met."""
    return not estimate.conditions.any() and estimate.square_sum < 100 * max(estimate.degrees_of_freedom, 1)


def moved(state: State, step: np.ndarray, basis: np.ndarray) -> State:
    """After a step, and the unnoticed motion that brings the datum points nearest their given places."""
    unknowns, parameters = state.model.unknowns, state.parameters.copy()
    if basis.size:
        given = np.r_[state.problem.given.ravel(), np.full(len(state.problem.extras.kind), np.nan)][unknowns]
        anchors = state.datum.carriers & np.isfinite(given)
        step = (
            step
            - basis @ np.linalg.lstsq(basis[anchors], (parameters[unknowns] + step - given)[anchors], rcond=1e-9)[0]
        )
    parameters[unknowns] += step
    return state.changed(parameters=parameters, iterations=state.iterations + 1)


def _coast(estimate: Estimate, state: State, size: float, progress: Progress) -> State:
    """Further steps with the same factor, while they shrink fast."""
    multipliers = estimate.multipliers
    while True:
        progress()
        step, multipliers = estimate.normal.step(*state.linearise(), multipliers)
        previous, size = size, step_size(state, step)
        if size < previous:
            state = moved(state, step, estimate.basis)
        if not size < 0.3 * previous or size * size / previous < (CLOSE if _fits(estimate) else SETTLED) / 4:
            return state


def _damped(estimate: Estimate) -> np.ndarray:
    """Halve a long step until it lowers the sum of squares."""
    weights, step = estimate.normal.weights, estimate.step
    for _ in range(12):
        misclosures = moved(estimate, step, estimate.basis[:, :0]).linearise()[1]
        if misclosures @ (weights @ misclosures) <= estimate.misclosures @ (weights @ estimate.misclosures):
            break
        step = step / 2
    return step


def _no_convergence(estimate: Estimate) -> ConvergenceError:
    model, sizes = estimate.model, np.abs(estimate.step[: estimate.model.coordinate_count])
    order = np.argsort(-sizes)[: max(1, int((sizes > 0.01 * sizes.max(initial=0)).sum()))]
    gaps = np.abs(estimate.misclosures / estimate.linear.sensitivity) * model.exact > CONTRADICTION
    unmet = [phrase("conditions_unmet", rows=model.rows.ids[gaps])] * bool(gaps.any())
    moving = dict.fromkeys(estimate.problem.ids[model.point[order]])
    return ConvergenceError(fault("no_convergence", points=moving, unmet=unmet))


def refuse_contradictions(estimate: Estimate) -> None:
    """Exact rows that cannot all hold."""
    ids, gaps, problems = estimate.model.rows.ids, np.abs(estimate.residuals / estimate.linear.sensitivity), []
    for row in (row for row in estimate.repeats if gaps[row] > CONTRADICTION):
        others = [name for name in ids[estimate.repeats[row]] if name != ids[row]]
        against = phrase("those_exact_rows", rows=others) if others else phrase("fixed_points_or_exact_rows")
        problems.append(fault("exact_rows_contradict", rows=[ids[row]], against=against, gap=gaps[row] * 1e3))
    if problems:
        raise SurveyError(*problems)
