"""Geodimeter and Trimble job and area files: one numbered label and its value a line."""

from __future__ import annotations

import cmath
import math
import re
from dataclasses import dataclass, field

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, note, phrase, warning
from ....algorithms.network.units import DEGREE, GON
from ....algorithms.progress import Progress
from ..fieldbook.book import FieldBook, Origin
from ..fieldbook.pointing import Pointing, flat, size
from ..values import MIL, NAN, NotRead, Place, angle, as_place, given, number, unknown

SIGNATURE = re.compile(r"^[ \t]*[25] ?=.*\n\s*\d{1,2} ?=", re.MULTILINE)
_ANGLES = {"1": GON, "2": None, "3": DEGREE, "4": MIL}  # the last digit of label 23; the one before is 2 for feet
STATION, POINT, BACKSIGHT = 2, 5, 62
_ANGULAR = (7, 8, 17, 18, 21, 24, 25)
_USED = {3, 4, 6, 9, 10, 11, 23, 37, 38, 39, 43, 46, 49, 70, 71, *_ANGULAR}
# Notes, weather, instrument errors, differences of setting out, date and operator, and the user's own labels.
_IRRELEVANT = {0, 1, 12, 13, 14, 15, 16, 19, 20, 22, *range(26, 37), 40, 41, 42, 44, 45, 47, 48, *range(50, 70)}
_IRRELEVANT |= set(range(72, 110))


@dataclass
class _Block:
    """The labels from one point number to the next."""

    line: int
    label: int
    name: str
    values: dict[int, str] = field(default_factory=dict)

    def place(self, unit: float) -> Place:
        return as_place(number(self.values.get(label, ""), unit) for label in (38, 37, 39))


def read(text: str, book: FieldBook, progress: Progress) -> None:
    blocks = [_Block(1, 0, "")]

    def take(line: str, line_number: int) -> None:
        found = re.fullmatch(r"\s*(\d{1,3})\s*=(.*)", line)
        label, value = (int(found[1]), found[2].strip()) if found else (-1, "")
        if label in (STATION, POINT, BACKSIGHT):
            blocks.append(_Block(line_number, label, value))
        elif label in _USED:
            if label in (*_ANGULAR, 9, 11) and label in blocks[-1].values:  # the same point, measured again
                blocks.append(_Block(line_number, blocks[-1].label, blocks[-1].name))
            blocks[-1].values[label] = value
        elif label in _IRRELEVANT:
            book.pass_over()
        else:
            raise unknown(line)

    book.read_lines(text, take, progress)
    reader = _Reader(book, _unstated_unit(book, blocks))
    for block in blocks:
        try:
            reader.read(block)
        except NotRead as error:
            book.skip(block.line, error.cause)


def _unstated_unit(book: FieldBook, blocks: list[_Block]) -> float | None:
    """The angle unit until label 23 gives one: that which fits the stored coordinates, or else the zenith angles."""
    stated = [block.values[23] for block in blocks if 23 in block.values]
    if stated or not any(label in block.values for block in blocks for label in _ANGULAR):
        return _ANGLES.get(stated[0][-1:]) if stated else None
    fits = {unit: _fitting(blocks, unit) for unit in (None, GON, DEGREE, MIL)}
    best = max(fits, key=lambda unit: fits[unit])
    name = phrase("unit_packed") if best is None else phrase("unit_to_the_turn", turn=round(math.tau / best))
    if sorted(count for count, _ in fits.values())[-2] < fits[best][0]:
        book.findings.append(note("file_angle_unit_found", file=book.name, unit=name))
    else:
        book.findings.append(warning("file_angle_unit_guessed", file=book.name, unit=name))
    return best


def _fitting(blocks: list[_Block], unit: float | None) -> tuple[int, int]:
    """How many shots give their stored coordinates, and how many angles are possible, flat or in two faces."""
    station, agreeing, plausible = complex(NAN, NAN), 0, 0
    for block in blocks[:3000]:
        try:
            place, angles = flat(block.place(1.0)), {key: angle(block.values.get(key, ""), unit) for key in _ANGULAR}
            level = given(number(block.values.get(9, "")) * math.sin(angles[8]), number(block.values.get(11, "")))
        except NotRead:
            continue
        station = place if block.label == STATION else station
        agreeing += size(station + level * cmath.exp(1j * angles[7]) - place) < 0.02
        plausible += 2 * (abs(abs(angles[17] - given(angles[24], angles[7])) - math.pi) < 0.002)
        plausible += sum(value <= math.tau for value in angles.values())
        plausible += sum(abs(math.cos(angles[key])) < 0.08 for key in (8, 18, 25))
    return agreeing, plausible


class _Reader:
    def __init__(self, book: FieldBook, angle_unit: float | None):
        self.book, self.angle_unit, self.unit = book, angle_unit, 1.0
        self.values: dict[int, str] = {}

    def _length(self, label: int) -> float:
        return number(self.values.get(label, ""), self.unit)

    def _angle(self, *labels: int) -> float:
        return angle(next((self.values[label] for label in labels if label in self.values), ""), self.angle_unit)

    def read(self, block: _Block) -> None:
        book, self.values = self.book, block.values
        if units := self.values.get(23):
            if units[-1] not in _ANGLES or units[-2:-1] not in ("1", "2"):
                raise SurveyError(fault("file_unit_unknown", file=book.name, unit=f"23={units}"))
            self.angle_unit, self.unit = _ANGLES[units[-1]], book.foot() if units[-2] == "2" else 1.0
        book.scale_factor(number(self.values.get(43, "")))
        place = block.place(self.unit)
        if block.label == STATION:
            book.occupy(block.name, block.line, place)
        book.station_height = given(self._length(3), book.station_height)
        book.target_height = given(self._length(6), book.target_height)
        measured = (
            any(label in self.values for label in (7, 8, 9, 17, 24)) or self._length(11) > 0 and 21 not in self.values
        )
        if block.label == BACKSIGHT:
            book.store(block.name, block.line, place, Origin.BACKSIGHT)
            book.orient(None, block.name, NAN, self._angle(21), block.line)
        elif block.label == STATION and 21 in self.values:
            book.setups[-1].orientation = 0.0
        if block.label in (POINT, BACKSIGHT) and measured:
            self._sight(block, place)
        elif block.label == POINT:  # a free station's result comes with its standard deviation
            origin = Origin.COMPUTED if 46 in self.values or 6 in self.values else Origin.KEYED
            book.store(block.name, block.line, place, origin, self.values.get(4, ""))

    def _sight(self, block: _Block, place: Place) -> None:
        """24 and 25 are face one, 17 and 18 face two; 7 and 8 are face one too, or the mean beside 24 and 25."""
        book = self.book
        first = Pointing(
            block.line, block.name, self._angle(24, 7), self._angle(25, 8), self._length(9), self._length(11)
        )
        first.height_difference = given(self._length(10), self._length(49) + book.station_height - book.target_height)
        first.remark = self.values.get(4, "")
        if block.label == POINT:
            first.stored = place
        second = Pointing(block.line, block.name, self._angle(17), self._angle(18), face_two=True)
        if any(self._length(label) for label in (70, 71) if label in self.values):
            first.doubt = second.doubt = phrase("doubt_offset")
        book.sight(first)
        if math.isfinite(second.direction):
            book.sight(second)
