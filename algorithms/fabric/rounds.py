"""Solve, test, choose and solve again, until the choices and the map's accuracy stand still."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..progress import Progress
from ..sparse.structure import Structure
from .decisions import conditions as regular
from .decisions.matching import Odds, choose, options_near, weigh
from .decisions.screening import screen
from .estimation.accuracy import Prior, estimate
from .estimation.problem import Problem, State
from .estimation.rows import blocks, noise_of, own_sd
from .estimation.solution import Solution
from .start import first_state

FIRST_ROUNDS, LATER_ROUNDS = 10, 12  # at most, before and after the conditions are chosen
STRIKES = 2  # what is given up so often stays out
ATTEMPTS = 3  # at choosing the conditions
STEADY = 0.08  # change of a logarithm of the accuracy
MARGINAL = 6.0  # of chi-square beyond a limit
REINS = 5.0  # times the noise
FEW = 0.002  # share of the choices that may still waver; a large map always has some on the edge
SWITCHED = ("measures", "areas", "conditions")


@dataclass(frozen=True, eq=False)
class Outcome:
    solution: Solution
    odds: Odds
    proposed: np.ndarray  # the conditions that were taken at first


def settle_choices(problem: Problem, progress: Progress) -> Outcome:
    first, later = progress.split(2)
    prior = Prior.of(regular.drawn_noise(problem.fabric, problem.conditions))
    state = first_state(problem, prior, first.part())
    imposed = state.conditions
    solution, odds, state = _rounds(problem, state, None, prior, imposed, FIRST_ROUNDS, first)
    plain = state.accuracy
    for attempt in range(ATTEMPTS):
        proposed, noise, structure = regular.accept(solution), noise_of(problem, solution.state), solution.structure
        hidden = regular.constructed(problem.fabric, problem.conditions[proposed])
        del solution  # its factor is the largest thing in memory
        state = replace(state, conditions=proposed)
        solution, odds, state = _rounds(
            problem, state, structure, None if hidden else prior, proposed, LATER_ROUNDS, later.part()
        )
        # The conditions show the noise far better than the points did. If it differs, they are chosen anew;
        # but more noise than the points allow comes of false conditions, and would only let in more of them.
        same = np.quantile(np.abs(np.log(noise_of(problem, state) / noise)), 0.9) < STEADY
        if same or np.log(state.accuracy.noise / plain.noise) > 2 * plain.doubt or attempt + 1 == ATTEMPTS:
            break
        state, structure = replace(state, conditions=imposed), solution.structure
        del solution
        solution = Solution(problem, state, blocks(problem, state), structure, later.part())
    return Outcome(solution, odds, proposed)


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
        following, strain = _choose(solution, odds, proposed, strikes)
        following = replace(following, accuracy=accuracy)
        if number == most or np.abs(step).max() < STEADY and strain < MARGINAL and _steady(state, following):
            return solution, odds, following
        state, structure = following, solution.structure
        del solution


def _choose(
    solution: Solution, odds: Odds, proposed: np.ndarray, strikes: dict[str, np.ndarray]
) -> tuple[State, float]:
    """The next state, and `Screening.strain`. `strikes` counts how often each thing was given up."""
    problem, state = solution.problem, solution.state
    welcome = {name: strikes[name] < STRIKES for name in SWITCHED}
    screening, used = screen(solution, odds, welcome | {"conditions": welcome["conditions"] & proposed}), {}
    for name in SWITCHED:
        strikes[name] += screening.worst[name]
        used[name] = (getattr(state, name) | screening.back[name]) & ~screening.worst[name]
    match = choose(problem, odds, state.match, screening.worst["ties"] | (strikes["match"] >= STRIKES))
    strikes["match"] += (state.match >= 0) & (match != state.match)
    vertices, points = np.split(solution.places, [len(problem.fabric)])
    options = options_near(problem, vertices, points, match, state.options)
    return replace(
        state, values=_reined(solution), match=match, options=options, slip=screening.slip, **used
    ), screening.strain


def _reined(solution: Solution) -> np.ndarray:
    """The values to linearise at next. Two false lines that nearly coincide send their crossing far away."""
    problem, values = solution.problem, solution.values.copy()
    own, most = problem.map_error @ values, np.repeat(REINS * own_sd(problem, solution.state), 2)
    most[np.repeat(problem.attested, 2)] = np.inf
    values[: len(own)] -= own - np.clip(own, -most, most)
    return values


def _steady(old: State, new: State) -> bool:
    changes = [getattr(old, name) != getattr(new, name) for name in (*SWITCHED, "match")]
    slips = ((old.slip > 0) != (new.slip > 0)).sum()
    return all(int(changed.sum()) <= FEW * len(changed) - 1 or not changed.any() for changed in changes) and (
        slips <= FEW**2 * 10 * len(old.slip)
    )
