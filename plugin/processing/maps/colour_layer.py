"""Colour by accuracy."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm

from ...language import later, tr
from ...layers.styles import themes
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run


class ColourLayer(Algorithm):
    identifier, section = "colourbyaccuracy", "maps"
    judges = False
    title = later("Colour by accuracy")
    summary = later(
        "Colours the points, boundaries or parcels of a result by their precision, by their share of a tolerance, "
        "or by trust. The layer gets a further style; its earlier one stays under Styles in its context menu."
    )

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading  # it changes a layer of the project

    def parameters(self) -> list[Parameter]:
        return [
            declare.layer("INPUT", tr("Layer"), tr("A result layer of this plugin."), declare.SHAPES, optional=False),
            declare.choice(
                "THEME", tr("Colour by"), tr("What is not trusted is always red."), list(map(tr, themes.TITLES))
            ),
            declare.colour_tolerance(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [("STYLE_NAME", tr("Name of the style"), str)]

    def execute(self, run: Run) -> None:
        run.source("INPUT")
        layer = self.parameterAsVectorLayer(run.parameters, "INPUT", run.context)
        theme, manager = themes.Theme(run.choice("THEME")), layer.styleManager()
        name, before = tr(themes.TITLES[theme]), layer.renderer().clone()
        themes.colour_by(layer, theme, run.number("TOLERANCE"))  # first, because it may refuse
        coloured = layer.renderer().clone()
        layer.setRenderer(before)
        manager.addStyleFromLayer(name)
        manager.setCurrentStyle(name)
        layer.setRenderer(coloured)
        layer.triggerRepaint()
        run.results["STYLE_NAME"] = name
