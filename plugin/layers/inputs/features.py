"""Layers whose geometry is carried through whole: reading it, and asking QGIS about it."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsRectangle, QgsSpatialIndex

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault
from ....algorithms.progress import Progress
from ...tables.table import Table
from ..crs import Workspace, reprojected
from .reading import Source


def read_shapes(source: Source, progress: Progress, space: Workspace | None = None) -> tuple[Table, list[bytes | None]]:
    """The attributes, and each geometry as WKB; with `space`, in its CRS."""
    transform, shapes = None, list["bytes | None"]()
    if space and space.crs.isValid() and source.crs.isValid() and source.crs != space.crs:
        transform = QgsCoordinateTransform(source.crs, space.crs, space.transforms)

    def keep(geometry: QgsGeometry) -> None:
        if transform and not geometry.isNull():
            geometry.transform(transform)
        shapes.append(None if geometry.isNull() else geometry.asWkb().data())

    try:
        table = source.read_features(progress, keep)[0]
    except QgsCsException as error:
        raise SurveyError(fault("row_not_reprojected", table=source.name, row=len(shapes) + 1)) from error
    if transform and space:
        table.findings.append(reprojected(source.name, source.crs, space.crs))
    return table, shapes


def geometry_of(shape: bytes | None) -> QgsGeometry:
    geometry = QgsGeometry()
    if shape:
        geometry.fromWkb(shape)
    return geometry


def turned_invalid(
    before: list[bytes | None], after: list[bytes | None], progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Which geometries are invalid afterwards, and which of those were valid before."""
    invalid, newly = np.zeros((2, len(after)), bool)
    for row, shape in enumerate(after):
        if not row % 2000:
            progress(row / len(after))
        if shape and not geometry_of(shape).isGeosValid():
            invalid[row], newly[row] = True, geometry_of(before[row]).isGeosValid()
    return invalid, newly


def zones_holding(
    shapes: list[bytes | None], zones: list[bytes | None], progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of row and zone, where the zone holds the row's centre."""
    index, outlines, found = QgsSpatialIndex(), [geometry_of(zone) for zone in zones], []
    for number, outline in enumerate(outlines):
        if not outline.isEmpty():
            index.addFeature(number, QgsRectangle(outline.boundingBox()))
    for row, shape in enumerate(shapes):
        progress(row / len(shapes))
        if shape and not (centre := geometry_of(shape).centroid()).isEmpty():
            found += [
                (row, zone) for zone in index.intersects(centre.boundingBox()) if outlines[zone].intersects(centre)
            ]
    rows, holders = np.array(found, int).reshape(-1, 2).T
    return rows, holders
