"""Fill the only table of a new file by writing its pages. Binding each value is most of the time that SQL takes."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from ....algorithms.progress import Progress
from ..sheet import Sheet
from . import records
from .access import Unusual, enlarge_pages, first_table, root_pages, transaction
from .description import describe, spatial_index
from .geometries import geometry_blobs
from .inserts import insert_arrays
from .layout import ROWS_AT_ONCE, Cells, Layout, parts, present_types
from .pages import Tree

Rows = tuple[np.ndarray, list[records.Field]]  # their ids, and the other columns in the table's order


def fill_by_pages(file: Path, sheet: Sheet, cells: Cells, progress: Progress) -> None:
    """This passes SQLite's transactions by, so the empty file is put back if anything goes wrong."""
    empty = file.read_bytes()
    try:
        _fill(file, sheet, cells, progress)
    except BaseException:
        file.write_bytes(empty)
        raise


def _fill(file: Path, sheet: Sheet, cells: Cells, progress: Progress) -> None:
    enlarge_pages(file)
    with transaction(file) as database:
        table = first_table(database)
        layout, (root, *indexes) = Layout(database, table, sheet), root_pages(database, table)
    if indexes or layout.key in sheet.columns:
        raise Unusual
    ids, boxes = 1 + np.arange(len(sheet)), np.full((len(sheet), 4), np.nan)

    def rows(part: slice) -> Rows:
        fields = {name: _field(cells(name, part), layout.types[name]) for name in sheet.columns}
        fields[layout.key] = records.nulls(len(ids[part]))  # it stands beside the record
        if sheet.geometries is not None:
            shapes = geometry_blobs(sheet.geometries[part], sheet.shape or 0, layout.srs, boxes[part])
            fields[layout.geometry] = records.blobs(shapes)
        return ids[part], [fields[name] for name in layout.types]

    _write(file, root, map(rows, parts(len(sheet), progress)))
    _conclude(file, table, ids, boxes, progress)


def _conclude(file: Path, table: str, ids: np.ndarray, boxes: np.ndarray, progress: Progress) -> None:
    """The index lists the node of every row, which is a long table too."""
    long = []
    with transaction(file) as database:
        database.execute("DELETE FROM sqlite_sequence WHERE name = ?", [table])
        database.execute("INSERT INTO sqlite_sequence VALUES (?, ?)", [table, len(ids)])
        describe(database, table, boxes)
        for name, columns in spatial_index(database, table, ids, boxes, progress).items():
            if len(columns.get("rowid", ())) > ROWS_AT_ONCE:
                long.append((root_pages(database, name)[0], columns["rowid"], columns["nodeno"]))
            else:
                insert_arrays(database, name, columns, progress)
    for root, placed, nodes in long:
        some = ((placed[part], nodes[part]) for part in parts(len(placed), progress))
        _write(file, root, ((own, [records.nulls(len(own)), records.integers(node)]) for own, node in some))


def _write(file: Path, root: int, batches: Iterable[Rows]) -> None:
    with open(file, "r+b", buffering=2**20) as stream:
        tree = Tree(stream, root)
        for ids, fields in batches:
            tree.add(ids, *records.cells_of(ids, fields))
        tree.finish()


def _field(cells: Any, kind: str) -> records.Field:
    if present_types(cells, kind) == {type(None)}:
        return records.nulls(len(cells))
    if isinstance(cells, np.ndarray):
        return records.reals(np.where(np.isfinite(cells), cells, np.nan))
    return {"TEXT": records.texts, "REAL": records.reals}.get(kind, records.integers)(cells)
