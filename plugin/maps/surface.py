"""The precision of points as a raster that lies over other maps."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import (
    Qgis,
    QgsColorRampShader,
    QgsCoordinateReferenceSystem,
    QgsRasterBlock,
    QgsRasterFileWriter,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRectangle,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtCore import QByteArray
from qgis.PyQt.QtGui import QColor
from scipy import spatial

from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault
from ...algorithms.progress import Progress
from ..language import tr
from ..layers.styles.themes import ramp
from ..palette import RED

NO_DATA, DOUBTED = -9999.0, -1.0
NEIGHBOURS = 6
USUAL_SIDE, MOST_CELLS = 800, 25_000_000
OPACITY = 0.6


@dataclass
class Surface:
    values: np.ndarray  # (rows, columns), north first
    box: QgsRectangle


def interpolate(places: np.ndarray, values: np.ndarray, reach: float, cell: float, progress: Progress) -> Surface:
    """Inverse squared distances, out to `reach` from the points. A cell whose nearest point is DOUBTED is so too.

    A `reach` or `cell` of 0 is chosen from the spacing of the points.
    """
    tree = spatial.cKDTree(places)
    reach = reach or float(np.median(tree.query(places, [min(4, len(places))])[0])) or 10.0
    least, span = places.min(axis=0) - reach, np.ptp(places, axis=0) + 2 * reach
    cell = cell or max(min(span.max() / USUAL_SIDE, reach / 4), span.max() / (2.5 * USUAL_SIDE))
    columns, rows = (int(count) for count in np.ceil(span / cell))
    if columns * rows > MOST_CELLS:
        raise SurveyError(fault("too_many_cells", count=columns * rows, most=MOST_CELLS))
    sound = values != DOUBTED
    sound_tree, count = spatial.cKDTree(places[sound]), min(NEIGHBOURS + 1, int(sound.sum()))
    found, east = np.full((rows, columns), NO_DATA, np.float32), least[0] + (np.arange(columns) + 0.5) * cell
    for row in range(rows):
        progress(row / rows)
        centres = np.column_stack([east, np.full(columns, least[1] + (rows - row - 0.5) * cell)])
        distance, nearest = tree.query(centres, distance_upper_bound=reach)
        near = np.flatnonzero(np.isfinite(distance))
        found[row, near] = DOUBTED
        near = near[sound[nearest[near]]]
        if len(near):
            distances, neighbours = sound_tree.query(centres[near], list(range(1, count + 1)))
            weights = 1 / np.maximum(distances, 1e-6 * cell)
            if count > NEIGHBOURS:  # a weight fades to 0 before its point leaves the set (Franke and Little)
                weights = weights - (1 - 1e-6) * weights[:, -1:]
            found[row, near] = (weights**2 * values[sound][neighbours]).sum(axis=1) / (weights**2).sum(axis=1)
    return Surface(found, QgsRectangle(*least.tolist(), *(least + cell * np.array([columns, rows])).tolist()))


def write(surface: Surface, path: str, crs: QgsCoordinateReferenceSystem) -> None:
    (rows, columns), kind = surface.values.shape, Qgis.DataType.Float32
    writer = QgsRasterFileWriter(path)
    writer.setOutputFormat("GTiff")
    provider = writer.createOneBandRaster(kind, columns, rows, surface.box, crs)
    block = QgsRasterBlock(kind, columns, rows)
    block.setData(QByteArray(surface.values.tobytes()))
    if provider is None or not (provider.isValid() and provider.setNoDataValue(1, NO_DATA)):
        raise SurveyError(fault("surface_not_written", path=path))
    if not provider.writeBlock(block, 1):
        raise SurveyError(fault("surface_not_written", path=path))
    provider.setEditable(False)


def style(layer: QgsRasterLayer, limits: list[float], doubted: bool) -> None:
    classes = [(DOUBTED / 2, RED, tr("not trusted"))] * doubted
    classes += [(limit * (1 + 1e-6), colour, f"≤ {limit:g} mm") for limit, colour in zip(limits, ramp(len(limits)))]
    colours = QgsColorRampShader()
    colours.setColorRampType(QgsColorRampShader.Type.Discrete)
    colours.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(limit, QColor(colour), label) for limit, colour, label in classes]
    )
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(colours)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setOpacity(OPACITY)
    layer.setRenderer(renderer)
