"""Sokkia SDR33 and SDR2x: a two-digit record type, a derivation code, then fields of fixed width."""

from __future__ import annotations

import math
import re

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, phrase, warning
from ....algorithms.network.units import DEGREE, GON, US_SURVEY_FOOT
from ....algorithms.progress import Progress
from ..fieldbook.book import FieldBook, Origin
from ..fieldbook.pointing import Pointing
from ..values import MIL, given, number, unknown

SIGNATURE = re.compile(r"^\W?00[A-Z]{2}SDR[23]", re.MULTILINE)
_ANGLES = {"1": DEGREE, "2": GON, "3": MIL, "4": DEGREE}  # 4: quadrant bearings, which are stored as degrees
_ABOUT_THE_JOB = ("04", "05", "10", "12")  # collimation, weather, job, set


def read(text: str, book: FieldBook, progress: Progress) -> None:
    reader = _Reader(book)
    book.read_lines(text, reader.read, progress)
    reader.drop_resection()


class _Reader:
    def __init__(self, book: FieldBook):
        self.book, self.angle, self.unit, self.widths = book, DEGREE, 1.0, (16, 16)
        self.east_first = self.from_horizon = self.anticlockwise = False
        self.resection: list[Pointing] = []  # its sights come before the record of its station

    def _fields(self, line: str, names: int, numbers: int) -> tuple[list[str], list[float], str]:
        """Names, numbers and the remark."""
        name, width = self.widths
        start = 4 + names * name
        values = [number(line[start + index * width : start + (index + 1) * width]) for index in range(numbers)]
        return (
            [line[4 + index * name : 4 + (index + 1) * name].strip() for index in range(names)],
            values,
            line[start + numbers * width :].strip(),
        )

    def _place(self, values: list[float]) -> tuple[float, float, float]:
        first, second, height = (value * self.unit for value in values[:3])
        return (first, second, height) if self.east_first else (second, first, height)

    def read(self, line: str, line_number: int) -> None:
        line, book = line.lstrip("\x02"), self.book
        kind, derivation = line[:2], line[2:4]
        if kind == "00" and line[4:7] == "SDR":
            self._header(line)
        elif kind == "13":
            self._note(line, line_number)
        elif kind == "01":
            self.from_horizon = line[50:51] == "2"
        elif kind == "02":
            self._station(line, line_number)
        elif kind == "03":
            book.target_height = given(self._fields(line, 0, 1)[1][0] * self.unit, 0.0)
        elif kind == "06":
            book.scale_factor(self._fields(line, 0, 1)[1][0])
        elif kind == "07":
            names, (azimuth, circle), _ = self._fields(line, 2, 2)
            book.orient(names[0], names[1], azimuth * self.angle, self._turned(circle), line_number)
        elif kind == "08":
            (name,), values, remark = self._fields(line, 1, 3)
            origin = Origin.KEYED if derivation in ("KI", "CO") else Origin.COMPUTED
            book.store_result(name, line_number, self._place(values), origin, remark)
        elif kind == "09" and derivation in ("F1", "F2", "MD", "MC"):
            self._observation(line, line_number)
        elif kind in _ABOUT_THE_JOB or not line.strip("0 ") or line.startswith("\x03"):  # these end a transfer
            book.pass_over()
        else:
            raise unknown(line[:4])

    def drop_resection(self) -> None:
        for pointing in self.resection:
            self.book.skip(pointing.line, phrase("record_resection_lost"))
        self.resection = []

    def _header(self, line: str) -> None:
        options = line.rstrip()[-6:]
        if not options.isdigit() or options[0] not in _ANGLES or options[1] not in "123":
            raise SurveyError(fault("sdr_header", file=self.book.name))
        self.widths = (4, 10) if line[4:8] == "SDR2" else (16, 16)
        self.angle = _ANGLES[options[0]]
        self.unit = 1.0 if options[1] == "1" else self.book.foot(US_SURVEY_FOOT if options[1] == "3" else None)
        self.east_first, self.anticlockwise = options[4] in "23", options[5] == "2"
        if options[0] == "4":  # makers differ; Nikon and Spectra write no blank before the version
            self.angle = MIL if line[9:10] == "V" else DEGREE
            self.book.say_once(warning("sdr_angle_unit", file=self.book.name, turn=round(math.tau / self.angle)))

    def _station(self, line: str, line_number: int) -> None:
        book, ((name,), values, _) = self.book, self._fields(line, 1, 4)
        book.station_height = given(values[3] * self.unit, 0.0)
        book.resect(name, self.resection, self._place(values))
        book.occupy(name, line_number, self._place(values), free=line[2:4] == "RS")
        self.resection = []

    def _note(self, line: str, line_number: int) -> None:
        """Nikon and Spectra write the sights of a resection as notes. Of several attempts, the last counts."""
        if "start of resection" in line.lower():
            self.drop_resection()
        elif line[2:4] in ("F1", "F2"):
            self.resection.append(self.book.complete(self._pointing(line, line_number)[1]))
        else:
            self.book.pass_over()

    def _turned(self, reading: float) -> float:
        return reading * self.angle * (-1 if self.anticlockwise else 1)

    def _pointing(self, line: str, line_number: int) -> tuple[str, Pointing]:
        """With its station. A "measured and corrected" one (MC) is oriented, and from mark to mark."""
        (station, target), (slope, vertical, horizontal), remark = self._fields(line, 2, 3)
        pointing = Pointing(
            line_number, target, zenith=vertical * self.angle, slope_distance=slope * self.unit, remark=remark
        )
        if line[2:4] == "MC":
            pointing.azimuth = horizontal * self.angle
        else:
            pointing.direction, pointing.face_two = self._turned(horizontal), line[2:4] == "F2"
            pointing.zenith = (math.pi / 2 - pointing.zenith) % math.tau if self.from_horizon else pointing.zenith
        return station, pointing

    def _observation(self, line: str, line_number: int) -> None:
        station, pointing = self._pointing(line, line_number)
        if line[2:4] != "MC":
            self.book.sight(pointing, station)
        elif all(
            other.target != pointing.target for other in self.book.setup_at(station, line_number).pointings[-200:]
        ):
            self.book.sight(pointing, station)  # beside its raw pointing it would count twice
            pointing.station_height = pointing.target_height = 0.0
        else:
            self.book.pass_over()
