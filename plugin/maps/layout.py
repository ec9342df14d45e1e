"""The print layout: a map, and beside it a title block, legend, north arrow and two scale bars."""

from __future__ import annotations

import base64

from qgis.core import (
    QgsBearingUtils,
    QgsCoordinateReferenceSystem,
    QgsException,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutObject,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsRectangle,
    QgsScaleBarSettings,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF, Qt

from ..language import tr
from ..layers.compat import set_label_text, set_legend_text
from ..layers.styles import PRINT_MAGNIFICATION
from ..layers.styles.symbols import text_format
from .content import Content
from .filling import METRIC, fill_legend, fill_map, label_texts

PAPERS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594), "Letter": (279.4, 215.9)}
MARGIN, PANEL = 10.0, 62.0  # mm
_NORTH = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 44"><path d="M6 11V1l8 10V1" fill="none" stroke="#000" '
    'stroke-width="1.5"/><path d="M10 14 3 43l7-6z"/><path d="M10 14l7 29-7-6z" fill="#fff" stroke="#000"/></svg>'
)


def _title_size(title: str) -> float:
    """Points at which the title fits its box: two lines of 20 letters at 13, and more of both when smaller."""
    return next((size for size, letters in ((13, 36), (9, 80), (7, 150)) if len(title) <= letters), 5.5)


class AccuracyLayout:
    def __init__(
        self, project: QgsProject, content: Content, paper: str, scale: float, extent: QgsRectangle | None = None
    ):
        self.content, self.layout = content, QgsPrintLayout(project)
        self.width, self.height = PAPERS[paper]
        self.left, self.bottom = self.width - MARGIN - PANEL, self.height - MARGIN
        self.layout.initializeDefaults()
        self.layout.pageCollection().page(0).setPageSize(QgsLayoutSize(self.width, self.height))
        self.map = self._map(scale, extent)
        texts = label_texts(content)
        self._label("title", texts["title"], MARGIN, 12, _title_size(content.title), bold=True)
        self._label("verdict", texts["verdict"], MARGIN + 13, 16, 8, bold=True)
        self._label("facts", texts["facts"], MARGIN + 29, 24, 7.5)
        self._legend(MARGIN + 52)
        self._north_arrow()
        heading = f"{tr('Map')} 1 : [% round(map_get(item_variables('map'), 'map_scale')) %]"
        self._bar("map", self.map, heading, "m" if content.unit == 1 else "ft", 1.0, self.bottom - 14)
        if content.magnification:
            self._magnified_bar(content.magnification)

    def _add(self, item: QgsLayoutItem, name: str, *box: float) -> None:
        self.layout.addLayoutItem(item)
        item.setId(name)
        item.attemptSetSceneRect(QRectF(*box))

    def _map(self, scale: float, extent: QgsRectangle | None) -> QgsLayoutItemMap:
        item = QgsLayoutItemMap(self.layout)
        self._add(item, "map", MARGIN, MARGIN, self.left - MARGIN - 4, self.bottom - MARGIN)
        fill_map(item, self.content, scale, extent)
        item.setFrameEnabled(True)
        item.setFrameStrokeWidth(QgsLayoutMeasurement(0.25))
        return item

    def _label(self, name: str, text: str, top: float, height: float, size: float, bold: bool = False) -> None:
        item = QgsLayoutItemLabel(self.layout)
        item.setText(text)
        item.setHAlign(Qt.AlignmentFlag.AlignLeft)
        set_label_text(item, text_format(size, bold))
        self._add(item, name, self.left, top, PANEL, height)

    def _legend(self, top: float) -> None:
        item = QgsLayoutItemLegend(self.layout)
        fill_legend(item, self.map, self.content)
        for part, bold in ((QgsLegendStyle.Style.Subgroup, True), (QgsLegendStyle.Style.SymbolLabel, False)):
            set_legend_text(item, part, text_format(7.5, bold))
        item.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 1.0)
        item.setStyleMargin(QgsLegendStyle.Style.Subgroup, QgsLegendStyle.Side.Top, 2.0)
        item.setSymbolHeight(3)
        item.setBoxSpace(0)
        item.setBackgroundEnabled(False)
        self._add(item, "legend", self.left, top, PANEL, self.bottom - 34 - top)

    def _north_arrow(self) -> None:
        item, content = QgsLayoutItemPicture(self.layout), self.content
        item.setPicturePath(
            "base64:" + base64.b64encode(_NORTH.encode()).decode(), QgsLayoutItemPicture.Format.FormatSVG
        )
        item.setLinkedMap(self.map)
        self._add(item, "north arrow", self.left - 15, MARGIN + 3, 7, 14)
        try:
            bearing = QgsBearingUtils.bearingTrueNorth(
                content.crs, self.layout.project().transformContext(), self.map.extent().center()
            )
        except QgsException:
            return
        if abs(bearing) > 45:  # the axes of this CRS point south
            item.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)

    def _bar(self, name: str, linked: QgsLayoutItemMap, heading: str, unit: str, size: float, top: float) -> None:
        self._label(f"{name} heading", heading, top, 4.5, 8)
        item = QgsLayoutItemScaleBar(self.layout)
        item.setLinkedMap(linked)
        item.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)  # grid lengths, not lengths on the ellipsoid
        item.setMapUnitsPerScaleBarUnit(size)
        item.setUnitLabel(unit)
        item.setNumberOfSegments(2)
        item.setNumberOfSegmentsLeft(0)
        item.setMinimumBarWidth(20)
        item.setMaximumBarWidth(PANEL - 12)
        item.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
        item.setTextFormat(text_format(7.5))
        item.setHeight(1.5)
        item.setLabelBarSpace(1)
        item.setBoxContentSpace(0.5)
        self._add(item, f"{name} scale bar", self.left, top + 4.5, PANEL, 8)
        item.attemptMove(QgsLayoutPoint(self.left, top + 4.5))
        item.update()

    def _magnified_bar(self, magnification: float) -> None:
        """It measures an unseen map that follows the scale and the magnification, so it stays true after edits."""
        ruler = QgsLayoutItemMap(self.layout)
        self._add(ruler, "ruler of the magnified bar", 1, 1, 5, 5)
        ruler.setCrs(QgsCoordinateReferenceSystem(METRIC))
        ruler.setExtent(QgsRectangle(0, 0, 1, 1))
        ruler.setScale(self.map.scale() / magnification)
        scale = QgsProperty.fromExpression(
            f"map_get(item_variables('map'), 'map_scale') / to_real(@{PRINT_MAGNIFICATION})"
        )
        ruler.dataDefinedProperties().setProperty(QgsLayoutObject.DataDefinedProperty.MapScale, scale)
        ruler.setVisibility(False)
        heading = f"{tr('Ellipses and arrows')}, [% @{PRINT_MAGNIFICATION} %] ×"
        self._bar("magnified", ruler, heading, "mm", 0.001, self.bottom - 30)
