"""Which of the right angles, straight lines and parallels that a map suggests are true.

Passing a test is not enough: where lots are merely about square, many corners pass by chance. So each family's
misclosures are taken as a mixture of true conditions and of near misses of several sizes, whose shares are estimated
from the map itself. A condition is taken if it is more likely true than a near miss.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..estimation.problem import Problem
from ..estimation.rows import noise_of, own_sd
from ..estimation.solution import Solution, Test
from ..geometry.regularities import WINDOW, Conditions, Family, Shape, Wish, strokes
from ..geometry.topology import Fabric

LIMIT = 3.0  # of the test statistic
CREDIBLE, LIKELY = 0.75, 0.4  # probabilities: of a condition that fits perfectly, and of this one
NEAR_MISS = 2.5  # times the usual sd; the smallest of the misses that are of one angle for all
SLIGHT_MISS = 1.5  # times its own sd; imposing a condition that misses by less does little harm
BELIEF = {
    Family.GIVEN: 0.9,
    Family.BUILDING_CORNER: 0.8,
    Family.JUNCTION: 0.7,
    Family.BUILDING_SIDES: 0.5,
    Family.DETOUR: 0.4,
}
USUAL_BELIEF, BELIEF_WEIGHT = 0.3, 6.0  # the share that is true before the map is seen, and how many rows that is worth
FEWEST = 20  # conditions, for their scatter to say anything about the map's noise
SHORTEST = 5.0  # times the noise
CURVED = 3.5  # test statistic of a curvature


def _normal(gap: np.ndarray, variance: np.ndarray) -> np.ndarray:
    return np.exp(-(gap**2) / (2 * variance)) / np.sqrt(2 * np.pi * variance) + 1e-300


def _to_last_digit(fabric: Fabric, conditions: Conditions) -> tuple[np.ndarray, int]:
    """Which conditions hold as well as rounding allows, and how many of those may do so by chance."""
    offset = np.abs(conditions.misclosure(fabric.places)) / conditions.leverage(fabric.places) / fabric.tolerance
    return offset < 0.5, int(((offset >= 0.5) & (offset < 1)).sum())


def constructed(fabric: Fabric, conditions: Conditions) -> bool:
    """Whether the map was drawn with many of these conditions, which then hide its noise."""
    exact, by_chance = _to_last_digit(fabric, conditions)
    return int(exact.sum()) - by_chance > 0.25 * max(len(conditions), 1)


def drawn_noise(fabric: Fabric, conditions: Conditions) -> float | None:
    """The noise of a vertex, if most corners of buildings and lines through junctions scatter about being true."""
    likely = conditions[np.isin(conditions.family, (Family.BUILDING_CORNER, Family.JUNCTION))]
    if len(likely) < FEWEST or constructed(fabric, likely):
        return None
    leverage = likely.leverage(fabric.places)
    offset = likely.misclosure(fabric.places) / leverage
    noise, shares = max(float(np.median(np.abs(offset))), fabric.tolerance), np.full(3, 1 / 3)
    for _ in range(50):
        parts = [
            _normal(offset, np.array(noise**2)),
            _normal(offset, np.array((6 * noise) ** 2)),
            leverage / WINDOW / 2,
        ]
        belongs = np.column_stack(parts) * shares
        belongs /= belongs.sum(axis=1, keepdims=True)
        shares = belongs.mean(axis=0)
        noise = max(float(np.sqrt(belongs[:, 0] @ offset**2 / belongs[:, 0].sum())), fabric.tolerance)
    return noise if shares[0] > 0.5 else None


def accept(solution: Solution) -> np.ndarray:
    """From a solution that uses none of the conditions that are to be tested."""
    problem, test = solution.problem, solution.test("conditions")
    conditions, passing = problem.conditions, np.abs(test.score) < LIMIT
    tested = (conditions.wish == Wish.TEST) & ~_in_curves(solution) & ~_too_short(solution)
    first = tested & (conditions.shape != Shape.PARALLEL) & (conditions.family != Family.DETOUR)
    taken = _probable(problem, test, first) & passing & ~_in_skew_rings(solution, test)
    # The others only count where these leave something open.
    bent = np.zeros(len(problem.fabric) + 1, bool)
    bent[conditions.vertices[first & ~passing & (conditions.shape == Shape.STRAIGHT), 1]] = True
    second = (
        tested
        & ~first
        & np.where(conditions.shape == Shape.PARALLEL, ~_squared(problem, taken), bent[conditions.skipped])
    )
    return taken | _probable(problem, test, second) & passing | (conditions.wish == Wish.ON)


def _too_short(solution: Solution) -> np.ndarray:
    """An edge that the errors of its ends can turn round has no direction to test, or to linearise."""
    conditions = solution.problem.conditions
    lengths = np.abs([*conditions.vectors(solution.problem.start), *conditions.vectors(solution.places)])
    return lengths.min(axis=0) < SHORTEST * own_sd(solution.problem, solution.state)[conditions.vertices].max(axis=1)


def _probable(problem: Problem, test: Test, tested: np.ndarray) -> np.ndarray:
    conditions, result = problem.conditions, np.zeros(len(tested), bool)
    for family in Family:
        rows = np.flatnonzero(tested & (conditions.family == family) & np.isfinite(test.sd))
        if not len(rows):
            continue
        gap, sd = test.gap[rows, None], test.sd[rows, None]
        smallest = min(NEAR_MISS * float(np.median(sd)), WINDOW)
        misses = np.geomspace(smallest, WINDOW, 1 + int(np.ceil(np.log2(WINDOW / smallest))))
        variance = np.column_stack([sd**2, sd**2 * (1 + SLIGHT_MISS**2), sd**2 + misses**2])
        belief, others = BELIEF.get(family, USUAL_BELIEF), len(misses) + 1
        before = np.r_[belief, np.full(others, (1 - belief) / others)]
        likelihood, shares = _normal(gap, variance), before
        for _ in range(100):
            counts = shares * (likelihood.T @ (1 / (likelihood @ shares)))
            shares = (counts + BELIEF_WEIGHT * before) / (len(rows) + BELIEF_WEIGHT)
        perfect = _normal(0 * gap, variance)
        credible = shares[0] * perfect[:, 0] > CREDIBLE * (perfect @ shares)
        result[rows] = credible & (shares[0] * likelihood[:, 0] > LIKELY * (likelihood @ shares))
        exact, by_chance = _to_last_digit(problem.fabric, conditions[rows])
        result[rows] |= exact & (by_chance + 1 <= (1 - CREDIBLE) * exact.sum())  # the draughtsman meant these
    return result


def _in_skew_rings(solution: Solution, test: Test) -> np.ndarray:
    """Corners that pass by themselves, but may just as well share the shear that their ring shows as a whole."""
    problem, design = solution.problem, solution.blocks["conditions"].design
    conditions, result = problem.conditions, np.zeros(len(problem.conditions), bool)
    rows = np.flatnonzero((conditions.shape == Shape.RIGHT_ANGLE) & (conditions.ring >= 0))
    if not len(rows):
        return result
    _, leader, ring = np.unique(conditions.ring[rows], return_index=True, return_inverse=True)
    first = conditions[rows].vectors(solution.places)[0]
    sign, weight = np.sign(((first / first[leader[ring]]) ** 2).real), conditions[rows].leverage(problem.start) ** -2.0
    mean = sparse.csr_matrix(
        (sign * weight / np.bincount(ring, weight)[ring], (ring, rows)), (len(leader), len(result))
    )
    noise = noise_of(problem, solution.state)[conditions.vertices[rows[leader], 1]]
    shear, sd = mean @ test.gap, noise * np.sqrt((mean @ design).power(2).sum(axis=1).A1)
    skew = np.abs(shear) > LIMIT * sd
    result[rows] = skew[ring] & (np.abs(test.gap[rows] - sign * shear[ring]) < LIMIT * test.sd[rows])
    return result


def _squared(problem: Problem, taken: np.ndarray) -> np.ndarray:
    """Pairs of sides whose edges both end in a right angle already."""
    conditions, count = problem.conditions, len(problem.fabric)
    edges = np.sort(conditions.vertices.reshape(-1, 2, 2), axis=2) @ [count, 1]
    return np.isin(edges, edges[taken & (conditions.shape == Shape.RIGHT_ANGLE)]).all(axis=1)


def _in_curves(solution: Solution) -> np.ndarray:
    """Vertices of a curve of short sides: each looks straight by itself."""
    conditions = solution.problem.conditions
    rows = np.flatnonzero((conditions.shape == Shape.STRAIGHT) & (conditions.family != Family.DETOUR))
    plain, noise = conditions.family[rows] == Family.PLAIN_VERTEX, noise_of(solution.problem, solution.state)
    result = np.zeros(len(conditions), bool)
    for vertices, inner in strokes(conditions[rows]) if plain.any() else ():
        if len(inner) > 1 and plain[inner].sum() > 1:
            solution.progress()
            result[rows[inner]] = _curved(solution.places[vertices], float(noise[vertices].mean()))
    return result


def _curved(chain: np.ndarray, noise: float) -> np.ndarray:
    """For each inner vertex. The chain is cut at its farthest vertex until its pieces are lines or arcs."""
    result, pieces = np.zeros(len(chain), bool), [(0, len(chain) - 1)]
    while pieces:
        first, last = pieces.pop()
        if last - first < 3:
            continue
        chord = chain[last] - chain[first] or 1.0
        local = (chain[first : last + 1] - chain[first]) / chord
        along, across = local.real, local.imag * abs(chord) / noise
        cut = 1 + int(np.abs(across[1:-1]).argmax())
        line, arc, kink = (_misfit(along, across, term) for term in (along, along**2, np.abs(along - along[cut])))
        fitting = len(along) + 3 * np.sqrt(2 * len(along))
        if line - arc > CURVED**2 and arc < min(kink, fitting):
            result[first : last + 1] = True
        elif line > fitting or line - kink > CURVED**2:
            pieces += [(first, first + cut), (first + cut, last)]
    return result[1:-1]


def _misfit(along: np.ndarray, across: np.ndarray, term: np.ndarray) -> float:
    design = np.column_stack([np.ones(len(along)), along, term])
    return float(((across - design @ np.linalg.lstsq(design, across, rcond=None)[0]) ** 2).sum())
