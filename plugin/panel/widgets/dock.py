"""The panel: choose a job, run it, read its verdict, mend what it found, and run it again."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ....algorithms.errors import SurveyError
from ....algorithms.findings import Remedy
from ...language import tr
from ...layers import facts
from ...messages.wording import error_message
from ...metadata import NAME
from ...palette import BLUE, GREY, ORANGE, RED
from ...processing.shared.base import GROUPS
from ...report.page import BAD, DOUBTFUL, GOOD
from .. import job as jobs
from .. import locating
from ..command import command
from ..entries import Entry
from ..remedies import few
from ..review import Change, Review
from .cards import Cards, frame_style, plain_label
from .form import Form, narrow
from .table import ObservationTable

MOST_LOCATED = 500  # rows or points of one finding
_LEVELS = {GOOD: BLUE, DOUBTFUL: ORANGE, BAD: RED}


def _short(step: str) -> str:
    """Without a long list of names, which would push the findings out of sight."""
    return step if len(step) < 120 or ": " not in step else step.partition(": ")[0].rstrip() + "."


class Panel(QgsDockWidget):
    def __init__(self, iface: Any):
        super().__init__(NAME, iface.mainWindow())
        self.setObjectName("CadastralAdjustmentPanel")
        self.iface, self.review = iface, Review(QgsProject.instance(), self)
        self.form: Form | None = None
        self.located: list[locating.Row] = []
        page = QWidget()
        column = QVBoxLayout(page)
        column.setContentsMargins(4, 4, 4, 4)
        column.addLayout(self._top_row())
        self.progress = QProgressBar()
        column.addWidget(self.progress)
        column.addWidget(self._verdict())
        column.addWidget(self._tabs(), 1)
        column.addLayout(self._bottom_row())
        self.setWidget(page)
        self.review.renewed.connect(self._renew)
        self.review.changed.connect(self._update)
        self.review.progressed.connect(self._show_progress)
        self.review.project.layersAdded.connect(self._propose)
        self.review.project.readProject.connect(self._propose)
        self.opened.connect(self._propose)
        self._renew()
        self._update()

    def _top_row(self) -> QHBoxLayout:
        row, self.choice, self.run_button = QHBoxLayout(), narrow(QComboBox()), QPushButton()
        for section in GROUPS:
            own = sorted((item.displayName(), item.name()) for item in jobs.algorithms() if item.groupId() == section)
            if own:
                self.choice.addItem(tr(GROUPS[section]))
                self.choice.model().item(self.choice.count() - 1).setEnabled(False)
            for title, name in own:
                self.choice.addItem(title, name)
        self.choice.setMaxVisibleItems(30)
        self.choice.activated.connect(lambda _: self.review.choose(self.choice.currentData()))
        self.run_button.setIcon(QgsApplication.getThemeIcon("/mActionStart.svg"))
        self.run_button.clicked.connect(self._run)
        row.addWidget(self.choice, 1)
        row.addWidget(self.run_button)
        return row

    def _verdict(self) -> QFrame:
        self.verdict, self.headline, self.detail = QFrame(), plain_label(), plain_label()
        self.verdict.setObjectName("card")
        self.headline.setStyleSheet("font-weight: bold")
        column = QVBoxLayout(self.verdict)
        column.setContentsMargins(10, 4, 6, 4)
        column.setSpacing(2)
        column.addWidget(self.headline)
        column.addWidget(self.detail)
        self.onward = QPushButton(tr("Adjust this survey"))
        self.onward.clicked.connect(self._adjust_imported)
        column.addWidget(self.onward)
        return self.verdict

    def _tabs(self) -> QTabWidget:
        self.tabs, self.settings = QTabWidget(), QScrollArea()
        self.cards, self.table = Cards(self.review), ObservationTable(self.review)
        self.settings.setWidgetResizable(True)
        self.settings.setFrameShape(QFrame.Shape.NoFrame)
        for widget, title in ((self.settings, tr("Job")), (self.cards, ""), (self.table, tr("Observations"))):
            self.tabs.addTab(widget, title)
        self.cards.chosen.connect(self._locate)
        self.cards.mended.connect(self._mend)
        self.cards.undone.connect(self._undo)
        self.table.chosen.connect(self._locate_row)
        return self.tabs

    def _bottom_row(self) -> QHBoxLayout:
        row = QHBoxLayout()

        def button(text: str, tip: str, icon: str, slot: Callable[[], None]) -> QToolButton:
            made = QToolButton()
            made.setText(text)
            made.setToolTip(tip)
            made.setIcon(QgsApplication.getThemeIcon(icon))
            made.setAutoRaise(True)
            made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
            made.clicked.connect(lambda _: slot())
            row.addWidget(made)
            return made

        self.undo_button = button(tr("Undo"), "", "/mActionUndo.svg", self._undo)
        self.row_button = button(tr("Input row"), tr("Show the input row"), "/mActionOpenTable.svg", self._open_rows)
        row.addStretch()
        self.report_button = button(tr("Report"), tr("Open the report"), "/mIconHtml.svg", self._open_report)
        self.map_button = button(tr("Map"), tr("Make accuracy map"), "/mActionNewLayout.svg", self._print)
        tip = tr("Copy this job as a qgis_process command")
        self.command_button = button(tr("Command"), tip, "/mActionEditCopy.svg", self._copy_command)
        return row

    def _propose(self) -> None:
        if self.isVisible():
            self.review.propose()

    def _renew(self) -> None:
        review = self.review
        self.located = []
        self.choice.setCurrentIndex(self.choice.findData(review.job.name))
        if self.form is None or self.form.job is not review.job:
            self.form = Form(review)
            self.settings.setWidget(self.form)
        self.cards.renew()
        self.table.renew()
        serious = sum(entry.severity != "note" for entry in review.entries)
        self.tabs.setTabText(1, tr("Findings") + f" ({serious})" * bool(serious))
        stays = self.tabs.currentWidget() is self.table and self.table.layer is not None and not review.refused
        self.tabs.setTabEnabled(2, self.table.layer is not None)
        if not stays:
            self.tabs.setCurrentWidget(self.cards if review.facts or review.refused else self.settings)

    def _update(self) -> None:
        review, running = self.review, self.review.attempt is not None
        self.run_button.setText(tr("Cancel") if running else tr("Run again") if review.job.ran_with else tr("Run"))
        self.progress.setVisible(running)
        self.choice.setEnabled(not running)
        if self.form is not None and self.form.job is review.job:
            self.form.show_job()
        self.cards.show_changes()
        self.table.show_ticks()
        self._show_verdict()
        self.onward.setVisible(review.imported and not running)
        self.undo_button.setEnabled(bool(review.changes))
        self.undo_button.setToolTip(tr("Undo: {}").format(review.changes[-1].title) if review.changes else "")
        self.row_button.setEnabled(bool(self.located))
        self.report_button.setEnabled(Path(review.job.files.get("OUTPUT_REPORT", "")).is_file())
        self.map_button.setEnabled("OUTPUT_POINTS" in review.job.results(review.project) and not review.imported)

    def _show_verdict(self) -> None:
        review, known = self.review, self.review.facts
        headline, colour = known.get(facts.VERDICT, ""), _LEVELS.get(known.get(facts.LEVEL, ""), GREY)
        sigma0, steps = known.get("cadastral_sigma0", "–"), known.get(facts.STEPS, "")
        details = [f"Sigma0: {sigma0}"] * (sigma0 not in ("", "–"))
        details += [] if known.get(facts.LEVEL) == GOOD else map(_short, steps.splitlines()[:1])
        details += [tr("Switched off: {}").format(few(review.job.excluded))] * bool(review.job.excluded)
        if review.refused:
            headline, colour, details = tr("The job could not be computed."), RED, []
        elif not headline:
            headline, details = tr("Choose the layers, and run."), [review.job.algorithm.shortDescription()]
        elif review.job.outdated(review.project):
            details, colour = [tr("The last run said: {}").format(headline)], GREY
            headline = tr("The job has changed. Run it again.")
        self.headline.setText(headline)
        self.detail.setText("\n".join(details))
        self.verdict.setToolTip("".join(f"<p>{escape(step)}</p>" for step in steps.splitlines()))
        self.detail.setVisible(bool(details))
        self.verdict.setStyleSheet(frame_style(colour))

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    @contextmanager
    def _telling_errors(self) -> Iterator[None]:
        try:
            yield
        except SurveyError as error:
            self.iface.messageBar().pushMessage(NAME, error_message(error), Qgis.MessageLevel.Warning, 12)

    def _run(self) -> None:
        self.run_button.setFocus()  # ends the typing in a box, which only then gives its value
        if self.review.attempt is not None:
            self.review.cancel()
        else:
            self.progress.setValue(0)
            self.review.run()

    def _adjust_imported(self) -> None:
        self.review.adjust_imported()
        self.tabs.setCurrentWidget(self.settings)

    def _mend(self, entry: Entry, remedy: Remedy, title: str) -> None:
        with self._telling_errors():
            self.review.mend(entry, remedy, title)

    def _undo(self, change: Change | None = None) -> None:
        with self._telling_errors():
            self.review.undo(change)

    def _select(self, rows: list[str], points: list[str]) -> None:
        job = self.review.job
        inputs = job.inputs(self.review.project)
        self.located = locating.find_rows(inputs, job.settings, rows[:MOST_LOCATED]) or locating.find_points(
            inputs, job.settings, points[:MOST_LOCATED]
        )
        locating.select(inputs, self.located)
        self.row_button.setEnabled(bool(self.located))

    def _locate(self, entry: Entry) -> None:
        self._select(entry.rows, entry.points)
        results = self.review.job.results(self.review.project)
        shapes, layer = [entry.place], results.get("OUTPUT_FINDINGS")
        for own, names in ((self.table.layer, entry.rows), (results.get("OUTPUT_POINTS"), entry.points)):
            if own is not None and names and "id" in own.fields().names():
                request = locating.with_ids("id", names[:MOST_LOCATED])
                if found := [item.geometry() for item in own.getFeatures(request) if item.hasGeometry()]:
                    shapes, layer = found, own
                    break
        if layer is not None:
            locating.zoom(self.iface.mapCanvas(), shapes, layer)

    def _locate_row(self, name: str, feature: int) -> None:
        if (layer := self.table.layer) is not None:
            of_points = facts.variables(layer).get(facts.OUTPUT) == "OUTPUT_VECTORS"
            self._select(*(([], [name]) if of_points else ([name], [])))
            locating.zoom(self.iface.mapCanvas(), [layer.getFeature(feature).geometry()], layer)

    def _open_rows(self) -> None:
        present = self.review.job.inputs(self.review.project).values()
        if rows := [row for row in self.located if any(row.layer is layer for layer in present)]:
            locating.open_table(self.iface, rows)

    def _open_report(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self.review.job.files["OUTPUT_REPORT"]))

    def _print(self) -> None:
        from qgis import processing

        results = self.review.job.results(self.review.project)
        names = ("POINTS", "OBSERVATIONS", "ELLIPSES", "VECTORS", "PARCELS", "FINDINGS")
        layers = {name: results[f"OUTPUT_{name}"].id() for name in names if f"OUTPUT_{name}" in results}
        processing.execAlgorithmDialog("cadastral:accuracymap", dict.fromkeys(names) | layers | {"GRID": True})

    def _copy_command(self) -> None:
        with self._telling_errors():
            QApplication.clipboard().setText(command(self.review.job, self.review.project))
            self.iface.messageBar().pushMessage(NAME, tr("The command is on the clipboard."), Qgis.MessageLevel.Info, 4)
