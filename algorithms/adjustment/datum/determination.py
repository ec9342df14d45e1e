"""From a problem to its first estimate: start values, and setting aside what is not determined."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy import sparse

from ...errors import SurveyError
from ...findings import Action, Finding, Remedy, fault, phrase, warning
from ...network.equations import PARTS, rows_touching, sight_lengths, touched_parts
from ...network.model import HEIGHT, PART_OF_AXIS, PLANE, VERTICAL, Role
from ...network.reduction import usual_height
from ...network.start.coordinates import Start, start_coordinates
from ...progress import Progress
from ...threads import meanwhile
from ..estimate import Estimate, State, linear_solution
from ..normal import analyse
from ..problem import Problem
from ..unknowns import Model
from .defect import find_datum
from .frames import idle_frames
from .rank import find_defect, refuse_unequal_weights

MOTIONS = {  # the phrases for a motion that no datum holds, and for what would hold it
    "position": ("motion_position", "hold_position"),
    "rotation": ("motion_rotation", "hold_rotation"),
    "scale": ("motion_scale", "hold_scale"),
    "tilt": ("motion_tilt", "hold_tilt"),
    "height": ("motion_height", "hold_height"),
}


@dataclass(frozen=True, eq=False)
class Aside:
    """What is kept out of the adjustment."""

    parts: np.ndarray  # (points, 2)
    extras: np.ndarray
    lacking: tuple[str, ...] = ()  # motions that no datum held

    @classmethod
    def nothing(cls, problem: Problem) -> Aside:
        return cls(np.zeros((problem.point_count, 2), bool), np.zeros(len(problem.extras.kind), bool))

    def widened(self, estimate: Estimate, progress: Progress) -> Aside | None:
        """With what the estimate's matrix leaves undetermined; None if there is nothing."""
        if not estimate.normal.doubtful():
            return None
        model, defect = estimate.model, find_defect(estimate, progress)
        if not defect.pins:
            refuse_unequal_weights(estimate)
            return None
        extras = model.extra[defect.moved[model.coordinate_count :]]
        optional = extras[model.problem.extras.optional[extras]]
        parts = model.parts_of(defect.moved)
        if len(optional) or not parts.any():
            frozen = np.isin(np.arange(len(self.extras)), optional if len(optional) else extras)
            return replace(self, extras=self.extras | frozen)
        return replace(self, parts=self.parts | parts)


def find_start(problem: Problem, progress: Progress, doubted: np.ndarray | None = None) -> Start:
    """Given coordinates serve as they are; those of `doubted` new points only as a last resort."""
    rows, given = problem.start_rows(), problem.given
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


def first_estimate(
    problem: Problem, start: Start, aside: Aside, together: sparse.spmatrix | None, progress: Progress
) -> tuple[Estimate, Aside]:
    """One with a regular factor at the start coordinates, and what had to be set aside for that."""
    wanted = touched_parts(problem.rows.only(problem.measured), problem.point_count) > 0
    aside = replace(aside, parts=aside.parts | wanted & np.isnan(start.coordinates[:, 1:]))
    while True:
        aside = _without_dangling(problem, aside)
        active = problem.measured & ~rows_touching(problem.rows, aside.parts)
        _refuse_if_empty(problem, start, aside, active)
        progress()
        model = Model(problem, active, aside.extras)
        progress()
        ordering = partial(analyse, model, start.coordinates, _in_unknowns(together, model))
        with meanwhile(ordering, len(model.rows), progress) as structure:
            parameters = model.start_parameters(start.coordinates)
            linear = model.linearise(parameters)
            progress()
            datum = find_datum(model, linear, parameters, np.ones(len(model.rows), bool))
            progress()
            if datum.loose.any():
                aside = Aside(aside.parts | datum.loose, aside.extras, (*aside.lacking, *datum.lacking))
                continue
            if (idle := idle_frames(datum, parameters)).any():
                aside = replace(aside, extras=aside.extras | idle)
                continue
            state = State.first(model, structure(), datum, parameters)
        estimate = linear_solution(state, progress.part(), linear)
        if (wider := aside.widened(estimate, progress.part())) is None:
            return estimate, aside
        aside = wider
        del estimate  # frees its factor before the next is built


def _in_unknowns(functions: sparse.spmatrix | None, model: Model) -> sparse.spmatrix | None:
    """From columns for all coordinates to those of the model's design."""
    if functions is not None:
        functions = functions.tocsc()[:, model.unknowns[: model.coordinate_count]]
        functions.resize((functions.shape[0], model.width))
    return functions


def _without_dangling(problem: Problem, aside: Aside) -> Aside:
    """A point on a single row goes at once, which spares a factorisation."""
    parts = aside.parts.copy()
    for _ in range(20):
        active = problem.measured & ~rows_touching(problem.rows, parts)
        touches = touched_parts(problem.rows.only(active), problem.point_count)[:, PLANE]
        single = (touches == 1) & (problem.roles[:, PLANE] != Role.FIXED)
        if not single.any() or (touches > 0).sum() <= 2 or not (touches > 1).any():
            break
        parts[single, PLANE] = True
    return replace(aside, parts=parts)


def _refuse_if_empty(problem: Problem, start: Start, aside: Aside, active: np.ndarray) -> None:
    if active.any() and not aside.parts.any():
        return
    left = (touched_parts(problem.rows.only(active), problem.point_count) > 0) & (problem.roles != Role.FIXED)
    # One stray point in the plane does not stop a levelling, nor one stray height a plane network.
    without_datum = ~left.any(axis=0) & ((aside.parts.sum(axis=0) > 1) | ~left.any())
    lacking = [
        name for name in MOTIONS if name in aside.lacking and without_datum[VERTICAL if name == "height" else PLANE]
    ]
    if lacking:
        motions, remedies = ([phrase(MOTIONS[name][part]) for name in lacking] for part in (0, 1))
        raise SurveyError(
            fault("no_datum", motions=motions, remedies=remedies, remedy=Remedy(Action.SET_PARAMETER, "FREE", True))
        )
    if not problem.measured.any():
        raise SurveyError(fault("no_observations"))
    if not active.any():
        raise SurveyError(fault("no_point_determined", reasons=aside_findings(problem, start, aside.parts)))


def aside_findings(problem: Problem, start: Start, parts: np.ndarray) -> list[Finding]:
    unplaced = parts[:, PLANE] & np.isnan(start.coordinates[:, 0])
    groups = {
        "two_positions_fit": unplaced & start.two_solutions,
        "no_position_follows": unplaced & ~start.two_solutions,
        "points_undetermined": parts[:, PLANE] & ~unplaced,
        "heights_undetermined": parts[:, VERTICAL] & ~parts[:, PLANE],
    }
    return [warning(kind, points=problem.ids[chosen]) for kind, chosen in groups.items() if chosen.any()]
