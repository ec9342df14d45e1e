"""The stochastic model: standard deviations, correlations and the weight matrix."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import components, members, pair_keys
from ..errors import SurveyError
from ..findings import fault
from ..network.earth import Earth
from ..network.equations import evaluate, gradients, rows_touching
from ..network.model import HEIGHT, Observations
from .unknowns import Model

LARGEST_BLOCK = 5000  # correlated rows
PROVISIONAL = 0.01  # relative error up to which the given coordinates serve for weights


def standard_deviations(model: Model, coordinates: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each row's own sd, and the variance that centring and held control add (Ansermet 1962, formula 2)."""
    rows, held, sd = model.rows, model.problem.held, model.rows.sd.copy()
    missing = ~(sd > 0)
    if missing.any():
        sd[missing] = model.problem.options.instrument.sd(rows[missing], coordinates)
        if not (sd[~model.exact] > 0).all():
            raise SurveyError(fault("instrument_without_error"))
    added = np.zeros(len(rows))
    instrument, earth = model.problem.options.instrument, model.problem.earth
    if instrument.add_centring:
        chosen = ~missing & ~model.exact & (model.indices < len(model.problem.network.observations))
        upward = evaluate(rows[chosen], coordinates, earth)[1][:, 1, HEIGHT]
        added[chosen] = instrument.added_variance(rows[chosen], coordinates, upward)
    if model.problem.options.hold_control and held.any():
        chosen = rows_touching(rows, np.tile(held.any(axis=(1, 2))[:, None], 2))
        derivatives = _provisional_gradients(rows[chosen], model.problem.given, coordinates, earth)
        covariance = sparse.bsr_matrix((held, np.arange(len(held)), np.arange(len(held) + 1)))
        added[chosen] += (derivatives @ covariance).multiply(derivatives).sum(axis=1).A1
    return sd, added


def _provisional_gradients(
    rows: Observations, given: np.ndarray, coordinates: np.ndarray, earth: Earth | None
) -> sparse.csr_matrix:
    """Ansermet sets the weights beforehand, from the provisional coordinates. Poor ones do not serve."""
    present = gradients(rows, coordinates, earth)
    if earth is not None:  # GNSS, which hardly depends on them
        return present
    change = gradients(rows, given, None) - present
    sound = change.power(2).sum(axis=1).A1 < PROVISIONAL**2 * present.power(2).sum(axis=1).A1
    change.data[~np.repeat(sound, np.diff(change.indptr))] = 0.0
    return present + change


def correlation_matrix(model: Model, share: np.ndarray, sd: np.ndarray) -> sparse.csr_matrix:
    """Among the rows of finite `sd`. The given correlations concern a `share` of each sd."""
    pairs, count = model.problem.correlations, len(sd)
    local = np.full(len(model.problem.rows), -1)
    local[model.indices] = np.where(np.isfinite(sd) & ~model.exact, np.arange(count), -1)
    first, second = local[pairs.first], local[pairs.second]
    kept = np.flatnonzero((first >= 0) & (second >= 0) & (pairs.coefficient != 0))
    kept = kept[np.unique(pair_keys(first, second, count)[kept], return_index=True)[1]]
    first, second = first[kept], second[kept]
    coefficient = pairs.coefficient[kept] * share[first] * share[second]
    upper = sparse.csr_matrix((coefficient, (first, second)), shape=(count, count))
    return upper + upper.T + sparse.identity(count, format="csr")


def correlated_blocks(correlation: sparse.csr_matrix) -> list[np.ndarray]:
    """The groups of correlated rows, as one (groups, size) array of indices for each size."""
    if correlation.nnz == correlation.shape[0]:
        return [np.arange(correlation.nnz)[:, None]]
    first, second = correlation.nonzero()
    label = components(first, second, correlation.shape[0])
    order = np.argsort(label, kind="stable")
    return [order[rows].reshape(-1, size) for size, rows in members(np.bincount(label)[label[order]]).items()]


def block_matrix(blocks: list[np.ndarray], values: list[np.ndarray], count: int) -> sparse.csr_matrix:
    rows = np.concatenate([np.repeat(block, block.shape[1]) for block in blocks])
    columns = np.concatenate([np.tile(block, block.shape[1]).ravel() for block in blocks])
    return sparse.csr_matrix((np.concatenate([value.ravel() for value in values]), (rows, columns)), (count, count))


def weight_matrix(model: Model, share: np.ndarray, sd: np.ndarray) -> sparse.csr_matrix:
    """The inverse of the covariance matrix; rows of infinite `sd` have no weight."""
    if not len(model.problem.correlations.first):
        return sparse.diags(sd**-2.0, format="csr")
    correlation = correlation_matrix(model, share, sd)
    blocks, values = correlated_blocks(correlation), []
    for block in blocks:
        size = block.shape[1]
        if size > LARGEST_BLOCK:
            raise SurveyError(fault("too_many_correlated", count=size, limit=LARGEST_BLOCK))
        dense = np.asarray(correlation[np.repeat(block, size), np.tile(block, size).ravel()]).reshape(-1, size, size)
        impossible = np.linalg.eigvalsh(dense)[:, 0] < 1e-12
        if impossible.any():
            raise SurveyError(fault("correlations_contradict", rows=model.rows.ids[block[impossible].ravel()]))
        values.append(np.linalg.inv(dense) / sd[block][:, :, None] / sd[block][:, None, :])
    return block_matrix(blocks, values, len(sd))
