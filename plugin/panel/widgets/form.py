"""The job's layers and settings, as widgets made from the algorithm's own parameters."""

from __future__ import annotations

import textwrap
from functools import partial
from html import escape
from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayerProxyModel
from qgis.gui import (
    QgsCollapsibleGroupBoxBasic,
    QgsDoubleSpinBox,
    QgsFileWidget,
    QgsMapLayerComboBox,
    QgsProjectionSelectionWidget,
)
from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QInputDialog,
    QLabel,
    QLineEdit,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...language import tr
from ...processing.shared import parameters as declare
from .. import instruments
from ..job import LAYER_TYPES
from ..review import Review

Editor = tuple[QWidget, Callable[[Any], None]]  # and how to show a value in it
Setter = Callable[[Any], None]


def narrow(box: QComboBox) -> QComboBox:
    """Long entries must not widen the dock."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    return box


def _layer(item: Any, changed: Setter, review: Review) -> Editor:
    box, kinds = QgsMapLayerComboBox(), QgsMapLayerProxyModel.Filter
    shapes = {declare.POINTS: kinds.PointLayer, declare.LINES: kinds.LineLayer, declare.POLYGONS: kinds.PolygonLayer}
    box.setFilters(shapes.get(item.dataTypes()[0], kinds.VectorLayer))
    box.setAllowEmptyLayer(True)
    box.activated.connect(lambda _: changed(box.currentLayer().id() if box.currentLayer() is not None else None))
    return narrow(box), lambda value: box.setLayer(review.project.mapLayer(value or ""))


def _choice(item: Any, changed: Setter, review: Review) -> Editor:
    box = QComboBox()
    box.addItems(item.options())
    box.activated.connect(changed)
    return narrow(box), lambda value: box.setCurrentIndex(value or 0)


def _flag(item: Any, changed: Setter, review: Review) -> Editor:
    box = QCheckBox(textwrap.fill(item.description(), 38))  # it cannot wrap by itself
    box.clicked.connect(changed)
    return box, lambda value: box.setChecked(bool(value))


def _number(item: Any, changed: Setter, review: Review) -> Editor:
    box, optional = QgsDoubleSpinBox(), item.defaultValue() is None
    box.setDecimals(item.metadata().get("widget_wrapper", {}).get("decimals", 2))
    box.setRange(item.minimum() - optional, item.maximum())  # below the least value lies "not set"
    box.setClearValue(box.minimum() if optional else item.defaultValue(), tr("not set") if optional else "")
    box.setKeyboardTracking(False)
    box.setMinimumWidth(110)  # its own hint makes room for the largest value
    box.valueChanged.connect(lambda value: changed(None if value < item.minimum() else value))
    return box, lambda value: box.setValue(box.minimum() if value is None else value)


def _field(item: Any, changed: Setter, review: Review) -> Editor:
    box = QComboBox()

    def show(value: str | None) -> None:
        layer = review.job.inputs(review.project).get(item.parentLayerParameterName())
        box.clear()
        box.addItems(dict.fromkeys(["", *(layer.fields().names() if layer is not None else ()), value or ""]))
        box.setCurrentText(value or "")

    box.activated.connect(lambda _: changed(box.currentText()))
    return narrow(box), show


def _crs(item: Any, changed: Setter, review: Review) -> Editor:
    box = QgsProjectionSelectionWidget()
    box.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
    box.crsChanged.connect(lambda crs: changed(crs.authid() or (f"WKT:{crs.toWkt()}" if crs.isValid() else None)))
    return box, lambda value: box.setCrs(QgsCoordinateReferenceSystem(value or ""))


def _file(item: Any, changed: Setter, review: Review) -> Editor:
    box, several = QgsFileWidget(), item.type() == "multilayer"
    if several:
        box.setStorageMode(QgsFileWidget.StorageMode.GetMultipleFiles)
    elif item.type() == "file":
        box.setFilter(item.fileFilter())
    box.fileChanged.connect(lambda text: changed(list(filter(None, box.splitFilePaths(text))) if several else text))
    return box, lambda value: box.setFilePath(" ".join(f'"{path}"' for path in value or ()) if several else value or "")


def _text(item: Any, changed: Setter, review: Review) -> Editor:
    box = QLineEdit()
    box.setMaxLength(10_000_000)
    box.editingFinished.connect(lambda: changed(box.text()))
    return box, lambda value: box.setText(str(value or ""))


_EDITORS = dict.fromkeys(LAYER_TYPES, _layer) | dict.fromkeys(("file", "multilayer", "raster"), _file)
_EDITORS |= {"enum": _choice, "boolean": _flag, "sink": _flag, "number": _number, "field": _field, "crs": _crs}


class Form(QWidget):
    def __init__(self, review: Review):
        super().__init__()
        self.review, self.job = review, review.job
        self.editors: dict[str, Editor] = {}
        self._shown: dict[str, Any] = {}
        self.instrument = narrow(QComboBox())
        column, usual, own = QVBoxLayout(self), self._rows(), instruments.parameters(self.job)
        column.addLayout(usual)
        accuracy = self._group(column, tr("Accuracy of the instrument")) if own else usual
        rest = self._group(column, tr("More settings"))
        column.addStretch()
        for item in self.job.algorithm.parameterDefinitions():
            flags, name = type(item).Flag, item.name()
            always_made = item.isDestination() and (item.createByDefault() or item.type() != "sink")
            if not (item.flags() & flags.FlagHidden or always_made):
                folded = item.flags() & flags.FlagAdvanced or item.isDestination()
                self._add(accuracy if name in own else rest if folded else usual, item)
        if own:
            usual.addRow(tr("Instrument"), self._instrument_row())
        self.show_job()

    @staticmethod
    def _rows(parent: QWidget | None = None) -> QFormLayout:
        rows = QFormLayout(parent)
        rows.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        rows.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        return rows

    def _group(self, column: QVBoxLayout, title: str) -> QFormLayout:
        box = QgsCollapsibleGroupBoxBasic(title)
        rows = self._rows(box)
        box.setCollapsed(True)
        column.addWidget(box)
        return rows

    def _add(self, rows: QFormLayout, item: Any) -> None:
        name = item.name()
        widget, _ = self.editors[name] = _EDITORS.get(item.type(), _text)(item, partial(self._set, name), self.review)
        widget.setToolTip(f"<p>{escape(item.help())}</p>")
        if isinstance(widget, (QComboBox, QgsDoubleSpinBox)):
            widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            widget.installEventFilter(self)
        if isinstance(widget, QCheckBox):
            rows.addRow(widget)
        else:
            label = QLabel(item.description())
            label.setWordWrap(True)
            label.setToolTip(widget.toolTip())
            rows.addRow(label, widget)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Scrolling through the form must not change a setting."""
        if event.type() == QEvent.Type.Wheel and not watched.hasFocus():
            event.ignore()
            return True
        return False

    def _set(self, name: str, value: Any) -> None:
        if self.review.job is self.job:
            self._shown[name] = value
            self.review.set(name, value)

    def _instrument_row(self) -> QHBoxLayout:
        row = QHBoxLayout()
        self.instrument.activated.connect(lambda _: self.review.use_instrument(self.instrument.currentData() or ""))
        self.instrument.setToolTip(tr("For rows that give no sd. Named instruments serve all your projects."))
        row.addWidget(self.instrument, 1)
        for text, slot in ((tr("Save as…"), self._ask_name), (tr("Delete"), self._delete)):
            button = QToolButton()
            button.setText(text)
            button.clicked.connect(slot)
            row.addWidget(button)
        return row

    def _ask_name(self) -> None:
        name, accepted = QInputDialog.getText(self, tr("Instrument"), tr("A name for these accuracies"))
        if accepted and name.strip():
            instruments.store(name.strip(), self.job)
            self.review.use_instrument(name.strip())

    def _delete(self) -> None:
        instruments.remove(self.job.instrument)
        self.job.instrument = ""
        self.show_job()

    def show_job(self) -> None:
        for name, (widget, show) in self.editors.items():
            value = self.job.value(name)
            if isinstance(widget, QComboBox) or name not in self._shown or self._shown[name] != value:
                blocked = widget.blockSignals(True)
                show(value)
                widget.blockSignals(blocked)
                self._shown[name] = value
        own = any(name in self.job.settings for name in instruments.parameters(self.job))
        self.instrument.clear()
        self.instrument.addItem(tr("Usual values"), "")
        for name in sorted({*instruments.stored()}):
            self.instrument.addItem(name, name)
        index = self.instrument.findData(self.job.instrument) if self.job.instrument else -1 if own else 0
        if index < 0:
            self.instrument.addItem(self.job.instrument or tr("Own values"))
            index = self.instrument.count() - 1
            self.instrument.model().item(index).setEnabled(False)
        self.instrument.setCurrentIndex(index)
