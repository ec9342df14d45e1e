"""Parcels given by bearings and distances: one row a course, in the order of the boundary."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...algorithms.acceptance.closure import arc_of, chord_of
from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault, phrase
from ...algorithms.network.units import TURN, to_complex
from ..tables.columns import Columns, unit_names
from ..tables.table import Frame, Table
from ..tables.vocabulary import POINT_COLUMNS, key

_WORDS = {
    "parcel": "parcel parcel_id lot parzelle grundstück flurstück parcelle",
    "order": "order sequence seq reihenfolge ordre",
    "bearing": "bearing azimuth direction azimut richtungswinkel gisement",
    "distance": "distance chord dist length strecke distanz sehne corde longueur",
    "radius": "radius rayon",
    "arc": "arc arc_length bogen bogenlänge",
}
_COLUMNS = {meaning: [key(word) for word in words.split()] for meaning, words in _WORDS.items()}
_COLUMNS |= {axis: POINT_COLUMNS[axis] for axis in ("east", "north")}
ARC_AGREES = 0.02  # metres, between a chord and that of its arc and radius; plans round all three


@dataclass
class Courses:
    table: Table
    parcels: dict[str, np.ndarray]  # the rows of each, in order
    bearing: np.ndarray  # of the chord
    chord: np.ndarray
    run: np.ndarray  # along the course
    radius: np.ndarray  # positive to the right, NaN where it is straight
    start: np.ndarray  # north + i east; NaN where it is not given


def read_courses(table: Table, frame: Frame, fields: dict[str, str]) -> Courses:
    columns, units = Columns(table, _COLUMNS, fields), unit_names(frame)
    columns.require("bearing", "distance")
    if not len(table):
        raise SurveyError(fault("courses_none", table=table.name))
    columns.expect_unit(("distance", "radius", "arc"), units["length"])
    columns.expect_unit(("bearing",), units["angle"])
    bearing = columns.angles("bearing", frame.angle_unit, np.ones(len(table), bool))
    chord, radius, arc = (columns.numbers(name) * frame.length_unit for name in ("distance", "radius", "arc"))
    start = np.column_stack([columns.numbers("east"), columns.numbers("north")]) * frame.unit
    if table.geometry is not None and "east" not in columns:
        start = frame.from_map(table.geometry.reshape(len(table), -1)[:, :2])
    parcels = _parcels(columns)
    columns.finish()
    radius = np.where(radius == 0, np.nan, radius)
    arc = np.where(np.isnan(radius) & (arc == 0), np.nan, arc)
    problems = [
        (np.isnan(bearing), "course_without_bearing"),
        (~(chord > 0) & ~(np.isnan(chord) & (arc > 0)), "course_without_length"),
        (np.isfinite(arc) & np.isnan(radius), "course_without_radius"),
        ((chord > 2 * np.abs(radius) + ARC_AGREES) | (arc >= TURN * np.abs(radius)), "course_radius_too_small"),
        (np.abs(chord - chord_of(arc, radius)) > ARC_AGREES, "course_arc_disagrees"),
    ]
    for faulty, kind in problems:
        for row in np.flatnonzero(faulty).tolist():
            columns.complain(row, phrase(kind))
    columns.finish()
    run = np.where(np.isnan(radius), chord, np.where(np.isnan(arc), arc_of(chord, radius), arc))
    chord = np.where(np.isnan(chord), chord_of(arc, radius), chord)
    return Courses(table, parcels, bearing, chord, run, radius, to_complex(start))


def _parcels(columns: Columns) -> dict[str, np.ndarray]:
    """An empty cell continues the parcel above, as on a closure sheet."""
    rows: dict[str, list[int]] = {}
    name, order = columns.table.name, columns.numbers("order")
    for row, text in enumerate(columns.texts("parcel").tolist()):
        name = text or name
        rows.setdefault(name, []).append(row)
    return {name: np.array(own)[np.argsort(order[own], kind="stable")] for name, own in rows.items()}
