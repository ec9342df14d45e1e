"""From the ids in a result to the rows of its inputs, and to their place on the map."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import (
    Qgis,
    QgsCoordinateTransform,
    QgsCsException,
    QgsExpression,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

from ..language import tr
from ..layers import facts
from ..layers.compat import without_nulls
from ..metadata import NAME
from ..tables.cells import text_of
from ..tables.vocabulary import OBSERVATION_COLUMNS, POINT_COLUMNS, key

_HOLD_ROWS = ("OBSERVATIONS", "OBSERVATIONS_2", "DIMENSIONS")
_HOLD_NO_POINTS = (*_HOLD_ROWS, "CORRELATIONS", "ZONES")
_OUTLINES = ("PARCELS", "BUILDINGS")
CLOSEST_SCALE = 500


@dataclass(frozen=True)
class Row:
    parameter: str
    layer: QgsVectorLayer
    feature: int
    name: str
    kind: str = ""  # of the measurement, in a row of the wide form


def header(layer: QgsVectorLayer, words: Iterable[str], chosen: str | None = None) -> str:
    """The field that has the first of these names, as the tables find it."""
    names = layer.fields().names()
    if chosen:
        return next((name for name in names if name.casefold() == chosen.casefold()), "")
    return next((name for word in words for name in names if key(name) == word), "")


def cell(feature: Any, name: str) -> Any:
    return without_nulls((feature[name],))[0]


def with_ids(column: str, names: Iterable[str]) -> QgsFeatureRequest:
    listed = ", ".join(map(QgsExpression.quotedString, names))
    return QgsFeatureRequest().setFilterExpression(f"{QgsExpression.quotedColumnRef(column)} IN ({listed})")


def _features(layer: QgsVectorLayer, column: str, wanted: Mapping[str, set[str]], numbered: bool) -> dict[str, list]:
    """Feature ids by name. `wanted` gives the names that each id may go by; a row without one has its number."""
    names, found = set().union(*wanted.values()), dict[str, list]()
    if column:  # quick where the provider can filter
        for feature in layer.getFeatures(with_ids(column, names)):
            found.setdefault(text_of(cell(feature, column)), []).append(feature.id())
    if (column or numbered) and not all(found.keys() & own for own in wanted.values()):
        request, found = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry), {}
        for number, feature in enumerate(layer.getFeatures(request.setSubsetOfAttributes([column], layer.fields())), 1):
            name = (text_of(cell(feature, column)) if column else "") or str(number) * numbered
            if name in names:
                found.setdefault(name, []).append(feature.id())
    return found


def find_rows(inputs: Mapping[str, QgsVectorLayer], settings: Mapping, ids: Iterable[str]) -> list[Row]:
    """Observations, or where the job has none, the pairs of a fit."""
    ids, found = list(ids), []
    if not inputs.keys() & set(_HOLD_ROWS):
        return find_points(inputs, settings, ids)
    for parameter in (name for name in _HOLD_ROWS if name in inputs and ids):
        layer = inputs[parameter]
        wanted = {name: {name, name.rpartition(":")[0] or name} for name in ids}
        features = _features(layer, header(layer, OBSERVATION_COLUMNS["id"]), wanted, True)
        for name in ids:
            own, _, kind = (name, "", "") if name in features else name.rpartition(":")
            found += [Row(parameter, layer, feature, name, kind) for feature in features.get(own, ())]
    return found


def point_header(parameter: str, layer: QgsVectorLayer, settings: Mapping, meaning: str) -> str:
    prefix = "" if parameter == "POINTS" else f"{parameter}_"
    return header(layer, POINT_COLUMNS.get(meaning, [key(meaning)]), settings.get(f"{prefix}{meaning.upper()}_FIELD"))


def find_points(
    inputs: Mapping[str, QgsVectorLayer], settings: Mapping, ids: Iterable[str], outlines: bool = False
) -> list[Row]:
    wanted, found = {name: {name} for name in ids}, []
    for parameter, layer in inputs.items():
        if wanted and parameter not in _HOLD_NO_POINTS and (parameter in _OUTLINES) == outlines:
            features = _features(layer, point_header(parameter, layer, settings, "id"), wanted, False)
            found += [Row(parameter, layer, own, name) for name, several in features.items() for own in several]
    return found


def select(inputs: Mapping[str, QgsVectorLayer], rows: list[Row]) -> None:
    for layer in inputs.values():
        layer.selectByIds([row.feature for row in rows if row.layer is layer])


def zoom(canvas: Any, shapes: list[QgsGeometry], layer: QgsVectorLayer) -> None:
    """To shapes in the layer's CRS, with room around them."""
    shapes = [shape for shape in shapes if not shape.isEmpty()]
    if not shapes:
        return
    box = QgsRectangle(shapes[0].boundingBox())
    for shape in shapes:
        box.combineExtentWith(shape.boundingBox())
    try:
        target = canvas.mapSettings().destinationCrs()
        box = QgsCoordinateTransform(layer.crs(), target, QgsProject.instance()).transformBoundingBox(box)
    except QgsCsException:
        return
    if size := max(box.width(), box.height()):
        canvas.setExtent(box.buffered(0.6 * size))
    else:
        canvas.setCenter(box.center())
    if not size or canvas.scale() < CLOSEST_SCALE:
        canvas.zoomScale(CLOSEST_SCALE * (1 if size else 2))
    canvas.refresh()
    canvas.flashGeometries(shapes[:50], layer.crs())


def open_table(iface: Any, rows: list[Row]) -> None:
    layer = rows[0].layer
    listed = ", ".join(str(row.feature) for row in rows if row.layer is layer)
    iface.showAttributeTable(layer, f"$id IN ({listed})")


def recorded_inputs(layer: QgsVectorLayer, project: QgsProject) -> dict[str, QgsVectorLayer]:
    """Those of the run that made a result layer. One that was given as a file joins the project."""
    found = {}
    for parameter, address in json.loads(facts.recorded(layer).get(facts.INPUTS) or "{}").items():
        own = (item for item in project.mapLayers().values() if address in (item.id(), item.source()))
        source, file = next(own, None), Path(address.partition("|")[0])
        if source is None and file.is_file():
            source = project.addMapLayer(QgsVectorLayer(address, file.stem, "ogr"))
        if source is not None:
            found[parameter] = source
    return found


def show_input_row(layer_id: str, feature_id: int) -> None:
    """The action of result layers."""
    project = QgsProject.instance()
    layer = project.mapLayer(layer_id)
    feature, fields, inputs = layer.getFeature(feature_id), layer.fields().names(), recorded_inputs(layer, project)
    if "rows" in fields:
        rows, points = (filter(None, text_of(cell(feature, name)).split(",")) for name in ("rows", "points"))
        found = find_rows(inputs, {}, rows) or find_points(inputs, {}, points)
    else:
        name, output = [text_of(cell(feature, "id"))], facts.variables(layer).get(facts.OUTPUT, "")[len("OUTPUT_") :]
        found = (
            find_rows(inputs, {}, name) if output in _HOLD_ROWS else find_points(inputs, {}, name, output in _OUTLINES)
        )
    select(inputs, found)
    if found and utils.iface is not None:
        open_table(utils.iface, found)
    elif utils.iface is not None:
        text = tr("No input layer in this project has that row.")
        utils.iface.messageBar().pushMessage(NAME, text, Qgis.MessageLevel.Info, 5)
