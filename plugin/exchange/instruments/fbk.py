"""Autodesk field books: the survey command language of Civil 3D."""

from __future__ import annotations

import math
import re

from ....algorithms.errors import SurveyError
from ....algorithms.findings import Finding, fault, phrase
from ....algorithms.network.units import DEGREE, FOOT, GON, US_SURVEY_FOOT
from ....algorithms.progress import Progress
from ..fieldbook.book import FieldBook, Origin
from ..fieldbook.pointing import Pointing
from ..values import MIL, NAN, angle, from_quadrant, given, incomplete, number, unknown

SIGNATURE = re.compile(r"^[ \t]*(NEZ? +\S+ +-?[\d.]+ +-?[\d.]+|STN +\S+|(AD|F1) +V[AD] )", re.MULTILINE | re.IGNORECASE)
_WORD = re.compile(r'"([^"]*)"?|(!.*)|(\S+)')
_ANGLES = {"DMS": None, "GRAD": GON, "GRADS": GON, "GON": GON, "DECDEG": DEGREE, "MILS": MIL, "RADIANS": 1.0}
_FEET = {"FOOT": None, "FEET": None, "USFOOT": US_SURVEY_FOOT, "INTFOOT": FOOT, "IFOOT": FOOT}
_SHOTS = ("AD", "F1", "F2", "FC1", "FC2", "ZD", "BD", "DD")
_IRRELEVANT = {"JOB", "NOTE", "TEMP", "PRESS", "PRESSURE", "CR", "ATMOS", "COLLIMATION", "EQUIPMENT", "AUTO"}
_FIGURES = {"BEG", "BEGIN", "END", "CONT", "CONTINUE", "CLOSE", "C3", "PC", "PT", "MCS", "MCE", "RECALL", "FIG"}


def read(text: str, book: FieldBook, progress: Progress) -> None:
    book.expect_units(text, r"^\s?UNITS? ", re.IGNORECASE)
    book.read_lines(text, _Reader(book).read, progress)


class _Reader:
    def __init__(self, book: FieldBook):
        self.book, self.length_unit, self.sense, self.vertical, self.circle = book, "METER", 1, "ZENITH", 0.0
        self.angle_unit: float | None = None
        self.azimuths: dict[tuple[str, str], float] = {}
        self.offsets: dict[str, Finding | None] = {}  # of the distance meter, which are not applied

    def _length(self, word: str) -> float:
        unit = self.book.foot(_FEET[self.length_unit]) if self.length_unit in _FEET else 1.0
        return number("" if word.upper() == "NULL" else word, unit)

    def _angle(self, word: str) -> float:
        return angle("" if word.upper() == "NULL" else word, self.angle_unit)

    def read(self, line: str, line_number: int) -> None:
        words = [quoted or plain for quoted, comment, plain in _WORD.findall(line) if not comment]
        book, (command, second) = self.book, [word.upper() for word in [*words, "", ""][:2]]
        rest = [*words[1:], *[""] * 6]
        if not words or command.startswith("/") or command in _IRRELEVANT | _FIGURES:
            book.pass_over()
        elif command in ("NE", "NEZ"):
            self._point(rest[second == "SS" :], command == "NEZ", second == "SS", line_number)
        elif command == "STN":
            book.occupy(rest[0], line_number)
            book.station_height = given(self._length(rest[1]) if re.match(r"[-\d.]", rest[1]) else NAN, 0.0)
        elif command == "BS":
            self.circle = self.sense * given(self._angle(rest[1]), 0.0)
            azimuth = self.azimuths.get((book.setup_at(None, line_number).station, rest[0]), NAN)
            book.orient(None, rest[0], azimuth, self.circle, line_number)
        elif command in ("AZ", "B"):
            azimuth = self._angle(rest[2]) if command == "AZ" else self._bearing(rest[2], rest[3])
            self.azimuths[rest[0], rest[1]], self.azimuths[rest[1], rest[0]] = azimuth, azimuth + math.pi
        elif command in _SHOTS:
            self._shot(command, second if second in ("VA", "VD") else "", words[1:], line_number)
        else:
            self._setting(command, second, rest)

    def _setting(self, command: str, second: str, rest: list[str]) -> None:
        if command in ("UNIT", "UNITS"):
            for word in filter(None, map(str.upper, rest)):
                if word not in (*_ANGLES, *_FEET, "METER", "METERS", "METRE", "METRIC"):
                    raise SurveyError(fault("file_unit_unknown", file=self.book.name, unit=word))
                self.angle_unit = _ANGLES.get(word, self.angle_unit)
                self.length_unit = self.length_unit if word in _ANGLES else word
        elif command in ("PRISM", "EDM") and second in ("OFFSET", "CONSTANT"):
            self.offsets[command + second] = phrase("doubt_constant") if number(rest[1] or "0") else None
        elif command == "PRISM":
            self.book.target_height = given(self._length(rest[0]), 0.0)
        elif command in ("SF", "SCALE"):
            self.book.scale_factor(number(rest[second == "FACTOR"]))
        elif command.startswith("HORIZ") and rest[1].upper() in ("LEFT", "RIGHT"):
            self.sense = -1 if rest[1].upper() == "LEFT" else 1
        elif command.startswith("VERT") and rest[1].upper()[:5] in ("ZENIT", "NADIR", "HORIZ"):
            self.vertical = rest[1].upper()
        else:
            raise unknown(command)

    def _point(self, words: list[str], spatial: bool, side_shot: bool, line: int) -> None:
        place = self._length(words[2]), self._length(words[1]), self._length(words[3]) if spatial else NAN
        if math.isnan(place[0] + place[1]):
            raise incomplete()
        origin = Origin.COMPUTED if side_shot else Origin.KEYED
        self.book.store_result(words[0], line, place, origin, words[3 + spatial])

    def _bearing(self, size: str, quadrant: str) -> float:
        if quadrant not in ("1", "2", "3", "4"):
            raise incomplete()
        return from_quadrant(self._angle(size), quadrant in "23", quadrant in "34")

    def _shot(self, command: str, vertical: str, words: list[str], line: int) -> None:
        """VA: a slope distance and a vertical angle follow. VD: a horizontal distance and a height difference."""
        book, words = self.book, words[bool(vertical) :]
        quadrant = words.pop(2) if command == "BD" and len(words) > 2 else ""
        if len(words) < 3 + bool(vertical):
            raise incomplete()
        pointing = Pointing(
            line, words[0], face_two=command.endswith("2"), remark=" ".join(words[3 + bool(vertical) :])
        )
        if command in ("ZD", "BD"):
            pointing.azimuth = self._angle(words[1]) if command == "ZD" else self._bearing(words[1], quadrant)
        else:
            pointing.direction = self.sense * self._angle(words[1]) + (self.circle + math.pi) * (command == "DD")
        if vertical == "VA":
            read = self._angle(words[3])
            pointing.zenith = {"Z": read, "N": math.pi - read, "H": math.pi / 2 - read}[self.vertical[0]] % math.tau
            pointing.slope_distance = self._length(words[2])
        else:
            pointing.distance = self._length(words[2])
        if vertical == "VD":
            pointing.height_difference = self._length(words[3]) + book.station_height - book.target_height
        pointing.doubt = next(filter(None, self.offsets.values()), None)
        book.sight(pointing)
