"""A GNSS network beside the same one in plain grid vectors."""

from __future__ import annotations

import time
from dataclasses import replace

import numpy as np
from networks import _lattice, survey

from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.adjustment.problem import earth_of
from cadastral_adjustment.algorithms.network.equations import evaluate
from cadastral_adjustment.algorithms.network.grid import Grid
from cadastral_adjustment.algorithms.network.model import GEOCENTRIC_VECTOR, Correlations, Kind, Network, Role
from cadastral_adjustment.algorithms.survey.adjust import adjust

CORRELATION = np.array([[1, 0.3, 0.6], [0.3, 1, 0.25], [0.6, 0.25, 1]])
OPTIONS = Options(grid=Grid("EPSG:2056"))


def vectors(count: int, kinds: tuple[Kind, ...], correlated: bool) -> tuple[Network, np.ndarray]:
    """Vectors between neighbours, without start coordinates, and the truth. One point in 400 is fixed."""
    truth, number, pairs = _lattice(round(count**0.5), round(count**0.5))
    network = survey(truth, number[::20, ::20].ravel(), pairs, list(kinds))
    rows, correlation = network.observations, CORRELATION if correlated else np.eye(3)
    noise = np.random.default_rng(2).multivariate_normal(np.zeros(3), correlation, len(pairs)).ravel()
    rows.value = evaluate(rows, truth, earth_of(network, OPTIONS))[0] + rows.sd * noise
    network.points.coordinates[network.points.roles[:, 0] == Role.NEW] = np.nan
    first, second = (np.add.outer(np.arange(0, len(rows), 3), axes).ravel() for axes in ([0, 0, 1], [1, 2, 2]))
    within = Correlations(first, second, correlation[first % 3, second % 3])
    return replace(network, correlations=within) if correlated else network, truth


def network_of(form: str, correlation: str) -> dict[str, float]:
    """50,000 points, in `form` geocentric or grid, and `correlation` correlated or not."""
    kinds = GEOCENTRIC_VECTOR if form == "geocentric" else (Kind.DELTA_EAST, Kind.DELTA_NORTH, Kind.DELTA_HEIGHT)
    network, truth = vectors(50_000, kinds, correlation == "correlated")
    begin = time.process_time()
    result = adjust(network, OPTIONS)
    seconds, worst = time.process_time() - begin, np.abs(result.points.coordinates - truth).max()
    return {"seconds": seconds, "sigma0": result.sigma0_ratio or 0.0, "worst error in mm": 1e3 * worst}
