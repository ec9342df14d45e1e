"""Carlson RW5 and TDS raw data: a record type, then fields that begin with their two-letter names."""

from __future__ import annotations

import math
import re

from ....algorithms.errors import SurveyError
from ....algorithms.network.units import FOOT, GON, US_SURVEY_FOOT, AngleUnit
from ....algorithms.progress import Progress
from ...tables.cells import NumberStyle, Unreadable
from ..fieldbook.book import NAN, FieldBook, Pointing, given, number, packed

SIGNATURE = re.compile(r"^(--)?(JB,NM|MO,AD|OC,OP|SP,PN|SS,OP|TR,OP|BK,OP)", re.MULTILINE)
_LENGTHS = {"0": FOOT, "1": 1.0, "2": US_SURVEY_FOOT}
_SHOTS = ("SS", "TR", "BD", "BR", "FD", "FR", "OB")
_SETS = ("RB", "RF")  # TDS repetitions, which carry their own target height


def read_rw5(text: str, book: FieldBook, progress: Progress) -> FieldBook:
    if not re.search(r"^(--)?MO,.*UN[012]", text, re.MULTILINE):
        book.warnings.append("The file has no mode record, so metres and degrees, minutes and seconds were assumed.")
    return book.read_lines(text.split("\n"), _Reader(book).read, progress)


class _Reader:
    def __init__(self, book: FieldBook):
        self.book, self.unit, self.gon, self.from_south, self.circle = book, 1.0, False, 0.0, 0.0
        self.fields: dict[str, str] = {}

    def _length(self, name: str) -> float:
        return number(self.fields.get(name, ""), self.unit)

    def _angle(self, name: str) -> float:
        return number(self.fields.get(name, ""), GON) if self.gon else packed(self.fields.get(name, ""))

    def read(self, line: str, line_number: int) -> None:
        line = line.strip()
        if line.startswith("--") and not line.startswith("--MO,"):  # SurvCE may write the mode as a note
            return
        record, _, remark = line.lstrip("-").partition(",--")
        kind, *fields = record.split(",")
        self.fields, book = {field[:2].strip(): field[2:].strip() for field in fields}, self.book
        place = (self._length("E"), self._length("N"), self._length("EL")) if kind in ("OC", "SP", "GS", "AP") else ()
        if kind == "MO":
            self._mode()
        elif kind == "OC":
            book.occupy(self.fields.get("OP") or self.fields.get("PN", ""), line_number, place)
        elif place:
            book.store(self.fields.get("PN", ""), line_number, place, "keyed")
        elif kind == "LS":
            book.station_height, book.target_height = (
                given(self._length("HI"), book.station_height),
                given(self._length("HR"), book.target_height),
            )
        elif kind == "BK":
            self.circle = given(self._angle("BC"), 0.0)
            book.orient(
                self.fields.get("OP", ""),
                self.fields.get("BP", ""),
                self._angle("BS") + self.from_south,
                self.circle,
                line_number,
            )
        elif kind in _SHOTS + _SETS:
            self._shot(kind, remark, line_number)
        elif kind != "JB":
            raise Unreadable(f"record type {kind[:10]}")

    def _mode(self) -> None:
        if self.fields.get("UN", "1") not in _LENGTHS or self.fields.get("AU", "0") not in ("0", "1"):
            raise SurveyError(
                f"{self.book.name}: its mode record names an unknown unit. Use UN0, UN1 or UN2, and AU0 or AU1."
            )
        self.unit, self.gon = _LENGTHS[self.fields.get("UN", "1")], self.fields.get("AU") == "1"
        self.from_south = math.pi * (self.fields.get("AD") == "1")
        if number(self.fields.get("EO", "0")):
            self.book.warnings.append(
                f"The mode record has an EDM offset of {self.fields['EO']}, which was not applied to the distances."
            )

    def _shot(self, kind: str, remark: str, line: int) -> None:
        book = self.book
        book.target_height = given(self._length("HR"), book.target_height)
        turned = [
            self._angle("AR"),
            self.circle - self._angle("AL"),
            self.circle + math.pi + self._angle("DR"),
            self.circle + math.pi - self._angle("DL"),
        ]
        pointing = Pointing(
            line,
            self.fields.get("FP") or self.fields.get("BP", ""),
            next((angle for angle in turned if angle == angle), NAN),
        )
        pointing.zenith = given(self._angle("ZE"), math.pi / 2 - self._angle("VA"))
        pointing.slope_distance, pointing.distance = self._length("SD"), self._length("HD")
        pointing.height_difference = self._length("CE") + book.station_height - book.target_height
        pointing.azimuth = given(
            self._angle("AZ") + self.from_south,
            NumberStyle().angle(self.fields.get("BR"), AngleUnit.GON if self.gon else AngleUnit.PACKED),
        )
        pointing.face_two, pointing.remark = kind in ("BR", "FR"), remark
        book.sight(pointing, self.fields.get("OP"))
