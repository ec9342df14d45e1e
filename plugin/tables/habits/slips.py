"""Slips in a table that still read as valid numbers: split decimals, errors in metres, coordinates in degrees."""

from __future__ import annotations

import numpy as np

from ....algorithms.arrays import divide_whole
from ....algorithms.errors import SurveyError
from ....algorithms.findings import Finding, fault, warning
from ....algorithms.network.equations import ANGULAR, PARTS
from ....algorithms.network.model import PLANE, Kind, Network, Observations, Role, Use
from ....algorithms.network.units import MILLIMETRE
from ..columns import Columns
from ..table import Frame, Table

IMPLAUSIBLE = 0.06 * MILLIMETRE  # as the largest sd in the plane; typed in metres, it would be 6 cm
SHRUNK = 500  # sights over the control's extent; a degree is 100,000 m, and no survey hangs on so short a base
SAMPLE = 200  # rows


def warn_of_slips(columns: Columns, rows: Observations) -> None:
    table, observed = columns.table, rows.use == Use.OBSERVED
    if split := _split_decimals(columns, observed):
        table.findings.append(warning("decimals_split", table=table.name, lines=split))
    warn_of_metres(table, rows.sd[observed & ~ANGULAR[rows.kind] & PARTS[rows.kind, PLANE]])


def _split_decimals(columns: Columns, observed: np.ndarray) -> list[int]:
    """The lines of a comma-separated file in which a whole value is followed by what looks like its decimals."""
    table, headers = columns.table, list(columns.table.columns)
    if table.delimiter != "," or not columns.is_plain("value") or columns.headers["value"] == headers[-1]:
        return []
    following = headers[headers.index(columns.headers["value"]) + 1]
    if following in [columns.headers.get(name) for name in ("id", "station", "target", "reference", "set", "group")]:
        return []
    values, rests = columns.cells("value"), table.columns[following]
    parts = divide_whole(columns.numbers("value"), 1)[1]

    def digits(row: int) -> int:
        return len(rests[row]) if type(rests[row]) is str and rests[row].isdigit() else 0

    # Behind a value with decimals the column shows what it usually holds, such as a year.
    sample = [digits(row) for row in np.flatnonzero(parts > 0)[:SAMPLE].tolist()]
    usual = {count for count in set(sample) if sample.count(count) > 1 and 4 * sample.count(count) > len(sample)}
    return [
        int(table.lines[row])
        for row in np.flatnonzero(observed & (parts == 0)).tolist()
        if digits(row) in {3, 4, 5} - usual and str(values[row]).lstrip("-").isdigit()
    ]


def warn_of_metres(table: Table, sd: np.ndarray) -> None:
    """`sd` holds errors in the plane, in metres as they were read."""
    given = sd[sd > 0]
    if len(given) and given.max() < IMPLAUSIBLE:
        table.findings.append(warning("errors_in_metres", table=table.name, largest=given.max() / MILLIMETRE))


def refuse_degrees(network: Network, frame: Frame) -> None:
    """Longitudes and latitudes that are read as metres put all control within a few millimetres."""
    points, rows = network.points, network.observations
    control = np.isfinite(points.coordinates[:, :2]).all(axis=1) & (points.roles[:, PLANE] != Role.NEW)
    places = points.coordinates[control, :2]
    if not len(places) or np.abs(places).max() > 360 * frame.unit:
        return
    lengths = rows.value[rows.of(Kind.DISTANCE, Kind.SLOPE_DISTANCE) & (rows.use == Use.OBSERVED) & (rows.value > 0)]
    extent = float(np.hypot(*np.ptp(places, axis=0)))
    if len(lengths) and 0 < SHRUNK * extent < np.median(lengths):
        raise SurveyError(fault("control_in_degrees", points=points.ids[control], extent=extent))


def two_height_units(rows: Observations, frame: Frame) -> list[Finding]:
    """Where heights have a unit of their own, vertical lengths may be booked in either, unless the user has said."""
    vertical = rows.of(Kind.HEIGHT_DIFFERENCE, Kind.DELTA_HEIGHT) | (rows.station_height != rows.target_height)
    if frame.observed_unit or abs(frame.units[2]) == frame.unit or not (vertical & (rows.use != Use.OFF)).any():
        return []
    return [warning("height_unit_differs", plane=frame.unit, height=abs(frame.units[2]))]
