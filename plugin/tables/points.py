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
from ...algorithms.network.model import HEIGHT, PART_OF_AXIS, Points, Role
from ...algorithms.network.units import MILLIMETRE
from .cells import is_empty, number_in
from .columns import Columns, columns_read, unit_names
from .habits.names import declared_names
from .habits.repeats import merge_repeats
from .habits.slips import warn_of_metres
from .habits.unread import SAMPLE, holds_decimals
from .table import Frame, Table
from .vocabulary import FROM_INSTRUMENT, POINT_COLUMNS, ROLES, SKETCHED, key

SWISS = Frame(bounds=(2_480_000, 1_070_000, 2_840_000, 1_300_000))
_DOTTED = re.compile(r"\d+\.\d+")


@dataclass
class PointTable:
    columns: Columns
    points: Points  # one for each id
    row_ids: np.ndarray  # as written, which may be another name of the row's point
    point_of_row: np.ndarray
    aliases: dict[str, str]  # the id of the point that each other name stands for
    undetermined: np.ndarray  # points that an earlier run marked so
    adjusted: np.ndarray  # and those that it adjusted
    from_instrument: np.ndarray  # control that an instrument file brought along
    rough: np.ndarray  # (n, 2) positions and heights that an earlier run only passed through
    untrusted: np.ndarray  # by the run that made them
    held: np.ndarray  # that run kept them fixed, so it did not spoil their coordinates

    @property
    def table(self) -> Table:
        return self.columns.table

    @property
    def headers(self) -> dict[str, str]:
        """The table's column for each meaning."""
        return self.columns.headers


def without_float_endings(names: list[str]) -> list[str]:
    """Whole numbers saved as 12.0 lose the ending, unless others such as 12.1 show that it is meant."""
    dotted = [name for name in names if "." in name and _DOTTED.fullmatch(name)]
    if not dotted or not all(name.endswith(".0") for name in dotted):
        return names
    whole = set(dotted)
    return [name[:-2] if name in whole else name for name in names]


def read_points(
    table: Table, frame: Frame, fields: Mapping[str, str] | None = None, same_as: Mapping[str, str] | None = None
) -> PointTable:
    """With `same_as`, which holds the other names that are known already, the column of that name joins points."""
    columns = Columns(table, POINT_COLUMNS, fields)
    if table.headless:
        _number_the_columns(columns)
    columns.require("id")
    ids = columns.texts("id").tolist()
    bare = without_float_endings(ids)
    rows = Points.named(bare if bare is ids or len(set(bare)) == len(set(ids)) else ids)
    for row in np.flatnonzero(rows.ids == "").tolist():
        columns.complain(row, phrase("point_without_id"))
    rows.sd, rows.correlation = read_errors(columns, frame)
    if "sd_point" not in columns:  # a result layer is in mm for sure
        warn_of_metres(table, rows.sd[:, :2])
    _find_role_column(columns)
    role = columns.choices("role", ROLES, Role.NEW)
    height_role = columns.choices("h_role", ROLES, -1)
    rows.roles = np.column_stack([role, np.where(height_role < 0, role, height_role)])
    sketched = (columns.texts("source") == SKETCHED)[:, None] & (rows.roles == Role.NEW)
    rows.coordinates = read_coordinates(columns, frame, sketched[:, PART_OF_AXIS])
    columns.expect_unit(("geoid",), unit_names(frame)["height"])
    rows.geoid = columns.numbers("geoid") * abs(frame.units[HEIGHT])
    aliases = {} if same_as is None else declared_names(columns, rows.ids, same_as)
    points, first, point_of_row = merge_repeats(columns, rows, [aliases.get(name, name) for name in rows.ids.tolist()])
    points.geoid[point_of_row[np.isfinite(rows.geoid)]] = rows.geoid[np.isfinite(rows.geoid)]
    columns.finish()
    status, lacking = columns.texts("status")[first], np.isnan(points.sd[:, 1:])
    return PointTable(
        columns,
        points,
        rows.ids,
        point_of_row,
        aliases,
        status == "undetermined",
        status == "adjusted",
        columns.texts("source")[first] == FROM_INSTRUMENT,
        lacking & ~lacking[:, ::-1] & (points.roles != Role.FIXED) & ("sd_point" in columns),
        np.bincount(point_of_row, columns.denied("trusted"), len(points)) > 0,
        status == "fixed",
    )


def _number_the_columns(columns: Columns) -> None:
    """A list without a header, as field computers write it: id, two coordinates in either order, height, code."""
    table, headers = columns.table, list(columns.table.columns)
    numeric = [
        np.isfinite([number_in(cell) for cell in cells[:SAMPLE] if not is_empty(cell)] or [np.nan]).mean() > 0.5
        for cells in table.columns.values()
    ]
    if len(headers) < 3 or not all(numeric[1:3]):
        return
    axes = ["x", "y"]
    if "east" in columns or "north" in columns:
        east_first = columns.headers.get("east") == headers[1] or columns.headers.get("north") == headers[2]
        axes = ["east", "north"] if east_first else ["north", "east"]
    meanings = ["id", *axes]
    # Whole numbers in the last place are feature codes.
    meanings += ["height"] * bool(
        len(headers) > 3 and numeric[3] and (len(headers) > 4 or holds_decimals(table, headers[3]))
    )
    found = {
        meaning: header
        for meaning, header in zip(meanings, headers)
        if meaning not in columns and header in columns.unread
    }
    for meaning, header in found.items():
        columns.assign(meaning, header)
    if named := {meaning: header for meaning, header in found.items() if meaning not in ("x", "y")}:
        table.findings.append(columns_read(table, named))


