"""Points and observations."""

from __future__ import annotations

from collections.abc import Collection

from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ....algorithms.network.equations import FURTHER
from ....algorithms.network.model import GNSS_POSITION, GNSS_VECTOR, Kind
from ...language import tr
from ...palette import BLACK, BLUE, GREEN, GREY, ORANGE, PURPLE, RED, WHITE
from ...tables.vocabulary import KINDS, OBSERVATION_COLUMNS, key
from .common import doubted
from .symbols import (
    MINOR,
    SHRINKS,
    line,
    marked_line,
    marker,
    set_labels,
    set_rules,
)

ALWAYS_LABELLED = 40  # blunders that get their label even where it covers something
MOST_SPELLINGS = 200  # of the types in one table


def _role_rules(condition: str) -> list:
    return [
        (tr("datum point"), f"{condition} AND \"role\" = 'datum'", marker("square", 2.0), SHRINKS),
        (tr("weighted control point"), f"{condition} AND \"role\" = 'weighted'", marker("triangle", 3.2), SHRINKS),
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
        *doubted(layer, adjusted),
        (tr("undetermined point"), "\"status\" = 'undetermined'", marker("cross2", 2.6, RED, RED, 0.6)),
    ]
    set_rules(layer, rules)
    # A levelled point has no ellipse to show its precision.
    levelled = '"status" = \'adjusted\' AND coalesce("ell_a", 0) = 0'
    set_labels(layer, f"\"id\" || coalesce(if({levelled}, ' ± ' || round(\"sd_height\", 1) || ' mm', NULL), '')")


def _kind_rules(layer: QgsVectorLayer, condition: str, spellings: Collection | None) -> list[tuple]:
    """What is no sight of a total station stands out, drawn over the plain line. The type is as the user spelt it."""
    columns = [name for word in OBSERVATION_COLUMNS["type"] for name in layer.fields().names() if key(name) == word]
    if not columns:
        return []
    classes = [
        (tr("GNSS vector"), GNSS_VECTOR, line(GREEN, 0.4)),
        (tr("GNSS position"), GNSS_POSITION, marked_line(marker("pentagon", 3.4, WHITE, GREEN, 0.45))),
        (tr("condition on a figure"), [kind for kind in Kind if FURTHER[kind]], line(BLUE, 0.35, "dash")),
    ]
    spellings, rules = spellings or layer.uniqueValues(layer.fields().indexOf(columns[0]), MOST_SPELLINGS), []
    for label, kinds, symbol in classes:
        own = sorted(text for text in map(str, spellings) if any(key(text) in KINDS[kind] for kind in kinds))
        among = f"{QgsExpression.quotedColumnRef(columns[0])} IN ({', '.join(map(QgsExpression.quotedString, own))})"
        rules += [(label, f"{condition} AND {among}", symbol, MINOR)] * bool(own)
    return rules


def observations(
    layer: QgsVectorLayer, planned: bool = False, spellings: Collection | None = None, blamed_count: int | None = None
) -> None:
    """A run that knows the `spellings` of the types and how many rows are blamed spares a large layer two searches."""

    def of(status: str) -> str:
        return f"\"status\" = '{status}'"

    # One blunder strains many rows, and among many rows some fail their test by chance. Only the blamed have a note.
    # The filters use no function, so that a GeoPackage can answer them itself.
    noted = '"note" IS NOT NULL AND "note" <> \'\'' if "note" in layer.fields().names() else "TRUE"
    blamed = f"{of('suspect')} AND {noted}"
    rules = [
        (tr("unused"), of("unused"), line(GREY, 0.3, "dash"), MINOR),
        (tr("checked") if planned else tr("passed"), of("ok"), line(GREY, 0.15), MINOR),
        *_kind_rules(layer, of("ok"), spellings),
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
    few = (_count(layer, named) if blamed_count is None else blamed_count) <= ALWAYS_LABELLED
    set_labels(layer, text, colour=RED, size=9, always=few, anchor="centroid($geometry)")


def _count(layer: QgsVectorLayer, condition: str) -> int:
    """The features that meet a condition, counted to just beyond ALWAYS_LABELLED."""
    request = QgsFeatureRequest().setFilterExpression(condition).setLimit(ALWAYS_LABELLED + 1)
    return sum(1 for _ in layer.getFeatures(request))


def intersections(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("cross", 2.4, BLUE, BLUE, 0.4)))
    set_labels(layer, "\"id\" || ' (' || round(\"weight\", 2) || ')'", colour=BLUE)
