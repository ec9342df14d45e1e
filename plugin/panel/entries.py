"""Findings as the panel has them: the rows of an algorithm's layer of findings."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsGeometry, QgsVectorLayer

from ...algorithms.findings import Action, Finding, Remedy
from ..layers.compat import without_nulls
from ..results.findings import finding_sheet
from ..tables.table import Frame


@dataclass(eq=False)
class Entry:
    severity: str
    message: str
    points: list[str] = field(default_factory=list)
    rows: list[str] = field(default_factory=list)
    remedy: Remedy | None = None
    place: QgsGeometry = field(default_factory=QgsGeometry)


def _remedy(text: str | None) -> Remedy | None:
    try:
        own = json.loads(text or "")
        return Remedy(Action(own["action"]), own["name"], own["value"])
    except (KeyError, TypeError, ValueError):
        return None


def _entry(cells: Mapping[str, Any], place: QgsGeometry) -> Entry:
    points, rows = (list(filter(None, (cells[name] or "").split(","))) for name in ("points", "rows"))
    return Entry(cells["severity"], cells["message"] or "", points, rows, _remedy(cells["remedy"]), place)


def of_layer(layer: QgsVectorLayer) -> list[Entry]:
    names = layer.fields().names()
    return [
        _entry(dict(zip(names, without_nulls(feature.attributes()))), feature.geometry())
        for feature in layer.getFeatures()
    ]


def of_refusal(findings: Iterable[Finding], errors: Iterable[str]) -> list[Entry]:
    """Why a run gave no result."""
    columns = finding_sheet(findings, None, Frame()).columns
    found = [_entry(dict(zip(columns, cells)), QgsGeometry()) for cells in zip(*columns.values())]
    return found or [Entry("fault", text) for text in errors]
