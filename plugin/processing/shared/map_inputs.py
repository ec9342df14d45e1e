"""Read a map and the evidence about it from a run's layers."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ....algorithms.arrays import group_maximum
from ....algorithms.errors import SurveyError
from ....algorithms.fabric.estimation.measures import coordinates_of, ends_of
from ....algorithms.fabric.evidence import Evidence, Measures, Surveyed
from ....algorithms.fabric.fieldwork import Fieldwork, attach
from ....algorithms.fabric.geometry.edges import nearest, plane
from ....algorithms.fabric.geometry.topology import ON_EDGE_ROUNDED, weave
from ....algorithms.fabric.improve import check_size
from ....algorithms.findings import Scope, fault, note, warning
from ....algorithms.network.grid import Grid
from ....algorithms.network.model import HEIGHT, PLANE, Use, is_control
from ....algorithms.network.reduction import reductions
from ....algorithms.network.units import MILLIMETRE
from ....algorithms.network.validation import validate
from ...layers.crs import Workspace
from ...layers.inputs.features import read_shapes
from ...layers.inputs.regions import region_of, united
from ...results.cadastre.map_job import Drawing, MapJob
from ...results.columns import feature_names
from ...results.geometry.shapes import Shapes
from ...tables import map_evidence as layers
from ...tables.columns import Columns
from ...tables.survey import Survey, Tables, read_survey
from ...tables.table import Frame, Table
from .run import Run

SURROUNDINGS = 500.0  # metres around the working area within which the map is read; its evidence there still counts
NO_OBSERVATIONS: dict[str, list] = {"type": [], "station": [], "target": [], "value": []}


def read_map(run: Run) -> MapJob:
    space = run.workspace("PARCELS", "POINTS")
    area = _shapes(run, "WORKING_AREA", space)
    box = _surroundings(area, space.frame) if area else None
    drawing = _drawing(run, space, box)
    vertices, frame = drawing.fabric.places, space.frame
    named, lines = run.optional_table("VERTICES", space), run.optional_table("DIMENSIONS", space)
    names, known = layers.read_names(named, frame, vertices)
    dimensions = (
        None if lines is None else layers.read_dimensions(lines, frame, vertices, run.excluded(), partial(_beyond, box))
    )
    survey = _survey(run, space, set() if dimensions is None else set(dimensions.ids))
    fieldwork = _fieldwork(run, survey, vertices, known)
    points, matches = fieldwork.points, run.optional_table("MATCHES", space)
    points = points if matches is None else layers.read_matches(matches, frame, vertices, points)
    measures = fieldwork.measures if dimensions is None else dimensions.measures + fieldwork.measures
    sheet, sheets = _sheets(run, space, vertices)
    fixed = _fixed(run, space, vertices)
    if not len(points) and not len(fieldwork.measures) and fixed is not None:
        own = np.flatnonzero(fixed)  # they are all that is known to be right
        points = replace(Surveyed.at(names[own], vertices[own], 0.0), forced=own)
    evidence = Evidence(
        points,
        _reduced(run, space, survey, measures, np.r_[vertices, points.places]),
        areas=_registered(run, drawing),
        sheet=sheet,
        fixed=fixed,
        outside=_outside(run, area, frame, vertices) if area else None,
        findings=(*survey.findings, *fieldwork.findings),
        find_conditions=run.flag("FIND_CONDITIONS"),
        search=run.number("SEARCH"),
    )
    conditions = _shapes(run, "CONDITIONS", space)
    if conditions:
        shapes = Shapes(conditions[1])
        given = layers.read_conditions(conditions[0], shapes.feature, _places(shapes, frame), vertices)
        evidence = replace(evidence, conditions=given)
    for table in (*drawing.tables.values(), named, lines, matches, conditions and conditions[0]):
        run.tell([] if table is None else table.findings)
    return MapJob(drawing, evidence, names, survey, fieldwork, dimensions, conditions and conditions[0], sheets)


def _shapes(run: Run, name: str, space: Workspace) -> tuple[Table, list[bytes | None]] | None:
    found = read_shapes(run.source(name), run.reading.part(), space) if name in run.sources else None
    run.tell(found[0].findings if found else [])
    return found


def _places(shapes: Shapes, frame: Frame) -> np.ndarray:
    return frame.from_map(shapes.vertices())[:, :2] @ [1, 1j]


def _surroundings(area: tuple[Table, list[bytes | None]], frame: Frame) -> np.ndarray:
    """Least east and north, and greatest."""
    places = plane(_places(Shapes(area[1]), frame))
    if not len(places):
        raise SurveyError(fault("no_polygon_in_layer", name=area[0].name))
    return np.array([places.min(axis=0) - SURROUNDINGS, places.max(axis=0) + SURROUNDINGS])


def _beyond(box: np.ndarray | None, places: np.ndarray) -> np.ndarray:
    if box is None:
        return np.zeros(places.shape, bool)
    return ((plane(places) < box[0]) | (plane(places) > box[1])).any(axis=-1)


def _drawing(run: Run, space: Workspace, box: np.ndarray | None) -> Drawing:
    run.source("PARCELS")
    read = {name: found for name in ("PARCELS", "BUILDINGS") if (found := _shapes(run, name, space))}
    geometries = [shape for _, shapes in read.values() for shape in shapes]
    shapes, parcels = Shapes(geometries), read["PARCELS"][0]
    if not (shapes.outlines().polygon < len(parcels)).any():
        raise SurveyError(fault("no_polygon_in_layer", name=parcels.name))
    places = plane(_places(shapes, space.frame))
    wanted = np.isin(np.arange(len(geometries)), shapes.outlines().polygon)
    if not np.isfinite(places[wanted[shapes.feature]]).all():
        row = int(shapes.feature[~np.isfinite(places).all(axis=1) & wanted[shapes.feature]][0])
        table, row = (parcels, row) if row < len(parcels) else (read["BUILDINGS"][0], row - len(parcels))
        raise SurveyError(fault("vertex_not_a_number", name=table.name, row=row + 1))
    for gaps in (*(places - box[0]).T, *(box[1] - places).T) if box is not None else ():
        wanted &= group_maximum(shapes.feature, np.nan_to_num(gaps), len(geometries)) > 0
    if not wanted.any():
        raise SurveyError(fault("working_area_empty"))
    if not wanted.all():
        shapes = Shapes([shape if own else None for shape, own in zip(geometries, wanted)])
    check_size(len(np.unique(_places(shapes, space.frame))))
    fabric = weave(shapes.outlines(), _places(shapes, space.frame), np.arange(len(geometries)) >= len(parcels))
    return Drawing({name: table for name, (table, _) in read.items()}, geometries, shapes, fabric, space.frame)


def _survey(run: Run, space: Workspace, dimensions: set[str]) -> Survey:
    """An id to leave out may be that of a point, a dimension or an observation."""
    observed = run.optional_table("OBSERVATIONS")
    tables = Tables(
        run.optional_table("POINTS", space), Table.of("", NO_OBSERVATIONS) if observed is None else observed
    )
    survey = read_survey(tables, space.frame, False, run.reading.part())
    network, excluded = survey.network, run.excluded()
    rows = network.observations
    if unknown := excluded - dimensions - set(network.points.ids) - set(rows.ids):
        run.tell([warning("nothing_to_leave_out", names=sorted(unknown))])
    network = network.with_observations(use=np.where(np.isin(rows.ids, list(excluded)), Use.OFF, rows.use))
    validate(network)
    # Here a point's errors count without a role.
    findings = [finding for finding in survey.findings if finding.kind != "point_errors_without_role"]
    return replace(survey, network=network, findings=findings)


def _fieldwork(run: Run, survey: Survey, vertices: np.ndarray, known: dict[str, int]) -> Fieldwork:
    network, listed = survey.network, survey.points
    points, rows, everyone = network.points, network.observations, np.arange(len(network.points))
    left_out = np.isin(points.ids, list(run.excluded())) | np.isin(everyone, np.flatnonzero(listed.undetermined))
    observed = np.isin(everyone, ends_of(rows, rows.use != Use.OFF))
    stated = np.isfinite(points.sd[:, 0]) | is_control(points.roles[:, PLANE])
    # The coordinates of a new point that is observed are only a start.
    surveyed = (stated | ~observed | ("role" not in listed.headers)) & ~(left_out & observed)
    named = np.array([known.get(name, -1) for name in points.ids], int)
    found = attach(network, vertices, named, surveyed, run.number("SD_POINTS") * MILLIMETRE, run.reading.part())
    if guessed := int((surveyed & ~stated & (found.node >= 0)).sum()):
        run.tell([note("points_take_usual_sd", count=guessed, sd=run.number("SD_POINTS") * MILLIMETRE)])
    doubts = [finding for finding in survey.findings if finding.reach is Scope.NAMED]
    doubted = np.isin(everyone, np.flatnonzero(listed.untrusted & ~listed.held))
    doubted |= np.isin(points.ids, [name for finding in doubts for name in finding.points])
    doubted[ends_of(rows, np.isin(rows.ids, [name for finding in doubts for name in finding.rows]))] = True
    own = found.node >= len(vertices)
    return replace(found, points=replace(found.points, matchable=~left_out[own], doubted=doubted[own]))


def _reduced(run: Run, space: Workspace, survey: Survey, measures: Measures, places: np.ndarray) -> Measures:
    if not run.flag("REDUCE") or not len(measures):
        return measures
    if not space.definition:
        raise SurveyError(fault("map_reduction_needs_crs"))
    heights = survey.network.points.coordinates[:, HEIGHT]
    known = float(np.nanmean(heights)) if np.isfinite(heights).any() else 0.0
    height = run.number("MEAN_HEIGHT") * space.frame.units[2] if run.given("MEAN_HEIGHT") else known
    run.tell([note("map_measures_reduced", height=height)])
    coordinates = coordinates_of(places) + np.array([0, 0, height])
    change = reductions(measures.rows, coordinates, Grid(space.definition, height), run.reading.part())
    return replace(measures, rows=replace(measures.rows, value=measures.rows.value + change))


def _registered(run: Run, drawing: Drawing) -> np.ndarray | None:
    if not run.text("AREA_FIELD"):
        return None
    table, areas = drawing.tables["PARCELS"], np.full(len(drawing.geometries), np.nan)
    columns = layers.values_of(Columns(table, {}), run.text("AREA_FIELD"))
    areas[: len(table)] = columns.numbers("value") * drawing.frame.unit**2
    columns.finish()
    drawn = drawing.fabric.outlines.areas(drawing.fabric.places)[0]
    both = (np.nan_to_num(areas) > 0) & (drawn > 0)
    if both.any() and abs((ratio := float(np.median(areas[both] / drawn[both]))) - 1) > 4 * layers.MISREAD:
        raise SurveyError(fault("areas_misread", name=run.text("AREA_FIELD"), ratio=ratio))
    return areas


def _sheets(run: Run, space: Workspace, vertices: np.ndarray) -> tuple[np.ndarray | None, list[str]]:
    """Vertices in no sheet form one more, which has no name."""
    given, frame = _shapes(run, "SHEETS", space), space.frame
    if given is None:
        return None, []
    found = region_of(frame.to_map(plane(vertices)), given[1], ON_EDGE_ROUNDED / frame.unit, run.reading.part())
    used, sheet = np.unique(found, return_inverse=True)
    if used[0] < 0:
        run.tell([note("vertices_in_no_sheet", count=int((found < 0).sum()))])
    return sheet, np.r_[feature_names(given[0]), [""]][used].tolist()


def _fixed(run: Run, space: Workspace, vertices: np.ndarray) -> np.ndarray | None:
    """A point means its vertex; a line or a polygon all those on or in it."""
    given, frame = _shapes(run, "FIXED", space), space.frame
    if given is None:
        return None
    shapes = Shapes(given[1])
    single, fixed = shapes.runs["count"][shapes.run] == 1, np.zeros(len(vertices), bool)
    vertex, larger = nearest(vertices, _places(shapes, frame)[single], layers.SNAP), np.unique(shapes.feature[~single])
    fixed[vertex[vertex >= 0]] = True
    regions = [given[1][row] for row in larger]
    found = region_of(frame.to_map(plane(vertices)), regions, ON_EDGE_ROUNDED / frame.unit, run.reading.part())
    lost = (
        np.unique(shapes.feature[single][vertex < 0]) if (found >= 0).any() or not regions else np.arange(len(given[1]))
    )
    if len(lost):
        run.tell([warning("names_unplaced", name=given[0].name, names=feature_names(given[0])[lost], snap=layers.SNAP)])
    return fixed | (found >= 0)


def _outside(run: Run, area: tuple[Table, list[bytes | None]], frame: Frame, vertices: np.ndarray) -> np.ndarray:
    """A vertex on the border belongs to the features beyond it too, so it stays."""
    margin = -ON_EDGE_ROUNDED / frame.unit
    outside = region_of(frame.to_map(plane(vertices)), [united(area[1])], margin, run.reading.part()) < 0
    if outside.all():
        raise SurveyError(fault("working_area_empty"))
    return outside
