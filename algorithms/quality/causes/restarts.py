"""Gross errors allow explanations that lie far apart, and the start coordinates decide which one is found.

One wrong angle can hinge them, and one wrong control point can carry them off, so that sound rows look gross. So other
starts are tried, each without one suspect.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...adjustment.datum.determination import find_start
from ...adjustment.estimate import State
from ...adjustment.iteration import step_size
from ...errors import SurveyError
from ...network.equations import ANGULAR, rows_touching
from ...network.model import PART_OF_AXIS, PLANE, VERTICAL, Kind, Role, Use, is_control
from ...progress import Progress
from .hypotheses import Hypothesis
from .search import GROSS, Explanation, despite_gross_errors, search
from .selection import RIVAL_MARGIN

MOST_RESTARTS = 8
FAR = 0.1  # metres between two solutions that the linear model would not have seen as rivals
MOST_ROWS = 3000  # of a network that is tried so often


def simplest(first: State, explanation: Explanation, assumed: list[Hypothesis], progress: Progress) -> Explanation:
    """The cheapest explanation, with those that cost about as much as its `others`."""
    if not explanation.gross or len(first.model.rows) > MOST_ROWS:
        return explanation
    found = [explanation]
    for rows, parts in [*_hinges(first, explanation), *_anchors(first, explanation)]:
        best = min(found, key=lambda item: item.price)
        if parts is None and _gross_at_points(best).max() < 2:
            continue
        with suppress(SurveyError):
            state = _started_without(first, rows, parts, progress.part())
            unbent = despite_gross_errors(state, progress.part(), None if parts is None else rows)
            wrong = np.abs(unbent.estimate.misclosures) > GROSS / 2 * unbent.estimate.sd
            if wrong[~rows | (parts is None)].sum() <= sum(len(cause.errors) for cause in best.gross) + 2:
                found.append(search(unbent, assumed, progress.part()))
    best = min(found, key=lambda item: item.price - (item is explanation))
    close = [item for item in found if item.price < best.price + 2 * RIVAL_MARGIN]
    return replace(best, others=tuple(item for item in close if step_size(first, _between(item, best)) > FAR))


def _between(one: Explanation, other: Explanation) -> np.ndarray:
    model = one.sound.model
    return (one.sound.parameters - other.sound.parameters)[model.unknowns] * (
        np.arange(model.width) < model.coordinate_count
    )


def _hinges(first: State, explanation: Explanation) -> list[tuple[np.ndarray, None]]:
    """The angles of each station at which there is a gross error."""
    rows, counts = first.model.rows, _gross_at_points(explanation)
    angles = ANGULAR[rows.kind] & ~rows.of(Kind.ZENITH)
    stations = np.intersect1d(np.flatnonzero(counts), rows.station[angles])
    return [
        (angles & (rows.station == station), None)
        for station in stations[np.argsort(-counts[stations], kind="stable")[:MOST_RESTARTS]]
    ]


def _anchors(first: State, explanation: Explanation) -> list[tuple[np.ndarray, np.ndarray]]:
    """The rows and the part (points, 2) of each control point that fits, where about as many do not."""
    control = is_control(first.problem.roles) & first.model.touched
    accused, found = _gross_at_points(explanation) > 0, []
    for part in (PLANE, VERTICAL):
        fitting, count = np.flatnonzero(control[:, part] & ~accused), int((control[:, part] & accused).sum())
        for point in fitting[:MOST_RESTARTS] if len(fitting) - 1 <= count > 0 else ():
            parts = np.zeros(control.shape, bool)
            parts[point, part] = True
            found.append((rows_touching(first.model.rows, parts), parts))
    return found


def _gross_at_points(explanation: Explanation) -> np.ndarray:
    """How many gross errors meet at each point. Unrelated ones seldom do."""
    rows, counts = explanation.sound.model.rows, np.zeros(explanation.sound.problem.point_count + 1, int)
    for cause in explanation.gross:
        counts[rows[cause.hypothesis.rows].ends] += 1
    return counts[:-1]


def _started_without(first: State, rows: np.ndarray, parts: np.ndarray | None, progress: Progress) -> State:
    """Without these rows, or else without the given coordinates of these parts, as far as others place the points."""
    problem, use = first.problem, first.problem.rows.use.copy()
    use[first.model.indices[rows if parts is None else rows & (first.model.rows.station < 0)]] = Use.OFF
    given = problem.given if parts is None else np.where(parts[:, PART_OF_AXIS], np.nan, problem.given)
    fewer = replace(
        problem, rows=replace(problem.rows, use=use), network=problem.network.with_points(coordinates=given)
    )
    known = find_start(fewer, progress.part(), np.ones(problem.point_count, bool)).coordinates
    start = find_start(replace(problem, network=problem.network.with_points(coordinates=known)), progress)
    kept = np.isnan(start.coordinates) | (problem.roles == Role.FIXED)[:, PART_OF_AXIS]
    return first.changed(parameters=first.model.start_parameters(np.where(kept, first.coordinates, start.coordinates)))
