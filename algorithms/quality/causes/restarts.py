"""One wrong angle can hinge the start coordinates, so that many sound rows look gross. Other starts undo that."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...adjustment.determination import find_start
from ...adjustment.estimate import State
from ...errors import SurveyError
from ...network.equations import ANGULAR
from ...network.model import Kind, Use
from ...progress import Progress
from .hypotheses import Hypothesis
from .search import GROSS, Explanation, despite_gross_errors, search

MOST_RESTARTS = 8
MOST_ROWS = 3000  # of a network that is tried so often


def simplest(first: State, explanation: Explanation, assumed: list[Hypothesis], progress: Progress) -> Explanation:
    """Where gross errors meet, start without the angles of each of their stations, and keep the cheapest outcome."""
    rows, counts = first.model.rows, _gross_at_points(explanation)
    if len(rows) > MOST_ROWS or counts.max() < 2:
        return explanation
    angles = ANGULAR[rows.kind] & ~rows.of(Kind.ZENITH)
    stations = np.intersect1d(np.flatnonzero(counts), rows.station[angles])
    for station in stations[np.argsort(-counts[stations], kind="stable")[:MOST_RESTARTS]]:
        try:
            state = _started_without(first, angles & (rows.station == station), progress.part())
            unbent = despite_gross_errors(state, progress.part())
            wrong = np.abs(unbent.estimate.misclosures) > GROSS / 2 * unbent.estimate.sd
            if wrong.sum() > sum(len(cause.errors) for cause in explanation.gross) + 2:
                continue
            other = search(unbent, assumed, progress.part())
        except SurveyError:
            continue
        explanation = other if other.price < explanation.price - 1 else explanation
        if _gross_at_points(explanation).max() < 2:
            break
    return explanation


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
