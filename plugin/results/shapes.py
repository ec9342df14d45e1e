"""The vertices of many geometries in well-known binary, read and replaced as arrays.

Everything but the coordinates stays byte for byte, so parts, arcs and M values survive.
"""

from __future__ import annotations

import struct
from collections import defaultdict

import numpy as np

from ...algorithms.cadastre.outlines import Outlines
from ...algorithms.errors import SurveyError

_POINT, _LINE, _POLYGON, _ARCS, _CURVE_POLYGON, _TRIANGLE = 1, 2, 3, 8, 10, 17
_COUNT, _HEAD = struct.Struct("<I").unpack_from, struct.Struct("<BI").unpack_from
_RUN = ("offset", "count", "stride", "has_z", "feature", "ring", "is_arc")


class Shapes:
    def __init__(self, geometries: list[bytes | None]):
        self.geometries, self.data = geometries, b"".join(filter(None, geometries))
        self.starts = np.cumsum([0, *(len(geometry or b"") for geometry in geometries)]).tolist()
        self._runs: list[tuple[int, ...]] = []  # consecutive vertices, as in _RUN
        self._rings: list[tuple[int, bool]] = []  # feature, and whether it is a hole
        for feature, geometry in enumerate(geometries):
            if geometry:
                self._walk(self.starts[feature], feature, -1)
        runs = dict(zip(_RUN, np.array(self._runs, np.int64).reshape(-1, len(_RUN)).T))
        self.run = np.repeat(np.arange(len(self._runs)), runs["count"])
        self.position = np.arange(len(self.run)) - (np.cumsum(runs["count"]) - runs["count"])[self.run]
        self.offsets = runs["offset"][self.run] + self.position * runs["stride"][self.run]
        self.has_z, self.feature, self.runs = runs["has_z"][self.run] > 0, runs["feature"][self.run], runs

    def _walk(self, offset: int, feature: int, ring: int) -> int:
        order, code = _HEAD(self.data, offset)
        if order != 1:
            raise SurveyError(
                f"The geometry of row {feature + 1} is stored in an unusual byte order. Save the layer again."
            )
        extra, kind = divmod(code & 0xFFFFFF, 1000)
        has_z = extra in (1, 3) or code >> 31
        stride, offset = 16 + 8 * has_z + 8 * (extra > 1), offset + 5
        if kind == _POINT:
            self._runs.append((offset, 1, stride, has_z, feature, -1, False))
            return offset + stride
        if kind in (_LINE, _ARCS):
            return self._add_run(offset, stride, has_z, feature, ring, kind == _ARCS)
        count, offset = _COUNT(self.data, offset)[0], offset + 4
        for part in range(count):
            if kind in (_POLYGON, _TRIANGLE, _CURVE_POLYGON):
                ring = len(self._rings)
                self._rings.append((feature, part > 0))
            offset = (
                self._add_run(offset, stride, has_z, feature, ring, False)
                if kind in (_POLYGON, _TRIANGLE)
                else self._walk(offset, feature, ring)
            )
        return offset

    def _add_run(self, offset: int, stride: int, *facts: int) -> int:
        count = _COUNT(self.data, offset)[0]
        self._runs.append((offset + 4, count, stride, *facts))
        return offset + 4 + count * stride

    @staticmethod
    def _doubles(buffer: bytes | bytearray) -> np.ndarray:
        """A view with one number starting at every byte, as WKB does not align them."""
        return np.ndarray(max(len(buffer) - 7, 0), "<f8", buffer, strides=(1,))

    def vertices(self) -> np.ndarray:
        """(n, 3), with NaN for a missing Z."""
        doubles = self._doubles(self.data)
        heights = np.where(self.has_z, doubles[self.offsets + 16 * self.has_z], np.nan)
        return np.column_stack([doubles[self.offsets], doubles[self.offsets + 8], heights])

    def moved(self, vertices: np.ndarray) -> list[bytes | None]:
        """The geometries with other coordinates, (n, 2) or (n, 3)."""
        buffer = bytearray(self.data)
        doubles = self._doubles(buffer)
        doubles[self.offsets], doubles[self.offsets + 8] = vertices[:, 0], vertices[:, 1]
        if vertices.shape[1] > 2:
            doubles[self.offsets[self.has_z] + 16] = vertices[self.has_z, 2]
        data = bytes(buffer)
        return [data[begin:end] or None for begin, end in zip(self.starts, self.starts[1:])]

    def outlines(self) -> Outlines:
        ring, arc = self.runs["ring"][self.run], self.runs["is_arc"][self.run]
        start = np.flatnonzero(
            (ring >= 0) & (self.position + 1 + arc < self.runs["count"][self.run]) & (self.position % (1 + arc) == 0)
        )
        features, holes = np.array(self._rings, int).reshape(-1, 2).T
        return Outlines(
            len(self.geometries),
            start,
            start + 1 + arc[start],
            np.where(arc[start], start + 1, -1),
            ring[start],
            features,
            holes > 0,
        )

    def with_vertices(self, after: np.ndarray, places: np.ndarray) -> Shapes:
        """With `places` (n, 2) inserted behind the vertices `after`, in order. Z and M are interpolated."""
        geometries, added = list(self.geometries), defaultdict(list)
        for vertex, place in zip(after.tolist(), places):
            added[vertex].append(place)
        for vertex in sorted(added, reverse=True):  # from the back, so that offsets before it stay true
            run, feature = self.run[vertex], self.feature[vertex]
            stride, base = self.runs["stride"][run], self.starts[feature]
            start, end = np.frombuffer(self.data, "<f8", 2 * stride // 8, self.offsets[vertex]).reshape(2, -1)
            shares = [np.hypot(*(place - start[:2])) / np.hypot(*(end - start)[:2]) for place in added[vertex]]
            new = np.array(
                [np.r_[place, (start + share * (end - start))[2:]] for place, share in zip(added[vertex], shares)],
                "<f8",
            )
            buffer, counter, cut = (
                bytearray(geometries[feature] or b""),
                self.runs["offset"][run] - 4 - base,
                self.offsets[vertex] + stride - base,
            )
            struct.pack_into("<I", buffer, counter, _COUNT(buffer, counter)[0] + len(new))
            buffer[cut:cut] = new.tobytes()
            geometries[feature] = bytes(buffer)
        return Shapes(geometries)
