"""From a problem to a solver: start values, and setting aside what is not determined."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..errors import SurveyError, listed
from ..network.equations import PARTS, rows_touching, sight_lengths, touched_parts
from ..network.model import HEIGHT, PART_OF_AXIS, PLANE, VERTICAL, Role
from ..network.reduction import usual_height
from ..network.start.coordinates import Start, start_coordinates
from ..progress import Progress
from .datum import find_datum
from .iteration import Solver
from .normal import analyse
from .problem import Problem
from .rank import find_defect, refuse_unequal_weights
from .unknowns import Model

REMEDIES = {
    "position": "fix a point",
    "rotation": "fix a second point or add an azimuth",
    "scale": "fix a second point or add a distance",
    "tilt": "fix three heights or add zenith angles",
    "height": "fix a height",
}


@dataclass
class Aside:
    """What is kept out of the adjustment."""

    parts: np.ndarray  # (points, 2)
    extras: np.ndarray
    lacking: list[str]  # motions that no datum held

    @classmethod
    def nothing(cls, problem: Problem) -> Aside:
        return cls(np.zeros((problem.point_count, 2), bool), np.zeros(len(problem.extras.kind), bool), [])

    def take(self, solver: Solver, progress: Progress) -> bool:
        """Add what the solver's matrix leaves undetermined, and say whether there was any."""
        if not solver.normal.doubtful():
            return False
        model, defect = solver.model, find_defect(solver, progress)
        if not defect.pins:
            refuse_unequal_weights(solver)
            return False
        extras = model.extra[defect.moved[model.coordinate_count :]]
        optional = extras[model.problem.extras.of("scale", "constant")[extras]]
        parts = model.parts_of(defect.moved)
        if len(optional) or not parts.any():
            self.extras[optional if len(optional) else extras] = True
        else:
            self.parts |= parts
        return True


def find_start(problem: Problem, progress: Progress, doubted: np.ndarray | None = None) -> Start:
    """Given coordinates serve as they are; those of `doubted` new points only as a last resort."""
    rows, given = problem.rows[problem.measured], problem.given
    doubted = (problem.roles == Role.NEW) & (False if doubted is None else doubted[:, None])
    coincident = rows.ends[
        (sight_lengths(rows, given) == 0) & ~PARTS[rows.kind, VERTICAL] & (rows.station != rows.target), :2
    ]
    doubted[coincident, PLANE] = np.isin(problem.roles[coincident, PLANE], (Role.NEW, Role.DATUM))
    height = usual_height(problem.options.grid, given[:, HEIGHT])
    start = start_coordinates(rows, np.where(doubted[:, PART_OF_AXIS], np.nan, given), height, progress.part())
    if (np.isnan(start.coordinates) & np.isfinite(given)).any():
        first = start
        start = start_coordinates(
            rows, np.where(np.isnan(start.coordinates), given, start.coordinates), height, progress
        )
        start.two_heights |= first.two_heights
        start.guessed |= first.guessed
    start.two_heights &= np.isnan(given[:, HEIGHT])
    start.guessed &= np.isnan(given[:, 0])
    return start


def prepare(
    problem: Problem, start: Start, aside: Aside, together: sparse.spmatrix | None, progress: Progress
) -> Solver:
    """A solver with a regular first factor. What stands in the way is added to `aside`."""
    wanted = touched_parts(problem.rows[problem.measured], problem.point_count) > 0
    aside.parts |= wanted & np.isnan(start.coordinates[:, 1:])
    while True:
        active = _active_rows(problem, aside)
        _refuse_if_empty(problem, start, aside, active)
        progress()
        model = Model(problem, active, aside.extras)
        progress.part()
        parameters = model.start_parameters(start.coordinates)
        datum = find_datum(model, model.linearise(parameters), parameters, np.ones(len(model.rows), bool))
        progress()
        if datum.loose.any():
            aside.parts |= datum.loose
            aside.lacking += datum.lacking
            continue
        hint = None if together is None else together.tocsc()[:, model.unknowns[: model.coordinate_count]]
        if hint is not None:
            hint.resize((hint.shape[0], model.width))
        solver = Solver(model, analyse(model, start.coordinates, hint, progress.part()), datum, parameters)
        solver.linear_solution(progress.part())
        if not aside.take(solver, progress.part()):
            return solver


def _active_rows(problem: Problem, aside: Aside) -> np.ndarray:
    """The rows that remain. A point on a single row goes at once, which spares a factorisation."""
    for _ in range(20):
        active = problem.measured & ~rows_touching(problem.rows, aside.parts)
        touches = touched_parts(problem.rows[active], problem.point_count)[:, PLANE]
        single = (touches == 1) & (problem.roles[:, PLANE] != Role.FIXED)
        if not single.any() or (touches > 0).sum() <= 2 or not (touches > 1).any():
            break
        aside.parts[single, PLANE] = True
    return problem.measured & ~rows_touching(problem.rows, aside.parts)


def _refuse_if_empty(problem: Problem, start: Start, aside: Aside, active: np.ndarray) -> None:
    if active.any() and not aside.parts.any():
        return
    left = (touched_parts(problem.rows[active], problem.point_count) > 0) & (problem.roles != Role.FIXED)
    # One stray point in the plane does not stop a levelling, nor one stray height a plane network.
    without_datum = ~left.any(axis=0) & ((aside.parts.sum(axis=0) > 1) | ~left.any())
    lacking = [
        name for name in REMEDIES if name in aside.lacking and without_datum[VERTICAL if name == "height" else PLANE]
    ]
    if lacking:
        raise SurveyError(
            f"The network has no datum: nothing holds its {', '.join(lacking)}. To mend this, "
            f"{'; '.join(dict.fromkeys(REMEDIES[name] for name in lacking))}. "
            "Or give some points the role datum, or adjust it as a free network."
        )
    if not problem.measured.any():
        raise SurveyError("There is no observation to adjust. Check the observation table and its use column.")
    if not active.any():
        raise SurveyError(
            "The observations determine no point. " + " ".join(aside_warnings(problem, start, aside.parts))
        )


def aside_warnings(problem: Problem, start: Start, parts: np.ndarray) -> list[str]:
    unplaced = parts[:, PLANE] & np.isnan(start.coordinates[:, 0])
    groups = [
        (
            unplaced & start.two_solutions,
            "Two positions fit the observations of these points equally well, so they are undetermined: {}. "
            "Give rough coordinates, or add an observation.",
        ),
        (
            unplaced & ~start.two_solutions,
            "No position follows from the observations of these points, so they are undetermined: {}. "
            "Check their ids and add observations; if those should suffice, give rough coordinates.",
        ),
        (
            parts[:, PLANE] & ~unplaced,
            "The observations do not determine these points: {}. They are undetermined and their observations "
            "unused. Tie them to the network with more observations, and look for sights that cannot meet.",
        ),
        (
            parts[:, VERTICAL] & ~parts[:, PLANE],
            "The heights of these points are undetermined, and the observations that need them unused: {}. "
            "Tie them to a known height.",
        ),
    ]
    return [text.format(listed(problem.ids[chosen])) for chosen, text in groups if chosen.any()]
