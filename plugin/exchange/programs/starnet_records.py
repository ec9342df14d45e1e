"""The data records of STAR*NET: a code, names, values, their standard errors, and heights as HI/HT."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....algorithms.findings import phrase
from ....algorithms.network.earth import geocentric_to_grid
from ....algorithms.network.equations import ANGULAR
from ....algorithms.network.model import Kind, Role, Use
from ..fieldbook.book import FieldBook
from ..gnss import geocentric
from ..values import NAN, NotRead, as_place, bearing, dashed, given, incomplete, number, packed, unknown
from .starnet_options import Options, Record
from .starnet_vectors import Vectors
from .starnet_weights import as_adjusted

FIXED, FREE, USUAL = "!", "*", "&"


@dataclass
class _Leg:
    """A T record, which waits for the name of the next station."""

    record: Record
    options: Options
    back: str | float  # a name, or the azimuth of the backsight


class Records:
    def __init__(self, book: FieldBook):
        self.book, self.builder, self.options = book, book.ready, Options()
        self.read_with: dict[int, Options] = {}  # for the rows that STAR*NET's instrument weighs
        self.set_station, self.set_number = "", 0
        self.backsight: str | float | None = None  # None outside a traverse
        self.leg: _Leg | None = None
        self.vectors = Vectors(book)

    def read(self, record: Record) -> None:
        code, words = record.code, record.words
        if not words and code not in ("DE", "G0", "TB"):
            raise incomplete()
        if code in ("C", "CH", "P", "PH", "E", "EH"):
            self._point(record)
        elif code in ("TB", "T", "TE"):
            self._traverse(record)
        elif code in ("DB", "DE"):
            self.set_station, self.set_number = (
                self.options.names(words[0], 1)[0] if code == "DB" else "",
                self.builder.new_set(),
            )
        elif code in ("DN", "DM") and self.set_station:
            ends = self.set_station, self.options.names(words[0], 1)[0], ""
            self._measure(record, ends, [Kind.DIRECTION, *self._lengths() * (code == "DM")])
        elif code in ("A", "M") or code == "SS" and words[0].count(self.options.separator) == 2:
            first, second, target = self.options.names(words[0], 3)
            ends = (second, target, first) if self.options.from_first else (first, target, second)
            self._measure(record, ends, [Kind.ANGLE, *self._lengths() * (code != "A")])
        elif code in ("B", "BM", "SS", "D", "V", "DV"):
            kinds = {
                "B": [Kind.AZIMUTH],
                "D": self._lengths()[:1],
                "V": self._lengths(True)[1:],
                "DV": self._lengths(True),
            }
            station, target = self.options.names(words[0], 2)
            self._measure(record, (station, target, ""), kinds.get(code, [Kind.AZIMUTH, *self._lengths()]))
        elif code == "L":
            self._level(record)
        elif code in ("G0", "G1", "G2", "G3"):
            self.vectors.read(record, self.options)
        else:
            raise unknown(code)

    def _length(self, word: str) -> float:
        return number(word, given(self.options.unit, self.book.settings.unit) * self.options.multiplier)

    def _lengths(self, spatial: bool = False) -> list[Kind]:
        if self.options.dimension == "2D" and not spatial:
            return [Kind.DISTANCE]
        return [Kind.DISTANCE, Kind.HEIGHT_DIFFERENCE] if self.options.delta else [Kind.SLOPE_DISTANCE, Kind.ZENITH]

    def _value(self, kind: Kind, word: str) -> float:
        if word == "?":
            return NAN
        quadrant = bearing(word, self.options.angle) if kind == Kind.AZIMUTH else None
        return quadrant if quadrant is not None else self.options.angle(word) if ANGULAR[kind] else self._length(word)

    def _weight(self, kind: Kind, word: str) -> dict:
        use = {FIXED: Use.EXACT, FREE: Use.OFF}.get(word, Use.OBSERVED)
        if word in (FIXED, FREE, USUAL):
            return {"use": use, "sd": NAN}
        sd = number(word, self.options.small_angle) if ANGULAR[kind] else self._length(word)
        if not sd > 0:
            raise incomplete()
        return {"use": use, "sd": sd}

    def _measure(self, record: Record, ends: tuple[str, str, str], kinds: list[Kind], turn: float = 0.0) -> None:
        """`turn` is added to the first value."""
        words, options = record.words[1:], self.options
        if not len(kinds) <= len(words) <= 2 * len(kinds) or len(set(ends)) < 3:
            raise incomplete()
        values = {kind: self._value(kind, word) for kind, word in zip(kinds, words)}
        weights = [self._weight(kind, word) for kind, word in zip(kinds, [*words[len(kinds) :], *[USUAL] * 3])]
        instrument, target = [*(given(self._length(word), 0.0) for word in record.heights), 0.0, 0.0][:2]
        values[kinds[0]] += turn
        columns: dict = {
            "file": record.file,
            "line": record.line,
            "station_height": instrument,
            "target_height": target,
        }
        if options.prism:
            columns |= {"trusted": False, "flag": phrase("doubt_constant")}
        for (kind, value), weight in zip(as_adjusted(values, options, instrument - target), weights):
            if math.isfinite(value):
                reference = ends[2] if kind == Kind.ANGLE else ""
                own = self.set_number if kind == Kind.DIRECTION else 0
                row = self.builder.observe(kind, ends[0], ends[1], value, reference, set=own, **weight, **columns)
                self.read_with[row] = options
        self.builder.point(ends[1]).remark = self.builder.point(ends[1]).remark or record.remark

    def _traverse(self, record: Record) -> None:
        name = self.options.names(record.words[0], 1)[0] if record.words else ""
        leg, self.leg = self.leg, None
        if record.code == "TB":
            self.backsight = self._sighted(name)
            if leg:
                self.book.skip(leg.record.line, phrase("record_incomplete"))
            return
        if self.backsight is None:
            raise unknown(record.code)
        back, self.backsight = self.backsight, name if record.code == "T" else None
        if record.code == "T":
            self.leg = _Leg(record, self.options, back)
        if leg:
            self._finish_leg(leg, name)
        if record.code == "TE" and len(record.words) > 2 and isinstance(back, str):
            angle, ahead = record.words[1], self._sighted(record.words[2])
            closing = Record(record.file, record.line, "TE", [name, angle, *record.words[3:]])
            if isinstance(ahead, str):
                self._measure(closing, (name, ahead, back), [Kind.ANGLE])
            else:  # the closing bearing less the angle leads back along the last leg
                self._measure(closing, (name, back, ""), [Kind.AZIMUTH], ahead - 2 * self.options.angle(angle))

    def _sighted(self, word: str) -> str | float:
        """A bearing or an azimuth, or else a name."""
        found = bearing(word, self.options.angle) if "-" in word or "." in word else None
        found = dashed(word) if found is None and word.count("-") == 2 else found
        return self.options.aliases.get(word, word) if found is None else found

    def _finish_leg(self, leg: _Leg, target: str) -> None:
        present, self.options = self.options, leg.options
        try:
            station = self.options.names(leg.record.words[0], 1)[0]
            if isinstance(leg.back, str) and leg.back and not leg.options.bearings:
                self._measure(leg.record, (station, target, leg.back), [Kind.ANGLE, *self._lengths()])
            else:
                turn = 0.0 if isinstance(leg.back, str) or leg.options.bearings else leg.back
                self._measure(leg.record, (station, target, ""), [Kind.AZIMUTH, *self._lengths()], turn)
        except NotRead as error:
            self.book.skip(leg.record.line, error.cause)
        finally:
            self.options = present

    def _level(self, record: Record) -> None:
        """After the height difference stands the section's length or its turns; a fixed one needs neither."""
        words, options = [*record.words, "", "", ""], self.options
        extent, error = ("", words[2]) if words[2] in (FIXED, FREE, USUAL) else (words[2], words[3] or USUAL)
        value, weight = self._length(words[1]), self._weight(Kind.HEIGHT_DIFFERENCE, error)
        length = NAN if options.turns else abs(self._length(extent))
        if math.isnan(value):
            raise incomplete()
        units = abs(number(extent)) if options.turns else length / 1000
        weight["sd"] = given(weight["sd"], options.level_weight * math.sqrt(units) or NAN)
        station, target = self.options.names(words[0], 2)
        columns: dict = {"file": record.file, "line": record.line, "section_length": length}
        self.builder.observe(Kind.HEIGHT_DIFFERENCE, station, target, value, **weight, **columns)

    def _point(self, record: Record) -> None:
        name, words, code = self.options.names(record.words[0], 1)[0], record.words[1:], record.code[0]
        numeric = sum(word not in (FIXED, FREE, USUAL) for word in words[:3])
        spatial = numeric == 3 and (len(words) != 4 or self.options.dimension != "2D")
        count = 1 if code == "E" else 3 if spatial else 2
        if not count <= len(words) <= 2 * count + 1:
            raise incomplete()
        order = [2] if code == "E" else [0, 1, 2] if code == "C" and self.options.east_first else [1, 0, 2]
        place, errors = [NAN] * 3, [USUAL] * 3
        for axis, word, error in zip(order[:count], words, [*words[count:], *[USUAL] * 3]):
            place[axis], errors[axis] = NAN if code == "P" and axis < 2 else self._length(word), error
        if code == "P":
            place[:2] = self._projected(*words[:2])
        self._hold(record, name, place, errors)

    def _projected(self, latitude: str, longitude: str) -> list[float]:
        if not self.book.settings.crs:
            raise NotRead(phrase("record_geographic"))
        north, west = (packed(word) if (found := dashed(word)) is None else found for word in (latitude, longitude))
        position = geocentric(north, -west if self.options.west_positive else west, 0.0)
        return geocentric_to_grid(self.book.settings.crs, np.array([position]))[0, :2].tolist()

    def _hold(self, record: Record, name: str, place: list[float], errors: list[str]) -> None:
        """A part is fixed or weighted as a whole. One axis alone is held by an observed coordinate."""
        weights = [self._weight(Kind.EAST, FREE if error == USUAL else error) for error in errors]
        point = self.builder.point(name)
        point.locate(place)
        point.remark = record.remark or point.remark
        for axes in ((0, 1), (2,)):
            uses = {weights[axis]["use"] for axis in axes}
            if len(uses) == 1 and Use.OFF not in uses:
                part = [value if axis in axes else NAN for axis, value in enumerate(place)]
                sd = weights[0]["sd"], weights[1]["sd"], weights[2]["sd"]
                point.locate(as_place(part), Role.FIXED if Use.EXACT in uses else Role.WEIGHTED, sd)
                continue
            for axis in (axis for axis in axes if weights[axis]["use"] != Use.OFF and math.isfinite(place[axis])):
                columns = {"file": record.file, "line": record.line, **weights[axis]}
                self.builder.observe(Kind(Kind.EAST + axis), "", name, place[axis], **columns)
