"""Give result layers their style, where they are stored and when they are loaded."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QThread

from ...language import tr
from ...results.geopackage.access import in_use
from ...results.geopackage.stored_styles import insert_style
from ..compat import STYLE_NAME, store_style, style_documents
from ..crs import defined
from ..facts import OUTPUT, WRITTEN, file_of, modified, set_variables
from ..styles.forms import observation_form
from .grouping import name_apart, new_group_name, put_in_group
from .tips import add_tips

Style = Callable[[QgsVectorLayer], None]
STYLED = "cadastral_styled"  # a layer variable
_alive: list[QgsProcessingLayerPostProcessorInterface] = []  # QGIS owns them, but not their Python half


@dataclass
class Finish:
    destination: str
    style: Style | None
    variables: dict[str, object] = field(default_factory=dict)  # facts of the run, for map titles
    output: str = ""
    title: str = ""  # of the algorithm

    @property
    def _file(self) -> Path:
        return Path(self.destination.partition("|")[0])

    @property
    def _stores_style(self) -> bool:
        return self._file.suffix.lower() in (".gpkg", ".shp")

    def _record(self, layer: QgsVectorLayer) -> None:
        written = {WRITTEN: modified(self._file)} if file_of(layer) and not self._stores_style else {}
        set_variables(layer, self.variables | {STYLED: 1, OUTPUT: self.output} | written)

    def apply(self, layer: QgsMapLayer) -> None:
        if isinstance(layer, QgsVectorLayer) and layer.isValid() and (self.style or not layer.isSpatial()):
            if layer.crs() != defined(layer.crs()):
                layer.setCrs(defined(layer.crs()))
            self._record(layer)
            if self.style and (layer.isSpatial() or self.style is observation_form):
                self.style(layer)
            if layer.isSpatial():
                add_tips(layer)

    def store(self, context: QgsProcessingContext) -> None:
        """Style the layer itself: a temporary one, or the default style of a file."""
        temporary = context.temporaryLayerStore().mapLayer(self.destination)
        if temporary is not None:
            self.apply(temporary)
        elif self.style and self._file.suffix.lower() == ".gpkg":
            self._store_in_geopackage()
        elif self.style and self._stores_style:
            layer = self._styled()
            layer.saveNamedStyle(layer.styleURI())
        project = context.project()
        if temporary is None and project is not None and project.thread() == QThread.currentThread():
            self._refresh(project)
        if context.willLoadLayerOnCompletion(self.destination):
            style_on_loading(self.destination, self.apply, self.title, context)

    def _styled(self) -> QgsVectorLayer:
        layer = QgsVectorLayer(self.destination, "default", "ogr", QgsVectorLayer.LayerOptions(False))
        self.apply(layer)
        return layer

    def _store_in_geopackage(self) -> None:
        """QGIS opens the file several more times to store a style, which a small job would notice."""
        documents = None if in_use(self._file) else style_documents(self._styled())  # and the layer is closed again
        table = self.destination.partition("|layername=")[2]
        if not documents or not insert_style(self._file, table, STYLE_NAME, *documents):
            store_style(self._styled())

    def _refresh(self, project: QgsProject) -> None:
        """Layers that showed what this run has overwritten."""
        for layer in project.mapLayers().values():
            if isinstance(layer, QgsVectorLayer) and layer.source().partition("|subset=")[0] == self.destination:
                layer.reload()
                self._record(layer)
                layer.triggerRepaint()


def style_on_loading(
    destination: str, apply: Callable[[QgsMapLayer], None], title: str, context: QgsProcessingContext
) -> None:
    """The steps of a model share one context, and so one group."""
    others = (details.postProcessor() for details in context.layersToLoadOnCompletion().values())
    group = next((other.group for other in others if isinstance(other, _Styler)), None)
    model = context.expressionContext().variable("model_name")
    _alive[:] = [styler for styler in _alive if not sip.isdeleted(styler)]
    _alive.append(_Styler(apply, group or _Group(tr(model) if isinstance(model, str) and model else title)))
    context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_alive[-1])


@dataclass
class _Group:
    title: str
    name: str = ""  # chosen when the first layer arrives


class _Styler(QgsProcessingLayerPostProcessorInterface):
    """Processing ignores a stored style when it loads a result."""

    def __init__(self, apply: Callable[[QgsMapLayer], None], group: _Group):
        super().__init__()
        self.apply, self.group = apply, group

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self.apply(layer)
        project = context.project()
        if project is not None and project.layerTreeRoot().findLayer(layer.id()) is not None:
            self.group.name = self.group.name or new_group_name(project, self.group.title)
            name_apart(layer, project)
            put_in_group(layer, project, self.group.name)
        layer.triggerRepaint()
