"""Heights of the geoid from a raster. QGIS opens PROJ's grids as rasters too."""

from __future__ import annotations

import numpy as np
from qgis.core import Qgis, QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsRasterLayer, QgsRectangle
from scipy import ndimage

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault
from ....algorithms.network.validation import LARGEST_GEOID
from ..crs import Workspace


class GeoidRaster:
    """Called with (k, 2) east and north in metres, it gives metres, or NaN where the raster has none."""

    def __init__(self, layer: QgsRasterLayer, space: Workspace):
        self.name, self.frame, self.geographic = layer.name(), space.frame, layer.crs().isGeographic()
        if not layer.isValid() or layer.width() < 1:
            raise SurveyError(fault("geoid_unreadable", name=self.name))
        if not layer.crs().isValid() or not space.definition:
            raise SurveyError(fault("geoid_without_crs", name=self.name))
        self.provider, extent = layer.dataProvider().clone(), layer.extent()  # the layer's own is the map's thread's
        self.transform = QgsCoordinateTransform(space.crs, layer.crs(), space.transforms)
        self.size = np.array([layer.width(), layer.height()])
        self.corner = np.array([extent.xMinimum(), extent.yMaximum()])
        self.cell = np.array([extent.width(), -extent.height()]) / self.size

    def __call__(self, places: np.ndarray) -> np.ndarray:
        offsets = np.array([self._moved(*place) for place in self.frame.to_map(places).tolist()]) - self.corner
        if self.geographic:  # some grids count longitudes from 0 to 360
            offsets[:, 0] -= 360 * np.floor(offsets[:, 0] / 360)
        found, cells = np.full(len(places), np.nan), offsets / self.cell
        inside = ((cells >= 0) & (cells <= self.size)).all(axis=1)
        if not inside.any():
            return found
        centres = np.clip(cells[inside] - 0.5, 0, self.size - 1)
        first, last = np.floor(centres.min(axis=0)).astype(int), np.ceil(centres.max(axis=0)).astype(int)
        window = self._window(first, last + 1)
        found[inside] = ndimage.map_coordinates(window, (centres - first).T[::-1], order=1, mode="nearest")
        if (np.abs(found) > LARGEST_GEOID).any():
            raise SurveyError(fault("raster_is_no_geoid", name=self.name, value=found[np.nanargmax(np.abs(found))]))
        return found

    def _moved(self, x: float, y: float) -> tuple[float, float]:
        try:
            point = self.transform.transform(QgsPointXY(x, y))
        except QgsCsException:
            return np.nan, np.nan
        return point.x(), point.y()

    def _window(self, first: np.ndarray, beyond: np.ndarray) -> np.ndarray:
        """The cells as they are, between two pairs of column and line."""
        (west, north), (east, south) = (self.corner + np.array([first, beyond]) * self.cell).tolist()
        width, height = (beyond - first).tolist()
        block = self.provider.block(1, QgsRectangle(west, south, east, north), width, height)
        if not block.isValid() or not block.convert(Qgis.DataType.Float64):
            raise SurveyError(fault("geoid_unreadable", name=self.name))
        values = np.frombuffer(bytes(block.data()), float).reshape(height, width)
        return np.where(block.hasNoDataValue() & np.isclose(values, block.noDataValue(), 1e-7, 0), np.nan, values)
