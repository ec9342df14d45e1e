"""Set-ups of the instrument, and its two faces."""

from __future__ import annotations

import numpy as np

from ....algorithms.arrays import members
from ....algorithms.findings import note, phrase, warning
from ....algorithms.network.model import Kind, Observations, Use
from ....algorithms.network.units import GON, TURN, wrap
from ..columns import Columns

FACE_TWO = (220 * GON, 380 * GON)  # zenith readings; steeper ones are more likely blunders


def stretches(*columns: np.ndarray) -> np.ndarray:
    """A number for each stretch of rows in which no column changes."""
    changed = np.any([column[1:] != column[:-1] for column in columns], axis=0)
    return np.cumsum(np.r_[0, changed])[: len(columns[0])]


def reduce_face_two(columns: Columns, rows: Observations) -> np.ndarray:
    """Turn readings of the second face into the first. Returns what was added to each value."""
    table, given, observed = columns.table, rows.value.copy(), rows.use == Use.OBSERVED
    zeniths = rows.of(Kind.ZENITH) & observed & (given > FACE_TWO[0]) & (given < FACE_TWO[1])
    if not zeniths.any():
        return np.zeros(len(rows))
    directions = rows.of(Kind.DIRECTION, Kind.AZIMUTH) & observed
    turned, doubtful = directions & np.isin(table.lines, table.lines[zeniths]), np.zeros(len(rows), bool)
    sight = np.unique(np.column_stack([rows.station, rows.target, rows.set]), axis=0, return_inverse=True)[1].ravel()
    for own in members(sight).values():
        across, up = own[directions[own]], own[(rows.kind[own] == Kind.ZENITH) & observed[own]]
        if not zeniths[up].any() or turned[across].any():
            continue
        # In the long form a direction may be reduced already, so it takes the other face as evidence.
        if len(across) == len(up) and not zeniths[up].all():
            apart = np.abs(wrap(given[across] - given[across[~zeniths[up]][0]]))
            turned[across] = zeniths[up] & (apart > TURN / 2 - GON)
        else:
            doubtful[across] = True
    rows.value[zeniths] = TURN - given[zeniths]
    rows.value[turned] += np.where(given[turned] < TURN / 2, TURN / 2, -TURN / 2)
    table.findings.append(note("face_two_reduced", table=table.name, at=table.among(zeniths | turned)))
    if doubtful.any():
        table.findings.append(
            warning("face_of_directions_unclear", table=table.name, at=table.among(doubtful), rows=rows.ids[doubtful])
        )
    return np.nan_to_num(rows.value - given)


def warn_of_repeated_setups(columns: Columns, rows: Observations) -> None:
    """A station that comes up again, in a table that runs station by station, was probably set up again."""
    chosen = np.flatnonzero(rows.of(Kind.DIRECTION) & (rows.use == Use.OBSERVED))
    if not len(chosen) or rows.set.any():
        return
    starts = chosen[np.unique(stretches(rows.station[chosen]), return_index=True)[1]]
    again = np.delete(starts, np.unique(rows.station[starts], return_index=True)[1])
    if len(again) and 2 * len(starts) <= len(chosen):
        table, names = columns.table, columns.texts("station")[again]
        stations = [phrase("name_at", name=name, at=table.at(row)) for name, row in zip(names, again)]
        table.findings.append(warning("station_again", table=table.name, stations=stations, points=names))
