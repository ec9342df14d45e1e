"""Leica GSI-8 and GSI-16.

A word is its index (2 digits), four characters of which the last is the unit, a sign, and 8 or 16 of data.
"""

from __future__ import annotations

import math
import re

from ....algorithms.network.units import DEGREE, GON
from ....algorithms.progress import Progress
from ...tables.cells import Unreadable
from ..fieldbook.book import MIL, NAN, FieldBook, Pointing, given, number, packed

SIGNATURE = re.compile(r"^\s*\*?\d\d[\d.]{4}[+-]\S{8}", re.MULTILINE)
_WORDS = {width: re.compile(rf"\s*(\d\d)([\d.]{{4}})([+-].{{{width}}})(?=\s|$)") for width in (8, 16)}
_METRES = {"0": 1e-3, ".": 1e-3, "6": 1e-4, "8": 1e-5}
_FEET = {"1": 1e-3, "7": 1e-4}
_ANGLES = {"2": 1e-5 * GON, "3": 1e-5 * DEGREE, "5": 1e-4 * MIL}
# GSI leaves the meaning of code blocks to the office; these are the usual ones for a station, likeliest first.
STATION_CODES = ("STATION", "STAT", "STN", "ST", "21", "2", "20", "1")
_CODE_BLOCK = re.compile(r"^\s*\*?41[\d.]{4}[+-]0*(\S+)\s+42", re.MULTILINE)
_ABOUT_THE_JOB = {12, 13, 17, 18, 19, 51, 58, 59}


def read_gsi(text: str, book: FieldBook, progress: Progress) -> FieldBook:
    return book.read_lines(text.split("\n"), _Reader(book, text).read, progress)


class _Reader:
    def __init__(self, book: FieldBook, text: str):
        self.book, codes = book, {code.upper() for code in _CODE_BLOCK.findall(text)}
        self.station_code = next((code for code in STATION_CODES if code in codes), None)
        self.heights_in_codes = self.station_code == "2" and not re.search(r"\s87[\d.]{4}[+-]", text)
        if self.station_code:
            book.notes.append(
                f"Code blocks {self.station_code} were read as stations, "
                "with the name in word 42 and the instrument height in word 43."
            )
        self.code_unit = 1e-3 * (book.foot if re.search(r"\s3[12][\d.]{3}[17][+-]", text[:20_000]) else 1.0)
        self.words: dict[int, tuple[str, str]] = {}

    def _split(self, line: str) -> None:
        line, self.words = line.strip().lstrip("*"), {}
        pattern, position = _WORDS[16 if len(line.split(" ", 1)[0]) > 15 else 8], 0
        while position < len(line):
            word = pattern.match(line, position)
            if not word:
                raise Unreadable("not a row of GSI words")
            # A third digit makes another index, as with digital levels; in 11 and 41 it counts blocks.
            index = (
                int(word[1] + word[2][0])
                if position and word[2][0].isdigit() and word[1] not in ("11", "41")
                else int(word[1])
            )
            self.words[index], position = (word[2], word[3]), word.end()

    def _text(self, index: int) -> str:
        return (self.words[index][1][1:].strip().lstrip("0") or "0") if index in self.words else ""

    def _digits(self, index: int) -> float:
        return (
            NAN if index not in self.words or "--" in self.words[index][1] else number(self.words[index][1], 1e-6) * 1e6
        )

    def _length(self, index: int) -> float:
        digits = self._digits(index)
        if math.isnan(digits):
            return NAN
        unit = self.words[index][0][3]
        if unit not in _METRES and unit not in _FEET:
            raise Unreadable(f"word {index} has the unknown length unit {unit}")
        if "." in self.words[index][1]:
            return digits * (1.0 if unit in _METRES else self.book.foot)
        return round(digits) * (_METRES[unit] if unit in _METRES else _FEET[unit] * self.book.foot)

    def _angle(self, index: int) -> float:
        digits = self._digits(index)
        if math.isnan(digits):
            return NAN
        unit = self.words[index][0][3]
        if unit not in _ANGLES and unit != "4":
            raise Unreadable(f"word {index} has the unknown angle unit {unit}")
        return packed(f"{digits / 1e5:.5f}") if unit == "4" else round(digits) * _ANGLES[unit]

    def read(self, line: str, line_number: int) -> None:
        self._split(line)
        book, words = self.book, set(self.words)
        if 41 in words and 11 not in words:
            self._code_block(line_number)
            return
        book.station_height = given(self._length(88), book.station_height)
        book.target_height = given(self._length(87), book.target_height)
        target = self._length(81), self._length(82), self._length(83)
        if words & {22, 31, 32} or 21 in words and not words & {84, 85}:
            self._measurement(line_number, target)
        elif words & {81, 82, 83} and 11 in words and not words & {84, 85} and max(words) < 100:
            book.store(self._text(11), line_number, target, "keyed")
        elif words & {16, 84, 85, 86, 88} and (self._text(16) or self._text(11)):
            self._station(line_number)
        elif not words - {11} or words - {11, 87, 88} - _ABOUT_THE_JOB:
            raise Unreadable("neither a measurement, a station nor a point")

    def _code_block(self, line: int) -> None:
        code = self._text(41).upper()
        if code == self.station_code and 42 in self.words:
            self.book.occupy(self._text(42), line)
            self.book.station_height = 0.0
            self.book.station_height = self._coded_height(43)
            self._coded_target_height(44)
        elif code == "3" and self.heights_in_codes and 42 in self.words:
            self._coded_target_height(42)
        else:
            raise Unreadable(f"code block {code}")

    def _coded_height(self, index: int) -> float:
        with_point = "." in self.words.get(index, ("", ""))[1]
        return given(self._digits(index), 0.0) * self.code_unit * (1e3 if with_point else 1)

    def _coded_target_height(self, index: int) -> None:
        warning = "The file has no word 87, so target heights were taken from code blocks 2 (word 44) and 3 (word 42)."
        if self.heights_in_codes and index in self.words:
            self.book.target_height = self._coded_height(index)
            self.book.warnings += [warning] * (warning not in self.book.warnings)

    def _measurement(self, line: int, stored: tuple[float, float, float]) -> None:
        book, place = self.book, (self._length(84), self._length(85), self._length(86))
        if math.isfinite(place[0]) and (not book.setups or book.setups[-1].place[:2] != place[:2]):
            known = [item.name for item in book.stored if item.place[:2] == place[:2]]
            book.occupy(self._text(16) or (known[-1] if known else ""), line, place)
        pointing = Pointing(
            line, self._text(11), self._angle(21), self._angle(22), self._length(31), self._length(32), self._length(33)
        )
        pointing.remark, pointing.stored = self._text(71).strip("-") if self._text(71) != "0" else "", stored
        book.sight(pointing, self._text(16) or None)

    def _station(self, line: int) -> None:
        book, name, place = (
            self.book,
            self._text(16) or self._text(11),
            (self._length(84), self._length(85), self._length(86)),
        )
        if 84 in self.words and self.words[84][0][2] == "4" and book.setups:  # computed on board: a free station
            book.resect(name, self._resection(book.setups[-1].pointings, place), place)
        book.occupy(name, line, place)

    def _resection(self, pointings: list[Pointing], place: tuple[float, float, float]) -> list[Pointing]:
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
