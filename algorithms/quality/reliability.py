"""External reliability: how far a blunder that just escapes the test can move the points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import group_maximum, group_starts, ratio
from ..progress import Progress
from .statistics import Statistics

EXACT_UP_TO = 30_000_000  # unknowns times observations
AT_ONCE = 4_000_000  # entries of a block of shifts
ROWS_AT_ONCE = 250_000  # all at once would set the adjustment's peak of memory
UNCHECKED_SHARE = 0.01  # of a point's variance that may stem from uncontrolled rows
PROBES = 8


@dataclass
class Influence:
    of_rows: np.ndarray  # metres; NaN where uncontrolled
    on_points: np.ndarray
    unchecked: np.ndarray  # points that rest on an uncontrolled row
    exact: bool  # over all pairs of row and point, or only the points of each row


def influence(
    statistics: Statistics, mdb: np.ndarray, variance: np.ndarray, progress: Progress, exact: bool | None = None
) -> Influence:
    """`variance` is each point's sum of variances. A shift is the length of Q A' P e times the row's mdb."""
    estimate = statistics.estimate
    model = estimate.model
    if exact is None:
        exact = model.width * len(model.rows) <= EXACT_UP_TO
    unchecked = estimate.observed & ~statistics.controlled
    errors = np.where(unchecked, estimate.sd, np.nan_to_num(mdb))
    loads = (sparse.diags(errors) @ statistics.weighted).tocsr()
    compute = _everywhere if exact else _on_own_points
    of_rows, on_points, from_unchecked = compute(statistics, loads, unchecked, progress)
    resting = ratio(from_unchecked, variance, 0.0) > UNCHECKED_SHARE
    return Influence(np.where(np.isnan(mdb), np.nan, of_rows), np.where(resting, np.nan, on_points), resting, exact)


def _squared_shifts(statistics: Statistics, loads: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The points with unknowns, and their squared shifts under each column of loads."""
    model = statistics.estimate.model
    starts = group_starts(model.point)
    shifts = statistics.cofactors.times(loads)[: model.coordinate_count] ** 2
    shifts[np.isin(model.point, model.problem.marks)] = 0  # their places are made up
    return model.point[starts], np.add.reduceat(shifts, starts, axis=0) if len(starts) else shifts


def _everywhere(
    statistics: Statistics, loads: sparse.csr_matrix, unchecked: np.ndarray, progress: Progress
) -> tuple[np.ndarray, ...]:
    count, width = loads.shape
    of_rows, (on_points, from_unchecked) = np.zeros(count), np.zeros((2, statistics.estimate.problem.point_count))
    for rows in np.array_split(np.arange(count), 1 + count * width // AT_ONCE):
        progress(rows[0] / count)
        points, squares = _squared_shifts(statistics, loads[rows].T.toarray())
        of_rows[rows] = squares.max(axis=0, initial=0)
        on_points[points] = np.maximum(on_points[points], squares[:, ~unchecked[rows]].max(axis=1, initial=0))
        from_unchecked[points] += squares[:, unchecked[rows]].sum(axis=1)
    return np.sqrt(of_rows), np.sqrt(on_points), from_unchecked


def _on_own_points(
    statistics: Statistics, loads: sparse.csr_matrix, unchecked: np.ndarray, progress: Progress
) -> tuple[np.ndarray, ...]:
    """Only the cofactors between the unknowns of one row are needed, and those are at hand."""
    model = statistics.estimate.model
    count, own = model.problem.point_count, model.pattern()[:, : model.coordinate_count]
    own.sum_duplicates()
    of_rows, (on_points, from_unchecked) = np.zeros(len(unchecked)), np.zeros((2, count))
    for begin in range(0, len(unchecked), ROWS_AT_ONCE):
        progress(begin / len(unchecked))
        part = slice(begin, begin + ROWS_AT_ONCE)
        row, point, lengths = _own_shifts(statistics, own[part], loads[part])
        of_rows[part], blind = group_maximum(row, lengths, len(of_rows[part])), unchecked[part][row]
        on_points = np.maximum(on_points, group_maximum(point, lengths * ~blind, count))
        from_unchecked += np.bincount(point, blind * lengths**2, count)
    if unchecked.any():  # random errors on all of them at once show where they reach
        signs = np.random.default_rng(0).choice([-1.0, 1.0], (int(unchecked.sum()), PROBES))
        points, squares = _squared_shifts(statistics, loads[unchecked].T @ signs)
        from_unchecked[points] = np.maximum(from_unchecked[points], squares.mean(axis=1))
    return of_rows, on_points, from_unchecked


def _own_shifts(
    statistics: Statistics, own: sparse.csr_matrix, loads: sparse.csr_matrix
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Row, point and length of the shift, for each point among a row's `own` unknowns."""
    model = statistics.estimate.model
    row, column = np.repeat(np.arange(own.shape[0]), np.diff(own.indptr)), own.indices
    shifts, widths = np.zeros(len(row)), np.diff(loads.indptr)[row]
    chosen = np.flatnonzero(widths > 0)
    for slot in range(widths.max(initial=0)):
        chosen = chosen[widths[chosen] > slot]
        entry = loads.indptr[row[chosen]] + slot
        shifts[chosen] += loads.data[entry] * statistics.cofactors.entries(column[chosen], loads.indices[entry])
    shifts[np.isin(model.point, model.problem.marks)[column]] = 0
    starts = group_starts(row * model.problem.point_count + model.point[column])
    lengths = np.sqrt(np.add.reduceat(shifts**2, starts)) if len(starts) else shifts
    return row[starts], model.point[column[starts]], lengths
