"""Map tips of result layers, and their action that leads to the input row."""

from __future__ import annotations

from html import escape

from qgis.core import QgsAction, QgsExpression, QgsVectorLayer

from ...language import later, tr

_NUMBERS = {  # field: label, decimals
    "residual": (later("Residual"), 1),
    "w": ("w", 1),
    "redundancy": (later("Redundancy"), 2),
    "sd_point": (later("Point error (mm)"), 1),
    "sd_height": ("sd H (mm)", 1),
    "conf_a": ("a (mm)", 1),
    "conf_b": ("b (mm)", 1),
    "influence": (later("Shift (mm)"), 1),
    "area": (later("Area"), 1),
    "sd_area": ("±", 1),
    "share": (later("Share of the tolerance"), 2),
}
_TEXTS = {
    "type": later("Type"),
    "station": later("Station"),
    "target": later("Target"),
    "value": later("Value"),
    "status": later("Status"),
    "verdict": later("Verdict"),
}
# Only a layer id and a feature id enter the code, never what a field holds.
_SHOW_ROW = (
    "from importlib import import_module\n"
    "import_module('{}.panel.locating').show_input_row('[% @layer_id %]', [% $id %])"
)


def _text(name: str) -> str:
    return f"replace(to_string({QgsExpression.quotedColumnRef(name)}), array('&', '<'), array('&amp;', '&lt;'))"


def _line(label: str, value: str) -> str:
    return f"{QgsExpression.quotedString(f'<br>{escape(label)}: ')} || {value}"  # NULL where there is no value


def add_tips(layer: QgsVectorLayer) -> None:
    fields = set(layer.fields().names())
    parts = [f"'<b>' || {_text(name)} || '</b>'" for name in ("id", "message") if name in fields]
    parts += [_line(tr(label), _text(name)) for name, label in _TEXTS.items() if name in fields]
    parts += [
        _line(tr(label), f'round("{name}", {decimals})')
        for name, (label, decimals) in _NUMBERS.items()
        if name in fields
    ]
    if "trusted" in fields:
        parts.append(f"""if(NOT "trusted", {QgsExpression.quotedString("<br>" + tr("not trusted"))}, '')""")
    parts += [f"'<br><i>' || {_text(name)} || '</i>'" for name in ("note", "reason") if name in fields]
    if parts:
        layer.setMapTipTemplate(f"[% concat({', '.join(parts)}) %]")
    if fields & {"id", "rows"}:
        _add_action(layer)


def _add_action(layer: QgsVectorLayer) -> None:
    code, title = _SHOW_ROW.format(__name__.rsplit(".", 3)[0]), tr("Show the input row")
    for earlier in layer.actions().actions():
        if "show_input_row" in earlier.command():
            layer.actions().removeAction(earlier.id())
    action = QgsAction(QgsAction.ActionType.GenericPython, title, code, "", False, title, {"Feature", "Canvas"})
    layer.actions().addAction(action)
    layer.actions().setDefaultAction("Canvas", action.id())
