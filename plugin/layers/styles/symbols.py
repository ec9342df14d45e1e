"""Building blocks of layer styles. Sizes are in millimetres on paper."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMapUnitScale,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor, QFont

from ...palette import BLACK, RED, WHITE

FEW = 100  # features; so many never crowd a map
MINOR = "minor"  # as the fourth part of a rule: its symbol shrinks where features crowd, and is then left out
SHRINKS = "shrinks"  # it shrinks, but stays
ROOM_FOR_LABELS, ROOM_FOR_SYMBOLS, LEAST_ROOM = 10.0, 8.0, 0.6  # mm on paper from one feature to the next


def crowded_at(layer: QgsVectorLayer, room: float) -> float:
    """The map scale beyond which the features have less room than that; 0, which is no limit, if they are few."""
    count = layer.featureCount()
    if count <= FEW:
        return 0.0
    box = layer.extent()
    spacing = max(math.sqrt(box.area() / count), max(box.width(), box.height()) / count)
    return 1000 * spacing * _metres(layer) / room


def _metres(layer: QgsVectorLayer) -> float:
    return QgsUnitTypes.fromUnitToUnitFactor(layer.crs().mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)


def _shrink(symbol: QgsSymbol, ground: float) -> None:
    """`ground` is the length on the map that takes 1 mm at the smallest scale with symbols of full size."""

    def limits(size: float) -> QgsMapUnitScale:
        found = QgsMapUnitScale()
        found.minSizeMMEnabled, found.minSizeMM, found.maxSizeMMEnabled, found.maxSizeMM = True, size / 4, True, size
        return found

    unit = QgsUnitTypes.RenderUnit.RenderMapUnits
    for part in symbol.symbolLayers():
        sizes = {"SimpleMarker": ("Size", "StrokeWidth"), "SimpleLine": ("Width",)}.get(part.layerType(), ())
        for name in sizes:
            size = getattr(part, name[0].lower() + name[1:])()
            getattr(part, f"set{name}")(size * ground)
            getattr(part, f"set{name}Unit")(unit)
            getattr(part, f"set{name}MapUnitScale")(limits(size))


def _colour(name: str, opacity: float = 1.0) -> str:
    colour = QColor(name)
    return f"{colour.red()},{colour.green()},{colour.blue()},{round(255 * opacity)}"


def marker(shape: str, size: float, inside: str = WHITE, edge: str = BLACK, width: float = 0.25) -> QgsMarkerSymbol:
    properties = {
        "name": shape,
        "size": str(size),
        "color": _colour(inside),
        "outline_color": _colour(edge),
        "outline_width": str(width),
    }
    return QgsMarkerSymbol.createSimple(properties)


def line(colour: str, width: float, dashes: str = "solid") -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {"line_color": _colour(colour), "line_width": str(width), "line_style": dashes, "capstyle": "flat"}
    )


def fill(inside: str, opacity: float, edge: str, width: float, pattern: str = "solid") -> QgsFillSymbol:
    properties = {
        "color": _colour(inside, opacity),
        "style": pattern,
        "outline_color": _colour(edge),
        "outline_width": str(width),
    }
    return QgsFillSymbol.createSimple(properties)


def arrow(colour: str, width: float, dashes: str = "solid") -> QgsLineSymbol:
    symbol, tip = line(colour, width, dashes), QgsMarkerLineSymbolLayer.create({"placement": "lastvertex"})
    tip.setSubSymbol(marker("filled_arrowhead", 1.8 + 2 * width, colour, colour, 0.1))
    symbol.appendSymbolLayer(tip)
    return symbol


def marked_line(mark: QgsMarkerSymbol) -> QgsLineSymbol:
    """Only a marker at the line's end."""
    symbol, tip = QgsLineSymbol(), QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "0"})
    tip.setSubSymbol(mark)
    symbol.changeSymbolLayer(0, tip)
    return symbol


def generated(host: type, expression: str, drawn: QgsSymbol) -> QgsSymbol:
    """A symbol of class `host` that draws the geometry of an expression."""
    generator = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": expression})
    generator.setSymbolType(drawn.type())
    generator.setSubSymbol(drawn)
    symbol = host()
    symbol.changeSymbolLayer(0, generator)
    return symbol


def set_rules(layer: QgsVectorLayer, rules: Iterable[tuple], stacked: bool = True) -> None:
    """Label, filter, symbol and perhaps MINOR or SHRINKS for each class; with `stacked`, later classes lie on top."""
    root, full_size = QgsRuleBasedRenderer.Rule(None), crowded_at(layer, ROOM_FOR_SYMBOLS)
    for level, (label, expression, symbol, *yielding) in enumerate(rules):
        for part in symbol.symbolLayers():
            part.setRenderingPass(level * stacked)
        if yielding and full_size:
            _shrink(symbol, full_size / 1000 / _metres(layer))
        rule = QgsRuleBasedRenderer.Rule(symbol, 0, 0, expression, label)
        if MINOR in yielding:
            rule.setMinimumScale(math.ceil(full_size * ROOM_FOR_SYMBOLS / LEAST_ROOM))  # QGIS reads back only integers
        root.appendChild(rule)
    layer.setRenderer(QgsRuleBasedRenderer(root))


def text_format(size: float, bold: bool = False) -> QgsTextFormat:
    text, font = QgsTextFormat(), QFont()
    font.setBold(bold)
    text.setFont(font)
    text.setSize(size)
    return text


def set_labels(
    layer: QgsVectorLayer,
    expression: str,
    placement: Any = None,
    colour: str = BLACK,
    size: float = 7.5,
    always: bool = False,
    anchor: str = "",
    room: float = ROOM_FOR_LABELS,
) -> None:
    """The expression only names fields, so what they hold is shown as text and never evaluated.

    Red labels name faults and show at any scale; the others give way where features crowd.
    `always` shows a label even where it covers another. `anchor` is an expression for the point that it stands beside.
    """
    urgent = always or colour == RED
    halo, text, settings = QgsTextBufferSettings(), text_format(size, urgent), QgsPalLayerSettings()
    halo.setEnabled(True)
    halo.setSize(1.0 if urgent else 0.6)
    text.setBuffer(halo)
    text.setColor(QColor(colour))
    settings.setFormat(text)
    settings.fieldName, settings.isExpression, settings.dist = expression, expression not in layer.fields().names(), 1.3
    settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint if placement is None else placement
    if urgent:
        settings.displayAll, settings.priority, settings.zIndex = always, 10, 1
    elif limit := crowded_at(layer, room):
        settings.scaleVisibility, settings.minimumScale = True, limit
    settings.obstacleSettings().setIsObstacle(layer.featureCount() <= FEW)  # placing is slow among many
    if anchor:
        settings.geometryGeneratorEnabled, settings.geometryGenerator = True, anchor
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
