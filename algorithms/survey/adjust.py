"""The adjustment of a network, from end to end."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from ..adjustment.determination import Aside, aside_warnings, find_start, prepare
from ..adjustment.iteration import Solver
from ..adjustment.options import Blunders, Options
from ..adjustment.problem import Problem, pose
from ..adjustment.result import Adjustment
from ..errors import ConvergenceError
from ..network.model import Network
from ..network.start.coordinates import Start
from ..network.validation import validate
from ..progress import Progress
from ..quality.blunders import Culprits, is_gross, pick_culprits, remove_blunders, reweight
from ..quality.diagnosis import SharedError, diagnose, shared_error
from ..quality.misreading import refuse_misreading, unit_warnings
from ..quality.statistics import Statistics, sigma0_ratio
from ..quality.variance import estimate_components
from .false_conditions import condition_is_worst, spare_sound_rows
from .first_stage import first_stage
from .outcome import assemble
from .remarks import (
    general_warnings,
    note_conditions,
    note_culprits,
    note_scale,
    note_second_solution,
    reduction_warnings,
)

BAD_FIT = 10.0  # sigma0 ratio from which the start coordinates and the units are doubted


@dataclass
class Attempt:
    """Plain least squares from one set of start coordinates."""

    start: Start
    aside: Aside
    solver: Solver
    first_parameters: np.ndarray
    failure: ConvergenceError | None = None
    warnings: list[str] = field(default_factory=list)

    @property
    def misfit(self) -> float:
        return np.inf if self.failure else sigma0_ratio(self.solver.square_sum, self.solver.degrees_of_freedom) or 0.0

    def restart(self) -> Solver:
        solver = self.solver.copy()
        solver.parameters = self.first_parameters.copy()
        return solver


def adjust(
    network: Network,
    options: Options | None = None,
    progress: Progress | None = None,
    together: sparse.spmatrix | None = None,
) -> Adjustment:
    """Adjust a network by least squares.

    Each row of `together` marks coordinates (three columns a point) whose covariances will be asked
    for, which makes that faster.
    """
    options, progress = options or Options(), progress or Progress()
    validate(network)
    attempt = solve(pose(network, options), together, progress.part())
    statistics, culprits, causes, shared = _search(attempt, progress.part())
    solver, problem = statistics.solver, statistics.solver.problem
    solver.check_conditions()
    result = assemble(statistics, attempt.aside.parts, progress.part())
    result.warnings = [*unit_warnings(network, options), *attempt.warnings, *problem.warnings]
    result.warnings += aside_warnings(problem, attempt.start, attempt.aside.parts)
    result.warnings += general_warnings(result, solver, attempt.aside.extras) + reduction_warnings(solver)
    note_culprits(result, solver, culprits, causes, shared)
    note_scale(result, solver)
    note_second_solution(result, solver, attempt.start)
    if solver.model.exact.any():
        result.first_stage = first_stage(solver, progress.part())
        note_conditions(result)
    progress(1.0)
    return result


def solve(problem: Problem, together: sparse.spmatrix | None, progress: Progress) -> Attempt:
    """Plain least squares. If it goes badly, the given start coordinates and the units are doubted."""
    attempt = _attempt(problem, find_start(problem, progress.part()), together, progress.part())
    lost = attempt.aside.parts[:, 0] & np.isfinite(problem.given[:, 0])
    if attempt.misfit > BAD_FIT:
        refuse_misreading(
            problem.network, problem.options, attempt.misfit, attempt.solver.degrees_of_freedom, progress.part()
        )
    if attempt.misfit > BAD_FIT or lost.any():
        doubted = np.full(len(lost), True) if attempt.misfit > BAD_FIT else lost
        start = find_start(problem, progress.part(), doubted)
        if not np.array_equal(start.coordinates, attempt.start.coordinates, equal_nan=True):
            other = _attempt(problem, start, together, progress.part())
            gained = attempt.aside.parts.sum() - other.aside.parts.sum()
            if (
                gained > 0
                and other.misfit < max(attempt.misfit, BAD_FIT)
                or gained >= 0
                and other.misfit < 0.9 * attempt.misfit
            ):
                attempt = other
                attempt.warnings.append(
                    "The given start coordinates led astray, so new ones were computed from the observations."
                )
    if attempt.start.may_be_mirrored:
        attempt.warnings.append(
            "Distances alone do not tell left from right: the result may be the network's mirror image."
        )
    return attempt


def _attempt(problem: Problem, start: Start, together: sparse.spmatrix | None, progress: Progress) -> Attempt:
    aside = Aside.nothing(problem)
    while True:
        solver = prepare(problem, start, aside, together, progress.part())
        attempt = Attempt(start, aside, solver, solver.parameters.copy())
        try:
            solver.converge(progress.part())
        except ConvergenceError as failure:
            attempt.failure = failure
            return attempt
        if not aside.take(solver, progress.part()):
            return attempt


def _search(attempt: Attempt, progress: Progress) -> tuple[Statistics, Culprits, dict[int, str], SharedError | None]:
    """The final statistics, and what is known about blunders."""
    options, solver, shared = attempt.solver.problem.options, attempt.solver, None
    gross = attempt.failure is not None or is_gross(solver)
    if attempt.failure is None:
        statistics = Statistics(solver, progress.part())
        shared = shared_error(statistics, progress.part())
        if options.blunders != Blunders.FLAG and condition_is_worst(statistics):
            spared, culprits = spare_sound_rows(statistics, Culprits(), attempt.first_parameters, progress.part())
            if condition_is_worst(spared):
                return spared, culprits, diagnose(spared.solver, culprits), shared
    if options.blunders != Blunders.FLAG:
        statistics, culprits = remove_blunders(
            attempt.restart() if gross else solver, progress.part(), None if gross else statistics
        )
    elif attempt.failure:
        statistics, culprits = remove_blunders(attempt.restart(), progress.part(), only_gross=True)
        attempt.warnings.append(
            "With all observations the adjustment does not converge, so gross errors were left out."
        )
    if attempt.failure and (not culprits.rows or statistics.solver.degrees_of_freedom < 1):
        raise attempt.failure
    if options.variance_components:
        statistics = estimate_components(statistics, progress.part())
        if options.blunders != Blunders.FLAG:
            statistics, culprits = remove_blunders(statistics.solver, progress.part(), statistics, twins=culprits.twins)
            statistics = estimate_components(statistics, progress.part())
    if options.blunders == Blunders.ROBUST:
        statistics, culprits = reweight(statistics, culprits, progress.part())
    if options.blunders == Blunders.FLAG and attempt.failure is None:
        sound, culprits = _explain(attempt, statistics, gross, progress)
    else:
        statistics, culprits = spare_sound_rows(statistics, culprits, attempt.first_parameters, progress.part())
        sound = statistics.solver
    return statistics, culprits, diagnose(sound, culprits), shared


def _explain(attempt: Attempt, statistics: Statistics, gross: bool, progress: Progress) -> tuple[Solver, Culprits]:
    """The rows to blame, while all stay in the result. Gross errors need a search on the side."""
    if gross:
        try:
            clean, culprits = remove_blunders(attempt.restart(), progress.part())
            return clean.solver, culprits
        except ConvergenceError:
            pass
    return statistics.solver, pick_culprits(statistics, progress.part())
