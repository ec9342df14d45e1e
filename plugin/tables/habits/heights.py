"""Instrument and target heights, and the lengths of levelled sections."""

from __future__ import annotations

import numpy as np

from ....algorithms.arrays import ratio
from ....algorithms.findings import note, phrase, warning
from ....algorithms.network.equations import RAISED
from ....algorithms.network.model import GNSS_POSITION, GNSS_VECTOR, Kind, Observations, Use
from ..cells import NumberStyle, Unreadable, is_empty
from ..columns import Columns, unit_names
from ..table import Frame
from ..vocabulary import SECTION_LENGTH, key, unit_of
from .setups import sights_of, stretches

HIGHEST_POLE = 20.0  # in metres or feet
SAMPLE = 200  # rows of a column that was not read


def read_heights(columns: Columns, rows: Observations, frame: Frame) -> np.ndarray:
    """Fill in the instrument and target heights, and say where one was assumed. Returns what each value gained."""
    on, table = rows.use != Use.OFF, columns.table
    raised = RAISED[rows.kind] & on & (rows.use != Use.DERIVED)
    heights = {meaning: columns.numbers(meaning, on) for meaning in ("h_station", "h_target")}
    # Antennas are another set-up than the total station's, and vectors often run from mark to mark.
    gnss = rows.of(*GNSS_VECTOR, *GNSS_POSITION)
    for chosen in (raised & ~gnss, raised & gnss):
        if not chosen.any():
            continue
        own = np.where(gnss == gnss[chosen][0], heights["h_station"], np.nan)
        if (carried := _carry_down(own, rows, chosen)).any():
            heights["h_station"][carried] = own[carried]
            table.findings.append(note("instrument_height_carried", table=table.name, at=table.among(carried)))
        _warn_of_missing_heights(columns, heights, chosen)
    rows.station_height, rows.target_height = (np.nan_to_num(found) * frame.length_unit for found in heights.values())
    return _reduce_to_marks(columns, rows, *(np.isfinite(found) for found in heights.values()))


def _reduce_to_marks(
    columns: Columns, rows: Observations, has_station: np.ndarray, has_target: np.ndarray
) -> np.ndarray:
    """A height difference with both heights beside it runs from the instrument to the prism or antenna."""
    absolute, table = rows.of(Kind.HEIGHT), columns.table
    lift = np.where(absolute, 0.0, rows.station_height) - rows.target_height
    chosen = rows.of(Kind.HEIGHT_DIFFERENCE, Kind.DELTA_HEIGHT, Kind.HEIGHT) & ~RAISED[rows.kind]
    chosen &= (rows.use == Use.OBSERVED) & (lift != 0) & np.isfinite(rows.value)
    if not chosen.any():
        return np.zeros(len(rows))
    gap = rows.value - _sighted_rise(rows)
    complete, shown = has_target & (has_station | absolute), np.isfinite(gap)
    applied = chosen & complete & ~(np.abs(gap - lift) < np.abs(gap))
    if (lone := chosen & ~complete & ~shown & (np.abs(lift) < HIGHEST_POLE)).any():
        table.findings.append(
            warning("lone_height_unused", table=table.name, at=table.among(lone), rows=rows.ids[lone])
        )
    if applied.any():
        say, largest = note if shown[applied].all() else warning, np.abs(lift[applied]).max()
        table.findings.append(say("heights_applied", table=table.name, at=table.among(applied), largest=largest))
    rows.value[applied] += lift[applied]
    return np.where(applied, lift, 0.0)


def _sighted_rise(rows: Observations) -> np.ndarray:
    """From the instrument to the prism, by the zenith angle and the distance of each row's sight; else NaN."""
    sight = sights_of(rows)

    def measured(kind: Kind) -> np.ndarray:
        values, own = np.full(len(rows), np.nan), rows.of(kind) & (rows.use == Use.OBSERVED)
        values[sight[own]] = rows.value[own]
        return values[sight]

    zenith, slope = measured(Kind.ZENITH), measured(Kind.SLOPE_DISTANCE)
    return np.cos(zenith) * np.where(np.isnan(slope), ratio(measured(Kind.DISTANCE), np.abs(np.sin(zenith))), slope)


def _carry_down(heights: np.ndarray, rows: Observations, raised: np.ndarray) -> np.ndarray:
    """A height that only a set-up's first pointing has serves for the whole set-up. Returns the rows filled."""
    setup, pointing = stretches(rows.station, rows.set), stretches(rows.station, rows.set, rows.target)
    opening = pointing == pointing[np.searchsorted(setup, setup)]
    given, first = np.isfinite(heights), np.full(setup[-1] + 1, np.nan)
    first[setup[given & opening]] = heights[given & opening]
    first[setup[given & (~opening | (heights != first[setup]))]] = np.nan
    filled = raised & ~given & np.isfinite(first[setup])
    heights[filled] = first[setup[filled]]
    return filled


def _warn_of_missing_heights(columns: Columns, heights: dict[str, np.ndarray], raised: np.ndarray) -> None:
    table, some = columns.table, any(np.nan_to_num(found[raised]).any() for found in heights.values())
    likely = [] if all(meaning in columns for meaning in heights) else _height_like(columns, raised)
    for meaning, name in (("h_station", phrase("instrument_height")), ("h_target", phrase("target_height"))):
        blank = raised & np.isnan(heights[meaning])
        if meaning not in columns and (some or likely):
            kind = "height_column_unnamed" if likely else "height_column_missing"
            table.findings.append(warning(kind, table=table.name, height=name, meaning=meaning, headers=likely))
        elif some and blank.any():
            table.findings.append(warning("height_cells_empty", table=table.name, height=name, at=table.among(blank)))


def _height_like(columns: Columns, raised: np.ndarray) -> list[str]:
    """The columns that were not read, and whose numbers could be heights above a mark."""
    found, sample = [], np.flatnonzero(raised)[:SAMPLE].tolist()
    for header in columns.unread:
        cells = columns.table.columns[header]
        try:
            style = NumberStyle(cells[row] for row in sample)
            numbers = np.array([style.number(cells[row]) for row in sample if not is_empty(cells[row])])
        except Unreadable:
            continue
        if (numbers % 1).any() and numbers.min() >= 0 and 0.5 < numbers.max() < HIGHEST_POLE:
            found.append(header)
    return found


def read_sections(columns: Columns, rows: Observations, frame: Frame) -> None:
    """Fill in the length of levelled sections, where the instrument model needs it."""
    levelled = rows.of(Kind.HEIGHT_DIFFERENCE) & (rows.use == Use.OBSERVED) & np.isnan(rows.sd)
    if not levelled.any() or not columns.find("length", SECTION_LENGTH):
        return
    table, header = columns.table, columns.headers["length"]
    in_kilometres = unit_of(header) == "km" or key(header).endswith("km")
    columns.expect_unit(("length",), unit_names(frame)["length"] | {"km"})
    rows.section_length = columns.numbers("length", levelled) * (1000.0 if in_kilometres else frame.length_unit)
    for row in np.flatnonzero(rows.section_length < 0).tolist():
        columns.complain(row, phrase("section_below_zero", header=header))
    rows.section_length[rows.section_length == 0] = np.nan  # not measured
    table.findings.append(note("sections_read", table=table.name, header=header))
    if not in_kilometres and 0 < np.nan_to_num(rows.section_length).max() < 10:
        table.findings.append(warning("sections_short", table=table.name, header=header))
