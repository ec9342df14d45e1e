"""The parcels of a LandXML plan, as rings of named corners."""

from __future__ import annotations

import cmath
import math
from typing import Callable

from ....algorithms.findings import phrase
from ..fieldbook.book import FieldBook, Origin, Parcel
from ..fieldbook.pointing import flat, size
from ..values import NAN, NOWHERE, NotRead, Place, number
from ..xml_tree import Element

STRAIGHT = complex(NAN, NAN)
_AREAS = {"hectare": 1e4, "acre": 4046.8564224, "squareMeter": 1.0}
PointReader = Callable[[Element, str], tuple[str, Place]]


def read_parcels(root: Element, book: FieldBook, point: PointReader, unit: float) -> None:
    outlines = _Outlines(root, book, point)
    area_unit = next(
        (_AREAS.get(item.get("areaUnit"), unit**2) for item in root.descendants("Metric", "Imperial")), 1.0
    )
    for parcel in root.descendants("Parcel"):
        with book.record(parcel.line):
            rings = [ring for shape in parcel.children if shape.tag == "CoordGeom" for ring in outlines.rings(shape)]
            if rings:
                area = number(parcel.get("area"), area_unit)
                book.parcels.append(Parcel(parcel.get("name"), parcel.get("class"), area, rings))
            else:  # a parcel of parts, an easement along a line, or a neighbour of which one side is drawn
                book.pass_over()


class _Outlines:
    def __init__(self, root: Element, book: FieldBook, point: PointReader):
        self.book, self.point = book, point
        self.listed = {item.get("name"): item for item in root.descendants("CgPoint")}
        self.unnamed: dict[Place, str] = {}

    def _corner(self, side: Element, tag: str) -> tuple[str, Place]:
        name, place = self.point(side, tag)
        if name in self.listed:
            return name, self.point(self.listed[name], "CgPoint")[1]
        if math.isnan(place[0]):
            raise NotRead(phrase("record_corner_unknown", name=name or tag))
        return (name if tag == "Center" else self._name(place, side.line)), place

    def _name(self, place: Place, line: int) -> str:
        """A corner that is only drawn becomes a point, shared by its neighbours."""
        key = (round(place[0], 4), round(place[1], 4), 0.0)
        if key not in self.unnamed:
            self.unnamed[key] = f"CORNER{len(self.unnamed) + 1}"
            self.book.store(self.unnamed[key], line, place, Origin.COMPUTED)
        return self.unnamed[key]

    def rings(self, shape: Element) -> list[list[tuple[str, complex]]]:
        """Those that close."""
        found: list[list[tuple[str, complex]]] = []
        ring: list[tuple[str, complex]] = []
        for side in (side for side in shape.children if side.tag in ("Line", "Curve", "IrregularLine")):
            (start, here), (end, there) = self._corner(side, "Start"), self._corner(side, "End")
            ring.append((start, self._middle(side, flat(here), flat(there)) if side.tag == "Curve" else STRAIGHT))
            ring += [(self._name(place, side.line), STRAIGHT) for place in self._between(side, here, there)]
            if end == ring[0][0]:
                found, ring = [*found, ring], []
        return [ring for ring in found if len(ring) > 2 or any(cmath.isfinite(middle) for _, middle in ring)]

    def _between(self, side: Element, here: Place, there: Place) -> list[Place]:
        """The inner vertices of a natural boundary."""
        places, listing = [], side.child("PntList2D", "PntList3D")
        words, width = (listing.text.split(), int(listing.tag[-2])) if listing else ([], 2)
        for begin in range(0, len(words) - 1, width):
            vertex = Element("CgPoint", {}, side.file, pieces=[" ".join(words[begin : begin + 2])])
            places.append(self.point(vertex, "CgPoint")[1])
        return [place for place in places if min(size(flat(place) - flat(end)) for end in (here, there)) > 1e-3]

    def _middle(self, side: Element, start: complex, end: complex) -> complex:
        """The middle of the arc, in the chord's terms: 0 at its start, 1 at its end, and i to the right."""
        centre = flat(self._corner(side, "Center")[1] if side.child("Center") else NOWHERE)
        if not size(start - centre) > 0 or not size(end - start) > 0:
            raise NotRead(phrase("record_corner_unknown", name="Center"))
        sense = 1 if side.get("rot") == "cw" else -1
        swept = sense * cmath.phase((end - centre) / (start - centre)) % math.tau
        return complex(0.5, -sense * math.tan(swept / 4) / 2)
