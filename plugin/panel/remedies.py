"""Carry out the remedy of a finding. Each step gives the way to undo it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer

from ...algorithms.errors import SurveyError
from ...algorithms.findings import Action, Remedy, fault
from ..language import tr
from ..tables.vocabulary import KINDS, OBSERVATION_COLUMNS, key
from . import editing, instruments
from .editing import Undo
from .entries import Entry
from .job import Job
from .locating import Row, cell, find_points, find_rows, header, point_header

_SD_PREFIXES = ("sd", "sigma", "std")


def few(names: list[str]) -> str:
    return ", ".join(names[:3]) + f" (+{len(names) - 3})" * (len(names) > 3)


def offered(entry: Entry, job: Job) -> list[tuple[str, Remedy]]:
    """Each with the text of its button. A doubtful value can also be switched off until the field book is at hand."""
    if entry.remedy is None:
        return []
    fallback = entry.remedy.action is Action.SET_CELL and entry.remedy.name == "value"
    remedies = [entry.remedy, *[Remedy(Action.SWITCH_OFF)] * fallback]
    return [(text, remedy) for remedy in remedies if (text := _title(remedy, entry, job))]


def _title(remedy: Remedy, entry: Entry, job: Job) -> str:
    """Nothing for a remedy that this job cannot take."""
    action, subjects = remedy.action, entry.rows or entry.points[:1]
    if action is Action.SWITCH_OFF and entry.rows and job.switches_rows:
        return tr("Switch off {}").format(few(entry.rows))
    if action is Action.SET_CELL and subjects and remedy.name == "value":
        return tr("Correct {} to {}").format(few(subjects), remedy.value)
    if action is Action.SET_CELL and subjects:
        return tr("Set {} of {} to {}").format(remedy.name, few(subjects), remedy.value)
    if action is Action.RELEASE and entry.points:
        return tr("Release {}").format(few(entry.points))
    if action is Action.MERGE and len(entry.points) > 1:
        return tr("Take {} as {}").format(entry.points[1], entry.points[0])
    if action is Action.SET_PARAMETER and job.has(remedy.name):
        item = job.algorithm.parameterDefinition(remedy.name)
        if item.type() == "boolean":
            return (tr("Turn on: {}") if remedy.value else tr("Turn off: {}")).format(item.description())
        return f"{item.description()}: {item.options()[remedy.value] if item.type() == 'enum' else remedy.value}"
    return ""


def carry_out(remedy: Remedy, entry: Entry, job: Job, project: QgsProject, title: str) -> Undo:
    """All of it or nothing."""
    done: list[Undo] = []

    def undo() -> None:
        while done:
            done.pop()()

    try:
        for step in _Steps(job, project, title).of(remedy, entry):
            done.append(step)
    except SurveyError:
        undo()
        raise
    return undo


def set_parameter(job: Job, name: str, value: Any) -> Undo:
    changes = {name: value} | (instruments.in_other_unit(job, value) if name == "ANGLE_UNIT" else {})
    old = {parameter: job.value(parameter) for parameter in changes}

    def put(values: dict) -> None:
        for parameter, own in values.items():
            job.set(parameter, own)

    put(changes)
    return lambda: put(old)


def switch(job: Job, rows: Iterable[str], off: bool) -> Undo:
    """Through the parameter EXCLUDE, so the input stays as it is."""
    before = job.excluded
    changed = dict.fromkeys(row for row in rows if (row in before) != off)

    def put(out: bool) -> None:
        job.set("EXCLUDE", ",".join([*(row for row in job.excluded if row not in changed), *list(changed) * out]))

    put(off)
    return lambda: put(not off)


class _Steps:
    def __init__(self, job: Job, project: QgsProject, title: str):
        self.job, self.project, self.title = job, project, title

    def of(self, remedy: Remedy, entry: Entry) -> Iterator[Undo]:
        if remedy.action is Action.SWITCH_OFF:
            yield switch(self.job, entry.rows, True)
        elif remedy.action is Action.SET_PARAMETER:
            yield set_parameter(self.job, remedy.name, remedy.value)
        elif remedy.action is Action.RELEASE:
            yield from self._release(entry.points)
        elif remedy.action is Action.MERGE:
            yield from self._merge(*entry.points[:2])
        elif entry.rows:
            yield from self._set_of_rows(entry.rows, remedy)
        else:
            yield from self._set_of_point(entry.points[0], remedy)

    def _rows(self, names: list[str], points: bool) -> list[Row]:
        found = (find_points if points else find_rows)(self.job.inputs(self.project), self.job.settings, names)
        if missing := sorted(set(names) - {row.name for row in found}):
            raise SurveyError(fault("row_not_found", names=missing))
        return found

    def _make_editable(self, parameters: Iterable[str]) -> Iterator[Undo]:
        for parameter in dict.fromkeys(parameters):
            if not editing.can_edit(self.job.inputs(self.project)[parameter]):
                copy = editing.editable_copy(self.job, parameter, self.project)
                yield set_parameter(self.job, parameter, copy.id())

    def _set(self, row: Row, column: str, value: Any) -> Undo:
        return editing.set_cell(row.layer, row.feature, column, value, self.title)

    def _set_of_rows(self, names: list[str], remedy: Remedy) -> Iterator[Undo]:
        yield from self._make_editable(row.parameter for row in self._rows(names, False))
        rows = self._rows(names, False)
        if len(rows) > len(names):
            raise SurveyError(fault("row_not_unique", names=names))
        cells = {
            (row.feature, row.parameter, self._column(row, remedy.name)): row for row in rows
        }  # wide rows share some
        for (*_, column), row in cells.items():
            yield self._set(row, column, remedy.value)

    def _column(self, row: Row, meaning: str) -> str:
        words = OBSERVATION_COLUMNS.get(meaning, [key(meaning)])
        chosen = self.job.settings.get(f"{meaning.upper()}_FIELD")
        if row.kind and meaning in ("value", "sd"):
            words = next((own for kind, own in KINDS.items() if kind.name.lower() == row.kind), [])
            words = [prefix + word for prefix in _SD_PREFIXES for word in words] if meaning == "sd" else words
        column = header(row.layer, words, chosen)
        if not column and meaning in ("value", "sd", "type", "station", "target"):
            raise SurveyError(fault("column_not_found", name=row.layer.name(), column=meaning))
        return column or meaning

    def _point_column(self, parameter: str, layer: QgsVectorLayer, meaning: str) -> str:
        return point_header(parameter, layer, self.job.settings, meaning)

    def _set_of_point(self, name: str, remedy: Remedy) -> Iterator[Undo]:
        yield from self._make_editable(row.parameter for row in self._rows([name], True))
        rows = self._rows([name], True)
        if len(rows) > 1:
            raise SurveyError(fault("row_not_unique", names=[name]))
        column = self._point_column(rows[0].parameter, rows[0].layer, remedy.name)
        if not column and remedy.name in ("east", "north"):
            raise SurveyError(fault("column_not_found", name=rows[0].layer.name(), column=remedy.name))
        yield self._set(rows[0], column or remedy.name, remedy.value)

    def _release(self, names: list[str]) -> Iterator[Undo]:
        yield from self._make_editable(row.parameter for row in self._rows(names, True))
        for row in self._rows(names, True):
            yield self._set(row, self._point_column(row.parameter, row.layer, "role") or "role", "new")
            of_height = self._point_column(row.parameter, row.layer, "h_role")
            if of_height and cell(row.layer.getFeature(row.feature), of_height):
                yield self._set(row, of_height, "new")

    def _merge(self, kept: str, other: str) -> Iterator[Undo]:
        parameter = next((name for name in ("POINTS", "CONTROL_POINTS") if name in self.job.inputs(self.project)), "")
        if not parameter:
            raise SurveyError(fault("input_missing", name="POINTS"))
        yield from self._make_editable([parameter])
        layer = self.job.inputs(self.project)[parameter]
        column = self._point_column(parameter, layer, "same_as") or "same_as"
        rows = find_points({parameter: layer}, self.job.settings, [other])
        for row in rows:
            yield self._set(row, column, kept)
        if not rows:  # only the observations name it
            cells = {self._point_column(parameter, layer, "id") or "id": other, column: kept}
            yield editing.add_row(layer, cells, self.title)
