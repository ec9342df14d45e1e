"""The two sides of a check against measured points: the points or vertices of a layer, and the check points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...algorithms.acceptance.differences import SAME_VERTEX, Matches, match_by_id, match_by_place
from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault
from ..tables.columns import Columns
from ..tables.points import read_coordinates, read_errors, without_float_endings
from ..tables.table import Frame, Table
from ..tables.vocabulary import POINT_COLUMNS

AUTOMATIC, BY_ID, BY_PLACE = range(3)


@dataclass
class Marks:
    table: Table
    ids: np.ndarray  # empty text where there is none
    names: np.ndarray  # for messages and results
    coordinates: np.ndarray  # (n, 3) in metres
    sd: np.ndarray  # (n, 3), NaN where it is not given
    untrusted: np.ndarray
    held: np.ndarray  # an adjustment kept it fixed


def read_marks(table: Table, frame: Frame, id_field: str = "") -> Marks:
    """Unlike in a network, a mark needs no id, and may be listed once for each time it was measured."""
    columns = Columns(table, POINT_COLUMNS, {"id": id_field})
    ids = np.array(without_float_endings(columns.texts("id").tolist()), object)
    coordinates, sd = read_coordinates(columns, frame), read_errors(columns, frame)[0]
    columns.finish()
    status = columns.texts("status")
    coordinates[status == "undetermined"] = np.nan
    names = np.array([name or f"#{line}" for name, line in zip(ids, table.lines.tolist())], object)
    return Marks(table, ids, names, coordinates, sd, columns.denied("trusted"), status == "fixed")


def vertex_marks(table: Table, names: np.ndarray, feature: np.ndarray, coordinates: np.ndarray) -> Marks:
    """Each vertex goes by the name of its feature."""
    count, untrusted = len(feature), Columns(table, {"trusted": ["trusted"]}).denied("trusted")
    if not np.nan_to_num(coordinates[:, 2]).any():  # a layer with Z but without heights
        coordinates = coordinates * [1, 1, np.nan]
    unknown = np.full((count, 3), np.nan)
    return Marks(
        table,
        np.full(count, "", object),
        names[feature],
        coordinates,
        unknown,
        untrusted[feature],
        np.zeros(count, bool),
    )


def match(layer: Marks, checks: Marks, used: np.ndarray, method: int, radius: float) -> tuple[Matches, bool]:
    """The pairs, and whether they go by id."""
    named = match_by_id(layer.ids, np.where(used, checks.ids, ""))
    if method == BY_ID or method == AUTOMATIC and (named.partner >= 0).any():
        _refuse_repeats(layer, named.partner[named.partner >= 0])
        return named, True
    places = np.where(used[:, None], checks.coordinates, np.nan)
    return match_by_place(layer.coordinates, places, checks.names, radius), False


def _refuse_repeats(layer: Marks, wanted: np.ndarray) -> None:
    last = match_by_id(layer.ids, layer.ids).partner
    apart = np.isin(last, wanted) & (np.abs(layer.coordinates - layer.coordinates[last]) > SAME_VERTEX).any(axis=1)
    if apart.any():
        raise SurveyError(fault("check_id_repeated", table=layer.table.name, points=dict.fromkeys(layer.ids[apart])))
