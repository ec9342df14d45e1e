"""The errors that a result's points have in common, in the form that `adjustment/common_errors.py` takes them."""

from __future__ import annotations

import numpy as np

from ..adjustment.precision import picking_rows
from ..adjustment.result import Adjustment
from ..arrays import ratio, root
from ..progress import Progress

MODES = 24  # with the bound, as many as a text field of a Shapefile holds
MOST_POINTS = 3000  # in a larger network so few say little, and the next run takes the safe bound
SAMPLE = 300  # pairs of neighbours that show how much they still share


def common_loadings(result: Adjustment, progress: Progress) -> np.ndarray | None:
    """(points, 3, k). The leading modes of the correlation matrix, by Nyström's method, which never claims too much."""
    sd = np.nan_to_num(result.points.sd).ravel()
    own = np.flatnonzero(sd > 1e-7)
    if not len(own) or len(result.points.status) > MOST_POINTS:
        return None

    def correlation_times(columns: np.ndarray) -> np.ndarray:
        progress()
        loads = np.zeros((len(sd), columns.shape[1]))
        loads[own] = columns / sd[own, None]
        return result.precision.times(loads)[own] / sd[own, None]

    basis = np.random.default_rng(0).standard_normal((len(own), min(MODES + 8, len(own))))
    basis = np.linalg.qr(correlation_times(basis))[0]
    image = correlation_times(basis)
    values, axes = np.linalg.eigh(basis.T @ image)
    factor = image @ (axes * ratio(np.ones(1), root(values * (values > 1e-9 * values[-1])), 0.0))
    loadings = np.zeros((len(sd), min(MODES, len(own))))
    loadings[own] = factor @ np.linalg.eigh(factor.T @ factor)[1][:, ::-1][:, :MODES]
    left = np.maximum(1 - (loadings**2).sum(axis=1), 0) * (sd > 1e-7)
    bound = np.sqrt(left * _still_shared(result, loadings, left, sd, progress)).reshape(-1, 3, 1) * np.eye(3)
    return np.concatenate([loadings.reshape(len(bound), 3, -1), bound], axis=2)


def _still_shared(
    result: Adjustment, loadings: np.ndarray, left: np.ndarray, sd: np.ndarray, progress: Progress
) -> float:
    """The mean correlation of what the modes leave, between points that see each other."""
    model = result.precision.model
    rows = model.rows[:: 1 + len(model.rows) // SAMPLE]
    first, second = ((3 * ends[rows.station >= 0, None] + np.arange(3)).ravel() for ends in (rows.station, rows.target))
    kept = left[first] * left[second] > 1e-4
    if not kept.any():
        return 0.0
    first, second = first[kept], second[kept]
    joint = result.precision.covariances(picking_rows(first, len(sd)), picking_rows(second, len(sd)), progress)
    shared = joint / (sd[first] * sd[second]) - np.einsum("ij,ij->i", loadings[first], loadings[second])
    return float(np.clip(np.nansum(shared) / np.sqrt(left[first] * left[second]).sum(), 0, 1))
