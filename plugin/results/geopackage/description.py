"""What a GeoPackage keeps about a table beside its rows."""

from __future__ import annotations

import sqlite3

import numpy as np

from ....algorithms.progress import Progress
from .access import geometry_column, has_table, quoted
from .rtree import pack_rtree


def describe(database: sqlite3.Connection, table: str, boxes: np.ndarray) -> None:
    """The count and the extent. `boxes` is west, east, south and north of each row; NaN without a geometry."""
    if has_table(database, "gpkg_ogr_contents"):
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [len(boxes), table])
    if np.isfinite(boxes[:, 0]).any():
        west, east, south, north = boxes.T
        extent = np.r_[np.nanmin(west), np.nanmax(east), np.nanmin(south), np.nanmax(north)].tolist()
        database.execute(
            "UPDATE gpkg_contents SET min_x = ?, max_x = ?, min_y = ?, max_y = ? WHERE table_name = ?", [*extent, table]
        )


def spatial_index(
    database: sqlite3.Connection, table: str, ids: np.ndarray, boxes: np.ndarray, progress: Progress
) -> dict[str, dict[str, np.ndarray]]:
    """Empties the tables of the index, and returns the columns for each."""
    index, placed = f"rtree_{table}_{geometry_column(database, table)[0]}", np.isfinite(boxes[:, 0])
    if not placed.any() or not has_table(database, index):
        return {}
    progress(0.9)
    size = database.execute(f"SELECT length(data) FROM {quoted(index + '_node')}").fetchone()[0]
    database.execute(f"DELETE FROM {quoted(index + '_node')}")
    packed = pack_rtree(ids[placed], boxes[placed], size, progress)
    return {f"{index}_{name}": columns for name, columns in packed.items()}
