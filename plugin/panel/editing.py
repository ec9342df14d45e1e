"""Change input layers through QGIS's edit buffer. Nothing here writes to their files."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProject,
    QgsVectorLayer,
)

from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault
from ...algorithms.progress import Progress
from ..language import tr
from ..layers.compat import make_field
from ..layers.facts import file_of
from ..layers.inputs.reading import WORKBOOKS, Source, text_path
from ..layers.outputs.keeping import keep
from ..layers.outputs.writing import SHAPES, add_features, fields_of
from ..results.geometry.wkb import LINE, POINT, encode
from ..results.sheet import Sheet
from ..tables.cells import text_of
from ..tables.vocabulary import OBSERVATION_COLUMNS, key
from .job import Job
from .locating import cell

Undo = Callable[[], None]


def can_edit(layer: QgsVectorLayer) -> bool:
    """QGIS would rewrite a text file or a workbook in its own way, and lose what it cannot read."""
    file = file_of(layer)
    return layer.supportsEditing() and not (file and (text_path(file) or file.suffix.lower() in WORKBOOKS))


def editable_copy(job: Job, parameter: str, project: QgsProject) -> QgsVectorLayer:
    """The input as the algorithm reads it, in a layer that is stored with the project."""
    original, context = job.inputs(project)[parameter], QgsProcessingContext()
    context.setProject(project)
    source = Source.of(job.algorithm, job.settings, parameter, context)
    if source is None:
        raise SurveyError(fault("input_missing", name=parameter))
    table = source.read(job.value("ENCODING") or "", Progress())
    sheet = Sheet({})
    numbered = not any(key(name) in OBSERVATION_COLUMNS["id"] for name in table.columns)
    if numbered and parameter.startswith("OBSERVATIONS"):  # the ids that findings know the rows by
        sheet.columns["id"] = list(map(str, table.row_numbers.tolist()))
    if table.geometry is not None:
        sheet.shape = POINT if table.geometry.ndim == 2 else LINE
        sheet.geometries = encode(sheet.shape, table.geometry)
        if np.isfinite(table.geometry[..., 2]).any():
            raise SurveyError(fault("layer_not_editable", name=original.name()))
    fields = fields_of(sheet.add_input(table))
    name = tr("{} (edited)").format(original.name())
    copy = QgsMemoryProviderUtils.createMemoryLayer(name, fields, SHAPES[sheet.shape], original.crs())
    copy.setCrs(original.crs())
    add_features(sheet, fields, copy.dataProvider(), name, Progress())
    if original.renderer() is not None and copy.isSpatial():
        copy.setRenderer(original.renderer().clone())
    keep(project.addMapLayer(copy), project)
    return copy


def _typed(layer: QgsVectorLayer, column: str, value: Any, old: Any) -> Any:
    field = layer.fields().field(column)
    if not field.isNumeric():
        text = f"{value:.12g}" if isinstance(value, float) else str(value)
        comma = isinstance(value, float) and isinstance(old, str) and "," in old and "." not in old
        return text.replace(".", ",") if comma else text
    try:
        whole = "int" in field.typeName().lower()
        if not whole or float(value).is_integer():
            return int(float(value)) if whole else float(value)
    except ValueError:
        pass
    raise SurveyError(fault("value_does_not_fit", name=layer.name(), column=column, value=value))


def _command(layer: QgsVectorLayer, title: str, change: Callable[[], bool]) -> None:
    if not (layer.isEditable() or layer.startEditing()):
        raise SurveyError(fault("layer_not_editable", name=layer.name()))
    layer.beginEditCommand(title)
    done = False
    try:
        done = change()
    finally:
        layer.endEditCommand() if done else layer.destroyEditCommand()
    if not done:
        raise SurveyError(fault("layer_not_editable", name=layer.name()))
    layer.triggerRepaint()


def _add_column(layer: QgsVectorLayer, column: str) -> bool:
    return column in layer.fields().names() or layer.addAttribute(make_field(column, str))


def _undoable(layer: QgsVectorLayer, title: str, change: Callable[[], bool], revert: Callable[[], bool]) -> Undo:
    """QGIS's own undo while the change is its last step; after later edits or saving, a step that reverts it."""
    _command(layer, title, change)
    stack, step = layer.undoStack(), layer.undoStack().index()

    def undo() -> None:
        if layer.isEditable() and stack.index() == step and stack.undoText() == title:
            stack.undo()
            layer.triggerRepaint()
        else:
            _command(layer, tr("Undo: {}").format(title), revert)

    return undo


def set_cell(layer: QgsVectorLayer, feature: int, column: str, value: Any, title: str) -> Undo:
    """A column that the layer lacks is added."""
    old = cell(layer.getFeature(feature), column) if column in layer.fields().names() else None

    def put(content: Any) -> bool:
        return layer.changeAttributeValue(feature, layer.fields().indexOf(column), content)

    def revert() -> bool:
        """Only while the cell is as it was left: saving may give the row's id to another."""
        now = layer.getFeature(feature)
        if not (now.isValid() and column in now.fields().names() and now[column] == _typed(layer, column, value, old)):
            raise SurveyError(fault("cell_has_changed", name=layer.name(), column=column, value=text_of(old)))
        return put(old)

    return _undoable(
        layer, title, lambda: _add_column(layer, column) and put(_typed(layer, column, value, old)), revert
    )


def add_row(layer: QgsVectorLayer, cells: dict[str, str], title: str) -> Undo:
    def add() -> bool:
        if not all(_add_column(layer, column) for column in cells):
            return False
        feature = QgsFeature(layer.fields())
        for column, value in cells.items():
            feature[column] = _typed(layer, column, value, None)
        return layer.addFeature(feature)

    def delete() -> bool:  # by its cells, because saving gives it another feature id
        wanted = {column: _typed(layer, column, value, None) for column, value in cells.items()}
        own = [item.id() for item in layer.getFeatures() if all(item[name] == wanted[name] for name in wanted)]
        return layer.deleteFeatures(own)

    return _undoable(layer, title, add, delete)
