"""Fill an empty table of a GeoPackage in bulk, with the rows that GDAL would write one by one.

The format is that of OGC 12-128r18, with the index of its clause F.3.
"""

from __future__ import annotations

import math
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ....algorithms.progress import Progress
from ..sheet import Sheet
from . import records
from .access import REFUSALS, Unusual, change, enlarge_pages, geometry_column, has_table, is_new, quoted
from .geometries import geometry_blobs
from .pages import Tree
from .rtree import pack_rtree

ROWS_AT_ONCE = 4000
MANY_ROWS = 20_000  # from which a new file gets its pages written directly
MOST_VARIABLES = 999  # in one statement, for SQLite before 3.32
NULL = float("nan")  # SQLite stores it as NULL, and Python binds it several times faster than None
_CELL_TYPES: dict[str, set[type]] = {
    "TEXT": {str},
    "REAL": {float, int},
    "INTEGER": {int},
    "MEDIUMINT": {int},
    "BOOLEAN": {bool},
}

Cells = Callable[[str, slice], Sequence]  # a column's name and some rows, to an array of numbers or Python's own values


class _Layout:
    """An empty table that has the sheet's columns."""

    def __init__(self, database: sqlite3.Connection, table: str, sheet: Sheet):
        described = database.execute(f"PRAGMA table_info({quoted(table)})").fetchall()
        self.types = {name: kind.partition("(")[0] for _, name, kind, *_ in described}
        self.key = next((name for _, name, *_, primary in described if primary), "")
        self.geometry, self.srs = geometry_column(database, table)
        if set(self.types) != {*sheet.columns, self.key, self.geometry} - {""}:
            raise Unusual
        if bool(self.geometry) != (sheet.geometries is not None):
            raise Unusual
        if database.execute(f"SELECT 1 FROM {quoted(table)}").fetchone():
            raise Unusual
        query = "SELECT rootpage FROM sqlite_master WHERE tbl_name = ? AND rootpage > 0"
        self.roots = [root for (root,) in database.execute(query, [table])]  # of the table, and of any index on it


def fill_table(file: Path, table: str, sheet: Sheet, cells: Cells, progress: Progress) -> bool:
    """Returns False, with the table still empty, if the sheet or the file needs the ordinary way."""
    if len(sheet) >= MANY_ROWS and is_new(file):
        empty: bytes | None = file.read_bytes()
        try:
            with suppress(*REFUSALS, OSError):
                _fill_by_pages(file, sheet, cells, progress)
                empty = None
                return True
        finally:
            if empty is not None:
                file.write_bytes(empty)
    return change(file, table, partial(_fill, sheet=sheet, cells=cells, progress=progress))


def _parts(sheet: Sheet, progress: Progress) -> Iterator[slice]:
    for begin in range(0, len(sheet), ROWS_AT_ONCE):
        progress(0.9 * begin / len(sheet))
        yield slice(begin, begin + ROWS_AT_ONCE)


def _fill(database: sqlite3.Connection, table: str, sheet: Sheet, cells: Cells, progress: Progress) -> None:
    layout, boxes = _Layout(database, table, sheet), np.full((len(sheet), 4), np.nan)
    # They keep the index and the count row by row, with functions that only GDAL has.
    triggers = database.execute(
        "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [table]
    ).fetchall()
    for name, _ in triggers:
        database.execute(f"DROP TRIGGER {quoted(name)}")
    for part in _parts(sheet, progress):
        columns = {name: _bindable(cells(name, part), layout.types[name]) for name in sheet.columns}
        if sheet.geometries is not None:
            shapes = geometry_blobs(sheet.geometries[part], sheet.shape or 0, layout.srs, boxes[part])
            columns[layout.geometry] = _bindable_blobs(shapes)
        _insert(database, table, columns, len(boxes[part]), len(sheet))
    ids = np.array(sheet.columns[layout.key], np.int64) if layout.key in sheet.columns else 1 + np.arange(len(sheet))
    _describe(database, table, layout.geometry, ids, boxes, progress)
    for _, statement in triggers:
        database.execute(statement)


def _fill_by_pages(file: Path, sheet: Sheet, cells: Cells, progress: Progress) -> None:
    """Binding each value is most of the time that SQL takes. The file's only table can do without it."""
    enlarge_pages(file)
    found, ids, boxes = list[_Layout](), 1 + np.arange(len(sheet)), np.full((len(sheet), 4), np.nan)
    if not change(file, "", lambda database, table: found.append(_Layout(database, table, sheet))):
        raise Unusual
    layout = found[0]
    if layout.key in sheet.columns or len(layout.roots) > 1:
        raise Unusual
    with open(file, "r+b", buffering=2**20) as stream:
        tree = Tree(stream, layout.roots[0])
        for part in _parts(sheet, progress):
            fields = {name: _field(cells(name, part), layout.types[name]) for name in sheet.columns}
            fields[layout.key] = records.nulls(len(ids[part]))  # it stands beside the record
            if sheet.geometries is not None:
                shapes = geometry_blobs(sheet.geometries[part], sheet.shape or 0, layout.srs, boxes[part])
                fields[layout.geometry] = records.blobs(shapes)
            tree.add(*records.cells_of(ids[part], [fields[name] for name in layout.types]))
        tree.finish()

    def conclude(database: sqlite3.Connection, table: str) -> None:
        database.execute("DELETE FROM sqlite_sequence WHERE name = ?", [table])
        database.execute("INSERT INTO sqlite_sequence VALUES (?, ?)", [table, len(ids)])
        _describe(database, table, layout.geometry, ids, boxes, progress)

    if not change(file, "", conclude):
        raise Unusual


def _present_types(cells: Any, kind: str) -> set[type]:
    """Those of the cells, if a column of this kind takes them as they are."""
    present: set[type] = {float} if isinstance(cells, np.ndarray) else set(map(type, cells))
    if not present - {type(None)} <= _CELL_TYPES.get(kind, set()):
        raise Unusual
    return present


def _field(cells: Any, kind: str) -> records.Field:
    if _present_types(cells, kind) == {type(None)}:
        return records.nulls(len(cells))
    if isinstance(cells, np.ndarray):
        return records.reals(np.where(np.isfinite(cells), cells, NULL))
    return {"TEXT": records.texts, "REAL": records.reals}.get(kind, records.integers)(cells)


def _bindable(cells: Any, kind: str) -> list:
    """Empty for a column of nothing but NULL."""
    present = _present_types(cells, kind)
    if isinstance(cells, np.ndarray):
        finite = np.isfinite(cells)
        return np.where(finite, cells, NULL).tolist() if finite.any() else []
    if present == {type(None)}:
        return []
    if bool in present or type(None) in present:
        return [NULL if cell is None else +cell if kind == "BOOLEAN" else cell for cell in cells]
    return cells


def _bindable_blobs(groups: list[tuple[np.ndarray, np.ndarray]]) -> list:
    """Python binds a bytearray at once, but looks for an adapter for bytes."""
    blobs: list = [None] * sum(len(rows) for rows, _ in groups)
    for rows, data in groups:
        whole, size = bytearray(data.tobytes()), data.shape[1]
        for row, at in zip(rows.tolist(), range(0, len(whole), size)):
            blobs[row] = whole[at : at + size]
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
