"""Columns into a table by SQL."""

from __future__ import annotations

import math
import sqlite3
from typing import Any

import numpy as np

from ....algorithms.progress import Progress
from .access import quoted
from .layout import parts, present_types

MOST_VARIABLES = 999  # in one statement, for SQLite before 3.32
NULL = float("nan")  # SQLite stores it as NULL, and Python binds it several times faster than None


def bindable(cells: Any, kind: str) -> list:
    """Empty for a column of nothing but NULL."""
    present = present_types(cells, kind)
    if isinstance(cells, np.ndarray):
        finite = np.isfinite(cells)
        return np.where(finite, cells, NULL).tolist() if finite.any() else []
    if present == {type(None)}:
        return []
    if bool in present or type(None) in present:
        return [NULL if cell is None else +cell if kind == "BOOLEAN" else cell for cell in cells]
    return cells


def bindable_blobs(groups: list[tuple[np.ndarray, np.ndarray]]) -> list:
    """Python binds a bytearray at once, but looks for an adapter for bytes."""
    blobs: list = [None] * sum(len(rows) for rows, _ in groups)
    for rows, data in groups:
        whole, size = bytearray(data.tobytes()), data.shape[1]
        for row, at in zip(rows.tolist(), range(0, len(whole), size)):
            blobs[row] = whole[at : at + size]
    return blobs


def insert_arrays(database: sqlite3.Connection, table: str, columns: dict[str, np.ndarray], progress: Progress) -> None:
    total = len(next(iter(columns.values())))
    for part in parts(total, progress):
        cells = {name: column[part].tolist() for name, column in columns.items()}
        insert(database, table, cells, len(range(total)[part]), total)


def insert(database: sqlite3.Connection, table: str, columns: dict[str, list], count: int, total: int) -> None:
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
