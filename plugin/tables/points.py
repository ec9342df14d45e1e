"""The point table."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...algorithms.arrays import ratio
from ...algorithms.ellipses import Ellipses
from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault, phrase, warning
from ...algorithms.network.model import HEIGHT, Points, Role
from ...algorithms.network.units import MILLIMETRE
from .columns import Columns, columns_read, unit_names
from .habits.slips import warn_of_metres
from .table import Frame, Table
from .vocabulary import FROM_INSTRUMENT, POINT_COLUMNS, ROLES, key

SWISS = Frame(bounds=(2_480_000, 1_070_000, 2_840_000, 1_300_000))
_DOTTED = re.compile(r"\d+\.\d+")


@dataclass
class PointTable:
    table: Table
    headers: dict[str, str]  # the table's column for each meaning
    points: Points  # one for each id
    point_of_row: np.ndarray
    undetermined: np.ndarray  # points that an earlier run marked so
    adjusted: np.ndarray  # and those that it adjusted
    from_instrument: np.ndarray  # control that an instrument file brought along
    rough: np.ndarray  # (n, 2) positions and heights that an earlier run only passed through
    untrusted: np.ndarray  # by the run that made them
    held: np.ndarray  # that run kept them fixed, so it did not spoil their coordinates


def without_float_endings(names: list[str]) -> list[str]:
    """Whole numbers saved as 12.0 lose the ending, unless others such as 12.1 show that it is meant."""
    dotted = [name for name in names if "." in name and _DOTTED.fullmatch(name)]
    if not dotted or not all(name.endswith(".0") for name in dotted):
        return names
    whole = set(dotted)
    return [name[:-2] if name in whole else name for name in names]


def read_points(table: Table, frame: Frame, fields: Mapping[str, str] | None = None) -> PointTable:
    columns = Columns(table, POINT_COLUMNS, fields)
    columns.require("id")
    ids = columns.texts("id").tolist()
    bare = without_float_endings(ids)
    points = Points.named(bare if len(set(bare)) == len(set(ids)) else ids)
    for row in np.flatnonzero(points.ids == "").tolist():
        columns.complain(row, phrase("point_without_id"))
    points.coordinates = read_coordinates(columns, frame)
    points.sd, points.correlation = read_errors(columns, frame)
    if "sd_point" not in columns:  # a result layer is in mm for sure
        warn_of_metres(table, points.sd[:, :2])
    _find_role_column(columns)
    role = columns.choices("role", ROLES, Role.NEW)
    height_role = columns.choices("h_role", ROLES, -1)
    points.roles = np.column_stack([role, np.where(height_role < 0, role, height_role)])
    first, point_of_row = _merge_repeats(columns, points)
    columns.finish()
    distinct = Points(
        points.ids[first], points.coordinates[first], points.roles[first], points.sd[first], points.correlation[first]
    )
    status, lacking = columns.texts("status")[first], np.isnan(distinct.sd[:, 1:])
    return PointTable(
        table,
        columns.headers,
        distinct,
        point_of_row,
        status == "undetermined",
        status == "adjusted",
        columns.texts("source")[first] == FROM_INSTRUMENT,
        lacking & ~lacking[:, ::-1] & (distinct.roles != Role.FIXED) & ("sd_point" in columns),
        columns.denied("trusted")[first],
        status == "fixed",
    )


def _find_role_column(columns: Columns) -> None:
    """A column with a vague name is the role if all that it holds are roles."""
    words = {word for words in ROLES.values() for word in words}
    for header, cells in columns.table.columns.items() if "role" not in columns else ():
        if key(header) in ("type", "typ", "art", "status", "statut", "kind", "genre", "fix", "fixed"):
            found = {key(str(cell)) for cell in set(cells) if cell} - {""}
            if found and found <= words:
                columns.headers["role"] = header
                columns.table.findings.append(columns_read(columns.table, {"role": header}))
                return


def read_coordinates(columns: Columns, frame: Frame) -> np.ndarray:
    """(rows, 3) in metres, from the columns, or from the geometry where there are none."""
    table = columns.table
    drawn = None if table.geometry is None or table.geometry.ndim != 2 else frame.from_map(table.geometry)
    if "east" not in columns and "north" not in columns and "x" in columns and "y" in columns:
        _decide_axes(columns, frame, drawn)
    columns.expect_unit(("east", "north", "height"), unit_names(frame)["coordinate"])
    coordinates = np.column_stack([columns.numbers(axis) for axis in ("east", "north", "height")]) * frame.unit
    if "east" in columns or "north" in columns:
        columns.require("east", "north")
        if drawn is not None and (apart := np.hypot(*(drawn - coordinates)[:, :2].T) > 0.01).any():
            table.findings.append(warning("geometry_differs", table=table.name, at=table.among(apart)))
    elif drawn is not None:
        coordinates[:, :2] = drawn[:, :2]
    # A layer with Z gives every point one; all zeros means that there are no heights.
    if "height" not in columns and drawn is not None and np.nan_to_num(drawn[:, HEIGHT]).any():
        coordinates[:, HEIGHT] = drawn[:, HEIGHT]
    east, north = coordinates[:, :2].T / frame.unit
    if frame.bounds and np.isfinite(east).any() and not frame.contains(east, north):
        kind = "axes_seem_swapped" if frame.contains(north, east) else "outside_the_crs"
        table.findings.append(warning(kind, table=table.name))
    return coordinates


def _decide_axes(columns: Columns, frame: Frame, drawn: np.ndarray | None) -> None:
    """X is east in a GIS and north in Swiss, German and Czech surveying, so it takes evidence."""
    x, y = columns.numbers("x"), columns.numbers("y")
    columns.finish()
    areas = [(phrase("by_crs_area"), frame)] if frame.bounds else [(phrase("by_swiss_range"), SWISS)]
    evidence = [(name, area.contains(x, y), area.contains(y, x)) for name, area in areas]
    if drawn is not None:
        fits = [np.hypot(*(drawn[:, :2] - np.column_stack(axes) * frame.unit).T) < 1 for axes in ((x, y), (y, x))]
        if not (fits[0] | fits[1]).any() and np.isfinite(drawn[:, 0]).any():
            columns.table.findings.append(warning("axes_unlike_geometry", table=columns.table.name))
            return
        evidence.insert(0, (phrase("by_geometry"), fits[0].sum() > fits[1].sum(), fits[1].sum() > fits[0].sum()))
    for name, straight, turned in evidence:
        if straight != turned:
            east, north = (columns.headers[axis] for axis in ("xy" if straight else "yx"))
            columns.table.findings.append(
                warning("axes_decided", table=columns.table.name, east=east, north=north, evidence=name)
            )
            columns.alias("east", "x" if straight else "y")
            columns.alias("north", "y" if straight else "x")
            return
    raise SurveyError(fault("axes_ambiguous", table=columns.table.name))


def read_errors(columns: Columns, frame: Frame, unit: float = MILLIMETRE) -> tuple[np.ndarray, np.ndarray]:
    """Standard deviations (rows, 3) and the correlation of east and north, from either set of columns."""
    columns.expect_unit(
        ("sd_east", "sd_north", "sd_height", "ell_a", "ell_b"),
        {{MILLIMETRE: "mm", 0.01: "cm", 1.0: "m"}.get(unit, "ft")},
    )
    columns.expect_unit(("ell_az",), unit_names(frame)["angle"])
    sd = np.column_stack([columns.numbers(name) for name in ("sd_east", "sd_north", "sd_height")]) * unit
    correlation = np.nan_to_num(columns.numbers("corr_en"))
    major, minor = columns.numbers("ell_a") * unit, columns.numbers("ell_b") * unit
    chosen = np.isnan(sd[:, 0]) & np.isnan(sd[:, 1]) & np.isfinite(major)
    azimuth = columns.angles("ell_az", frame.angle_unit.decimal, chosen)
    for row in np.flatnonzero(chosen & (~(minor >= 0) | (major < 0) | np.isnan(azimuth) & (major != minor))).tolist():
        columns.complain(row, phrase("ellipse_incomplete"))
    covariance = Ellipses(major, minor, np.nan_to_num(azimuth))[chosen].covariance()
    sd[chosen, 0], sd[chosen, 1] = np.sqrt(covariance[:, 0, 0]), np.sqrt(covariance[:, 1, 1])
    correlation[chosen] = ratio(covariance[:, 0, 1], sd[chosen, 0] * sd[chosen, 1], 0.0)
    return sd, correlation


def _merge_repeats(columns: Columns, points: Points) -> tuple[np.ndarray, np.ndarray]:
    """The first row of each id, and each row's point. Rows of one id must agree."""
    numbers: dict[str, int] = {}
    point_of_row = np.array([numbers.setdefault(name, len(numbers)) for name in points.ids.tolist()], int)
    first = np.unique(point_of_row, return_index=True)[1]
    facts = np.column_stack([points.coordinates, points.roles, points.sd, points.correlation])
    differs = ~np.isclose(facts, facts[first[point_of_row]], rtol=0, atol=1e-7, equal_nan=True).all(axis=1)
    for row in np.flatnonzero(differs & (points.ids != "")).tolist():
        columns.complain(row, phrase("point_id_repeated", at=columns.table.at(first[point_of_row[row]])))
    return first, point_of_row
