"""The selected inverse: the entries of the inverse on the pattern of the matrix."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.linalg import blas, lapack

from ..arrays import members, ratio
from ..progress import Progress
from ..threads import threads_for
from .factor import Factor
from .structure import Front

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
        for front, block in inverse_blocks(factor, progress):
            self.values[front.entries] = block.ravel(order="F")[front.scatter]

    def diagonal(self) -> np.ndarray:
        return self.values[self.factor.structure.diagonal]

    def products(self, left: sparse.csr_matrix, right: sparse.csr_matrix, progress: Progress) -> np.ndarray:
        """For each row, left inverse(N) right'. Rows that leave the pattern are solved for."""
        widths, other_widths = np.diff(left.indptr).astype(np.int64), np.diff(right.indptr)
        result = np.where(widths * other_widths == 0, 0.0, np.nan)
        narrow = np.flatnonzero(np.isnan(result) & (np.maximum(widths, other_widths) <= WIDEST_LOOK_UP))
        for shape, chosen in members(widths[narrow] * (WIDEST_LOOK_UP + 1) + other_widths[narrow]).items():
            width, other_width = divmod(shape, WIDEST_LOOK_UP + 1)
            for rows in np.array_split(narrow[chosen], 1 + len(chosen) * width * other_width // PAIRS_AT_ONCE):
                result[rows] = self._look_up(left, right, rows, width, other_width)
                progress(0.9 * float(np.isfinite(result).mean()))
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


def inverse_blocks(factor: Factor, progress: Progress) -> Iterator[tuple[Front, np.ndarray]]:
    """Each front with the lower triangle of the inverse on its own unknowns and its boundary, from the root down."""
    structure, handed = factor.structure, dict[int, np.ndarray]()
    for number in reversed(range(len(structure.fronts))):
        front, (diagonal, below) = structure.fronts[number], factor.blocks[number]
        progress(1 - front.end / structure.size)
        with threads_for(front.size):
            block = _invert_front(front, diagonal, below, handed.pop(number, None))
        for child in front.children:
            handed[child] = _extract(block, structure.fronts[child])
        yield front, block


def _invert_front(front: Front, diagonal: np.ndarray, below: np.ndarray, outer: np.ndarray | None) -> np.ndarray:
    """The lower triangle of the inverse on one front, given that on its boundary."""
    count = len(diagonal)
    inverse = lapack.dtrtri(diagonal, lower=1)[0]
    if outer is None:
        return blas.dsyrk(front.sign, inverse, trans=1, lower=1)
    multiplier = blas.dtrmm(1.0, inverse, below, side=1, lower=1)
    mixed = blas.dsymm(-1.0, outer, multiplier, lower=1)
    own = blas.dsyrk(front.sign, inverse, trans=1, lower=1)
    block = np.zeros((front.size, front.size), order="F")
    block[:count, :count] = blas.dgemm(-1.0, multiplier, mixed, beta=1.0, c=own, trans_a=1, overwrite_c=1)
    block[count:, :count] = mixed
    block[count:, count:] = outer
    return block


def _extract(block: np.ndarray, child: Front) -> np.ndarray:
    if child.runs is None:
        return block.T.take(child.in_parent, axis=0).take(child.in_parent, axis=1).T
    part = np.zeros((len(child.in_parent),) * 2, order="F")
    for index, (own_columns, columns) in enumerate(child.runs):
        for own_rows, rows in child.runs[index:]:
            part[own_rows, own_columns] = block[rows, columns]
    return part
