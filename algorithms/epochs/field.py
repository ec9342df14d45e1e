"""The differences between two free adjustments, and the motions of the whole network that mean nothing in them.

A motion is a (3, 4) matrix: applied to a place and 1, it gives how that place moves.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import linalg, sparse

from ..adjustment.result import Adjustment
from ..network.model import PART_OF_AXIS, Role
from ..progress import Progress

UNSEEN = 1e-8  # of the usual variance; a free adjustment gives the motions of its datum none


def _motion(*entries: tuple[int, int, float]) -> np.ndarray:
    matrix = np.zeros((3, 4))
    for axis, by, factor in entries:
        matrix[axis, by] = factor
    return matrix


SHIFTS = np.array([_motion((axis, 3, 1)) for axis in range(3)])
TURNS = np.array([_motion((first, second, 1), (second, first, -1)) for first, second in ((0, 1), (0, 2), (1, 2))])
PLANE_SCALE, HEIGHT_SCALE = _motion((0, 0, 1), (1, 1, 1)), _motion((2, 2, 1))
_ALL = np.concatenate([SHIFTS, TURNS, [PLANE_SCALE, HEIGHT_SCALE]])


def determined(result: Adjustment) -> np.ndarray:
    """(points, 3) the coordinates that a survey determined."""
    return result.points.adjusted[:, PART_OF_AXIS] & np.isfinite(result.points.sd)


def _effects(motions: np.ndarray, places: np.ndarray, present: np.ndarray) -> np.ndarray:
    """(n, 3, motions), about the middle of the places."""
    count = np.maximum(present.sum(axis=0), 1)
    centred = np.where(present, places - np.where(present, places, 0).sum(axis=0) / count, 0)
    return np.einsum("kij,nj->nik", motions, np.column_stack([centred, np.ones(len(places))])) * present[:, :, None]


def _independent(motions: np.ndarray, places: np.ndarray, present: np.ndarray) -> np.ndarray:
    """Combinations of the motions whose effects on these coordinates are orthonormal."""
    _, sizes, axes = linalg.svd(_effects(motions, places, present)[present], full_matrices=False)
    real = sizes > 1e-7 * sizes[0]
    return np.tensordot(axes[real] / sizes[real, None], motions, 1)


def datum_motions(result: Adjustment) -> np.ndarray:
    """Those that the rows of a free adjustment do not notice: along them its datum points have no variance."""
    carriers = (result.network.points.roles == Role.DATUM) | result.options.free
    places, present = result.points.coordinates, determined(result) & carriers[:, PART_OF_AXIS]
    motions = _independent(_ALL, places, present)
    functions = sparse.csr_matrix(_effects(motions, places, present).reshape(-1, len(motions)).T)
    variances, combinations = linalg.eigh(result.precision.matrix(functions, Progress()))
    return np.tensordot(combinations[:, variances < UNSEEN * np.mean(result.points.sd[present] ** 2)].T, motions, 1)


@dataclass(frozen=True, eq=False)
class Field:
    """Along the marks that both surveys determined. Vectors and matrices run over the present coordinates."""

    first: np.ndarray  # (n, 3)
    second: np.ndarray
    present: np.ndarray  # (n, 3)
    covariance: np.ndarray  # of the differences
    freedoms: np.ndarray  # motions

    @cached_property
    def differences(self) -> np.ndarray:
        return (self.second - self.first)[self.present]

    @cached_property
    def usual_variance(self) -> float:
        return float(np.median(np.diag(self.covariance)) or np.mean(np.diag(self.covariance)))

    @cached_property
    def mark(self) -> np.ndarray:
        """Of each present coordinate."""
        return np.nonzero(self.present)[0]

    @cached_property
    def motions(self) -> np.ndarray:
        return _independent(self.freedoms, (self.first + self.second) / 2, self.present)

    @cached_property
    def basis(self) -> np.ndarray:
        """Orthonormal. Taken midway between the surveys, a turn of any size is linear (Cayley's form)."""
        return _effects(self.motions, (self.first + self.second) / 2, self.present)[self.present]

    def freeing(self, motion: np.ndarray) -> Field:
        return replace(self, freedoms=np.concatenate([self.freedoms, [motion]]))

    def spread(self, values: np.ndarray) -> np.ndarray:
        """(n, 3, ...) from values along the present coordinates; zero for the others."""
        result = np.zeros((*self.present.shape, *values.shape[1:]))
        result[self.present] = values
        return result

    def blocks(self, matrix: np.ndarray) -> np.ndarray:
        """(n, 3, 3): each mark's own part of a matrix."""
        index = np.maximum(np.cumsum(self.present).reshape(-1, 3) - 1, 0)
        return matrix[index[:, :, None], index[:, None, :]] * (self.present[:, :, None] & self.present[:, None, :])

    def redundancy(self, stable: np.ndarray) -> int:
        """How many conditions these marks meet by keeping their shape; 0 if they cannot carry the datum."""
        carried = self.basis[stable[self.mark]]
        holds = len(carried) and np.linalg.matrix_rank(carried, tol=1e-7) == carried.shape[1]
        return len(carried) - carried.shape[1] if holds else 0

    def _onto(self, stable: np.ndarray) -> np.ndarray:
        """From differences to the motions that fit the stable marks best."""
        return np.linalg.pinv(self.basis * stable[self.mark, None], 1e-7)

    def residuals(self, stable: np.ndarray) -> np.ndarray:
        return self.spread(self.differences - self.basis @ (self._onto(stable) @ self.differences))

    def strain(self, stable: np.ndarray) -> np.ndarray:
        """(3, 3) the turn and scale between the surveys, as T in (1 + T/2) / (1 - T/2)."""
        return np.tensordot(self._onto(stable) @ self.differences, self.motions, 1)[:, :3]

    def shifts(self, stable: np.ndarray) -> np.ndarray:
        """(n, 3) in the datum of the stable marks, along the first survey's axes."""
        return np.linalg.solve(np.eye(3) + self.strain(stable) / 2, self.residuals(stable).T).T

    def shift_covariances(self, stable: np.ndarray) -> np.ndarray:
        """(n, 3, 3) by the S-transformation to the stable marks."""
        onto, basis = self._onto(stable), self.spread(self.basis)
        carried = self.covariance @ onto.T
        mixed = basis @ self.spread(carried).transpose(0, 2, 1)
        own = basis @ (onto @ carried) @ basis.transpose(0, 2, 1)
        return self.blocks(self.covariance) - mixed - mixed.transpose(0, 2, 1) + own
