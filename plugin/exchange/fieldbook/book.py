"""What an instrument file says, in metres and radians, whatever its format."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Callable

import numpy as np

from ....algorithms.network.units import FOOT, AngleUnit
from ....algorithms.progress import Progress
from ...tables.cells import NumberStyle, Unreadable

NAN = math.nan
MIL = 2 * math.pi / 6400
NOWHERE = (NAN, NAN, NAN)
LARGEST = 1e9
NAMESAKE = "~2"  # marks a target that bears the name of its station
_STYLE = NumberStyle()


@dataclass
class Pointing:
    line: int
    target: str
    direction: float = NAN
    zenith: float = NAN
    slope_distance: float = NAN
    distance: float = NAN
    height_difference: float = NAN  # from mark to mark
    azimuth: float = NAN
    station_height: float = 0.0
    target_height: float = 0.0
    face_two: bool = False  # as the record says; the zenith angle tells too
    remark: str = ""
    stored: tuple[float, float, float] = NOWHERE  # the instrument's own result

    @property
    def level(self) -> float:
        """The horizontal length."""
        length = self.slope_distance * abs(math.sin(self.zenith))
        return self.distance if math.isnan(length) else length

    @property
    def rise(self) -> float:
        rise = self.slope_distance * math.cos(self.zenith) + self.station_height - self.target_height
        return self.height_difference if math.isnan(rise) else rise

    @property
    def reversed(self) -> bool:
        return self.face_two if math.isnan(self.zenith) else self.zenith % math.tau > math.pi


@dataclass
class Setup:
    station: str  # empty where the file names none
    line: int
    pointings: list[Pointing] = field(default_factory=list)
    orientation: float = NAN  # added to directions, it gives azimuths
    backsight: Pointing | None = None  # a circle reading that was set, not measured
    place: tuple[float, float, float] = NOWHERE
    resection: bool = False  # its sights found the station, so they went to known points


@dataclass
class Stored:
    """Coordinates in the file."""

    name: str
    line: int
    place: tuple[float, float, float]
    origin: str  # keyed, station or computed


class FieldBook:
    def __init__(self, name: str, format_name: str, foot: float = FOOT):
        self.name, self.format_name, self.foot = name, format_name, foot  # for formats that only say "feet"
        self.setups: list[Setup] = []
        self.stored: list[Stored] = []
        self.skipped: list[str] = []
        self.warnings: list[str] = []
        self.notes: list[str] = []
        self.station_height = self.target_height = 0.0

    def read_lines(self, lines: list[str], read: Callable[[str, int], None], progress: Progress) -> FieldBook:
        for number, line in enumerate(lines, 1):
            if not number % 2000:
                progress(number / len(lines))
            try:
                if line.strip():
                    read(line, number)
            except Unreadable as error:
                self.skip(number, error)
        return self

    def skip(self, line: int, error: Unreadable) -> None:
        self.skipped.append(f"line {line} ({str(error).partition('. ')[0]})")

    def occupy(self, station: str, line: int, place: Iterable[float] = NOWHERE) -> Setup:
        east, north, height = place
        self.setups.append(Setup(station, line, place=(east, north, height)))
        self.store(station, line, (east, north, height), "station")
        return self.setups[-1]

    def setup_at(self, station: str | None, line: int) -> Setup:
        """The present set-up, or a new one if the record names another station."""
        if not self.setups or station is not None and station != self.setups[-1].station:
            self.occupy(station or "", line)
        return self.setups[-1]

    def orient(self, station: str, target: str, azimuth: float, circle: float, line: int) -> None:
        """Setting the circle on a backsight starts a new set of directions."""
        setup = self.setup_at(station, line)
        if setup.pointings:
            self.setups.append(setup := Setup(station, line, place=setup.place))
        setup.orientation = azimuth - circle
        if target and target != station and math.isfinite(circle):
            setup.backsight = Pointing(line, target, circle, remark="circle set on the backsight")

    def resect(self, station: str, pointings: list[Pointing], place: tuple[float, float, float]) -> None:
        """Add the sights that found a station, which are recorded before its name and height."""
        for pointing in pointings:
            pointing.station_height = self.station_height
        if pointings:
            self.setups.append(Setup(station, pointings[0].line, pointings, place=place, resection=True))

    def sight(self, pointing: Pointing, station: str | None = None) -> None:
        setup = self.setup_at(station, self.complete(pointing).line)
        if pointing.target == setup.station:
            if not pointing.level > 0:
                raise Unreadable("a sight to the station itself")
            pointing.target += NAMESAKE
            self.warnings.append(
                f"Line {pointing.line} sights a point with its station's name, which was renamed {pointing.target}."
            )
        setup.pointings.append(pointing)

    def complete(self, pointing: Pointing) -> Pointing:
        """Check a pointing and give it the heights in force. A distance of zero was not measured."""
        pointing.station_height, pointing.target_height = self.station_height, self.target_height
        pointing.slope_distance, pointing.distance = pointing.slope_distance or NAN, pointing.distance or NAN
        if pointing.slope_distance < 0 or pointing.distance < 0:
            raise Unreadable("a negative distance")
        if pointing.zenith < -math.pi / 4 or pointing.zenith > math.tau:
            raise Unreadable("an impossible zenith angle")
        if math.isnan(pointing.slope_distance) and math.isnan(pointing.distance) and not pointing.height_difference:
            pointing.height_difference = NAN
        values = (
            pointing.direction,
            pointing.zenith,
            pointing.level,
            pointing.slope_distance,
            pointing.rise,
            pointing.azimuth,
        )
        if not pointing.target or all(map(math.isnan, values)):
            raise Unreadable("no target, or nothing measured")
        return pointing

    def store(self, name: str, line: int, place: Iterable[float], origin: str) -> None:
        """Coordinates that follow a pointing to the same name are the instrument's result for it."""
        east, north, height = place
        if math.isnan(east + north):
            east = north = NAN
        last = self.setups[-1].pointings[-1] if self.setups and self.setups[-1].pointings else None
        if origin != "station" and last and last.target in (name, name + NAMESAKE) and line - last.line < 3:
            last.stored = east, north, height
        elif name and not (math.isnan(east) and math.isnan(height)):
            self.stored.append(Stored(name, line, (east, north, height), origin))


def number(text: str, unit: float = 1.0) -> float:
    """NaN for an empty field."""
    value = _STYLE.number(text) * unit
    if abs(value) > LARGEST:
        raise Unreadable(f"'{text.strip()}' is absurdly large")
    return value


def packed(text: str) -> float:
    """Radians from DDD.MMSS."""
    angle = float(AngleUnit.PACKED.to_radians(np.float64(number(text))))
    if math.isnan(angle) and text.strip():
        raise Unreadable(f"'{text.strip()}' is not degrees, minutes and seconds")
    return angle


def given(value: float, otherwise: float) -> float:
    return otherwise if math.isnan(value) else value
