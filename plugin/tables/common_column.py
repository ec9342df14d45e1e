"""The column `common`, in which a result's points carry the errors that they share to the next run.

A cell is the run's mark, the axes that follow (p for east and north, h for the height, s for all three), a colon,
and the point's loadings as 16-bit integers in base64.
"""

from __future__ import annotations

import base64
import binascii
import zlib
from collections.abc import Iterable

import numpy as np

from ...algorithms.adjustment.common_errors import UNKNOWN
from ...algorithms.arrays import root
from .cells import text_of
from .table import Table

NAME = "common"
_FULL = 32767
_AXES = {"p": slice(0, 2), "h": slice(2, 3), "s": slice(0, 3)}


def common_cells(loadings: np.ndarray | None, count: int) -> np.ndarray:
    cells = np.full(count, "", object)
    if loadings is not None:
        whole = _whole(loadings)
        mark = f"r{zlib.crc32(whole.tobytes()):08x}"
        own = whole.any(axis=(1, 2))
        cells[own] = _encoded(mark, whole[own])
    return cells


def read_common(table: Table, points: np.ndarray) -> dict[int, tuple[str, np.ndarray]]:
    """For a result layer whose rows are these points (-1: none). A cell that is missing or damaged says nothing."""
    columns = {name.casefold(): cells for name, cells in table.columns.items()}
    if "sd_point" not in columns:
        return {}
    cells = columns.get(NAME, [None] * len(table))
    rows = np.flatnonzero(points >= 0).tolist()
    return {int(points[row]): _decoded(text_of(cells[row])) or (table.name, UNKNOWN) for row in rows}


def mixed_cells(cells: Iterable[object], mixing: np.ndarray) -> list[object]:
    """The cells for axes that are turned: `mixing` (rows, 2, 2) gives the new east and north from the old ones."""
    found = list(cells)
    for row, text in enumerate(map(text_of, found)):
        if decoded := _decoded(text):
            mark, loadings = decoded
            loadings[:2, :-3] = mixing[row] @ loadings[:2, :-3]
            # The bound has no direction, so the larger share serves for both axes.
            share = np.einsum("ii->i", loadings[:2, -3:-1]).max()
            loadings[:2, -3:-1] = np.diag(np.minimum(share, root(1 - (loadings[:2, :-3] ** 2).sum(axis=1))))
            found[row] = _encoded(mark, _whole(loadings[None]))[0]
    return found


def _whole(loadings: np.ndarray) -> np.ndarray:
    return np.round(np.clip(loadings, -1, 1) * _FULL).astype("<i2")


def _encoded(mark: str, whole: np.ndarray) -> list[str]:
    """The cells for (points, 3, k) loadings."""
    letters = np.where(whole[:, 2].any(axis=1), np.where(whole[:, :2].any(axis=(1, 2)), "s", "h"), "p").tolist()
    return [
        f"{mark}{letter}:{base64.b64encode(own[_AXES[letter]].tobytes()).decode()}"
        for letter, own in zip(letters, whole)
    ]


def _decoded(cell: str) -> tuple[str, np.ndarray] | None:
    head, _, body = cell.partition(":")
    try:
        axes = _AXES[head[-1:]]
        values = np.frombuffer(base64.b64decode(body, validate=True), "<i2").reshape(axes.stop - axes.start, -1) / _FULL
    except (KeyError, ValueError, binascii.Error):
        return None
    if values.shape[1] < 3 or (values**2).sum(axis=1).max() > 1.01:
        return None
    loadings = np.zeros((3, values.shape[1]))
    loadings[axes] = values
    return head[:-1], loadings
