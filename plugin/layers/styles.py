"""The style of each kind of result layer."""

from __future__ import annotations

from typing import Callable

from qgis.core import (
    QgsExpression,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...algorithms.network.equations import FURTHER
from ...algorithms.network.model import GNSS_POSITION, GNSS_VECTOR, Kind
from ...algorithms.network.units import MILLIMETRE
from ..language import tr
from ..palette import BLACK, BLUE, GREEN, GREY, ORANGE, PALE, PURPLE, RED, SKY, WHITE
from ..tables.table import Frame
from ..tables.vocabulary import FEATURE_NAMES, KINDS, OBSERVATION_COLUMNS, key
from .symbols import (
    LEAST_ROOM,
    MINOR,
    SHRINKS,
    arrow,
    crowded_at,
    fill,
    generated,
    line,
    marked_line,
    marker,
    set_labels,
    set_rules,
)

MAGNIFICATION = "magnification"  # the layer variable that redraws ellipses and arrows
PRINT_MAGNIFICATION = "print_magnification"  # the layout variable that overrides it
ALWAYS_LABELLED = 40  # blunders that get their label even where it covers something
MOST_SPELLINGS = 200  # of the types in one table
_CHOSEN = f"to_real(@{PRINT_MAGNIFICATION}), to_real(@{MAGNIFICATION})"
_FACTOR = f'coalesce({_CHOSEN}, "scale") / "scale"'
_ALONG, _LEVEL = QgsPalLayerSettings.Placement.Line, QgsPalLayerSettings.Placement.Horizontal
_ON_POINT = QgsPalLayerSettings.Placement.OverPoint


def _magnified(centre: str) -> str:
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


def _role_rules(condition: str) -> list:
    return [
        (tr("datum point"), f"{condition} AND \"role\" = 'datum'", marker("square", 2.0), SHRINKS),
        (tr("weighted control point"), f"{condition} AND \"role\" = 'weighted'", marker("triangle", 3.2), SHRINKS),
    ]


def _doubted(layer: QgsVectorLayer, condition: str = "TRUE") -> list[tuple]:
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


def input_points(layer: QgsVectorLayer) -> None:
    new = tr("new point"), '"role" IS NULL OR "role" = \'new\'', marker("circle", 1.6), SHRINKS
    fixed = tr("fixed point"), "\"role\" = 'fixed'", marker("triangle", 3.2, BLACK), SHRINKS
    set_rules(layer, [new, *_role_rules("TRUE"), fixed])
    set_labels(layer, "id")


def points(layer: QgsVectorLayer) -> None:
    adjusted = "\"status\" = 'adjusted'"
    sound = f'{adjusted} AND "trusted"'
    new = f"{sound} AND \"role\" NOT IN ('datum', 'weighted')"
    rules = [
        (tr("adjusted point"), f'{new} AND "controlled"', marker("circle", 1.4), SHRINKS),
        (tr("unchecked point"), f'{new} AND NOT "controlled"', marker("diamond", 2.2, ORANGE), SHRINKS),
        *_role_rules(sound),
        (tr("fixed point"), "\"status\" = 'fixed'", marker("triangle", 3.2, BLACK), SHRINKS),
        *_doubted(layer, adjusted),
        (tr("undetermined point"), "\"status\" = 'undetermined'", marker("cross2", 2.6, RED, RED, 0.6)),
    ]
    set_rules(layer, rules)
    # A levelled point has no ellipse to show its precision.
    levelled = '"status" = \'adjusted\' AND coalesce("ell_a", 0) = 0'
    set_labels(layer, f"\"id\" || coalesce(if({levelled}, ' ± ' || round(\"sd_height\", 1) || ' mm', NULL), '')")


def tape_points(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("passed"), '"status" = \'computed\' AND "passed"', marker("circle", 1.6)),
        (tr("unchecked point"), '"status" = \'computed\' AND "passed" IS NULL', marker("diamond", 2.2, ORANGE)),
        (tr("fixed point"), "\"status\" = 'fixed'", marker("triangle", 3.2, BLACK)),
        *_doubted(layer, "\"status\" = 'computed'"),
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


def plain_points(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", 1.6)))
    if "id" in layer.fields().names():
        set_labels(layer, "id")


def plain_lines(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line(GREY, 0.2)))


def _kind_rules(layer: QgsVectorLayer, condition: str) -> list[tuple]:
    """What is no sight of a total station stands out, drawn over the plain line. The type is as the user spelt it."""
    columns = [name for word in OBSERVATION_COLUMNS["type"] for name in layer.fields().names() if key(name) == word]
    if not columns:
        return []
    classes = [
        (tr("GNSS vector"), GNSS_VECTOR, line(GREEN, 0.4)),
        (tr("GNSS position"), GNSS_POSITION, marked_line(marker("pentagon", 3.4, WHITE, GREEN, 0.45))),
        (tr("condition on a figure"), [kind for kind in Kind if FURTHER[kind]], line(BLUE, 0.35, "dash")),
    ]
    spellings, rules = layer.uniqueValues(layer.fields().indexOf(columns[0]), MOST_SPELLINGS), []
    for label, kinds, symbol in classes:
        own = sorted(text for text in map(str, spellings) if any(key(text) in KINDS[kind] for kind in kinds))
        among = f"{QgsExpression.quotedColumnRef(columns[0])} IN ({', '.join(map(QgsExpression.quotedString, own))})"
        rules += [(label, f"{condition} AND {among}", symbol, MINOR)] * bool(own)
    return rules


def observations(layer: QgsVectorLayer, planned: bool = False) -> None:
    def of(status: str) -> str:
        return f"\"status\" = '{status}'"

    # One blunder strains many rows, and among many rows some fail their test by chance. Only the blamed have a note.
    # The filters use no function, so that a GeoPackage can answer them itself.
    noted = '"note" IS NOT NULL AND "note" <> \'\'' if "note" in layer.fields().names() else "TRUE"
    blamed = f"{of('suspect')} AND {noted}"
    rules = [
        (tr("unused"), of("unused"), line(GREY, 0.3, "dash"), MINOR),
        (tr("checked") if planned else tr("passed"), of("ok"), line(GREY, 0.15), MINOR),
        *_kind_rules(layer, of("ok")),
        (tr("strained, or suspect by chance"), f"{of('suspect')} AND NOT ({noted})", line(GREY, 0.35), MINOR),
        (tr("derived"), of("derived"), line(PURPLE, 0.3, "dash dot"), MINOR),
        (tr("uncontrolled"), of("uncontrolled"), line(ORANGE, 0.4, "dot"), MINOR),
        (tr("exact condition"), of("exact"), line(BLUE, 0.5), MINOR),
        (tr("removed"), of("removed"), line(BLACK, 0.5, "dash")),
        (tr("suspect"), blamed, line(RED, 0.9)),
    ]
    set_rules(layer, rules)
    named = f"{blamed} OR {of('removed')}"
    text = f"""if({named}, "id" || coalesce(': w ' || round("w", 1), ''), NULL)"""
    set_labels(
        layer, text, colour=RED, size=9, always=_count(layer, named) <= ALWAYS_LABELLED, anchor="centroid($geometry)"
    )


def _count(layer: QgsVectorLayer, condition: str) -> int:
    """The features that meet a condition, counted to just beyond ALWAYS_LABELLED."""
    request = QgsFeatureRequest().setFilterExpression(condition).setLimit(ALWAYS_LABELLED + 1)
    return sum(1 for _ in layer.getFeatures(request))


def ellipses(layer: QgsVectorLayer, colour: str = BLUE, inside: str = SKY) -> None:
    symbol = generated(QgsFillSymbol, _magnified("centroid($geometry)"), fill(inside, 0.3, colour, 0.25))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    set_magnification(layer, magnification(layer))
    limit = crowded_at(layer, 5 * LEAST_ROOM)  # beyond it they are specks
    layer.setMinimumScale(limit)
    layer.setScaleBasedVisibility(bool(limit))


def relative_ellipses(layer: QgsVectorLayer) -> None:
    ellipses(layer, PURPLE, WHITE)


def outlines(layer: QgsVectorLayer) -> None:
    ellipses(layer, GREY, WHITE)


def vectors(layer: QgsVectorLayer) -> None:
    classes = [
        (tr("residual"), "\"status\" IN ('ok', 'uncontrolled')", arrow(BLUE, 0.4)),
        (tr("check only"), "\"status\" = 'check'", arrow(GREY, 0.3, "dash")),
        (tr("suspect or removed"), "\"status\" NOT IN ('ok', 'uncontrolled', 'check')", arrow(RED, 0.8)),
    ]
    drawn = _magnified("start_point($geometry)")
    set_rules(layer, [(label, rule, generated(QgsLineSymbol, drawn, symbol)) for label, rule, symbol in classes])
    set_magnification(layer, magnification(layer))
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


def intersections(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("cross", 2.4, BLUE, BLUE, 0.4)))
    set_labels(layer, "\"id\" || ' (' || round(\"weight\", 2) || ')'", colour=BLUE)


