"""What is to be solved, and its solution by one factorisation."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from ..arrays import members, ratio, root
from ..errors import ConvergenceError
from ..findings import fault
from ..network.equations import difference
from ..network.model import HEIGHT
from ..network.reduction import reductions
from ..progress import Progress
from ..sparse.structure import Structure
from .datum.defect import Datum
from .normal import Normal
from .problem import Problem
from .unknowns import Linearisation, Model
from .weights import standard_deviations, weight_matrix

NEW_REDUCTIONS = 0.02  # metres that a point must move for the reductions to be computed again
MOST_TRACED = 50  # repeated exact rows for which the others that they follow from are looked up


@dataclass(frozen=True, eq=False)
class State:
    """The rows, their weights and the place of linearisation. It holds no factor, so it is cheap to keep."""

    model: Model
    structure: Structure
    datum: Datum
    pins: list[int]
    parameters: np.ndarray
    inflation: np.ndarray  # on each row's sd; infinite for a row that is left out
    group_factor: np.ndarray  # on each row's own sd, from variance components
    repeats: Mapping[int, np.ndarray]  # exact rows that follow from others, and those others
    reduction: np.ndarray
    reduced_at: np.ndarray | None  # the parameters for which `reduction` holds
    iterations: int

    @staticmethod
    def first(model: Model, structure: Structure, datum: Datum, parameters: np.ndarray) -> State:
        ones = np.ones(len(model.rows))
        return State(model, structure, datum, list(datum.pins), parameters, ones, ones, {}, 0 * ones, None, 0)

    def changed(self, **changes: Any) -> State:
        return State(**{item.name: getattr(self, item.name) for item in fields(State)} | changes)

    def without(self, rows: Any) -> State:
        inflation = self.inflation.copy()
        inflation[rows] = np.inf
        return self.changed(inflation=inflation)

    @property
    def problem(self) -> Problem:
        return self.model.problem

    @property
    def coordinates(self) -> np.ndarray:
        return self.problem.coordinates(self.parameters)

    @property
    def observed(self) -> np.ndarray:
        """The rows that have a weight."""
        return np.isfinite(self.inflation) & ~self.model.exact

    @property
    def conditions(self) -> np.ndarray:
        """Which of the exact rows are in force."""
        return np.isfinite(self.inflation[self.model.exact])

    @property
    def determined_count(self) -> int:
        """Unknowns less conditions and defect."""
        return self.model.width - len(self.pins) - int(self.conditions.sum())

    @property
    def degrees_of_freedom(self) -> int:
        return int(self.observed.sum()) - self.determined_count

    def linearise(self, known: Linearisation | None = None) -> tuple[Linearisation, np.ndarray]:
        """The equations, unless they are `known`, and the misclosures: observed minus computed."""
        linear, rows = known or self.model.linearise(self.parameters), self.model.rows
        return linear, difference(rows.kind, rows.value + self.reduction, linear.values)


@dataclass(frozen=True, eq=False)
class Estimate(State):
    """A state with the solution of its linearised equations."""

    linear: Linearisation
    misclosures: np.ndarray
    sd: np.ndarray
    correlated_share: np.ndarray  # of each sd, which the given correlations concern
    normal: Normal
    basis: np.ndarray  # (unknowns, defect): the motions that only the datum holds
    step: np.ndarray
    multipliers: np.ndarray
    residuals: np.ndarray

    @property
    def square_sum(self) -> float:
        return float(self.residuals @ (self.normal.weights @ self.residuals))

    def response(self, errors: np.ndarray) -> np.ndarray:
        """How the unknowns move, in their datum, when the rows' values change by each column of `errors`."""
        moves = self.normal.response(self.linear, errors)
        if not self.basis.size:
            return moves
        carriers = self.datum.carriers
        return moves - self.basis @ np.linalg.lstsq(self.basis[carriers], moves[carriers], rcond=1e-9)[0]


def linear_solution(state: State, progress: Progress, known: Linearisation | None = None) -> Estimate:
    """Factor at the state's parameters and solve, without moving."""
    state = _reduced(state, progress)
    model, (linear, misclosures) = state.model, state.linearise(known)
    if not np.isfinite(misclosures).all():
        raise ConvergenceError(fault("coordinates_ran_away"))
    own, added = standard_deviations(model, state.coordinates)
    sd = root((own * state.group_factor) ** 2 + added)
    share, observed = ratio(own * state.group_factor, sd, 1.0), state.observed
    in_force = np.full(len(sd), np.inf)
    in_force[observed] = sd[observed] * state.inflation[observed]
    weights = weight_matrix(model, share, in_force)
    normal = Normal(model, state.structure, linear, weights, state.conditions, state.pins, progress.part())
    if len(normal.dependent):
        return linear_solution(_without_repeats(state, normal, misclosures / linear.sensitivity), progress)
    step, multipliers = normal.step(linear, misclosures, np.zeros(len(state.conditions)))
    step = _without_rise(state, step)
    basis, residuals = state.datum.basis(linear, state.parameters), linear.design @ step - misclosures
    held = (getattr(state, item.name) for item in fields(State))
    return Estimate(*held, linear, misclosures, sd, share, normal, basis, step, multipliers, residuals)  # type: ignore[call-arg]


def _without_rise(state: State, step: np.ndarray) -> np.ndarray:
    """On a curved Earth a misfit pushes floating heights up or down against their pin, a little with every step."""
    model, datum = state.model, state.datum
    if state.problem.earth is None:
        return step
    local, step = np.flatnonzero((model.axis == HEIGHT) & datum.local_heights[model.point]), step.copy()
    islands = [local[own] for own in members(datum.height_island[model.point[local]]).values()]
    for island in (*islands, *datum.islands):
        step[island] -= step[island[0]]
    return step


def _reduced(state: State, progress: Progress) -> State:
    options, since = state.problem.options, state.reduced_at
    if not options.reduce or options.grid is None:
        return state
    if since is not None and np.nanmax(np.abs(state.parameters - since)) <= NEW_REDUCTIONS:
        return state
    # An exact row is a condition between grid coordinates, not a measurement.
    reduction = reductions(state.model.rows, state.coordinates, options.grid, progress.part()) * ~state.model.exact
    return state.changed(reduction=reduction, reduced_at=state.parameters)


def _without_repeats(state: State, normal: Normal, gaps: np.ndarray) -> State:
    """A condition that follows from others adds nothing; `refuse_contradictions` sees whether it agrees."""
    exact, width = np.flatnonzero(state.model.exact), state.model.width
    repeated = exact[normal.dependent]
    repeats = {**state.repeats, **{int(row): exact[:0] for row in repeated}}
    for number in normal.dependent[np.argsort(-np.abs(gaps[repeated]))[:MOST_TRACED]]:
        shares = np.abs(normal.factor.solve(np.arange(state.structure.size) == width + number)[width:])
        repeats[int(exact[number])] = exact[shares > 1e-3 * shares.max()]
    return replace(state.without(repeated), repeats=repeats)
