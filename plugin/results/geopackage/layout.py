"""An empty table, and the parts and types in which a sheet goes into it."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from typing import Any, Callable

import numpy as np

from ....algorithms.progress import Progress
from ..sheet import Sheet
from .access import Unusual, geometry_column, quoted

ROWS_AT_ONCE = 4000
_CELL_TYPES: dict[str, set[type]] = {
    "TEXT": {str},
    "REAL": {float, int},
    "INTEGER": {int},
    "MEDIUMINT": {int},
    "BOOLEAN": {bool},
}

Cells = Callable[[str, slice], Sequence]  # a column's name and some rows, to an array of numbers or Python's own values


class Layout:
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


def parts(count: int, progress: Progress) -> Iterator[slice]:
    for begin in range(0, count, ROWS_AT_ONCE):
        progress(0.9 * begin / count)
        yield slice(begin, begin + ROWS_AT_ONCE)


def present_types(cells: Any, kind: str) -> set[type]:
    """Those of the cells, if a column of this kind takes them as they are."""
    present: set[type] = {float} if isinstance(cells, np.ndarray) else set(map(type, cells))
    if not present - {type(None)} <= _CELL_TYPES.get(kind, set()):
        raise Unusual
    return present
