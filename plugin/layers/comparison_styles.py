"""The styles of layers that compare two sets of coordinates: with check points, or between two surveys."""

from __future__ import annotations

from qgis.core import QgsLineSymbol, QgsVectorLayer

from ..language import tr
from ..palette import BLACK, BLUE, GREY, ORANGE, RED, WHITE
from .styles import _magnified, magnification, set_magnification
from .symbols import arrow, generated, marker, set_labels, set_rules


def _arrows(layer: QgsVectorLayer, classes: list[tuple[str, str, QgsLineSymbol]], label: str) -> None:
    drawn = _magnified("start_point($geometry)")
    set_rules(layer, [(name, rule, generated(QgsLineSymbol, drawn, symbol)) for name, rule, symbol in classes])
    set_magnification(layer, magnification(layer))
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
