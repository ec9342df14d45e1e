"""From the best estimate to the map that is delivered: held vertices stay, and nothing crosses."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...progress import Progress
from ..geometry.topology import crossings, settle
from .problem import Problem, State, pairs_of, places_of
from .rows import SD_EXACT, blocks, holding
from .solution import Solution

CONVERGED = 0.002  # metres; the step after it is of the second order
MOST_STEPS, MOST_REPAIRS = 12, 8


@dataclass(frozen=True, eq=False)
class Finish:
    best: State  # the estimate
    delivered: State
    places: np.ndarray  # of the nodes, as delivered
    converged: bool


def finish(solution: Solution, progress: Progress) -> Finish:
    problem, structure = solution.problem, solution.structure
    count = len(problem.fabric)

    def converge(state: State, held: np.ndarray, targets: np.ndarray) -> tuple[State, bool]:
        nonlocal structure
        for _ in range(MOST_STEPS):
            rows = blocks(problem, state) | {"held": holding(problem, state, held, targets)}
            step = Solution(problem, state, rows, structure, progress.part())
            state, structure = replace(state, values=step.values), step.structure
            if np.abs(pairs_of(step.step, 0, problem.nodes)).max() < CONVERGED:
                return state, True
            del step
        return state, False

    best, converged, nothing = replace(solution.state, values=solution.values), True, np.zeros(0, int)
    if np.abs(pairs_of(solution.step, 0, problem.nodes)).max() >= CONVERGED:
        best, converged = converge(best, nothing, nothing)
    targets = _targets(problem, best)
    still = np.isfinite(targets)
    state, held = _released(problem, best, still & (targets == problem.start)), np.flatnonzero(still)
    for repair in range(MOST_REPAIRS):
        if repair or len(held):
            state, converged = converge(state, held, targets[held])
        places = np.where(still, targets, places_of(problem, state.values))
        places[:count] = settle(problem.fabric.junctions, places[:count], still)
        crossed = crossings(problem.fabric, places[:count])
        if not len(crossed):
            break
        state = replace(state, contacts=state.contacts + crossed)
    return Finish(best, state, places, converged)


def _targets(problem: Problem, state: State) -> np.ndarray:
    """Where a vertex has to end, NaN if it is free: where it is, or on its point if that has no error."""
    evidence, targets = problem.evidence, np.full(problem.nodes, np.nan, complex)
    covariance = np.nan_to_num(evidence.points.covariance, nan=1.0)
    exact = (state.match >= 0) & (np.trace(covariance, axis1=1, axis2=2) <= SD_EXACT**2)
    targets[state.match[exact]] = evidence.points.places[exact]
    for mask in (evidence.fixed, evidence.outside):
        if mask is not None:
            targets[np.flatnonzero(mask)] = problem.fabric.places[mask]
    return targets


def _released(problem: Problem, state: State, still: np.ndarray) -> State:
    """Without the conditions among vertices that all stay."""
    conditions = state.conditions & ~still[problem.conditions.vertices].all(axis=1)
    return replace(state, conditions=conditions)
