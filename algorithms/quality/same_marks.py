"""Marks that were stored under two names, as their adjusted places show."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..adjustment.result import Adjustment
from ..findings import Action, Finding, Remedy, note, warning
from ..network.model import HEIGHT, Use

FURTHEST = 0.25  # metres; two marks are seldom closer
NEAR = 4.0  # sd of their difference
MARK = 0.01  # metres by which two visits may differ about the middle of one mark
MOST_PROPOSED = 100


def same_marks(result: Adjustment) -> list[Finding]:
    """A warning where merging would check a point that nothing checks, or tie in control that is unused."""
    points, ids = result.points, result.network.points.ids
    placed = np.flatnonzero((points.status != "undetermined") & np.isfinite(points.coordinates[:, 0]))
    tree = cKDTree(points.coordinates[placed, :HEIGHT], balanced_tree=False)
    # The nearest neighbour alone: a levelling may give all its points one rough place.
    lengths, nearest = (
        tree.query(tree.data, 2, distance_upper_bound=FURTHEST) if len(placed) else (np.zeros((0, 2)),) * 2
    )
    close = np.isfinite(lengths[:, 1])
    pairs = np.unique(np.sort(placed[nearest[close].astype(int)], axis=1), axis=0) if close.any() else ()
    found, sd, joined = [], points.sd, _joined(result, placed[close])
    for first, second in pairs:
        first, second = (second, first) if points.status[second] == "fixed" else (first, second)
        gap, spread = points.coordinates[second] - points.coordinates[first], np.hypot(sd[first], sd[second])
        apart = (
            np.hypot(*gap[:HEIGHT]) > MARK + NEAR * np.hypot(*spread[:HEIGHT])
            or abs(gap[HEIGHT]) > MARK + NEAR * spread[HEIGHT]
        )
        if apart or not points.adjusted[[first, second], 0].any() or (min(first, second), max(first, second)) in joined:
            continue
        make = warning if points.unchecked[[first, second]].any() or points.status[first] == "fixed" else note
        names = {"first": ids[first], "second": ids[second], "points": ids[[first, second]]}
        found.append(make("one_mark_by_place", gap=np.hypot(*gap[:HEIGHT]), remedy=Remedy(Action.MERGE), **names))
        if len(found) == MOST_PROPOSED:
            break
    return found


def _joined(result: Adjustment, points: np.ndarray) -> set[tuple[int, int]]:
    """Pairs among these points that a row tells apart."""
    rows = result.rows
    if not len(points):
        return set()
    chosen = np.isin(rows.station, points) & np.isin(rows.target, points) & (rows.use != Use.OFF)
    return set(map(tuple, np.sort(rows.ends[chosen, :2], axis=1).tolist()))
