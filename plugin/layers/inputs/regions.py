"""Which of many places lie in a few shapes."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsPoint

from ....algorithms.progress import Progress
from .features import geometry_of


def region_of(places: np.ndarray, shapes: list[bytes | None], margin: float, progress: Progress) -> np.ndarray:
    """For (n, 2) map coordinates, the first shape that holds each when grown by `margin`, else -1."""
    found, order = np.full(len(places), -1), np.argsort(places[:, 0])
    across = places[order, 0]
    for number, shape in enumerate(shapes):
        progress(number / len(shapes))
        region = geometry_of(shape).makeValid().buffer(margin, 2) if shape else QgsGeometry()
        if region.isEmpty():
            continue
        box, engine = region.boundingBox(), QgsGeometry.createGeometryEngine(region.constGet())
        engine.prepareGeometry()
        near = order[np.searchsorted(across, box.xMinimum()) : np.searchsorted(across, box.xMaximum(), "right")]
        near = near[(found[near] < 0) & (places[near, 1] >= box.yMinimum()) & (places[near, 1] <= box.yMaximum())]
        inside = np.array([engine.intersects(QgsPoint(x, y)) for x, y in places[near].tolist()], bool)
        found[near[inside]] = number
    return found


def united(shapes: list[bytes | None]) -> bytes | None:
    whole = QgsGeometry.unaryUnion([geometry_of(shape).makeValid() for shape in shapes if shape])
    return None if whole.isEmpty() else whole.asWkb().data()
