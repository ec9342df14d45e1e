"""Points whose observations fit a second place too: mirrored in the plane of their stations."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.estimate import Estimate
from ..arrays import members
from ..network.equations import PARTS, difference, evaluate, touched_parts
from ..network.model import HEIGHT, VERTICAL, Kind
from .causes.selection import RIVAL_MARGIN

APART = 4.0  # sd between two places that makes them two solutions


def mirrored_in_height(estimate: Estimate) -> np.ndarray:
    """Which points, whose height follows from slope distances alone, fit on the other side as well."""
    rows, count = estimate.model.rows, estimate.problem.point_count
    slopes = rows.of(Kind.SLOPE_DISTANCE)
    doubted = np.zeros(count, bool)
    if not slopes.any():
        return doubted
    others = touched_parts(rows[PARTS[rows.kind, VERTICAL] & ~slopes & np.isfinite(estimate.inflation)], count)
    chosen = (
        estimate.model.unknown_parts.all(axis=1)
        & (others[:, VERTICAL] == 0)
        & np.isnan(estimate.problem.given[:, HEIGHT])
    )
    lengths = np.flatnonzero(slopes | rows.of(Kind.DISTANCE))
    ends = rows.ends[lengths, :2]
    row, end = np.nonzero(chosen[ends])
    for point, own in members(ends[row, end]).items():
        doubted[point] = _fits_mirrored(estimate, point, lengths[row[own]], end[own] == 0)
    return doubted


def _fits_mirrored(estimate: Estimate, point: int, own: np.ndarray, is_station: np.ndarray) -> bool:
    """The other ends are held. A row that was removed counts too: the wrong side may be what made it look wrong."""
    rows, sd, here = estimate.model.rows[own], estimate.sd[own], estimate.coordinates[point]
    others = np.nan_to_num(estimate.coordinates[np.where(is_station, rows.target, rows.station)], nan=here[HEIGHT])
    numbers = 1 + np.arange(len(own))
    rows = replace(rows, station=np.where(is_station, 0, numbers), target=np.where(is_station, numbers, 0))
    seen = others + np.outer(
        np.where(is_station, 1, -1) * (rows.target_height - rows.station_height), np.eye(3)[HEIGHT]
    )
    seen = seen[rows.of(Kind.SLOPE_DISTANCE)]
    normal = np.linalg.svd(seen - seen.mean(axis=0))[2][-1] if len(seen) > 2 else np.eye(3)[HEIGHT]

    def fit(place: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        values, derivatives = evaluate(rows, np.vstack([place, others]))
        design = np.where(is_station[:, None], derivatives[:, 0], derivatives[:, 1]) / sd[:, None]
        return design, difference(rows.kind, rows.value + estimate.reduction[own], values) / sd

    there, (design, misfit) = here - 2 * ((here - seen.mean(axis=0)) @ normal) * normal, fit(here)
    for _ in range(6):
        there = there + np.linalg.lstsq(*fit(there), rcond=1e-6)[0]
    far = np.linalg.norm(there - here) ** 2 > APART**2 * np.trace(np.linalg.pinv(design.T @ design))
    return bool(far and (fit(there)[1] ** 2).sum() < (misfit**2).sum() + RIVAL_MARGIN + APART)
