"""What a GeoPackage keeps about a table beside its rows."""

from __future__ import annotations

import sqlite3

import numpy as np

from ....algorithms.progress import Progress
from .access import has_table, quoted
from .inserts import insert
from .layout import ROWS_AT_ONCE
from .rtree import pack_rtree


def describe(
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
            insert(database, f"{index}_{name}", part, len(part["nodeno"]), len(columns["nodeno"]))
