"""Geometries in well-known binary, made from arrays."""

from __future__ import annotations

import struct

import numpy as np

# The format's type numbers
POINT, LINE, POLYGON, MULTI_POINT = 1, 2, 3, 4
ARC, COMPOUND_CURVE, CURVE_POLYGON, MULTI_SURFACE, TRIANGLE = 8, 9, 10, 12, 17


def _head(shape: int, count: int) -> bytes:
    """What stands before so many vertices or parts."""
    return struct.pack("<BII", 1, shape, count)


def path(shape: int, vertices: np.ndarray) -> bytes:
    """One line or arc through (k, 2) vertices."""
    return _head(shape, len(vertices)) + np.ascontiguousarray(vertices, "<f8").tobytes()


def joined(shape: int, parts: list[bytes]) -> bytes:
    return _head(shape, len(parts)) + b"".join(parts)


def encode(shape: int, vertices: np.ndarray) -> list[bytes | None]:
    """WKB for (n, 2) points, or for (n, k, 2) lines or single rings. None where a vertex is NaN."""
    flat = np.ascontiguousarray(vertices[..., :2], "<f8").reshape(
        len(vertices), 2 if shape == POINT else 2 * vertices.shape[1]
    )
    counts = {POINT: [], LINE: [flat.shape[1] // 2], POLYGON: [1, flat.shape[1] // 2]}[shape]
    head = np.frombuffer(b"\x01" + np.array([shape, *counts], "<u4").tobytes(), np.uint8)
    data = np.hstack([np.broadcast_to(head, (len(flat), len(head))), flat.view(np.uint8)])
    shapes = np.ascontiguousarray(data).view(f"V{data.shape[1]}").ravel().tolist()
    for row in np.flatnonzero(~np.isfinite(flat.sum(axis=1))).tolist():
        shapes[row] = None
    return shapes
