"""Carlson RW5 and TDS raw data: a record type, then fields that begin with their two-letter names."""

from __future__ import annotations

import math
import re
from dataclasses import replace

import numpy as np

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, phrase, warning
from ....algorithms.network.units import GON, US_SURVEY_FOOT
from ....algorithms.progress import Progress
from ..fieldbook.book import Base, FieldBook, Fix, Origin, Setup
from ..fieldbook.pointing import Pointing
from ..gnss import geocentric, raised, symmetric
from ..values import NAN, NOWHERE, Place, angle, as_place, bearing, given, incomplete, number, packed, unknown

SIGNATURE = re.compile(r"^(--)?(JB,NM|MO,AD|OC,OP|SP,PN|SS,OP|TR,OP|BK,OP|GPS,PN)", re.MULTILINE)
_SHOTS = ("SS", "TR", "BD", "BR", "FD", "FR", "OB", "RB", "RF")
_NOTES_WITH_DATA = ("--MO,", "--GS,")  # SurvCE writes these as notes, which TDS programs pass over
# OF holds the parts of an offset shot; the SS after it is already corrected.
_IRRELEVANT = ("JB", "OF", "G0", "AT", "FC", "EQ", "CS", "ES", "PJ", "DT", "ST", "DE", "CF", "SD", "GT", "RX", "AH")
_RESULT = re.compile(r"resect|calc|comput|averag", re.IGNORECASE)
_QUALITY = re.compile(r"\b(HRMS|HSDV|HSIG|VRMS|VSDV|VSIG|STATUS)(?: Avg)?: *([\w.]+)")


def read(text: str, book: FieldBook, progress: Progress) -> None:
    book.expect_units(text, r"^(--)?MO,.*UN[012]")
    reader = _Reader(book)
    book.read_lines(text, reader.read, progress)
    for pointing in reader.resection:
        book.skip(pointing.line, phrase("record_resection_lost"))


def _fields(fields: list[str]) -> dict[str, str]:
    return {field[:2].strip(): field[2:].strip() for field in fields}


