"""How far errors in the rows move the points."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.control_errors import control_columns
from ..adjustment.estimate import Estimate, State
from ..findings import Finding, Scope, Shifts, fault
from ..network.model import HEIGHT, Role
from ..progress import Progress
from .causes.hypotheses import CONTROL
from .causes.selection import Cause

UNKNOWN_ERROR = 1.0  # metres that count for an error of which nothing is known
PROBES = 4
MOST_REACHES = 24  # beyond so many causes, several share one; they lie far apart
SOLVES = 100  # for the rivals of all causes


def shifts_of(estimate: Estimate, moves: np.ndarray) -> Shifts:
    """The largest of each point under the columns of `moves`, which run along the unknowns."""
    model, count = estimate.model, estimate.problem.point_count
    own = np.zeros((count, 3, moves.shape[1]))
    own[model.point, model.axis] = moves[: model.coordinate_count]
    own[estimate.problem.marks] = 0
    return Shifts(np.hypot(own[:, 0], own[:, 1]).max(axis=1, initial=0), np.abs(own[:, HEIGHT]).max(axis=1, initial=0))


def reach_of(estimate: Estimate, errors: np.ndarray) -> Shifts:
    """The largest shift of each point when the rows are wrong by one of the columns of `errors`."""
    return shifts_of(estimate, estimate.response(errors))


def larger(first: Shifts, second: Shifts) -> Shifts:
    return Shifts(np.fmax(first.plane, second.plane), np.fmax(first.height, second.height))


def with_points(shifts: Shifts, points: np.ndarray | list[int]) -> Shifts:
    """These points are wrong themselves."""
    plane = shifts.plane.copy()
    plane[points] = np.inf
    return Shifts(plane, shifts.height)


def largest(shifts: Shifts) -> float:
    sizes = np.hypot(shifts.plane, shifts.height)
    return float(sizes[np.isfinite(sizes)].max(initial=0))


def reaches_of(
    estimate: Estimate, causes: list[Cause], sound: State, influence: np.ndarray, progress: Progress
) -> list[Shifts]:
    """How far each cause still moves the points, or would if one of its rivals were the truth."""
    count, found, covered = min(len(causes), MOST_REACHES), [], np.nan_to_num(influence)
    unexplained = (estimate.parameters - sound.parameters)[estimate.model.unknowns]
    for bucket in range(count):
        progress(bucket / count)
        own = causes[bucket::count]
        moves = estimate.response(_errors_by_rival(own, len(estimate.sd), max(SOLVES // count, 12)))
        unexplained = unexplained - moves[:, 0]
        # A rival that stays within `influence` keeps the promise as it is.
        rivals = shifts_of(estimate, moves[:, 1:])
        reach = larger(shifts_of(estimate, moves[:, :1]), Shifts(rivals.plane - covered, rivals.height - covered))
        control = [
            item.hypothesis.point
            for cause in own
            for item in (cause, *cause.rivals)
            if item.hypothesis.mistake is CONTROL
        ]
        found.append(with_points(reach, [point for point in control if Role.FIXED in estimate.problem.roles[point]]))
    # A gross error that stays in bends the network beyond the linear model.
    if any(estimate.observed[cause.hypothesis.rows].all() and cause.is_gross for cause in causes):
        found[0] = larger(found[0], shifts_of(estimate, unexplained[:, None]))
    return [found[index % count] for index in range(len(causes))]


def _errors_by_rival(causes: list[Cause], row_count: int, most: int) -> np.ndarray:
    """The causes' own errors, then a column for each rival; of very many, an even sample."""
    errors = np.zeros((row_count, 1 + min(most, max(len(cause.rivals) for cause in causes))))
    for cause in causes:
        sample = np.unique(np.linspace(0, len(cause.rivals) - 1, most).astype(int)) if cause.rivals else ()
        for column, item in enumerate([cause, *(cause.rivals[place] for place in sample)]):
            errors[item.hypothesis.rows, column] += item.errors
    return errors


def inherited(estimate: Estimate) -> list[Finding]:
    """What reading the network found."""
    network = estimate.problem.network
    found = [spread(estimate, finding) for finding in network.findings]
    unexplained = network.doubtful_control and all(finding.reach is Scope.NONE for finding in found)
    return found + [fault("control_from_a_failed_run")] * unexplained


def spread(estimate: Estimate, finding: Finding) -> Finding:
    """Doubt about a named point or row reaches all that is computed from it."""
    if finding.reach is not Scope.NAMED:
        return finding
    problem, random = estimate.problem, np.random.default_rng(0)
    names, row_names = set(finding.points), set(finding.rows)
    points = np.flatnonzero([name in names for name in problem.ids.tolist()])
    rows = np.flatnonzero([name in row_names for name in estimate.model.rows.ids.tolist()])
    if (
        len(points)
        and estimate.datum.carriers[: estimate.model.coordinate_count][np.isin(estimate.model.point, points)].any()
    ):
        return replace(finding, reach=Scope.ALL)
    errors = np.zeros((len(estimate.sd), PROBES))
    errors[rows] = random.standard_normal((len(rows), PROBES)) * estimate.linear.sensitivity[rows, None]
    if len(points):
        errors += control_columns(estimate, points) @ random.standard_normal((3 * len(points), PROBES))
    return replace(finding, reach=with_points(reach_of(estimate, UNKNOWN_ERROR * errors), points))
