"""The normal equations, with exact rows as constraints.

    [ A'PA + B'B   B' ] [ step        ]   [ A'Pl + B'w ]
    [ B            0  ] [ multipliers ] = [ w          ]

B and w are the exact rows, scaled to the strength of the observations around them. Adding B'B does
not change the solution, but keeps the upper block regular where a condition determines a point.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import group_maximum
from ..network.model import HEIGHT
from ..progress import Progress
from ..sparse.factor import Factor
from ..sparse.structure import Structure
from .unknowns import Linearisation, Model
from .weights import block_matrix, correlated_blocks, correlation_matrix

LOST_PIVOT = 1e-14  # relative to the diagonal: nothing but rounding is left
DOUBTFUL_PIVOT = 1e-8
DEPENDENT_CONDITION = 1e-8


def analyse(model: Model, coordinates: np.ndarray, together: sparse.spmatrix | None, progress: Progress) -> Structure:
    """Order the unknowns. The covariances within each row of `together` will be at hand too."""
    design = coupled = model.pattern()
    if len(model.problem.correlations.first):
        ones = np.ones(len(model.rows))
        blocks = correlated_blocks(correlation_matrix(model, ones, ones))
        coupled = block_matrix(blocks, [np.ones(block.size * block.shape[1]) for block in blocks], len(ones)) @ design
    pattern = design.T.tocsr() @ coupled
    if together is not None:
        pattern = pattern + together.T @ together
    if model.exact.any():
        bound = design[model.exact]
        pattern = _bordered(pattern, bound, np.ones(bound.shape[0]))
        pattern = pattern + pattern.T
    return Structure(pattern, *model.nodes(coordinates), progress)


class Normal:
    """One factorisation. `conditions` marks the exact rows in force; `pins` are unknowns held softly."""

    def __init__(
        self,
        model: Model,
        structure: Structure,
        linear: Linearisation,
        weights: sparse.csr_matrix,
        conditions: np.ndarray,
        pins: list[int],
        progress: Progress,
        tolerance: float = LOST_PIVOT,
    ):
        self.model, self.weights, self.design, self.pins = model, weights, linear.design, pins
        matrix = linear.design.T.tocsr() @ (weights @ linear.design)
        self.strength = np.zeros(len(conditions))  # of each exact row: one over its stand-in sd
        if len(conditions):
            self.strength = conditions * _strengths(model, linear, matrix.diagonal())
            bound = self.bound(linear)
            matrix = _bordered(matrix + bound.T @ bound, bound, conditions - 1.0)
        progress(0.1)
        values = structure.values(matrix)
        self.scale = np.r_[_point_wise(model, values[structure.diagonal[: model.width]]), np.ones(len(conditions))]
        values[structure.diagonal[pins]] += self.scale[pins]
        tolerances = np.r_[np.full(model.width, tolerance), np.full(len(conditions), DEPENDENT_CONDITION)]
        self.factor = Factor(structure, values, self.scale, tolerances, progress.part())
        self.lifted = self.factor.lifted[self.factor.lifted < model.width]
        self.dependent = self.factor.lifted[self.factor.lifted >= model.width] - model.width

    def bound(self, linear: Linearisation) -> sparse.csr_matrix:
        return sparse.diags(self.strength) @ linear.design[self.model.exact]

    def solve(self, right: np.ndarray) -> np.ndarray:
        """Cofactors times a vector or matrix, in the datum of the pins."""
        padded = np.concatenate([right, np.zeros((len(self.strength), *right.shape[1:]))])
        return self.factor.solve(padded)[: self.model.width]

    def step(
        self, linear: Linearisation, misclosures: np.ndarray, multipliers: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Corrections and new multipliers. `linear` may be newer than the factor."""
        right = linear.design.T @ (self.weights @ misclosures)
        if len(multipliers):
            gaps = self.strength * misclosures[self.model.exact]
            right = np.r_[right + self.bound(linear).T @ (gaps - multipliers), gaps]
        solution = self.factor.solve(right)
        return solution[: self.model.width], multipliers + solution[self.model.width :]

    def response(self, linear: Linearisation, errors: np.ndarray) -> np.ndarray:
        """How the unknowns move, in the datum of the pins, when the rows' values change by each column of `errors`."""
        right = linear.design.T @ (self.weights @ errors)
        if len(self.strength):
            gaps = self.strength[:, None] * errors[self.model.exact]
            right = np.vstack([right + self.bound(linear).T @ gaps, gaps])
        return self.factor.solve(right)[: self.model.width]

    def hidden_motion(self) -> np.ndarray | None:
        """A null vector that rounding has hidden from the pivots, if there is one.

        A solve with a random load is one step of inverse iteration. Its energy, computed from the
        design matrix, equals its work unless it has run off along a null vector.
        """
        load = np.random.default_rng(0).standard_normal(self.model.width) * np.sqrt(self.scale[: self.model.width])
        motion = self.solve(load)
        effects, held = self.design @ motion, np.r_[self.pins, self.lifted].astype(int)
        energy = effects @ (self.weights @ effects) + self.scale[held] @ motion[held] ** 2
        work = load @ motion
        return motion if abs(energy - work) > 0.1 * abs(work) and abs(work) > 1e6 else None

    def doubtful(self) -> bool:
        """Whether the matrix may be singular."""
        weakest = self.factor.pivots[: self.model.width].min(initial=1.0)
        return bool(len(self.lifted)) or weakest < DOUBTFUL_PIVOT or self.hidden_motion() is not None


def _bordered(matrix: sparse.spmatrix, bound: sparse.spmatrix, corner: np.ndarray) -> sparse.csr_matrix:
    """The matrix with rows for the multipliers below it. scipy's bmat cannot take a block without columns."""
    width, upper, lower = matrix.shape[0], matrix.tocoo(), bound.tocoo()
    own = width + np.arange(len(corner))
    places = np.r_[upper.row, width + lower.row, own], np.r_[upper.col, lower.col, own]
    return sparse.csr_matrix((np.r_[upper.data, lower.data, corner], places), shape=(width + len(corner),) * 2)


def _point_wise(model: Model, diagonal: np.ndarray) -> np.ndarray:
    """What a pivot is compared with. East and north share theirs, so that the axes do not matter."""
    scale, flat = diagonal.copy(), model.axis != HEIGHT
    own = scale[: model.coordinate_count]
    plane = np.bincount(model.point, own * flat / 2)[model.point]
    own[:] = np.where(flat, plane, own + 1e-3 * plane)
    return np.where(scale > 0, scale, 1.0)


def _strengths(model: Model, linear: Linearisation, diagonal: np.ndarray) -> np.ndarray:
    coordinates = diagonal[: model.coordinate_count]
    usual = np.median(coordinates[coordinates > 0]) if (coordinates > 0).any() else 1e6
    entries = linear.design[model.exact][:, : model.coordinate_count].tocoo()
    nearby = group_maximum(entries.row, coordinates[entries.col], entries.shape[0])
    return np.sqrt(np.where(nearby > 1e-6 * usual, nearby, usual)) / linear.sensitivity[model.exact]
