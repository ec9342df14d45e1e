"""The layers that speak about a map's vertices: dimensions, names, matches and conditions.

They point at vertices by where they are drawn, on the map as it was digitised.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...algorithms.arrays import group_sum
from ...algorithms.errors import SurveyError
from ...algorithms.fabric.evidence import Measures, Source, Surveyed
from ...algorithms.fabric.geometry.edges import nearest, plane, tree_of
from ...algorithms.fabric.geometry.regularities import Conditions, Family, Shape, Wish
from ...algorithms.fabric.improve import vertex_names
from ...algorithms.findings import fault, phrase, warning
from ...algorithms.network.model import Kind, Observations, Use
from ...algorithms.network.units import ARC_SECOND, MILLIMETRE, wrap
from .columns import Columns, unit_names
from .table import Frame, Table
from .vocabulary import OBSERVATION_COLUMNS, POINT_COLUMNS, USES, key

SNAP = 0.5  # metres between a drawn end and its vertex
USUAL_SD = (0.05, 180 * ARC_SECOND)  # of a length and a bearing; a start, from which their scatter is estimated
MISREAD = 0.05  # of a length, and radians; if most rows are this far off, their unit is wrong
FEWEST_TO_TELL = 5


def _words(**table: str) -> dict:
    return {meaning: [key(word) for word in words.split()] for meaning, words in table.items()}


USE = {"use": OBSERVATION_COLUMNS["use"]}
DIMENSION_COLUMNS = {"id": OBSERVATION_COLUMNS["id"], **USE} | _words(
    distance="distance dist strecke distanz spannmass mass cote",
    sd_dist="sd_dist sd_distance",
    bearing="bearing direction azimuth azimut richtung richtungswinkel gisement",
    sd_bear="sd_bear sd_bearing",
    plan="plan record deed riss acte",
)
WISHES = {Wish.ON: [*USES[Use.OBSERVED], *USES[Use.EXACT]], Wish.OFF: USES[Use.OFF], Wish.TEST: ["test", "prufen"]}
SHAPES = {
    Shape.RIGHT_ANGLE: ["rightangle", "rechterwinkel", "angledroit"],
    Shape.STRAIGHT: ["straight", "gerade", "alignement"],
    Shape.PARALLEL: ["parallel", "parallele"],
}


@dataclass
class Dimensions:
    table: Table
    headers: dict[str, str]
    ids: np.ndarray
    drawn: np.ndarray  # (rows, 2) places of the ends
    ends: np.ndarray  # (rows, 2) vertices, or -1
    status: np.ndarray  # of the rows that give no measure: unused, unplaced or outside
    plans: list[str]  # the name of each meridian
    measures: Measures
    row: np.ndarray  # of each measure


def drawn_places(table: Table, frame: Frame, ends: int) -> np.ndarray:
    """(rows,) of a point layer, or (rows, 2) of the ends of lines."""
    if not len(table):
        return np.zeros((0, 2) if ends == 2 else 0, complex)
    if table.geometry is None or table.geometry.ndim != ends + 1:
        raise SurveyError(fault("lines_needed" if ends == 2 else "points_needed", name=table.name))
    return frame.from_map(table.geometry)[..., :2] @ [1, 1j]


def values_of(columns: Columns, header: str) -> Columns:
    """One column read as numbers or angles in its own style, under the meaning "value"."""
    return Columns(replace(columns.table, findings=[]), {}, {"value": header, "id": columns.headers.get("id", "")})


def read_dimensions(
    table: Table,
    frame: Frame,
    vertices: np.ndarray,
    excluded: frozenset[str],
    beyond: Callable[[np.ndarray], np.ndarray],
) -> Dimensions:
    """`beyond` tells the places where the map was not read."""
    columns, units, drawn = Columns(table, DIMENSION_COLUMNS), unit_names(frame), drawn_places(table, frame, 2)
    if "bearing" not in columns and len(table):
        columns.require("distance")
    for meaning, allowed in zip(
        ("distance", "sd_dist", "bearing", "sd_bear"), (units["length"], {"mm"}, units["angle"], units["small"])
    ):
        columns.expect_unit((meaning,), allowed)
    ids = columns.texts("id")
    ids[ids == ""] = list(map(str, table.row_numbers[ids == ""].tolist()))
    on = (columns.choices("use", WISHES, Wish.ON) != Wish.OFF) & ~np.isin(ids, list(excluded))
    lengths, bearings = (values_of(columns, columns.headers.get(name, "")) for name in ("distance", "bearing"))
    values = lengths.numbers("value", on) * frame.length_unit, bearings.angles("value", frame.angle_unit, on)
    sds = columns.numbers("sd_dist", on) * MILLIMETRE, columns.numbers("sd_bear", on) * frame.angle_unit.small
    for row in np.flatnonzero((values[0] <= 0) | (sds[0] <= 0) | (sds[1] <= 0)).tolist():
        columns.complain(row, phrase("dimension_not_positive"))
    columns.problems += lengths.problems + bearings.problems
    columns.finish()
    ends, given = nearest(vertices, drawn, SNAP), np.isfinite(values).any(axis=0)
    placed = (ends >= 0).all(axis=1) & (ends[:, 0] != ends[:, 1])
    status = np.select([~given, placed, beyond(drawn).any(axis=1)], ["unused", "", "outside"], "unplaced").astype(
        object
    )
    if (lost := status == "unplaced").any():
        table.findings.append(warning("dimensions_unplaced", rows=ids[lost], snap=SNAP, places=plane(drawn[lost, 0])))
    source, row = np.nonzero(np.isfinite(values) & placed)
    value, sd, turned = np.array(values)[source, row], np.array(sds)[source, row], source == Source.BEARING
    labels, names = columns.labels("plan")
    meridian, sights = np.full(len(row), -1), np.diff(vertices[ends[row]], axis=1)[:, 0]
    plans, meridian[turned] = np.unique(labels[row[turned]], return_inverse=True)
    value[turned], turns = _forward(value[turned], sights[turned], meridian[turned])
    _refuse_units(table, value[~turned] / np.abs(sights[~turned]), turns)
    rows = Observations.build(
        ids[row],
        kind=np.where(turned, Kind.AZIMUTH, Kind.DISTANCE),
        station=ends[row, 0],
        target=ends[row, 1],
        value=value,
        sd=np.where(np.isnan(sd), np.take(USUAL_SD, source), sd),
    )
    measures = Measures(rows, meridian, source, np.isnan(sd))
    return Dimensions(table, columns.headers, ids, drawn, ends, status, [names[plan] for plan in plans], measures, row)


def _forward(bearings: np.ndarray, sights: np.ndarray, plan: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """A line may be drawn against its recorded bearing. Returns them as drawn, and their gaps within their plans."""
    gaps = np.arctan2(sights.real, sights.imag) - bearings
    gaps = wrap(gaps - np.angle(group_sum(plan, np.exp(2j * gaps), len(plan)))[plan] / 2)
    backward = np.abs(gaps) > np.pi / 2
    return bearings + np.pi * backward, wrap(gaps - np.pi * backward)


def _refuse_units(table: Table, ratios: np.ndarray, turns: np.ndarray) -> None:
    if len(ratios) >= FEWEST_TO_TELL and abs(np.median(ratios) - 1) > MISREAD:
        raise SurveyError(fault("lengths_misread", name=table.name, ratio=float(np.median(ratios))))
    if len(turns) >= FEWEST_TO_TELL and np.median(np.abs(turns)) > MISREAD:
        raise SurveyError(
            fault("bearings_misread", name=table.name, degrees=float(np.degrees(np.median(np.abs(turns)))))
        )


def read_names(table: Table | None, frame: Frame, vertices: np.ndarray) -> tuple[np.ndarray, dict[str, int]]:
    """A name for every vertex, and the vertex of each name that was given."""
    names = vertex_names(len(vertices))
    if table is None:
        return names, {}
    columns = Columns(table, {"id": POINT_COLUMNS["id"], "old_east": ["oldeast"], "old_north": ["oldnorth"]})
    columns.require("id")
    earlier = "old_east" in columns and "old_north" in columns  # the vertices of an earlier run on this map
    places = (
        (columns.numbers("old_east") + 1j * columns.numbers("old_north")) * frame.unit
        if earlier
        else drawn_places(table, frame, 1)
    )
    ids, vertex, known = columns.texts("id"), nearest(vertices, places, SNAP), dict[str, int]()
    for row in np.flatnonzero((vertex >= 0) & (ids != "")).tolist():
        if known.setdefault(ids[row], int(vertex[row])) != vertex[row]:
            columns.complain(row, phrase("name_of_two_vertices"))
    columns.finish()
    if (lost := (vertex < 0) & np.isfinite(places)).any():
        table.findings.append(warning("names_unplaced", name=table.name, names=ids[lost], snap=SNAP))
    taken = np.fromiter(map(known.__contains__, names), bool, len(names))
    names[taken] += "'"
    names[list(known.values())] = list(known)
    return names, known


def read_matches(table: Table, frame: Frame, vertices: np.ndarray, points: Surveyed) -> Surveyed:
    """Lines between a vertex and a point, drawn either way. A row's id, if it is a point's, says which point."""
    columns, drawn = Columns(table, {"id": POINT_COLUMNS["id"], **USE}), drawn_places(table, frame, 2)
    wish, numbers = columns.choices("use", WISHES, Wish.ON), {name: own for own, name in enumerate(points.ids)}
    apart = [
        tree_of(places).query(plane(np.nan_to_num(drawn)))[0] if len(places) and len(drawn) else np.zeros(drawn.shape)
        for places in (vertices, points.places)
    ]
    drawn = np.where(
        (apart[0][:, 1] + apart[1][:, 0] < apart[0][:, 0] + apart[1][:, 1])[:, None], drawn[:, ::-1], drawn
    )
    vertex, point = nearest(vertices, drawn[:, 0], SNAP), nearest(points.places, drawn[:, 1], SNAP)
    point = np.array([numbers.get(name, own) for name, own in zip(columns.texts("id"), point.tolist())], int)
    forced, meant = points.forced.copy(), wish != Wish.TEST
    for row in np.flatnonzero(meant).tolist():
        if min(vertex[row], point[row]) < 0:
            columns.complain(row, phrase("match_unplaced", snap=SNAP))
        elif wish[row] == Wish.ON:
            if forced[point[row]] not in (-1, vertex[row]):
                columns.complain(row, phrase("point_forced_twice"))
            forced[point[row]] = vertex[row]
    columns.finish()
    forbidden, named = np.column_stack([point, vertex])[wish == Wish.OFF], points.named.copy()
    named[forbidden[named[forbidden[:, 0]] == forbidden[:, 1], 0]] = -1
    return replace(points, forced=forced, forbidden=forbidden, named=named)


def read_conditions(table: Table, feature: np.ndarray, places: np.ndarray, vertices: np.ndarray) -> Conditions:
    """`places` are those of all the lines' vertices, and `feature` is the row of each."""
    columns = Columns(table, {"id": OBSERVATION_COLUMNS["id"], "kind": OBSERVATION_COLUMNS["type"], **USE})
    if len(table):
        columns.require("kind")
    shapes, wishes = columns.choices("kind", SHAPES, None), columns.choices("use", WISHES, Wish.ON)
    columns.finish()
    found = list[tuple[int, ...]]()
    lines = np.split(nearest(vertices, places, SNAP), np.searchsorted(feature, np.arange(1, len(table))))
    for row, line in zip(range(len(table)), map(np.ndarray.tolist, lines)):
        parallel = shapes[row] == Shape.PARALLEL
        if -1 in line:
            columns.complain(row, phrase("condition_unplaced", snap=SNAP))
        elif (len(line) != 4 if parallel else len(line) < 3) or any(a == b for a, b in zip(line, line[1:])):
            columns.complain(row, phrase("condition_misdrawn"))
        else:
            found += [(*line, row)] if parallel else [(a, b, b, c, row) for a, b, c in zip(line, line[1:], line[2:])]
    columns.finish()
    corners, rows = np.split(np.array(found, int).reshape(-1, 5), [4], axis=1)
    rows = rows[:, 0]
    return Conditions.of(shapes[rows], corners, family=Family.GIVEN, wish=wishes[rows], row=rows)
