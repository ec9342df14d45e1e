"""Trimble/Zeiss M5, of total stations and DiNi levels: an address, a point or a text, then three blocks."""

from __future__ import annotations

import math
import re

from ....algorithms.findings import phrase
from ....algorithms.network.units import DEGREE, GON
from ....algorithms.progress import Progress
from ..fieldbook.book import FieldBook, Origin, Setup, Staff
from ..fieldbook.pointing import Pointing
from ..values import MIL, NAN, NotRead, Place, angle, given, number, unknown

SIGNATURE = re.compile(r"^[ \t]*For[ _]M5\|", re.MULTILINE)
_BLOCK = re.compile(r"\s*([A-Za-z][A-Za-z\d_]?|\d\d(?=\s))\s*([-+]?[\d.]+)\s*(\S*)\s*")
_ANGLES = {"gon": GON, "grd": GON, "grad": GON, "deg": DEGREE, "mil": MIL, "dms": None}
_MEASURED = {"SD", "D", "HD", "E", "Hz", "V1", "V2", "V3", "h"}
_STATIONING = re.compile(r"STAT|STN", re.IGNORECASE)  # KN STAT, UN STAT and their translations
_KNOWN_STATION = re.compile(r"KN|BEK|CON|EL", re.IGNORECASE)
_SETTINGS = ("", "INPUT", "EINGABE", "PR", "DR", "START", "END", "ENDE")  # texts that begin no program
# The reflector stood before, behind, left or right of the point: the way from it, out and to the right.
_ECCENTRIC = {"Tv": (1, 0), "Th": (-1, 0), "Tl": (0, 1), "Tr": (0, -1)}
_STAFFS = {"Rb": "back", "Lr": "back", "Rf": "fore", "Lv": "fore", "Rz": "side", "Lz": "side"}
_LINE_START = re.compile(r"Start-?Line|Zugbeginn|Zuganfang", re.IGNORECASE)


def read(text: str, book: FieldBook, progress: Progress) -> None:
    book.read_lines(text, _Reader(book, text).read, progress)


