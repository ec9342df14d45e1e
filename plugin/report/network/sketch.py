"""The sketch of a network, linked to the report's tables."""

from __future__ import annotations

import numpy as np

from ....algorithms.adjustment.result import Adjustment
from ....algorithms.network.model import PLANE, Kind
from ...language import tr
from ..figures import LINE_STYLES, MOST_SHAPES, Sketch


def blamed(result: Adjustment) -> np.ndarray:
    """A blunder strains many rows, and among many some fail their test by chance. Only the blamed have a note."""
    found = result.observations
    return (found.status == "removed") | (found.status == "suspect") & found.remarks.astype(bool)


def network_sketch(
    result: Adjustment, scale: float, labels: dict[str, str], listed_rows: np.ndarray, listed_points: np.ndarray
) -> tuple[str, dict[int, str], dict[int, str]]:
    """The drawing, and the links for the tables of those rows and points."""
    points, rows, ids = result.points, result.rows, result.network.points.ids
    sketch, places = Sketch(points.coordinates), np.vstack([points.coordinates[:, :2], [np.nan, np.nan]])
    drawn = np.where((result.observations.status == "suspect") & ~blamed(result), "ok", result.observations.status)
    for status, style in LINE_STYLES.items():
        chosen = np.flatnonzero(drawn == status)
        if status != "ok" or len(chosen) < 4 * MOST_SHAPES:
            pairs = np.vstack([rows.ends[chosen][:, :2], rows.ends[chosen][rows.kind[chosen] == Kind.ANGLE][:, ::2]])
            sketch.paths(places[np.unique(np.sort(pairs), axis=0) if len(pairs) else pairs], style, labels[status])
    adjusted = np.flatnonzero(points.adjusted[:, PLANE])
    if len(adjusted) <= MOST_SHAPES / 3:
        label = tr("{} % ellipse, magnified {} times").format(f"{result.options.confidence * 100:g}", f"{scale:g}")
        sketch.ellipses(points.ellipses[adjusted].outlines(places[adjusted], result.confidence_factor * scale), label)
    marks = np.where(result.trust.doubted & (points.status == "adjusted"), "doubted", points.status)
    for mark, label in (labels | {"doubted": tr("not trusted")}).items():
        if mark != "mark" and (marks == mark).any():  # an azimuth mark has no place
            sketch.points(points.coordinates[marks == mark], mark, label)
    order = np.argsort(points.status == "adjusted", kind="stable")
    sketch.labels(places[order], ids[order])
    listed_rows = listed_rows[:200][::-1]  # the worst on top
    row_links = sketch.links("row", listed_rows, places[rows.ends[listed_rows, :2]], rows.ids[listed_rows])
    point_links = sketch.links("point", listed_points, places[listed_points, None], ids[listed_points])
    return sketch.svg(), row_links, point_links
