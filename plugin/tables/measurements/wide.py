"""The wide form of the observation table: one row a pointing, its measurements side by side."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, warning
from ....algorithms.network.equations import ANGULAR, FURTHER
from ....algorithms.network.model import GNSS_POSITION, Kind
from ..cells import is_empty, number_in, plain_numbers, text_of
from ..columns import Columns, columns_read, unit_names
from ..habits.unread import warn_of_unread_measurements
from ..table import Frame, Table
from ..vocabulary import KINDS, OBSERVATION_COLUMNS, VAGUE_DISTANCE, key, unit_of
from .vectors import ERROR_KEYS, LETTER_OF, sd_names, whole_vectors

_MEASURED = [kind for kind in Kind if kind not in (Kind.EAST, Kind.NORTH, Kind.HEIGHT) and not FURTHER[kind]]
_SD_PREFIXES = ("sd", "sigma", "std")


def to_long_form(table: Table, frame: Frame, fields: Mapping[str, str]) -> Table:
    """One row a measurement. A table that has a type column is returned as it is."""
    if fields.get("type") or any(
        key(header) in OBSERVATION_COLUMNS["type"] + OBSERVATION_COLUMNS["value"] for header in table.columns
    ):
        return table
    measured = whole_vectors(table, _measurement_headers(table))
    if not measured:
        return table
    errors = {kind: _sd_header(table, kind) for kind in measured}
    if len(measured) > 1 and any(
        key(header) in OBSERVATION_COLUMNS["sd"] for header in table.columns if header not in measured.values()
    ):
        raise SurveyError(fault("one_sd_for_many", table=table.name))
    _check_units(table, frame, measured, errors)
    present = np.column_stack([_measured(table.columns[header], kind) for kind, header in measured.items()])
    present[~present.any(axis=1), 0] = True  # a row without any measurement is reported, not lost
    rows, places = np.nonzero(present)
    kinds = np.array([kind.name.lower() for kind in measured], object)[places]
    long = table.take(rows)
    for header in [*measured.values(), *filter(None, errors.values())]:
        del long.columns[header]
    header = next((header for header in long.columns if key(header) in OBSERVATION_COLUMNS["id"]), "")
    names = long.columns.pop(header) if header else long.row_numbers.tolist()
    added: dict[str, list] = {
        "id": [f"{text_of(name) or number}:{kind}" for name, number, kind in zip(names, long.row_numbers, kinds)],
        "type": kinds.tolist(),
        "value": _side_by_side(table, list(measured.values()))[rows, places].tolist(),
    }
    if any(errors.values()):
        cells = _side_by_side(table, list(errors.values()))
        for place, (kind, header) in enumerate(errors.items()):
            if _in_metres(kind, header):
                cells[:, place] = [
                    cell if np.isnan(number_in(cell)) else 1000 * number_in(cell) for cell in cells[:, place]
                ]
        added["sd"] = cells[rows, places].tolist()
    long.columns = added | long.columns
    long.field_types = {
        name: kind for name, kind in long.field_types.items() if name in long.columns and name not in added
    }
    warn_of_unread_measurements(long, [*fields.values(), *(ERROR_KEYS if set(measured) & set(LETTER_OF) else ())])
    long.findings.append(columns_read(table, {kind.name.lower(): header for kind, header in measured.items()}))
    return long


def _measurement_headers(table: Table) -> dict[Kind, str]:
    measured: dict[Kind, str] = {}
    for kind in _MEASURED:
        found = [header for header in table.columns if key(header) in KINDS[kind]]
        if len(found) > 1:
            raise SurveyError(fault("column_twice", table=table.name, meaning=kind.name.lower(), headers=found))
        if found:
            measured[kind] = found[0]
    if key(measured.get(Kind.SLOPE_DISTANCE, "")) == "sd" and Kind.ZENITH not in measured:
        del measured[Kind.SLOPE_DISTANCE]  # without a zenith angle, SD is a standard deviation
    vague = measured.get(Kind.DISTANCE, "")
    if set(measured) == {Kind.DISTANCE, Kind.HEIGHT_DIFFERENCE} and key(vague) in VAGUE_DISTANCE:
        del measured[Kind.DISTANCE]
        table.findings.append(warning("distance_as_section", table=table.name, header=vague))
    if Kind.ZENITH in measured and Kind.SLOPE_DISTANCE not in measured and key(vague) in VAGUE_DISTANCE:
        table.findings.append(warning("distance_as_horizontal", table=table.name, header=vague))
    return measured


def _sd_header(table: Table, kind: Kind) -> str:
    names = {prefix + word for prefix in _SD_PREFIXES for word in KINDS[kind]} | sd_names(kind)
    if kind == Kind.SLOPE_DISTANCE and not any(key(header) in KINDS[Kind.DISTANCE] for header in table.columns):
        names |= {prefix + word for prefix in _SD_PREFIXES for word in KINDS[Kind.DISTANCE]}
    return next((header for header in table.columns if key(header) in names), "")


def _check_units(table: Table, frame: Frame, measured: dict[Kind, str], errors: dict[Kind, str]) -> None:
    headers = {kind.name: header for kind, header in measured.items()}
    headers |= {f"sd {kind.name}": header for kind, header in errors.items()}
    columns, units = Columns(table.aside(), {}, headers), unit_names(frame)
    for kind in measured:
        columns.expect_unit(
            (kind.name,), {"m"} if kind in GNSS_POSITION else units["angle" if ANGULAR[kind] else "length"]
        )
        if not _in_metres(kind, errors[kind]):
            columns.expect_unit((f"sd {kind.name}",), units["small"] if ANGULAR[kind] else {"mm"})
    columns.finish()


def _in_metres(kind: Kind, header: str) -> bool:
    """GNSS programs give their errors so."""
    return kind in LETTER_OF and unit_of(header) == "m"


def _side_by_side(table: Table, headers: list[str]) -> np.ndarray:
    cells = np.full((len(table), len(headers)), None, object)
    for place, header in enumerate(headers):
        if header:
            cells[:, place] = table.columns[header]
    return cells


def _measured(cells: Sequence, kind: Kind) -> np.ndarray:
    """Instruments write a distance of zero where they measured none."""
    values = plain_numbers(cells)
    if values is None:  # what is unreadable stays, and is reported with its line when the values are read
        values = np.array([np.nan if is_empty(cell) else float(number_in(cell) != 0) for cell in cells])
    return ~np.isnan(values) & ((values != 0) | (kind not in (Kind.DISTANCE, Kind.SLOPE_DISTANCE)))
