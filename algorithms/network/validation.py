"""Checks that a network is well formed, before anything is computed."""

from __future__ import annotations

import numpy as np

from ..arrays import pair_keys
from ..errors import SurveyError, refuse
from ..findings import Finding, fault
from .equations import ANY_NUMBER, ENDS, FURTHER, touched_parts
from .model import GNSS_POSITION, HEIGHT, PLANE, VERTICAL, Kind, Network, Observations, Role, Use, is_control
from .start.plain import assembled
from .units import DEGREE, wrap

MOST_POINTS = 1_500_000
MOST_OBSERVATIONS = 10_000_000
LARGEST_LENGTH = 1e9  # metres; beyond any coordinate on Earth, zone prefixes included
LARGEST_GEOID = 200.0  # metres; it stays within 110 m of a global ellipsoid
EARTH_RADII = (6.34e6, 6.40e6)  # metres, from below the poles to above the mountains
STEEP = 70 * DEGREE  # a typical sight is never as steep
SMALLEST_SD = 1e-13  # metres or radians; below the rounding of any computed value


def validate(network: Network, values_needed: bool = True) -> None:
    """Raise one error that lists every faulty row."""
    if len(network.points) > MOST_POINTS or len(network.observations) > MOST_OBSERVATIONS:
        sizes = {"point_count": len(network.points), "row_count": len(network.observations)}
        raise SurveyError(fault("network_too_large", most_points=MOST_POINTS, most_rows=MOST_OBSERVATIONS, **sizes))
    refuse(_point_problems(network) + _observation_problems(network, values_needed) + _correlation_problems(network))
    if values_needed:
        refuse(_mistaken_kinds(network.observations))


def _point_problems(network: Network) -> list[Finding]:
    points = network.points
    touched = touched_parts(network.observations.only(network.observations.use != Use.OFF), len(points)) > 0
    given, weighted = np.isfinite(points.coordinates), (points.roles == Role.WEIGHTED) & touched
    control = is_control(points.roles).any(axis=1)
    has_sd, plane_sd = points.sd >= SMALLEST_SD, weighted[:, PLANE] & given[:, 0]
    checks = [
        (given[:, 0] != given[:, 1], "half_a_position"),
        ((np.abs(points.coordinates) > LARGEST_LENGTH).any(axis=1), "coordinate_beyond_earth"),
        (control & ~given.any(axis=1), "control_without_coordinates"),
        (plane_sd & ~has_sd[:, :2].all(axis=1), "weighted_without_sd"),
        (weighted[:, VERTICAL] & given[:, HEIGHT] & ~has_sd[:, HEIGHT], "weighted_height_without_sd"),
        (plane_sd & ~(np.abs(points.correlation) < 1), "point_correlation_impossible"),
        ((points.sd > LARGEST_LENGTH).any(axis=1), "point_sd_absurd"),
        (np.abs(points.geoid) > LARGEST_GEOID, "geoid_absurd"),
    ]
    return [fault(kind, points=[name]) for faulty, kind in checks for name in points.ids[faulty]]


def _observation_problems(network: Network, values_needed: bool) -> list[Finding]:
    rows = network.observations
    on, absent = rows.use != Use.OFF, ENDS[rows.kind] & (rows.ends < 0)
    measured = on & (rows.use != Use.DERIVED) & values_needed
    sizes = np.abs([np.where(rows.of(Kind.AREA), 0, rows.value), rows.sd, rows.station_height, rows.target_height])
    checks = [
        (absent[:, 0], "row_without_station"),
        (absent[:, 1], "row_without_target"),
        (absent[:, 2], "row_without_reference"),
        (
            (rows.station == rows.target) & (rows.target >= 0) & ~rows.of(Kind.CHAINAGE, Kind.OFFSET),
            "station_is_target",
        ),
        (
            ((rows.station == rows.reference) | (rows.target == rows.reference) & rows.of(Kind.ANGLE))
            & (rows.reference >= 0)
            & (FURTHER[rows.kind] == 0),
            "reference_is_another_end",
        ),
        (measured & np.isnan(rows.value), "row_without_value"),
        (measured & rows.of(Kind.DISTANCE, Kind.SLOPE_DISTANCE) & (rows.value <= 0), "distance_not_positive"),
        ((rows.use == Use.OBSERVED) & (rows.sd < SMALLEST_SD), "row_sd_not_positive"),
        ((sizes > LARGEST_LENGTH).any(axis=0), "row_number_absurd"),
        (measured & rows.of(Kind.WIDTH, Kind.AREA) & (rows.value <= 0), "size_not_positive"),
        *_figure_checks(rows),
    ]
    return [fault(kind, rows=[name]) for faulty, kind in checks for name in rows.ids[faulty & on]]


def _figure_checks(rows: Observations) -> list[tuple[np.ndarray, str]]:
    if rows.further is None and not FURTHER[rows.kind].any():
        return []
    wanted, repeats = FURTHER[rows.kind], np.zeros(len(rows), bool)
    further, figures = rows.filled("further"), np.flatnonzero(wanted)
    for row, lines in zip(figures.tolist(), rows.of(Kind.PARALLEL, Kind.WIDTH, Kind.EQUAL_LENGTH)[figures]):
        ends = [rows.station[row], rows.target[row], rows.reference[row], *further[row]]
        # Two lines may share one end.
        repeats[row] = len(set(ends[2:])) < len(ends[2:]) or len(set(ends)) < len(ends) - lines
    counts = np.bincount(rows.further_ends()[0], minlength=len(rows))
    return [
        ((wanted != ANY_NUMBER) & (counts != wanted), "further_ends_miscounted"),
        (repeats, "figure_repeats_an_end"),
    ]


def _mistaken_kinds(rows: Observations) -> list[Finding]:
    """Values that cannot be of the kind that they claim."""
    on, found = (rows.use == Use.OBSERVED) | (rows.use == Use.EXACT), []
    tilted = on & rows.of(Kind.VERTICAL_ANGLE) & np.isfinite(rows.value)
    if tilted.any() and np.median(np.abs(wrap(rows.value[tilted]))) > STEEP:
        found.append(fault("vertical_angles_are_zeniths", rows=rows.ids[tilted]))
    if (fixed := on & rows.of(*GNSS_POSITION)).any():
        fixes, positions = assembled(rows[fixed], GNSS_POSITION)
        radius = np.linalg.norm(positions, axis=1)
        if (astray := (radius < EARTH_RADII[0]) | (radius > EARTH_RADII[1])).any():
            found.append(fault("position_off_the_earth", rows=fixes.ids[astray]))
    return found


def _correlation_problems(network: Network) -> list[Finding]:
    pairs, ids = network.correlations, network.observations.ids
    keys = pair_keys(pairs.first, pairs.second, len(ids))
    _, first, same = np.unique(keys, return_index=True, return_inverse=True)
    checks = [
        (pairs.first == pairs.second, "correlated_with_itself"),
        (~(np.abs(pairs.coefficient) < 1), "correlation_impossible"),
        (np.abs(pairs.coefficient - pairs.coefficient[first[same]]) > 0, "correlation_given_twice"),
    ]
    return [
        fault(kind, rows=[first, second], first=first, second=second)
        for faulty, kind in checks
        for first, second in zip(ids[pairs.first[faulty]], ids[pairs.second[faulty]])
    ]
