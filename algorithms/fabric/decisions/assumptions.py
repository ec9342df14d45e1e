"""Signs that a map's errors are not what the model takes them for."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import special

from ...arrays import group_maximum
from ...findings import Finding, Shifts, fault, note, warning
from ...progress import Progress
from ..estimation.problem import Problem
from ..geometry.edges import plane, tree_of
from ..result import Estimate
from .seams import point_pairs
from .seeds import density, seed_matches

FALSE_ALARM = 0.01
ROUNDING = 0.002  # metres
MISFIT, MISFITS = 13.8, 0.02  # a chi-square, and at most the share of the points that exceed it in a sound job
GROUP = 8  # neighbouring points
APART = 8.0  # times the noise
JUMP, FEWEST_JUMPS = 8.0, 3  # times the usual difference between the shifts of neighbouring points


def check_assumptions(problem: Problem, estimate: Estimate) -> Iterator[Finding]:
    if problem.evidence.sheet is None and problem.sheets:
        yield note("seams_found", count=problem.sheets, sd=estimate.accuracy.sheets)
    yield from _absorbed(problem, estimate)
    radius = np.max([sign(problem, estimate) for sign in (_misfitting_groups, _jumps, _left_over)], axis=0)
    if radius.any():
        gaps, own = tree_of(estimate.places[len(problem.fabric) :][radius > 0]).query(plane(problem.start))
        reach = Shifts(np.where(gaps < radius[radius > 0][own], np.inf, 0), np.zeros(len(gaps)))
        yield warning("map_torn", points=problem.evidence.points.ids[radius > 0], reach=reach)


def _absorbed(problem: Problem, estimate: Estimate) -> Iterator[Finding]:
    """A map that meets its points better than their own errors allow was made from them, and they cannot judge it."""
    points, matches, outside = problem.evidence.points, estimate.matches, problem.evidence.outside
    own = matches.matched & np.isfinite(points.covariance[:, 0, 0]) & (points.forced < 0)
    own &= True if outside is None else ~outside[matches.vertex]
    variance = np.trace(points.covariance[own], axis1=1, axis2=2) / 2 + ROUNDING**2
    square = np.abs(problem.fabric.places[matches.vertex[own]] - points.places[own]) ** 2 / variance
    for share in (0.05, 0.5):
        close = int((square < -2 * np.log(1 - share)).sum())
        if 2 * close > len(square) and special.bdtrc(close - 1, len(square), share) < FALSE_ALARM / 10:
            yield fault("map_made_from_points", count=close, total=len(square))
            return


def _misfitting_groups(problem: Problem, estimate: Estimate) -> np.ndarray:
    """For each point, the radius of its group if too many of that misfit, else 0."""
    matches, radius = estimate.matches, np.zeros(len(problem.seeds))
    likely = np.flatnonzero(matches.matched | (problem.seeds >= 0))
    if len(likely) >= GROUP:
        points, misfit = estimate.places[len(problem.fabric) + likely], matches.square[likely] > MISFIT
        apart, group = tree_of(points).query(plane(points), GROUP)
        chance = special.bdtrc(misfit[group].sum(axis=1) - 1, GROUP, np.clip(misfit.mean(), MISFITS, 3 * MISFITS))
        # Neighbouring groups share their points, so they are fewer tests than points.
        radius[likely] = apart[:, -1] * (misfit & (chance < FALSE_ALARM / np.sqrt(len(points))))
    return radius


def _jumps(problem: Problem, estimate: Estimate) -> np.ndarray:
    """The field can bend to both sides of a tear, but not say where between them it runs. Radii, as above."""
    matched, count = np.flatnonzero(estimate.matches.matched), len(problem.seeds)
    vertex, points = estimate.matches.vertex[matched], estimate.places[len(problem.fabric) + matched]
    pairs, scores = point_pairs(problem.fabric.places[vertex], points)
    sizes, sheets = np.hypot(*scores.T), problem.sheet[vertex[pairs]]
    # One vertex that is drawn wrongly disagrees with all its neighbours; at a tear, each side agrees with itself.
    backed = np.isin(pairs, pairs[sizes < JUMP / 2]).all(axis=1)
    torn = pairs[(sizes > JUMP) & backed & (sheets[:, 0] == sheets[:, 1])]
    if len(torn) < FEWEST_JUMPS:
        return np.zeros(count)
    return group_maximum(matched[torn].ravel(), np.repeat(2 * np.abs(np.diff(points[torn])[:, 0]), 2), count)


def _left_over(problem: Problem, estimate: Estimate) -> np.ndarray:
    """Three neighbours that were not matched, but would all be with one more shift. Radii, as above."""
    vertices, points = np.split(estimate.places, [len(problem.fabric)])
    left, radius = np.flatnonzero(np.isin(estimate.matches.status, ("no vertex", "doubtful"))), np.zeros(len(points))
    search, tried = problem.evidence.search / 3, len(left)
    seeds = seed_matches(vertices, points[left], search, Progress())
    left, shifts = left[seeds >= 0], (vertices[seeds] - points[left])[seeds >= 0]
    if len(left) >= 3 and estimate.matches.matched.any():
        apart, near = tree_of(points[left]).query(plane(points[left]), 3)
        spread, crowd = np.abs(shifts[near] - shifts[:, None]).max(axis=1), np.pi * density(vertices, points[left])
        # The first may take any vertex around it; the two others then have to hit one by chance.
        agreeing = tried * crowd * search**2 * (crowd * spread**2) ** 2 < FALSE_ALARM
        # Points beside their vertices, such as fence posts, can agree too; but matched ones stand among those.
        centres = points[left][near].mean(axis=1)
        free = tree_of(points[estimate.matches.matched]).query(plane(centres))[0]
        agreeing &= (np.abs(shifts) > APART * estimate.noise) & (
            np.abs(points[left][near].T - centres).max(axis=0) < free
        )
        radius[left] = 1.5 * apart[:, -1] * agreeing[near].all(axis=1)
    return radius
