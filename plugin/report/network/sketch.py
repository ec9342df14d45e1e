"""The sketch of a network, linked to the report's tables."""

from __future__ import annotations

import numpy as np

from ....algorithms.adjustment.result import Adjustment
from ....algorithms.arrays import distinct_rows
from ....algorithms.network.model import PLANE, Kind
from ...language import tr
from ..figures import LINE_STYLES, MOST_SHAPES, Sketch
from .rows import Statuses, status_labels


def network_sketch(
    result: Adjustment, scale: float, statuses: Statuses, listed_rows: np.ndarray, listed_points: np.ndarray
) -> tuple[str, dict[int, str], dict[int, str]]:
    """The drawing, and the links for the tables of those rows and points."""
    points, rows, ids = result.points, result.rows, result.network.points.ids
    sketch, places = Sketch(points.coordinates), np.vstack([points.coordinates[:, :2], [np.nan, np.nan]])
    labels, ends = status_labels(result.planned), rows.ends
    for status, style in LINE_STYLES.items():
        chosen = np.flatnonzero(np.where(statuses.strained, status == "ok", statuses.of(status)))
        if status != "ok" or len(chosen) < 4 * MOST_SHAPES:
            pairs = np.sort(np.vstack([ends[chosen, :2], ends[chosen[rows.kind[chosen] == Kind.ANGLE], ::2]]))
            sketch.paths(places[pairs[distinct_rows(pairs[:, ::-1])[0]]], style, labels[status])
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
    row_links = sketch.links("row", listed_rows, places[ends[listed_rows, :2]], rows.ids[listed_rows])
    point_links = sketch.links("point", listed_points, places[listed_points, None], ids[listed_points])
    return sketch.svg(), row_links, point_links
