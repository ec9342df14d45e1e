"""A survey's points and observations as evidence about a map, in the plane."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import distinct_rows, look_up, ordered_keys
from ..findings import Finding, note, warning
from ..network.equations import EQUATIONS, GEODETIC
from ..network.instrument import Instrument
from ..network.model import HEIGHT, PLANE, Kind, Network, Observations, Role, Use, objects
from ..network.start.coordinates import start_coordinates
from ..progress import Progress
from .estimation.measures import leverage
from .estimation.rows import SD_EXACT
from .evidence import Measures, Source, Surveyed
from .geometry.edges import nearest

AT_VERTEX = 0.002  # metres; a new point that is given this close to a vertex names it
IN_PLANE = np.array([HEIGHT not in EQUATIONS[kind].axes for kind in Kind]) & ~GEODETIC


@dataclass(frozen=True, eq=False)
class Fieldwork:
    points: Surveyed
    measures: Measures
    node: np.ndarray  # of each point of the network; -1 if it has no place
    rows: np.ndarray  # the network's row of each measure
    findings: list[Finding]


def attach(
    network: Network, vertices: np.ndarray, named: np.ndarray, surveyed: np.ndarray, sd: float, progress: Progress
) -> Fieldwork:
    """`named` is each point's vertex or -1. The coordinates of `surveyed` points count, with `sd` if they have none."""
    points, rows = network.points, _levelled(network.observations)
    places = points.coordinates[:, :2] @ [1, 1j]
    surveyed = surveyed & np.isfinite(places)
    vertex = np.where(surveyed, -1, np.where(named >= 0, named, nearest(vertices, places, AT_VERTEX)))
    places = np.where(vertex >= 0, vertices[vertex], places)
    wanted = np.isin(rows.use, (Use.OBSERVED, Use.EXACT))
    usable = wanted & IN_PLANE[rows.kind]
    coordinates = np.column_stack([places.real, places.imag, points.coordinates[:, HEIGHT]])
    if np.isnan(places[rows[usable].all_ends()[1]]).any():
        coordinates = start_coordinates(rows[usable], coordinates, 0.0, progress).coordinates
        places = coordinates[:, :2] @ [1, 1j]
    row, point = rows.all_ends()
    placed = ~np.isin(np.arange(len(rows)), row[np.isnan(places[point])])
    used = np.flatnonzero(usable & placed)
    own = np.flatnonzero((vertex < 0) & (surveyed | np.isin(np.arange(len(points)), rows[used].all_ends()[1])))
    node = vertex.copy()
    node[own] = len(vertices) + np.arange(len(own))
    stated = np.isfinite(points.sd[:, :2]).all(axis=1)[:, None, None]
    covariance = np.where(stated, points.covariance()[:, :2, :2], sd**2 * np.eye(2))
    covariance[points.roles[:, PLANE] == Role.FIXED], covariance[~surveyed] = 0, np.nan
    found = replace(Surveyed.at(points.ids[own], places[own], sd), covariance=covariance[own], named=named[own])
    left = wanted & ~IN_PLANE[rows.kind]
    of_heights = rows.of(Kind.ZENITH, Kind.VERTICAL_ANGLE, Kind.HEIGHT_DIFFERENCE, Kind.DELTA_HEIGHT, Kind.HEIGHT)
    said = [
        note("map_has_no_heights", rows=rows.ids[left & of_heights]),
        warning("rows_not_in_plane", rows=rows.ids[left & ~of_heights]),
        warning(
            "rows_not_placed",
            rows=rows.ids[usable & ~placed],
            points=points.ids[np.unique(point[usable[row] & np.isnan(places[point])])],
        ),
        warning("points_without_place", points=points.ids[(node < 0) & ~np.isin(np.arange(len(points)), point)]),
    ]
    measures = _measures(rows[used], coordinates, node)
    return Fieldwork(found, measures, node, used, [finding for finding in said if finding.rows or finding.points])


def _levelled(rows: Observations) -> Observations:
    """Slope distances as horizontal ones, where their sight has a zenith angle."""
    keys = ordered_keys(rows.station, rows.target, int(rows.target.max(initial=0)) + 1) * 100_000
    keys += np.round(1000 * np.nan_to_num(rows.target_height - rows.station_height)).astype(int)
    steep = rows.of(Kind.ZENITH, Kind.VERTICAL_ANGLE) & (rows.use != Use.OFF)
    level = np.abs(np.where(rows.of(Kind.ZENITH), np.sin(rows.value), np.cos(rows.value)))
    factor = look_up(keys[steep], level[steep], keys)
    sloped = rows.of(Kind.SLOPE_DISTANCE) & np.isfinite(factor)
    return replace(
        rows, kind=np.where(sloped, Kind.DISTANCE, rows.kind), value=rows.value * np.where(sloped, factor, 1)
    )


def _measures(rows: Observations, coordinates: np.ndarray, node: np.ndarray) -> Measures:
    sd = np.where(np.isnan(rows.sd), Instrument().sd(rows, coordinates), rows.sd)
    sd = np.where(rows.use == Use.EXACT, SD_EXACT * leverage(rows, coordinates[:, :2] @ [1, 1j]), sd)
    meridian, turned = np.full(len(rows), -1), rows.of(Kind.DIRECTION)
    meridian[turned] = distinct_rows(np.column_stack([rows.station, rows.set])[turned])[1]
    station, target, reference = np.r_[node, -1][rows.ends].T
    further = None if rows.further is None else objects([tuple(node[list(ends)].tolist()) for ends in rows.further])
    rows = replace(rows, sd=sd, station=station, target=target, reference=reference, further=further)
    return Measures(rows, meridian, np.full(len(rows), Source.FIELD), np.zeros(len(rows), bool))
