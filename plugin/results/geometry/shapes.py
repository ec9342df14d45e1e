"""The vertices of many geometries in well-known binary, read and replaced as arrays.

Everything but the coordinates stays byte for byte, so parts, arcs and M values survive.
"""

from __future__ import annotations

import struct
from collections import defaultdict
from typing import Callable

import numpy as np

from ....algorithms.cadastre.outlines import Outlines
from ....algorithms.cadastre.topology import noding, plane
from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault
from .wkb import ARC, CURVE_POLYGON, LINE, POINT, POLYGON, TRIANGLE

_COUNT, _HEAD = struct.Struct("<I").unpack_from, struct.Struct("<BI").unpack_from
MOST_ROUNDS = 6  # of noding; two or three are usual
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
            raise SurveyError(fault("byte_order", row=feature + 1))
        extra, kind = divmod(code & 0xFFFFFF, 1000)
        has_z = extra in (1, 3) or code >> 31
        stride, offset = 16 + 8 * has_z + 8 * (extra > 1), offset + 5
        if kind == POINT:
            self._runs.append((offset, 1, stride, has_z, feature, -1, False))
            return offset + stride
        if kind in (LINE, ARC):
            return self._add_run(offset, stride, has_z, feature, ring, kind == ARC)
        count, offset = _COUNT(self.data, offset)[0], offset + 4
        for part in range(count):
            if kind in (POLYGON, TRIANGLE, CURVE_POLYGON):
                ring = len(self._rings)
                self._rings.append((feature, part > 0))
            offset = (
                self._add_run(offset, stride, has_z, feature, ring, False)
                if kind in (POLYGON, TRIANGLE)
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

    def outlines(self, with_lines: bool = False) -> Outlines:
        ring, arc = self.runs["ring"][self.run], self.runs["is_arc"][self.run]
        start = np.flatnonzero(
            ((ring >= 0) | with_lines)
            & (self.position + 1 + arc < self.runs["count"][self.run])
            & (self.position % (1 + arc) == 0)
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
        """With `places` (n, 2) behind the vertices `after`, in order; on an arc they replace its middle point.

        Z and M are interpolated.
        """
        geometries, added = list(self.geometries), defaultdict(list)
        for vertex, place in zip(after.tolist(), places):
            added[vertex].append(place)
        for vertex in sorted(added, reverse=True):  # from the back, so that offsets before it stay true
            run, feature = self.run[vertex], self.feature[vertex]
            stride, base, inner = self.runs["stride"][run], self.starts[feature], self.runs["is_arc"][run]
            old = np.frombuffer(self.data, "<f8", (2 + inner) * stride // 8, self.offsets[vertex]).reshape(
                2 + inner, -1
            )
            new = np.array(added[vertex])
            if stride > 16:
                shares = _shares(new, old), _shares(old, old)
                new = np.column_stack([new, *(np.interp(*shares, values) for values in old.T[2:])])
            buffer, counter = bytearray(geometries[feature] or b""), self.runs["offset"][run] - 4 - base
            struct.pack_into("<I", buffer, counter, _COUNT(buffer, counter)[0] + len(new) - inner)
            cut = self.offsets[vertex] + stride - base
            buffer[cut : cut + inner * stride] = new.astype("<f8").tobytes()
            geometries[feature] = bytes(buffer)
        return Shapes(geometries)

    def noded(self, unit: float, surveyed: Callable[[np.ndarray], np.ndarray] | None = None) -> Shapes:
        """With a vertex wherever a neighbour has one on an edge, so that moving vertices opens no gap.

        `unit` is the metres in one of the map. `surveyed` picks among (n, 3) vertices those that alone count.
        """
        shapes = self
        for _ in range(MOST_ROUNDS):
            vertices, scale = np.nan_to_num(shapes.vertices()), 2.0 ** np.round(np.log2(unit))  # keeps every bit
            chosen = surveyed(vertices) if surveyed else np.zeros(len(vertices), bool)
            places = vertices[:, :2] @ [scale, 1j * scale]
            after, new = noding(shapes.outlines(with_lines=True), places, chosen | (surveyed is None), chosen)
            if not len(after):
                break
            shapes = shapes.with_vertices(after, plane(new) / scale)
        return shapes


def _shares(places: np.ndarray, edge: np.ndarray) -> np.ndarray:
    """How far along an edge these lie, from 0 to 1."""
    before, behind = (np.hypot(*(places[:, :2] - end[:2]).T) for end in edge[[0, -1]])
    return before / (before + behind)