def transformed_points(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("transformed point"), '"v_east" IS NULL AND NOT "outside"', marker("circle", 1.4), SHRINKS),
        (tr("outside the common points"), '"v_east" IS NULL AND "outside"', marker("diamond", 2.2, ORANGE), SHRINKS),
        (tr("common point"), '"v_east" IS NOT NULL', marker("triangle", 2.0, BLACK), SHRINKS),
        *_doubted(layer),
    ]
    set_rules(layer, rules)
    set_labels(layer, "id")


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


def measurement_lines(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("passed"), '"passed"', arrow(BLUE, 0.35)),
        (tr("unchecked"), '"passed" IS NULL', arrow(ORANGE, 0.45, "dot")),
        (tr("failed"), 'NOT "passed"', arrow(RED, 0.9)),
    ]
    set_rules(layer, rules)
    set_labels(layer, "\"id\" || coalesce(': v ' || round(\"v\") || ' mm', '')", _ALONG)


def parcels(layer: QgsVectorLayer) -> None:
    if "sd_area" not in layer.fields().names():
        layer.setRenderer(QgsSingleSymbolRenderer(fill(WHITE, 0, BLACK, 0.3)))
        return
    differs = 'coalesce("differs", FALSE)' if "differs" in layer.fields().names() else "FALSE"
    rules = [
        (tr("parcel, with its area ± sd"), f'"sd_area" IS NOT NULL AND NOT {differs}', fill(PALE, 0.2, BLACK, 0.3)),
        (tr("precision unknown"), '"sd_area" IS NULL', fill(ORANGE, 0.7, BLACK, 0.3, "b_diagonal")),
        (tr("differs from the register"), differs, fill(RED, 0.6, BLACK, 0.3, "diagonal_x")),
        *_doubted(layer, '"sd_area" IS NOT NULL'),
    ]
    set_rules(layer, rules, stacked=False)
    names = [name for word in FEATURE_NAMES for name in layer.fields().names() if key(name) == word]
    parts = [
        *map(QgsExpression.quotedColumnRef, names[:1]),
        'format_number("area", 1)',
        "'± ' || format_number(\"sd_area\", 1)",
    ]
    set_labels(
        layer, f"trim(concat({', char(10), '.join(parts)}))", _ON_POINT, size=6.5, anchor="point_on_surface($geometry)"
    )


def boundaries(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("boundary"), '"sd_length" IS NOT NULL', line(BLACK, 0.3)),
            (tr("precision unknown"), '"sd_length" IS NULL', line(ORANGE, 0.5, "dot")),
            *_doubted(layer, '"sd_length" IS NOT NULL'),
        ],
    )
    set_labels(layer, 'format_number("length", 2)', _ALONG, size=6.5)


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
        placement = {kinds.PointGeometry: None, kinds.LineGeometry: _ALONG}.get(layer.geometryType(), _LEVEL)
        set_labels(
            layer, "if(\"verdict\" = 'fail', \"id\" || ': ' || round(100 * \"share\") || ' %', NULL)", placement, RED
        )
