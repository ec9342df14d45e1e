"""Put the content of an accuracy map into a layout's items: the plugin's own, or those of a user's template."""

from __future__ import annotations

import datetime
import math
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsReadWriteContext,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...algorithms.errors import SurveyError
from ...algorithms.findings import Finding, fault, warning
from ..language import tr
from ..layers.crs import crs_name
from ..layers.styles import PRINT_MAGNIFICATION
from ..layers.styles.symbols import text_format
from ..metadata import NAME, version
from .content import Content
from .outcome import live, watch

METRIC = "EPSG:3857"  # any CRS in metres; nothing is transformed to it
INSET = 8.0  # mm between the network and the frame


def round_scale(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return power * next(step for step in (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10) if step * power >= least)


def label_texts(content: Content) -> dict[str, str]:
    """By the labels' ids."""
    facts = [
        f"{tr('Confidence level')}: {live('confidence')}",
        f"Sigma0: {live('sigma0')}",
        _literal(crs_name(content.crs)) if content.crs.isValid() else tr("Local coordinates"),
        f"{NAME} {version()}, {datetime.date.today()}",
        "[% coalesce(@atlas_pagename, '') %]",
    ]
    return {
        "title": _literal(content.title),
        "verdict": live("verdict", tr("These layers record no verdict. See the report.")),
        "facts": "\n".join(facts),
    }


def _literal(text: str) -> str:
    return text.replace("[%", "[ %")  # [% begins an expression


def fill_map(item: QgsLayoutItemMap, content: Content, scale: float, extent: QgsRectangle | None) -> None:
    width, height, view = item.rect().width(), item.rect().height(), content.view
    item.setCrs(content.crs if content.crs.isValid() else QgsCoordinateReferenceSystem(METRIC))
    item.setFollowVisibilityPreset(False)
    item.setLayers([layer for layer, _ in content.layers])
    item.setKeepLayerSet(True)
    watch(item.layers())

    def needed(box: QgsRectangle) -> float:
        room = max(width - 2 * INSET, width / 2), max(height - 2 * INSET, height / 2)
        return max(box.width() / room[0], box.height() / room[1]) * content.unit * 1000

    if extent is None:
        extent = view.fitting if not scale else view.whole if needed(view.whole) <= scale else view.site
    half = (scale or round_scale(max(needed(extent), 50))) / 1000 / content.unit / 2
    x, y = extent.center().x(), extent.center().y()
    item.setExtent(QgsRectangle(x - half * width, y - half * height, x + half * width, y + half * height))
    item.layout().setReferenceMap(item)
    if content.magnification:
        QgsExpressionContextUtils.setLayoutVariable(item.layout(), PRINT_MAGNIFICATION, f"{content.magnification:.10g}")


def _is_single(layer: QgsMapLayer) -> bool:
    renderer = layer.renderer() if isinstance(layer, QgsVectorLayer) else None
    return renderer is not None and renderer.type() == "singleSymbol"


def fill_legend(item: QgsLayoutItemLegend, linked: QgsLayoutItemMap, content: Content) -> None:
    item.setAutoUpdateModel(False)
    tree = item.model().rootGroup()
    tree.removeAllChildren()
    # A single symbol has no heading, so it comes first, where it cannot seem to belong to another.
    for layer, heading in sorted(content.layers, key=lambda entry: not _is_single(entry[0])):
        if heading:
            node = tree.addLayer(layer)
            node.setCustomProperty("legend/title-label", heading)
            if not isinstance(layer, QgsVectorLayer):  # a raster's first entry names its band
                entries = range(1, len(item.model().layerOriginalLegendNodes(node)))
                QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(entries))
                item.model().refreshLayerLegend(node)
    item.setLinkedMap(linked)
    item.setLegendFilterByMapEnabled(True)


def add_grid(item: QgsLayoutItemMap) -> None:
    """Crosses at round coordinates, whose spacing follows the scale."""
    grid, kind = QgsLayoutItemMapGrid(tr("Coordinate grid"), item), QgsLayoutItemMapGrid
    grid.setUnits(kind.GridUnit.DynamicPageSizeBased)
    grid.setMinimumIntervalWidth(35)
    grid.setMaximumIntervalWidth(80)
    grid.setStyle(kind.GridStyle.Cross)
    grid.setCrossLength(1.5)
    grid.setGridLineWidth(0.12)
    grid.setAnnotationEnabled(True)
    grid.setAnnotationPrecision(0)
    grid.setAnnotationTextFormat(text_format(6.5))
    grid.setAnnotationDirection(kind.AnnotationDirection.Vertical, kind.BorderSide.Left)
    for side in (kind.BorderSide.Right, kind.BorderSide.Top):
        grid.setAnnotationDisplay(kind.DisplayMode.HideAll, side)
    item.grids().addGrid(grid)
    item.updateBoundingRect()


def from_template(
    project: QgsProject, path: Path, content: Content, scale: float, extent: QgsRectangle | None
) -> tuple[QgsPrintLayout, list[Finding]]:
    """The item with the id `map`, or else the largest map, shows the layers."""
    layout, document = QgsPrintLayout(project), QDomDocument()
    if path.is_file():
        document.setContent(path.read_bytes())
        layout.loadFromTemplate(document, QgsReadWriteContext())
    maps = [item for item in layout.items() if isinstance(item, QgsLayoutItemMap) and item.rect().height() > 0]
    if not maps:
        raise SurveyError(fault("template_without_map", name=path.name))
    main = max(maps, key=lambda item: (item.id() == "map", item.rect().width() * item.rect().height()))
    main.setId("map")
    main.setAtlasDriven(False)
    main.setKeepLayerStyles(False)
    layout.atlas().setEnabled(False)
    fill_map(main, content, scale, extent)
    texts, filled = label_texts(content), set()
    if content.magnification and layout.itemById("magnified heading") is None:
        texts["facts"] = f"{tr('Ellipses and arrows')}, [% @{PRINT_MAGNIFICATION} %] ×\n{texts['facts']}"
    for item in layout.items():
        if isinstance(item, QgsLayoutItemLegend):
            fill_legend(item, main, content)
        elif isinstance(item, QgsLayoutItemLabel) and item.id() in texts:
            item.setText(texts[item.id()])
            filled.add(item.id())
    layout.refresh()
    lacking = [name for name in ("verdict", "facts") if name not in filled]
    return layout, [warning("template_without_labels", name=path.name, ids=lacking)] * bool(lacking)
