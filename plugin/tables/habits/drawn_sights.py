"""For a plan: sights that are drawn as lines on the map, not typed."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from scipy import spatial

from ....algorithms.findings import phrase
from ..columns import Columns
from ..measurements.observations import END_NAMES
from ..table import Frame, Table
from ..vocabulary import OBSERVATION_COLUMNS


def name_drawn_sights(
    table: Table, point_ids: np.ndarray, places: np.ndarray, frame: Frame, fields: Mapping[str, str]
) -> Table:
    """Name their ends by the nearest points. Without a type, each is a direction and a distance."""
    if table.geometry is None or table.geometry.ndim != 3:
        return table
    columns = Columns(table.aside(), OBSERVATION_COLUMNS, fields)
    placed, drawn = np.flatnonzero(np.isfinite(places[:, 0])), frame.from_map(table.geometry)[:, :, :2]
    tree = spatial.cKDTree(places[placed, :2] if len(placed) else np.zeros((1, 2)))
    bent = np.isfinite(drawn[:, 0, 0]) & np.isnan(drawn[:, 1, 0]) & (columns.texts("target") == "")
    for row in np.flatnonzero(bent).tolist():
        columns.complain(row, phrase("sight_bent"))
    for end, meaning in enumerate(END_NAMES[:2]):
        names = columns.texts(meaning)
        rows = np.flatnonzero((names == "") & np.isfinite(drawn).all(axis=(1, 2)))
        gaps, nearest = tree.query(drawn[rows, end], 2)
        near = (
            (gaps[:, 0] < 0.1 * np.hypot(*(drawn[rows, 0] - drawn[rows, 1]).T))
            & (gaps[:, 0] < gaps[:, 1] / 2)
            & bool(len(placed))
        )
        names[rows[near]] = point_ids[placed[nearest[near, 0]]]
        for row in rows[~near].tolist():
            columns.complain(row, phrase("sight_end_unclear", meaning=meaning))
        table.columns[columns.headers.get(meaning, meaning)] = names.tolist()
    columns.finish()
    types, header = columns.texts("type"), columns.headers.get("type", "type")
    copies = np.repeat(np.arange(len(table)), 1 + (types == ""))
    second = np.r_[False, copies[1:] == copies[:-1]]
    table = table.take(copies)
    table.columns[header] = np.where(
        types[copies] != "", types[copies], np.where(second, "distance", "direction")
    ).tolist()
    names = np.array(
        [name or str(number) for name, number in zip(columns.texts("id")[copies], table.row_numbers)], object
    )
    table.columns[columns.headers.get("id", "id")] = np.where(
        types[copies] != "", names, names + ":" + np.array(table.columns[header], object)
    ).tolist()
    table.field_types.pop(columns.headers.get("id", ""), None)
    return table
