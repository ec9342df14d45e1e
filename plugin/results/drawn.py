"""Layers of what is drawn magnified: arrows and ellipses."""

from __future__ import annotations

import numpy as np

from ...algorithms.ellipses import Ellipses, readable_scale
from ...algorithms.network.units import MILLIMETRE
from ..tables.table import Frame
from .columns import ellipse_columns
from .geometry.wkb import LINE, POLYGON, encode
from .sheet import Sheet

RINGS_AT_ONCE = 1000  # few enough to stay in the processor's cache


def arrow_sheet(
    columns: dict[str, np.ndarray], starts: np.ndarray, shifts: np.ndarray, frame: Frame, scale: float
) -> Sheet:
    """Magnified arrows (n, 2), for the rows that have a start and a shift."""
    drawn = np.isfinite(starts + shifts).all(axis=1)
    columns = columns | {"length": np.hypot(*shifts.T) / MILLIMETRE, "scale": np.full(len(drawn), float(scale))}
    ends = np.stack([starts, starts + scale * shifts], axis=1)[drawn]
    return Sheet({name: column[drawn] for name, column in columns.items()}, LINE, encode(LINE, frame.to_map(ends)))


def drawn_shifts(shifts: np.ndarray, in_height: bool) -> np.ndarray:
    """A change of height is drawn up or down the sheet."""
    return np.column_stack([np.zeros(len(shifts)), shifts[:, 2]]) if in_height else shifts[:, :2]


def ellipse_sheet(
    ids: np.ndarray,
    centres: np.ndarray,
    ellipses: Ellipses,
    frame: Frame,
    factor: float,
    confidence: float,
    scale: float,
    shape: str = "ellipse",
) -> Sheet:
    """Confidence ellipses, `factor` times the standard ones. A `scale` of 0 is chosen to read well."""
    scale = scale or readable_scale(centres, ellipses.major * factor)
    columns = {
        "id": ids,
        **ellipse_columns(ellipses, frame),
        "conf_a": ellipses.major * factor / MILLIMETRE,
        "conf_b": ellipses.minor * factor / MILLIMETRE,
        "confidence": np.full(len(ids), confidence),
        "scale": np.full(len(ids), float(scale)),
    }
    # An ellipse flattened by a condition stays a valid polygon.
    drawn = Ellipses(
        np.where(ellipses.major > 1e-9, ellipses.major, np.nan),
        np.maximum(ellipses.minor, 1e-3 * ellipses.major),
        ellipses.azimuth,
    )
    polygons: list[bytes | None] = []
    for begin in range(0, len(ids), RINGS_AT_ONCE):
        part = slice(begin, begin + RINGS_AT_ONCE)
        polygons += encode(POLYGON, frame.to_map(drawn[part].outlines(centres[part], factor * scale, shape)))
    return Sheet(columns, POLYGON, polygons)
