"""The wide form of the observation table: one row a pointing, its measurements side by side."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault, warning
from ...algorithms.network.equations import ANGULAR
from ...algorithms.network.model import Kind
from .cells import NumberStyle, Unreadable, is_empty, text_of
from .columns import Columns, columns_read, unit_names
from .habits.slips import warn_of_unread_measurements
from .table import Frame, Table
from .vocabulary import KINDS, OBSERVATION_COLUMNS, VAGUE_DISTANCE, key

_MEASURED = [kind for kind in Kind if kind < Kind.EAST]
_SD_PREFIXES = ("sd", "sigma", "std")


def to_long_form(table: Table, frame: Frame, fields: Mapping[str, str]) -> Table:
    """One row a measurement. A table that has a type column is returned as it is."""
    if fields.get("type") or any(
        key(header) in OBSERVATION_COLUMNS["type"] + OBSERVATION_COLUMNS["value"] for header in table.columns
    ):
        return table
    measured = _measurement_headers(table)
    if not measured:
        return table
    errors = {kind: _sd_header(table, kind) for kind in measured}
    if len(measured) > 1 and any(
        key(header) in OBSERVATION_COLUMNS["sd"] for header in table.columns if header not in measured.values()
    ):
        raise SurveyError(fault("one_sd_for_many", table=table.name))
    _check_units(table, frame, measured, errors)
    cells = [
        (row, kind)
        for row in range(len(table))
        for kind, header in measured.items()
        if _measured(table.columns[header][row], kind)
    ]
    empty = sorted(set(range(len(table))) - {row for row, _ in cells})
    cells = sorted(cells + [(row, next(iter(measured))) for row in empty], key=lambda cell: cell[0])
    long = table.take(np.array([row for row, _ in cells], int))
    for header in [*measured.values(), *filter(None, errors.values())]:
        del long.columns[header]
    header = next((header for header in long.columns if key(header) in OBSERVATION_COLUMNS["id"]), "")
    names = long.columns.pop(header) if header else long.row_numbers.tolist()
    added: dict[str, list] = {
        "id": [
            f"{text_of(name) or number}:{kind.name.lower()}"
            for name, number, (_, kind) in zip(names, long.row_numbers, cells)
        ],
        "type": [kind.name.lower() for _, kind in cells],
        "value": [table.columns[measured[kind]][row] for row, kind in cells],
    }
    if any(errors.values()):
        added["sd"] = [table.columns[errors[kind]][row] if errors[kind] else None for row, kind in cells]
    long.columns = added | long.columns
    long.field_types = {
        name: kind for name, kind in long.field_types.items() if name in long.columns and name not in added
    }
    warn_of_unread_measurements(long)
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
    names = {prefix + word for prefix in _SD_PREFIXES for word in KINDS[kind]}
    if kind == Kind.SLOPE_DISTANCE and not any(key(header) in KINDS[Kind.DISTANCE] for header in table.columns):
        names |= {prefix + word for prefix in _SD_PREFIXES for word in KINDS[Kind.DISTANCE]}
    return next((header for header in table.columns if key(header) in names), "")


def _check_units(table: Table, frame: Frame, measured: dict[Kind, str], errors: dict[Kind, str]) -> None:
    headers = {kind.name: header for kind, header in measured.items()}
    headers |= {f"sd {kind.name}": header for kind, header in errors.items()}
    columns, units = Columns(Table(table.name, table.columns, table.lines), {}, headers), unit_names(frame)
    for kind in measured:
        columns.expect_unit((kind.name,), units["angle" if ANGULAR[kind] else "length"])
        columns.expect_unit((f"sd {kind.name}",), units["small"] if ANGULAR[kind] else {"mm"})
    columns.finish()


def _measured(cell: object, kind: Kind) -> bool:
    """Instruments write a distance of zero where they measured none."""
    if is_empty(cell):
        return False
    try:
        return kind not in (Kind.DISTANCE, Kind.SLOPE_DISTANCE) or NumberStyle().number(cell) != 0
    except Unreadable:
        return True  # reported with its line when the values are read
