"""Make accuracy map."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsLayoutExporter, QgsPrintLayout, QgsProcessingAlgorithm, QgsProject
from qgis.PyQt.QtCore import QSize

from ...algorithms.errors import SurveyError
from ..language import later, tr
from ..maps.content import Gatherer
from ..maps.layout import PAPERS, AccuracyLayout
from .shared import parameters as declare
from .shared.base import Algorithm
from .shared.parameters import Parameter
from .shared.run import Run

_LAYERS = ("POINTS", "OBSERVATIONS", "ELLIPSES", "VECTORS", "PARCELS", "BACKGROUND")


class AccuracyMap(Algorithm):
    identifier, section = "accuracymap", "maps"
    judges = False
    title = later("Make accuracy map")
    summary = later(
        "Makes a print layout from result layers, and a PDF or PNG of it. It has a legend, a scale bar for the map and "
        "one for the ellipses, and a title block with the verdict. The layout stays in the project; its variable "
        "'print_magnification' sets the size of ellipses and arrows."
    )

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading  # layouts belong to the main thread

    def parameters(self) -> list[Parameter]:
        result = tr("A result layer of this plugin.")
        return [
            declare.layer("POINTS", tr("Adjusted points"), result, declare.POINTS, optional=False),
            declare.layer("OBSERVATIONS", tr("Adjusted observations"), result, declare.LINES),
            declare.layer("ELLIPSES", tr("Error ellipses"), result, declare.POLYGONS),
            declare.layer("PARCELS", tr("Parcels"), tr("Any polygons, drawn under the network."), declare.POLYGONS),
            declare.words("TITLE", tr("Title"), tr("Also the name of the layout.")),
            declare.choice("PAPER", tr("Paper"), tr("In landscape."), list(PAPERS)),
            *declare.advanced(
                declare.layer("VECTORS", tr("Residual vectors"), result, declare.LINES),
                declare.flag(
                    "SHIFTS", tr("Draw the points' shifts"), tr("Arrows from the given to the adjusted coordinates.")
                ),
                declare.layer(
                    "BACKGROUND", tr("Background"), tr("Any raster or vector layer, drawn under all others."), None
                ),
                declare.number(
                    "MAP_SCALE", tr("Map scale (0: to fit)"), tr("The denominator: 1000 for 1 : 1000."), 0.0
                ),
                declare.extent(
                    "EXTENT", tr("Area to show"), tr("Empty: the network, or a small site without its distant control.")
                ),
                declare.number(
                    "ELLIPSE_SCALE",
                    tr("Magnification (0: as the layers have it)"),
                    tr("How many times ellipses and arrows are enlarged."),
                    0.0,
                ),
                declare.number("DPI", tr("Resolution (dots per inch)"), tr("Of a PNG file."), 200.0, 30, 1200),
            ),
            declare.destination("OUTPUT", tr("Accuracy map"), tr("A PDF or PNG file."), "PDF (*.pdf);;PNG (*.png)"),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [("LAYOUT_NAME", tr("Name of the layout"), str)]

    def execute(self, run: Run) -> None:
        path = run.output_path("OUTPUT") if run.given("OUTPUT") else ""
        if path and Path(path).suffix.lower() not in (".pdf", ".png"):
            raise SurveyError(f"{Path(path).name} is neither a PDF nor a PNG file. End its name in .pdf or .png.")
        run.source("POINTS")
        project = run.context.project() or QgsProject()
        inputs = {
            name: layer for name in _LAYERS if (layer := self.parameterAsLayer(run.parameters, name, run.context))
        }
        gatherer, title = Gatherer(project, run.workspace("POINTS")), run.text("TITLE") or tr("Accuracy map")
        content = gatherer.content(inputs, title, run.number("ELLIPSE_SCALE"), run.flag("SHIFTS"))
        taken = {layout.name() for layout in project.layoutManager().layouts()}
        name = next(
            name for number in range(1, len(taken) + 2) if (name := title + f" {number}" * (number > 1)) not in taken
        )
        gatherer.add_to_project(name)
        extent = self.parameterAsExtent(run.parameters, "EXTENT", run.context, run.crs) if run.given("EXTENT") else None
        page = AccuracyLayout(project, content, list(PAPERS)[run.choice("PAPER")], run.number("MAP_SCALE"), extent)
        layout, missed, count = page.layout, content.view.missed_by(page.map.extent()), len(content.view.places)
        cut_off = f"{missed} of {count} points lie off the sheet. Change the scale or the area to show."
        run.tell(gatherer.warnings + [cut_off] * bool(missed))
        layout.setName(name)
        project.layoutManager().addLayout(layout)
        run.progress(0.3)
        if path:
            _export(layout, path, run.number("DPI"))
        run.results["LAYOUT_NAME"] = name


def _export(layout: QgsPrintLayout, path: str, resolution: float) -> None:
    exporter = QgsLayoutExporter(layout)
    if path.lower().endswith(".pdf"):
        written = exporter.exportToPdf(path, exporter.PdfExportSettings()) == exporter.ExportResult.Success
    else:  # exportToImage would try to georeference the PNG, and GDAL would print an error
        written = exporter.renderPageToImage(0, QSize(), resolution).save(path)
    if not written:
        raise SurveyError(
            f"{path} cannot be written. Close it in other programs, choose another place, or lower the resolution."
        )
