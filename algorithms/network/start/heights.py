"""Start heights, and points in space that only slope distances determine."""

from __future__ import annotations

import numpy as np

from ...arrays import components, group_median, members
from ..equations import sight_lengths
from ..model import HEIGHT, Kind, Observations
from .forest import carry, carry_from_any
from .loci import CLEARLY_WORSE
from .sights import zenith_of

STEEPEST = 0.02  # sine of the zenith angle below which a horizontal length says nothing of height
MOST_TIES = 50  # slope distances that vote on the height of one part


def rises(rows: Observations, coordinates: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Station, target and height difference of every row that gives one."""
    rise = np.where(rows.of(Kind.HEIGHT_DIFFERENCE, Kind.DELTA_HEIGHT), rows.value, np.nan)
    slope, zenith = rows.of(Kind.SLOPE_DISTANCE), rows.of(Kind.ZENITH) & (np.abs(np.sin(rows.value)) > STEEPEST)
    rise[slope] = rows.value[slope] * np.cos(zenith_of(rows[slope], rows, len(coordinates)))
    rise[zenith] = sight_lengths(rows[zenith], coordinates) / np.tan(np.arccos(np.cos(rows.value[zenith])))
    rise += np.where(slope | zenith, rows.station_height - rows.target_height, 0)
    found = np.isfinite(rise)
    return rows.station[found], rows.target[found], rise[found]


def carry_heights(rows: Observations, coordinates: np.ndarray, seed: float | None = None) -> np.ndarray:
    """Heights from the known ones. With a `seed`, parts without a known height start from it."""
    known = coordinates[:, HEIGHT]
    station, target, rise = rises(rows, coordinates)
    if not len(rise):
        return known
    heights = (
        carry(station, target, rise, known) if seed is None else carry_from_any(station, target, rise, known, seed)
    )
    ends, own = np.r_[target, station], np.arange(len(known))
    for _ in range(2):  # the neighbours outvote a gross error on the path
        votes = np.r_[heights[station] + rise, heights[target] - rise, heights]
        heights = np.where(np.isnan(known), group_median(np.r_[ends, own], votes, len(known)), known)
    return heights


def seed_heights(rows: Observations, coordinates: np.ndarray, seed: float) -> tuple[np.ndarray, np.ndarray]:
    """Heights for the parts that no height difference ties to a known one, and which points have a second solution.

    Such a part starts from the `seed`, unless slope distances without a zenith angle hang it on another.
    """
    heights, placed = carry_heights(rows, coordinates, seed), np.isfinite(coordinates[:, HEIGHT])
    part, doubtful = components(*rises(rows, coordinates)[:2], len(heights)), np.zeros(len(heights), bool)
    ties = rows[rows.of(Kind.SLOPE_DISTANCE) & (part[rows.station] != part[rows.target])]
    ties = ties[np.isfinite(sight_lengths(ties, coordinates) + heights[ties.station] + heights[ties.target])]
    while len(ties := ties[~(placed[ties.station] & placed[ties.target])]):
        hanging = placed[ties.station] != placed[ties.target]
        loose_end = np.where(placed[ties.target], ties.station, ties.target)
        points = (part == part[loose_end[np.argmax(hanging)]]) & ~placed
        own = np.flatnonzero(hanging & points[loose_end])[:MOST_TIES]
        if len(own):
            upwards = np.where(placed[ties.target[own]], -1.0, 1.0)
            lift, rivalled = _lift(ties[own], upwards, coordinates, heights)
            heights[points] += lift
            doubtful[points] = rivalled or doubtful[ties.ends[own, :2]].any()
        placed |= points
    return heights, doubtful


def _lift(ties: Observations, upwards: np.ndarray, coordinates: np.ndarray, heights: np.ndarray) -> tuple[float, bool]:
    """By how much to raise a part so that its slope distances fit, and whether another amount fits as well."""
    level = sight_lengths(ties, coordinates)
    rise = upwards * (heights[ties.target] + ties.target_height - heights[ties.station] - ties.station_height)
    wanted = np.sqrt(np.maximum(ties.value**2 - level**2, 0))
    lifts = np.r_[wanted - rise, -wanted - rise]
    misfits = (np.hypot(level, rise + lifts[:, None]) - ties.value) / (0.02 + 2e-4 * ties.value)
    costs = np.log1p(misfits**2).sum(axis=1)
    best = int(np.argmin(costs))
    # The mirror image of the best, about its own sight, is a rival even where the two coincide.
    mirror = (best + len(ties)) % len(lifts)
    return float(lifts[best]), bool(costs[mirror] < costs[best] + CLEARLY_WORSE)


def intersect_spheres(rows: Observations, coordinates: np.ndarray) -> np.ndarray:
    """Complete the points to which slope distances from complete ones leave only one solution."""
    rows, result = rows[rows.of(Kind.SLOPE_DISTANCE)], coordinates.copy()
    own, other = np.r_[rows.target, rows.station], np.r_[rows.station, rows.target]
    lift, radius = rows.station_height - rows.target_height, np.tile(rows.value, 2)
    lift = np.r_[lift, -lift]
    while True:
        complete = np.isfinite(result).all(axis=1)
        usable = np.flatnonzero(np.isnan(result[own, HEIGHT]) & complete[other])
        for point, chosen in members(own[usable]).items():
            chosen = usable[chosen]
            centres = result[other[chosen]] + np.outer(lift[chosen], [0, 0, 1])
            result[point] = _on_spheres(centres, radius[chosen], result[point])
        if np.isfinite(result).all(axis=1).sum() == complete.sum():
            return result


def _on_spheres(centres: np.ndarray, radii: np.ndarray, point: np.ndarray) -> np.ndarray:
    """Differences of the spheres' equations are linear in the missing coordinates."""
    free = np.isnan(point)
    radii = radii**2 - ((centres - point)[:, ~free] ** 2).sum(axis=1)
    middle = centres[:, free].mean(axis=0)
    local = centres[:, free] - middle
    if len(local) <= free.sum() or np.linalg.svd(local, compute_uv=False)[-1] < 0.003 * np.sqrt(np.abs(radii).max()):
        return point
    right = (local**2).sum(axis=1) - radii
    result = point.copy()
    result[free] = middle + np.linalg.lstsq(2 * local, right - right.mean(), rcond=None)[0]
    return result
