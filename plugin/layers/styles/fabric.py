"""The styles of an improved map's layers."""

from __future__ import annotations

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from ...language import tr
from ...palette import BLACK, BLUE, GREY, ORANGE, PALE, PURPLE, RED, SKY, WHITE
from .magnifying import arrows
from .symbols import arrow, fill, line, marker, set_labels, set_rules


def _status(*words: str) -> str:
    return f""""status" IN ({", ".join(f"'{word}'" for word in words)})"""


def vertices(layer: QgsVectorLayer) -> None:
    free = f""""trusted" AND {_status("adjusted")}"""
    rules = [
        (tr("adjusted point"), f'{free} AND "matched" IS NULL', marker("circle", 0.9, WHITE, GREY, 0.15)),
        (tr("matched to a surveyed point"), f'{free} AND "matched" IS NOT NULL', marker("circle", 2.0, BLUE)),
        (tr("fixed point"), f""""trusted" AND {_status("fixed")}""", marker("triangle", 2.6, BLACK)),
        (tr("not trusted"), 'NOT "trusted"', marker("square", 2.0, RED)),
    ]
    set_rules(layer, rules)


def buildings(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(fill(GREY, 0.35, BLACK, 0.15)))


def matches(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("matched"), _status("matched"), arrow(BLUE, 0.3)),
        (tr("no vertex"), _status("no vertex", "off"), line(GREY, 0.2, "dot")),
        (tr("doubtful"), _status("doubtful"), arrow(ORANGE, 0.7)),
    ]
    set_rules(layer, rules)
    set_labels(layer, f"""if({_status("doubtful")}, "id", NULL)""", anchor="end_point($geometry)")


def conditions(layer: QgsVectorLayer) -> None:
    kept = f"""{_status("kept")} AND "kind" = """
    rules = [
        (tr("parallel"), f"{kept}'parallel'", line(PURPLE, 0.2, "dash")),
        (tr("straight line"), f"{kept}'straight'", line(SKY, 0.5)),
        (tr("right angle"), f"{kept}'right_angle'", line(BLUE, 0.3)),
        (tr("given up"), f"NOT {_status('kept')}", line(ORANGE, 0.5, "dot")),
    ]
    set_rules(layer, rules)


def dimensions(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("unused"), _status("unused", "outside"), line(PALE, 0.2, "dash")),
        (tr("passed"), _status("ok", "uncontrolled"), line(GREY, 0.15)),
        (tr("not on vertices"), _status("unplaced"), line(ORANGE, 0.6, "dot")),
        (tr("suspect or removed"), _status("suspect", "removed"), line(RED, 0.9)),
    ]
    set_rules(layer, rules)
    text = f"""if({_status("suspect", "removed")}, "id", NULL)"""
    set_labels(layer, text, colour=RED, size=9, anchor="centroid($geometry)")


def moves(layer: QgsVectorLayer) -> None:
    arrows(
        layer,
        [(tr("shift"), _status("ok"), arrow(PURPLE, 0.2)), (tr("not trusted"), _status("suspect"), arrow(RED, 0.2))],
    )
