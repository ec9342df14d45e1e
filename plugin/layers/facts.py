"""What a result layer knows of the run that made it. The facts are layer variables, stored with the style."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

from qgis.core import QgsExpressionContextUtils, QgsMapLayer, QgsProviderRegistry, QgsVectorLayer

PREFIX = "cadastral_"
MADE_BY = "cadastral_algorithm"  # its id
RUN = "cadastral_run"  # the time of the run, the same on all its layers
OUTPUT = "cadastral_output"  # the name of the Processing output
INPUTS = "cadastral_inputs"  # JSON: the layer id or the file of each input
VERDICT, LEVEL, STEPS = "cadastral_verdict", "cadastral_level", "cadastral_steps"
WRITTEN = "cadastral_written"  # the time of a file that cannot store a style


def variables(layer: QgsMapLayer) -> dict[str, str]:
    """As the project has them, which may be older than the data."""
    scope = QgsExpressionContextUtils.layerScope(layer)
    return {name: str(scope.variable(name)) for name in scope.variableNames() if name.startswith(PREFIX)}


def set_variables(layer: QgsMapLayer, facts: dict) -> None:
    """In place of all earlier facts."""
    for name, value in (dict.fromkeys(variables(layer), "") | facts).items():
        QgsExpressionContextUtils.setLayerVariable(layer, name, str(value))


def file_of(layer: QgsMapLayer) -> Path | None:
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    return Path(path) if path else None


def modified(file: Path) -> str:
    return str(file.stat().st_mtime_ns) if file.is_file() else ""


def recorded(layer: QgsMapLayer) -> dict[str, str]:
    """The facts that belong to the data as it is now. Another run may have written the file since it was loaded."""
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        return {}
    own, file = variables(layer), file_of(layer)
    if file is None:  # a temporary layer comes back from a saved project with its variables, but empty
        return own if layer.providerType() != "memory" or layer.featureCount() else {}
    if layer.providerType() == "ogr":
        state = tuple(map(modified, (file, file.with_name(file.name + "-wal"), file.with_suffix(".qml"))))
        if stored := _stored(layer.source(), state):
            return stored
    return own if own.get(WRITTEN, "") in ("", modified(file)) else {}


@lru_cache(maxsize=64)
def _stored(source: str, state: tuple[str, ...]) -> dict[str, str]:
    return variables(QgsVectorLayer(source, "stored", "ogr"))
