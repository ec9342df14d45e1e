"""Make accuracy surface."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterRasterDestination,
    QgsRasterLayer,
)

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault
from ...language import later, tr
from ...layers.outputs.finishing import style_on_loading
from ...layers.styles.themes import round_limits
from ...maps import surface
from ...tables.columns import Columns
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run

_FIELDS = ("sd_point", "ell_a", "sd_height")


class AccuracySurface(Algorithm):
    identifier, section = "accuracysurface", "maps"
    judges = False
    shape_inputs = ("INPUT",)
    title = later("Make accuracy surface")
    summary = later(
        "Spreads the precision of result points into a half-transparent raster, to lay over other maps. Its cells hold "
        "mm, or -1 around points that are not trusted. It shows how good the points nearby are, and says nothing "
        "about what was not surveyed."
    )

    def parameters(self) -> list[Parameter]:
        unit = tr("In the unit of the CRS.")
        raster = QgsProcessingParameterRasterDestination("OUTPUT", tr("Accuracy surface"))
        return [
            declare.source("INPUT", tr("Adjusted points"), tr("A result layer of this plugin."), kind=declare.POINTS),
            declare.field("FIELD", tr("Field to show"), tr("In mm. Default: the point error, sd_point."), "INPUT"),
            declare.number("REACH", tr("Reach around each point (0: automatic)"), unit, 0.0),
            *declare.advanced(declare.number("CELL_SIZE", tr("Cell size (0: automatic)"), unit, 0.0)),
            declare.explained(raster, tr("A GeoTIFF file, with its style beside it.")),
        ]

    def execute(self, run: Run) -> None:
        self._style = None
        run.workspace("INPUT")
        table, wanted = run.table("INPUT"), [run.text("FIELD")] if run.text("FIELD") else list(_FIELDS)
        if table.geometry is None:
            raise SurveyError(fault("table_without_geometry", name=table.name))
        columns = Columns(table, {}, {name: name for name in (*wanted, "trusted") if name in table.columns})
        places = table.geometry[:, :2]
        placed = np.isfinite(places).all(axis=1)
        values = next((own for own in map(columns.numbers, wanted) if (own[placed] > 0).any()), None)
        if values is None:
            raise SurveyError(fault("no_precision_to_show", name=table.name, fields=wanted))
        shown = placed & (values > 0)  # a fixed point has no error of its own to show
        limits, doubted = round_limits(values[shown]), columns.denied("trusted")[shown]
        values = np.where(doubted, surface.DOUBTED, values[shown])
        path = self.parameterAsOutputLayer(run.parameters, "OUTPUT", run.context)
        if Path(path).suffix.lower() not in (".tif", ".tiff"):
            raise SurveyError(fault("surface_not_written", path=path))
        found = surface.interpolate(places[shown], values, run.number("REACH"), run.number("CELL_SIZE"), run.progress)
        surface.write(found, path, run.crs)
        run.results["OUTPUT"], self._style = path, partial(surface.style, limits=limits, doubted=bool(doubted.any()))

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict:
        if self._style:
            path = self._run.results["OUTPUT"]
            layer = QgsRasterLayer(path, "surface", "gdal")
            self._style(layer)
            layer.saveNamedStyle(layer.styleURI())
            if context.willLoadLayerOnCompletion(path):
                style_on_loading(path, self._style, self.displayName(), context)
        return {}
