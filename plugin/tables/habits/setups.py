"""Set-ups of the instrument, and its two faces."""

from __future__ import annotations

import numpy as np

from ....algorithms.arrays import members, ordered_keys
from ....algorithms.findings import note, phrase, warning
from ....algorithms.network.model import Kind, Observations, Use
from ....algorithms.network.units import GON, MILLIGON, TURN, wrap
from ..columns import Columns
from ..vocabulary import FACE_TWO_MARKS, key
from .face_errors import face_errors

FACE_TWO = (220 * GON, 380 * GON)  # zenith readings; steeper ones are more likely blunders


def stretches(*columns: np.ndarray) -> np.ndarray:
    """A number for each stretch of rows in which no column changes."""
    changed = np.any([column[1:] != column[:-1] for column in columns], axis=0)
    return np.cumsum(np.r_[0, changed])[: len(columns[0])]


def sights_of(rows: Observations) -> np.ndarray:
    """A number that the rows with one station, set and target share."""
    points = int(max(rows.station.max(initial=0), rows.target.max(initial=0))) + 2
    return np.unique(
        ordered_keys(ordered_keys(rows.set, rows.station + 1, points), rows.target + 1, points), return_inverse=True
    )[1]


def reduce_face_two(columns: Columns, rows: Observations) -> np.ndarray:
    """Turn readings of the second face into the first. Returns what was added to each value."""
    table, given, sight = columns.table, rows.value.copy(), sights_of(rows)
    table.pulse()
    vertical = rows.of(Kind.ZENITH) & (rows.use == Use.OBSERVED)
    zeniths = vertical & (given > FACE_TWO[0]) & (given < FACE_TWO[1])
    turned, doubtful = _beside_zeniths(table.lines, rows, sight, zeniths)
    directions = rows.of(Kind.DIRECTION) & (rows.use == Use.OBSERVED)
    ups, levels, known = (np.bincount(sight, marked, len(rows)) for marked in (vertical, directions, turned))
    paired, assumed = _by_pairs(
        columns, rows, sight, np.flatnonzero(directions & ((ups < levels) & (known == 0))[sight])
    )
    table.pulse()
    turned, doubtful = turned | paired, doubtful & ~np.isin(sight, sight[paired])
    rows.value[zeniths] = TURN - given[zeniths]
    rows.value[turned] += np.where(given[turned] < TURN / 2, TURN / 2, -TURN / 2)
    for kind, chosen, second in (("collimation_removed", directions, turned), ("index_removed", vertical, zeniths)):
        change = face_errors(rows, sight, chosen & np.isfinite(given), second)
        if size := np.abs(change).max(initial=0):
            rows.value += change
            table.findings.append(note(kind, table=table.name, mgon=size / MILLIGON, seconds=np.degrees(size) * 3600))
    if (zeniths | turned).any():
        table.findings.append(note("face_two_reduced", table=table.name, at=table.among(zeniths | turned)))
    for kind, marked in (("face_of_directions_unclear", doubtful), ("face_one_assumed", assumed)):
        if marked.any():
            table.findings.append(warning(kind, table=table.name, at=table.among(marked), rows=rows.ids[marked]))
    return np.nan_to_num(rows.value - given)


def _opposite(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.abs(wrap(first - second)) > TURN / 2 - GON


def _beside_zeniths(
    lines: np.ndarray, rows: Observations, sight: np.ndarray, zeniths: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The directions that face-two zenith angles show to be in face two, and those that they leave in doubt."""
    observed = rows.use == Use.OBSERVED
    directions = rows.of(Kind.DIRECTION, Kind.AZIMUTH) & observed
    turned, doubtful = directions & np.isin(lines, lines[zeniths]), np.zeros(len(rows), bool)
    open_rows = np.flatnonzero(np.isin(sight, np.setdiff1d(sight[zeniths], sight[turned])))
    for group in members(sight[open_rows]).values() if len(open_rows) else ():
        own = open_rows[group]
        across, up = own[directions[own]], own[(rows.kind[own] == Kind.ZENITH) & observed[own]]
        # In the long form a direction may be reduced already, so it takes the other face as evidence.
        if len(across) == len(up) and not zeniths[up].all():
            turned[across] = zeniths[up] & _opposite(rows.value[across], rows.value[across[~zeniths[up]][0]])
        else:
            doubtful[across] = True
    return turned, doubtful


def _by_pairs(
    columns: Columns, rows: Observations, sight: np.ndarray, chosen: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Of the `chosen` directions: those half a turn from the first to their target, and firsts that nothing confirms.

    Which of a pair is face one follows from a column that says so, or from the order of a round: all targets in face
    one, then in face two.
    """
    turned, assumed = np.zeros((2, len(rows)), bool)
    _, opening, own = np.unique(sight[chosen], return_index=True, return_inverse=True)
    firsts = chosen[opening]
    turned[chosen] = _opposite(rows.value[chosen], rows.value[firsts[own]])
    if not turned.any():
        return turned, assumed
    setup = np.unique(ordered_keys(rows.set, rows.station, rows.station.max() + 2), return_inverse=True)[1]
    labels, texts = columns.labels("face")
    stated = np.array([key(text) in FACE_TWO_MARKS for text in texts])[labels]
    stating = np.isin(setup[chosen], np.intersect1d(setup[turned], setup[stated]))
    turned[chosen[stating]] = stated[chosen[stating]]
    changes = np.full(len(rows), len(rows))
    np.minimum.at(changes, setup[turned], np.flatnonzero(turned))
    late = firsts[(firsts > changes[setup[firsts]]) & ~stating[opening]]
    on = np.flatnonzero((rows.use == Use.OBSERVED) & (rows.station >= 0))
    ties = np.unique(np.sort(rows.ends[on, :2], axis=1), axis=0)
    assumed[late] = np.bincount(ties[ties >= 0], minlength=rows.target.max() + 1)[rows.target[late]] < 2
    return turned, assumed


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
