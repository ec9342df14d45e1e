"""External reliability: how far a blunder that just escapes the test can move the points.

A shift is the length of Q A' P e times the row's mdb. All pairs of row and point would be too many in a large network.
There each row meets the points around it, for which the dense blocks of the inverse are at hand. Effects that reach
further, as along a traverse, are found by solving in turn for the weakest points and the strongest rows.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import group_argmax, group_starts, ratio
from ..progress import Progress
from ..sparse.inverse import inverse_blocks
from .statistics import Statistics

EXACT_UP_TO = 2_500_000  # unknowns times observations
AT_ONCE = 4_000_000  # entries of a block of shifts
UNCHECKED_SHARE = 0.01  # of a point's variance that may stem from uncontrolled rows
PROBES = 8
FAR_SOLVES = (1, 4, 16, 32, 32)  # in each round, while the one before has raised figures far and wide
MARGIN = 1.04  # on a point's figure where not all rows were met: one just beyond a front can exceed it by a few %


@dataclass
class Influence:
    of_rows: np.ndarray  # metres; NaN where uncontrolled
    on_points: np.ndarray
    unchecked: np.ndarray  # points that rest on an uncontrolled row
    exact: bool  # over all pairs of row and point


class _Largest:
    """The largest squared shifts that have been seen, and the sums of those from unchecked rows."""

    def __init__(self, statistics: Statistics, loads: sparse.csr_matrix, unchecked: np.ndarray):
        self.statistics, self.model, self.loads, self.unchecked = (
            statistics,
            statistics.estimate.model,
            loads,
            unchecked,
        )
        problem = self.model.problem
        self.of_rows, (self.on_points, self.from_unchecked) = (
            np.zeros(len(unchecked)),
            np.zeros((2, problem.point_count)),
        )
        self.real = np.ones(problem.point_count, bool)
        self.real[problem.marks] = False  # their places are made up

    def squares(self, loads: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The points with unknowns, and their squared shifts under each column of loads."""
        starts = group_starts(self.model.point)
        points, shifts = self.model.point[starts], self.statistics.cofactors.times(loads)[: self.model.coordinate_count]
        return points, (np.add.reduceat(shifts**2, starts, axis=0) if len(starts) else shifts) * self.real[points, None]

    def solve_for_rows(self, rows: np.ndarray) -> np.ndarray:
        points, squares = self.squares(self.loads[rows].T.toarray())
        self.of_rows[rows] = squares.max(axis=0, initial=0)
        self.on_points[points] = np.maximum(
            self.on_points[points], squares[:, ~self.unchecked[rows]].max(axis=1, initial=0)
        )
        return np.bincount(points, squares[:, self.unchecked[rows]].sum(axis=1), len(self.real))

    def solve_for_points(self, points: np.ndarray) -> np.ndarray:
        """Returns the checked row that moves each the most."""
        own, strongest = np.flatnonzero(np.isin(self.model.point, points)), []
        units = np.zeros((self.model.width, len(own)))
        units[own, np.arange(len(own))] = 1
        columns = np.asfortranarray(self.statistics.cofactors.times(units))
        for point in points.tolist():
            squares = (
                sum((self.loads @ column) ** 2 for column in columns.T[self.model.point[own] == point])
                * ~self.unchecked
            )
            np.maximum(self.of_rows, squares, out=self.of_rows)
            self.on_points[point] = squares.max()
            strongest.append(np.argmax(squares))
        return np.unique(strongest)


