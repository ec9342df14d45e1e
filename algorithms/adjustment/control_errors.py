"""How errors of the control reach the results, beyond what the normal equations hold of them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import root
from ..network.model import PART_OF_AXIS, Role
from ..progress import Progress
from .common_errors import Run, runs_of
from .estimate import Estimate
from .unknowns import Equations
from .weights import standard_deviations

AT_ONCE = 4_000_000  # entries of a block of responses
NEGLIGIBLE = 1e-6  # metres
MOST_RESPONSES = 3e7  # errors times unknowns; beyond that, held control adds its safe bound alone


@dataclass(frozen=True, eq=False)
class ControlErrors:
    """The covariance G S G' of the parameters. A sign of -1 takes back what the weights stood in for."""

    moves: sparse.csr_matrix  # G: (parameters, independent errors)
    signs: np.ndarray

    def products(self, left: sparse.spmatrix, right: sparse.spmatrix) -> np.ndarray:
        """For each row, left G S G' right'. The rows may end after the coordinates."""
        if not self.moves.nnz:
            return np.zeros(left.shape[0])
        return (left @ self.moves[: left.shape[1]]).multiply(right @ self.moves[: right.shape[1]]) @ self.signs

    def of_points(self, count: int) -> np.ndarray:
        """(points, 3, 3): the variances, and the covariance of east and north."""
        result = np.zeros((count, 3, 3))
        for first, second in ((0, 0), (1, 1), (2, 2), (0, 1)) if self.moves.nnz else ():
            one, other = self.moves[first : 3 * count : 3], self.moves[second : 3 * count : 3]
            result[:, first, second] = result[:, second, first] = one.multiply(other) @ self.signs
        return result


def by_coordinates(estimate: Estimate, rows: np.ndarray, points: np.ndarray) -> Equations:
    """These rows of the model as functions of the three coordinates of each of these points, fixed or not."""
    column = np.full(len(estimate.parameters), -1)
    column[_coordinates(points)] = np.arange(3 * len(points))
    return Equations(estimate.problem, estimate.model.indices[rows], column)


def _coordinates(points: np.ndarray) -> np.ndarray:
    return (3 * points[:, None] + np.arange(3)).ravel()


def control_columns(estimate: Estimate, points: np.ndarray) -> sparse.csc_matrix:
    """C: how each row's computed value would change with the three given coordinates of each point."""
    model, problem = estimate.model, estimate.problem
    rows = np.flatnonzero(np.isin(model.rows.ends, points).any(axis=1))
    design = by_coordinates(estimate, rows, points).linearise(estimate.parameters).design.tocoo()
    roles, row = problem.roles[points][:, PART_OF_AXIS].ravel()[design.col], rows[design.row]
    own_row = problem.holding_control[model.indices[row]]
    sign = np.where(roles == Role.FIXED, 1.0, -1.0 * (own_row & (roles == Role.WEIGHTED)))
    return sparse.csc_matrix((design.data * sign, (row, design.col)), shape=(len(model.rows), 3 * len(points)))


def control_errors(estimate: Estimate, progress: Progress) -> ControlErrors:
    """Control that an earlier run made passes on its joint covariance; other held points their own."""
    problem, width = estimate.problem, estimate.model.width
    runs, parts, taken_back = runs_of(problem, estimate.model.touched), list[sparse.spmatrix](), 0
    held = problem.held.any(axis=(1, 2))
    own = np.concatenate([run.points[held[run.points]] for run in runs] or [np.zeros(0, int)])
    stand_ins = (
        np.flatnonzero(np.isin(estimate.model.rows.ends, own).any(axis=1) & estimate.observed) if len(own) else own
    )
    rigorous = problem.options.hold_control and (len(stand_ins) + 3 * len(own)) * width <= MOST_RESPONSES
    for run in runs:
        held_too = rigorous and held[run.points].any()
        errors = (
            np.hstack([run.bound(), run.joint()]) if held_too else run.bound(everything=problem.options.hold_control)
        )
        parts.append(_following(estimate, run, errors, progress))
        held[run.points] &= not held_too
    parts.append(_of_held_points(estimate, np.flatnonzero(held), progress))
    if rigorous and len(stand_ins):
        sizes = root(standard_deviations(estimate.model, estimate.coordinates)[1])[stand_ins]
        layout = sizes, stand_ins, np.arange(len(stand_ins) + 1)
        parts.append(_responses(estimate, sparse.csc_matrix(layout, (len(estimate.sd), len(stand_ins))), progress))
        taken_back = len(stand_ins)
    moves = sparse.hstack(
        [part for part in parts if part.shape[1]] or [sparse.csr_matrix((len(estimate.parameters), 1))], "csr"
    )
    return ControlErrors(moves, np.where(np.arange(moves.shape[1]) < moves.shape[1] - taken_back, 1.0, -1.0))


def _following(estimate: Estimate, run: Run, errors: np.ndarray, progress: Progress) -> sparse.spmatrix:
    """The moves of all parameters when a run's given coordinates are off by each column of `errors`."""
    held = (estimate.problem.roles[run.points] == Role.FIXED)[:, PART_OF_AXIS].ravel()
    own = sparse.coo_matrix(errors * held[:, None])
    moves = sparse.csr_matrix(
        (own.data, (_coordinates(run.points)[own.row], own.col)), (len(estimate.parameters), errors.shape[1])
    )
    return moves + _responses(estimate, -control_columns(estimate, run.points) @ sparse.csc_matrix(errors), progress)


def _of_held_points(estimate: Estimate, points: np.ndarray, progress: Progress) -> sparse.spmatrix:
    """An error moves its own point, and adds to the variance of its observations (Ansermet 1962).

    An exact row has no variance to take it up, so it hands the error on to the points that it ties to the control.
    """
    variances, axes = np.linalg.eigh(estimate.problem.held[points])
    entries = axes * root(variances)[:, None, :]
    point, axis, error = np.nonzero(entries)
    places, shape = (3 * points[point] + axis, 3 * point + error), (len(estimate.parameters), 3 * len(points))
    own = sparse.csr_matrix((entries[point, axis, error], places), shape=shape)
    if not len(points) or not estimate.model.exact.any():
        return own
    gaps = sparse.diags(-1.0 * estimate.model.exact) @ control_columns(estimate, points) @ own[_coordinates(points)]
    return own + _responses(estimate, gaps.tocsc(), progress)


def _responses(estimate: Estimate, changes: sparse.csc_matrix, progress: Progress) -> sparse.spmatrix:
    """The moves of all parameters when the rows' values change by each column."""
    model, changes = estimate.model, changes.tocsc()
    result, real = (
        sparse.csr_matrix((len(estimate.parameters), changes.shape[1])),
        np.flatnonzero(np.diff(changes.indptr)),
    )
    for errors in np.array_split(real, 1 + len(real) * len(model.rows) // AT_ONCE) if len(real) else ():
        progress()
        moves = estimate.response(changes[:, errors].toarray())
        unknown, error = np.nonzero(np.abs(moves * model.lever[:, None]) > NEGLIGIBLE)
        result += sparse.csr_matrix(
            (moves[unknown, error], (model.unknowns[unknown], errors[error])), shape=result.shape
        )
    return result
