"""Multifrontal Cholesky factorisation L S L' (S is a sign per front), and solves with it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.linalg import blas, lapack

from ..arrays import carved, members
from ..progress import Progress
from ..threads import threads_for
from .structure import Front, Structure

FEW = 200  # entries of a function


class Factor:
    """The factor of a matrix that may be singular.

    A pivot below `tolerance` times its unknown's `scale` has that scale added, and the unknown is
    listed in `lifted`. The result is then a generalised inverse, and solving for a lifted unknown's
    unit vector gives a null vector of the matrix.
    """

    def __init__(
        self, structure: Structure, values: np.ndarray, scale: np.ndarray, tolerance: np.ndarray, progress: Progress
    ):
        self.structure = structure
        counts = [(front.end - front.start, len(front.boundary)) for front in structure.fronts]
        parts = [part.T for part in carved([(own, rows) for own, outer in counts for rows in (own, outer)])]
        self.blocks = list(zip(parts[::2], parts[1::2]))  # per front: L11 and L21, in LAPACK's order
        scale, tolerance = scale[structure.order], tolerance[structure.order]
        lifted, pivots = np.zeros(structure.size, bool), np.empty(structure.size)
        updates: dict[int, np.ndarray] = {}
        for number, (front, (diagonal, below)) in enumerate(zip(structure.fronts, self.blocks)):
            progress(front.start / structure.size)
            flat = np.zeros(front.size**2)
            flat[front.scatter] = values[front.entries]
            block = flat.reshape((front.size, front.size), order="F")
            for child in front.children:
                _extend_add(block, structure.fronts[child], updates.pop(child))
            own, count = slice(front.start, front.end), front.end - front.start
            head = block[:count, :count] if front.sign > 0 else -block[:count, :count]
            with threads_for(front.size):
                diagonal[:] = _cholesky(head, scale[own], tolerance[own], lifted[own])
                if len(front.boundary):
                    below[:] = blas.dtrsm(front.sign, diagonal, block[count:, :count], side=1, lower=1, trans_a=1)
                    updates[number] = blas.dsyrk(-front.sign, below, beta=1.0, c=block[count:, count:], lower=1)
            pivots[own] = diagonal.diagonal()
        self.lifted = structure.order[lifted]
        self.pivots = (pivots**2 / scale)[structure.rank]

    def solve(self, right: np.ndarray) -> np.ndarray:
        """Solve for a vector or for the columns of a matrix."""
        work = np.asarray(right, float)[self.structure.order]
        divide = _divide_vector if work.ndim == 1 else _divide_matrix
        steps = list(zip(self.structure.fronts, self.blocks))
        for front, (diagonal, below) in steps:
            part = divide(diagonal, work[front.start : front.end], 0)
            work[front.boundary] -= below @ part
            work[front.start : front.end] = part if front.sign > 0 else -part
        for front, (diagonal, below) in reversed(steps):
            part = work[front.start : front.end] - below.T @ work[front.boundary]
            work[front.start : front.end] = divide(diagonal, part, 1)
        return work[self.structure.rank]

    def gram(self, functions: sparse.spmatrix, progress: Progress) -> np.ndarray:
        """F inverse(N) F' for sparse rows F, whatever unknowns they join."""
        functions, result = functions.tocsr(), np.zeros((functions.shape[0],) * 2)
        wide = np.diff(functions.indptr) > max(self.structure.size // 10, FEW)
        narrow = np.flatnonzero(~wide)
        for rows, part, sign in self._forward(functions[narrow], progress) if len(narrow) else ():
            result[np.ix_(narrow[rows], narrow[rows])] += sign * (part.T @ part)
        if wide.any():  # they would visit every front anyway
            loads = np.zeros((self.structure.size, int(wide.sum())))
            loads[: functions.shape[1]] = functions[wide].toarray().T
            result[:, wide] = functions @ self.solve(loads)[: functions.shape[1]]
            result[wide] = result[:, wide].T
        return result

    def quadratic_forms(self, functions: sparse.spmatrix, progress: Progress) -> np.ndarray:
        """The diagonal of `gram`."""
        result = np.zeros(functions.shape[0])
        for rows, part, sign in self._forward(functions, progress):
            result[rows] += sign * np.einsum("ij,ij->j", part, part)
        return result

    def _forward(
        self, functions: sparse.spmatrix, progress: Progress
    ) -> Iterator[tuple[np.ndarray, np.ndarray, float]]:
        """The nonzero blocks of inverse(L) F'. A row only visits the fronts between it and the root."""
        structure, entries = self.structure, functions.tocoo()
        ranks = structure.rank[entries.col]
        by_front, nothing = members(structure.front_of[ranks]), np.zeros(0, int)
        pending: dict[int, tuple[np.ndarray, np.ndarray]] = {}
        for number, (front, (diagonal, below)) in enumerate(zip(structure.fronts, self.blocks)):
            handed = [(child, *pending.pop(child)) for child in front.children if child in pending]
            own = by_front.get(number, nothing)
            if not handed and not len(own):
                continue
            progress(front.start / structure.size)
            rows = np.unique(np.concatenate([entries.row[own], *(item[1] for item in handed)]))
            work = np.zeros((front.size, len(rows)))
            np.add.at(work, (ranks[own] - front.start, np.searchsorted(rows, entries.row[own])), entries.data[own])
            for child, child_rows, update in handed:
                work[np.ix_(structure.fronts[child].in_parent, np.searchsorted(rows, child_rows))] += update
            part = _divide_matrix(diagonal, work[: len(diagonal)], 0)
            pending[number] = rows, work[len(diagonal) :] - below @ part
            yield rows, part, front.sign


def _divide_vector(triangle: np.ndarray, right: np.ndarray, transposed: int) -> np.ndarray:
    return blas.dtrsv(triangle, right, lower=1, trans=transposed)


def _divide_matrix(triangle: np.ndarray, right: np.ndarray, transposed: int) -> np.ndarray:
    # The transpose of a row-major block is the column-major one that BLAS wants, without a copy.
    return blas.dtrsm(1.0, triangle, right.T, side=1, lower=1, trans_a=1 - transposed).T


def _extend_add(block: np.ndarray, child: Front, update: np.ndarray) -> None:
    """Add a child's update to its parent's block. Only lower triangles have a meaning."""
    if child.runs is None:
        places = (child.in_parent * len(block))[:, None] + child.in_parent
        block.ravel(order="F")[places.ravel()] += update.ravel(order="F")
        return
    runs = [(slice(*run[:2]), slice(*run[2:])) for run in child.runs.tolist()]
    for index, (own_columns, columns) in enumerate(runs):
        for own_rows, rows in runs[index:]:
            block[rows, columns] += update[own_rows, own_columns]


def _cholesky(block: np.ndarray, scale: np.ndarray, tolerance: np.ndarray, lifted: np.ndarray) -> np.ndarray:
    """Factor a pivot block, lifting the unknowns that it leaves free and marking them in `lifted`."""
    triangle, failed = lapack.dpotrf(block, lower=1)
    if not failed and (triangle.diagonal() ** 2 > tolerance * scale).all():
        return triangle
    lifted |= _dependent(block, scale, tolerance)
    while True:
        triangle, failed = lapack.dpotrf(block + np.diag(lifted * scale), lower=1)
        if not failed:
            return triangle
        if lifted[failed - 1]:
            raise np.linalg.LinAlgError("the matrix is not positive semi-definite")
        lifted[failed - 1] = True


def _dependent(block: np.ndarray, scale: np.ndarray, tolerance: np.ndarray) -> np.ndarray:
    """The unknowns left over by Cholesky with diagonal pivoting, which reveals the rank."""
    scaled = (np.tril(block) + np.tril(block, -1).T) / np.sqrt(np.outer(scale, scale))
    remaining, left = scaled.diagonal().copy(), np.ones(len(block), bool)
    rows = np.zeros_like(scaled, order="C")
    for step in range(len(block)):
        pivot = int(np.argmax(np.where(left, remaining, -np.inf)))
        if remaining[pivot] <= tolerance[pivot]:
            break
        rows[step] = (scaled[pivot] - rows[:step, pivot] @ rows[:step]) / np.sqrt(remaining[pivot])
        remaining -= rows[step] ** 2
        left[pivot] = False
    return left
