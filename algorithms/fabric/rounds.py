"""Solve, test, choose and solve again, until the choices and the map's accuracy stand still."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import group_median
from ..network.model import Use
from ..progress import Progress
from ..sparse.structure import Structure
from .decisions import conditions as regular
from .decisions.matching import Odds, choose, options_near, weigh
from .decisions.screening import LIMITS, screen
from .decisions.seeds import seed_matches
from .estimation.accuracy import Prior, estimate
from .estimation.measures import leverage, misclosures, start_meridians
from .estimation.problem import Problem, State
from .estimation.rows import blocks, noise_of
from .estimation.solution import Solution
from .geometry.edges import plane, tree_of
from .geometry.regularities import Wish

FIRST_ROUNDS, LATER_ROUNDS = 10, 12  # at most, before and after the conditions are chosen
ATTEMPTS = 3  # at choosing the conditions
STEADY = 0.08  # change of a logarithm of the accuracy
FEW = 0.002  # share of the choices that may still waver; a large map always has some on the edge
GROSS = 8.0  # times the median misclosure
SWITCHED = ("measures", "areas", "conditions")


@dataclass(frozen=True, eq=False)
class Outcome:
    solution: Solution
    odds: Odds
    proposed: np.ndarray  # the conditions that were taken at first


def settle_choices(problem: Problem, progress: Progress) -> Outcome:
    starting, first, later = progress.split(3)
    prior = Prior.of(regular.drawn_noise(problem.fabric, problem.conditions))
    state = _start(problem, prior, starting)
    imposed = state.conditions
    solution, odds, state = _rounds(problem, state, None, prior, imposed, FIRST_ROUNDS, first)
    for attempt in range(ATTEMPTS):
        proposed, noise, structure = regular.accept(solution), noise_of(problem, solution.state), solution.structure
        hidden = regular.constructed(problem.fabric, problem.conditions[proposed])
        del solution  # its factor is the largest thing in memory
        state = replace(state, conditions=proposed)
        solution, odds, state = _rounds(
            problem, state, structure, None if hidden else prior, proposed, LATER_ROUNDS, later.part()
        )
        # The conditions show the noise far better than the points did. If it differs, they are chosen anew.
        if attempt + 1 == ATTEMPTS or np.quantile(np.abs(np.log(noise_of(problem, state) / noise)), 0.9) < STEADY:
            break
        state, structure = replace(state, conditions=imposed), solution.structure
        del solution
        solution = Solution(problem, state, blocks(problem, state), structure, later.part())
    return Outcome(solution, odds, proposed)


def _start(problem: Problem, prior: Prior, progress: Progress) -> State:
    fabric, surveyed, measures = problem.fabric, problem.evidence.points, problem.evidence.measures
    values = np.r_[np.zeros(2 * problem.pairs), start_meridians(measures, problem.start)]
    known = np.where(surveyed.forced >= 0, surveyed.forced, np.where(surveyed.matchable, surveyed.named, -1))
    areas = fabric.outlines.areas(fabric.places)[0][problem.registered]
    state = State(
        values,
        prior.start(problem),
        options_near(problem, fabric.places, surveyed.places, known),
        known,
        _plausible_measures(problem, values[2 * problem.pairs :]),
        _plausible((areas - problem.area) / np.sqrt(problem.area), np.zeros(len(areas), int)),
        problem.conditions.wish == Wish.ON,
        np.zeros(len(fabric)),
        fabric.junctions,
    )
    points = surveyed.places
    if np.isnan(surveyed.covariance).any():  # field work has to place its points before they can be matched
        structure = None
        for _ in range(3):
            solution = Solution(problem, state, blocks(problem, state), structure, progress.part())
            state, structure = replace(state, values=solution.values), solution.structure
        points = solution.places[len(fabric) :]
    match, open_points = known.copy(), np.flatnonzero(surveyed.matchable)
    seeds = seed_matches(fabric.places, points[open_points], problem.evidence.search, progress)
    match[open_points] = np.where(known[open_points] >= 0, known[open_points], seeds)
    point, vertex = surveyed.forbidden.T
    match[point[match[point] == vertex]] = -1
    tied, shift = np.flatnonzero(match >= 0), np.zeros(len(points), complex)
    if len(tied):
        nearest = tied[tree_of(points[tied]).query(plane(points))[1]]
        shift = fabric.places[match[nearest]] - points[nearest]
    return replace(state, match=match, options=options_near(problem, fabric.places, points + shift, match))


def _plausible(misclosure: np.ndarray, group: np.ndarray) -> np.ndarray:
    usual = group_median(group, np.abs(misclosure), int(group.max(initial=0)) + 1)
    return np.abs(misclosure) <= GROSS * usual[group] + 1e-3


def _plausible_measures(problem: Problem, meridians: np.ndarray) -> np.ndarray:
    """Gross errors begin unused, so that they do not spoil the first estimate of the map's accuracy."""
    measures = problem.evidence.measures
    rows, (row, node) = measures.rows, measures.rows.all_ends()
    drawn = ~np.isin(np.arange(len(rows)), row[node >= len(problem.fabric)]) & (rows.use != Use.EXACT)
    gaps, plausible = misclosures(measures, problem.start, meridians) / leverage(rows, problem.start), ~drawn
    plausible[drawn] = _plausible(gaps[drawn], rows.kind[drawn])
    return plausible


def _rounds(
    problem: Problem,
    state: State,
    structure: Structure | None,
    prior: Prior | None,
    proposed: np.ndarray,
    most: int,
    progress: Progress,
) -> tuple[Solution, Odds, State]:
    """The last solution, and the state that would follow it. Without a `prior` the accuracy stays."""
    strikes = {name: np.zeros(len(getattr(state, name)), int) for name in (*SWITCHED, "match")}
    number, step = 0, np.zeros(1)
    while True:
        number += 1
        solution = Solution(problem, state, blocks(problem, state), structure, progress.part())
        odds = weigh(solution)
        accuracy, step = estimate(solution, prior, step) if prior else (state.accuracy, step)
        following = replace(_choose(solution, odds, proposed, strikes), accuracy=accuracy)
        if number == most or np.abs(step).max() < STEADY and _steady(state, following):
            return solution, odds, following
        state, structure = following, solution.structure
        del solution


def _choose(solution: Solution, odds: Odds, proposed: np.ndarray, strikes: dict[str, np.ndarray]) -> State:
    """What is given up for the second time, which `strikes` counts, stays out."""
    problem, state, screening = solution.problem, solution.state, screen(solution, odds)
    used = {}
    for name in SWITCHED:
        strikes[name] += screening.worst[name]
        fitting = (solution.test(name).score ** 2 < LIMITS[name]) & (strikes[name] < 2)
        used[name] = (getattr(state, name) | fitting) & ~screening.worst[name]
    used["conditions"] &= proposed
    match = choose(problem, odds, state.match, screening.worst["ties"] | (strikes["match"] >= 2))
    strikes["match"] += (state.match >= 0) & (match != state.match)
    vertices, points = np.split(solution.places, [len(problem.fabric)])
    options = options_near(problem, vertices, points, match, state.options)
    return replace(state, values=solution.values, match=match, options=options, slip=screening.slip, **used)


def _steady(old: State, new: State) -> bool:
    changes = [getattr(old, name) != getattr(new, name) for name in (*SWITCHED, "match")]
    slips = ((old.slip > 0) != (new.slip > 0)).sum()
    return all(int(changed.sum()) <= FEW * len(changed) - 1 or not changed.any() for changed in changes) and (
        slips <= FEW**2 * 10 * len(old.slip)
    )
