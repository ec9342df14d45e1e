"""Sheets into feature sinks."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureSink, QgsField, QgsFields, QgsGeometry, QgsWkbTypes

from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault
from ...algorithms.progress import Progress
from ..results.sheet import COMPOUND_CURVE, LINE, MULTI_POINT, POINT, POLYGON, Sheet
from ..tables.cells import defused, text_of
from .compat import make_field

ROWS_AT_ONCE = 5000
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


def _plain(cells: Any, as_text: bool, spreadsheet: bool) -> list:
    """Python's own values: QGIS drops a row that holds a numpy scalar, without a word."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind == "f":
        objects = cells.astype(object)
        objects[~np.isfinite(cells)] = None
        return objects.tolist()
    cells = cells.tolist() if isinstance(cells, np.ndarray) else cells
    if as_text:
        cells = [(cell if type(cell) is str else text_of(cell)) or None for cell in cells]
    return list(map(defused, cells)) if spreadsheet else cells


def write_sheet(sheet: Sheet, fields: QgsFields, sink: QgsFeatureSink, destination: str, progress: Progress) -> None:
    spreadsheet = destination.partition("|")[0].lower().endswith(SPREADSHEET_SUFFIXES)
    text_type = make_field("", str).type()
    texts = [name not in sheet.field_types and field.type() == text_type for name, field in zip(sheet.columns, fields)]
    feature, geometry, fast = QgsFeature(fields), QgsGeometry(), QgsFeatureSink.Flag.FastInsert
    for begin in range(0, len(sheet), ROWS_AT_ONCE):
        progress(begin / len(sheet))
        part = slice(begin, begin + ROWS_AT_ONCE)
        columns = [_plain(cells[part], as_text, spreadsheet) for cells, as_text in zip(sheet.columns.values(), texts)]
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
