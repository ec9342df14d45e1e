"""Tests of control points, each as if it were set free.

For a hypothesis that adds C·d to the model, d = -inverse(C'MC) C'Pv and T = d'(C'MC)d is
chi-square with the rank of C'MC, where M = P Qvv P.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..adjustment.control_errors import control_columns
from ..network.model import is_control
from ..progress import Progress
from .statistics import UNTESTABLE, Statistics, normal_parts


@dataclass
class ControlTests:
    points: np.ndarray  # indices
    shift: np.ndarray  # (k, 3): where the observations put the point, minus where it is given
    covariance: np.ndarray  # (k, 3, 3) of the shift
    statistic: np.ndarray  # T
    rank: np.ndarray  # 0 where nothing checks the point


def joint_statistic(statistics: Statistics, points: np.ndarray, progress: Progress) -> float:
    """T for setting all these points free together."""
    whole, loads, pull = normal_parts(statistics.estimate, control_columns(statistics.estimate, points))
    values, vectors = np.linalg.eigh(whole.toarray() - statistics.estimate.normal.factor.gram(loads, progress))
    real = values > 10 * UNTESTABLE * whole.diagonal().max()
    return float(((pull @ vectors)[real] ** 2 / values[real]).sum())


def control_tests(statistics: Statistics, points: np.ndarray, progress: Progress) -> ControlTests:
    """Test each of these fixed or weighted points as if it alone were set free."""
    count, (whole, loads, pull) = (
        len(points),
        normal_parts(statistics.estimate, control_columns(statistics.estimate, points)),
    )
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
    estimate = statistics.estimate
    return np.flatnonzero((is_control(estimate.problem.roles) & estimate.model.touched).any(axis=1))
