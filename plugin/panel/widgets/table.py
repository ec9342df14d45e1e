"""The observations of a result, with a tick box each. Columns are arrays, so that sorting is quick at any size."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsVectorLayer
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QLineEdit, QTableView, QVBoxLayout, QWidget

from ...language import tr
from ...palette import GREY, RED
from ...report.network.rows import status_labels
from ..review import Review
from .reading import COLUMNS, Reading

OUTPUTS = ("OUTPUT_OBSERVATIONS", "OUTPUT_DIMENSIONS", "OUTPUT_VECTORS")  # the first that a job has holds its rows
_ROLE = Qt.ItemDataRole


class Rows(QAbstractTableModel):
    ticked = pyqtSignal(str, bool)

    def __init__(self) -> None:
        super().__init__()
        self.off: set[str] | None = None  # None where the algorithm cannot leave rows out
        self.was_off: set[str] = set()  # in the run that the table shows
        self.fill({}, np.zeros(0, int))

    def fill(self, columns: dict[str, np.ndarray], features: np.ndarray) -> None:
        self.beginResetModel()
        self.columns, self.features, self.labels = columns, features, status_labels(False)
        self.names = [name for name, own in columns.items() if own.dtype == object or np.isfinite(own).any()]
        self.sorted = self.order = np.arange(len(features))
        self.matching = np.ones(len(features), bool)
        self.endResetModel()

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.order)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.names)

    def headerData(self, section: int, orientation: Any, role: int = _ROLE.DisplayRole) -> str | None:
        if role == _ROLE.DisplayRole and orientation == Qt.Orientation.Horizontal and section < len(self.names):
            return tr(COLUMNS[self.names[section]][0])
        return None

    def text(self, name: str, row: int) -> str:
        return self.columns[name][self.order[row]] if name in self.columns else ""

    def _has_box(self, row: int) -> bool:
        """A row that the input itself leaves unused cannot be switched on from here."""
        return self.off is not None and (self.text("status", row) != "unused" or self.text("id", row) in self.was_off)

    def flags(self, index: QModelIndex) -> Any:
        usual = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return usual | Qt.ItemFlag.ItemIsUserCheckable if index.column() == 0 and self._has_box(index.row()) else usual

    def data(self, index: QModelIndex, role: int = _ROLE.DisplayRole) -> Any:
        name, row = self.names[index.column()], index.row()
        cell, decimals = self.columns[name][self.order[row]], COLUMNS[name][1]
        if role == _ROLE.DisplayRole:
            if decimals is not None:
                return f"{cell:.{decimals}f}" if cell == cell else ""
            return self.labels.get(cell, cell) if name == "status" else cell
        if role == _ROLE.CheckStateRole and name == "id" and self._has_box(row):
            return Qt.CheckState.Unchecked if cell in (self.off or ()) else Qt.CheckState.Checked
        if role == _ROLE.TextAlignmentRole and decimals is not None:
            return int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if role == _ROLE.ForegroundRole:
            if self.text("status", row) in ("unused", "removed") or self.text("id", row) in (self.off or ()):
                return QColor(GREY)
            if self.text("status", row) == "suspect" and ("note" not in self.columns or self.text("note", row)):
                return QColor(RED)
        return None

    def setData(self, index: QModelIndex, value: Any, role: int = _ROLE.EditRole) -> bool:
        if role != _ROLE.CheckStateRole:
            return False
        self.ticked.emit(self.text("id", index.row()), Qt.CheckState(value) == Qt.CheckState.Checked)
        return True

    def sort(self, column: int, order: Any = Qt.SortOrder.AscendingOrder) -> None:
        """Numbers by their size, whatever their sign; empty cells last; the ids as the input has them."""
        if not 0 <= column < len(self.names):
            return
        name, sign = self.names[column], 1 if order == Qt.SortOrder.AscendingOrder else -1
        cells = self.columns[name]
        if name == "id":
            keys = np.arange(len(cells))
        elif cells.dtype == object:
            ranks = {text: rank for rank, text in enumerate(sorted(set(cells), key=_natural))}
            keys = np.fromiter(map(ranks.__getitem__, cells), int, len(cells))
        else:
            keys = np.abs(cells)
        self.sorted = np.argsort(sign * keys, kind="stable")
        self._arrange()

    def find(self, text: str) -> None:
        """Rows with each of the words somewhere in their texts."""
        self.matching = np.ones(len(self.features), bool)
        for word in text.casefold().split():
            hit = np.zeros(len(self.features), bool)
            for name, cells in ((name, own) for name, own in self.columns.items() if own.dtype == object):
                labels = self.labels if name == "status" else {}
                holding = {cell for cell in set(cells) if word in labels.get(cell, cell).casefold()}
                hit |= np.fromiter(map(holding.__contains__, cells), bool, len(cells)) if holding else False
            self.matching &= hit
        self._arrange()

    def _arrange(self) -> None:
        self.beginResetModel()
        self.order = self.sorted[self.matching[self.sorted]]
        self.endResetModel()


def _natural(text: str) -> tuple[bool, int, str]:
    """S2 before S10."""
    return not text, len(text), text


class ObservationTable(QWidget):
    chosen = pyqtSignal(str, object)  # an id, and its feature in the result layer

    def __init__(self, review: Review):
        super().__init__()
        self.review, self.rows, self.view, self.search = review, Rows(), QTableView(), QLineEdit()
        self.reading: Reading | None = None
        self._readings: list[Reading] = []  # QGIS owns them, but not their Python half
        self._due, self._sorted_by = False, ("", Qt.SortOrder.DescendingOrder)
        self.view.setModel(self.rows)
        self.view.setSortingEnabled(True)
        self.view.setWordWrap(False)
        self.view.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.view.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.view.verticalHeader().hide()
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.view.horizontalHeader().setResizeContentsPrecision(30)
        self.view.horizontalHeader().setHighlightSections(False)
        self.view.horizontalHeader().sectionClicked.connect(self._remember_order)
        self.view.selectionModel().currentRowChanged.connect(self._choose)
        self.rows.ticked.connect(lambda name, used: review.switch([name], not used))
        self.search.setPlaceholderText(tr("Find a point, a row or a status"))
        self.search.setClearButtonEnabled(True)
        pause = QTimer(self, singleShot=True, interval=250)
        pause.timeout.connect(lambda: self.rows.find(self.search.text()))
        self.search.textChanged.connect(lambda _: pause.start())
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.addWidget(self.search)
        column.addWidget(self.view)

    @property
    def layer(self) -> QgsVectorLayer | None:
        results = self.review.job.results(self.review.project)
        found = (results[name] for name in OUTPUTS if name in results)
        return next((layer for layer in found if "id" in layer.fields().names()), None)

    def renew(self) -> None:
        """The rows are read when they are first looked at."""
        if self.reading is not None:
            self.reading.cancel()
        self.reading, self._due = None, True
        self.rows.fill({}, np.zeros(0, int))
        if self.isVisible():
            self._read()

    def showEvent(self, event: Any) -> None:
        if self._due:
            self._read()

    def _read(self) -> None:
        self._due, layer = False, self.layer
        if layer is not None:
            self.reading = Reading(layer)
            self._readings.append(self.reading)
            self.reading.taskCompleted.connect(self._show)
            self.reading.taskTerminated.connect(self._show)
            QgsApplication.taskManager().addTask(self.reading)

    def _show(self) -> None:
        reading: Reading = self.sender()
        self._readings.remove(reading)
        if reading is not self.reading:
            return
        self.reading = None
        if reading.columns:
            self.rows.fill(reading.columns, reading.features)
            name, order, names = *self._sorted_by, self.rows.names
            self.view.sortByColumn(names.index(name) if name in names else 1, order)
            self.rows.sort(self.view.horizontalHeader().sortIndicatorSection(), order)
            self.rows.find(self.search.text())
            self.view.resizeColumnsToContents()

    def _remember_order(self, column: int) -> None:
        self._sorted_by = self.rows.names[column], self.view.horizontalHeader().sortIndicatorOrder()

    def _choose(self, index: QModelIndex) -> None:
        if index.isValid():
            self.chosen.emit(self.rows.text("id", index.row()), int(self.rows.features[self.rows.order[index.row()]]))

    def show_ticks(self) -> None:
        self.rows.off = set(self.review.job.excluded) if self.review.job.switches_rows else None
        self.rows.was_off = set(
            map(str.strip, self.review.job.ran_with.get("settings", {}).get("EXCLUDE", "").split(","))
        )
        self.view.viewport().update()
