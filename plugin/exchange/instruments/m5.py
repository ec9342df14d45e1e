"""Trimble/Zeiss M5: an address, a point or a text, then three blocks of name, value and unit."""

from __future__ import annotations

import math
import re

from ....algorithms.network.units import DEGREE, GON
from ....algorithms.progress import Progress
from ...tables.cells import Unreadable
from ..fieldbook.book import MIL, NAN, FieldBook, Pointing, Setup, given, number, packed

SIGNATURE = re.compile(r"^\s*For[ _]M5\|", re.MULTILINE)
_BLOCK = re.compile(r"\s*([A-Za-z][A-Za-z\d_]?)\s*([-+]?[\d.]+)\s*(\S*)\s*")
_ANGLES = {"gon": GON, "grd": GON, "grad": GON, "deg": DEGREE, "mil": MIL}
_MEASURED = {"SD", "D", "HD", "E", "Hz", "V1", "V2", "V3", "h"}
_STATIONING = re.compile(r"STAT|STN", re.IGNORECASE)  # KN STAT, UN STAT and their translations


def read_m5(text: str, book: FieldBook, progress: Progress) -> FieldBook:
    return book.read_lines(text.split("\n"), _Reader(book).read, progress)


class _Reader:
    def __init__(self, book: FieldBook):
        self.book = book
        self.blocks: dict[str, tuple[str, str]] = {}
        self.stationing: Setup | None = None  # its sights are recorded before the station is named
        self.unoriented: Setup | None = None
        self.before_height: list[Pointing] = []  # sights of a stationing, whose instrument height may follow

    def _length(self, *names: str) -> float:
        text, unit = next((self.blocks[name] for name in names if name in self.blocks), ("", "m"))
        if unit not in ("m", "ft"):
            raise Unreadable(f"the unknown length unit '{unit}'")
        return number(text, 1.0 if unit == "m" else self.book.foot)

    def _angle(self, name: str) -> float:
        text, unit = self.blocks.get(name, ("", "gon"))
        if unit.lower() not in (*_ANGLES, "dms"):
            raise Unreadable(f"the unknown angle unit '{unit}'")
        return packed(text) if unit.lower() == "dms" else number(text, _ANGLES[unit.lower()])

    def read(self, line: str, line_number: int) -> None:
        parts, book = line.split("|"), self.book
        if line.strip() == "END" or line.startswith("!"):
            return
        found = [_BLOCK.fullmatch(part) for part in parts[3:6] if part.strip()]
        if len(parts) < 7 or not SIGNATURE.match(line) or None in found and not parts[2].startswith("T"):
            raise Unreadable("not an M5 record")
        self.blocks = {block[1]: (block[2], block[3]) for block in found if block}
        if "N" in self.blocks:  # beside it, E is no distance
            self.blocks = {{"N": "n", "E": "e"}.get(name, name): block for name, block in self.blocks.items()}
        for pointing in self.before_height if "ih" in self.blocks and not self.stationing else ():
            pointing.station_height = self._length("ih")
        book.station_height, book.target_height = (
            given(self._length("ih"), book.station_height),
            given(self._length("th"), book.target_height),
        )
        if (
            "Om" in self.blocks
            and self.unoriented
            and book.setups[-1] is not self.unoriented
            and not book.setups[-1].pointings
        ):
            self._orient(self._angle("Om"))
        if parts[2].startswith("T"):
            if _STATIONING.search(parts[2]) and not self.stationing:
                self.stationing = book.occupy("", line_number)
            return
        self._point(parts[2][4:], line_number)

    def _orient(self, turn: float) -> None:
        """The circle is turned by Om after stationing; so are its sights, to join the set that follows."""
        if self.unoriented:
            for pointing in self.unoriented.pointings:
                pointing.direction += turn
            self.book.setups[-1].pointings, self.unoriented.pointings = self.unoriented.pointings, []
        self.unoriented = None

    def _point(self, label: str, line: int) -> None:
        """By default the last 12 of the 27 characters are the point's number, and its code stands before."""
        book, words = self.book, label.split()
        name, code = (
            (label[15:].strip(), label[:15].strip())
            if label[15:].strip()
            else (" ".join(words[:1]), " ".join(words[1:]))
        )
        place = self._length("Y", "e", "y"), self._length("X", "n", "x"), self._length("Z", "z")
        if _MEASURED & set(self.blocks):
            zenith = given(self._angle("V1"), (math.pi / 2 - given(self._angle("V2"), self._angle("V3"))) % math.tau)
            if "Rb" in self.blocks or "Rf" in self.blocks or "R" in self.blocks or "Rz" in self.blocks:
                raise Unreadable("a staff reading")
            self.before_height = []
            rise = self._length("h") + book.station_height - book.target_height
            book.sight(
                Pointing(
                    line,
                    name,
                    self._angle("Hz"),
                    zenith,
                    self._length("SD", "D"),
                    self._length("HD", "E"),
                    rise,
                    NAN,
                    remark=code,
                )
            )
        elif "S" in code.split() and (self.stationing or not math.isnan(place[0])):
            if self.stationing:
                self.stationing.station, self.stationing.place = name, place
                self.before_height = list(self.stationing.pointings)
            self.unoriented, self.stationing = self.stationing, None
            book.occupy(name, line, place)
        elif not all(map(math.isnan, place)):
            book.store(name, line, place, "keyed")
        elif not set(self.blocks) & {"th", "ih"}:
            raise Unreadable("neither a measurement, a station nor a point")
