"""The map's accuracy, by restricted maximum likelihood.

Each round takes one Newton step on the logarithms, with the average information of Gilmour, Thompson and Cullis.
A wide prior keeps the figures sensible where the evidence says little about them.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...network.model import Use
from ..evidence import Source
from .problem import TREND, Accuracy, Problem
from .rows import snapped_rows
from .solution import Solution

NAMES = ("noise", "distortion", "reach", "trend", "sheets", "area")
USUAL = {"noise": 0.1, "distortion": 0.4, "reach": 500.0, "trend": 0.2, "sheets": 0.5, "area": 0.2}
DOUBT = {"noise": 1.2, "distortion": 1.0, "reach": 0.7, "trend": 1.5, "sheets": 1.5, "area": 1.5}  # of the logarithm
LEAST = 0.003  # metres
LONGEST_STEP = 0.7  # of a logarithm
SHARED_REDUNDANCY = 10.0  # a sheet needs about this much of its own before its noise parts from the others'


@dataclass(frozen=True, eq=False)
class Prior:
    """Of the logarithms of `NAMES`, and then of the factors of the measures."""

    centre: np.ndarray
    doubt: np.ndarray

    @classmethod
    def of(cls, drawn_noise: float | None) -> Prior:
        """`drawn_noise` is what the map's corners and lines suggest."""
        centre = np.log([*(USUAL[name] for name in NAMES), *[1.0] * len(Source)])
        doubt = np.array([*(DOUBT[name] for name in NAMES), *[0.5] * len(Source)])
        if drawn_noise:
            centre[0], doubt[0] = np.log(drawn_noise), 0.25
        return cls(centre, doubt)

    def start(self, problem: Problem) -> Accuracy:
        return _accuracy(self.centre, np.ones(2 * max(problem.sheets, 1)))


def _accuracy(logarithms: np.ndarray, sources: np.ndarray) -> Accuracy:
    values = np.exp(logarithms)
    return Accuracy(**dict(zip(NAMES, values.tolist())), measures=values[len(NAMES) :], sources=sources)


def estimate(solution: Solution, prior: Prior, last: np.ndarray | float) -> tuple[Accuracy, np.ndarray]:
    """The next estimate, and the steps of the logarithms that are not small against their own uncertainty.

    A step that undoes the `last` one is halved: with little evidence the average information overshoots.
    """
    problem, old = solution.problem, solution.state.accuracy
    now = np.log([*(getattr(old, name) for name in NAMES), *old.measures])
    gradient, information = _derivatives(solution)
    gradient, information = gradient - (now - prior.centre) / prior.doubt**2, information + np.diag(prior.doubt**-2.0)
    low, high = _bounds(problem)
    free = ~((now <= low + 1e-9) & (gradient < 0) | (now >= high - 1e-9) & (gradient > 0))
    step, covariance = np.zeros(len(now)), np.linalg.inv(information[np.ix_(free, free)])
    step[free] = covariance @ gradient[free]
    step[step * last < 0] /= 2
    new, sd = np.clip(now + np.clip(step, -LONGEST_STEP, LONGEST_STEP), low, high), np.zeros(len(now))
    sd[free] = np.sqrt(covariance.diagonal())
    accuracy = replace(_accuracy(new, old.sources), sources=_sources(solution), doubt=float(sd[0]))
    sd[NAMES.index("trend")] *= 3  # four numbers cannot settle it, and it hardly matters
    return accuracy, np.where(np.abs(new - now) > 0.5 * sd, new - now, 0)


def _bounds(problem: Problem) -> tuple[np.ndarray, np.ndarray]:
    measures, spacing = problem.evidence.measures, problem.mesh.spacing
    # A given sd is raised if the measures scatter more, but never lowered.
    factors = [0.1 if measures.guessed[measures.source == source].all() else 1.0 for source in Source]
    low = [3 * spacing if name == "reach" else LEAST for name in NAMES]
    high = [200 * spacing if name == "reach" else 100.0 for name in NAMES]
    return np.log([*low, *factors]), np.log([*high, *[100.0] * len(Source)])


def _plain_map_rows(solution: Solution) -> np.ndarray:
    plain = np.repeat((solution.state.slip == 0) & (solution.problem.astray < 0.01), 2)
    plain[snapped_rows(solution.problem)] = False
    return plain


def _derivatives(solution: Solution) -> tuple[np.ndarray, np.ndarray]:
    """The gradient of the log-likelihood, and the average information."""
    problem, blocks, measures = solution.problem, solution.blocks, solution.problem.evidence.measures
    pair = np.arange(len(blocks["shifts"].sd)) // 2
    # Blunders that are still in, and the rows that they strain, say nothing about the accuracy of the others.
    sound = blocks["measures"].used & (measures.rows.use != Use.EXACT) & (np.abs(solution.test("measures").score) < 3)
    groups = [
        ("map", _plain_map_rows(solution)),
        ("field", blocks["field"].used),
        ("field", blocks["field"].used),
        ("shifts", (pair > 0) & (pair < TREND)),
        ("shifts", (pair >= TREND) & (pair < TREND + problem.sheets)),
        ("areas", blocks["areas"].used),
        *(("measures", sound & (measures.source == source)) for source in Source),
    ]
    gradient, variates = np.zeros(len(groups)), []
    for index, (name, rows) in enumerate(groups):
        residuals = solution.residuals(name) * rows
        gradient[index] = residuals**2 @ blocks[name].weight - solution.redundancy(name) @ rows
        variates.append(2 * residuals)
    gradient[2], variates[2] = _by_reach(solution, gradient[1])
    right = np.column_stack([blocks[n].design.T @ (blocks[n].weight * v) for (n, _), v in zip(groups, variates)])
    direct = [
        [a @ (blocks[one].weight * b) if one == other else 0.0 for (other, _), b in zip(groups, variates)]
        for (one, _), a in zip(groups, variates)
    ]
    return gradient, (np.array(direct) - right.T @ solution.factor.solve(right)) / 2


def _by_reach(solution: Solution, by_distortion: float) -> tuple[float, np.ndarray]:
    """The reach changes both the operator of the field's rows and their sd, which is proportional to kappa."""
    problem, block, reach = solution.problem, solution.blocks["field"], solution.state.accuracy.reach
    square, residuals = problem.mesh.kappa(reach) ** 2, solution.residuals("field")
    beyond = problem.by_pairs(problem.beyond_trend, problem.nodes)
    field = beyond @ solution.values
    expected = (residuals @ field + solution.products(beyond, block.design).sum()) * block.weight[0]
    by_kappa = 2 * square * (2 * problem.mesh.inverse_trace(reach, solution.progress.part()) - expected)
    return -by_kappa - by_distortion, 4 * square * field - 2 * residuals


def _sources(solution: Solution) -> np.ndarray:
    """Förstner's estimate for each sheet and layer, relative to that of all, and drawn towards it."""
    old, plain = solution.state.accuracy.sources, _plain_map_rows(solution)
    source = np.repeat(solution.problem.source, 2)
    squares = np.bincount(source, plain * solution.residuals("map") ** 2 * solution.blocks["map"].weight, len(old))
    redundancy = np.bincount(source, plain * solution.redundancy("map"), len(old))
    squares *= (redundancy.sum() + 1e-9) / (squares.sum() + 1e-9)
    weight = redundancy + SHARED_REDUNDANCY
    variance = (squares * old**2 + SHARED_REDUNDANCY) / weight
    return np.sqrt(variance / np.average(variance, weights=weight))
