"""Ellipses and arrows, which are drawn larger than they are."""

from __future__ import annotations

from qgis.core import (
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ....algorithms.network.units import MILLIMETRE
from ...language import tr
from ...palette import BLACK, BLUE, GREY, ORANGE, PURPLE, RED, SKY, WHITE
from ...tables.table import Frame
from .symbols import (
    LEAST_ROOM,
    arrow,
    crowded_at,
    fill,
    generated,
    marker,
    set_labels,
    set_rules,
)

MAGNIFICATION = "magnification"  # the layer variable that redraws ellipses and arrows
PRINT_MAGNIFICATION = "print_magnification"  # the layout variable that overrides it
_CHOSEN = f"to_real(@{PRINT_MAGNIFICATION}), to_real(@{MAGNIFICATION})"
_FACTOR = f'coalesce({_CHOSEN}, "scale") / "scale"'


def magnified(centre: str) -> str:
    return (
        f"with_variable('centre', {centre}, affine_transform(translate($geometry, -x(@centre), -y(@centre)), "
        f"x(@centre), y(@centre), 0, {_FACTOR}, {_FACTOR}))"
    )


def magnification(layer: QgsVectorLayer) -> float | None:
    """That with which a layer of ellipses or arrows is drawn."""
    try:
        return float(QgsExpressionContextUtils.layerScope(layer).variable(MAGNIFICATION))
    except (TypeError, ValueError):
        stored = (
            [feature["scale"] for feature in layer.getFeatures(QgsFeatureRequest().setLimit(1))]
            if "scale" in layer.fields().names()
            else []
        )
        return float(stored[0]) if stored and stored[0] else None


def set_magnification(layer: QgsVectorLayer, scale: float | None) -> None:
    if scale:
        QgsExpressionContextUtils.setLayerVariable(layer, MAGNIFICATION, f"{scale:.10g}")


def ellipses(layer: QgsVectorLayer, colour: str = BLUE, inside: str = SKY) -> None:
    symbol = generated(QgsFillSymbol, magnified("centroid($geometry)"), fill(inside, 0.3, colour, 0.25))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    set_magnification(layer, magnification(layer))
    limit = crowded_at(layer, 5 * LEAST_ROOM)  # beyond it they are specks
    layer.setMinimumScale(limit)
    layer.setScaleBasedVisibility(bool(limit))


def relative_ellipses(layer: QgsVectorLayer) -> None:
    ellipses(layer, PURPLE, WHITE)


def outlines(layer: QgsVectorLayer) -> None:
    ellipses(layer, GREY, WHITE)


def arrows(layer: QgsVectorLayer, classes: list[tuple[str, str, QgsLineSymbol]]) -> str:
    """Draw lines magnified from their starts, by label, filter and symbol. Returns the expression of what is drawn."""
    drawn = magnified("start_point($geometry)")
    set_rules(layer, [(label, rule, generated(QgsLineSymbol, drawn, symbol)) for label, rule, symbol in classes])
    set_magnification(layer, magnification(layer))
    return drawn


def vectors(layer: QgsVectorLayer) -> None:
    classes = [
        (tr("residual"), "\"status\" IN ('ok', 'uncontrolled')", arrow(BLUE, 0.4)),
        (tr("check only"), "\"status\" = 'check'", arrow(GREY, 0.3, "dash")),
        (tr("suspect or removed"), "\"status\" NOT IN ('ok', 'uncontrolled', 'check')", arrow(RED, 0.8)),
    ]
    drawn = arrows(layer, classes)
    beyond_tip = f"end_point(with_variable('line', {drawn}, extend(@line, 0, 0.1 * length(@line))))"
    set_labels(layer, "round(\"length\") || ' mm'", colour=BLUE, size=7, anchor=beyond_tip)


def _shift_rule(layer: QgsVectorLayer, scale: float, frame: Frame) -> tuple:
    """Arrows for the d_east and d_north of a point layer."""
    set_magnification(layer, scale)
    first, second = ("d_north", "d_east") if frame.swapped else ("d_east", "d_north")
    factor = f"coalesce({_CHOSEN}, {scale}) * {MILLIMETRE / frame.unit}"
    drawn = f'make_line($geometry, translate($geometry, "{first}" * {factor}, "{second}" * {factor}))'
    return tr("shift"), 'abs("d_east") + abs("d_north") > 0.05', generated(QgsMarkerSymbol, drawn, arrow(PURPLE, 0.4))


def shifts(layer: QgsVectorLayer, scale: float, frame: Frame) -> None:
    set_rules(layer, [_shift_rule(layer, scale, frame)])
    layer.setLabelsEnabled(False)


def control(layer: QgsVectorLayer, scale: float, frame: Frame) -> None:
    classes = [
        (tr("new point"), "'not control'", marker("circle", 1.2, WHITE, GREY)),
        (tr("passed"), "'ok'", marker("triangle", 3.2, BLACK)),
        (tr("uncontrolled"), "'uncontrolled'", marker("triangle", 3.2, WHITE, ORANGE, 0.5)),
        (tr("suspect"), "'suspect', 'ambiguous'", marker("star", 4.6, RED)),
    ]
    set_rules(
        layer,
        [
            _shift_rule(layer, scale, frame),
            *((label, f'"status" IN ({status})', symbol) for label, status, symbol in classes),
        ],
    )
    set_labels(layer, 'if("status" = \'not control\', NULL, "id")')
