"""Layers of what is drawn magnified: arrows and ellipses."""

from __future__ import annotations

import numpy as np

from ...algorithms.network.units import MILLIMETRE
from ..tables.table import Frame
from .sheet import Sheet
from .wkb import LINE, encode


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
