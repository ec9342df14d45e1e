"""The figures of a finished adjustment: precision, and the test of each piece of evidence."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ..arrays import group_maximum, group_sum, ratio, root
from ..network.model import Use
from .decisions.matching import Odds
from .decisions.rivals import Rivals
from .decisions.screening import LIMITS
from .estimation.advice import advise
from .estimation.finish import Finish
from .estimation.problem import places_of
from .estimation.rows import Block, area_rows, blocks, noise_of
from .estimation.solution import Solution
from .geometry.edges import plane
from .geometry.regularities import Wish
from .result import Checked, Estimate, Matches
from .rounds import Outcome

DOUBTFUL = 0.01  # the least probability of a match that is still shown as possible
UNCONTROLLED = 0.001  # redundancy number; less than in a survey, as the map itself is the usual check
DETECTABLE = 4.8  # times the sd of a gap: the limit of the test, and 0.8 for a power of 80 %
HOLDS = 5.0  # times a condition's sd


def describe(outcome: Outcome, finish: Finish, rivals: Rivals) -> Estimate:
    solution = outcome.solution
    problem, state, count = solution.problem, solution.state, len(solution.problem.fabric)
    delivered, best = blocks(problem, finish.delivered), places_of(problem, finish.best.values)
    matches, covariance = _matches(solution, outcome.odds), solution.node_covariances()
    free = np.arange(count) if problem.evidence.outside is None else np.flatnonzero(~problem.evidence.outside)
    advice = advise(solution, covariance, free)
    # A doubtful point may be its vertex after all, and a held vertex is not where the evidence puts it.
    doubtful = np.flatnonzero(matches.status == "doubtful")
    np.add.at(
        covariance, matches.vertex[doubtful], _outer(matches.gap[doubtful] * matches.probability[doubtful] ** 0.5)
    )
    area, gradient = area_rows(problem, finish.places)
    gradient = sparse.diags(1.0 * ~problem.fabric.is_building) @ gradient
    sd_area = np.hypot(root(solution.products(gradient, gradient)), area - area_rows(problem, best)[0])
    sizes = np.maximum(np.bincount(problem.sheet), 1)
    return Estimate(
        places=finish.places,
        covariance=covariance + _outer(finish.places - best),
        influence=_influence(solution),
        withheld=np.abs(finish.places - best),
        slipped=state.slip > 0,
        matches=matches,
        measures=_measures(solution, delivered["measures"], rivals),
        meridians=finish.delivered.values[2 * problem.pairs :],
        conditions=problem.conditions,
        condition_tests=_conditions(outcome, delivered["conditions"]),
        area=area,
        sd_area=sd_area,
        area_tests=_areas(solution, delivered["areas"]),
        accuracy=state.accuracy,
        sheet=problem.sheet,
        sheet_shift=group_sum(problem.sheet, finish.places[:count] - problem.fabric.places, len(sizes)) / sizes,
        sheet_noise=np.sqrt(np.bincount(problem.sheet, noise_of(problem, state) ** 2) / sizes),
        advice=advice,
    )


def _outer(vectors: np.ndarray) -> np.ndarray:
    return plane(vectors)[:, :, None] * plane(vectors)[:, None, :]


def _matches(solution: Solution, odds: Odds) -> Matches:
    surveyed, match = solution.problem.evidence.points, solution.state.match
    vertex = np.where(match >= 0, match, np.where(surveyed.named >= 0, surveyed.named, odds.best))
    probability = odds.of(odds.probability, vertex)
    cases = [match >= 0, ~surveyed.matchable, (probability > DOUBTFUL) | (surveyed.named >= 0)]
    status = np.select(cases, ["matched", "off", "doubtful"], "no vertex").astype(object)
    return Matches(status, vertex, probability, odds.of(odds.gap, vertex), odds.of(odds.square, vertex))


def _checked(solution: Solution, name: str, delivered: Block) -> Checked:
    test, redundancy = solution.test(name), solution.redundancy(name)
    cases = [~delivered.used, test.score**2 > LIMITS[name], redundancy < UNCONTROLLED]
    status = np.select(cases, ["removed", "suspect", "uncontrolled"], "ok").astype(object)
    w = np.where(np.isfinite(test.sd), test.score, np.nan)
    return Checked(status, delivered.misclosure, delivered.sd, np.where(delivered.used, redundancy, np.nan), w)


def _measures(solution: Solution, delivered: Block, rivals: Rivals) -> Checked:
    checked, exact = _checked(solution, "measures", delivered), solution.problem.evidence.measures.rows.use == Use.EXACT
    status = np.where(exact & (checked.status != "suspect"), "exact", checked.status)
    return replace(checked, status=np.where(rivals.of >= 0, "suspect", status))


def _conditions(outcome: Outcome, delivered: Block) -> Checked:
    solution, holds = outcome.solution, np.abs(delivered.misclosure) < HOLDS * delivered.sd
    cases = [solution.problem.conditions.wish == Wish.OFF, solution.state.conditions & holds, outcome.proposed]
    status = np.select(cases, ["off", "kept", "given up"], "rejected").astype(object)
    return replace(_checked(solution, "conditions", delivered), status=status)


def _areas(solution: Solution, delivered: Block) -> Checked:
    checked, count = _checked(solution, "areas", delivered), solution.problem.fabric.outlines.count
    status, figures = np.full(count, "", object), np.full((4, count), np.nan)
    status[solution.problem.registered] = checked.status
    figures[:, solution.problem.registered] = checked.residual, checked.sd, checked.redundancy, checked.w
    return Checked(status, *figures)


def _influence(solution: Solution) -> np.ndarray:
    problem, block = solution.problem, solution.blocks["measures"]
    rows, test = problem.evidence.measures.rows, solution.test("measures")
    row, nodes = rows.all_ends()
    tested = (block.used & (rows.use != Use.EXACT))[row]
    row, nodes, units = row[tested], nodes[tested], sparse.identity(problem.size, format="csr")
    design = block.design[row]
    gain = np.hypot(*(solution.products(units[2 * nodes + axis], design) for axis in (0, 1))) * block.weight[row]
    # Where nothing checks a row the influence has no bound; a negligible gain then stays negligible.
    return group_maximum(
        nodes, np.where(gain > 1e-6, ratio(gain, 1 / (DETECTABLE * test.sd[row]), np.inf), 0), problem.nodes
    )
