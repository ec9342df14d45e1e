"""Leica GSI-8 and GSI-16, of total stations and digital levels.

A word is its index (2 digits), four characters that end in the input mode and the unit, a sign, and 8 or 16 of data.
"""

from __future__ import annotations

import math
import re

from ....algorithms.findings import note, phrase, warning
from ....algorithms.network.units import DEGREE, GON
from ....algorithms.progress import Progress
from ..fieldbook.book import FieldBook, Origin, Staff
from ..fieldbook.pointing import Pointing
from ..values import MIL, NAN, NotRead, Place, given, number, packed, unknown

SIGNATURE = re.compile(r"^[ \t]*\*?\d\d[\d.]{4}[+-]\S{8}", re.MULTILINE)
_WORDS = {width: re.compile(rf"\s*(\d\d)([\d.]{{4}})([+-].{{{width}}})(?=\s|$)") for width in (8, 16)}
_METRES = {"0": 1e-3, ".": 1e-3, "6": 1e-4, "8": 1e-5}
_FEET = {"1": 1e-3, "7": 1e-4}
_ANGLES = {"2": 1e-5 * GON, "3": 1e-5 * DEGREE, "5": 1e-4 * MIL}
# GSI leaves the meaning of code blocks to the office; these are the usual ones for a station, likeliest first.
STATION_CODES = ("STATION", "STAT", "STN", "ST", "21", "2", "20", "1")
_CODE_BLOCK = re.compile(r"^[ \t]*\*?41[\d.]{4}[+-]0*(\S+)\s+42[\d.]{4}[+-]0*(\S+)", re.MULTILINE)
_ABOUT_THE_JOB = {12, 13, 17, 18, 19, 51, 58, 59, *range(71, 80)}
_STAFFS = {331: "back", 335: "back", 332: "fore", 336: "fore", 333: "side", 334: "side"}


def read(text: str, book: FieldBook, progress: Progress) -> None:
    reader = _Reader(book, text)
    book.read_lines(text, reader.read, progress)
    if reader.codes:
        book.findings.append(note("gsi_feature_codes", file=book.name, codes=reader.codes))


def _station_code(text: str) -> str | None:
    """A number is a station code only if it names the first station, or names points where no record does."""
    blocks = [(found[1].upper(), found[2], found.start()) for found in _CODE_BLOCK.finditer(text)]
    shot, record = (re.search(rf"\s{words}[\d.]{{4}}[+-]", text) for words in ("(22|31|32)", "(16|84)"))
    points = set(re.findall(r"(?m)^[ \t]*\*?11[\d.]{4}[+-]0*(\S+)", text)) if blocks else set()
    for code in STATION_CODES:
        own = [(name, start) for other, name, start in blocks if other == code]
        if not own or not shot:
            continue
        leads = own[0][1] < shot.start() and not (record and record.start() < shot.start())
        if code.isalpha() or leads or not record and any(name in points for name, _ in own):
            return code
    return None


