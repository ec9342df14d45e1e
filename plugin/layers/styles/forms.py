"""Forms for typing a survey in."""

from __future__ import annotations

from enum import IntEnum

from qgis.core import QgsDefaultValue, QgsEditorWidgetSetup, QgsFieldConstraints, QgsVectorLayer

from ....algorithms.network.model import Kind, Role, Use
from .. import styles

NULL = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"  # how a value map spells it
_SMALL = "mm, mgon, ″"


def _drop_down(layer: QgsVectorLayer, name: str, choices: type[IntEnum], default: bool = True) -> None:
    index, words = layer.fields().indexOf(name), [choice.name.lower() for choice in choices]
    entries = [{"": NULL}] * (not default) + [{word: word} for word in words]
    layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": entries}))
    if default:
        layer.setDefaultValueDefinition(index, QgsDefaultValue(f"'{words[0]}'"))


def _describe(layer: QgsVectorLayer, required: tuple[str, ...], units: dict[str, str]) -> None:
    for name in required:
        layer.setFieldConstraint(layer.fields().indexOf(name), QgsFieldConstraints.Constraint.ConstraintNotNull)
    for name, unit in units.items():
        layer.setFieldAlias(layer.fields().indexOf(name), f"{name} ({unit})")


def point_form(layer: QgsVectorLayer) -> None:
    _drop_down(layer, "role", Role)
    _drop_down(layer, "h_role", Role, default=False)
    _describe(layer, ("id",), dict.fromkeys(("sd_east", "sd_north", "sd_height"), "mm"))
    layer.setFieldConstraint(layer.fields().indexOf("id"), QgsFieldConstraints.Constraint.ConstraintUnique)
    for name, expression in (("east", "round($x, 4)"), ("north", "round($y, 4)")):  # a click fills them in
        layer.setDefaultValueDefinition(layer.fields().indexOf(name), QgsDefaultValue(expression))
    styles.input_points(layer)


def observation_form(layer: QgsVectorLayer) -> None:
    _drop_down(layer, "type", Kind)
    _drop_down(layer, "use", Use)
    _describe(layer, ("type", "target"), {"sd": _SMALL})
