"""How the errors of held control points reach the results, beside the variance that they add to observations."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import root
from ..progress import Progress
from .estimate import Estimate
from .unknowns import Equations

AT_ONCE = 4_000_000  # entries of a block of responses
NEGLIGIBLE = 1e-6  # metres


def held_errors(estimate: Estimate, progress: Progress) -> sparse.csr_matrix:
    """G (parameters, independent errors), so that G G' is the covariance that held points cause.

    An error moves its own point. An exact row has no variance to take it up, so it hands the error
    on to the points that it ties to the control.
    """
    model, held = estimate.model, estimate.problem.held
    points = np.flatnonzero(held.any(axis=(1, 2)))
    variances, axes = np.linalg.eigh(held[points])
    entries = axes * root(variances)[:, None, :]
    point, axis, error = np.nonzero(entries)
    places = 3 * points[point] + axis, 3 * point + error
    own = sparse.csr_matrix((entries[point, axis, error], places), shape=(len(estimate.parameters), 3 * len(points)))
    if not len(points) or not model.exact.any():
        return own
    exact = Equations(estimate.problem, model.indices[model.exact], np.arange(len(estimate.parameters)))
    gaps = -(exact.linearise(estimate.parameters).design @ own).tocsc()
    tied = np.flatnonzero(np.diff(gaps.indptr))
    for errors in np.array_split(tied, 1 + len(tied) * len(model.rows) // AT_ONCE) if len(tied) else ():
        progress.part()
        changes = np.zeros((len(model.rows), len(errors)))
        changes[model.exact] = gaps[:, errors].toarray()
        moves = estimate.response(changes)
        unknown, error = np.nonzero(np.abs(moves * model.lever[:, None]) > NEGLIGIBLE)
        own += sparse.csr_matrix((moves[unknown, error], (model.unknowns[unknown], errors[error])), shape=own.shape)
    return own


def held_products(errors: sparse.csr_matrix, left: sparse.spmatrix, right: sparse.spmatrix) -> np.ndarray:
    """For each row, left G G' right'. The rows may end after the coordinates."""
    if not errors.nnz:
        return np.zeros(left.shape[0])
    return (left @ errors[: left.shape[1]]).multiply(right @ errors[: right.shape[1]]).sum(axis=1).A1


def held_covariances(errors: sparse.csr_matrix, point_count: int) -> np.ndarray:
    """(points, 3, 3): the variances, and the covariance of east and north."""
    result, axes = np.zeros((point_count, 3, 3)), [errors[axis : 3 * point_count : 3] for axis in range(3)]
    for first, second in ((0, 0), (1, 1), (2, 2), (0, 1)) if errors.nnz else ():
        result[:, first, second] = result[:, second, first] = axes[first].multiply(axes[second]).sum(axis=1).A1
    return result
