"""A job as a `qgis_process` command."""

from __future__ import annotations

import os
import shlex
import shutil
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject, QgsVectorLayer

from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault
from ..layers.facts import file_of
from ..layers.outputs.keeping import is_temporary
from .job import Job


def _address(layer: QgsVectorLayer) -> str:
    file = file_of(layer)
    if layer.providerType() == "memory" or file and is_temporary(file):
        raise SurveyError(fault("command_needs_files", name=layer.name()))
    if layer.isModified():
        raise SurveyError(fault("command_needs_saving", name=layer.name()))
    if layer.providerType() == "ogr":
        return layer.source()
    return QgsProcessingUtils.encodeProviderKeyAndUri(layer.providerType(), layer.publicSource())


def _quoted(word: str) -> str:
    if os.name != "nt":
        return shlex.quote(word)
    return word if word == shlex.quote(word) else '"' + word.replace('"', '""') + '"'


def command(job: Job, project: QgsProject) -> str:
    """Its results go to the folder that it is run in."""
    inputs, words = job.inputs(project), list[tuple[str, Any]]()
    for item in job.algorithm.parameterDefinitions():
        name, value = item.name(), job.value(item.name())
        if item.type() == "sink":
            words += [(name, f"{job.name}.gpkg")] * bool(value)
        elif item.isDestination():
            words += [(name, f"{job.name}.{item.defaultFileExtension()}")] * bool(value)
        elif name in inputs:
            words.append((name, _address(inputs[name])))
        elif name in job.settings:
            words += [(name, own) for own in (value if isinstance(value, list) else [value])]
        elif name == "CRS" and "POINTS" in inputs and inputs["POINTS"].crs().authid():
            words.append((name, inputs["POINTS"].crs().authid()))  # the project may know it and the file not
    program = "qgis_process.bin" if shutil.which("qgis_process.bin") else "qgis_process"  # Debian 12's wrapper fails
    arguments = (f"{name}={str(value).lower() if isinstance(value, bool) else value}" for name, value in words)
    return " ".join([program, "run", job.algorithm.id(), "--", *map(_quoted, arguments)])
