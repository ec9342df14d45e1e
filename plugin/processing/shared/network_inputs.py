"""The parameters that algorithms on a network share, and reading them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....algorithms.adjustment.options import Blunders, Options
from ....algorithms.findings import note
from ....algorithms.network.instrument import Instrument
from ....algorithms.network.model import Use
from ....algorithms.network.reduction import Grid
from ....algorithms.network.units import MILLIMETRE
from ...language import tr
from ...layers.crs import Workspace
from ...tables.survey import Survey, Tables, read_survey
from . import parameters as declare
from .parameters import Parameter
from .run import Run

POINT_FIELDS = {
    "id": "ID_FIELD",
    "east": "EAST_FIELD",
    "north": "NORTH_FIELD",
    "height": "HEIGHT_FIELD",
    "role": "ROLE_FIELD",
}
OBSERVATION_FIELDS = {
    name: f"{name.upper()}_FIELD"
    for name in ("type", "station", "target", "reference", "value", "sd", "set", "group", "h_station", "h_target")
}
_LENGTH_ERRORS = ("distance", "centring", "heights", "levelling", "tape", "coordinate")


def main_tables() -> list[Parameter]:
    points = tr(
        "Columns id, east, north, height and role (new, fixed, weighted or datum). "
        "Only id is needed; a point layer's geometry serves as coordinates."
    )
    observations = tr(
        "Columns type, station, target, value and sd (in mm, mgon or arc seconds), "
        "or one row a pointing with a column for each measurement."
    )
    return [
        declare.source("POINTS", tr("Points"), points, optional=True),
        declare.source("OBSERVATIONS", tr("Observations"), observations),
    ]


def control_layer() -> Parameter:
    text = tr(
        "Known points, joined to the survey by id. They are weighted where they have errors, "
        "as an earlier result does, and fixed otherwise."
    )
    return declare.source("CONTROL_POINTS", tr("Control points"), text, optional=True)


def correlations() -> Parameter:
    text = tr("Columns first and second (observation ids) and corr (the coefficient, between -1 and 1).")
    return declare.source("CORRELATIONS", tr("Correlations"), text, optional=True)


def reading() -> list[Parameter]:
    units = [tr("That of the CRS"), tr("Metres"), tr("Feet"), tr("US survey feet")]
    text = tr("The field that serves as the column '{}', if it is not found by its name.")
    return declare.advanced(
        declare.exclude(),
        declare.crs(
            tr("A projected CRS to work in. Default: that of the points. Without any, coordinates are metres.")
        ),
        declare.choice(
            "LENGTH_UNIT",
            tr("Unit of observed lengths"),
            tr("For distances, height differences and instrument heights."),
            units,
        ),
        declare.encoding(),
        *(
            declare.field(name, tr("Point field: {}").format(column), text.format(column), "POINTS")
            for column, name in POINT_FIELDS.items()
        ),
        *(
            declare.field(name, tr("Observation field: {}").format(column), text.format(column), "OBSERVATIONS")
            for column, name in OBSERVATION_FIELDS.items()
        ),
    )


def instrument() -> list[Parameter]:
    usual, text = Instrument(), tr("A standard deviation, for rows that give no sd.")
    lengths = {
        "distance": tr("Instrument: distance (mm)"),
        "centring": tr("Instrument: centring at each end (mm)"),
        "heights": tr("Instrument: instrument and target height (mm)"),
        "levelling": tr("Instrument: levelling (mm for 1 km)"),
        "tape": tr("Instrument: chainage and offset (mm)"),
        "coordinate": tr("Instrument: vector or coordinate (mm)"),
    }
    numbers = [
        declare.number(f"SD_{name.upper()}", label, text, getattr(usual, name) / MILLIMETRE)
        for name, label in lengths.items()
    ]
    return declare.advanced(
        declare.number(
            "SD_DIRECTION",
            tr("Instrument: direction (mgon or arc seconds)"),
            f"{text} {tr('Default: 1 mgon, or 3.24 arc seconds.')}",
            None,
        ),
        declare.number(
            "SD_ZENITH",
            tr("Instrument: zenith angle (mgon or arc seconds)"),
            f"{text} {tr('Default: 1.5 mgon, or 4.86 arc seconds.')}",
            None,
        ),
        numbers[0],
        declare.number("SD_PPM", tr("Instrument: distance (ppm)"), text, usual.ppm),
        *numbers[1:],
    )


def free() -> Parameter:
    text = tr("Ignore the control: every point carries the datum. This shows the quality of the observations alone.")
    return declare.flag("FREE", tr("Free network"), text)


def held_control() -> Parameter:
    text = tr(
        "Adjusting them is rigorous. "
        "Holding keeps their coordinates and adds their errors to those of the observations."
    )
    return declare.choice(
        "CONTROL",
        tr("Weighted control points"),
        text,
        [tr("Adjust with the rest"), tr("Hold, and allow for their errors")],
    )


def variance() -> Parameter:
    text = tr(
        "A priori trusts the given standard deviations. A posteriori scales them by the scatter of the residuals."
    )
    return declare.choice(
        "VARIANCE",
        tr("Precision from"),
        text,
        [tr("The given standard deviations (a priori)"), tr("The residuals (a posteriori)")],
    )


def reduce() -> Parameter:
    text = tr(
        "Apply the height and scale reduction, the arc-to-chord correction, "
        "and curvature and refraction. Needs a conformal CRS."
    )
    return declare.flag("REDUCE", tr("Reduce from the ground to the grid"), text)


def reduction_details() -> list[Parameter]:
    mean = tr(
        "For the reductions, at points without a height; in the unit of the CRS. Default: "
        "the mean of the known heights, else 0."
    )
    return declare.advanced(
        declare.number("MEAN_HEIGHT", tr("Mean height"), mean, None, -2e4, 4e4),
        declare.number(
            "GEOID_HEIGHT",
            tr("Geoid height (m)"),
            tr("Added to heights for the reductions. 6.4 m changes distances by 1 ppm."),
            0.0,
            -200,
            200,
        ),
        declare.number(
            "REFRACTION",
            tr("Refraction coefficient"),
            tr("For the reduction of zenith angles; it has no unit."),
            0.13,
            -5,
            5,
        ),
    )


def read_inputs(run: Run, planned: bool = False, weights_needed: bool = True) -> tuple[Survey, Options, Workspace]:
    space = run.workspace("POINTS", "CONTROL_POINTS", "PARCELS")
    point_fields, observation_fields = (
        {column: run.text(name) for column, name in names.items()} for names in (POINT_FIELDS, OBSERVATION_FIELDS)
    )
    tables = Tables(
        run.optional_table("POINTS", space, point_fields),
        run.table("OBSERVATIONS", space if planned else None),
        run.optional_table("CORRELATIONS"),
        run.optional_table("CONTROL_POINTS", space),
        point_fields,
        observation_fields,
        excluded=run.excluded(),
    )
    survey = read_survey(tables, space.frame, planned, run.reading.part())
    survey = replace(survey, network=replace(survey.network, findings=tuple(survey.findings)))
    rows = survey.network.observations
    modelled = int(((rows.use == Use.OBSERVED) & np.isnan(rows.sd)).sum()) * weights_needed
    run.tell(survey.findings + [note("instrument_model_used", count=modelled)] * bool(modelled))
    return survey, _options(run, space), space


def _options(run: Run, space: Workspace) -> Options:
    frame, usual = space.frame, Instrument()
    errors: dict = {
        name: run.number(f"SD_{name.upper()}", getattr(usual, name) / MILLIMETRE) * MILLIMETRE
        for name in _LENGTH_ERRORS
    }
    errors |= {
        name: run.number(f"SD_{name.upper()}") * frame.angle_unit.small
        for name in ("direction", "zenith")
        if run.given(f"SD_{name.upper()}")
    }
    mean_height = run.number("MEAN_HEIGHT") * frame.unit if run.given("MEAN_HEIGHT") else None
    return Options(
        a_posteriori=run.choice("VARIANCE") == 1,
        hold_control=run.choice("CONTROL") == 1,
        free=run.flag("FREE"),
        reduce=run.flag("REDUCE"),
        grid=Grid(space.definition, mean_height, run.number("GEOID_HEIGHT"), run.number("REFRACTION", 0.13))
        if space.definition
        else None,
        blunders=Blunders(run.choice("BLUNDERS")),
        variance_components=run.flag("VARIANCE_COMPONENTS"),
        distance_scale=run.flag("ESTIMATE_SCALE"),
        distance_constant=run.flag("ESTIMATE_CONSTANT"),
        line_scale=run.flag("LINE_SCALE"),
        confidence=run.number("CONFIDENCE", 0.95),
        significance=run.number("SIGNIFICANCE", 0.001),
        power=run.number("POWER", 0.8),
        instrument=replace(usual, ppm=run.number("SD_PPM", usual.ppm), **errors),
        angle_unit=frame.angle_unit,
        length_unit=frame.length_unit,
    )
