"""Run a job in the background, and put its results into the layers that it already has."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..layers import facts
from ..layers.crs import defined
from ..layers.outputs.grouping import name_apart, new_group_name, put_in_group
from ..layers.outputs.keeping import COPY_OF, change_source, is_temporary, keep
from ..processing.shared.base import Listener
from . import files
from .job import Job


class _Feedback(Listener):
    def __init__(self) -> None:
        super().__init__()
        self.errors: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


class Attempt(QObject):
    """One run. It writes to a folder of its own, so a run that fails or is cancelled leaves the last result whole."""

    ended = pyqtSignal()

    def __init__(self, job: Job, project: QgsProject):
        super().__init__()
        self.job, self.state, self.results = job, job.state(project), dict[str, Any]()
        self.folder = Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder()))
        self.context, self.feedback = QgsProcessingContext(), _Feedback()
        self.context.setProject(project)

    def start(self) -> None:
        algorithm, parameters = self.job.algorithm, dict(self.job.settings)
        for item in algorithm.destinationParameterDefinitions():
            ending = "gpkg" if item.type() == "sink" else item.defaultFileExtension()
            wanted = self.job.value(item.name())
            parameters[item.name()] = str(self.folder / f"{files.short(item.name())}.{ending}") if wanted else None
        usable, message = algorithm.checkParameterValues(parameters, self.context)
        if not usable:
            self.feedback.errors.append(message)
            self._end(False, {})
            return
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, self.context, self.feedback)
        task.executed.connect(self._end)
        QgsApplication.taskManager().addTask(task)

    def _end(self, successful: bool, results: dict) -> None:
        self.results = results if successful and not self.feedback.isCanceled() else {}
        if not self.results:
            shutil.rmtree(self.folder, ignore_errors=True)
        self.ended.emit()


def adopt(attempt: Attempt, project: QgsProject) -> None:
    job, earlier = attempt.job, attempt.job.results(project)
    old_files = {file for layer in earlier.values() if (file := facts.file_of(layer))}
    same_inputs = all(
        job.ran_with.get("settings", {}).get(name) == job.settings.get(name) for name in job.inputs(project)
    )
    if job.algorithm.groupId() == "data":  # such results are tables that the user goes on to edit
        earlier = {}
    run = facts.variables(_opened(attempt.results["OUTPUT_FINDINGS"], "")).get(facts.RUN, "")
    if not earlier or project.layerTreeRoot().findGroup(job.group) is None:
        job.group = new_group_name(project, job.algorithm.displayName())
    for item in job.algorithm.destinationParameterDefinitions():
        name, made = item.name(), attempt.results.get(item.name())
        old = earlier.get(name)
        old = None if old is None or old.isEditable() else old
        if item.type() != "sink":
            job.files |= {name: files.renew(job.name, name, Path(made))} if made else {}
        elif made and old is not None:
            _renew(old, made, project, same_inputs)
        elif made:
            layer = _opened(made, item.description())
            if not facts.variables(layer):  # it has no style, in which they would have been stored
                facts.set_variables(layer, {facts.RUN: run, facts.OUTPUT: name})
            job.layers[name] = _load(layer, job.group, project).id()
        elif old is not None:  # it would show an earlier run among the others
            project.removeMapLayer(job.layers.pop(name))
    if not earlier:
        _hide_twins(job, project)
    job.ran_with = attempt.state
    used = {facts.file_of(layer) for layer in project.mapLayers().values()}
    for file in old_files - used:
        if is_temporary(file) and not any(other and other.parent == file.parent for other in used):
            shutil.rmtree(file.parent, ignore_errors=True)


def _hide_twins(job: Job, project: QgsProject) -> None:
    """An input that lies under its own result would label everything twice."""
    for name, layer in job.inputs(project).items():
        node = project.layerTreeRoot().findLayer(layer.id())
        if f"OUTPUT_{name}" in job.layers and layer.labelsEnabled() and node is not None:
            node.setItemVisibilityChecked(False)


def _opened(source: str, name: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions()
    options.skipCrsValidation = True  # or QGIS would ask about a local frame
    layer = QgsVectorLayer(source, name, "ogr", options)
    layer.setCrs(defined(layer.crs()))
    return layer


def _load(layer: QgsVectorLayer, group: str, project: QgsProject) -> QgsVectorLayer:
    project.addMapLayer(layer, False)
    name_apart(layer, project)
    put_in_group(layer, project, group)
    keep(layer, project)
    return layer


def _renew(layer: QgsVectorLayer, source: str, project: QgsProject, same_inputs: bool) -> None:
    """The user's changes to the style stay, unless it was made for other data."""
    fresh, fields = _opened(source, ""), layer.fields().names()
    copies = [other for other in project.mapLayers().values() if other.customProperty(COPY_OF) == layer.id()]
    for shown in (layer, *copies):
        change_source(shown, source)
        if shown is layer and not (same_inputs and set(fields) <= set(fresh.fields().names())):
            layer.loadDefaultStyle()
        shown.setCrs(fresh.crs())
        facts.set_variables(shown, facts.variables(fresh))
        keep(shown, project)
