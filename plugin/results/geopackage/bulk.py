"""Fill an empty table of a GeoPackage in bulk, with the rows that GDAL would write one by one.

The format is that of OGC 12-128r18, clauses 2.1.3 (geometry blobs) and F.3 (the index).
"""

from __future__ import annotations

import math
import sqlite3
import struct
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ....algorithms.progress import Progress
from ..geometry.wkb import LINE, POINT, POLYGON
from ..sheet import Sheet
from .access import Unusual, change, enlarge_pages, geometry_column, has_table, quoted
from .rtree import pack_rtree

ROWS_AT_ONCE = 4000
MANY_ROWS = 20_000  # that repay larger pages
MOST_VARIABLES = 999  # in one statement, for SQLite before 3.32
NULL = float("nan")  # SQLite stores it as NULL, and Python binds it several times faster than None
_HEADS = {POINT: 5, LINE: 9, POLYGON: 13}  # bytes of well-known binary before the vertices
_LITTLE_ENDIAN, _WITH_BOX, _EMPTY = 0x01, 0x02, 0x10  # flags of a geometry
_NOWHERE = struct.pack("<2d", np.nan, np.nan)
_CELL_TYPES: dict[str, set[type]] = {
    "TEXT": {str},
    "REAL": {float, int},
    "INTEGER": {int},
    "MEDIUMINT": {int},
    "BOOLEAN": {bool},
}

Cells = Callable[[str, slice], Sequence]  # a column's name and some rows, to an array of numbers or Python's own values


def fill_table(file: Path, table: str, sheet: Sheet, cells: Cells, progress: Progress) -> bool:
    """Returns False, with the table still empty, if the sheet or the file needs the ordinary way."""
    if len(sheet) >= MANY_ROWS:
        enlarge_pages(file)
    return change(file, table, partial(_fill, sheet=sheet, cells=cells, progress=progress))


def _fill(database: sqlite3.Connection, table: str, sheet: Sheet, cells: Cells, progress: Progress) -> None:
    described = database.execute(f"PRAGMA table_info({quoted(table)})").fetchall()
    types = {name: kind.partition("(")[0] for _, name, kind, *_ in described}
    key = next((name for _, name, *_, primary in described if primary), "")
    geometry, srs = geometry_column(database, table)
    if set(types) != {*sheet.columns, key, geometry} - {""} or bool(geometry) != (sheet.geometries is not None):
        raise Unusual
    if database.execute(f"SELECT 1 FROM {quoted(table)}").fetchone():
        raise Unusual
    # They keep the index and the count row by row, with functions that only GDAL has.
    triggers = database.execute(
        "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [table]
    ).fetchall()
    for name, _ in triggers:
        database.execute(f"DROP TRIGGER {quoted(name)}")
    boxes = np.full((len(sheet), 4), np.nan)
    for begin in range(0, len(sheet), ROWS_AT_ONCE):
        progress(0.9 * begin / len(sheet))
        part = slice(begin, begin + ROWS_AT_ONCE)
        columns = {name: _bindable(cells(name, part), types[name]) for name in sheet.columns}
        if sheet.geometries is not None:
            columns[geometry] = _blobs(sheet.geometries[part], sheet.shape or 0, srs, boxes[part])
        _insert(database, table, columns, len(boxes[part]), len(sheet))
    ids = np.array(sheet.columns[key], np.int64) if key in sheet.columns else 1 + np.arange(len(sheet))
    _describe(database, table, geometry, ids, boxes, progress)
    for _, statement in triggers:
        database.execute(statement)


def _bindable(cells: Any, kind: str) -> list:
    """Empty for a column of nothing but NULL."""
    if isinstance(cells, np.ndarray):
        if kind != "REAL":
            raise Unusual
        finite = np.isfinite(cells)
        return np.where(finite, cells, NULL).tolist() if finite.any() else []
    present = set(map(type, cells))
    if not present - {type(None)} <= _CELL_TYPES.get(kind, set()):
        raise Unusual
    if present == {type(None)}:
        return []
    if bool in present or type(None) in present:
        return [NULL if cell is None else +cell if kind == "BOOLEAN" else cell for cell in cells]
    return cells


def _header(flags: int, srs: int) -> bytes:
    return struct.pack("<2sBBi", b"GP", 0, _LITTLE_ENDIAN | flags, srs)


