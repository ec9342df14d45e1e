"""Plain least squares, tried from other start coordinates and readings where it goes badly."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..adjustment.common_errors import with_common_errors
from ..adjustment.datum.determination import Aside, aside_findings, find_start, first_estimate
from ..adjustment.estimate import Estimate, State
from ..adjustment.iteration import advance, converge
from ..adjustment.problem import Problem
from ..arrays import components
from ..errors import ConvergenceError, SurveyError
from ..findings import Action, Finding, Remedy, fault, warning
from ..network.equations import sight_lengths
from ..network.model import PLANE, Role, is_control
from ..network.reduction import REDUCED
from ..network.start.coordinates import Start
from ..progress import Progress
from ..quality.causes.hypotheses import LENGTHS
from ..quality.causes.misreading import refuse_misreading, start_with_a_bearing_turned, unit_findings
from ..quality.statistics import sigma0_ratio

OTHER_FRAME = 100.0  # metres
BAD_FIT = 10.0  # sigma0 ratio from which the start coordinates and the units are doubted


@dataclass(frozen=True, eq=False)
class Attempt:
    start: Start
    aside: Aside
    first: State  # at the start coordinates
    outcome: Estimate | ConvergenceError
    restarted: bool = False

    @property
    def misfit(self) -> float:
        if isinstance(self.outcome, ConvergenceError):
            return np.inf
        return sigma0_ratio(self.outcome.square_sum, self.outcome.degrees_of_freedom) or 0.0

    @property
    def estimate(self) -> Estimate:
        if isinstance(self.outcome, ConvergenceError):
            raise self.outcome
        return self.outcome

    @property
    def findings(self) -> list[Finding]:
        problem = self.first.problem
        return [
            *unit_findings(problem.network, problem.options),
            *[warning("start_led_astray")] * self.restarted,
            *problem.findings,
            *aside_findings(problem, self.start, self.aside.parts),
        ]


def solve(problem: Problem, together: sparse.spmatrix | None, progress: Progress) -> Attempt:
    _refuse_reducing_nowhere(problem)
    _refuse_two_frames(problem)
    problem = with_common_errors(problem)
    attempt = _attempt(problem, find_start(problem, progress.part()), together, progress.part())
    doubted = attempt.aside.parts[:, 0] & np.isfinite(problem.given[:, 0])
    if attempt.misfit > BAD_FIT:
        trial = problem.network, problem.options, attempt.misfit, attempt.first.degrees_of_freedom
        refuse_misreading(*trial, progress.part())
        if start := start_with_a_bearing_turned(*trial, progress.part()):
            return _attempt(problem, start, together, progress.part())
        doubted[:] = True
    if doubted.any():
        start = find_start(problem, progress.part(), doubted)
        if not np.array_equal(start.coordinates, attempt.start.coordinates, equal_nan=True):
            other = _attempt(problem, start, together, progress.part())
            if _is_better(other, attempt):
                return replace(other, restarted=True)
    return attempt


def _is_better(other: Attempt, attempt: Attempt) -> bool:
    gained = attempt.aside.parts.sum() - other.aside.parts.sum()
    if gained > 0 and other.misfit < max(attempt.misfit, BAD_FIT):
        return True
    return bool(gained >= 0 and other.misfit < 0.9 * attempt.misfit)


def _refuse_reducing_nowhere(problem: Problem) -> None:
    """A local frame would get the scale of the grid's origin."""
    placed = np.isfinite(problem.given[:, 0]).any() or (problem.rows.station[problem.measured] < 0).any()
    if problem.options.reduce and not placed and problem.rows.of(*REDUCED).any():
        raise SurveyError(fault("reduced_nowhere", remedy=Remedy(Action.SET_PARAMETER, "REDUCE", False)))


def _refuse_two_frames(problem: Problem) -> None:
    """Datum points whose given coordinates fall into groups that the measured lengths do not join."""
    datum = (problem.roles[:, PLANE] == Role.DATUM) & np.isfinite(problem.given[:, 0])
    if not datum.any() or is_control(problem.roles[:, PLANE]).sum() > 1:
        return
    rows = problem.rows[problem.measured & problem.rows.of(*LENGTHS)]
    rows = rows[datum[rows.station] & datum[rows.target]]
    gaps = sight_lengths(rows, problem.given) - rows.value
    far = gaps > OTHER_FRAME + 10 * rows.value
    if far.sum() > 1:
        label = components(rows.station[~far], rows.target[~far], len(datum))
        if (label[rows.station] != label[rows.target])[far].all():
            ends = np.unique(rows.ends[:, :2])
            others = ends[label[ends] != np.bincount(label[ends]).argmax()]
            raise SurveyError(fault("two_frames", points=problem.ids[others], gap=gaps.max()))


def _attempt(problem: Problem, start: Start, together: sparse.spmatrix | None, progress: Progress) -> Attempt:
    aside = Aside.nothing(problem)
    while True:
        estimate, aside = first_estimate(problem, start, aside, together, progress.part())
        first, state = estimate.changed(), advance(estimate, progress)
        del estimate  # frees its factor before the next is built
        try:
            estimate = converge(state, progress.part())
        except ConvergenceError as failure:
            return Attempt(start, aside, first, failure.with_traceback(None))
        if (wider := aside.widened(estimate, progress.part())) is None:
            return Attempt(start, aside, first, estimate)
        aside = wider
