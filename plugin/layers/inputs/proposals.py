"""Which of a project's layers an input most likely means."""

from __future__ import annotations

from qgis.core import QgsProcessingAlgorithm, QgsProject, QgsVectorLayer, QgsWkbTypes

from ...tables.vocabulary import KINDS, OBSERVATION_COLUMNS, POINT_COLUMNS, key
from ..facts import MADE_BY, OUTPUT, RUN, variables

_MAKE_INPUTS = ("", "importsurvey", "createtables")
_OF_A_RESULT = {"sdused", "sdpoint", "confa", "severity", "sdarea", "sdlength"}  # fields, as `key` spells them
_CONTROL = ("control", "fixed", "known", "festpunkt", "fixpunkt", "appui")


def proposals(algorithm: QgsProcessingAlgorithm, project: QgsProject) -> dict[str, str]:
    """A layer id for each input that has a likely one. An optional input that changes the result is left alone."""
    layers = [node.layer() for node in project.layerTreeRoot().findLayers()]
    layers = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isValid()]
    inputs = [layer for layer in layers if not _is_result(layer) and layer.featureCount()]
    newest = _newest_results(layers)
    found: dict[str, str] = {}
    for item in algorithm.parameterDefinitions():
        name, optional = item.name(), item.flags() & type(item).Flag.FlagOptional
        if item.type() == "vector":  # a layer to be drawn
            output = "OUTPUT_POINTS" if name == "INPUT" else f"OUTPUT_{name}"
            likely = [newest[output]] if output in newest else []
        elif item.type() != "source" or optional and name != "POINTS":
            continue
        elif name in ("INPUT", "SOURCE") and newest:
            likely = [newest["OUTPUT_POINTS"]]
        else:
            likely = [layer for layer in inputs if _serves(layer, name) and layer.id() not in found.values()]
            likely.sort(key=lambda layer: _rank(layer, name))
        if likely:
            found[name] = likely[0].id()
    return found


def correlations_of(observations: QgsVectorLayer | None, project: QgsProject) -> str | None:
    """The id of the table that was imported with these observations."""
    run = variables(observations).get(RUN) if observations is not None else None
    for layer in project.mapLayers().values():
        own = variables(layer)
        if run and (own.get(RUN), own.get(OUTPUT)) == (run, "OUTPUT_CORRELATIONS") and layer.featureCount():
            return layer.id()
    return None


def _keys(layer: QgsVectorLayer) -> set[str]:
    return set(map(key, layer.fields().names()))


def _is_result(layer: QgsVectorLayer) -> bool:
    return variables(layer).get(MADE_BY, "") not in _MAKE_INPUTS or bool(_keys(layer) & _OF_A_RESULT)


def _newest_results(layers: list[QgsVectorLayer]) -> dict[str, QgsVectorLayer]:
    """The layers of the last run that gave points, by their outputs."""
    facts = [(variables(layer), layer) for layer in layers if _is_result(layer)]
    runs = [own.get(RUN, "") for own, _ in facts if own.get(OUTPUT) == "OUTPUT_POINTS"]
    return {own.get(OUTPUT, ""): layer for own, layer in facts if runs and own.get(RUN, "") == max(runs)}


def _serves(layer: QgsVectorLayer, name: str) -> bool:
    keys, shape = _keys(layer), layer.geometryType()
    measured = set(OBSERVATION_COLUMNS["value"] + OBSERVATION_COLUMNS["type"]).union(*KINDS.values())
    sights = all(keys & set(OBSERVATION_COLUMNS[end]) for end in ("station", "target")) and bool(keys & measured)
    if "OBSERVATIONS" in name:
        return sights
    if name in ("PARCELS", "BUILDINGS"):
        return shape == QgsWkbTypes.GeometryType.PolygonGeometry
    placed = shape == QgsWkbTypes.GeometryType.PointGeometry or keys & set(POINT_COLUMNS["east"] + POINT_COLUMNS["x"])
    return not sights and bool(placed and keys & set(POINT_COLUMNS["id"]))


def _rank(layer: QgsVectorLayer, name: str) -> tuple[bool, bool]:
    """Among equals the uppermost layer wins."""
    control = any(word in key(layer.name()) for word in _CONTROL)
    imported = variables(layer).get(OUTPUT) == f"OUTPUT_{name}"
    return control != (name in ("TARGET", "CONTROL_POINTS")), not imported and key(layer.name()) != key(name)
