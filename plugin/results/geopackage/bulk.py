"""Fill an empty table of a GeoPackage in bulk, with the rows that GDAL would write one by one.

The format is that of OGC 12-128r18, with the index of its clause F.3.
"""

from __future__ import annotations

import sqlite3
from contextlib import suppress
from functools import partial
from pathlib import Path

import numpy as np

from ....algorithms.progress import Progress
from ..sheet import Sheet
from .access import REFUSALS, change, is_new, quoted
from .by_pages import fill_by_pages
from .description import describe, spatial_index
from .geometries import geometry_blobs
from .inserts import bindable, bindable_blobs, insert, insert_arrays
from .layout import Cells, Layout, parts

MANY_ROWS = 20_000  # from which a new file gets its pages written directly


def fill_table(file: Path, table: str, sheet: Sheet, cells: Cells, progress: Progress) -> bool:
    """Returns False, with the table still empty, if the sheet or the file needs the ordinary way."""
    if len(sheet) >= MANY_ROWS and is_new(file):
        with suppress(*REFUSALS, OSError):
            fill_by_pages(file, sheet, cells, progress)
            return True
    return change(file, table, partial(_fill, sheet=sheet, cells=cells, progress=progress))


def _fill(database: sqlite3.Connection, table: str, sheet: Sheet, cells: Cells, progress: Progress) -> None:
    layout, boxes = Layout(database, table, sheet), np.full((len(sheet), 4), np.nan)
    # They keep the index and the count row by row, with functions that only GDAL has.
    triggers = database.execute(
        "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [table]
    ).fetchall()
    for name, _ in triggers:
        database.execute(f"DROP TRIGGER {quoted(name)}")
    for part in parts(len(sheet), progress):
        columns = {name: bindable(cells(name, part), layout.types[name]) for name in sheet.columns}
        if sheet.geometries is not None:
            shapes = geometry_blobs(sheet.geometries[part], sheet.shape or 0, layout.srs, boxes[part])
            columns[layout.geometry] = bindable_blobs(shapes)
        insert(database, table, columns, len(boxes[part]), len(sheet))
    ids = np.array(sheet.columns[layout.key], np.int64) if layout.key in sheet.columns else 1 + np.arange(len(sheet))
    describe(database, table, boxes)
    for name, numbers in spatial_index(database, table, ids, boxes, progress).items():
        insert_arrays(database, name, numbers, progress)
    for _, statement in triggers:
        database.execute(statement)