class _Reader:
    def __init__(self, book: FieldBook, text: str):
        self.book, self.level = book, bool(re.search(rf"\|({'|'.join(_STAFFS)})\s", text))
        self.blocks: dict[str, tuple[str, str]] = {}
        self.stationing: Setup | None = None  # its sights are recorded before the station is named
        self.unoriented: Setup | None = None
        self.turn = NAN  # an orientation that came before the station's record
        self.before_height: list[Pointing] = []  # sights of a stationing, whose instrument height may follow
        self.eccentric: dict[str, float] = {}  # for the next measurement
        self.y_is_north = self.in_program = False

    def _length(self, *names: str) -> float:
        text, unit = next((self.blocks[name] for name in names if name in self.blocks), ("", "m"))
        if unit not in ("m", "ft"):
            raise NotRead(phrase("record_unit", unit=unit))
        return number(text, 1.0 if unit == "m" else self.book.foot())

    def _angle(self, name: str) -> float:
        text, unit = self.blocks.get(name, ("", "gon"))
        if unit.lower() not in _ANGLES:
            raise NotRead(phrase("record_unit", unit=unit))
        return angle(text, _ANGLES[unit.lower()])

    def read(self, line: str, line_number: int) -> None:
        parts, book = line.split("|"), self.book
        if line.strip() == "END" or line.startswith("!"):
            return book.pass_over()
        found = [_BLOCK.fullmatch(part) for part in parts[3:6] if part.strip()]
        if len(parts) < 7 or not SIGNATURE.match(line) or None in found and not parts[2].startswith("T"):
            raise unknown(line)
        self.blocks = {block[1]: (block[2], block[3]) for block in found if block}
        if self.level:
            return self._level(parts[2], line_number)
        if "N" in self.blocks:  # beside it, E is no distance
            self.blocks = {{"N": "n", "E": "e"}.get(name, name): block for name, block in self.blocks.items()}
        self._settings()
        if not parts[2].startswith("T"):
            return self._point(parts[2][4:], line_number)
        text = parts[2][2:].strip().upper()
        if _STATIONING.search(text):
            if not self.stationing or self.stationing.pointings:
                self.stationing, self.turn = book.occupy("", line_number), NAN
            self.stationing.resection = not _KNOWN_STATION.match(text)
        elif not self.blocks:
            book.pass_over()
        self.in_program |= text not in _SETTINGS and not _STATIONING.search(text)

    def _settings(self) -> None:
        book = self.book
        for pointing in self.before_height if "ih" in self.blocks and not self.stationing else ():
            pointing.station_height = self._length("ih")
        book.station_height = given(self._length("ih"), book.station_height)
        book.target_height = given(self._length("th"), book.target_height)
        self.eccentric |= {name: self._length(name) for name in (*_ECCENTRIC, "Ts") if name in self.blocks}
        if "05" in self.blocks:
            self.y_is_north = self.blocks["05"][0] == "2"
        if "m" in self.blocks:
            book.scale_factor(number(self.blocks["m"][0]))
        if "Om" in self.blocks:
            self.turn = self._angle("Om")
            self._orient()

    def _orient(self) -> None:
        """The circle is turned by Om after stationing; so are its sights, to join the set that follows."""
        if self.unoriented and math.isfinite(self.turn) and not self.book.setups[-1].pointings:
            setup, sights = self.book.setups[-1], self.unoriented
            for pointing in sights.pointings:
                pointing.direction += self.turn
            setup.pointings, sights.pointings, setup.orientation = sights.pointings, [], 0.0
            self.unoriented, self.turn = None, NAN

    def _place(self) -> Place:
        across, along = self._length("Y", "y"), self._length("X", "x")
        east, north = (along, across) if self.y_is_north else (across, along)
        return given(east, self._length("e")), given(north, self._length("n")), self._length("Z", "z")

    def _point(self, label: str, line: int) -> None:
        """By default the last 12 of the 27 characters are the point's number, and its code stands before."""
        book, words, place = self.book, label.split(), self._place()
        name, code = label[15:].strip(), label[:15].strip()
        if not name:
            name, code = " ".join(words[:1]), " ".join(words[1:])
        if _MEASURED & set(self.blocks):
            self._measurement(name, code, line)
        elif "S" in code.split() and (self.stationing or not math.isnan(place[0])):
            self._station(name, place, line)
        elif self.stationing and not all(map(math.isnan, place)):
            book.store(name, line, place, Origin.BACKSIGHT)
        elif not all(map(math.isnan, place)):
            computed = self.in_program and book.setups
            book.store_result(name, line, place, Origin.COMPUTED if computed else Origin.KEYED, code)
        elif self.blocks and set(self.blocks) <= {
            "vy",
            "vx",
            "vz",
            "dy",
            "dx",
            "dz",
            "dl",
            "dq",
            "dr",
            "sy",
            "sx",
            "sz",
        }:
            book.pass_over()  # residuals of a stationing, and differences of setting out
        elif not set(self.blocks) & {"th", "ih", "Ts", "Om", *_ECCENTRIC}:
            raise NotRead(phrase("record_empty"))

    def _station(self, name: str, place: Place, line: int) -> None:
        sights, self.stationing = self.stationing, None
        if sights:
            sights.station, sights.place = name, place
            sights.pointings = [item for item in sights.pointings if item.target != name]
            self.before_height = list(sights.pointings)
        free = bool(sights and sights.resection and len({item.target for item in sights.pointings}) > 1)
        if sights:
            sights.resection = free
        self.book.occupy(name, line, place, free)
        self.unoriented = sights
        self._orient()

    def _measurement(self, name: str, code: str, line: int) -> None:
        book, offsets, self.eccentric, self.before_height = self.book, self.eccentric, {}, []
        zenith = given(self._angle("V1"), (math.pi / 2 - given(self._angle("V2"), self._angle("V3"))) % math.tau)
        pointing = Pointing(line, name, self._angle("Hz"), zenith, self._length("SD", "D"), self._length("HD", "E"))
        pointing.height_difference = self._length("h")  # the instrument has allowed for both heights
        pointing.remark = "" if self.stationing else code
        last = book.setups[-1].pointings[-1] if book.setups and book.setups[-1].pointings else None
        if last and line - last.line < 3 and last.target.partition("~")[0] == name and _derived(pointing, last):
            return book.pass_over()
        if self.stationing and not (pointing.slope_distance > 0 or pointing.distance > 0):
            pointing.zenith, pointing.face_two = NAN, pointing.reversed  # aimed at no known height
            if name == "0" and all(item.name != name for item in book.stored):  # a keyed azimuth has no target
                return book.pass_over()
        book.sight(pointing)
        pointing.slope_distance += offsets.pop("Ts", 0.0)
        for side, size in offsets.items():
            pointing.move(_ECCENTRIC[side][0] * size, _ECCENTRIC[side][1] * size)

    def _level(self, label: str, line: int) -> None:
        """A DiNi writes the number in 8 characters and the code in 5; ##### there marks a reading that was repeated."""
        book, name = self.book, label[4:12].strip() or " ".join(label[4:].split()[:1])
        sights = [block for block in self.blocks if block in _STAFFS]
        if _LINE_START.search(label):
            book.staffs.append(Staff(line, "", "start"))
        elif "##" in label or label.startswith("T"):
            book.pass_over()
        elif sights and name:
            book.staffs.append(Staff(line, name, _STAFFS[sights[0]], self._length(sights[0]), self._length("HD", "E")))
        elif set(self.blocks) == {"Z"} and (not book.staffs or book.staffs[-1].sight == "start"):
            book.store(name, line, (NAN, NAN, self._length("Z")), Origin.KEYED)
        elif set(self.blocks) == {"Z"}:
            book.staffs.append(Staff(line, name, "end"))
        elif set(self.blocks) & {"R", "L"}:
            raise NotRead(phrase("record_lone_staff"))
        else:
            book.pass_over()  # the sums of a line


def _derived(pointing: Pointing, measured: Pointing) -> bool:
    """Whether a record of HD, Hz and h only repeats the one of SD, Hz and V before it."""
    return math.isnan(pointing.slope_distance) and pointing.distance > 0 and measured.slope_distance > 0
