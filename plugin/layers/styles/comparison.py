"""The styles of layers that compare two sets of coordinates: with check points, or between two surveys."""

from __future__ import annotations

from qgis.core import QgsFillSymbol, QgsLineSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

from ...language import tr
from ...palette import BLACK, BLUE, GREY, ORANGE, RED, SKY, WHITE
from .magnifying import arrows, magnification, magnified, set_magnification
from .symbols import arrow, fill, generated, marker, set_labels, set_rules


def _arrows(layer: QgsVectorLayer, classes: list[tuple[str, str, QgsLineSymbol]], label: str) -> None:
    drawn = arrows(layer, classes)
    set_labels(layer, label, colour=BLACK, size=7, anchor=f"end_point({drawn})")


def _size(in_height: bool) -> str:
    return f"round(\"{'d_height' if in_height else 'length'}\") || ' mm'"


def differences(layer: QgsVectorLayer, in_height: bool = False) -> None:
    usual = tr("Difference in height") if in_height else tr("Difference in plan")
    classes = [
        (usual, "\"verdict\" <> 'fail'", arrow(BLUE, 0.4)),
        (tr("fail"), "\"verdict\" = 'fail'", arrow(RED, 0.8)),
    ]
    _arrows(layer, classes, _size(in_height))


def check_points(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("check point"), "\"status\" = 'compared' AND \"verdict\" <> 'fail'", marker("circle", 1.6)),
        (tr("unused"), "\"status\" = 'unused'", marker("circle", 1.2, WHITE, GREY)),
        (tr("without a match"), "\"status\" = 'unmatched'", marker("diamond", 2.6, ORANGE)),
        (tr("fail"), "\"verdict\" = 'fail'", marker("star", 4.0, RED)),
    ]
    set_rules(layer, rules)
    set_labels(layer, "id")


def marks(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("not compared"), '"test" IS NULL', marker("circle", 1.4, WHITE, GREY)),
        (tr("stable"), "\"status\" = 'stable'", marker("triangle", 2.4, BLACK)),
        (tr("unconfirmed"), "\"status\" = 'unconfirmed'", marker("diamond", 2.8, ORANGE)),
        (tr("moved"), "\"status\" = 'moved'", marker("circle", 2.6, RED)),
    ]
    set_rules(layer, rules)
    set_labels(layer, "id")


def movements(layer: QgsVectorLayer, in_height: bool = False) -> None:
    classes = [
        (tr("stable"), "\"status\" = 'stable'", arrow(BLUE, 0.15)),
        (tr("unconfirmed"), "\"status\" = 'unconfirmed'", arrow(ORANGE, 0.5, "dash")),
        (tr("moved"), "\"status\" = 'moved'", arrow(RED, 0.6)),
    ]
    height = "coalesce(', ΔH ' || round(\"d_height\") || ' mm', '')"
    text = _size(True) if in_height else f"{_size(False)} || {height}"
    _arrows(layer, classes, f"if(\"status\" = 'stable', NULL, {text})")


def tip_ellipses(layer: QgsVectorLayer) -> None:
    """Magnified about the mark, so that each stays at its arrow's tip."""
    drawn = magnified('make_point("mark_x", "mark_y")')
    layer.setRenderer(QgsSingleSymbolRenderer(generated(QgsFillSymbol, drawn, fill(SKY, 0.3, BLUE, 0.25))))
    set_magnification(layer, magnification(layer))
