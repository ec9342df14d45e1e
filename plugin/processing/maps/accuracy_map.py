"""Make accuracy map."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsPrintLayout, QgsProcessingAlgorithm, QgsProject

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, note, warning
from ...language import later, tr
from ...layers.outputs.grouping import free_name
from ...layers.styles.themes import TITLES, Theme
from ...maps import atlas
from ...maps.content import Colouring, Content, Gatherer
from ...maps.export import export
from ...maps.filling import add_grid, from_template
from ...maps.layout import PAPERS, AccuracyLayout
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run

_LAYERS = ("POINTS", "OBSERVATIONS", "ELLIPSES", "VECTORS", "PARCELS", "FINDINGS", "SURFACE", "BACKGROUND")
_COLOURINGS = [None, *((layer, theme) for layer in ("POINTS", "PARCELS") for theme in Theme)]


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
            declare.choice(
                "COLOURS",
                tr("Colours"),
                tr("The sheet gets a coloured copy of that layer."),
                [
                    tr("As the layers have them"),
                    *(f"{layer}: {tr(theme)}" for layer in (tr("Points"), tr("Parcels")) for theme in TITLES),
                ],
            ),
            declare.flag("GRID", tr("Coordinate grid"), tr("Crosses, with their coordinates in the margin.")),
            declare.number(
                "ATLAS_SCALE",
                tr("Scale of atlas sheets (0: one sheet)"),
                tr("An overview, then tiles at this scale wherever there are points."),
                0.0,
            ),
            *declare.advanced(
                declare.file(
                    "TEMPLATE",
                    tr("Layout template"),
                    tr("Your own layout. Its map, legend and labels with the ids title, verdict and facts are filled."),
                    "QPT (*.qpt)",
                    optional=True,
                ),
                declare.colour_tolerance(),
                declare.layer("FINDINGS", tr("Findings"), result, declare.POINTS),
                declare.layer("SURFACE", tr("Accuracy surface"), result, None),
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
        path = Path(run.output_path("OUTPUT")) if run.given("OUTPUT") else None
        if path and path.suffix.lower() not in (".pdf", ".png"):
            raise SurveyError(fault("neither_pdf_nor_png", name=path.name))
        run.source("POINTS")
        project = run.context.project() or QgsProject()
        inputs = {
            name: layer for name in _LAYERS if (layer := self.parameterAsLayer(run.parameters, name, run.context))
        }
        gatherer, title = Gatherer(project, run.context, run.workspace("POINTS")), run.text("TITLE")
        chosen = _COLOURINGS[run.choice("COLOURS")]
        colouring = Colouring(*chosen, run.number("TOLERANCE")) if chosen else None
        content = gatherer.content(
            inputs, title or tr("Accuracy map"), run.number("ELLIPSE_SCALE"), run.flag("SHIFTS"), colouring
        )
        run.tell(gatherer.findings)
        layout = self._layout(run, project, content)
        if run.number("ATLAS_SCALE"):
            gatherer.added.append(atlas.tile_layer(layout.itemById("map"), content, run.number("ATLAS_SCALE")))
            atlas.drive(layout, layout.itemById("map"), gatherer.added[-1])
        layout.setName(free_name(content.title, {other.name() for other in project.layoutManager().layouts()}))
        gatherer.add_to_project(content, layout.name())
        project.layoutManager().addLayout(layout)
        if path:
            export(layout, path, run.number("DPI"), run.writing)
        run.results["LAYOUT_NAME"] = layout.name()

    def _layout(self, run: Run, project: QgsProject, content: Content) -> QgsPrintLayout:
        extent = self.parameterAsExtent(run.parameters, "EXTENT", run.context, run.crs) if run.given("EXTENT") else None
        if run.given("TEMPLATE"):
            layout, lacks = from_template(project, Path(run.text("TEMPLATE")), content, run.number("MAP_SCALE"), extent)
            run.tell(lacks)
        else:
            paper = list(PAPERS)[run.choice("PAPER")]
            layout = AccuracyLayout(project, content, paper, run.number("MAP_SCALE"), extent).layout
        item = layout.itemById("map")
        if run.flag("GRID") and not item.grids().size():
            add_grid(item)
        shown = content.view.within(item.extent())
        if not shown.all():
            run.tell([warning("points_off_the_sheet", missed=int((~shown).sum()), count=len(shown))])
        if not run.number("ATLAS_SCALE") and not all(layer.isInScaleRange(item.scale()) for layer in item.layers()):
            run.tell([note("too_small_for_ellipses", scale=item.scale())])
        return layout