def _find_role_column(columns: Columns) -> None:
    """A column with a vague name is the role if all that it holds are roles."""
    words = {word for words in ROLES.values() for word in words}
    for header, cells in columns.table.columns.items() if "role" not in columns else ():
        if columns.table.headless or key(header) in (
            "type",
            "typ",
            "art",
            "status",
            "statut",
            "kind",
            "genre",
            "fix",
            "fixed",
        ):
            found = {key(str(cell)) for cell in set(cells) if cell} - {""}
            if found and found <= words:
                columns.assign("role", header)
                columns.table.findings.append(columns_read(columns.table, {"role": header}))
                return


def read_coordinates(columns: Columns, frame: Frame, ignored: np.ndarray | bool = False) -> np.ndarray:
    """(rows, 3) in metres, from the columns, or from the geometry where there are none."""
    table = columns.table
    drawn = None if table.geometry is None or table.geometry.ndim != 2 else frame.from_map(table.geometry)
    if "east" not in columns and "north" not in columns and "x" in columns and "y" in columns:
        _decide_axes(columns, frame, drawn)
    columns.expect_unit(("east", "north"), unit_names(frame)["coordinate"])
    columns.expect_unit(("height",), unit_names(frame)["height"])
    coordinates = np.column_stack([columns.numbers(axis) for axis in ("east", "north", "height")]) * frame.units
    if "east" in columns or "north" in columns:
        columns.require("east", "north")
        if drawn is not None and (apart := np.hypot(*(drawn - coordinates)[:, :2].T) > 0.01).any():
            table.findings.append(warning("geometry_differs", table=table.name, at=table.among(apart)))
    elif drawn is not None:
        coordinates[:, :2] = drawn[:, :2]
    # A layer with Z gives every point one; all zeros means that there are no heights.
    if "height" not in columns and drawn is not None and np.nan_to_num(drawn[:, HEIGHT]).any():
        coordinates[:, HEIGHT] = drawn[:, HEIGHT]
    coordinates = np.where(ignored, np.nan, coordinates)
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
    if columns.table.headless and (order := re.search(r"(?i)p(ne|en)z|pned|pend", columns.table.name)):
        east_first = order[0].lower().startswith("pe")
        evidence.append((phrase("by_file_name"), east_first, not east_first))
    for name, straight, turned in evidence:
        if straight != turned:
            east, north = (columns.headers[axis] for axis in ("xy" if straight else "yx"))
            columns.table.findings.append(
                warning("axes_decided", table=columns.table.name, east=east, north=north, evidence=name)
            )
            columns.alias("east", "x" if straight else "y")
            columns.alias("north", "y" if straight else "x")
            return
    kind = "axes_unnamed" if columns.table.headless else "axes_ambiguous"
    raise SurveyError(fault(kind, table=columns.table.name, first=columns.headers["x"], second=columns.headers["y"]))


def read_errors(columns: Columns, frame: Frame, unit: float = MILLIMETRE) -> tuple[np.ndarray, np.ndarray]:
    """Standard deviations (rows, 3) and the correlation of east and north, from either set of columns."""
    columns.expect_unit(
        ("sd_east", "sd_north", "sd_height", "ell_a", "ell_b"),
        {{MILLIMETRE: "mm", 0.01: "cm", 1.0: "m"}.get(unit, "ft")},
    )
    columns.expect_unit(("ell_az",), unit_names(frame)["angle"])
    sd = np.column_stack([columns.numbers(name) for name in ("sd_east", "sd_north", "sd_height")]) * unit
    correlation = read_correlation(columns, sd, unit)
    major, minor = columns.numbers("ell_a") * unit, columns.numbers("ell_b") * unit
    chosen = np.isnan(sd[:, 0]) & np.isnan(sd[:, 1]) & np.isfinite(major)
    azimuth = columns.angles("ell_az", frame.angle_unit.decimal, chosen)
    for row in np.flatnonzero(chosen & (~(minor >= 0) | (major < 0) | np.isnan(azimuth) & (major != minor))).tolist():
        columns.complain(row, phrase("ellipse_incomplete"))
    covariance = Ellipses(major, minor, np.nan_to_num(azimuth))[chosen].covariance()
    sd[chosen, 0], sd[chosen, 1] = np.sqrt(covariance[:, 0, 0]), np.sqrt(covariance[:, 1, 1])
    correlation[chosen] = ratio(covariance[:, 0, 1], sd[chosen, 0] * sd[chosen, 1], 0.0)
    return sd, correlation


def read_correlation(columns: Columns, sd: np.ndarray, unit: float) -> np.ndarray:
    """From corr_en, or else from cov_en, which is in the square of the errors' unit or in m²."""
    given, implied = columns.numbers("corr_en"), ratio(columns.numbers("cov_en"), sd[:, 0] * sd[:, 1], 0.0)
    # Read as m², a covariance in mm² would be a correlation far beyond 1.
    implied = np.nan_to_num(implied) * (unit**2 if (np.abs(implied) > 1).any() else 1.0)
    for row in np.flatnonzero(np.isnan(given) & (np.abs(implied) > 1)).tolist():
        columns.complain(row, phrase("covariance_too_large", header=columns.headers["cov_en"]))
    return np.where(np.isnan(given), implied, given)
