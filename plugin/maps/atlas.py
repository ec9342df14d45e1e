"""An atlas: an overview, then the tiles at a chosen scale that have points on them."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsLayoutItemMap,
    QgsPalLayerSettings,
    QgsPrintLayout,
    QgsRectangle,
    QgsVectorLayer,
)

from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault
from ..language import tr
from ..layers.styles.symbols import fill, set_labels, set_rules
from ..palette import PURPLE, WHITE
from .content import Content

MOST_SHEETS = 500
OVERLAP = 0.06  # share of a tile that its neighbour repeats, so that no point is cut by the frame


def tile_layer(item: QgsLayoutItemMap, content: Content, scale: float) -> QgsVectorLayer:
    """The first feature is the overview. Tiles are numbered in reading order."""
    size = np.array([item.rect().width(), item.rect().height()]) * scale / 1000 / content.unit
    whole, places, step = item.extent(), content.view.places, size * (1 - OVERLAP)
    places = places[content.view.within(whole)]
    cells, corner = np.zeros((0, 2), int), np.zeros(2)
    if len(places):
        span = np.ptp(places, axis=0)
        corner = places.min(axis=0) + (span - (span // step + 1) * step) / 2
        cells = np.unique(((places - corner) // step).astype(int), axis=0)
    if len(cells) > MOST_SHEETS:
        raise SurveyError(fault("too_many_sheets", count=len(cells), scale=scale, most=MOST_SHEETS))
    centres = corner + (cells[np.lexsort((cells[:, 0], -cells[:, 1]))] + 0.5) * step
    boxes = [whole, *(QgsRectangle(*(centre - size / 2).tolist(), *(centre + size / 2).tolist()) for centre in centres)]
    layer = QgsVectorLayer("Polygon?field=sheet:integer&field=name:string", tr("Sheets"), "memory")
    layer.setCrs(item.crs())
    for number, box in enumerate(boxes):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([number, tr("Sheet {} of {}").format(number, len(cells)) if number else tr("Overview")])
        feature.setGeometry(QgsGeometry.fromRect(box))
        layer.dataProvider().addFeature(feature)
    on_overview = "\"sheet\" > 0 AND coalesce(attribute(@atlas_feature, 'sheet'), 0) = 0"
    set_rules(layer, [(tr("Sheets"), on_overview, fill(WHITE, 0, PURPLE, 0.35))])
    set_labels(layer, "sheet", QgsPalLayerSettings.Placement.OverPoint, PURPLE, 13 if len(cells) < 80 else 7, True)
    return layer


def drive(layout: QgsPrintLayout, item: QgsLayoutItemMap, tiles: QgsVectorLayer) -> None:
    item.setLayers([tiles, *item.layers()])
    atlas = layout.atlas()
    atlas.setCoverageLayer(tiles)
    atlas.setPageNameExpression('"name"')
    atlas.setSortExpression('"sheet"')
    atlas.setSortFeatures(True)
    atlas.setEnabled(True)
    item.setAtlasDriven(True)
    item.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)  # each box has the shape of the map
    item.setAtlasMargin(0)