def _blobs(shapes: list[bytes | None], shape: int, srs: int, boxes: np.ndarray) -> list:
    """GeoPackage's geometries from plain points, lines or single rings. Sets `boxes`: west, east, south and north."""
    sizes, blobs = np.array([len(item or b"") for item in shapes]), list[Any](shapes)
    for row in np.flatnonzero(sizes == 0).tolist():  # QGIS writes an empty geometry for a missing one
        blobs[row] = _header(_EMPTY, srs) + struct.pack("<BI", 1, shape) + (_NOWHERE if shape == POINT else bytes(4))
    for size in np.unique(sizes[sizes > 0]).tolist():
        rows, head = np.flatnonzero(sizes == size), _HEADS[shape]
        data = np.frombuffer(b"".join([shapes[row] or b"" for row in rows.tolist()]), np.uint8).reshape(-1, size)
        count, rest = divmod(size - head, 16)
        expected = b"\x01" + np.array([shape, *[1] * (shape == POLYGON), *[count] * (shape != POINT)], "<u4").tobytes()
        if rest or count < 1 or (data[:, :head] != np.frombuffer(expected, np.uint8)).any():
            raise Unusual
        vertices = np.ascontiguousarray(data[:, head:]).view("<f8")
        # numpy reduces fast along long rows only.
        east, north = (np.ascontiguousarray(vertices[:, axis::2].T) for axis in (0, 1))
        box = np.column_stack([east.min(axis=0), east.max(axis=0), north.min(axis=0), north.max(axis=0)])
        if not np.isfinite(box).all():
            raise Unusual
        boxes[rows] = box
        start = np.frombuffer(_header(0 if shape == POINT else _WITH_BOX, srs), np.uint8)
        envelope = box.astype("<f8").view(np.uint8)[:, : 32 * (shape != POINT)]
        # Python binds a bytearray at once, but looks for an adapter for bytes.
        whole = bytearray(np.hstack([np.broadcast_to(start, (len(rows), 8)), envelope, data]).tobytes())
        length = len(whole) // len(rows)
        for row, at in zip(rows.tolist(), range(0, len(whole), length)):
            blobs[row] = whole[at : at + length]
    return blobs


def _insert(database: sqlite3.Connection, table: str, columns: dict[str, list], count: int, total: int) -> None:
    """Many rows to a statement, as each statement also updates the table's sequence. OR FAIL spares it a journal."""
    filled = {name: cells for name, cells in columns.items() if cells} or {next(iter(columns)): [NULL] * count}
    width = len(filled)
    values: list = [None] * (count * width)
    for place, cells in enumerate(filled.values()):
        values[place::width] = cells
    # Compiling a statement takes as long as running it some fifty times.
    step = width * max(1, min(MOST_VARIABLES // width, math.isqrt(total) // 8))
    start, row = (
        f"INSERT OR FAIL INTO {quoted(table)} ({', '.join(map(quoted, filled))}) VALUES ",
        f"({','.join('?' * width)})",
    )
    whole = len(values) - len(values) % step
    database.executemany(
        start + ",".join([row] * (step // width)), (values[at : at + step] for at in range(0, whole, step))
    )
    database.executemany(start + row, (values[at : at + width] for at in range(whole, len(values), width)))


def _describe(
    database: sqlite3.Connection, table: str, geometry: str, ids: np.ndarray, boxes: np.ndarray, progress: Progress
) -> None:
    """The count, the extent and the spatial index."""
    if has_table(database, "gpkg_ogr_contents"):
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [len(ids), table])
    ids, boxes = ids[np.isfinite(boxes[:, 0])], boxes[np.isfinite(boxes[:, 0])]
    progress()
    if not len(ids):
        return
    extent = [float(edge(side)) for edge, side in zip((np.min, np.max) * 2, boxes.T)]
    database.execute(
        "UPDATE gpkg_contents SET min_x = ?, max_x = ?, min_y = ?, max_y = ? WHERE table_name = ?", [*extent, table]
    )
    if not has_table(database, index := f"rtree_{table}_{geometry}"):
        return
    size = database.execute(f"SELECT length(data) FROM {quoted(index + '_node')}").fetchone()[0]
    database.execute(f"DELETE FROM {quoted(index + '_node')}")
    for name, columns in pack_rtree(ids, boxes, size, progress).items():
        for begin in range(0, len(next(iter(columns.values()))), 10 * ROWS_AT_ONCE):
            progress(0.9)
            part = {column: cells[begin : begin + 10 * ROWS_AT_ONCE].tolist() for column, cells in columns.items()}
            _insert(database, f"{index}_{name}", part, len(part["nodeno"]), len(columns["nodeno"]))
