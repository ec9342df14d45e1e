"""Checks that a network is well formed, before anything is computed."""

from __future__ import annotations

import numpy as np

from ..errors import SurveyError, refuse
from ..findings import Finding, fault
from .equations import ENDS, touched_parts
from .model import HEIGHT, PLANE, VERTICAL, Kind, Network, Role, Use

MOST_POINTS = 1_500_000
MOST_OBSERVATIONS = 10_000_000
LARGEST_LENGTH = 1e9  # metres; beyond any coordinate on Earth, zone prefixes included
SMALLEST_SD = 1e-13  # metres or radians; below the rounding of any computed value


def validate(network: Network, values_needed: bool = True) -> None:
    """Raise one error that lists every faulty row."""
    if len(network.points) > MOST_POINTS or len(network.observations) > MOST_OBSERVATIONS:
        sizes = {"point_count": len(network.points), "row_count": len(network.observations)}
        raise SurveyError(fault("network_too_large", most_points=MOST_POINTS, most_rows=MOST_OBSERVATIONS, **sizes))
    refuse(_point_problems(network) + _observation_problems(network, values_needed) + _correlation_problems(network))


def _point_problems(network: Network) -> list[Finding]:
    points = network.points
    touched = touched_parts(network.observations[network.observations.use != Use.OFF], len(points)) > 0
    given, weighted = np.isfinite(points.coordinates), (points.roles == Role.WEIGHTED) & touched
    control = np.isin(points.roles, (Role.FIXED, Role.WEIGHTED)).any(axis=1)
    has_sd, plane_sd = points.sd >= SMALLEST_SD, weighted[:, PLANE] & given[:, 0]
    checks = [
        (given[:, 0] != given[:, 1], "half_a_position"),
        ((np.abs(points.coordinates) > LARGEST_LENGTH).any(axis=1), "coordinate_beyond_earth"),
        (control & ~given.any(axis=1), "control_without_coordinates"),
        (plane_sd & ~has_sd[:, :2].all(axis=1), "weighted_without_sd"),
        (weighted[:, VERTICAL] & given[:, HEIGHT] & ~has_sd[:, HEIGHT], "weighted_height_without_sd"),
        (plane_sd & ~(np.abs(points.correlation) < 1), "point_correlation_impossible"),
        ((points.sd > LARGEST_LENGTH).any(axis=1), "point_sd_absurd"),
    ]
    return [fault(kind, points=[name]) for faulty, kind in checks for name in points.ids[faulty]]


def _observation_problems(network: Network, values_needed: bool) -> list[Finding]:
    rows = network.observations
    on, absent = rows.use != Use.OFF, ENDS[rows.kind] & (rows.ends < 0)
    measured = on & (rows.use != Use.DERIVED) & values_needed
    sizes = np.abs([rows.value, rows.sd, rows.station_height, rows.target_height])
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
            & (rows.reference >= 0),
            "reference_is_another_end",
        ),
        (measured & np.isnan(rows.value), "row_without_value"),
        (measured & rows.of(Kind.DISTANCE, Kind.SLOPE_DISTANCE) & (rows.value <= 0), "distance_not_positive"),
        ((rows.use == Use.OBSERVED) & (rows.sd < SMALLEST_SD), "row_sd_not_positive"),
        ((sizes > LARGEST_LENGTH).any(axis=0), "row_number_absurd"),
    ]
    return [fault(kind, rows=[name]) for faulty, kind in checks for name in rows.ids[faulty & on]]


def _correlation_problems(network: Network) -> list[Finding]:
    pairs, ids = network.correlations, network.observations.ids
    keys = np.minimum(pairs.first, pairs.second) * len(ids) + np.maximum(pairs.first, pairs.second)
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
