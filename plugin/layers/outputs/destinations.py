"""Check where the outputs go, before anything is written."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpressionContextUtils,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault
from ..facts import MADE_BY

_TABLE_URI = re.compile(r"""ogr:dbname='(.*)' table="(.*?)\"""")


@dataclass(frozen=True)
class Place:
    file: Path
    table: str = ""  # empty: the whole file

    def collides(self, other: Place) -> bool:
        return self._same_file(other) and (
            not self.table or not other.table or self.table.casefold() == other.table.casefold()
        )

    def _same_file(self, other: Place) -> bool:
        one, two = (
            path.with_suffix(".shp") if path.suffix.lower() == ".dbf" else path for path in (self.file, other.file)
        )
        if one.exists() and two.exists():
            return one.samefile(two)
        return len({os.path.normcase(os.path.realpath(path)) for path in (one, two)}) == 1 or self.file == other.file


def place_of(value: Any, context: QgsProcessingContext) -> Place | None:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    text = str(value) if isinstance(value, (str, Path)) else ""
    if table := _TABLE_URI.match(text):
        return Place(Path(table[1]), table[2])
    if not text or text == "TEMPORARY_OUTPUT" or re.match(r"[a-z]{2,}:", text):
        return None
    file = Path(text.partition("|")[0])
    return Place(file if file.suffix else file.with_suffix(".gpkg"))


def arrange(
    algorithm: QgsProcessingAlgorithm, parameters: dict, inputs: list[Place], context: QgsProcessingContext
) -> dict:
    """The parameters, with a table for each output in a GeoPackage that holds more. Refuses what would lose data."""
    sinks = {item.name(): item.type() == "sink" for item in algorithm.destinationParameterDefinitions()}
    places = {name: place for name in sinks if (place := place_of(parameters.get(name), context))}
    arranged, final = dict(parameters), dict(places)
    for name, place in places.items():
        if any(place.collides(source) for source in inputs):
            raise SurveyError(fault("output_overwrites_input", name=name, file=place.file.name))
        if not place.file.parent.is_dir():
            raise SurveyError(fault("output_folder_missing", name=name, folder=str(place.file.parent)))
        if sinks[name] and not place.table and place.file.suffix.lower() == ".gpkg":
            shared = sum(place.collides(other) for other in places.values()) > 1
            final[name] = _within(place, name, shared, algorithm)
        if final[name] != place:
            arranged[name] = _redirected(
                parameters[name], f"""ogr:dbname='{place.file.as_posix()}' table="{final[name].table}" (geom)"""
            )
    for name, place in final.items():
        others = [other for other in final if other != name and place.collides(final[other])]
        if others:
            raise SurveyError(fault("outputs_collide", name=name, other=others[0], file=place.file.name))
    return arranged


def tables_in(file: Path) -> list[str]:
    if file.suffix.lower() != ".gpkg" or not file.is_file():
        return []
    return [item.name() for item in QgsProviderRegistry.instance().querySublayers(str(file))]


def _within(place: Place, output: str, shared: bool, algorithm: QgsProcessingAlgorithm) -> Place:
    """A table of its own for an output, if writing the whole GeoPackage would destroy other tables."""
    present = {name.casefold(): name for name in tables_in(place.file)}
    if not shared and set(present) <= {place.file.stem.casefold()}:
        return place
    if "'" in str(place.file):  # it would end the file's name in the address of a table
        raise SurveyError(fault("output_path_apostrophe", name=output, file=place.file.name))
    wanted = re.sub(r"\W", "_", output.lower().replace("output_", "").rpartition(":")[2])
    names = (wanted + f"_{number}" * (number > 1) for number in range(1, len(present) + 2))
    usable = (name for name in names if name not in present or _may_replace(algorithm, place.file, name))
    return Place(place.file, next(usable))


def _may_replace(algorithm: QgsProcessingAlgorithm, file: Path, table: str) -> bool:
    """Only its own earlier result, or for a model that of a step. Tables made for typing in are the user's."""
    layer = QgsVectorLayer(f"{file}|layername={table}", table, "ogr")
    maker = QgsExpressionContextUtils.layerScope(layer).variable(MADE_BY)
    own = {algorithm.name()}
    if isinstance(algorithm, QgsProcessingModelAlgorithm):
        own = {
            step.algorithmId().partition(":")[2] for step in algorithm.childAlgorithms().values() if step.modelOutputs()
        }
    return isinstance(maker, str) and maker in own - {"createtables"}


def _redirected(value: Any, destination: str) -> Any:
    if not isinstance(value, QgsProcessingOutputLayerDefinition):
        return destination
    copy = QgsProcessingOutputLayerDefinition(value)
    copy.sink = QgsProperty.fromValue(destination)
    return copy
