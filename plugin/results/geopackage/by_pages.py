"""Fill the only table of a new file by writing its pages."""

from __future__ import annotations

import sqlite3
from pathlib import Path
from typing import Any

import numpy as np

from ....algorithms.progress import Progress
from ..sheet import Sheet
from . import records
from .access import Unusual, change, enlarge_pages
from .description import describe
from .geometries import geometry_blobs
from .inserts import NULL
from .layout import Cells, Layout, parts, present_types
from .pages import Tree


def fill_by_pages(file: Path, sheet: Sheet, cells: Cells, progress: Progress) -> None:
    """Binding each value is most of the time that SQL takes. The file's only table can do without it."""
    enlarge_pages(file)
    found, ids, boxes = list[Layout](), 1 + np.arange(len(sheet)), np.full((len(sheet), 4), np.nan)
    if not change(file, "", lambda database, table: found.append(Layout(database, table, sheet))):
        raise Unusual
    layout = found[0]
    if layout.key in sheet.columns or len(layout.roots) > 1:
        raise Unusual
    with open(file, "r+b", buffering=2**20) as stream:
        tree = Tree(stream, layout.roots[0])
        for part in parts(sheet, progress):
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
        describe(database, table, layout.geometry, ids, boxes, progress)

    if not change(file, "", conclude):
        raise Unusual


def _field(cells: Any, kind: str) -> records.Field:
    if present_types(cells, kind) == {type(None)}:
        return records.nulls(len(cells))
    if isinstance(cells, np.ndarray):
        return records.reals(np.where(np.isfinite(cells), cells, NULL))
    return {"TEXT": records.texts, "REAL": records.reals}.get(kind, records.integers)(cells)
