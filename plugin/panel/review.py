"""The panel without its widgets: the project's jobs, the current one's findings, and what can be undone."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...algorithms.errors import SurveyError
from ...algorithms.findings import Action, Remedy, fault
from ..language import tr
from ..layers import facts
from ..layers.outputs.keeping import KEPT, keep
from . import entries, instruments, remedies, running
from . import job as jobs
from .editing import Undo
from .entries import Entry
from .job import Job


@dataclass(eq=False)
class Change:
    title: str
    undo: Undo
    job: Job
    entry: Entry | None = None


class Review(QObject):
    changed = pyqtSignal()  # settings, history or progress
    renewed = pyqtSignal()  # another job, or another result
    progressed = pyqtSignal(float)

    def __init__(self, project: QgsProject, parent: QObject | None = None):
        super().__init__(parent)
        self.project = project
        self.attempt: running.Attempt | None = None
        self._abandoned: list[running.Attempt] = []  # a task needs its context until it has ended
        self._quiet = set[str]()
        self._links = [
            (project.readProject, self._load),
            (project.cleared, self._load),
            (project.writeProject, self._save),
            (project.layersAdded, self._watch),
            (project.layersRemoved, self._forget),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        self._watch(list(project.mapLayers().values()))
        self._load()

    def close(self) -> None:
        """Before the plugin's algorithms go."""
        self._save()
        self.abandon()
        self.blockSignals(True)
        for signal, slot in self._links:
            signal.disconnect(slot)

    def _load(self) -> None:
        self.abandon()
        self.jobs, current = jobs.load(self.project)
        self.history, self._reordered = list[Change](), set[str]()
        for layer in self.project.mapLayers().values():
            if layer.customProperty(KEPT):
                keep(layer, self.project)
        self.job = self.jobs.setdefault(current, Job(current))
        self._show()

    def _save(self) -> None:
        used = {name: job for name, job in self.jobs.items() if job.ran_with or job.settings}
        if used:
            jobs.save(used, self.job.name, self.project)

    def _watch(self, layers: list[QgsMapLayer]) -> None:
        for layer in layers:
            if isinstance(layer, QgsVectorLayer):
                layer.layerModified.connect(self._edited)
                layer.beforeCommitChanges.connect(self._saving)
                layer.featureDeleted.connect(self._rows_moved)
                layer.subsetStringChanged.connect(self.changed)

    def _saving(self) -> None:
        """Saving edits changes no value, though QGIS reports it as a change."""
        self._quiet.add(self.sender().id())
        QTimer.singleShot(0, self._quiet.clear)

    def _edited(self) -> None:
        layer = self.sender()
        if layer.id() in self._quiet:
            return
        affected = [job for job in self.jobs.values() if not job.edited and layer.id() in job.settings.values()]
        for job in affected:
            job.edited = True
        if affected:
            self.changed.emit()

    def _rows_moved(self) -> None:
        self._reordered.add(self.sender().id())

    def _forget(self, layers: list[str]) -> None:
        if any(set(layers) & set(map(str, job.settings.values())) for job in self.jobs.values()):
            self.history.clear()
        if set(layers) & set(self.job.layers.values()):
            self._show()
        self.changed.emit()

    def _show(self, refusal: list[Entry] | None = None) -> None:
        layer = self.job.results(self.project).get("OUTPUT_FINDINGS")
        self.refused = refusal is not None
        self.facts = facts.recorded(layer) if layer is not None and not self.refused else {}
        self.entries = refusal or (entries.of_layer(layer) if self.facts else [])
        self.renewed.emit()
        self.changed.emit()

    def choose(self, name: str) -> None:
        if name not in self.jobs:
            self.jobs[name] = jobs.new_job(name, self.project, self.job)
        self.job = self.jobs[name]
        self._show()

    @property
    def imported(self) -> bool:
        return self.job.name == "importsurvey" and "OUTPUT_OBSERVATIONS" in self.job.results(self.project)

    def adjust_imported(self) -> None:
        layers, unit = self.job.layers, self.job.ran_with["settings"].get("ANGLE_UNIT", 0)
        self.choose(jobs.FIRST)
        for name in ("POINTS", "OBSERVATIONS"):
            self.set(name, layers.get(f"OUTPUT_{name}"))
        self.set("ANGLE_UNIT", unit)

    def propose(self) -> None:
        """For a job that has not been run: the layers that the project has by now."""
        if not self.job.ran_with:
            jobs.propose(self.job, self.project)
            self.changed.emit()

    def set(self, name: str, value: Any) -> None:
        if value == self.job.value(name) or not value and self.job.value(name) is None and value != 0:
            return
        if self.job.algorithm.parameterDefinition(name).type() in jobs.LAYER_TYPES:
            jobs.choose_layer(self.job, name, value, self.project)
        else:
            remedies.set_parameter(self.job, name, value)
        if name in instruments.parameters(self.job):
            self.job.instrument = ""
        self._touch()

    def use_instrument(self, name: str) -> None:
        for parameter, value in instruments.settings(name, self.job).items():
            self.job.set(parameter, value)
        self.job.instrument = name
        self._touch()

    def _touch(self) -> None:
        self.project.setDirty(True)
        self.changed.emit()

    def mend(self, entry: Entry, remedy: Remedy, title: str) -> None:
        moved = [layer for layer in self.job.inputs(self.project).values() if layer.id() in self._reordered]
        if moved and remedy.action is Action.SET_CELL:  # a row without an id goes by its number
            raise SurveyError(fault("rows_have_moved", name=moved[0].name()))
        undo = remedies.carry_out(remedy, entry, self.job, self.project, title)
        self.history.append(Change(title, undo, self.job, entry))
        self._touch()

    def switch(self, rows: list[str], off: bool) -> None:
        title = (tr("Switch off {}") if off else tr("Switch on {}")).format(", ".join(rows))
        self.history.append(Change(title, remedies.switch(self.job, rows, off), self.job))
        self._touch()

    @property
    def changes(self) -> list[Change]:
        return [change for change in self.history if change.job is self.job]

    def undo(self, change: Change | None = None) -> None:
        """That change, or the last one."""
        change = change or self.changes[-1]
        self.history.remove(change)
        try:
            change.undo()
        finally:
            self._touch()

    def run(self) -> None:
        self.attempt = running.Attempt(self.job, self.project)
        self.attempt.feedback.progressChanged.connect(self.progressed)
        self.attempt.ended.connect(partial(self._ended, self.attempt, self.job.edited))
        self.job.edited = False  # an edit from now on is not in this result
        self._reordered -= set(map(str, self.job.settings.values()))
        self.changed.emit()
        self.attempt.start()

    def cancel(self) -> None:
        if self.attempt is not None:
            self.attempt.feedback.cancel()

    def abandon(self) -> None:
        self.cancel()
        self._abandoned += filter(None, [self.attempt])
        self.attempt = None

    def _ended(self, attempt: running.Attempt, was_edited: bool) -> None:
        if attempt is not self.attempt:
            return
        feedback, self.attempt = attempt.feedback, None
        if attempt.results:
            running.adopt(attempt, self.project)
            self.project.setDirty(True)
        else:
            attempt.job.edited |= was_edited
        if feedback.isCanceled() or attempt.job is not self.job:
            self.changed.emit()
        else:
            self._show(None if attempt.results else entries.of_refusal(feedback.refusal, feedback.errors))
