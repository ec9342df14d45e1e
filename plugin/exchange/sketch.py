"""Start coordinates for the map of an imported job, and matching its ids to those of the control."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from ...algorithms.adjustment.options import Options
from ...algorithms.adjustment.problem import earth_of
from ...algorithms.arrays import components
from ...algorithms.errors import SurveyError
from ...algorithms.findings import Finding, note
from ...algorithms.network.earth import Earth
from ...algorithms.network.equations import PARTS, touched_parts
from ...algorithms.network.grid import Grid
from ...algorithms.network.model import PLANE, Kind, Network, Observations, Use
from ...algorithms.network.start.coordinates import start_coordinates
from ...algorithms.network.start.plain import plain_rows
from ...algorithms.progress import Progress

MOST_FRAMES = 30
GAP = 20.0  # metres between local frames


@dataclass
class Sketch:
    coordinates: np.ndarray  # (n, 3)
    drawn: np.ndarray  # (n,) the points whose position was added
    findings: list[Finding]


def sketch(network: Network, crs: str, progress: Progress) -> Sketch:
    """Positions for the points that have none. What no known point places gets a local frame beside the rest."""
    rows, given = network.observations, network.points.coordinates
    rows = rows[rows.use != Use.OFF]
    rows = plain_rows(rows, given, _earth(network, crs), np.full(len(rows), -1))
    wanted, places = touched_parts(rows, len(given))[:, PLANE] > 0, given[:, :2].copy()
    if (wanted & np.isnan(places[:, 0])).any() and (np.isfinite(places[wanted]).any() or rows.of(Kind.EAST).any()):
        places = np.where(np.isnan(places), _placed(rows, given, progress.part()), places)
    tied = np.isfinite(places[:, 0])
    for part in _loose_parts(rows, wanted & ~tied):
        own = _placed(rows[np.isin(rows.ends, part).any(axis=1)], np.full_like(given, np.nan), progress.part())
        if np.isfinite(own[part]).any():
            places[part] = own[part] + _shift(own, places)
    drawn, local = np.isfinite(places[:, 0]) & np.isnan(given[:, 0]), int((np.isfinite(places[:, 0]) & ~tied).sum())
    return Sketch(np.column_stack([places, given[:, 2]]), drawn, [note("file_local_sketch", count=local)] * bool(local))


def _earth(network: Network, crs: str) -> Earth | None:
    """None where GNSS rows cannot be drawn; the adjustment will say why."""
    try:
        return earth_of(network, Options(grid=Grid(crs))) if crs else None
    except SurveyError:
        return None


def _placed(rows: Observations, given: np.ndarray, progress: Progress) -> np.ndarray:
    return start_coordinates(rows, given, 0.0, progress).coordinates[:, :2]


def _loose_parts(rows: Observations, loose: np.ndarray) -> list[np.ndarray]:
    """Groups of unplaced points that hang together, the largest first. A lone target has no frame to draw."""
    inner = rows[PARTS[rows.kind, PLANE] & (rows.station >= 0) & loose[rows.station] & loose[rows.target]]
    labels = components(inner.station, inner.target, len(loose))
    return [
        np.flatnonzero(labels == label) for label, _ in Counter(labels[inner.station].tolist()).most_common(MOST_FRAMES)
    ]


def _shift(own: np.ndarray, places: np.ndarray) -> np.ndarray:
    """Onto a point that both have; else to the east of what is drawn."""
    shared = np.flatnonzero(np.isfinite(own[:, 0] + places[:, 0]))
    if len(shared):
        return places[shared[0]] - own[shared[0]]
    if np.isnan(places).all():
        return np.zeros(2)
    return np.array([np.nanmax(places[:, 0]) + GAP, np.nanmin(places[:, 1])]) - np.nanmin(own, axis=0)


def match_zero_filled(ids: np.ndarray, control: np.ndarray) -> tuple[np.ndarray, list[Finding]]:
    """Instruments fill numbers with zeros, or strip them: 0017 becomes the control's 17, if that leaves no doubt."""
    own, theirs = (Counter(name.lstrip("0") for name in names) for names in (ids, control))
    spelling = {name.lstrip("0"): name for name in control if theirs[name.lstrip("0")] == own[name.lstrip("0")] == 1}
    matched = np.array([spelling.get(name.lstrip("0"), name) for name in ids], object)
    pairs = [f"{old} = {new}" for old, new in zip(ids, matched) if old != new]
    return matched, [note("file_ids_matched", pairs=pairs)] * bool(pairs)
