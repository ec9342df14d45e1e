"""Colour points or parcels by their precision, by their share of a tolerance, or by trust."""

from __future__ import annotations

from enum import IntEnum

import numpy as np
from qgis.core import QgsFeatureRequest, QgsSymbol, QgsVectorLayer, QgsWkbTypes

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault
from ...language import later, tr
from ...palette import BLACK, BLUE, GREY, ORANGE, RAMP, RED, WHITE
from .symbols import SHRINKS, fill, line, marker, set_rules

# The first of these fields that has values is a layer's precision.
PRECISION = {"sd_area": "", "sd_length": " mm", "sd_point": " mm", "ell_a": " mm", "sd_height": " mm"}
SHARES = (0.25, 0.5, 0.75, 1.0)
_ROUND = np.array([1, 1.5, 2, 2.5, 3, 4, 5, 6, 8])


class Theme(IntEnum):
    PRECISION = 0
    TOLERANCE = 1
    TRUST = 2


TITLES = (later("Precision"), later("Share of the tolerance"), later("Trust"))


def round_limits(values: np.ndarray) -> list[float]:
    """Upper ends of classes that are about equally full; the last holds the largest value."""
    steps = (10.0 ** np.arange(-4, 8)[:, None] * _ROUND).ravel()
    wanted = np.quantile(values, np.arange(1, len(RAMP) + 1) / len(RAMP))
    return np.unique(steps[np.minimum(np.searchsorted(steps, wanted), len(steps) - 1)]).tolist()


def ramp(count: int) -> list[str]:
    return [RAMP[step] for step in np.linspace(0, len(RAMP) - 1, count).round().astype(int)]


def precision_of(layer: QgsVectorLayer) -> tuple[str, np.ndarray]:
    """The field, and its positive values."""
    for name in (name for name in PRECISION if name in layer.fields().names()):
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        cells = (feature[name] for feature in layer.getFeatures(request.setSubsetOfAttributes([name], layer.fields())))
        values = np.array([cell for cell in cells if isinstance(cell, (int, float)) and cell > 0])
        if len(values):
            return name, values
    raise SurveyError(fault("no_precision_to_show", name=layer.name(), fields=list(PRECISION)))


def _symbol(layer: QgsVectorLayer, colour: str, size: float = 2.4, alarming: bool = False) -> QgsSymbol:
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        return marker("square" if alarming else "circle", size, colour, BLACK, 0.15)
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        return line(GREY if colour == WHITE else colour, size / 3, "dash" if alarming else "solid")
    return fill(colour, 0.75, BLACK, 0.15, "diagonal_x" if alarming else "solid")


def _classes(layer: QgsVectorLayer, value: str, limits: list[float], labels: list[str], sound: str) -> list[tuple]:
    """Worse is darker and larger, so that grey print keeps the order."""
    return [
        (label, f"{sound} AND {value} > {low:g} AND {value} <= {high:g}", _symbol(layer, colour, size), SHRINKS)
        for label, low, high, colour, size in zip(
            labels, [0, *limits], limits, ramp(len(limits)), np.linspace(2, 3.2, len(limits)).tolist()
        )
    ]


def colour_by(layer: QgsVectorLayer, theme: Theme, tolerance: float = 0.0) -> None:
    """`tolerance`, in the unit of the precision, serves layers that have no `share`. Labels stay as they are."""
    fields = layer.fields().names()
    sound = 'coalesce("trusted", TRUE)' if "trusted" in fields else "TRUE"
    if theme is Theme.TRUST:
        if "trusted" not in fields:
            raise SurveyError(fault("not_a_result", name=layer.name(), fields=["trusted"]))
        unchecked = 'NOT coalesce("controlled", TRUE)' if "controlled" in fields else "FALSE"
        rules: list[tuple] = [
            (tr("trusted"), f'"trusted" AND NOT ({unchecked})', _symbol(layer, BLUE, 2.0), SHRINKS),
            (tr("unchecked"), f'"trusted" AND {unchecked}', _symbol(layer, ORANGE, 2.6), SHRINKS),
        ]
        unknown = '"trusted" IS NULL'
    elif theme is Theme.PRECISION:
        name, values = precision_of(layer)
        limits = round_limits(values)
        labels = [f"≤ {limit:g}{PRECISION[name]}" for limit in limits]
        rules = _classes(layer, f'"{name}"', limits, labels, sound)
        beyond = f'{sound} AND "{name}" > {limits[-1]:g}'  # for a later run into the same layer
        rules.append((f"> {limits[-1]:g}{PRECISION[name]}", beyond, _symbol(layer, BLACK, 3.4), SHRINKS))
        unknown = f'{sound} AND coalesce("{name}", 0) <= 0'
    else:
        if not tolerance and "share" not in fields:
            raise SurveyError(fault("no_tolerance_to_show", name=layer.name()))
        share = f'"{precision_of(layer)[0]}" / {tolerance!r}' if tolerance else '"share"'
        if not tolerance and "verdict" in fields:  # a verdict also weighs reliability
            share = f"""CASE WHEN "verdict" = 'pass' THEN {share} WHEN "verdict" = 'fail' THEN 2 END"""
        rules = _classes(layer, f"({share})", list(SHARES), [f"≤ {100 * part:g} %" for part in SHARES], sound)
        rules.append((tr("fail"), f"{sound} AND ({share}) > 1", _symbol(layer, RED, 3.6)))
        unknown = f"{sound} AND coalesce({share}, 0) <= 0"
    others = (tr("no figure"), unknown, _symbol(layer, WHITE, 1.4), SHRINKS)
    doubted = (tr("not trusted"), f"NOT {sound}", _symbol(layer, RED, 2.6, alarming=True), SHRINKS)
    set_rules(layer, [others, *rules, doubted])
