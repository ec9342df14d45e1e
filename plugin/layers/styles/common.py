"""What the styles of several kinds of layer share."""

from __future__ import annotations

from typing import Callable

from qgis.core import (
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...language import tr
from ...palette import GREY, ORANGE, RED, WHITE
from .symbols import (
    SHRINKS,
    fill,
    line,
    marker,
    set_labels,
    set_rules,
)

ALONG, LEVEL = QgsPalLayerSettings.Placement.Line, QgsPalLayerSettings.Placement.Horizontal
ON_POINT = QgsPalLayerSettings.Placement.OverPoint


def doubted(layer: QgsVectorLayer, condition: str = "TRUE") -> list[tuple]:
    """Drawn over the feature's usual symbol."""
    if "trusted" not in layer.fields().names():
        return []
    kinds, rule = QgsWkbTypes.GeometryType, f'{condition} AND NOT "trusted"'
    if layer.geometryType() == kinds.PolygonGeometry:
        return [(tr("not trusted"), rule, fill(RED, 0.7, RED, 0.4, "f_diagonal"))]
    is_line = layer.geometryType() == kinds.LineGeometry
    return [
        (
            tr("not trusted"),
            rule,
            line(RED, 0.6, "dash") if is_line else marker("square", 1.8, WHITE, RED, 0.35),
            SHRINKS,
        )
    ]


def plain_points(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", 1.6)))
    if "id" in layer.fields().names():
        set_labels(layer, "id")


def plain_lines(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line(GREY, 0.2)))


def findings(layer: QgsVectorLayer) -> None:
    """Notes stay off the map."""
    rules = [
        (tr("warning"), "\"severity\" = 'warning'", marker("circle", 3.4, ORANGE, WHITE)),
        (tr("fault"), "\"severity\" = 'fault'", marker("star", 5.0, RED, WHITE)),
    ]
    set_rules(layer, rules)
    layer.setDisplayExpression('"message"')
    # Rows have their labels on their own layer.
    of_points = "\"severity\" = 'fault' AND coalesce(\"rows\", '') = '' AND length(\"points\") <= 30"
    set_labels(layer, f'if({of_points}, "points", NULL)', colour=RED, size=9, anchor="geometry_n($geometry, 1)")


def like(original: QgsVectorLayer | None) -> Callable[[QgsVectorLayer], None] | None:
    """The symbols and labels that a layer has now, as a style for its copy."""
    if original is None or original.renderer() is None:
        return None
    renderer, labels = original.renderer().clone(), original.labeling().clone() if original.labelsEnabled() else None

    def style(layer: QgsVectorLayer) -> None:
        layer.setRenderer(renderer.clone())
        if labels is not None:
            layer.setLabeling(labels.clone())
            layer.setLabelsEnabled(True)

    return style
