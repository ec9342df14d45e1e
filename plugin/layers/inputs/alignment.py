"""Bring a table's coordinates, and their errors, into the CRS that a run works in."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.findings import warning
from ....algorithms.network.units import to_complex
from ...tables.columns import Columns
from ...tables.points import read_coordinates
from ...tables.table import Frame, Table
from ...tables.turning import turn_errors
from ...tables.vocabulary import POINT_COLUMNS
from ..crs import Workspace, crs_name, height_unit, reproject, reprojected, workspace

STEP, STEP_IN_DEGREES = 1.0, 1e-5  # to the north, to see where that points in the other grid


def align(
    table: Table, crs: QgsCoordinateReferenceSystem, target: Workspace, fields: Mapping[str, str] | None = None
) -> Table:
    """Transform the geometry, and the coordinate columns if they repeat it."""
    geometry = table.geometry
    if geometry is None or not crs.isValid() or not target.crs.isValid() or crs == target.crs:
        return table
    if crs.isGeographic() and (np.abs(geometry[..., :2]) > 360).any():
        table.findings.append(warning("degrees_claimed", table=table.name, crs=crs_name(target.crs)))
        return table
    table.findings.append(reprojected(table.name, crs, target.crs))
    table.geometry = reproject(geometry, crs, target, table.name)
    if geometry.ndim != 2:
        return table
    own = Frame(height_unit=height_unit(crs, 1.0))
    if not crs.isGeographic():
        own = replace(workspace(crs, target.transforms, target.frame.angle_unit).frame, bounds=None)

    def moved(metres: np.ndarray) -> np.ndarray:
        return target.frame.from_map(reproject(own.to_map(metres), crs, target, table.name))

    columns = Columns(replace(table, geometry=geometry, findings=[]), POINT_COLUMNS, fields)
    coordinates, drawn = read_coordinates(columns, own), own.from_map(geometry)
    repeating = "east" in columns and (np.hypot(*(coordinates - drawn)[:, :2].T) < 1).any()
    if repeating or "east" not in columns:
        values = (moved(coordinates) if repeating else coordinates) / target.frame.units
        if "sd_east" in columns or "ell_az" in columns:
            step = [0, STEP_IN_DEGREES if crs.isGeographic() else STEP, 0]
            north = to_complex(moved(coordinates + step) - moved(coordinates))
            turn_errors(columns, table, np.nan_to_num(np.angle(north)), target.frame)
        for axis, name in enumerate(("east", "north", "height")):
            if name in columns:
                table.columns[columns.headers[name]] = values[:, axis]
                table.field_types.pop(columns.headers[name], None)
    columns.finish()
    return table
