"""The findings of a run as a layer, worst first."""

from __future__ import annotations

import json
from collections.abc import Iterable

import numpy as np

from ...algorithms.findings import Finding, Remedy
from ...algorithms.trust import Trust
from ..messages.wording import sentence
from ..tables.table import Frame
from .geometry.wkb import MULTI_POINT, POINT, encode, joined
from .sheet import Sheet

MOST_PLACES = 50  # a finding about more points than this is about the whole job, and would bury the map


def worst_first(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: -finding.severity)


def finding_sheet(findings: Iterable[Finding], trust: Trust | None, frame: Frame) -> Sheet:
    """`trust` knows where the points are."""
    ordered = worst_first(findings)
    columns = {
        "kind": [finding.kind for finding in ordered],
        "severity": [finding.severity.name.lower() for finding in ordered],
        "message": [sentence(finding) for finding in ordered],
        "points": [",".join(finding.points) for finding in ordered],
        "rows": [",".join(finding.rows) for finding in ordered],
        "remedy": [_remedy(finding.remedy) for finding in ordered],
    }
    named = {name for finding in ordered if len(finding.points) <= MOST_PLACES for name in finding.points}
    known = {name: trust.coordinates[own, :2] for own, name in enumerate(trust.ids) if name in named} if trust else {}
    return Sheet(columns, MULTI_POINT, [_geometry(finding, known, frame) for finding in ordered])


def _remedy(remedy: Remedy | None) -> str:
    if remedy is None:
        return ""
    value = remedy.value.item() if isinstance(remedy.value, np.generic) else remedy.value
    return json.dumps({"action": remedy.action.value, "name": remedy.name, "value": value}, ensure_ascii=False)


def _geometry(finding: Finding, known: dict[str, np.ndarray], frame: Frame) -> bytes | None:
    places = finding.places
    if places is None:
        places = np.array([known[name] for name in finding.points if name in known]).reshape(-1, 2)
    parts = [part for part in encode(POINT, frame.to_map(places)) if part] if len(places) <= MOST_PLACES else []
    return joined(MULTI_POINT, parts) if parts else None
