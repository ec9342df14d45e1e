"""Temporary layers that a layout or a job needs go into a GeoPackage beside the project when that is saved."""

from __future__ import annotations

import os
import re
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsDataProvider,
    QgsMapLayer,
    QgsMessageLog,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject

from ....algorithms.findings import warning
from ...messages.wording import sentence
from ...metadata import NAME
from ..compat import store_style
from ..facts import file_of, recorded, set_variables

KEPT = "cadastral/kept"  # a custom property of a layer
COPY_OF = "cadastral/copy_of"  # another: the id of the layer that a layout's copy is to follow


def is_temporary(file: Path) -> bool:
    # On Windows, Path.resolve of Python 3.9 raises for what is no plain file, such as /vsicurl/https://...
    return Path(os.path.realpath(QgsProcessingUtils.tempFolder())) in Path(os.path.realpath(file)).parents


def beside(project: QgsProject, ending: str) -> Path | None:
    """A file named after the project; None while the project has no file."""
    path = Path(project.absoluteFilePath())
    return path.with_name(f"{path.stem}_{ending}") if project.fileName() and path.parent.is_dir() else None


def keep(layer: QgsMapLayer, project: QgsProject) -> None:
    layer.setCustomProperty(KEPT, True)
    if project.findChild(_Keeper) is None:
        _Keeper(project)


def change_source(layer: QgsVectorLayer, source: str) -> None:
    """The same layer, with its style and its place in layouts, on other data."""
    crs, subset = layer.crs(), layer.subsetString()
    layer.setDataSource(source, layer.name(), "ogr", QgsDataProvider.ProviderOptions(), False)
    layer.setCrs(crs)
    if subset:
        layer.setSubsetString(subset)
    layer.triggerRepaint()


class _Keeper(QObject):
    def __init__(self, project: QgsProject):
        super().__init__(project)
        project.writeProject.connect(self.store)  # comes before the layers' sources are written

    def store(self) -> None:
        project = self.parent()
        target = beside(project, "results.gpkg")
        for layer in project.mapLayers().values():
            if target and isinstance(layer, QgsVectorLayer) and layer.customProperty(KEPT) and layer.isValid():
                file = file_of(layer)
                if layer.providerType() == "memory" or file and is_temporary(file):
                    _store(layer, target, project)


def _store(layer: QgsVectorLayer, target: Path, project: QgsProject) -> None:
    options, facts, subset = QgsVectorFileWriter.SaveVectorOptions(), recorded(layer), layer.subsetString()
    options.driverName, options.layerName = "GPKG", "t_" + re.sub(r"\W", "_", layer.id(), flags=re.ASCII)
    if target.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    editing = layer.isEditable()
    if editing:  # the buffer's feature ids would not fit the new table
        layer.commitChanges()
    layer.setSubsetString("")
    error, cause, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(target), project.transformContext(), options
    )
    layer.setSubsetString(subset)
    if error != QgsVectorFileWriter.WriterError.NoError or layer.isEditable():
        text = sentence(warning("layer_not_kept", name=layer.name(), path=str(target), cause=cause))
        QgsMessageLog.logMessage(text, NAME, Qgis.MessageLevel.Critical)
        return
    change_source(layer, f"{target}|layername={options.layerName}")
    set_variables(layer, facts)
    store_style(layer)
    if editing:
        layer.startEditing()
