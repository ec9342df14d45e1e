"""Geometries in well-known binary, made from arrays."""

from __future__ import annotations

import numpy as np

POINT, LINE, POLYGON, MULTI_POINT, COMPOUND_CURVE = 1, 2, 3, 4, 9  # the type numbers of well-known binary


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
