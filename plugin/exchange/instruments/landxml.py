"""LandXML: points, set-ups with their observations, GNSS vectors, and cadastral plans (ePlan).

Coordinates are north, east, height.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

from ....algorithms.findings import phrase
from ....algorithms.network.units import DEGREE, FOOT, GON, US_SURVEY_FOOT
from ....algorithms.progress import Progress
from ..fieldbook.book import FieldBook, Fix, Origin, Setup
from ..fieldbook.control import OTHER_FRAME
from ..fieldbook.pointing import Pointing, flat, size
from ..gnss import geocentric, symmetric
from ..values import NAN, NOWHERE, NotRead, Place, angle, as_place, given, incomplete, number
from ..xml_tree import Element
from .landxml_parcels import read_parcels

_METRES = {"meter": 1.0, "millimeter": 1e-3, "centimeter": 1e-2, "kilometer": 1e3, "inch": 0.0254}
_FEET = {"foot": FOOT, "USSurveyFoot": US_SURVEY_FOOT}
_ANGLES = {"radians": 1.0, "grads": GON, "decimal degrees": DEGREE, "decimal dd.mm.ss": None}
_REDUCED = ("ReducedObservation", "ReducedArcObservation")
_PUBLISHED = ("RedHorizontalPosition", "RedVerticalObservation")
_RECORDS = ("InstrumentSetup", "Backsight", "RawObservation", "GPSVector", "GPSPosition", *_REDUCED, *_PUBLISHED)


def read(root: Element, book: FieldBook, progress: Progress) -> None:
    reader = _Reader(root, book)
    records = sorted(_walk(root, "", root), key=lambda found: found[0].tag != "InstrumentSetup")
    for count, (element, setup, group) in enumerate(records):
        progress(count / len(records))
        with book.record(element.line):
            reader.read(element, setup, group)
    reader.read_points()
    read_parcels(root, book, reader.point, reader.unit)


def _walk(element: Element, setup: str, group: Element) -> Iterator[tuple[Element, str, Element]]:
    """The records, each with the id of its set-up and with its group of observations."""
    setup = element.get("id") if element.tag == "InstrumentSetup" else element.get("setupID", setup)
    if element.tag in _RECORDS:
        yield element, setup, group
    for child in element.children:
        yield from _walk(child, setup, element if element.tag == "ObservationGroup" else group)


class _Reader:
    def __init__(self, root: Element, book: FieldBook):
        self.root, self.book = root, book
        units = next(root.descendants("Metric", "Imperial"), None)
        if units is None:
            raise root.error(phrase("landxml_no_units"))
        self.angular, self.directional = units.get("angularUnit", "radians"), units.get("directionUnit", "radians")
        linear = units.get("linearUnit")
        if linear not in _METRES | _FEET or not {self.angular, self.directional} <= set(_ANGLES):
            raise units.error(phrase("landxml_unit_unknown"))
        self.unit = _METRES.get(linear) or book.foot(_FEET[linear])
        self.has_raw = next(root.descendants("RawObservation"), None) is not None
        if not self.has_raw and next(root.descendants(*_REDUCED), None):
            book.plan = next((item.get("name") for item in root.descendants("SurveyHeader")), "") or book.path.stem
        self.setups: dict[str, tuple[Setup, float]] = {}  # with its instrument height
        self.groups: dict[str, Element] = {}  # the latest of each set-up
        self.listed = {point.get("name"): point for point in root.descendants("CgPoint")}
        self.aliases: dict[str, str] = {}  # the point that a station's name stands for
        self.receivers = {item.get("id"): item for item in root.descendants("GPSSetup")}

    def _length(self, element: Element, name: str) -> float:
        return number(element.get(name), self.unit)

    def _angle(self, element: Element, name: str) -> float:
        return angle(element.get(name), _ANGLES[self.directional if "zimuth" in name else self.angular])

    def point(self, holder: Element, tag: str) -> tuple[str, Place]:
        element = holder if holder.tag == tag else next(holder.descendants(tag), None)
        if element is None:
            return "", NOWHERE
        north, east, height = [*(number(word, self.unit) for word in element.text.split()), *NOWHERE][:3]
        name = element.get("name") or element.get("pntRef") or element.get("desc")
        return self.aliases.get(name, name), as_place((east, north, height))

    def read(self, element: Element, identifier: str, group: Element) -> None:
        if element.get("status") == "deleted":
            name = self.point(element, "TargetPoint")[0] or element.tag
            self.book.deleted.append(phrase("point_at_line", name=name, line=element.line))
        elif element.tag == "InstrumentSetup":
            self._setup(element, identifier)
        elif element.tag.startswith("GPS"):
            self._gnss(element)
        elif element.tag in _REDUCED and self.has_raw:  # beside raw ones they would count twice
            self.book.pass_over()
        elif identifier not in self.setups:
            raise NotRead(phrase("record_setup_unknown", name=identifier))
        elif element.tag == "Backsight":
            self._backsight(element, identifier)
        elif element.tag in _PUBLISHED:
            place = (
                self._length(element, "longitude"),
                self._length(element, "latitude"),
                self._length(element, "height"),
            )
            if max(abs(place[0]), abs(place[1])) <= 360 * self.unit:
                raise NotRead(phrase("record_geographic"))
            self.book.store(self.setups[identifier][0].station, element.line, place, Origin.PUBLISHED)
        else:
            self._observation(element, identifier, group)

    def _setup(self, element: Element, identifier: str) -> None:
        name, place = self.point(element, "InstrumentPoint")
        height = given(self._length(element, "instrumentHeight"), 0.0)
        station = element.get("stationName", name)
        if name in self.listed and (station not in self.listed or self.book.plan):
            self.aliases |= {} if station in self.listed else {station: name}
            station = name
        self.book.setups.append(Setup(station, element.line, place=place))
        self.book.store(
            station, element.line, place, Origin.COMPUTED if self.setups or self.book.plan else Origin.STATION
        )
        self.setups[identifier] = self.book.setups[-1], height

    def _new_set(self, identifier: str, line: int) -> Setup:
        old, height = self.setups[identifier]
        self.book.setups.append(Setup(old.station, line, place=old.place))
        self.setups[identifier] = self.book.setups[-1], height
        return self.book.setups[-1]

    def _backsight(self, element: Element, identifier: str) -> None:
        setup, circle = self.setups[identifier][0], self._angle(element, "circle")
        name, place = self.point(element, "BacksightPoint")
        if setup.pointings and (setup.backsight or math.isfinite(setup.orientation)):
            setup = self._new_set(identifier, element.line)
        setup.orientation = self._angle(element, "azimuth") - circle
        if name and name != setup.station and math.isfinite(circle):
            setup.backsight = Pointing(element.line, name, circle)
            self.book.store(name, 0, place, Origin.KEYED if setup is self.book.setups[0] else Origin.COMPUTED)

    def _observation(self, element: Element, identifier: str, group: Element) -> None:
        book, (setup, height), (name, place) = self.book, self.setups[identifier], self.point(element, "TargetPoint")
        if self.groups.get(identifier) is not group:  # a group that sights a target again, and others, is another set
            self.groups[identifier] = group
            targets = {self.point(item, "TargetPoint")[0] for item in group.children if item.get("horizAngle")}
            if len(targets) > 1 and any(item.target in targets for item in setup.pointings):
                setup = self._new_set(identifier, element.line)
        if element.get("targetSetupID") in self.setups:
            name = name or self.setups[element.get("targetSetupID")][0].station
        book.station_height, book.target_height = height, given(self._length(element, "targetHeight"), 0.0)
        pointing = Pointing(element.line, name, self._angle(element, "horizAngle"), self._angle(element, "zenithAngle"))
        pointing.slope_distance, pointing.stored = self._length(element, "slopeDistance"), place
        pointing.distance = given(self._length(element, "horizDistance"), self._chord(element))
        pointing.height_difference = self._length(element, "vertDistance") + height - book.target_height
        if math.isnan(pointing.direction):
            pointing.azimuth = given(self._angle(element, "azimuth"), self._angle(element, "chordAzimuth"))
        pointing.face_two = element.get("directFace") in ("false", "0")
        if not book.plan:
            properties = (item.get("value") for item in element.descendants("Property"))
            pointing.remark = element.get("desc") or next(properties, "")
        book.add(setup, book.complete(pointing))
        setup.resection |= element.get("purpose") == "resection"
        for offsets in element.descendants("OffsetVals"):
            pointing.move(
                *(given(self._length(offsets, f"offset{way}"), 0) for way in ("InOut", "LeftRight", "UpDown"))
            )

    def _chord(self, element: Element) -> float:
        if element.tag != "ReducedArcObservation":
            return NAN
        radius, length = abs(self._length(element, "radius")), self._length(element, "length")
        if not 0 < length < math.tau * radius:
            raise incomplete()
        return 2 * radius * math.sin(length / radius / 2)

    def _receiver(self, identifier: str) -> tuple[str, float]:
        setup = self.receivers.get(identifier)
        if setup is None:
            return "", 0.0
        name = setup.get("stationName") or self.point(setup, "TargetPoint")[0]
        return name, given(self._length(setup, "antennaHeight"), 0.0)

    def _gnss(self, element: Element) -> None:
        rover, antenna = self._receiver(element.get("setupID_B") or element.get("setupID"))
        name, place = self.point(element, "TargetPoint")
        fix = Fix(element.line, name or rover, place, antenna_height=antenna)
        if not fix.name:
            raise incomplete()
        if math.isnan(place[0]) and fix.name in self.listed:
            fix.place = self.point(self.listed[fix.name], "CgPoint")[1]
        fix.base, fix.base_height = self._receiver(element.get("setupID_A"))
        fix.vector = as_place(self._length(element, name) for name in ("dX", "dY", "dZ"))
        if element.tag == "GPSPosition":
            angles = (number(element.get(name), DEGREE) for name in ("wgsLatitude", "wgsLongitude"))
            fix.position = geocentric(next(angles), next(angles), self._length(element, "wgsHeight"))
        fix.horizontal, fix.vertical = (
            self._length(element, f"{part}Precision") for part in ("horizontal", "vertical")
        )
        if (quality := element.child("GPSQCInfoLevel2")) and quality.get("covarianceXX"):
            parts = ("XX", "YY", "ZZ", "XY", "XZ", "YZ")
            fix.covariance = symmetric(*(number(quality.get(f"covariance{part}"), self.unit**2) for part in parts))
        if any("float" in item.get("GPSSolnType").lower() for item in element.children):
            fix.doubt = phrase("doubt_not_fixed")
        self.book.fixes.append(fix)

    def read_points(self) -> None:
        """The list holds results and drawings too, and has no order of time."""
        book, control = self.book, self._control()
        published = {item.name: item.place for item in book.stored if item.origin is Origin.PUBLISHED}
        drawn = []
        for name, element in self.listed.items():
            with book.record(element.line):
                drawn.append((name, self.point(element, "CgPoint")[1], element.get("code") or element.get("desc")))
        if any(size(flat(place) - flat(published.get(name, NOWHERE))) > OTHER_FRAME for name, place, _ in drawn):
            book.stored = [item for item in book.stored if item.origin is Origin.PUBLISHED]
            return  # the drawing has a frame of its own
        for name, place, remark in drawn:
            book.store(name, 0, place, Origin.PUBLISHED if name in control else Origin.COMPUTED, remark)
        book.setups.sort(key=lambda setup: setup.line)

    def _control(self) -> set[str]:
        """What is marked so. If nothing is: the start of the survey, or the points of a mere list."""
        setups, kinds = self.book.setups, {name: item.get("pntSurv") for name, item in self.listed.items()}
        marked = {name for name, kind in kinds.items() if kind in ("control", "monument")}
        if self.book.plan or marked:
            return set() if self.book.plan else marked
        if not setups and not self.book.fixes:
            drawing = next(self.root.descendants("Parcel"), None)
            return set() if drawing else {name for name, kind in kinds.items() if not kind}
        bases = {fix.base for fix in self.book.fixes} - {fix.name for fix in self.book.fixes}
        if not setups or self.book.fixes:
            return bases
        if setups[0].resection:
            sights = (item for item in self.root.descendants("RawObservation") if item.get("purpose") == "resection")
            return {self.point(item, "TargetPoint")[0] for item in sights if item.line <= setups[0].pointings[-1].line}
        return {setups[0].station, _oriented_on(setups[0])}


def _oriented_on(setup: Setup) -> str:
    """The backsight, or without one a first pointing on which the circle was set to zero."""
    if setup.backsight:
        return setup.backsight.target
    zeroed = math.isnan(setup.orientation) and setup.pointings and setup.pointings[0].direction == 0
    return setup.pointings[0].target if zeroed else ""
