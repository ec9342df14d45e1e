"""Sheets into feature sinks."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProviderRegistry,
    QgsWkbTypes,
)

from ....algorithms.errors import SurveyError
from ....algorithms.findings import Finding, fault, note
from ....algorithms.progress import Progress
from ...results.geometry.wkb import COMPOUND_CURVE, LINE, MULTI_POINT, POINT, POLYGON
from ...results.geopackage.bulk import fill_table
from ...results.geopackage.layout import Cells
from ...results.sheet import Sheet
from ...tables.cells import defused, text_of
from ..compat import make_field
from .destinations import place_of

ROWS_AT_ONCE = 5000
FEWEST_IN_BULK = 200  # rows; fewer are written as quickly one by one
LARGEST_INDEXED = 150_000  # rows written one by one; GDAL then builds the index in a step that cannot be cancelled
_NO_INDEX = {"layerOptions": ["SPATIAL_INDEX=NO"], "createOptions": {"layerOptions": ["SPATIAL_INDEX=NO"]}}
LONGEST_DBASE_TEXT = 254
SPREADSHEET_SUFFIXES = (".csv", ".tsv", ".txt", ".ods")
SHAPES = {
    None: QgsWkbTypes.Type.NoGeometry,
    POINT: QgsWkbTypes.Type.Point,
    LINE: QgsWkbTypes.Type.LineString,
    POLYGON: QgsWkbTypes.Type.Polygon,
    MULTI_POINT: QgsWkbTypes.Type.MultiPoint,
    COMPOUND_CURVE: QgsWkbTypes.Type.CompoundCurve,
}


def _kind(cells: Any) -> type:
    if isinstance(cells, np.ndarray) and cells.dtype != object:
        return {"f": float, "i": int, "b": bool}.get(cells.dtype.kind, str)
    if len(cells) and type(cells[0]) is str:
        return str
    kinds = set(map(type, cells)) - {type(None)}
    # An array of nothing but nulls is a column of verdicts; text columns hold empty strings.
    if kinds == {bool} or not kinds and isinstance(cells, np.ndarray) and len(cells):
        return bool
    return float if kinds and kinds <= {int, float} else str


def fields_of(sheet: Sheet, shapefile: bool = False) -> QgsFields:
    fields = QgsFields()
    for name, cells in sheet.columns.items():
        field = QgsField(sheet.field_types[name]) if name in sheet.field_types else make_field(name, _kind(cells))
        field.setName(name)
        if shapefile and field.type() == make_field("", str).type() and not 0 < field.length() <= LONGEST_DBASE_TEXT:
            field.setLength(LONGEST_DBASE_TEXT)
        fields.append(field)
    return fields


def _plain(cells: Any, as_text: bool) -> Any:
    """An array of floats, or Python's own values: QGIS drops a row that holds a numpy scalar, without a word."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind == "f":
        return cells
    cells = cells.tolist() if isinstance(cells, np.ndarray) else cells
    if as_text and (set(map(type, cells)) != {str} or not all(cells)):
        return [(cell if type(cell) is str else text_of(cell)) or None for cell in cells]
    return cells


def _cells_of(sheet: Sheet, fields: QgsFields) -> Cells:
    text_type = make_field("", str).type()
    texts = {field.name() for field in fields if field.type() == text_type} - set(sheet.field_types)
    return lambda name, part: _plain(sheet.columns[name][part], name in texts)


def _attributes(cells: Any, spreadsheet: bool) -> list:
    if isinstance(cells, np.ndarray):
        objects = cells.astype(object)
        objects[~np.isfinite(cells)] = None
        return objects.tolist()
    return list(map(defused, cells)) if spreadsheet else cells


def _key_first(sheet: Sheet) -> Sheet:
    """In a GeoPackage that tables share, QGIS 3.22 shifts the values of the columns before the key by one."""
    key = next((name for name in sheet.columns if name.casefold() == "fid"), None)
    if key is None:
        return sheet
    columns = {"fid": sheet.columns[key]} | {name: cells for name, cells in sheet.columns.items() if name != key}
    return replace(sheet, columns=columns, field_types=sheet.field_types | {"fid": make_field("fid", int)})


@dataclass
class Output:
    """A sink parameter of a running algorithm."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict
    name: str
    context: QgsProcessingContext

    def write(
        self, sheet: Sheet, crs: QgsCoordinateReferenceSystem, shape: Any, progress: Progress
    ) -> tuple[str, list[Finding]]:
        """Returns the destination. `shape` is the WKB type, where it is not the sheet's own."""
        value = self.parameters[self.name]
        place = place_of(value, self.context)
        suffix = place.file.suffix.lower() if place else ""
        if suffix == ".gpkg":
            sheet = _key_first(sheet)
        fields = fields_of(sheet, suffix in (".shp", ".dbf"))
        layout = fields, SHAPES[sheet.shape] if shape is None else shape, crs
        appends = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        plain = shape is None and sheet.shape in (None, POINT, LINE, POLYGON)
        if suffix == ".gpkg" and plain and len(sheet) >= FEWEST_IN_BULK and not appends:
            destination = self._open(*layout)[1]  # the sink is dropped, which leaves an empty table in a closed file
            parts = QgsProviderRegistry.instance().decodeUri("ogr", destination)
            if fill_table(Path(parts["path"]), parts.get("layerName") or "", sheet, _cells_of(sheet, fields), progress):
                return destination, []
        unindexed = suffix == ".gpkg" and len(sheet) > LARGEST_INDEXED
        sink, destination = self._open(*layout, **(_NO_INDEX if unindexed else {}))
        try:
            add_features(sheet, fields, sink, destination, progress)
        finally:
            del sink  # closes the file, which the next output may share
        temporary = self.context.temporaryLayerStore().mapLayer(destination)
        if temporary is not None:  # QGIS 3.22 gives a memory layer without a CRS the geographic one
            temporary.setCrs(crs)
        return destination, [note("no_spatial_index", name=self.name)] * unindexed

    def _open(self, *layout: Any, **options: Any) -> tuple[QgsFeatureSink, str]:
        sink, destination = self.algorithm.parameterAsSink(self.parameters, self.name, self.context, *layout, **options)
        if sink is None:
            cause = self.algorithm.invalidSinkError(self.parameters, self.name)
            raise SurveyError(fault("output_refused", name=self.name, cause=cause))
        return sink, destination


def add_features(sheet: Sheet, fields: QgsFields, sink: QgsFeatureSink, destination: str, progress: Progress) -> None:
    spreadsheet, cells = destination.partition("|")[0].lower().endswith(SPREADSHEET_SUFFIXES), _cells_of(sheet, fields)
    feature, geometry, fast = QgsFeature(fields), QgsGeometry(), QgsFeatureSink.Flag.FastInsert
    for begin in range(0, len(sheet), ROWS_AT_ONCE):
        progress(begin / len(sheet))
        part = slice(begin, begin + ROWS_AT_ONCE)
        columns = [_attributes(cells(name, part), spreadsheet) for name in sheet.columns]
        shapes = sheet.geometries[part] if sheet.geometries is not None else [None] * len(columns[0])
        for number, (shape, *attributes) in enumerate(zip(shapes, *columns), begin + 1):
            feature.setAttributes(attributes)
            if shape is None:
                feature.clearGeometry()
            else:
                geometry.fromWkb(shape)
                feature.setGeometry(geometry)
            if not sink.addFeature(feature, fast):
                raise SurveyError(fault("row_not_written", row=number, destination=destination, cause=sink.lastError()))
    sink.flushBuffer()
