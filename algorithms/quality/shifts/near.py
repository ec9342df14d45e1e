"""Each row meets the points of its front, for which the inverse is dense anyway, and the front's guests."""

from __future__ import annotations

from functools import partial

import numpy as np
from scipy import sparse

from ...progress import Progress
from ...sparse.guests import visits
from ...threads import in_halves
from ..statistics import Statistics
from .largest import AT_ONCE, Largest
from .vicinity import points_to_meet

SINGLE_UP_TO = 1e3  # by which a row's terms may cancel; single precision then keeps four digits


def meet_nearby(found: Largest, progress: Progress) -> None:
    points, unknowns = _moving_points(found)
    if len(points) and (found.host >= 0).any():
        wanted = points_to_meet(found, progress.part())[:, points]
        hosts = np.flatnonzero(np.bincount(found.host + 1)[1:])
        in_halves(
            partial(_meet, found, points, unknowns, wanted, _precision(found.statistics)),
            hosts,
            len(found.host),
            progress,
        )


def _meet(
    found: Largest,
    points: np.ndarray,
    unknowns: np.ndarray,
    wanted: sparse.csr_matrix,
    precision: type,
    hosts: np.ndarray,
    progress: Progress,
) -> None:
    """For the rows of the fronts `hosts`."""
    cofactors, factor = found.statistics.cofactors, found.statistics.estimate.normal.factor
    structure, rows = factor.structure, np.flatnonzero(np.isin(found.host, hosts))
    rows = rows[np.argsort(found.host[rows], kind="stable")]
    starts, loads = np.searchsorted(found.host[rows], np.arange(len(structure.fronts) + 1)).tolist(), found.loads[rows]
    ranks, local = structure.rank[loads.indices], np.zeros(structure.size, np.int32)
    loads.data = loads.data.astype(precision)
    for number, seen, entries in visits(factor, unknowns, hosts, wanted, loads.dtype, progress):
        if not len(seen):
            continue
        size, step = len(entries), 1 + AT_ONCE // entries[0].size
        local[structure.fronts[number].unknowns] = np.arange(size)
        for low in range(starts[number], starts[number + 1], step):
            high = min(starts[number + 1], low + step)
            stored = slice(loads.indptr[low], loads.indptr[high])
            layout = loads.data[stored], local[ranks[stored]], loads.indptr[low : high + 1] - stored.start
            shifts = sparse.csr_matrix(layout, (high - low, size)) @ entries.reshape(size, -1)
            if cofactors.spread.size:
                own = unknowns[seen].ravel()
                shifts -= cofactors.datum_part(loads[low:high], own) * (own >= 0)
            first, *others = np.square(shifts, out=shifts).reshape(high - low, len(seen), -1).transpose(2, 0, 1)
            found.enter(rows[low:high], points[seen], sum(others, first))


def _moving_points(found: Largest) -> tuple[np.ndarray, np.ndarray]:
    """The points that have unknowns, and these along the axes that occur; -1 where a point lacks one."""
    unknowns = found.model.column[: 3 * len(found.real)].reshape(-1, 3)
    points = np.flatnonzero(found.real & (unknowns >= 0).any(axis=1))
    return points, unknowns[points][:, (unknowns[points] >= 0).any(axis=0)]


def _precision(statistics: Statistics) -> type:
    """Single precision is faster. It serves unless points are far less certain than the rows between them."""
    estimate = statistics.estimate
    if estimate.model.exact.any():  # they have no weight to judge by
        return np.float64
    design, variances = estimate.linear.design, statistics.cofactors.inverse.diagonal()[: estimate.model.width]
    squares = sparse.csr_matrix((design.data**2, design.indices, design.indptr), design.shape)  # `power` would sort it
    cancelling = (squares @ variances * estimate.normal.weights.diagonal()).max(initial=0)
    return np.float32 if cancelling < SINGLE_UP_TO else np.float64
