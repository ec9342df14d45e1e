"""The selected inverse: the entries of the inverse on the pattern of the matrix."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.linalg import blas, lapack

from ..arrays import members, ratio
from ..progress import Progress
from ..threads import in_halves, threads_for
from .factor import Factor
from .structure import Front

DOUBLE = np.dtype(float)
WIDEST_LOOK_UP = 64  # entries in a row; the pairs of wider rows cost more than a solve
PAIRS_AT_ONCE = 2_000_000
SOLVES_AT_ONCE = 2_000


class SelectedInverse:
    """Takahashi's recurrence, front by front from the root down.

    With M = L21 inverse(L11): Z21 = -Z22 M and Z11 = S inverse(L11 L11') - M' Z21.
    """

    def __init__(self, factor: Factor, progress: Progress):
        self.factor = factor
        structure = factor.structure
        self.values = np.full(structure.entry_count + 1, np.nan)  # the last stands for any missing entry
        for number, block, _ in inverse_blocks(factor, progress):
            front = structure.fronts[number]
            self.values[front.entries] = block.take(front.scatter)

    def diagonal(self) -> np.ndarray:
        return self.values[self.factor.structure.diagonal]

    def products(self, left: sparse.csr_matrix, right: sparse.csr_matrix, progress: Progress) -> np.ndarray:
        """For each row, left inverse(N) right'. Rows that leave the pattern are solved for."""
        widths, other_widths = np.diff(left.indptr).astype(np.int64), np.diff(right.indptr)
        result = np.where(widths * other_widths == 0, 0.0, np.nan)
        narrow = np.flatnonzero(np.isnan(result) & (np.maximum(widths, other_widths) <= WIDEST_LOOK_UP))

        def look_up(some: np.ndarray, progress: Progress) -> None:
            for shape, chosen in members(widths[some] * (WIDEST_LOOK_UP + 1) + other_widths[some]).items():
                width, other_width = divmod(shape, WIDEST_LOOK_UP + 1)
                for rows in np.array_split(some[chosen], 1 + len(chosen) * width * other_width // PAIRS_AT_ONCE):
                    result[rows] = self._look_up(left, right, rows, width, other_width)
                    progress(float(np.isfinite(result).mean()))

        in_halves(look_up, narrow, len(narrow), progress.part())
        missing = np.flatnonzero(np.isnan(result))
        for begin in range(0, len(missing), SOLVES_AT_ONCE):
            rows = missing[begin : begin + SOLVES_AT_ONCE]
            result[rows] = self._solve(left[rows], None if left is right else right[rows], progress.part())
        return result

    def _look_up(
        self, left: sparse.csr_matrix, right: sparse.csr_matrix, rows: np.ndarray, width: int, other_width: int
    ) -> np.ndarray:
        if left is right:
            first, second = np.triu_indices(width)
            times = np.where(first == second, 1.0, 2.0)
        else:
            first, second = np.indices((width, other_width)).reshape(2, -1)
            times = np.ones(len(first))
        first, second = left.indptr[rows, None] + first, right.indptr[rows, None] + second
        places = self.factor.structure.places(left.indices[first].ravel(), right.indices[second].ravel())
        return (left.data[first] * right.data[second] * self.values[places].reshape(first.shape)) @ times

    def _solve(self, left: sparse.csr_matrix, right: sparse.csr_matrix | None, progress: Progress) -> np.ndarray:
        if right is None:
            return self.factor.quadratic_forms(left, progress)
        # The polarisation identity; rows of like size keep it from cancelling.
        balance = ratio(abs(left).sum(axis=1).A1, abs(right).sum(axis=1).A1, 1.0)
        balance[balance == 0] = 1.0
        right = sparse.diags(balance) @ right
        total, difference = np.split(
            self.factor.quadratic_forms(sparse.vstack([left + right, left - right]), progress), 2
        )
        return (total - difference) / (4 * balance)


def inverse_blocks(
    factor: Factor, progress: Progress, needed: np.ndarray | None = None, precision: np.dtype = DOUBLE
) -> Iterator[tuple[int, np.ndarray, np.ndarray]]:
    """From the root down: each front's number, the inverse on its own unknowns and its boundary, and its M.

    `needed` marks some fronts, with all that lie above them.
    """
    structure, handed = factor.structure, dict[int, np.ndarray]()
    needed = np.ones(len(structure.fronts), bool) if needed is None else needed
    for number in np.flatnonzero(needed)[::-1].tolist():
        front = structure.fronts[number]
        progress(1 - front.end / structure.size)
        block = handed.pop(number) if number in handed else np.empty((front.size, front.size), precision)
        with threads_for(front.size):
            multiplier = _complete(block, front.sign, *factor.blocks[number])
        for child in front.children:
            if needed[child]:
                handed[child] = _begun(structure.fronts[child], block)
        yield number, block, multiplier


def _complete(block: np.ndarray, sign: float, diagonal: np.ndarray, below: np.ndarray) -> np.ndarray:
    """Fill in the inverse on one front, given that on its boundary. Returns M."""
    invert, times = (lapack.dtrtri, blas.dtrmm) if block.dtype == DOUBLE else (lapack.strtri, blas.strmm)
    count, inverse = len(diagonal), invert(diagonal, lower=1)[0]
    multiplier = times(1.0, inverse, below, side=1, lower=1) if len(below) else below.astype(block.dtype)
    mixed = -(block[count:, count:] @ multiplier)
    block[count:, :count], block[:count, count:] = mixed, mixed.T
    own = times(sign, inverse, inverse, lower=1, trans_a=1)
    np.subtract(own.T, mixed.T @ multiplier, out=block[:count, :count])
    return multiplier


def _begun(child: Front, block: np.ndarray) -> np.ndarray:
    """A child's block, with the part on its boundary taken from its parent's."""
    begun, count = np.empty((child.size, child.size), block.dtype), child.end - child.start
    begun[count:, count:] = block.take(child.in_parent, axis=0).take(child.in_parent, axis=1)
    return begun
