"""Trimble JobXML. It is always in metres and decimal degrees, and its distances are raw."""

from __future__ import annotations

from ....algorithms.findings import phrase
from ....algorithms.network.units import DEGREE
from ....algorithms.progress import Progress
from ..fieldbook.book import Base, FieldBook, Fix, Origin, Setup
from ..fieldbook.pointing import Pointing
from ..gnss import geocentric, raised, symmetric
from ..values import NotRead, Place, as_place, given, number, unknown
from ..xml_tree import Element

_DIRECT = ("", "DirectReading", "AngleOnly", "HorizontalAngleOnly", "AveragedObservations", "AveragedAngles")


def read(root: Element, book: FieldBook, progress: Progress) -> None:
    records = [record for section in root.children if section.tag == "FieldBook" for record in section.children]
    reader = _Reader(book, records)
    for count, record in enumerate(records):
        progress(count / len(records))
        with book.record(record.line):
            reader.read(record)
    named = {item.name for item in book.stored} | {fix.name for fix in book.fixes}
    for point in (point for section in root.children if section.tag == "Reductions" for point in section.children):
        with book.record(point.line):
            if point.value("Name") in named:
                book.pass_over()
            else:
                keyed = point.value("SurveyMethod") == "KeyedIn" and not records
                origin = Origin.PUBLISHED if keyed else Origin.COMPUTED
                book.store(point.value("Name"), point.line, reader.grid(point, "Grid"), origin, point.value("Code"))


def _three(record: Element, tag: str, *names: str) -> Place:
    first, second, third = (number(record.value(tag, name)) for name in names)
    return first, second, third


