"""Apply transformation."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsWkbTypes

from ....algorithms.adaptation.estimation import Model
from ....algorithms.errors import SurveyError
from ....algorithms.fabric.geometry.edges import Edges, plane
from ....algorithms.fabric.warp import Warp
from ....algorithms.findings import Finding, fault, note, phrase, warning
from ....algorithms.progress import Progress
from ...exchange.transformation_file import SavedTransformation, Side, read_transformation
from ...language import later, tr
from ...layers import styles
from ...layers.crs import crs_name, wkt_of
from ...layers.inputs.features import read_shapes, turned_invalid
from ...report.transformations import apply_report
from ...results.columns import feature_names
from ...results.geometry.shapes import Shapes
from ...results.sheet import Sheet
from ...results.transformed import follow_features
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run

TRIED_HEIGHT = 1000.0  # metres, for the size of what a missing height does


class ApplyTransformation(Algorithm):
    identifier, section, shape_inputs = "applytransformation", "adaptation", ("INPUT",)
    title = later("Apply transformation")
    summary = later(
        "Moves any vector layer with a saved transformation. Attributes, Z, M, parts and arcs are kept, and shared "
        "vertices stay identical. Polygons get their area before and after."
    )

    def parameters(self) -> list[Parameter]:
        return [
            declare.source(
                "INPUT", tr("Layer to move"), tr("In the coordinates of the fit's source points."), kind=declare.SHAPES
            ),
            declare.file(
                "TRANSFORMATION",
                tr("Transformation"),
                tr("A saved transformation: fitted, entered or inverted."),
                "JSON (*.json)",
            ),
            declare.sink(
                "OUTPUT",
                tr("Transformed layer"),
                tr("In the CRS of the fit's target points."),
                declare.SHAPES,
                optional=False,
            ),
            declare.report(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [("INVALID_COUNT", tr("Geometries that turned invalid"), float)]

    def look_at_project(self, run: Run, context: QgsProcessingContext) -> None:
        self.style = styles.like(self.parameterAsVectorLayer(run.parameters, "INPUT", context))

    def execute(self, run: Run) -> None:
        saved, source = read_transformation(run.text("TRANSFORMATION")), run.source("INPUT")
        _choose_crs(run, saved)
        frames = saved.sides[0].frame, saved.sides[1].frame
        table, geometries = read_shapes(source, run.reading.part())
        shapes, names = _noded(run, Shapes(geometries), saved), feature_names(table)
        before = frames[0].from_map(shapes.vertices())
        run.tell([*table.findings, *_about_heights(saved, before, names[shapes.feature])])
        carried = saved.carry(before, run.progress.part())
        vertices = frames[1].to_map(carried.places)
        if not saved.moves_heights and frames[0].units[2] == frames[1].units[2]:
            vertices = vertices[:, :2]  # Z stays to the last bit
        moved = shapes.moved(vertices)
        invalid, newly = turned_invalid(geometries, moved, run.progress.part())
        kind, outlines = QgsWkbTypes.geometryType(source.wkb_type), shapes.outlines()
        are_points = kind == QgsWkbTypes.GeometryType.PointGeometry and bool((np.diff(shapes.feature) > 0).all())
        features = follow_features(table, names, shapes, carried, frames, are_points)
        columns = {"outside": np.bincount(shapes.feature, carried.outside, len(table)) > 0, "valid": ~invalid}
        if kind == QgsWkbTypes.GeometryType.PolygonGeometry or len(outlines.start):
            for name, places, frame in zip(("area_old", "area_new"), (before, carried.places), frames):
                areas = outlines.areas(places[:, :2] @ [1, 1j])[0] / frame.unit**2
                columns[name] = np.where([shape is None for shape in geometries], np.nan, areas)
        said = warning("turned_invalid", points=names[newly]), warning("invalid_before", points=names[invalid & ~newly])
        run.tell([*features.findings, *(finding for finding in said if finding.points)])
        types = {name: field for name, field in table.field_types.items() if name not in features.renewed}
        table = replace(table, columns=table.columns | features.renewed, field_types=types)
        sheet = Sheet(columns | features.added, None, moved).beside_input(table)
        run.write("OUTPUT", lambda: sheet, self.style, shape=source.wkb_type)
        run.results["INVALID_COUNT"] = int(newly.sum())
        shifts = np.hypot(*(carried.places - before)[:, :2].T)
        run.conclude(apply_report(saved, names, columns, newly, shifts[np.isfinite(shifts)]), features.trust)


def _noded(run: Run, shapes: Shapes, saved: SavedTransformation) -> Shapes:
    """Only a similarity keeps a point on its neighbour's edge or arc by itself."""
    fit = saved.transformation
    bends = fit.distribution or saved.geocentric or fit.model is Model.SPATIAL
    if not (bends or fit.model is Model.AFFINE and shapes.runs["is_arc"].any()):
        return shapes
    noded = shapes.noded(saved.sides[0].frame.unit)
    if isinstance(fit, Warp):
        noded = _through_vertices(noded, saved, fit)
    added = len(noded.feature) - len(shapes.feature)
    run.tell([note("vertices_added", count=added)] * bool(added))
    return noded


def _through_vertices(shapes: Shapes, saved: SavedTransformation, warp: Warp) -> Shapes:
    """A line along a boundary of an improved map needs that boundary's vertices, to bend where it does."""
    frame, outlines = saved.sides[0].frame, shapes.outlines(with_lines=True)
    places = frame.from_map(np.nan_to_num(shapes.vertices()))[:, :2] @ [1, 1j]
    straight = (outlines.middle < 0) & (places[outlines.start] != places[outlines.end])
    lines = Edges(np.column_stack([outlines.start, outlines.middle, outlines.end])[straight])
    line, passed = warp.passed(places, lines, saved.inverted)
    return shapes.with_vertices(lines.ends[line, 0], frame.to_map(plane(passed))) if len(line) else shapes


def _about_heights(saved: SavedTransformation, places: np.ndarray, names: np.ndarray) -> list[Finding]:
    flat = np.isnan(places[:, 2]) & np.isfinite(places[:, 0])
    if flat.any() and saved.moves_heights:
        raise SurveyError(fault("z_needed", points=dict.fromkeys(names[flat])))
    if not (flat.any() and saved.geocentric):
        return []
    low, high = saved.carry(np.array([[*places[flat][0, :2], z] for z in (0, TRIED_HEIGHT)]), Progress()).places[:, :2]
    return [note("datum_at_height_0", height=TRIED_HEIGHT, shift=float(np.hypot(*(high - low))))]


def _choose_crs(run: Run, saved: SavedTransformation) -> None:
    layer = run.source("INPUT")
    origin, target = (QgsCoordinateReferenceSystem.fromWkt(side.crs) for side in saved.sides)
    if QgsWkbTypes.geometryType(layer.wkb_type) == QgsWkbTypes.GeometryType.NullGeometry:
        raise SurveyError(fault("nothing_to_move", name=layer.name))
    if layer.crs.isGeographic() or layer.crs.isValid() and origin.isValid() and layer.crs != origin:
        start = crs_name(origin) if origin.isValid() else phrase("projected_coordinates")
        raise SurveyError(fault("starts_elsewhere", name=layer.name, own=crs_name(layer.crs), start=start))
    run.crs, run.frame = target if target.isValid() or origin.isValid() else layer.crs, saved.sides[1].frame
    if saved.geocentric and not origin.isValid() and Side(run.frame, wkt_of(layer.crs)).projected:
        raise SurveyError(fault("geocentric_on_a_map", name=layer.name, own=crs_name(layer.crs)))
