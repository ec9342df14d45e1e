"""What part of the world a map should show."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsFeatureRequest, QgsRectangle, QgsVectorLayer

from ...algorithms.ellipses import FEWEST_FOR_A_SITE
from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault
from ..layers.crs import Workspace

SMALL_SITE = 0.15  # of the whole network's size


@dataclass
class View:
    whole: QgsRectangle
    site: QgsRectangle  # of the points that were determined, where they are enough to have one
    places: np.ndarray  # (n, 2) of those points

    @property
    def fitting(self) -> QgsRectangle:
        """Distant control would shrink a small site to a blot."""
        return self.site if _size(self.site) < SMALL_SITE * _size(self.whole) else self.whole

    def within(self, shown: QgsRectangle) -> np.ndarray:
        least, most = (shown.xMinimum(), shown.yMinimum()), (shown.xMaximum(), shown.yMaximum())
        return ((self.places >= least) & (self.places <= most)).all(axis=1)


def _size(box: QgsRectangle) -> float:
    return max(box.width(), box.height())


def _box(places: np.ndarray) -> QgsRectangle:
    return QgsRectangle(*places.min(axis=0).tolist(), *places.max(axis=0).tolist())


def _corners(layer: QgsVectorLayer, space: Workspace, wanted: str = "") -> np.ndarray:
    """(2 n, 2): the corners of each feature's box; with `wanted`, of those that have this status."""
    transform, found = QgsCoordinateTransform(layer.crs(), space.crs, space.transforms), []
    request = QgsFeatureRequest().setSubsetOfAttributes(["status"] * bool(wanted), layer.fields())
    for feature in layer.getFeatures(request):
        if feature.hasGeometry() and (not wanted or feature["status"] == wanted):
            box = feature.geometry().boundingBox()
            box = box if transform.isShortCircuited() else transform.transformBoundingBox(box)
            found.append((box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()))
    return np.array(found, float).reshape(-1, 2)


def _outline(layer: QgsVectorLayer, space: Workspace) -> np.ndarray:
    """Two corners of the layer's box, or none."""
    box = layer.extent()
    if box.isNull() or not box.isFinite() or box.width() < 0:
        return np.zeros((0, 2))
    box = QgsCoordinateTransform(layer.crs(), space.crs, space.transforms).transformBoundingBox(box)
    return np.array([[box.xMinimum(), box.yMinimum()], [box.xMaximum(), box.yMaximum()]])


def find_view(layers: dict[str, QgsVectorLayer], space: Workspace) -> View:
    """With observations, points that none of them reaches do not count."""
    points = layers["POINTS"]
    if not points.isSpatial():
        raise SurveyError(fault("table_without_geometry", name=points.name()))
    every = _corners(points, space)
    own = _corners(points, space, "adjusted") if "status" in points.fields().names() else every[:0]
    drawn = {name: _outline(layers[name], space) for name in ("OBSERVATIONS", "ELLIPSES", "VECTORS") if name in layers}
    sighted = len(own) and len(drawn.get("OBSERVATIONS", ()))
    whole = np.vstack([own if sighted else every, *drawn.values()])
    if not len(whole):
        raise SurveyError(fault("nothing_to_draw"))
    site = _box(own if len(own) >= 2 * FEWEST_FOR_A_SITE else whole)
    return View(_box(whole), site, (own if len(own) else every)[::2])