class _Reader:
    def __init__(self, book: FieldBook, text: str):
        self.book, self.station_code = book, _station_code(text)
        self.heights_in_codes = self.station_code == "2" and not re.search(r"\s87[\d.]{4}[+-]", text)
        if self.station_code:
            book.findings.append(note("gsi_station_codes", file=book.name, code=self.station_code))
        self.in_feet = bool(re.search(r"\s3[12][\d.]{3}[17][+-]", text[:20_000]))
        self.marks_keyed = bool(re.search(r"\s81[\d.]{2}1[\d.][+-]", text))
        self.level = bool(re.search(r"\s33[1-6][\d.]{3}[+-]", text))
        self.words: dict[int, tuple[str, str]] = {}
        self.codes: dict[str, None] = {}

    def _split(self, line: str) -> None:
        line, self.words = line.strip().lstrip("*"), {}
        pattern, position = _WORDS[16 if len(line.split(None, 1)[0] if line else "") > 15 else 8], 0
        while position < len(line):
            word = pattern.match(line, position)
            if not word:
                raise unknown(line[position:])
            # A third digit makes another index, as with digital levels; in 11 and 41 it counts blocks.
            long = position and word[2][0].isdigit() and word[1] not in ("11", "41")
            self.words[int(word[1] + word[2][0] if long else word[1])], position = (word[2], word[3]), word.end()

    def _text(self, index: int) -> str:
        return (self.words[index][1][1:].strip().lstrip("0") or "0") if index in self.words else ""

    def _digits(self, index: int) -> float:
        data = self.words.get(index, ("", "--"))[1]
        return NAN if "--" in data else number(data[0] + data[1:].strip(), 1e-6) * 1e6

    def _length(self, index: int) -> float:
        digits = self._digits(index)
        if math.isnan(digits):
            return NAN
        unit = self.words[index][0][3]
        if unit not in _METRES and unit not in _FEET:
            raise NotRead(phrase("record_unit", unit=unit))
        size = 1.0 if unit in _METRES else self.book.foot()
        return size * (digits if "." in self.words[index][1] else round(digits) * (_METRES | _FEET)[unit])

    def _angle(self, index: int) -> float:
        digits = self._digits(index)
        if math.isnan(digits):
            return NAN
        unit = self.words[index][0][3]
        if unit not in _ANGLES and unit != "4":
            raise NotRead(phrase("record_unit", unit=unit))
        return packed(f"{digits / 1e5:.5f}") if unit == "4" else round(digits) * _ANGLES[unit]

    def _place(self, first: int) -> Place:
        return self._length(first), self._length(first + 1), self._length(first + 2)

    def read(self, line: str, line_number: int) -> None:
        self._split(line)
        book, words = self.book, set(self.words)
        if 41 in words and 11 not in words:
            self._code_block(line_number)
            return
        if self.level and not words & {21, 22, 81, 84}:
            self._level(line_number)
            return
        book.station_height = given(self._length(88), book.station_height)
        book.target_height = given(self._length(87), book.target_height)
        self._check_ppm()
        if max(words, default=0) in range(330, 340):
            raise NotRead(phrase("record_lone_staff"))
        if words & {22, 31, 32} or 21 in words and not words & {84, 85}:
            self._measurement(line_number)
        elif words & {81, 82, 83} and 11 in words and not words & {84, 85}:
            book.store_result(self._text(11), line_number, self._place(81), self._origin(), self._remark())
        elif words & {16, 84, 85, 86, 88} and (self._text(16) or self._text(11)):
            self._station(line_number)
        elif words & {87, 88}:
            return
        elif words - {11} and words - {11} <= _ABOUT_THE_JOB:
            book.pass_over()
        else:
            raise NotRead(phrase("record_empty"))

    def _origin(self) -> Origin:
        """Input mode 1 is keyed and 4 computed. Mode 0 is measured, but office programs write it for control too."""
        mode = next(self.words[index][0][2] for index in (81, 82, 83) if index in self.words)
        measured = mode != "1" and (self.marks_keyed or 87 in self.words and bool(self.book.setups))
        return Origin.COMPUTED if mode == "4" or measured and mode != "5" else Origin.KEYED

    def _remark(self) -> str:
        return "" if self._text(71) == "0" else self._text(71).strip("-")

    def _check_ppm(self) -> None:
        found = re.match(r"[+-]\d+(?=[+-])", self.words.get(51, ("", ""))[1])
        if found:
            self.book.applied_ppm(int(found[0]))

    def _level(self, line: int) -> None:
        book, name, words = self.book, self._text(11), set(self.words)
        if staffs := words & set(_STAFFS):
            for index in staffs:
                if not name or math.isnan(self._length(index)):
                    raise NotRead(phrase("record_empty"))
                book.staffs.append(Staff(line, name, _STAFFS[index], self._length(index), abs(self._length(32))))
        elif 83 in words and words & {571, 572, 573, 574}:
            book.staffs.append(Staff(line, name, "end"))
        elif 83 in words and (not book.staffs or book.staffs[-1].sight == "start"):
            book.store(name, line, (NAN, NAN, self._length(83)), Origin.KEYED)
        elif 330 in words:
            raise NotRead(phrase("record_lone_staff"))
        else:
            book.pass_over()

    def _code_block(self, line: int) -> None:
        code = self._text(41).upper()
        if code.startswith("?"):  # a levelling line and its method
            self.book.staffs.append(Staff(line, "", "start"))
        elif code == self.station_code and 42 in self.words:
            self.book.occupy(self._text(42), line)
            self.book.station_height = 0.0
            self.book.station_height = self._coded_height(43)
            self._coded_target_height(44)
        elif code == "3" and self.heights_in_codes and 42 in self.words:
            self._coded_target_height(42)
        else:
            self.codes[code] = None
            self.book.pass_over()

    def _coded_height(self, index: int) -> float:
        with_point = "." in self.words.get(index, ("", ""))[1]
        return given(self._digits(index), 0.0) * (1 if with_point else 1e-3) * (self.book.foot() if self.in_feet else 1)

    def _coded_target_height(self, index: int) -> None:
        if self.heights_in_codes and index in self.words:
            self.book.target_height = self._coded_height(index)
            self.book.say_once(warning("gsi_coded_heights", file=self.book.name))

    def _measurement(self, line: int) -> None:
        book, place = self.book, self._place(84)
        if math.isfinite(place[0] + place[1]) and (not book.setups or book.setups[-1].place[:2] != place[:2]):
            known = [item.name for item in book.stored if item.place[:2] == place[:2]]
            book.occupy(self._text(16) or (known[-1] if known else ""), line, place)
        pointing = Pointing(
            line, self._text(11), self._angle(21), self._angle(22), self._length(31), self._length(32), self._length(33)
        )
        pointing.remark, pointing.stored = self._remark(), self._place(81)
        book.sight(pointing, self._text(16) or None)

    def _station(self, line: int) -> None:
        book, name, place = self.book, self._text(16) or self._text(11), self._place(84)
        computed = 84 in self.words and self.words[84][0][2] == "4"  # on board: a free station
        if computed:
            book.resect(name, self._resection(book.setups[-1].pointings, place) if book.setups else [], place)
            book.store(name, line - 1, place, Origin.COMPUTED)
        book.occupy(name, line, place)

    def _resection(self, pointings: list[Pointing], place: Place) -> list[Pointing]:
        """Take off the last pointings if they were made from this station, before its record was written."""
        known = {item.name: item.place for item in self.book.stored}
        stores = any(
            math.isfinite(pointing.stored[0]) for setup in self.book.setups[-3:] for pointing in setup.pointings[:50]
        )

        def from_here(pointing: Pointing) -> bool:
            target = known.get(pointing.target, (NAN, NAN))
            return abs(math.hypot(target[0] - place[0], target[1] - place[1]) - pointing.level) < 0.1

        taken: list[Pointing] = []
        while pointings and (
            from_here(pointings[-1]) or stores and math.isnan(pointings[-1].stored[0]) and pointings[-1].level > 0
        ):
            taken.insert(0, pointings.pop())
        return taken
