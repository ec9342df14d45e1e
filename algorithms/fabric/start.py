"""Where the rounds begin: the first matches, and the measures that are plausible at first sight."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import group_maximum, group_median
from ..network.model import Use
from ..progress import Progress
from .decisions.matching import options_near
from .decisions.seeds import seed_matches
from .estimation.accuracy import Prior
from .estimation.measures import leverage, misclosures, start_meridians
from .estimation.problem import Problem, State, places_of
from .estimation.rows import blocks
from .estimation.solution import Solution
from .geometry.edges import plane, tree_of
from .geometry.regularities import Wish

GROSS = 8.0  # times the median misclosure
PLACING_STEPS = 3


def first_matches(problem: Problem, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """Each point's vertex or -1, and its place."""
    fabric, surveyed = problem.fabric, problem.evidence.points
    state = _unmatched(problem, Prior.of(None), progress.part())
    points, match = places_of(problem, state.values)[len(fabric) :], state.match.copy()
    own = np.flatnonzero(surveyed.matchable)
    seeds = seed_matches(fabric.places, points[own], problem.evidence.search, progress)
    match[own] = np.where(match[own] >= 0, match[own], seeds)
    point, vertex = surveyed.forbidden.T
    match[point[match[point] == vertex]] = -1
    return match, points


def first_state(problem: Problem, prior: Prior, progress: Progress) -> State:
    state, vertices, match = _unmatched(problem, prior, progress), problem.fabric.places, problem.seeds
    points, tied = places_of(problem, state.values)[len(vertices) :], np.flatnonzero(match >= 0)
    if len(tied):  # where each lies on the map, going by the nearest match
        nearest = tied[tree_of(points[tied]).query(plane(points))[1]]
        points = points + vertices[match[nearest]] - points[nearest]
    return replace(state, match=match, options=options_near(problem, vertices, points, match))


def _unmatched(problem: Problem, prior: Prior, progress: Progress) -> State:
    """With only the matches that were given. Field work has to place its points before they can be matched."""
    fabric, surveyed, measures = problem.fabric, problem.evidence.points, problem.evidence.measures
    values = np.r_[np.zeros(2 * problem.pairs), start_meridians(measures, problem.start)]
    known = np.where(surveyed.forced >= 0, surveyed.forced, np.where(surveyed.matchable, surveyed.named, -1))
    areas = fabric.outlines.areas(fabric.places)[0][problem.registered]
    plausible, slip = _first_sight(problem, values[2 * problem.pairs :])
    state = State(
        values,
        prior.start(problem),
        options_near(problem, fabric.places, surveyed.places, known),
        known,
        plausible,
        _plausible((areas - problem.area) / np.sqrt(problem.area), np.zeros(len(areas), int)),
        problem.conditions.wish == Wish.ON,
        slip,
        fabric.junctions,
    )
    structure = None
    for _ in range(PLACING_STEPS if np.isnan(surveyed.covariance).any() else 0):
        solution = Solution(problem, state, blocks(problem, state), structure, progress.part())
        state, structure = replace(state, values=solution.values), solution.structure
    return state


def _plausible(misclosure: np.ndarray, group: np.ndarray) -> np.ndarray:
    usual = group_median(group, np.abs(misclosure), int(group.max(initial=0)) + 1)
    return np.abs(misclosure) <= GROSS * usual[group] + 1e-3


def _first_sight(problem: Problem, meridians: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The measures to begin with, and the vertices' slip.

    Gross errors begin unused, so that they do not spoil the first estimate of the map's accuracy. But where they
    meet in one vertex from two sides, it is rather the vertex that is wrong.
    """
    measures = problem.evidence.measures
    rows, (row, node) = measures.rows, measures.rows.all_ends()
    drawn = ~np.isin(np.arange(len(rows)), row[node >= len(problem.fabric)]) & (rows.use != Use.EXACT)
    gaps, plausible = misclosures(measures, problem.start, meridians) / leverage(rows, problem.start), ~drawn
    plausible[drawn] = _plausible(gaps[drawn], rows.kind[drawn])
    ends = rows.ends[~plausible, :2]
    lines = np.unique(np.sort(ends[(ends >= 0).all(axis=1)], axis=1) @ [problem.nodes, 1])
    meeting = np.bincount(np.concatenate(np.divmod(lines, problem.nodes)), minlength=problem.nodes) > 1
    explained = ~plausible[row] & meeting[node]
    slip = group_maximum(node[explained], np.abs(gaps[row[explained]]), len(problem.fabric))
    return plausible | np.isin(np.arange(len(rows)), row[explained]), slip
