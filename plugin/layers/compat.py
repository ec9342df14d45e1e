"""The differences between QGIS 3.22 and 4, in one place."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import Qgis, QgsField, QgsLayoutItemLabel, QgsLayoutItemLegend, QgsMapLayer, QgsTextFormat
from qgis.PyQt import QtCore, QtGui, QtWidgets, QtXml

STYLE_NAME = "Cadastral Adjustment"
_VARIANT_NAMES = {float: "Double", int: "LongLong", bool: "Bool", str: "String"}


def make_field(name: str, kind: type) -> QgsField:
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QtCore.QMetaType.Type, "QString" if kind is str else _VARIANT_NAMES[kind]))
    return QgsField(name, getattr(QtCore.QVariant, _VARIANT_NAMES[kind]))


def without_nulls(cells: tuple) -> Sequence[Any]:
    """NULL is a QVariant on Qt 5 and None on Qt 6."""
    variant = QtCore.QVariant
    return [None if type(cell) is variant else cell for cell in cells] if variant in map(type, cells) else cells


def style_documents(layer: QgsMapLayer) -> tuple[str, str] | None:
    """The style as QML and as SLD. From 3.44 on, QGIS exports SLD in another way, and stores styles itself."""
    if Qgis.QGIS_VERSION_INT >= 34400:
        return None
    qml, sld = QtXml.QDomDocument(), QtXml.QDomDocument()
    layer.exportNamedStyle(qml)
    layer.exportSldStyle(sld, "")
    return qml.toString(), sld.toString()


def store_style(layer: QgsMapLayer) -> None:
    """Keep the style in the layer's database, as its default."""
    own, numbers, names, *_ = layer.listStylesInDatabase()
    for number, name in list(zip(numbers, names))[: max(own, 0)]:
        if name == STYLE_NAME:  # left by an earlier run; QGIS 3.22 would stop and ask about it
            layer.deleteStyleFromDatabase(number)
    save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
    save(STYLE_NAME, "", True, "")


def set_legend_text(legend: QgsLayoutItemLegend, part: Any, text: QgsTextFormat) -> None:
    if Qgis.QGIS_VERSION_INT >= 33000:
        legend.rstyle(part).setTextFormat(text)
    else:
        legend.setStyleFont(part, text.toQFont())


def set_label_text(label: QgsLayoutItemLabel, text: QgsTextFormat) -> None:
    if Qgis.QGIS_VERSION_INT >= 32400:
        label.setTextFormat(text)
    else:
        label.setFont(text.toQFont())


def action_class() -> Any:
    """Qt 6 moved it."""
    return getattr(QtWidgets, "QAction", None) or QtGui.QAction
