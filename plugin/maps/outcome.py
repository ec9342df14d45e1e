"""What a sheet says about its layers. Labels ask for it whenever they are drawn, so it is never out of date."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsExpressionFunction,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ..language import tr
from ..layers import facts
from ..layers.facts import MADE_BY
from ..metadata import NAME

FUNCTION = "cadastral_outcome"
ABOUT_AREAS = ("adjustparcels", "improvemap")  # their verdicts cover the parcels


@dataclass
class Outcome:
    verdict: str
    sigma0: str
    confidence: str
    mixed: list[str]  # the names of layers that disagree


def outcome(layers: list[QgsMapLayer]) -> Outcome:
    known = [(layer, own) for layer in layers if (own := facts.recorded(layer)).get(facts.VERDICT)]
    judged = [(layer, own) for layer, own in known if own.get("cadastral_sigma0")] or known[:1]
    stored = (_confidence(layer) for layer in layers)
    level = next(filter(None, [*stored, *(own.get("cadastral_confidence") for _, own in known)]), "")
    confidence = f"{float(level) * 100:g} %" if level else tr("not recorded")
    said = sorted({(own.get("cadastral_sigma0") or tr("not recorded"), own[facts.VERDICT]) for _, own in judged})
    if not said:
        return Outcome(tr("These layers record no verdict. See the report."), tr("not recorded"), confidence, [])
    if len(said) > 1:
        ratios, names = " / ".join(sigma0 for sigma0, _ in said), [layer.name() for layer, _ in judged]
        return Outcome(tr("These layers come from different runs."), ratios, confidence, names)
    sigma0, verdict = said[0]
    # A later step, such as a check of tolerances, may have the worse news.
    worse = [own[facts.VERDICT] for _, own in known if own.get(facts.LEVEL) == "bad"]
    if worse and judged[0][1].get(facts.LEVEL) != "bad":
        verdict = worse[0]
    elif judged[0][1].get(MADE_BY) in ABOUT_AREAS and not any(map(_has_areas, layers)):
        verdict += " " + tr("The parcels are not on this sheet.")
    return Outcome(verdict, sigma0, confidence, [])


def _has_areas(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and "sd_area" in layer.fields().names()


def _confidence(layer: QgsMapLayer) -> str:
    if not isinstance(layer, QgsVectorLayer) or not {"confidence", "conf_a"} <= set(layer.fields().names()):
        return ""
    return next((str(item["confidence"] or "") for item in layer.getFeatures(QgsFeatureRequest().setLimit(1))), "")


def live(part: str, otherwise: str = "?") -> str:
    """The text of a label that shows a part of the outcome; `otherwise` where the plugin is not installed."""
    about = ", ".join(f"layer_property(@element, '{name}')" for name in ("id", "provider", "source"))
    layers = f"array_foreach(map_get(item_variables('map'), 'map_layers'), array({about}))"
    call = f"{FUNCTION}({layers}, '{part}')"  # described, because QGIS cannot hand Python a list of layers
    return f"[% coalesce(eval({QgsExpression.quotedString(call)}), {QgsExpression.quotedString(otherwise)}) %]"


class _Function(QgsExpressionFunction):
    def __init__(self) -> None:
        text = tr("Gives the labels of an accuracy map the verdict of its layers.")
        super().__init__(FUNCTION, 2, NAME, text)

    def func(self, values: list, context: Any, parent: QgsExpression, node: Any = None) -> str | None:
        try:
            return getattr(outcome([_layer(*about) for about in values[0]]), values[1])
        except (AttributeError, TypeError, ValueError) as error:
            parent.setEvalErrorString(str(error))
            return None


def watch(layers: list[QgsMapLayer]) -> None:
    """For layers that are not in the open project, or not yet."""
    _watched[:] = [layer for layer in _watched if not sip.isdeleted(layer)] + layers


def _layer(identifier: str, provider: str, source: str) -> QgsMapLayer:
    known = [QgsProject.instance().mapLayer(identifier), *(layer for layer in _watched if not sip.isdeleted(layer))]
    for layer in known:
        if layer is not None and (layer.id(), layer.publicSource()) == (identifier, source):
            return layer
    return QgsVectorLayer(source if provider == "ogr" else "", identifier, "ogr")


_watched: list[QgsMapLayer] = []
_registered: list[_Function] = []


def register() -> None:
    if not QgsExpression.isFunctionName(FUNCTION):
        _registered.append(_Function())
        QgsExpression.registerFunction(_registered[-1])


def unregister() -> None:
    QgsExpression.unregisterFunction(FUNCTION)
