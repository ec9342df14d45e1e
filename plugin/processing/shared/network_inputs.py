"""The parameters that algorithms on a network share, and reading them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingParameterRasterLayer

from ....algorithms.adjustment.options import Blunders, Options
from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, note, warning
from ....algorithms.network.grid import Grid
from ....algorithms.network.model import GNSS_VECTOR, Observations, Use
from ...language import tr
from ...layers.crs import Workspace
from ...layers.inputs.geoid import GeoidRaster
from ...tables.survey import Survey, Tables, read_survey
from . import parameters as declare
from .accuracies import instrument as instrument
from .accuracies import read_instrument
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
    return declare.advanced(
        declare.exclude(),
        declare.working_crs(),
        declare.length_unit(tr("For distances, height differences and instrument heights.")),
        declare.encoding(),
        *(declare.column(name, tr("Point field: {}"), column, "POINTS") for column, name in POINT_FIELDS.items()),
        *(
            declare.column(name, tr("Observation field: {}"), column, "OBSERVATIONS")
            for column, name in OBSERVATION_FIELDS.items()
        ),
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
            tr(
                "Added to heights for the reductions and for GNSS, unless the column geoid "
                "or a model gives it. 6.4 m changes distances by 1 ppm."
            ),
            0.0,
            -200,
            200,
        ),
        declare.explained(
            QgsProcessingParameterRasterLayer("GEOID_MODEL", tr("Geoid model"), optional=True),
            tr(
                "A raster or a PROJ grid (GeoTIFF, GTX) of the geoid's height above the ellipsoid, in metres. "
                "Heights are then above the geoid. A point's own value in the column geoid goes first."
            ),
        ),
        declare.flag(
            "PLUMB_LINES",
            tr("Zenith angles are from the plumb line"),
            tr(
                "Where the geoid's height varies: turn this on for zenith angles as a levelled instrument measures "
                "them. Leave it off for those corrected to the normal of the ellipsoid."
            ),
        ),
        declare.number(
            "REFRACTION",
            tr("Refraction coefficient"),
            tr(
                "For the reduction of zenith angles: the Earth's radius over that of the sight. "
                "STAR*NET's coefficient is half of this one: its 0.07 is 0.14 here."
            ),
            0.13,
            -5,
            5,
        ),
    )


def frames() -> list[Parameter]:
    plans = tr("One unknown for each group of azimuths, such as the bearings of one plan on its own meridian.")
    scale = tr("One unknown for each group of GNSS vectors. It needs two control points, or distances.")
    rotations = tr(
        "Three unknowns for each group of GNSS vectors, about east, north and up. They take up a datum that is "
        "turned, and the slope of the geoid. They need three control points with heights."
    )
    return [
        declare.flag("ESTIMATE_ROTATION", tr("Estimate a rotation of azimuths"), plans),
        declare.flag("VECTOR_SCALE", tr("Estimate a scale of GNSS vectors"), scale),
        declare.flag("VECTOR_ROTATIONS", tr("Estimate rotations of GNSS vectors"), rotations),
    ]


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
    if space.frame.length_unit != 1 and not run.choice("LENGTH_UNIT") and rows.of(*GNSS_VECTOR).any() and not planned:
        run.tell([warning("vectors_in_feet")])
    return survey, _options(run, space, rows), space


def _grid(run: Run, space: Workspace) -> Grid | None:
    model = None
    if run.given("GEOID_MODEL"):
        layer = run.algorithm.parameterAsRasterLayer(run.parameters, "GEOID_MODEL", run.context)
        if layer is None:
            raise SurveyError(fault("geoid_unreadable", name=run.parameters["GEOID_MODEL"]))
        model = GeoidRaster(layer, space)
    if not space.definition:
        return None
    mean_height = run.number("MEAN_HEIGHT") * space.frame.units[2] if run.given("MEAN_HEIGHT") else None
    geoid_height, refraction = run.number("GEOID_HEIGHT"), run.number("REFRACTION", 0.13)
    return Grid(space.definition, mean_height, geoid_height, refraction, run.flag("PLUMB_LINES"), model)


def _options(run: Run, space: Workspace, rows: Observations) -> Options:
    frame = space.frame
    return Options(
        a_posteriori=run.choice("VARIANCE") == 1,
        hold_control=run.choice("CONTROL") == 1,
        free=run.flag("FREE"),
        reduce=run.flag("REDUCE"),
        grid=_grid(run, space),
        blunders=Blunders(run.choice("BLUNDERS")),
        variance_components=run.flag("VARIANCE_COMPONENTS"),
        distance_scale=run.flag("ESTIMATE_SCALE"),
        distance_constant=run.flag("ESTIMATE_CONSTANT"),
        line_scale=run.flag("LINE_SCALE"),
        azimuth_rotation=run.flag("ESTIMATE_ROTATION"),
        vector_scale=run.flag("VECTOR_SCALE"),
        vector_rotations=run.flag("VECTOR_ROTATIONS"),
        confidence=run.number("CONFIDENCE", 0.95),
        significance=run.number("SIGNIFICANCE", 0.001),
        power=run.number("POWER", 0.8),
        instrument=read_instrument(run, rows),
        angle_unit=frame.angle_unit,
        length_unit=frame.length_unit,
    )
