"""What joining GNSS to a survey has assumed, and the mistakes that are peculiar to it."""

from __future__ import annotations

import numpy as np

from ..adjustment.problem import Problem
from ..arrays import components, group_median
from ..findings import Action, Finding, Remedy, fault, note, warning
from ..network.earth import GRS80, Earth
from ..network.equations import PARTS, touched_parts
from ..network.grid import Grid, real_heights
from ..network.instrument import TILTED
from ..network.model import (
    GEOCENTRIC_VECTOR,
    GNSS_POSITION,
    GNSS_VECTOR,
    HEIGHT,
    PLANE,
    VERTICAL,
    Kind,
    Observations,
    is_control,
)
from ..network.start.heights import carry_heights, rises
from ..network.start.plain import assembled

GEOID_RANGE = (8.0, 115.0)  # metres: offsets that may be the geoid, and are too large for an antenna's height
GEOID_SPREAD = 1.5  # metres by which it may vary within a network
USUAL_SLOPE = 5e-5  # of the geoid: 10 arc seconds
NOTICEABLE = 0.003  # metres of height
STEEP, LEVEL = 0.25, 0.1  # the typical rise of a vector over its length


def geodetic_findings(problem: Problem, coordinates: np.ndarray, local_heights: np.ndarray) -> list[Finding]:
    """`local_heights` marks the points that no known height is tied to."""
    grid, earth = problem.options.grid, problem.earth
    if grid is None or earth is None and not grid.has_geoid:
        return []
    rows = problem.rows[problem.measured]
    found = _geoid_findings(problem, rows, grid, coordinates) if grid.has_geoid else []
    satellite = rows[rows.of(*GNSS_VECTOR, *GNSS_POSITION)]
    if earth is None or not len(satellite):
        return found
    ends = np.unique(satellite.ends[satellite.ends >= 0])
    extent = float(np.hypot(*np.ptp(np.nan_to_num(coordinates[ends, :2] - earth.centre), axis=0)))
    if local_heights[ends].any():
        say, height = (
            warning if grid.mean_height is None else note,
            np.median(coordinates[ends[local_heights[ends]], 2]),
        )
        found.append(say("vectors_without_height", height=height, shift=extent * 100 / GRS80.radius))
    elif np.isfinite(problem.given[:, HEIGHT]).any() and np.isnan(real_heights(problem.given)).all():
        found.append(warning("vectors_at_height_zero", shift=extent * 100 / GRS80.radius))
    elif not grid.has_geoid:
        levelled = rows.of(Kind.HEIGHT_DIFFERENCE).any() and not problem.options.vector_rotations
        say = warning if levelled and extent * USUAL_SLOPE > NOTICEABLE else note
        found.append(say("geoid_taken_as_level", height=grid.geoid_height, shift=extent * USUAL_SLOPE))
    if abs(earth.ellipsoid.radius - GRS80.radius) > 1:
        absolute = satellite.of(*GNSS_POSITION).any() or grid.geoid_model is not None
        found.append((warning if absolute else note)("datum_not_geocentric"))
    return found + _grid_differences(satellite, earth)


def _geoid_findings(problem: Problem, rows: Observations, grid: Grid, coordinates: np.ndarray) -> list[Finding]:
    found, sighted = [], rows.of(*TILTED) & problem.options.reduce & (not grid.plumb_lines)
    needed = touched_parts(rows[rows.of(*GNSS_VECTOR, *GNSS_POSITION) | sighted], len(coordinates))[:, PLANE] > 0
    given = grid.given_geoid(coordinates)
    lacking = needed & np.isnan(given) & np.isfinite(coordinates[:, 0])
    if np.isnan(given).all():
        return [fault("geoid_not_covering")] * bool(lacking.any())
    if lacking.any():
        found.append(warning("geoid_continued", points=problem.ids[lacking]))
    steps = np.abs(given[rows.target[sighted]] - given[rows.station[sighted]])
    if (shift := np.nan_to_num(steps).max(initial=0)) > NOTICEABLE:
        # GNSS or levelling beside the zenith angles would show a wrong choice.
        say = note if rows.of(Kind.HEIGHT_DIFFERENCE, *GNSS_VECTOR).any() else warning
        found.append(say("zeniths_from_normals", shift=shift, remedy=Remedy(Action.SET_PARAMETER, "PLUMB_LINES", True)))
    return found


def _grid_differences(rows: Observations, earth: Earth) -> list[Finding]:
    """Differences of east, north and height, named dx, dy and dz, close their loops as well as real vectors do."""
    vectors, values = assembled(rows, GEOCENTRIC_VECTOR)
    if len(vectors) < 3:
        return []
    values = values / np.maximum(np.linalg.norm(values, axis=1), 1e-3)[:, None]
    if np.median(np.abs(values @ earth.axes[2])) > STEEP and np.median(np.abs(values[:, 2])) < LEVEL:
        return [fault("vectors_not_geocentric", rows=vectors.ids)]
    return []


def geoid_offset(problem: Problem, coordinates: np.ndarray) -> list[Finding]:
    """Heights that disagree with the others by one amount of tens of metres. For a network that fails its tests."""
    rows, count = problem.start_rows(), problem.point_count
    control = np.flatnonzero(is_control(problem.roles[:, VERTICAL]))
    fixes = rows[rows.of(Kind.HEIGHT) & (rows.group != "control")]
    if len(control) + len(fixes) < 2 or not len(control):
        return []
    rows, level = rows[PARTS[rows.kind, VERTICAL]], coordinates * [1, 1, np.nan]
    island, relative = components(*rises(rows, level)[:2], count), np.nan_to_num(carry_heights(rows, level, 0.0))
    points = np.r_[control, fixes.target]
    offsets = np.r_[problem.given[control, HEIGHT], fixes.value] - relative[points]
    offsets -= group_median(island[control], offsets[: len(control)], count)[island[points]]
    apart = (np.abs(offsets) > GEOID_RANGE[0]) & (np.abs(offsets) < GEOID_RANGE[1])
    observed = np.isfinite(offsets) & (np.arange(len(points)) >= len(control))
    all_fixes = np.array_equal(apart, observed)
    if not apart.any() or np.ptp(offsets[apart]) > GEOID_SPREAD or apart.sum() < 2 and not all_fixes:
        return []
    offset, names = float(np.median(offsets[apart])), list(dict.fromkeys(problem.ids[points[apart]]))
    grid = problem.options.grid
    if all_fixes and grid and not grid.has_geoid and problem.rows.of(*GNSS_POSITION).any():
        remedy = Remedy(Action.SET_PARAMETER, "GEOID_HEIGHT", round(offset + grid.geoid_height, 3))
        return [warning("geoid_left_out", points=names, offset=offset, remedy=remedy)]
    return [warning("two_kinds_of_height", points=names, offset=offset)]
