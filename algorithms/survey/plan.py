"""Precision and reliability of a network that is not measured yet."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.options import Blunders, Options
from ..adjustment.result import Adjustment
from ..errors import SurveyError, listed
from ..network.equations import evaluate, touched_parts
from ..network.model import HEIGHT, PLANE, VERTICAL, Network, Use
from ..network.reduction import usual_height
from ..network.validation import validate
from ..progress import Progress
from .adjust import adjust


def plan(network: Network, options: Options | None = None, progress: Progress | None = None) -> Adjustment:
    """Adjust the error-free observations that the sketched coordinates imply."""
    validate(network, values_needed=False)
    rows, points = network.observations, network.points
    on = rows.use != Use.OFF
    touched, coordinates = touched_parts(rows[on], len(points)) > 0, points.coordinates.copy()
    unplaced = touched[:, PLANE] & np.isnan(coordinates[:, 0])
    if unplaced.any():
        raise SurveyError(
            f"A plan needs rough coordinates for every point. Give them for: {listed(points.ids[unplaced])}."
        )
    level = touched[:, VERTICAL] & np.isnan(coordinates[:, HEIGHT])
    coordinates[level, HEIGHT] = usual_height(None, coordinates[:, HEIGHT])
    values = np.full(len(rows), np.nan)
    values[on] = evaluate(rows[on], coordinates)[0]
    roles = points.roles.copy()
    roles[level, VERTICAL] = 0
    sketch = network.with_points(coordinates=coordinates, roles=roles).with_observations(value=values)
    plain = {"a_posteriori": False, "reduce": False, "grid": None, "variance_components": False}
    result = adjust(sketch, replace(options or Options(), blunders=Blunders.FLAG, **plain), progress)  # type: ignore[arg-type]
    found = result.observations
    for column in (found.residual, found.w, found.tau, found.blunder, found.reduction):
        column[:] = np.nan
    result.planned, result.sigma0_ratio = True, None
    result.warnings = [text for text in result.warnings if "angle unit" not in text]
    if level.any():
        result.warnings.append(
            f"These points have no height and were planned at the mean height: {listed(points.ids[level])}."
        )
    return result