def influence(
    statistics: Statistics, mdb: np.ndarray, variance: np.ndarray, progress: Progress, exact: bool | None = None
) -> Influence:
    """`variance` is each point's sum of variances."""
    estimate, count = statistics.estimate, len(mdb)
    exact = estimate.model.width * count <= EXACT_UP_TO if exact is None else exact
    unchecked = estimate.observed & ~statistics.controlled
    loads = statistics.weighted.copy()
    loads.data *= np.repeat(np.where(unchecked, estimate.sd, np.nan_to_num(mdb)), np.diff(loads.indptr))
    found = _Largest(statistics, loads, unchecked)
    if exact:
        for rows in np.array_split(np.arange(count), 1 + count * estimate.model.width // AT_ONCE):
            progress(rows[0] / count)
            found.from_unchecked += found.solve_for_rows(rows)
    else:
        _nearby(found, progress.part())
        _far_away(found, variance, progress)
    resting = ratio(found.from_unchecked, variance, 0.0) > UNCHECKED_SHARE
    resting |= (variance > 0) & (estimate.problem.network.unchecked_control and not estimate.problem.options.free)
    of_rows, on_points = np.sqrt(found.of_rows), np.sqrt(found.on_points) * (1.0 if exact else MARGIN)
    return Influence(np.where(np.isnan(mdb), np.nan, of_rows), np.where(resting, np.nan, on_points), resting, exact)


def _nearby(found: _Largest, progress: Progress) -> None:
    """A row's unknowns all lie in the front of the first of them."""
    model, cofactors, factor = found.model, found.statistics.cofactors, found.statistics.estimate.normal.factor
    structure, filled = factor.structure, np.flatnonzero(np.diff(found.loads.indptr))
    if not len(filled):
        return
    first = np.minimum.reduceat(structure.rank[found.loads.indices], found.loads.indptr[filled])
    order = np.argsort(first, kind="stable")
    rows, first = filled[order], first[order].astype(np.int64)  # as the keys, or each search would convert it
    loads = found.loads[rows]
    ranks, entries, local = structure.rank[loads.indices], loads.data, np.zeros(structure.size, np.int32)
    point = np.r_[np.where(found.real[model.point], model.point, -1), np.full(structure.size - len(model.point), -1)]
    point, blind = point[structure.order], found.unchecked[rows]
    for front, block in inverse_blocks(factor, progress):
        begin, end = np.searchsorted(first, (front.start, front.end)).tolist()
        window = np.concatenate([np.arange(front.start, front.end), front.boundary]) if end > begin else rows[:0]
        own = np.flatnonzero(point[window] >= 0)
        if not len(own):
            continue
        local[window] = np.arange(len(window))
        columns = np.where(np.arange(len(window))[:, None] >= own, block[:, own], block[own].T)
        starts = group_starts(point[window[own]])  # the unknowns of a point follow each other
        points = point[window[own[starts]]]
        for low in range(begin, end, 1 + AT_ONCE // len(window)):
            high = min(end, low + 1 + AT_ONCE // len(window))
            stored = slice(loads.indptr[low], loads.indptr[high])
            layout = entries[stored], local[ranks[stored]], loads.indptr[low : high + 1] - stored.start
            shifts = sparse.csr_matrix(layout, (high - low, len(window))) @ columns
            if cofactors.spread.size:
                shifts -= cofactors.datum_part(loads[low:high], structure.order[window[own]])
            _enter(found, rows[low:high], points, _summed(np.square(shifts, out=shifts), starts), blind[low:high])


def _summed(squares: np.ndarray, starts: np.ndarray) -> np.ndarray:
    for size in (2, 3):  # strides are several times as fast as reduceat
        if squares.shape[1] == size * len(starts) and (starts[1:] - starts[:-1] == size).all():
            return sum((squares[:, axis::size] for axis in range(1, size)), squares[:, ::size])
    return np.add.reduceat(squares, starts, axis=1)


def _enter(found: _Largest, rows: np.ndarray, points: np.ndarray, squares: np.ndarray, blind: np.ndarray) -> None:
    found.of_rows[rows] = squares.max(axis=1)
    if blind.any():
        found.from_unchecked[points] += squares[blind].sum(axis=0)
        squares[blind] = 0
    found.on_points[points] = np.maximum(found.on_points[points], squares.max(axis=0))


def _far_away(found: _Largest, variance: np.ndarray, progress: Progress) -> None:
    model, structure = found.model, found.statistics.estimate.structure
    if found.unchecked.any():  # random errors on all of them at once show where they reach
        signs = np.random.default_rng(0).choice([-1.0, 1.0], (int(found.unchecked.sum()), PROBES))
        points, squares = found.squares(found.loads[found.unchecked].T @ signs)
        found.from_unchecked[points] = np.maximum(found.from_unchecked[points], squares.mean(axis=1))
    starts = group_starts(model.point)
    points, front = model.point[starts], structure.front_of[structure.rank[starts]]
    waiting = found.real[points] & (found.from_unchecked <= UNCHECKED_SHARE * variance)[points]
    for count in FAR_SOLVES:
        progress.part()
        # The weakest points, and those whose variance their figure explains least; one a front, to spread them.
        weakness = variance[points], ratio(variance, found.on_points, 0.0)[points]
        chosen = np.unique([own for sizes in weakness for own in _largest_apart(sizes * waiting, front, count)]).astype(
            int
        )
        if not len(chosen):
            return
        waiting[chosen], before = False, (MARGIN**2 * found.on_points, MARGIN**2 * found.of_rows)
        strongest = found.solve_for_points(points[chosen])
        if (found.on_points <= before[0]).all() and (found.of_rows > before[1]).sum() < 40 * len(chosen):
            return
        found.solve_for_rows(strongest)


def _largest_apart(sizes: np.ndarray, front: np.ndarray, count: int) -> np.ndarray:
    best = group_argmax(front, sizes)
    best = best[np.argsort(-sizes[best])[:count]]
    return best[sizes[best] > 0]
