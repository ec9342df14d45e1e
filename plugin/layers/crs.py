"""The coordinate system that a run works in."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsPointXY,
)

from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault
from ...algorithms.network.projection import grid_axes
from ...algorithms.network.units import AngleUnit
from ..language import tr
from ..tables.table import Frame


@dataclass
class Workspace:
    crs: QgsCoordinateReferenceSystem
    frame: Frame
    definition: str  # of a projected CRS, for pyproj; else empty
    transforms: QgsCoordinateTransformContext


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    return " ".join(filter(None, (crs.authid(), crs.description()))) if crs.isValid() else tr("none")


def defined(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """A GeoPackage must name a CRS, so it gives a layer without one a placeholder, in degrees."""
    return (
        QgsCoordinateReferenceSystem()
        if re.match(r'\w+\["Undefined (geographic |Cartesian )?SRS', crs.toWkt())
        else crs
    )


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) if crs.isValid() else ""


def workspace(
    crs: QgsCoordinateReferenceSystem,
    transforms: QgsCoordinateTransformContext,
    angle_unit: AngleUnit,
    observed_unit: float | None = None,
) -> Workspace:
    if crs.isGeographic():
        raise SurveyError(fault("crs_geographic", crs=crs_name(crs)))
    definition = wkt_of(crs)
    if not definition.startswith(("PROJCRS", "PROJCS", "COMPOUNDCRS", "BOUNDCRS")):
        return Workspace(crs, Frame(angle_unit, observed_unit=observed_unit), "", transforms)
    unit, swapped = grid_axes(definition)
    return Workspace(
        crs, Frame(angle_unit, unit, observed_unit, swapped, _bounds(crs, transforms, swapped)), definition, transforms
    )


def _bounds(
    crs: QgsCoordinateReferenceSystem, transforms: QgsCoordinateTransformContext, swapped: bool
) -> tuple[float, float, float, float] | None:
    if crs.bounds().isEmpty():
        return None
    try:
        box = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:4326"), crs, transforms).transformBoundingBox(
            crs.bounds()
        )
    except QgsCsException:
        return None
    if swapped:
        return box.yMinimum(), box.xMinimum(), box.yMaximum(), box.xMaximum()
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def reproject(places: np.ndarray, source: QgsCoordinateReferenceSystem, target: Workspace, name: str) -> np.ndarray:
    """Map coordinates (..., 3) in the workspace's CRS. Heights only change their unit."""
    transform, flat = QgsCoordinateTransform(source, target.crs, target.transforms), places.reshape(-1, 3).copy()
    try:
        for row in np.flatnonzero(np.isfinite(flat[:, 0])).tolist():
            point = transform.transform(QgsPointXY(*flat[row, :2].tolist()))
            flat[row, :2] = point.x(), point.y()
    except QgsCsException as error:
        raise SurveyError(
            fault("not_reprojected", table=name, source=crs_name(source), target=crs_name(target.crs))
        ) from error
    own_unit = 1.0 if source.isGeographic() else workspace(source, target.transforms, AngleUnit.GON).frame.unit
    flat[:, 2] *= own_unit / target.frame.unit
    return flat.reshape(places.shape)
