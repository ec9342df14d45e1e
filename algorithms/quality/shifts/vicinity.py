"""Which points the rows of each front may move the most.

A blunder's effect fades within a sight or two. It goes further from control, which takes it as a push, and along a
lever such as a traverse, whose points are loose.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...adjustment.estimate import Estimate
from ...arrays import graph, group_argmax, group_maximum, ratio
from ...network.model import PLANE
from ...progress import Progress
from .largest import Largest

HUB, SPOKES = 500, 32  # a point with more neighbours than the first keeps only the second number of them, the weakest
STEPS_FROM_CONTROL, AROUND_CONTROL = 3, 150  # rings of neighbours, while they hold fewer points than this
FEW_CARRIERS = 20  # datum points, or one in so many
THOROUGH_UP_TO = 20_000  # points; beyond, each guest crosses so many fronts that only the likely ones are asked
WEAK, FIRM = 1.2, 2.2  # times the variance of a row's end, and of the firmest point near control
LOOSE = 2.0  # a point's variance, halved if it moves in the plane, over that of the weakest adjusted sight to it
LARGEST_DISTRICT = 100  # points
POINTS_PER_LOOSENESS, MOST_POINTS = 40, 300  # around a loose point, whose rows it meets


def points_to_meet(found: Largest, progress: Progress) -> sparse.csr_matrix:
    """(fronts, points): what the rows of each front must meet."""
    estimate, count, variance = found.statistics.estimate, len(found.variance), np.nan_to_num(found.variance)
    row, point = estimate.model.rows.all_ends()
    row, point = row[found.host[row] >= 0], point[found.host[row] >= 0]
    touched = graph(found.host[row], point, (len(estimate.structure.fronts), count))
    progress()
    links = _links(row, point, variance)
    progress()
    wanted = touched @ _around(links.tocsr(), variance, _control(estimate, variance))
    sights = np.nan_to_num(found.statistics.variance) / estimate.linear.sensitivity**2
    axes = 1 + found.model.unknown_parts[:, PLANE]
    looseness = ratio(variance / axes, group_maximum(point, sights[row], count), 0.0)
    progress()
    return wanted + _loose_points(touched, links, variance, looseness) if (looseness > LOOSE).any() else wanted


def _links(row: np.ndarray, point: np.ndarray, variance: np.ndarray) -> sparse.coo_matrix:
    """Each point with itself and its neighbours, in the order of the points. Through a hub, all would meet all."""
    joined, count = row[1:] == row[:-1], len(variance)
    links = graph(point[1:][joined], point[:-1][joined], count)
    links = (links + links.T).tocoo()
    crowded = np.flatnonzero((np.bincount(links.row) > HUB)[links.row])
    hubs = links.row[crowded]
    weakest_first = crowded[np.lexsort((-variance[links.col[crowded]], hubs))]
    links.data[weakest_first[np.arange(len(hubs)) - np.searchsorted(hubs, hubs) >= SPOKES]] = 0
    kept = links.tocsr()
    return (kept.multiply(kept.T) + sparse.identity(count)).tocoo()


def _control(estimate: Estimate, variance: np.ndarray) -> np.ndarray:
    """The points that hold the network: fixed, observed by their coordinates, or among few that carry the datum."""
    rows, carrying = estimate.model.rows, estimate.model.parts_of(estimate.datum.carriers).any(axis=1)
    control = (variance == 0) | carrying & (carrying.sum() <= max(FEW_CARRIERS, len(variance) / FEW_CARRIERS))
    control[rows.target[rows.station < 0]] = True
    return control


def _around(neighbours: sparse.csr_matrix, variance: np.ndarray, control: np.ndarray) -> sparse.csr_matrix:
    """For each point its neighbours; for control, theirs too."""
    reached = sparse.diags(1.0 * control, format="csr")
    for _ in range(STEPS_FROM_CONTROL):
        reached = _grown(reached, neighbours, np.diff(reached.indptr) < AROUND_CONTROL)
    return neighbours + reached if len(variance) <= THOROUGH_UP_TO else _likely(neighbours, reached, variance)


def _grown(reached: sparse.csr_matrix, links: sparse.csr_matrix, growing: np.ndarray) -> sparse.csr_matrix:
    """With a further ring in the rows that are `growing`."""
    return (reached + sparse.diags(1.0 * growing) @ reached @ links).sign()


def _likely(neighbours: sparse.csr_matrix, reached: sparse.csr_matrix, variance: np.ndarray) -> sparse.csr_matrix:
    """A weak neighbour swings out further than a row's ends, and control moves a firm point more than its own rows."""
    near, far = neighbours.tocoo(), reached.tocoo()
    firmest = -group_maximum(far.row, np.where(variance > 0, -variance, -np.inf)[far.col], len(variance))
    weak, firm = variance[near.col] > WEAK * variance[near.row], variance[far.col] < FIRM * firmest[far.row]
    return graph(np.r_[near.row[weak], far.row[firm]], np.r_[near.col[weak], far.col[firm]], len(variance))


def _loose_points(
    touched: sparse.csr_matrix, links: sparse.coo_matrix, variance: np.ndarray, looseness: np.ndarray
) -> sparse.csr_matrix:
    """Each meets the rows of its district and of ring after ring around it; the looser it is, the more."""
    district, loose = _districts(touched.tocoo(), links, variance), np.flatnonzero(looseness > LOOSE)
    sizes, count = np.bincount(district), len(district)
    due = np.minimum(POINTS_PER_LOOSENESS * group_maximum(district[loose], looseness[loose], len(sizes)), MOST_POINTS)
    borders = graph(district[links.row], district[links.col], len(sizes))
    reached, before = (sparse.diags(np.sign(due), format="csr") @ borders).sign(), 0
    while reached.nnz > before:
        reached, before = _grown(reached, borders, reached @ sizes < due), reached.nnz
    visited = touched @ graph(np.arange(count), district, (count, len(sizes)))
    return visited @ reached.T @ graph(district[loose], loose, (len(sizes), count))


def _districts(touched: sparse.coo_matrix, links: sparse.coo_matrix, variance: np.ndarray) -> np.ndarray:
    """One label for the points from which the way to the weakest neighbour ends at the same tip, as on a spur.

    A large district is split by the first front that touches each point.
    """
    tip = links.col[group_argmax(links.row, variance[links.col])]
    for _ in range(len(tip).bit_length()):
        tip = tip[tip]
    first_front = -group_maximum(touched.col, -touched.row, len(tip)).astype(int)
    return np.where(np.bincount(tip)[tip] > LARGEST_DISTRICT, len(tip) + first_front, tip)