class _Reader:
    def __init__(self, book: FieldBook):
        self.book, self.unit, self.gon, self.from_south, self.circle = book, 1.0, False, 0.0, 0.0
        self.fields: dict[str, str] = {}
        self.resection: list[Pointing] = []  # its sights come before the record of its station
        self.base, self.base_height, self.variances = "", 0.0, NOWHERE

    def _length(self, name: str) -> float:
        return number(self.fields.get(name, ""), self.unit)

    def _angle(self, name: str) -> float:
        return angle(self.fields.get(name, ""), GON if self.gon else None)

    def _place(self) -> Place:
        return self._length("E"), self._length("N"), self._length("EL")

    def read(self, line: str, line_number: int) -> None:
        line, book = line.strip(), self.book
        if line.startswith("--") and not line.startswith(_NOTES_WITH_DATA):
            return self._note(line, line_number)
        record, _, remark = line.lstrip("-").partition(",--")
        kind, *fields = record.split(",")
        self.fields = _fields(fields)
        name = self.fields.get("PN", "")
        if kind == "MO":
            self._mode()
        elif kind in ("OC", "SP", "AP"):
            self._point(kind, self.fields.get("OP") or name, remark, line_number)
        elif kind == "LS":
            book.station_height = given(self._length("HI"), book.station_height)
            book.target_height = given(self._length("HR"), book.target_height)
        elif kind == "BK":
            self.circle, azimuth = given(self._angle("BC"), 0.0), self._angle("BS") + self.from_south
            book.orient(self.fields.get("OP", ""), self.fields.get("BP", ""), azimuth, self.circle, line_number)
        elif kind in _SHOTS:
            book.sight(self._shot(kind, remark, line_number), self.fields.get("OP"))
        elif kind == "RS":
            self.resection.append(book.complete(self._shot(kind, remark, line_number)))
        elif kind == "DP":
            book.delete(name, line_number)
        elif kind in ("BP", "GPS", "GS", "G1", "G2", "G3"):
            self._gnss(kind, name, remark, line_number)
        elif kind in _IRRELEVANT:
            book.pass_over()
        else:
            raise unknown(kind)

    def _mode(self) -> None:
        book, unit = self.book, self.fields.get("UN", "1")
        if unit not in ("0", "1", "2") or self.fields.get("AU", "0") not in ("0", "1"):
            raise SurveyError(fault("rw5_mode", file=book.name))
        self.unit = 1.0 if unit == "1" else book.foot(US_SURVEY_FOOT if unit == "2" else None)
        self.gon, self.from_south = self.fields.get("AU") == "1", math.pi * (self.fields.get("AD") == "1")
        book.scale_factor(number(self.fields.get("SF", "")))
        if number(self.fields.get("EO") or "0"):
            book.say_once(warning("file_edm_offset", file=book.name, offset=self.fields["EO"]))

    def _note(self, line: str, line_number: int) -> None:
        book, found = self.book, {name[0]: value for name, value in _QUALITY.findall(line)}
        if scale := re.fullmatch(r"--TS Scale: *([\d.]+)", line):
            book.scale_factor(number(scale[1]))
        elif line.startswith(("--Resection:", "--Reading")) and book.stored:
            self._resection_note(line, line_number)
        elif (count := re.match(r"--Fixed Readings: *(\d+) of (\d+)", line)) and count[1] != count[2] and book.fixes:
            book.fixes[-1].doubt = phrase("doubt_not_fixed")
        elif found and book.fixes:
            fix = book.fixes[-1]
            fix.horizontal = given(number(found.get("H", ""), self.unit), fix.horizontal)
            fix.vertical = given(number(found.get("V", ""), self.unit), fix.vertical)
            if not found.get("S", "FIX").upper().startswith("FIX"):
                fix.doubt = phrase("doubt_not_fixed")
        else:
            book.pass_over()

    def _resection_note(self, line: str, line_number: int) -> None:
        """SurvCE stores a free station like a keyed point, and says in the notes after it how it was found."""
        book, station = self.book, self.book.stored[-1]
        self.fields = _fields(line.partition(":")[2].partition(",--")[0].split(","))
        setup = book.setups[-1] if book.setups and book.setups[-1].line == station.line else None
        if line.startswith("--Resection:") and setup is None:
            station.origin, book.station_height = Origin.COMPUTED, given(self._length("HI"), book.station_height)
            book.setups.append(Setup(station.name, station.line, place=station.place, resection=True))
        elif setup and "FP" in self.fields:
            pointing = book.complete(self._shot("RS", "", line_number))
            if "HR" not in self.fields:  # so the sight says nothing about heights
                pointing.face_two, pointing.distance = pointing.reversed, pointing.level
                pointing.zenith = pointing.slope_distance = NAN
            book.add(setup, pointing)
        else:
            book.pass_over()

    def _point(self, kind: str, name: str, remark: str, line: int) -> None:
        book, place = self.book, self._place()
        if self.resection and all(item.target != name for item in self.resection):
            book.resect(name, self.resection, place)
            self.resection = []
        if kind == "OC":
            book.occupy(name, line, place)
        elif copied := next((fix for fix in book.fixes if fix.place[:2] == place[:2] and fix.name != name), None):
            book.fixes.append(replace(copied, name=name, line=line, remark=remark))  # a GNSS point under a new name
        else:
            computed = kind == "AP" or _RESULT.search(remark)
            book.store_result(name, line, place, Origin.COMPUTED if computed else Origin.KEYED, remark)

    def _shot(self, kind: str, remark: str, line: int) -> Pointing:
        book = self.book
        book.target_height = given(self._length("HR"), book.target_height)
        turned = [
            self._angle("AR"),
            self._angle("CR"),
            self.circle - self._angle("AL"),
            self.circle + math.pi + self._angle("DR"),
            self.circle + math.pi - self._angle("DL"),
        ]
        target = self.fields.get("FP") or self.fields.get("BP") or self.fields.get("PN", "")
        pointing = Pointing(line, target, next(filter(math.isfinite, turned), NAN))
        pointing.zenith = given(self._angle("ZE"), (math.pi / 2 - self._angle("VA")) % math.tau)
        pointing.slope_distance, pointing.distance = self._length("SD"), self._length("HD")
        pointing.height_difference = self._length("CE") + book.station_height - book.target_height
        quadrant = bearing(self.fields.get("BR", ""), lambda text: angle(text, GON if self.gon else None))
        pointing.azimuth = self._angle("AZ") + self.from_south if quadrant is None else quadrant
        pointing.face_two, pointing.remark = kind in ("BR", "FR"), remark
        return pointing

    def _numbers(self, *names: str) -> Place:
        """GNSS records are in metres, whatever the job's unit."""
        first, second, third = (number(self.fields.get(name, "")) for name in names)
        return first, second, third

    def _position(self) -> Place:
        angles = packed(self.fields.get("LA", "")), packed(self.fields.get("LN", ""))
        return geocentric(*angles, number(self.fields.get("EL", "")))

    def _gnss(self, kind: str, name: str, remark: str, line: int) -> None:
        """Positions and vectors are those of the phase centres; the rod's height HR includes the antenna's offset."""
        book = self.book
        fix = book.fixes[-1] if book.fixes and name in ("", book.fixes[-1].name) else None
        if kind == "BP":
            self.base, self.base_height = name, float(np.nansum(self._numbers("AG", "PA", "")))
            book.bases[name] = Base(line, raised(self._position(), -self.base_height))
        elif kind == "GS" and name == self.base:
            book.store(name, line, self._place(), Origin.KEYED, remark)
        elif kind == "GPS" and name:
            position = self._position()
            book.fixes.append(Fix(line, name, position=position, antenna_height=book.target_height, remark=remark))
        elif kind == "GS" and fix and math.isnan(fix.place[0]):
            fix.place = as_place(self._place())
        elif kind == "GS" and name:
            book.fixes.append(Fix(line, name, as_place(self._place()), remark=remark))
        elif fix is None:
            raise incomplete()
        elif kind == "G1":
            fix.base, fix.base_height = self.fields.get("BP") or self.base, self.base_height
            fix.vector, self.variances = self._numbers("DX", "DY", "DZ"), NOWHERE
        elif kind == "G2":
            self.variances = self._numbers("VX", "VY", "VZ")
        else:
            fix.covariance = symmetric(*self.variances, *self._numbers("XY", "XZ", "YZ"))
