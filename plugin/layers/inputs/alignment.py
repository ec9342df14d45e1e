"""Bring a table's coordinates into the CRS that a run works in."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.findings import warning
from ...tables.columns import Columns
from ...tables.points import read_coordinates
from ...tables.table import Frame, Table
from ...tables.vocabulary import POINT_COLUMNS
from ..crs import Workspace, crs_name, height_unit, reproject, reprojected, workspace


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
    if geometry.ndim == 2:
        own = (
            Frame()
            if crs.isGeographic()
            else replace(
                workspace(crs, target.transforms, target.frame.angle_unit).frame, bounds=None, height_unit=None
            )
        )
        columns = Columns(replace(table, geometry=geometry, findings=[]), POINT_COLUMNS, fields)
        coordinates = read_coordinates(columns, own)
        columns.finish()
        if "east" in columns and (np.hypot(*(coordinates - own.from_map(geometry))[:, :2].T) < 1).any():
            moved = (
                target.frame.from_map(reproject(own.to_map(coordinates), crs, target, table.name)) / target.frame.unit
            )
            for axis, name in enumerate(("east", "north", "height")):
                if name in columns:
                    table.columns[columns.headers[name]] = moved[:, axis]
                    table.field_types.pop(columns.headers[name], None)
        elif "height" in columns and "east" not in columns:
            table.columns[columns.headers["height"]] = (
                coordinates[:, 2] / own.unit * height_unit(crs, own.unit) / target.frame.unit
            )
            table.field_types.pop(columns.headers["height"], None)
    return table
