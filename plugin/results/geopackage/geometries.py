"""Geometries as a GeoPackage holds them (OGC 12-128r18, clause 2.1.3)."""

from __future__ import annotations

import struct

import numpy as np

from ..geometry.wkb import LINE, POINT, POLYGON
from .access import Unusual

_HEADS = {POINT: 5, LINE: 9, POLYGON: 13}  # bytes of well-known binary before the vertices
_LITTLE_ENDIAN, _WITH_BOX, _EMPTY = 0x01, 0x02, 0x10  # flags of a geometry
_NOWHERE = struct.pack("<2d", np.nan, np.nan)


def geometry_blobs(
    shapes: list[bytes | None], shape: int, srs: int, boxes: np.ndarray
) -> list[tuple[np.ndarray, np.ndarray]]:
    """From plain points, lines or single rings: for each size the rows, and their bytes (rows, size).

    Sets `boxes`: west, east, south and north.
    """
    plain = [item or b"" for item in shapes]
    sizes, found = np.fromiter(map(len, plain), int, len(shapes)), []
    for size in np.unique(sizes).tolist():
        rows = np.flatnonzero(sizes == size)
        own = plain if len(rows) == len(shapes) else [plain[row] for row in rows.tolist()]
        data = np.frombuffer(b"".join(own), np.uint8).reshape(len(rows), size)
        if size:
            boxes[rows] = box = _boxes(data, shape)
            start = _header(0 if shape == POINT else _WITH_BOX, srs)
            data = np.hstack([box.astype("<f8").view(np.uint8)[:, : 32 * (shape != POINT)], data])
        else:  # QGIS writes an empty geometry for a missing one
            start = _header(_EMPTY, srs) + struct.pack("<BI", 1, shape) + (_NOWHERE if shape == POINT else bytes(4))
        found.append((rows, np.hstack([np.tile(np.frombuffer(start, np.uint8), (len(rows), 1)), data])))
    return found


def _header(flags: int, srs: int) -> bytes:
    return struct.pack("<2sBBi", b"GP", 0, _LITTLE_ENDIAN | flags, srs)


def _boxes(data: np.ndarray, shape: int) -> np.ndarray:
    head = _HEADS[shape]
    count, rest = divmod(data.shape[1] - head, 16)
    expected = b"\x01" + np.array([shape, *[1] * (shape == POLYGON), *[count] * (shape != POINT)], "<u4").tobytes()
    if rest or count < 1 or (data[:, :head] != np.frombuffer(expected, np.uint8)).any():
        raise Unusual
    vertices = np.ascontiguousarray(data[:, head:]).view("<f8")
    # numpy reduces fast along long rows only.
    east, north = (np.ascontiguousarray(vertices[:, axis::2].T) for axis in (0, 1))
    box = np.column_stack([east.min(axis=0), east.max(axis=0), north.min(axis=0), north.max(axis=0)])
    if not np.isfinite(box).all():
        raise Unusual
    return box
