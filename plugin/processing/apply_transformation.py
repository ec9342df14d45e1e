"""Apply transformation."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsWkbTypes

from ...algorithms.adaptation.transformation import OVERSHOOT_WARNING
from ...algorithms.errors import SurveyError, listed
from ..exchange.transformation_file import SavedTransformation, read_transformation
from ..language import later, tr
from ..layers import styles
from ..layers.crs import crs_name
from ..layers.features import read_shapes, turned_invalid
from ..report.adaptation import apply_report
from ..results.cadastre import feature_names
from ..results.shapes import Shapes
from ..results.sheet import Sheet
from ..tables.vocabulary import POINT_COLUMNS, key
from .shared import parameters as declare
from .shared.base import Algorithm
from .shared.parameters import Parameter
from .shared.run import Run

_COORDINATE_NAMES = {word for name in ("east", "north", "x", "y") for word in POINT_COLUMNS[name]}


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
                tr("The JSON file from 'Fit Helmert transformation'."),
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
        table, geometries = read_shapes(source, run.reading.part())
        shapes, names = Shapes(geometries), feature_names(table)
        before = saved.source.frame.from_map(shapes.vertices())
        flat = np.isnan(before[:, 2]) & np.isfinite(before[:, 0])
        if saved.transformation.model.dimension == 3 and flat.any():
            raise SurveyError(
                "A spatial transformation needs Z values, which these features lack: "
                f"{listed(names[np.unique(shapes.feature[flat])])}. Add them, or fit a plane model."
            )
        after = saved.transformation(before, run.progress.part())
        vertices = saved.target.frame.to_map(after)
        if saved.transformation.model.dimension == 2 and saved.source.frame.unit == saved.target.frame.unit:
            vertices = vertices[:, :2]  # Z stays to the last bit
        moved = shapes.moved(vertices)
        invalid, newly = turned_invalid(geometries, moved, run.progress.part())
        outside = saved.transformation.meshes.outside(np.nan_to_num(before[:, :2]))
        columns = {"outside": np.bincount(shapes.feature, outside, len(table)) > 0, "valid": ~invalid}
        outlines = shapes.outlines()
        if QgsWkbTypes.geometryType(source.wkb_type) == QgsWkbTypes.GeometryType.PolygonGeometry or len(outlines.start):
            for name, places, side in (("area_old", before, saved.source), ("area_new", after, saved.target)):
                columns[name] = np.where(
                    [shape is None for shape in geometries],
                    np.nan,
                    outlines.areas(places[:, :2] @ [1, 1j])[0] / side.frame.unit**2,
                )
        stale = [header for header in table.columns if key(header) in _COORDINATE_NAMES]
        wild = np.unique(shapes.feature[saved.transformation.overshooting(before, after)])
        cases = [
            (names[wild], OVERSHOOT_WARNING),
            (names[newly], "These geometries were valid and turned invalid: {}."),
            (names[invalid & ~newly], "These geometries were invalid already: {}."),
            (stale, "Attributes are kept as they are, so these fields still hold the old coordinates: {}."),
        ]
        run.tell(text.format(listed(found)) for found, text in cases if len(found))
        run.write(
            "OUTPUT",
            lambda: Sheet(dict(columns), None, moved).beside_input(table),
            self.style,
            shape=source.wkb_type,
        )
        run.results["INVALID_COUNT"] = int(newly.sum())
        shifts = np.hypot(*(after - before)[:, :2].T)
        run.conclude(apply_report(saved.transformation, names, columns, newly, wild, shifts[np.isfinite(shifts)]))


def _choose_crs(run: Run, saved: SavedTransformation) -> None:
    layer = run.source("INPUT")
    origin, target = (QgsCoordinateReferenceSystem.fromWkt(side.crs) for side in (saved.source, saved.target))
    if QgsWkbTypes.geometryType(layer.wkb_type) == QgsWkbTypes.GeometryType.NullGeometry:
        raise SurveyError(
            f"{layer.name} has no geometry to move. Make a layer of it first, with 'Create points layer from table'."
        )
    if layer.crs.isGeographic() or layer.crs.isValid() and origin.isValid() and layer.crs != origin:
        raise SurveyError(
            f"{layer.name} is in {crs_name(layer.crs)}, but the transformation starts from "
            f"{crs_name(origin) if origin.isValid() else 'projected coordinates'}. "
            "Reproject the layer, or assign its right CRS."
        )
    run.crs = target if target.isValid() or origin.isValid() else layer.crs
