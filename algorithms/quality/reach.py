"""How far errors in the rows move the points."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.control_errors import control_columns
from ..adjustment.estimate import Estimate
from ..findings import Finding, Scope, Shifts, fault
from ..network.model import HEIGHT

UNKNOWN_ERROR = 1.0  # metres that count for an error of which nothing is known
PROBES = 4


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


def inherited(estimate: Estimate) -> list[Finding]:
    """What reading the network found. Doubt about a point or a row spreads to all that is computed from it."""
    network = estimate.problem.network
    found = [_spread(estimate, finding) if finding.reach is Scope.NAMED else finding for finding in network.findings]
    unexplained = network.doubtful_control and all(finding.reach is Scope.NONE for finding in found)
    return found + [fault("control_from_a_failed_run")] * unexplained


def _spread(estimate: Estimate, finding: Finding) -> Finding:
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
