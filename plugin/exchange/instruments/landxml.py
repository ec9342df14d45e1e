"""LandXML: points, instrument set-ups and raw observations. Coordinates are north, east, height."""

from __future__ import annotations

import math

from ....algorithms.network.units import DEGREE, FOOT, GON, US_SURVEY_FOOT
from ...tables.cells import Unreadable
from ..fieldbook.book import NAN, NOWHERE, FieldBook, Pointing, Setup, given, number, packed
from ..xml_tree import Element

_LENGTHS = {
    "meter": 1.0,
    "millimeter": 1e-3,
    "centimeter": 1e-2,
    "kilometer": 1e3,
    "foot": FOOT,
    "USSurveyFoot": US_SURVEY_FOOT,
    "inch": 0.0254,
}
_ANGLES = {"radians": 1.0, "grads": GON, "decimal degrees": DEGREE, "decimal dd.mm.ss": NAN}


def read_landxml(root: Element, book: FieldBook) -> FieldBook:
    return _Reader(root, book).read()


class _Reader:
    def __init__(self, root: Element, book: FieldBook):
        self.root, self.book = root, book
        units = next(root.descendants("Metric", "Imperial"), None)
        if units is None:
            raise root.error("it states no units. Add the Units element")
        self.angular, self.directional = units.get("angularUnit", "radians"), units.get("directionUnit", "radians")
        if units.get("linearUnit") not in _LENGTHS or not {self.angular, self.directional} <= set(_ANGLES):
            raise units.error("a unit is unknown. Use one of the LandXML schema")
        self.unit = _LENGTHS[units.get("linearUnit")]
        self.setups: dict[str, tuple[Setup, float]] = {}  # with its instrument height
        self.finished: list[Setup] = []  # sets that a new backsight has ended
        self.listed = {point.get("name") for point in root.descendants("CgPoint")}
        self.aliases: dict[str, str] = {}  # the point that a station's name stands for

    def _length(self, element: Element, name: str) -> float:
        return number(element.get(name), self.unit)

    def _angle(self, element: Element, name: str) -> float:
        factor = _ANGLES[self.directional if "zimuth" in name else self.angular]
        return packed(element.get(name)) if math.isnan(factor) else number(element.get(name), factor)

    def _point(self, holder: Element, tag: str) -> tuple[str, tuple[float, float, float]]:
        element = holder if holder.tag == tag else next(holder.descendants(tag), None)
        if element is None:
            return "", NOWHERE
        north, east, height = [*(number(word, self.unit) for word in element.text.split()), *NOWHERE][:3]
        name = element.get("name") or element.get("pntRef") or element.get("desc")
        return self.aliases.get(name, name), (east, north, height)

    def read(self) -> FieldBook:
        readers = {"InstrumentSetup": self._setup, "Backsight": self._backsight, "RawObservation": self._observation}
        if next(self.root.descendants("RawObservation"), None) is None:  # beside raw ones they would count twice
            readers["ReducedObservation"] = self._observation
        elements = sorted(self._walk(self.root, ""), key=lambda found: found[0].tag != "InstrumentSetup")
        for element, setup in elements:
            try:
                if element.tag not in readers:
                    raise Unreadable(element.tag)
                readers[element.tag](element, setup)
            except Unreadable as error:
                self.book.skip(element.line, error)
        self.book.setups = sorted([*self.finished, *(own for own, _ in self.setups.values())], key=lambda own: own.line)
        self._points()
        return self.book

    def _walk(self, element: Element, setup: str) -> list[tuple[Element, str]]:
        """The elements of interest, each with the id of the set-up that it belongs to."""
        setup = element.get("id") if element.tag == "InstrumentSetup" else element.get("setupID", setup)
        wanted = ("InstrumentSetup", "Backsight", "RawObservation", "ReducedObservation", "GPSVector", "GPSPosition")
        found = [(element, setup)] if element.tag in wanted and element.get("status") != "deleted" else []
        return found + [item for child in element.children for item in self._walk(child, setup)]

    def _setup(self, element: Element, identifier: str) -> None:
        name, place = self._point(element, "InstrumentPoint")
        height = given(self._length(element, "instrumentHeight"), 0.0)
        station = element.get("stationName", name)
        if name and name in self.listed and station not in self.listed:
            self.aliases[station] = name
        setup = self.book.occupy(self.aliases.get(station, station), element.line, place)
        self.setups[identifier] = setup, height

    def _enter(self, identifier: str) -> Setup:
        if identifier not in self.setups:
            raise Unreadable(f"the unknown set-up '{identifier}'")
        setup, self.book.station_height = self.setups[identifier]
        self.book.setups = [setup]
        return setup

    def _backsight(self, element: Element, identifier: str) -> None:
        setup, circle, (name, place) = (
            self._enter(identifier),
            self._angle(element, "circle"),
            self._point(element, "BacksightPoint"),
        )
        if setup.pointings and (setup.backsight or math.isfinite(setup.orientation)):
            self.finished.append(setup)
            setup = Setup(setup.station, element.line, place=setup.place)
            self.setups[identifier] = setup, self.book.station_height
        setup.orientation = self._angle(element, "azimuth") - circle
        if name and name != setup.station and math.isfinite(circle):
            setup.backsight = Pointing(element.line, name, circle, remark="circle set on the backsight")
            self.book.store(
                name, element.line, place, "keyed" if setup is next(iter(self.setups.values()))[0] else "computed"
            )

    def _observation(self, element: Element, identifier: str) -> None:
        self._enter(identifier)
        name, place = self._point(element, "TargetPoint")
        if element.get("targetSetupID") in self.setups:
            name = name or self.setups[element.get("targetSetupID")][0].station
        self.book.target_height = given(self._length(element, "targetHeight"), 0.0)
        pointing = Pointing(
            element.line, name, self._angle(element, "horizAngle"), self._angle(element, "zenithAngle"), stored=place
        )
        pointing.slope_distance, pointing.distance = (
            self._length(element, "slopeDistance"),
            self._length(element, "horizDistance"),
        )
        pointing.height_difference = (
            self._length(element, "vertDistance") + self.book.station_height - self.book.target_height
        )
        pointing.azimuth = self._angle(element, "azimuth") if math.isnan(pointing.direction) else NAN
        pointing.face_two = element.get("directFace") in ("false", "0")
        pointing.remark = element.get("desc") or next(
            (item.get("value") for item in element.descendants("Property")), ""
        )
        self.book.sight(pointing)

    def _points(self) -> None:
        """The list holds results too. Control is what is marked so, was never sighted, or orients the first set-up."""
        setups = self.book.setups
        sighted = {pointing.target for setup in setups for pointing in setup.pointings}
        first = {setups[0].station, _oriented_on(setups[0])} if setups else set()
        self.book.setups = []
        for element in self.root.descendants("CgPoint"):
            try:
                name, place = self._point(element, "CgPoint")
            except Unreadable as error:
                self.book.skip(element.line, error)
                continue
            control = element.get("pntSurv") in ("control", "monument") or name not in sighted or name in first
            self.book.store(name, 0, place, "keyed" if control else "computed")
        self.book.setups = setups


def _oriented_on(setup: Setup) -> str:
    """The backsight, or without one a first pointing on which the circle was set to zero."""
    if setup.backsight:
        return setup.backsight.target
    zeroed = math.isnan(setup.orientation) and setup.pointings and setup.pointings[0].direction == 0
    return setup.pointings[0].target if zeroed else ""
