"""Rows of kinds that Gama lacks, restated as those it has. They keep their residuals and their weights."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np
from scipy import sparse

from ....algorithms.adjustment.problem import Problem
from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault
from ....algorithms.network.equations import evaluate
from ....algorithms.network.model import GNSS_POSITION, GNSS_VECTOR, Correlations, Kind, Observations, Use
from ....algorithms.network.projection import convergence
from ....algorithms.network.units import TURN, to_complex, wrap

RESTATED = (*GNSS_VECTOR, *GNSS_POSITION, Kind.TRUE_AZIMUTH, Kind.VERTICAL_ANGLE)


def on_the_grid(problem: Problem, coordinates: np.ndarray) -> Problem:
    """`coordinates` are the adjusted ones. A vector becomes their difference less its residual, turned to the grid."""
    rows = problem.rows[np.arange(len(problem.rows))]
    used = rows.use == Use.OBSERVED
    if not (used & rows.of(*RESTATED)).any():
        return problem
    values, derivatives = evaluate(rows, coordinates, problem.earth)
    triples, tilted = _triples(rows, used), used & rows.of(Kind.VERTICAL_ANGLE)
    first, turns = triples[:, 0], np.linalg.inv(derivatives[triples, 1])
    origin = np.where(rows.station[first, None] < 0, 0.0, coordinates[rows.station[first]])
    residuals = np.einsum("kij,kj->ki", turns, (values - rows.value)[triples])
    rows.value[triples] = coordinates[rows.target[first]] - origin - residuals
    rows.kind[triples] = np.where(rows.station[first, None] < 0, Kind.EAST, Kind.DELTA_EAST) + np.arange(3)
    rows.value[tilted], rows.kind[tilted] = TURN / 4 - rows.value[tilted], Kind.ZENITH
    north = used & rows.of(Kind.TRUE_AZIMUTH)
    if problem.earth and north.any():
        start, end = (to_complex(coordinates[ends[north]]) for ends in (rows.station, rows.target))
        turn = wrap(np.angle(end - start) - values[north])  # NaN to an azimuth mark, which has no coordinates
        rows.value[north] += np.where(np.isnan(turn), convergence(problem.earth.grid.crs, start), turn)
        rows.kind[north] = Kind.AZIMUTH
    diagonal = np.where(tilted, -1.0, 1.0)
    diagonal[triples] = 0.0
    places = np.repeat(triples, 3, axis=1).ravel(), np.tile(triples, 3).ravel()
    change = sparse.diags(diagonal) + sparse.csr_matrix((turns.ravel(), places), shape=(len(rows), len(rows)))
    sd, correlations = _propagated(np.where(used, rows.sd, 1.0), problem.correlations, change)
    return replace(problem, rows=replace(rows, sd=sd), correlations=correlations)


def _triples(rows: Observations, used: np.ndarray) -> np.ndarray:
    """(k, 3): the rows of each vector or position. Repeated ones pair up in their order."""
    found: dict[tuple, list[list[int]]] = defaultdict(lambda: [[], [], []])
    for row in np.flatnonzero(used & rows.of(*GNSS_VECTOR, *GNSS_POSITION)).tolist():
        family, axis = divmod((*GNSS_VECTOR, *GNSS_POSITION).index(rows.kind[row]), 3)
        found[family, rows.station[row], rows.target[row]][axis].append(row)
    partial = [row for axes in found.values() if len(set(map(len, axes))) > 1 for axis in axes for row in axis]
    if partial:
        raise SurveyError(fault("gama_partial_vector", rows=rows.ids[partial]))
    return np.array([triple for axes in found.values() for triple in zip(*axes)], int).reshape(-1, 3)


def _propagated(sd: np.ndarray, pairs: Correlations, change: sparse.spmatrix) -> tuple[np.ndarray, Correlations]:
    entries = pairs.coefficient * sd[pairs.first] * sd[pairs.second]
    half = sparse.csr_matrix((entries, (pairs.first, pairs.second)), shape=change.shape)
    covariance = change @ (half + half.T + sparse.diags(sd**2)) @ change.T
    sd, upper = np.sqrt(covariance.diagonal()), sparse.triu(covariance, 1).tocoo()
    first, second = upper.row.astype(int), upper.col.astype(int)
    return sd, Correlations(first, second, upper.data / sd[first] / sd[second])
