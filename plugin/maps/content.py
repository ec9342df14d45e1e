"""Gather the layers and facts of an accuracy map, without changing the inputs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProject,
    QgsVectorLayer,
)

from ...algorithms.ellipses import readable_scale
from ...algorithms.errors import SurveyError
from ...algorithms.findings import Finding, fault, warning
from ...algorithms.network.units import MILLIMETRE
from ..language import later, tr
from ..layers import facts, styles
from ..layers.crs import Workspace, defined
from ..layers.facts import MADE_BY
from ..layers.outputs.destinations import tables_in
from ..layers.outputs.finishing import STYLED, Style
from ..layers.outputs.keeping import COPY_OF, keep
from ..layers.styles import themes
from .extent import View, find_view
from .outcome import ABOUT_AREAS, outcome

_NEEDED = {
    "OBSERVATIONS": ("status",),
    "ELLIPSES": ("scale",),
    "VECTORS": ("scale", "status"),
    "FINDINGS": ("severity",),
}
_COMPARING = ("compareepochs", "checkaccuracy")  # their vectors are no residuals
_HEADINGS = {  # top first
    "FINDINGS": later("Findings"),
    "POINTS": later("Points"),
    "SHIFTS": later("Shifts"),
    "VECTORS": later("Residual vectors"),
    "ELLIPSES": later("Error ellipses"),
    "OBSERVATIONS": later("Observations"),
    "PARCELS": later("Parcels"),
    "SURFACE": later("Accuracy surface"),
    "BACKGROUND": "",
}


@dataclass
class Content:
    title: str
    layers: list[tuple[QgsMapLayer, str]]  # top first, each with its heading in the legend, if it is listed
    view: View
    crs: QgsCoordinateReferenceSystem
    unit: float  # metres in the CRS's unit
    magnification: float | None


@dataclass
class Colouring:
    layer: str  # POINTS or PARCELS
    theme: themes.Theme
    tolerance: float


def _copy(layer: QgsMapLayer) -> QgsMapLayer:
    copy = layer.clone()
    copy.setCustomProperty(COPY_OF, layer.customProperty(COPY_OF) or layer.id())
    if isinstance(layer, QgsVectorLayer) and layer.providerType() == "memory":  # a clone ignores its filter
        copy.dataProvider().truncate()
        copy.dataProvider().addFeatures(list(layer.getFeatures()))
    return copy


def _point_style(points: QgsVectorLayer) -> Style:
    fields = points.fields().names()
    if "controlled" in fields:
        return styles.points
    return styles.transformed_points if "outside" in fields else styles.plain_points


class Gatherer:
    """Layers of the project are shown as they are. Others join it as copies, so that the layout stays editable."""

    def __init__(self, project: QgsProject, context: QgsProcessingContext, space: Workspace):
        self.project, self.context, self.space = project, context, space
        self.added, self.findings = list[QgsMapLayer](), list[Finding]()

    def _will_be_there(self, layer: QgsMapLayer) -> bool:
        """A model's results are loaded after its last step."""
        loaded = map(self.context.willLoadLayerOnCompletion, (layer.id(), layer.source()))
        return self.project.mapLayer(layer.id()) is not None or any(loaded)

    def adopt(self, layer: QgsMapLayer, style: Style | None = None, apart: bool = False) -> QgsMapLayer:
        if apart or not self._will_be_there(layer) or layer.crs() != defined(layer.crs()):
            layer = _copy(layer)
            self.added.append(layer)
        if self.project.mapLayer(layer.id()) is None:
            if not facts.variables(layer).get(STYLED):
                layer.loadDefaultStyle()
            if style and not facts.variables(layer).get(STYLED):
                style(layer)
            layer.setCrs(defined(layer.crs()))
        return layer

    def content(
        self,
        inputs: dict[str, QgsMapLayer],
        title: str,
        magnification: float,
        shifts: bool,
        colouring: Colouring | None = None,
    ) -> Content:
        for name, needed in _NEEDED.items():
            if name in inputs and not set(needed) <= set(inputs[name].fields().names()):
                raise SurveyError(fault("not_a_result", name=inputs[name].name(), fields=needed))
        inputs = self._of_the_same_run(inputs["POINTS"]) | inputs
        chosen = {
            "FINDINGS": styles.findings,
            "POINTS": _point_style(inputs["POINTS"]),
            "VECTORS": styles.vectors,
            "ELLIPSES": styles.ellipses,
            "OBSERVATIONS": styles.observations,
            "PARCELS": styles.parcels,
        }
        coloured = colouring.layer if colouring else ""
        if coloured and coloured not in inputs:
            raise SurveyError(fault("input_missing", name=coloured))
        layers = {name: self.adopt(layer, chosen.get(name), name == coloured) for name, layer in inputs.items()}
        headings = {name: tr(heading) if heading else "" for name, heading in _HEADINGS.items()}
        if "VECTORS" in layers and facts.variables(layers["VECTORS"]).get(MADE_BY) in _COMPARING:
            headings["VECTORS"] = tr("Shifts")
        if colouring:
            themes.colour_by(layers[coloured], colouring.theme, colouring.tolerance)
            headings[coloured] += f": {tr(themes.TITLES[colouring.theme])}"
        magnified = [styles.magnification(layers[name]) for name in ("ELLIPSES", "VECTORS") if name in layers]
        scale = magnification or next(filter(None, magnified), None)
        if shifts:
            layers["SHIFTS"], scale = self._shifts(layers["POINTS"], scale)
        if mixed := outcome(list(layers.values())).mixed:
            self.findings.append(warning("layers_of_different_runs", names=mixed))
        shown = [(layers[name], heading) for name, heading in headings.items() if name in layers]
        return Content(title, shown, find_view(layers, self.space), self.space.crs, self.space.frame.unit, scale)

    def _of_the_same_run(self, points: QgsVectorLayer) -> dict[str, QgsMapLayer]:
        """A verdict that covers areas needs the parcels on the sheet."""
        own, file = facts.recorded(points), facts.file_of(points)
        if own.get(MADE_BY) not in ABOUT_AREAS or not own.get(facts.RUN):
            return {}
        near = [*self.project.mapLayers().values(), *self.context.temporaryLayerStore().mapLayers().values()]
        near += [QgsVectorLayer(f"{file}|layername={name}", name, "ogr") for name in (tables_in(file) if file else ())]
        for layer in near:
            other = facts.recorded(layer)
            if (other.get(facts.RUN), other.get(facts.OUTPUT)) == (own[facts.RUN], "OUTPUT_PARCELS"):
                return {"PARCELS": layer}
        return {}

    def _shifts(self, points: QgsVectorLayer, scale: float | None) -> tuple[QgsVectorLayer, float]:
        if not {"d_east", "d_north"} <= set(points.fields().names()):
            raise SurveyError(fault("no_shifts_to_draw", name=points.name()))
        if scale is None:
            found = [
                (*item.geometry().asPoint(), item["d_east"] or 0, item["d_north"] or 0)
                for item in points.getFeatures()
                if item.hasGeometry()
            ]
            table = np.array(found, float).reshape(-1, 4)
            scale = readable_scale(table[:, :2] * self.space.frame.unit, np.hypot(*table[:, 2:].T) * MILLIMETRE)
        layer = self.adopt(points, apart=True)
        layer.setName(tr("Shifts"))
        styles.shifts(layer, scale, self.space.frame)
        return layer, scale

    def add_to_project(self, content: Content, group_name: str) -> None:
        """The copies serve the layout alone, so the canvas does not draw them."""
        for layer in [*self.added, *(layer for layer, _ in content.layers)]:
            keep(layer, self.project)
        if self.added:
            group = self.project.layerTreeRoot().addGroup(group_name)
            group.setExpanded(False)
            group.setItemVisibilityChecked(False)
            for layer in self.added:
                group.addLayer(self.project.addMapLayer(layer, False))
