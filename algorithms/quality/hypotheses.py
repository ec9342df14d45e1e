"""Tests of errors that many rows share: a moved control point, a scale, a constant.

For a hypothesis that adds C·d to the model, d = -inverse(C'MC) C'Pv and T = d'(C'MC)d is
chi-square with the rank of C'MC, where M = P Qvv P.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..adjustment.unknowns import Equations
from ..network.model import PART_OF_AXIS, Kind, Role
from ..progress import Progress
from .statistics import UNTESTABLE, Statistics


@dataclass
class ControlTests:
    points: np.ndarray  # indices
    shift: np.ndarray  # (k, 3): where the observations put the point, minus where it is given
    covariance: np.ndarray  # (k, 3, 3) of the shift
    statistic: np.ndarray  # T
    rank: np.ndarray  # 0 where nothing checks the point


def control_columns(statistics: Statistics, points: np.ndarray) -> sparse.csc_matrix:
    """C: how each row's computed value would change with the three given coordinates of each point."""
    solver = statistics.solver
    model, problem = solver.model, solver.problem
    column = np.full(len(solver.parameters), -1)
    wanted = (3 * points[:, None] + np.arange(3)).ravel()
    column[wanted] = np.arange(len(wanted))
    design = Equations(problem, model.indices, column).linearise(solver.parameters).design.tocoo()
    roles = problem.roles[points][:, PART_OF_AXIS].ravel()[design.col]
    own_row = model.indices[design.row] >= len(problem.network.observations)
    own_row &= model.rows.station[design.row] < 0
    sign = np.where(roles == Role.FIXED, 1.0, -1.0 * (own_row & (roles == Role.WEIGHTED)))
    return sparse.csc_matrix((design.data * sign, (design.row, design.col)), shape=design.shape)


def _normal_parts(
    statistics: Statistics, points: np.ndarray
) -> tuple[sparse.csr_matrix, sparse.csr_matrix, np.ndarray]:
    """C'PC, C'PA and C'Pv."""
    solver, columns = statistics.solver, control_columns(statistics, points)
    weighted, exact = solver.normal.weights @ columns, solver.model.exact
    whole, loads, pull = (
        (columns.T @ weighted).tocsr(),
        (weighted.T @ solver.linear.design).tocsr(),
        columns.T @ statistics.pull,
    )
    if not exact.any():
        return whole, loads, pull
    # An exact row on the point enters as in the normal equations: with its stand-in weight and its multiplier.
    bound = (sparse.diags(solver.normal.strength) @ columns.tocsr()[exact]).T.tocsr()
    loads = sparse.hstack([loads + bound @ solver.normal.bound(solver.linear), bound], format="csr")
    return whole + bound @ bound.T, loads, pull + bound @ solver.multipliers


def joint_statistic(statistics: Statistics, points: np.ndarray, progress: Progress) -> float:
    """T for setting all these points free together."""
    whole, loads, pull = _normal_parts(statistics, points)
    values, vectors = np.linalg.eigh(whole.toarray() - statistics.solver.normal.factor.gram(loads, progress))
    real = values > 10 * UNTESTABLE * whole.diagonal().max()
    return float(((pull @ vectors)[real] ** 2 / values[real]).sum())


def control_tests(statistics: Statistics, points: np.ndarray, progress: Progress) -> ControlTests:
    """Test each of these fixed or weighted points as if it alone were set free."""
    count, (whole, loads, pull) = len(points), _normal_parts(statistics, points)
    matrix, size = np.zeros((count, 3, 3)), whole.diagonal().reshape(-1, 3).sum(axis=1)
    for first, second in zip(*np.triu_indices(3)):
        left, right = loads[first::3], loads[second::3]
        taken = statistics.cofactors.inverse.products(left, left if first == second else right, progress.part())
        matrix[:, first, second] = matrix[:, second, first] = whole[first::3][:, second::3].diagonal() - taken
    values, vectors = np.linalg.eigh(matrix)
    real = values > 10 * UNTESTABLE * np.maximum(size, 1e-30)[:, None]
    covariance = np.einsum("kia,ka,kja->kij", vectors, real / np.where(real, values, 1), vectors)
    shift = -np.einsum("kij,kj->ki", covariance, pull.reshape(-1, 3))
    return ControlTests(points, shift, covariance, -np.einsum("ki,ki->k", shift, pull.reshape(-1, 3)), real.sum(axis=1))


def control_points(statistics: Statistics) -> np.ndarray:
    solver = statistics.solver
    return np.flatnonzero(
        (np.isin(solver.problem.roles, (Role.FIXED, Role.WEIGHTED)) & solver.model.touched).any(axis=1)
    )


def distance_tests(statistics: Statistics) -> dict[str, tuple[float, float]]:
    """For "scale" and "constant": by how much all distances are too long, and T."""
    solver, found = statistics.solver, {}
    distances = solver.model.rows.of(Kind.DISTANCE, Kind.SLOPE_DISTANCE) & solver.observed
    if distances.sum() < 3:
        return {}
    for name, column in (("scale", distances * solver.linear.values), ("constant", distances * 1.0)):
        load, whole = statistics.weighted.T @ column, column @ (solver.normal.weights @ column)
        stiffness, pull = whole - load @ solver.normal.solve(load), column @ statistics.pull
        if stiffness > UNTESTABLE * whole:
            found[name] = float(-pull / stiffness), float(pull**2 / stiffness)
    return found
