"""The Gauss-Newton iteration."""

from __future__ import annotations

import copy

import numpy as np
from scipy import sparse

from ..arrays import ratio, root
from ..errors import ConvergenceError, SurveyError, listed
from ..network.equations import difference, sight_lengths
from ..network.reduction import reductions
from ..progress import Progress
from ..sparse.structure import Structure
from .datum import Datum
from .normal import Normal
from .unknowns import Linearisation, Model
from .weights import standard_deviations, weight_matrix

SETTLED = 2e-6  # metres: the last step of every coordinate
MOST_ITERATIONS = 60
REUSE_FROM = 5000  # unknowns; below this a new factor costs no more than a solve
NEW_REDUCTIONS = 0.02  # metres that a point must move for the reductions to be computed again
CONTRADICTION = 5e-5  # metres by which repeated exact rows may differ, for the rounding of their values


class Solver:
    """The state of an adjustment. After `linear_solution` or `converge` the attributes agree with each other."""

    def __init__(self, model: Model, structure: Structure, datum: Datum, parameters: np.ndarray):
        self.model, self.problem, self.structure, self.datum = model, model.problem, structure, datum
        self.parameters = parameters
        self.pins = list(datum.pins)
        count = len(model.rows)
        self.group_factor = np.ones(count)  # on each row's own sd, from variance components
        self.inflation = np.ones(count)  # on each row's sd; infinite for a row that is left out
        self.repeats: dict[int, np.ndarray] = {}  # exact rows that follow from others, and those others
        self.reduction, self._reduced_at = np.zeros(count), np.full_like(parameters, np.inf)
        self.iterations = 0
        self._factored_at: np.ndarray | None = None

    def copy(self) -> Solver:
        """One that shares the ordering, and can go its own way."""
        other = copy.copy(self)
        other.parameters, other.inflation = self.parameters.copy(), self.inflation.copy()
        other.group_factor, other.pins, other.repeats = self.group_factor.copy(), list(self.pins), dict(self.repeats)
        return other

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

    @property
    def square_sum(self) -> float:
        return float(self.residuals @ (self.normal.weights @ self.residuals))

    def linearise(self, parameters: np.ndarray | None = None) -> tuple[Linearisation, np.ndarray]:
        """The equations and the misclosures, observed minus computed."""
        linear, rows = self.model.linearise(self.parameters if parameters is None else parameters), self.model.rows
        return linear, difference(rows.kind, rows.value + self.reduction, linear.values)

    def weights(self) -> sparse.csr_matrix:
        own, added = standard_deviations(self.model, self.coordinates)
        own = own * self.group_factor
        self.sd = root(own**2 + added)
        in_force = np.full(len(own), np.inf)
        in_force[self.observed] = self.sd[self.observed] * self.inflation[self.observed]
        self.correlated_share = ratio(own, self.sd, 1.0)
        return weight_matrix(self.model, self.correlated_share, in_force)

    def _reduce(self, progress: Progress) -> None:
        options = self.problem.options
        if options.reduce and options.grid and np.nanmax(np.abs(self.parameters - self._reduced_at)) > NEW_REDUCTIONS:
            # An exact row is a condition between grid coordinates, not a measurement.
            self.reduction = reductions(self.model.rows, self.coordinates, options.grid, progress) * ~self.model.exact
            self._reduced_at = self.parameters.copy()

    def linear_solution(self, progress: Progress) -> None:
        """Factor at the present parameters and solve, without moving."""
        state = np.r_[self.parameters, self.inflation, self.group_factor, self.pins]
        if self._factored_at is not None and np.array_equal(state, self._factored_at, equal_nan=True):
            return
        self._reduce(progress.part())
        self.linear, self.misclosures = self.linearise()
        if not np.isfinite(self.misclosures).all():
            raise ConvergenceError(
                "The adjustment does not converge: the coordinates ran away. Check the observations."
            )
        self.__dict__.pop("normal", None)  # frees the old factor before the new one is built
        self.normal = Normal(
            self.model, self.structure, self.linear, self.weights(), self.conditions, self.pins, progress.part()
        )
        if len(self.normal.dependent):
            self._drop_repeats()
            self.linear_solution(progress)
            return
        self.basis = self.datum.basis(self.linear, self.parameters)
        self.step, self.multipliers = self.normal.step(self.linear, self.misclosures, np.zeros(len(self.conditions)))
        self.residuals = self.linear.design @ self.step - self.misclosures
        self._factored_at = state

    def _drop_repeats(self) -> None:
        """A condition that follows from others adds nothing; `check_conditions` sees whether it agrees."""
        exact, width = np.flatnonzero(self.model.exact), self.model.width
        self.inflation[exact[self.normal.dependent]] = np.inf
        self.repeats.update({int(row): exact[:0] for row in exact[self.normal.dependent]})
        worst = np.argsort(-np.abs(self.misclosures / self.linear.sensitivity)[exact[self.normal.dependent]])
        for number in self.normal.dependent[worst[:50]]:
            shares = np.abs(self.normal.factor.solve(np.arange(self.structure.size) == width + number)[width:])
            self.repeats[int(exact[number])] = exact[shares > 1e-3 * shares.max()]

    def converge(self, progress: Progress) -> None:
        """Iterate until a step with a fresh factor moves nothing."""
        span = np.nanmedian(
            np.r_[sight_lengths(self.model.rows[:: 1 + len(self.model.rows) // 1000], self.coordinates), 1e3]
        )
        for _ in range(MOST_ITERATIONS):
            self.linear_solution(progress.part())
            step = self.step
            if self._size(step) > 0.02 * span and not self.conditions.any():
                step = self._damped(step)
            moves = self.move(step)
            size = max(self._size(moves), self._size(self.step))
            effects = self.residuals + self.misclosures
            if (
                size < SETTLED
                or size < 1e-4
                and effects @ (self.normal.weights @ effects) < 1e-10
                and np.array_equal(moves, step)
            ):
                self._factored_at = None
                return
            if self.model.width > REUSE_FROM and size < 0.05 * span:
                self._coast(size, progress)
        raise self._no_convergence(self.step)

    def _coast(self, size: float, progress: Progress) -> None:
        """Further steps with the same factor, while they shrink fast."""
        multipliers = self.multipliers
        while True:
            progress.part()
            step, multipliers = self.normal.step(*self.linearise(), multipliers)
            previous, size = size, self._size(step)
            if size < previous:
                self.move(step)
            if not size < 0.3 * previous or size * size / previous < SETTLED / 4:
                return

    def _size(self, step: np.ndarray) -> float:
        return float(np.abs(step * self.model.lever).max(initial=0))

    def _damped(self, step: np.ndarray) -> np.ndarray:
        """Halve a long step until it lowers the sum of squares."""
        weights = self.normal.weights
        for _ in range(12):
            trial = self.parameters.copy()
            trial[self.model.unknowns] += step
            misclosures = self.linearise(trial)[1]
            if misclosures @ (weights @ misclosures) <= self.misclosures @ (weights @ self.misclosures):
                break
            step = step / 2
        return step

    def move(self, step: np.ndarray) -> np.ndarray:
        """Apply a step, and the unnoticed motion that brings the datum points nearest their given places."""
        unknowns = self.model.unknowns
        if self.basis.size:
            given = np.r_[self.problem.given.ravel(), np.full(len(self.problem.extras.kind), np.nan)][unknowns]
            anchors = self.datum.carriers & np.isfinite(given)
            shifts = (self.parameters[unknowns] + step - given)[anchors]
            step = step - self.basis @ np.linalg.lstsq(self.basis[anchors], shifts, rcond=1e-9)[0]
        self.parameters[unknowns] += step
        self.iterations += 1
        return step

    def _no_convergence(self, step: np.ndarray) -> ConvergenceError:
        model, sizes = self.model, np.abs(step[: self.model.coordinate_count])
        order = np.argsort(-sizes)[: max(1, int((sizes > 0.01 * sizes.max(initial=0)).sum()))]
        gaps = np.abs(self.misclosures / self.linear.sensitivity) * model.exact > CONTRADICTION
        unmet = f" These exact rows are not met, and may contradict each other: {listed(model.rows.ids[gaps])}." * bool(
            gaps.any()
        )
        return ConvergenceError(
            "The adjustment does not converge. These points still move: "
            f"{listed(dict.fromkeys(self.problem.ids[model.point[order]]))}.{unmet} Their observations may not fit "
            "together (distances that cannot meet, a wrong point id), or their start coordinates are far off."
        )

    def check_conditions(self) -> None:
        """Refuse exact rows that cannot all hold."""
        ids, gaps = self.model.rows.ids, np.abs(self.residuals / self.linear.sensitivity)
        problems = []
        for row in (row for row in self.repeats if gaps[row] > CONTRADICTION):
            others = [name for name in ids[self.repeats[row]] if name != ids[row]]
            against = f"the exact rows {listed(others)}" if others else "the fixed points or other exact rows"
            problems.append(f"The exact row {ids[row]} contradicts {against} by {gaps[row] * 1e3:.2f} mm.")
        if problems:
            raise SurveyError(listed(problems, "\n") + "\nCorrect them, or set the use of one to observed or off.")
