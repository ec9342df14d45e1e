"""Gross errors allow explanations that lie far apart, and the start coordinates decide which one is found.

One wrong angle can hinge them, and one wrong control point can carry them off, so that sound rows look gross. So other
starts are tried, each without one suspect.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...adjustment.determination import find_start
from ...adjustment.estimate import State
from ...adjustment.iteration import step_size
from ...errors import SurveyError
from ...network.equations import ANGULAR
from ...network.model import Kind, Role, Use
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
    for rows, control in [*_hinges(first, explanation), *_anchors(first, explanation)]:
        best = min(found, key=lambda item: item.price)
        if control is None and _gross_at_points(best).max() < 2:
            continue
        with suppress(SurveyError):
            unbent = despite_gross_errors(_started_without(first, rows, progress.part()), progress.part())
            wrong = np.abs(unbent.estimate.misclosures) > GROSS / 2 * unbent.estimate.sd
            if wrong[~rows | (control is None)].sum() <= sum(len(cause.errors) for cause in best.gross) + 2:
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


def _anchors(first: State, explanation: Explanation) -> list[tuple[np.ndarray, int]]:
    """The control points that the solution fits, with their rows, where they are few beside those that it does not."""
    control = np.isin(first.problem.roles, (Role.FIXED, Role.WEIGHTED)) & first.model.touched
    accused, found = _gross_at_points(explanation) > 0, set()
    for part in control.T:
        fitting = np.flatnonzero(part & ~accused)
        if (count := int((part & accused).sum())) > 0 and len(fitting) <= count + 1:
            found |= set(fitting[:MOST_RESTARTS].tolist())
    return [((first.model.rows.ends == point).any(axis=1), point) for point in sorted(found)]


def _gross_at_points(explanation: Explanation) -> np.ndarray:
    """How many gross errors meet at each point. Unrelated ones seldom do."""
    rows, counts = explanation.sound.model.rows, np.zeros(explanation.sound.problem.point_count + 1, int)
    for cause in explanation.gross:
        counts[rows[cause.hypothesis.rows].ends] += 1
    return counts[:-1]


def _started_without(first: State, rows: np.ndarray, progress: Progress) -> State:
    """Those rows only place what the others cannot."""
    problem, use = first.problem, first.problem.rows.use.copy()
    use[first.model.indices[rows]] = Use.OFF
    fewer = replace(problem, rows=replace(problem.rows, use=use))
    known = find_start(fewer, progress.part(), np.ones(problem.point_count, bool)).coordinates
    start = find_start(replace(problem, network=problem.network.with_points(coordinates=known)), progress)
    coordinates = np.where(np.isnan(start.coordinates), first.coordinates, start.coordinates)
    return first.changed(parameters=first.model.start_parameters(coordinates))
