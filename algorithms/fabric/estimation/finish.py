"""From the best estimate to the map that is delivered: held vertices stay, and nothing crosses."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...progress import Progress
from ..geometry.regularities import Wish
from ..geometry.topology import Contacts, crossings, settle
from .problem import Problem, State, pairs_of, places_of
from .rows import SD_EXACT, blocks, holding, joining, noise_of
from .solution import Solution

CONVERGED = 0.002  # metres; the step after it is of the second order
MOST_STEPS, MOST_REPAIRS = 12, 12
SHORT = 10.0  # times the noise


@dataclass(frozen=True, eq=False)
class Finish:
    best: State  # the estimate
    delivered: State
    places: np.ndarray  # of the nodes, as delivered
    guarded: np.ndarray  # the vertices that were kept from crossing an edge
    converged: bool


def finish(solution: Solution, progress: Progress) -> Finish:
    problem, structure = solution.problem, solution.structure
    count = len(problem.fabric)

    def converge(state: State, held: np.ndarray, targets: np.ndarray, joined: np.ndarray) -> tuple[State, bool]:
        nonlocal structure
        for _ in range(MOST_STEPS):
            rows = blocks(problem, state) | {
                "held": holding(problem, state, held, targets),
                "joined": joining(problem, state, joined),
            }
            step = Solution(problem, state, rows, structure, progress.part())
            state, structure = replace(state, values=step.values), step.structure
            if np.abs(pairs_of(step.step, 0, problem.nodes)).max() < CONVERGED:
                return state, True
            del step
        return state, False

    best, converged = replace(solution.state, values=solution.values), True
    guarded, joined = np.zeros(0, int), np.zeros((0, 2), int)
    if np.abs(pairs_of(solution.step, 0, problem.nodes)).max() >= CONVERGED:
        best, converged = converge(best, guarded, guarded, joined)
    targets = _targets(problem, best)
    still = np.isfinite(targets)
    state, held = _released(problem, best, np.flatnonzero(targets == problem.start)), np.flatnonzero(still)
    for repair in range(MOST_REPAIRS):
        if repair or len(held):
            state, converged = converge(state, held, targets[held], joined)
        places = np.where(still, targets, places_of(problem, state.values))
        places[:count] = settle(problem.fabric.junctions, places[:count], still)
        crossed = crossings(problem.fabric, places[:count])
        if not len(crossed):
            break
        state, more = _guarded(problem, replace(state, values=best.values), crossed)
        guarded, joined = np.union1d(guarded, crossed.vertex), np.vstack([joined, more])
    return Finish(best, state, places, guarded, converged)


def _guarded(problem: Problem, state: State, crossed: Contacts) -> tuple[State, np.ndarray]:
    """A vertex keeps its distance from a long edge. A short one could turn about it, so the three move as one."""
    ends = crossed.edges.ends[:, [0, 2]]
    short = np.abs(np.diff(problem.start[ends])[:, 0]) < SHORT * noise_of(problem, state)[crossed.vertex]
    joined = np.column_stack([np.repeat(crossed.vertex[short], 2), ends[short].ravel()])
    kept = Contacts(crossed.vertex[~short], crossed.edges[~short], crossed.share[~short])
    return replace(
        _released(problem, state, np.r_[crossed.vertex, ends.ravel()]), contacts=state.contacts + kept
    ), joined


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


def _released(problem: Problem, state: State, vertices: np.ndarray) -> State:
    """Without the conditions that were found at vertices which are not free: those would act as levers."""
    conditions = problem.conditions
    levers = np.isin(conditions.vertices, vertices).any(axis=1) & (conditions.wish == Wish.TEST)
    return replace(state, conditions=state.conditions & ~levers)
