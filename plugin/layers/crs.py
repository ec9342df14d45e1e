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
from ...algorithms.findings import Finding, fault, note, warning
from ...algorithms.network.units import US_SURVEY_FOOT, AngleUnit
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
    kind = re.search(r"\b(PROJ|ENG|GEOD|VERT)CRS\[", definition)
    if kind and kind[1] in ("GEOD", "VERT"):
        raise SurveyError(fault("crs_geocentric" if kind[1] == "GEOD" else "crs_vertical", crs=crs_name(crs)))
    directions, unit = _axes(definition, "Cartesian")
    swapped, vertical = directions[:2] == ["south", "west"], height_unit(crs, unit)
    projected = bool(kind and kind[1] == "PROJ")
    bounds = _bounds(crs, transforms, swapped) if projected else None
    # The two feet differ by 2 ppm, which no height shows.
    other = None if abs(vertical / unit - 1) < 1e-5 else vertical
    return Workspace(
        crs, Frame(angle_unit, unit, observed_unit, swapped, bounds, other), definition * projected, transforms
    )


def _axes(definition: str, system: str) -> tuple[list[str], float]:
    """The directions of the first coordinate system of this type in a WKT 2, and the metres in its unit."""
    text = re.sub(r'"[^"]*"', '""', definition).partition(f"CS[{system},")[2]
    found = re.search(r'UNIT\["",\s*([-+.\deE]+)', text)
    unit = float(found[1]) if found else 1.0
    return re.findall(r'AXIS\["",\s*(\w+)', text), US_SURVEY_FOOT if abs(unit - US_SURVEY_FOOT) < 1e-12 else unit


def height_unit(crs: QgsCoordinateReferenceSystem, otherwise: float) -> float:
    """Metres in the unit of a compound CRS's heights; below 0 for depths."""
    directions, unit = _axes(wkt_of(crs), "vertical")
    return otherwise if not directions else -unit if directions[0] == "down" else unit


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


def reprojected(name: str, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem) -> Finding:
    """Within one datum a change of projection is exact."""
    names = {"table": name, "source": crs_name(source), "target": crs_name(target)}
    exact = source.geographicCrsAuthId() == target.geographicCrsAuthId() != ""
    return note("projection_changed", **names) if exact else warning("datum_changed", **names)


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
    flat[:, 2] *= height_unit(source, own_unit) / target.frame.units[2]
    return flat.reshape(places.shape)
