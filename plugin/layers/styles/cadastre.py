"""Fits, measurement lines, parcels and tolerances."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...language import tr
from ...palette import BLACK, BLUE, GREY, ORANGE, PALE, RED, SKY, WHITE
from ...tables.vocabulary import FEATURE_NAMES, key
from .common import ALONG, LEVEL, ON_POINT, doubted
from .symbols import (
    SHRINKS,
    arrow,
    fill,
    line,
    marker,
    set_labels,
    set_rules,
)


def transformed_points(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("transformed point"), '"v_east" IS NULL AND NOT "outside"', marker("circle", 1.4), SHRINKS),
        (tr("outside the common points"), '"v_east" IS NULL AND "outside"', marker("diamond", 2.2, ORANGE), SHRINKS),
        (tr("common point"), '"v_east" IS NOT NULL', marker("triangle", 2.0, BLACK), SHRINKS),
        *doubted(layer),
    ]
    set_rules(layer, rules)
    set_labels(layer, "id")


def meshes(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("up to 100 ppm"), 'NOT "folded" AND abs("scale_ppm") <= 100', fill(GREY, 0.05, GREY, 0.2)),
        (
            tr("100 to 1000 ppm"),
            'NOT "folded" AND abs("scale_ppm") > 100 AND abs("scale_ppm") <= 1000',
            fill(GREY, 0.2, GREY, 0.2),
        ),
        (tr("over 1000 ppm"), 'NOT "folded" AND abs("scale_ppm") > 1000', fill(GREY, 0.45, GREY, 0.2)),
        (tr("folded"), '"folded"', fill(RED, 1, RED, 0.7, "diagonal_x")),
    ]
    set_rules(layer, rules)


def tape_points(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("passed"), '"status" = \'computed\' AND "passed"', marker("circle", 1.6)),
        (tr("unchecked point"), '"status" = \'computed\' AND "passed" IS NULL', marker("diamond", 2.2, ORANGE)),
        (tr("fixed point"), "\"status\" = 'fixed'", marker("triangle", 3.2, BLACK)),
        *doubted(layer, "\"status\" = 'computed'"),
        (tr("failed"), 'NOT "passed"', marker("star", 4.2, RED)),
    ]
    set_rules(layer, rules)
    set_labels(layer, "id")


def tape_observations(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("observation"), "\"status\" IN ('ok', 'uncontrolled')", line(GREY, 0.2, "dash")),
        (tr("suspect"), "\"status\" = 'suspect'", line(RED, 0.6)),
    ]
    set_rules(layer, rules)


def measurement_lines(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("passed"), '"passed"', arrow(BLUE, 0.35)),
        (tr("unchecked"), '"passed" IS NULL', arrow(ORANGE, 0.45, "dot")),
        (tr("failed"), 'NOT "passed"', arrow(RED, 0.9)),
    ]
    set_rules(layer, rules)
    set_labels(layer, "\"id\" || coalesce(': v ' || round(\"v\") || ' mm', '')", ALONG)


def parcels(layer: QgsVectorLayer) -> None:
    if "sd_area" not in layer.fields().names():
        layer.setRenderer(QgsSingleSymbolRenderer(fill(WHITE, 0, BLACK, 0.3)))
        return
    differs = 'coalesce("differs", FALSE)' if "differs" in layer.fields().names() else "FALSE"
    rules = [
        (tr("parcel, with its area ± sd"), f'"sd_area" IS NOT NULL AND NOT {differs}', fill(PALE, 0.2, BLACK, 0.3)),
        (tr("precision unknown"), '"sd_area" IS NULL', fill(ORANGE, 0.7, BLACK, 0.3, "b_diagonal")),
        (tr("differs from the register"), differs, fill(RED, 0.6, BLACK, 0.3, "diagonal_x")),
        *doubted(layer, '"sd_area" IS NOT NULL'),
    ]
    set_rules(layer, rules, stacked=False)
    names = [name for word in FEATURE_NAMES for name in layer.fields().names() if key(name) == word]
    parts = [
        *map(QgsExpression.quotedColumnRef, names[:1]),
        'format_number("area", 1)',
        "'± ' || format_number(\"sd_area\", 1)",
    ]
    set_labels(
        layer,
        f"trim(concat({', char(10), '.join(parts)}))",
        ON_POINT,
        size=6.5,
        anchor="point_on_surface($geometry)",
        room=15,
    )


def boundaries(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("boundary"), '"sd_length" IS NOT NULL', line(BLACK, 0.3)),
            (tr("precision unknown"), '"sd_length" IS NULL', line(ORANGE, 0.5, "dot")),
            *doubted(layer, '"sd_length" IS NOT NULL'),
        ],
    )
    set_labels(layer, 'format_number("length", 2)', ALONG, size=6.5)


def tolerances(layer: QgsVectorLayer) -> None:
    kinds = QgsWkbTypes.GeometryType
    symbols = {
        kinds.PointGeometry: lambda: (
            marker("circle", 1.8, SKY),
            marker("circle", 2.6, BLUE),
            marker("diamond", 2.6),
            marker("star", 4.4, RED),
        ),
        kinds.LineGeometry: lambda: (line(SKY, 0.3), line(BLUE, 0.6), line(ORANGE, 0.45, "dot"), line(RED, 1.1)),
        kinds.PolygonGeometry: lambda: (
            fill(SKY, 0.3, SKY, 0.2),
            fill(BLUE, 0.5, BLUE, 0.3),
            fill(WHITE, 0, ORANGE, 0.4),
            fill(RED, 0.8, BLACK, 0.6),
        ),
    }[layer.geometryType()]()
    labels = (tr("pass, up to 75 % of the limit"), tr("pass, over 75 % of the limit"), tr("not testable"), tr("fail"))
    rules = (
        '"verdict" = \'pass\' AND "share" <= 0.75',
        '"verdict" = \'pass\' AND "share" > 0.75',
        "\"verdict\" = 'not testable'",
        "\"verdict\" = 'fail'",
    )
    *passing, failing = zip(labels, rules, symbols)
    set_rules(layer, [*((*rule, SHRINKS) for rule in passing), failing])
    if "id" in layer.fields().names():
        placement = {kinds.PointGeometry: None, kinds.LineGeometry: ALONG}.get(layer.geometryType(), LEVEL)
        set_labels(
            layer, "if(\"verdict\" = 'fail', \"id\" || ': ' || round(100 * \"share\") || ' %', NULL)", placement, RED
        )
