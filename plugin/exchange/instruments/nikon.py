"""Nikon RAW 2.00: records with commas, whose units and conventions stand in comments at the top."""

from __future__ import annotations

import math
import re

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, phrase
from ....algorithms.network.units import DEGREE, FOOT, GON, US_SURVEY_FOOT
from ....algorithms.progress import Progress
from ..fieldbook.book import FieldBook, Origin
from ..fieldbook.pointing import Pointing
from ..fieldbook.rounds import CIRCLE_MOVED
from ..values import MIL, NAN, angle, given, number, unknown

SIGNATURE = re.compile(r"^(CO,\s*(Nikon RAW|Dist Units)|ST,[^,\n]+(,[^,\n]*){3}(,[-\d. ]*){3}$)", re.MULTILINE)
_ANGLES = {"ddd": None, "dms": None, "gon": GON, "gra": GON, "deg": DEGREE, "dec": DEGREE, "mil": MIL}
_POINTS = {"UP": Origin.KEYED, "MP": Origin.KEYED, "MC": Origin.KEYED, "CC": Origin.COMPUTED, "RE": Origin.COMPUTED}
_SHOTS = {"SS": 1, "F1": 1, "F2": 1, "CP": 2, "SO": 2}  # how many fields name the point


def read(text: str, book: FieldBook, progress: Progress) -> None:
    book.expect_units(text, r"^CO,\s*Angle Units")
    book.read_lines(text, _Reader(book).read, progress)


class _Reader:
    def __init__(self, book: FieldBook):
        self.book, self.unit, self.from_south = book, 1.0, 0.0
        self.angle_unit: float | None = None
        self.east_first = self.from_horizon = False
        self.backsight, self.circle = "", NAN
        self.shift = NAN  # from the readings of F1 and F2 to those of the shots

    def read(self, line: str, line_number: int) -> None:
        kind, *fields = (field.strip() for field in line.split(","))
        fields += [""] * 8
        if kind == "CO":
            self._comment(line.partition(",")[2].strip().lower(), line_number)
        elif kind.startswith("*"):  # overwritten by a later record of the same point
            self.book.deleted.append(phrase("point_at_line", name=fields[0], line=line_number))
        elif kind in _POINTS:
            self._point(kind, fields, line_number)
        elif kind == "ST":
            self._station(fields, line_number)
        elif kind in _SHOTS:
            self._shot(kind, fields[0], fields[_SHOTS[kind] :], line_number)
        else:
            raise unknown(kind)

    def _comment(self, text: str, line: int) -> None:
        book, (name, _, value) = self.book, (part.strip() for part in text.partition(":"))
        if name == "dist units" and value.startswith("met"):
            self.unit = 1.0
        elif name == "dist units" and re.search("f(ee|oo)?t", value):
            self.unit = book.foot(US_SURVEY_FOOT if "us" in value else FOOT if "int" in value else None)
        elif name == "angle units" and value[:3] in _ANGLES:
            self.angle_unit = math.tau / 6000 if "6000" in value else _ANGLES[value[:3]]
        elif name in ("dist units", "angle units"):
            raise SurveyError(fault("file_unit_unknown", file=book.name, unit=value))
        elif name == "zero azimuth":
            self.from_south = math.pi * (value == "south")
        elif name in ("zero va", "va") and value:
            self.from_horizon = value != "zenith"
        elif name == "coord order":
            self.east_first = value.startswith("e")
        elif name in ("scale", "scale factor", "s/f") and value:
            book.scale_factor(number(value.split()[0]))
        elif height := re.match(r"ti +input.* ih +([\d.]+)", text):  # a Trimble M3 writes no ST
            book.station_height = number(height[1], self.unit)
        elif re.match(r"ti +(hold|hz ?= ?0)", text):
            book.orient(None, "", NAN, NAN, line)
        else:
            book.pass_over()

    def _point(self, kind: str, fields: list[str], line: int) -> None:
        book, (first, second, height) = self.book, (number(field, self.unit) for field in fields[2:5])
        place = (first, second, height) if self.east_first else (second, first, height)
        book.store_result(fields[0], line, place, _POINTS[kind], fields[5])
        if kind == "RE" and book.setups and book.setups[-1].station == fields[0]:
            book.setups[-1].resection = True

    def _station(self, fields: list[str], line: int) -> None:
        book, self.backsight, self.circle = self.book, fields[2], angle(fields[6], self.angle_unit)
        book.station_height, self.shift = given(number(fields[4], self.unit), 0.0), NAN
        book.occupy(fields[0], line)
        book.orient(None, self.backsight, angle(fields[5], self.angle_unit) + self.from_south, self.circle, line)

    def _shot(self, kind: str, name: str, fields: list[str], line: int) -> None:
        book, (direction, vertical) = self.book, (angle(field, self.angle_unit) for field in fields[2:4])
        book.target_height = given(number(fields[0], self.unit), book.target_height)
        if kind in ("F1", "F2"):
            if math.isnan(self.shift):  # the backsight may be recorded as it was read before the circle was set
                turn = math.remainder(self.circle - direction + math.pi * (kind == "F2"), math.tau)
                self.shift = (
                    given(turn, 0.0) if name == self.backsight and (direction == 0 or abs(turn) > CIRCLE_MOVED) else 0.0
                )
            direction += self.shift
        elif math.isnan(self.shift):
            self.shift = 0.0
        if not name and kind != "SS":  # a backsight by azimuth, or setting out without a record
            return book.pass_over()
        zenith = (math.pi / 2 - vertical) % math.tau if self.from_horizon else vertical
        slope = number(fields[1], self.unit)
        book.sight(Pointing(line, name, direction, zenith, slope, face_two=kind == "F2", remark=fields[5]))
