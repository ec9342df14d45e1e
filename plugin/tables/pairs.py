"""The two point tables of a fit: which of their points can pair, which are checks, and which are doubted."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault, phrase
from ...algorithms.network.model import Points
from ...algorithms.trust import decide_trust
from .cells import text_of
from .columns import Columns
from .points import PointTable
from .table import Table
from .vocabulary import POINT_COLUMNS, key

_YES, _NO = (
    ("1", "true", "t", "yes", "y", "x", "check", "ja", "oui"),
    ("", "0", "false", "f", "no", "n", "nein", "non", "use", "used", "fit"),
)


def usable_points(table: PointTable) -> Points:
    """Without the coordinates of points that an adjustment left undetermined."""
    points = table.points
    return Points(
        points.ids,
        np.where(table.undetermined[:, None], np.nan, points.coordinates),
        points.roles,
        points.sd,
        points.correlation,
    )


def untrusted_ids(table: PointTable) -> frozenset[str]:
    """The points that an earlier run or the reader doubts."""
    points = table.points
    doubted = table.untrusted | decide_trust(table.table.findings, points.ids, points.coordinates).doubted
    return frozenset(points.ids[doubted & ~table.undetermined].tolist())


def with_all_names(table: Table, header: str, taken: Iterable[str]) -> Table:
    """A field chosen for matching is empty at the points that have no partner. They get a name that matches none."""
    columns = Columns(table.aside(), {}, {"match": header})
    names = columns.texts("match").tolist()
    if not header or all(names):
        return table
    own = [other for other in table.columns if key(other) in POINT_COLUMNS["id"] and other != columns.headers["match"]]
    used = {*names, *taken}
    for row, line in enumerate(table.lines.tolist()):
        if not names[row]:
            name = text_of(table.columns[own[0]][row]) if own else ""
            names[row] = f"{name}#{line}" if name in used else name
            used.add(names[row])
    return replace(table, columns=table.columns | {columns.headers["match"]: names})


def check_ids(tables: list[PointTable], header: str) -> frozenset[str]:
    """The ids that either table marks as checks."""
    holders = [item for item in tables if header.casefold() in map(str.casefold, item.table.columns)]
    if header and not holders:
        raise SurveyError(fault("check_field_missing", name=header))
    marked: set[str] = set()
    for item in holders if header else ():
        columns = Columns(item.table, {}, {"check": header})
        words = [key(text) for text in columns.texts("check")]
        for row in (row for row, word in enumerate(words) if word not in _YES + _NO):
            columns.complain(row, phrase("neither_yes_nor_no", text=words[row], column=header))
        columns.finish()
        marked.update(item.points.ids[item.point_of_row[np.isin(words, _YES)]])
    return frozenset(marked)
