"""Precision and reliability of a network that is not measured yet."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.options import Blunders, Options
from ..adjustment.problem import earth_of
from ..adjustment.result import Adjustment
from ..errors import SurveyError
from ..findings import fault, warning
from ..network.equations import GEODETIC, evaluate, touched_parts
from ..network.grid import Grid, usual_height
from ..network.marks import MARK_DISTANCE, azimuth_marks
from ..network.model import HEIGHT, PLANE, VERTICAL, Network, Use
from ..network.validation import validate
from ..progress import Progress
from .adjust import adjust

_ABOUT_VALUES: tuple[str, ...] = ("angles_look_like_gon", "angles_look_like_degrees", "assumption_unchecked")
_ABOUT_VALUES += ("geoid_taken_as_level", "vectors_without_height", "vectors_at_height_zero", "datum_not_geocentric")


def plan(network: Network, options: Options | None = None, progress: Progress | None = None) -> Adjustment:
    """Adjust the error-free observations that the sketched coordinates imply."""
    validate(network, values_needed=False)
    rows, points = network.observations, network.points
    on = rows.use != Use.OFF
    touched, coordinates = touched_parts(rows[on], len(points)) > 0, points.coordinates.copy()
    marks, stations = azimuth_marks(network)
    coordinates[marks] = coordinates[stations] + [0, MARK_DISTANCE, 0]
    unplaced = touched[:, PLANE] & np.isnan(coordinates[:, 0])
    if unplaced.any():
        raise SurveyError(fault("plan_needs_coordinates", points=points.ids[unplaced]))
    level = touched[:, VERTICAL] & np.isnan(coordinates[:, HEIGHT])
    coordinates[level, HEIGHT] = usual_height(None, coordinates[:, HEIGHT])
    values = np.full(len(rows), np.nan)
    options = options or Options()
    grid = Grid(options.grid.crs) if options.grid and GEODETIC[rows.kind[on]].any() else None
    earth = earth_of(network.with_points(coordinates=coordinates), replace(options, reduce=False, grid=grid))
    values[on] = evaluate(rows[on], coordinates, earth)[0]
    coordinates[marks] = np.nan
    roles = points.roles.copy()
    roles[level, VERTICAL] = 0
    sketch = network.with_points(coordinates=coordinates, roles=roles, geoid=np.zeros(0)).with_observations(
        value=values
    )
    plain = {"a_posteriori": False, "reduce": False, "grid": grid, "variance_components": False}
    result = adjust(sketch, replace(options, blunders=Blunders.FLAG, **plain), progress)  # type: ignore[arg-type]
    blank = dict.fromkeys(("residual", "w", "tau", "blunder", "reduction"), np.full(len(result.rows), np.nan))
    findings = [finding for finding in result.findings if finding.kind not in _ABOUT_VALUES]
    findings += [warning("planned_at_mean_height", points=points.ids[level])] * bool(level.any())
    observations = replace(result.observations, **blank)
    return replace(result, observations=observations, planned=True, sigma0_ratio=None, findings=findings)
