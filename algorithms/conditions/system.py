"""A full, independent set of conditions: named figures first, completed numerically."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse.linalg import splu

from ..adjustment.estimate import Estimate
from ..arrays import independent_rows
from ..errors import ConvergenceError
from ..findings import fault
from ..network.equations import ANGULAR, difference
from ..network.model import Role
from ..progress import Progress
from .figures import Figures
from .forms import Condition

INDEPENDENT = 0.02  # share of a condition's length that others must leave, or it would spoil the solution
AT_ONCE = 200


@dataclass
class Computed(Condition):
    """A surplus observation against its value computed from the necessary ones."""

    row: int


class Necessary:
    """Just enough observations to compute all others, chosen by elimination with pivoting."""

    def __init__(self, estimate: Estimate, progress: Progress):
        self.model, self.parameters = estimate.model, estimate.parameters.copy()
        self.columns = np.setdiff1d(np.arange(self.model.width), estimate.pins)
        design = estimate.linear.design[:, self.columns].toarray() / estimate.linear.sensitivity[:, None]
        design /= np.linalg.norm(design, axis=0)
        progress(0.1)
        self.rows = np.sort(independent_rows(design)[: len(self.columns)])
        self.surplus = np.setdiff1d(np.arange(len(design)), self.rows)

    def compute(self, values: np.ndarray) -> np.ndarray:
        """All values from the necessary ones. `self.carry` then turns a design row into derivatives by them."""
        for _ in range(30):
            linear = self.model.linearise(self.parameters)
            self.design = linear.design[:, self.columns]
            if not len(self.rows):
                return linear.values
            try:
                self.factor = splu(self.design[self.rows].tocsc())
            except RuntimeError:
                break
            step = self.factor.solve(difference(self.model.rows.kind, values, linear.values)[self.rows])
            self.parameters[self.model.unknowns[self.columns]] += step
            if np.abs(step).max() < 1e-6:
                return linear.values + self.design @ step
        raise ConvergenceError(fault("no_figure_formed"))

    def carry(self, design: np.ndarray) -> np.ndarray:
        """Rows of derivatives by the unknowns, as derivatives by all observations."""
        result = np.zeros((len(design), len(self.model.rows)))
        if len(self.rows) and len(design):
            result[:, self.rows] = self.factor.solve(np.ascontiguousarray(design.T), "T").T
        return result


class System:
    def __init__(self, estimate: Estimate, values: np.ndarray, progress: Progress):
        self.necessary, self.rows = Necessary(estimate, progress.part()), estimate.model.rows
        # Dependence only shows exactly among values that close.
        closing = self.necessary.compute(values)
        fixed = (estimate.problem.roles == Role.FIXED) & estimate.model.touched
        self.named: list[Condition] = []
        for condition in Figures(self.rows, fixed, estimate.coordinates):
            progress()
            self.named.append(condition)
        self.numeric = self.necessary.surplus
        self._choose(closing, np.where(ANGULAR[self.rows.kind], estimate.linear.sensitivity, 1.0), progress)

    @property
    def conditions(self) -> list[Condition]:
        ends, angular = self.rows.ends, ANGULAR[self.rows.kind]
        computed = [
            Computed("numeric", "angle" if angular[row] else "length", _points(ends[row]), row) for row in self.numeric
        ]
        return [*self.named, *computed]

    def _linearise_named(self, named: list[Condition], values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        misclosures, matrix = np.zeros(len(named)), np.zeros((len(named), len(values)))
        for index, condition in enumerate(named):
            misclosures[index], gradient = condition(values)
            matrix[index, list(gradient)] = list(gradient.values())
        return misclosures, matrix

    def _linearise_numeric(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        misclosures = difference(self.rows.kind, values, self.necessary.compute(values))[self.numeric]
        matrix = -self.necessary.carry(self.necessary.design[self.numeric].toarray())
        matrix[np.arange(len(self.numeric)), self.numeric] = 1
        return misclosures, matrix

    def linearise(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The misclosures (conditions,) and their derivatives (conditions, observations)."""
        named, numeric = self._linearise_named(self.named, values), self._linearise_numeric(values)
        return np.r_[named[0], numeric[0]], np.vstack([named[1], numeric[1]])

    def _choose(self, closing: np.ndarray, size: np.ndarray, progress: Progress) -> None:
        """Gram-Schmidt over the named conditions, then as many numeric ones as are still missing."""
        wanted, chosen = len(self.numeric), list[Condition]()
        basis = np.zeros((wanted, len(closing)))
        for begin in range(0, len(self.named), AT_ONCE):
            progress(0.8 * begin / len(self.named))
            named, done = self.named[begin : begin + AT_ONCE], len(chosen)
            block = _left_by(self._linearise_named(named, closing)[1] * size, basis[:done])
            for condition, vector in zip(named, block):
                vector = vector - basis[done : len(chosen)].T @ (basis[done : len(chosen)] @ vector)
                if len(chosen) < wanted and np.linalg.norm(vector) > INDEPENDENT:
                    basis[len(chosen)] = vector / np.linalg.norm(vector)
                    chosen.append(condition)
        self.named, missing = chosen, wanted - len(chosen)
        if missing and chosen:
            # A numeric condition is 1 at its surplus row and 0 at the others, so those columns tell
            # which of them the named conditions replace.
            replaced = independent_rows(basis[: len(chosen), self.numeric].T)[: len(chosen)]
            self.numeric = np.delete(self.numeric, replaced)
        elif not missing:
            self.numeric = self.numeric[:0]


def _left_by(vectors: np.ndarray, basis: np.ndarray) -> np.ndarray:
    vectors = vectors / np.maximum(np.linalg.norm(vectors, axis=1), 1e-300)[:, None]
    for _ in range(2):  # once is not enough in floating point
        vectors -= (vectors @ basis.T) @ basis
    return vectors


def _points(ends: np.ndarray) -> list[int]:
    """Each once: the end of a line is both target and reference of its length."""
    return list(dict.fromkeys(ends[ends >= 0].tolist()))