class _Reader:
    def __init__(self, book: FieldBook, records: list[Element]):
        self.book, self.by_id = book, {record.get("ID"): record for record in records}
        self.setups: dict[str, Setup] = {}

    def _linked(self, record: Element, tag: str) -> Element:
        """The record whose ID stands in this element; an empty one if there is none."""
        return self.by_id.get(record.value(tag) or "?") or Element("", {}, record.file)

    def grid(self, record: Element, tag: str) -> Place:
        return as_place(_three(record, tag, "East", "North", "Elevation"))

    def read(self, record: Element) -> None:
        book = self.book
        if record.tag == "StationRecord":
            free = "Resection" in record.value("StationType")
            self.setups[record.get("ID")] = book.occupy(record.value("StationName"), record.line, free=free)
            book.scale_factor(number(record.value("ScaleFactor")))
        elif record.tag == "BackBearingRecord" and record.value("StationRecordID") in self.setups:
            setup, circle = self.setups[record.value("StationRecordID")], record.value("Face1HorizontalCircle")
            setup.orientation = number(record.value("OrientationCorrection"), DEGREE)
            if circle and record.value("BackSight") not in ("", setup.station):
                setup.backsight = Pointing(record.line, record.value("BackSight"), number(circle, DEGREE))
        elif record.tag == "CorrectionsRecord" and record.value("GridOrientation") not in ("", "IncreasingNorthEast"):
            raise unknown(record.value("GridOrientation"))
        elif record.tag == "PointRecord":
            self._point(record)
        elif "Level" in record.tag or "Observation" in record.tag:
            raise unknown(record.tag)
        elif record.tag not in ("TargetRecord", "AtmosphereRecord", "AntennaRecord", "ReferenceRecord"):
            book.pass_over()

    def _point(self, record: Element) -> None:
        book, name, method = self.book, record.value("Name"), record.value("Method")
        keyed = record.value("SurveyMethod") == "KeyedIn" or record.value("Classification") == "Control"
        if not name:
            raise NotRead(phrase("record_empty"))
        if record.value("Deleted") == "true":
            book.deleted.append(phrase("point_at_line", name=name, line=record.line))
        elif method == "MeanTurnedAngle" or record.child("MTA"):  # beside its pointings it would count twice
            book.pass_over()
        elif record.child("Circle"):
            self._sight(record, name, method)
        elif record.child("ECEFDeltas") or record.child("ECEF", "WGS84") and not keyed:
            self._fix(record, name)
        elif record.child("Grid", "ComputedGrid", "WGS84", "ECEF"):
            place = self.grid(record, "Grid" if record.child("Grid") else "ComputedGrid")
            if record.child("WGS84", "ECEF"):
                book.bases[name] = Base(record.line, _position(record))
            entered = keyed and method in ("", "Coordinates", "FromBase", "CopiedPoint")
            book.store(name, record.line, place, Origin.PUBLISHED if entered else Origin.COMPUTED, record.value("Code"))
        else:
            raise unknown(method or record.tag)

    def _sight(self, record: Element, name: str, method: str) -> None:
        book, station, target = self.book, self._linked(record, "StationID"), self._linked(record, "TargetID")
        if station.get("ID") not in self.setups:
            raise NotRead(phrase("record_setup_unknown", name=record.value("StationID")))
        weather = self._linked(station, "AtmosphereID")
        ppm = given(number(weather.value("PPM")), 0.0) * (weather.value("ApplyPPMToRawDistances") != "false")
        direction, zenith, slope = _three(record, "Circle", "HorizontalCircle", "VerticalCircle", "EDMDistance")
        pointing = Pointing(record.line, name, direction * DEGREE, zenith * DEGREE, remark=record.value("Code"))
        if slope:
            pointing.slope_distance = slope * (1 + ppm * 1e-6) + given(number(target.value("PrismConstant")), 0.0)
        pointing.face_two, pointing.stored = (
            record.value("Circle", "Face") == "Face2",
            self.grid(record, "ComputedGrid"),
        )
        pointing.doubt = None if method in _DIRECT else phrase("doubt_offset")
        book.station_height = given(number(station.value("TheodoliteHeight")), 0.0)
        book.target_height = given(number(target.value("TargetHeight")), 0.0)
        book.add(self.setups[station.get("ID")], book.complete(pointing))

    def _antenna(self, record: Element) -> float:
        return given(number(self._linked(record, "AntennaID").value("ReducedHeight")), 0.0)

    def _fix(self, record: Element, name: str) -> None:
        reference = self._linked(record, "ReferenceRecordID")
        fix = Fix(record.line, name, self.grid(record, "ComputedGrid"), remark=record.value("Code"))
        fix.horizontal, fix.vertical = (number(record.value("Precision", part)) for part in ("Horizontal", "Vertical"))
        fix.base, fix.base_height = record.value("RTK_Base") or reference.value("PointName"), self._antenna(reference)
        fix.vector, fix.position = _three(record, "ECEFDeltas", "DeltaX", "DeltaY", "DeltaZ"), _position(record)
        fix.antenna_height = 0.0 if record.child("WGS84") and not record.child("ECEFDeltas") else self._antenna(record)
        if record.child("ECEFDeltas") and fix.base in self.book.bases:
            start = raised(self.book.bases[fix.base].position, fix.base_height)
            fix.position = as_place(one + other for one, other in zip(start, fix.vector))
        if record.value("QualityControl2", "VCVxx"):
            parts = ("xx", "yy", "zz", "xy", "xz", "yz")
            fix.covariance = symmetric(*(number(record.value("QualityControl2", f"VCV{part}")) for part in parts))
        if any(word in record.value("SurveyMethod") for word in ("Float", "Code", "Autonomous", "WAAS", "SBAS")):
            fix.doubt = phrase("doubt_not_fixed")
        self.book.fixes.append(fix)


def _position(record: Element) -> Place:
    if not record.child("WGS84"):
        return _three(record, "ECEF", "X", "Y", "Z")
    latitude, longitude, height = _three(record, "WGS84", "Latitude", "Longitude", "Height")
    return geocentric(latitude * DEGREE, longitude * DEGREE, height)
