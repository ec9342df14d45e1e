"""Leica IDEX: nested sections, and tables whose heading names their columns."""

from __future__ import annotations

import math
import re

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault
from ....algorithms.network.units import DEGREE, FOOT, GON, US_SURVEY_FOOT
from ....algorithms.progress import Progress
from ..fieldbook.book import FieldBook, Origin
from ..fieldbook.pointing import Pointing
from ..values import MIL, NAN, NOWHERE, Place, angle, as_place, given, incomplete, number, unknown

SIGNATURE = re.compile(r"^[ \t]*(HEADER\s+VERSION|(POINTS|SLOPE) ?\((PointNo|TgtNo))", re.MULTILINE)
_HEADING = re.compile(r"([A-Z_]+)\s*\((.*)\)")
_CELL = re.compile(r'\s*(?:"([^"]*)"|([^,;]*?))\s*(?:[,;]|$)')
_ANGLES = {
    "DMS": None,
    "GRADS": GON,
    "GRAD": GON,
    "GON": GON,
    "DEGREES": DEGREE,
    "DEG": DEGREE,
    "MILS": MIL,
    "MIL": MIL,
}
_FEET = {"FOOT": None, "FEET": None, "USFOOT": US_SURVEY_FOOT, "USFEET": US_SURVEY_FOOT, "INTFOOT": FOOT}
_IRRELEVANT = ("CONFIGS", "THEMINFO", "ANNOTATIONS", "ELEMENTS", "ATTRIBUTES", "CODES", "METEO")


def read(text: str, book: FieldBook, progress: Progress) -> None:
    book.expect_units(text, r"^[ \t]*ANGULAR\s")
    book.read_lines(text, _Reader(book).read, progress)


class _Reader:
    def __init__(self, book: FieldBook):
        self.book, self.unit, self.table, self.columns, self.from_horizon = book, 1.0, "", list[str](), False
        self.angle_unit: float | None = None
        self.points: dict[str, tuple[str, Place]] = {}  # by the database's number
        self.results: dict[str, Place] = {}  # of measured points, until their sight is met
        self.measured: dict[str, float] = {}  # the first number of each
        self.station: dict[str, str] = {}

    def read(self, line: str, line_number: int) -> None:
        line = line.strip()
        word, value = [*line.rstrip(";").split(None, 1), "", ""][:2]
        if heading := _HEADING.fullmatch(line):
            self.table, self.columns = heading[1], [name.strip().lower() for name in heading[2].split(",")]
            self.book.pass_over()
        elif word == "END" or word == "SETUP":
            self.table = ""
            self._setup(line_number) if value == "SETUP" else self.book.pass_over()
        elif self.table:
            cells = [quoted or plain for quoted, plain in _CELL.findall(line[:2000])]
            if len(cells) < len(self.columns):
                raise incomplete()
            self._row(dict(zip(self.columns, cells)), line_number)
        elif word in ("STN_NO", "STN_ID", "INST_HT"):
            self.station[word] = value.strip().strip('"')
        elif word in ("ANGULAR", "LINEAR"):
            self._unit(word, value.strip().upper())
        elif word.replace("_", "").isalpha():
            self.book.pass_over()
        else:
            raise unknown(line)

    def _unit(self, word: str, value: str) -> None:
        if value not in (_ANGLES if word == "ANGULAR" else ("METRE", "METER", *_FEET)):
            raise SurveyError(fault("file_unit_unknown", file=self.book.name, unit=value))
        if word == "ANGULAR":
            self.angle_unit = _ANGLES[value]
        else:
            self.unit = self.book.foot(_FEET[value]) if value in _FEET else 1.0

    def _setup(self, line: int) -> None:
        station, self.station = self.station, {}
        name, place = self.points.get(station.get("STN_NO", ""), ("", NOWHERE))
        self.book.occupy(station.get("STN_ID") or name, line).place = place
        self.book.station_height = given(number(station.get("INST_HT", ""), self.unit), 0.0)

    def _row(self, cells: dict[str, str], line: int) -> None:
        if self.table == "POINTS":
            self._point(cells, line)
        elif self.table == "SLOPE":
            self._sight(cells, line)
        elif self.table == "INSTRUMENTS":
            self.from_horizon = cells.get("v_type", "").upper().startswith("HORIZ")
        elif self.table in _IRRELEVANT:
            self.book.pass_over()
        else:
            raise unknown(self.table)

    def _point(self, cells: dict[str, str], line: int) -> None:
        """Class FIX is keyed in, unless it copies a measured point. The numbers give the order of time."""
        place = as_place(number(cells.get(axis, ""), self.unit) for axis in ("east", "north", "elevation"))
        key, name = cells.get("pointno", ""), cells.get("pointid", "")
        self.points[key] = name, place
        if cells.get("class", "").upper() == "FIX" and not self.measured.get(name, NAN) < number(key):
            self.book.store(name, line, place, Origin.KEYED, cells.get("code", ""))
        elif math.isfinite(place[0]):
            self.measured.setdefault(name, number(key))
            self.results[key] = place
            self.book.store(name, line, place, Origin.COMPUTED, cells.get("code", ""))

    def _sight(self, cells: dict[str, str], line: int) -> None:
        """The distances hold the prism's constant and the ppm already."""
        book, key = self.book, cells.get("tgtno", "")
        direction, vertical = (angle(cells.get(name, ""), self.angle_unit) for name in ("hz", "vz"))
        book.target_height = given(number(cells.get("refht", ""), self.unit), 0.0)
        pointing = Pointing(line, cells.get("tgtid") or self.points.get(key, ("",))[0], direction)
        pointing.zenith = (math.pi / 2 - vertical) % math.tau if self.from_horizon else vertical
        pointing.slope_distance, pointing.stored = (
            number(cells.get("sdist", ""), self.unit),
            self.results.pop(key, NOWHERE),
        )
        book.applied_ppm(number(cells.get("ppm", "")))
        book.sight(pointing)
