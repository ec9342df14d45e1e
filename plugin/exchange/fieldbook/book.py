"""What a survey file says, in metres and radians, whatever its format."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import Enum
from pathlib import Path

import numpy as np

from ....algorithms.findings import Finding, phrase, warning
from ..builder import NetworkBuilder
from ..source import Settings, Source
from ..values import NAN, NOWHERE, NotRead, Place, as_place
from .pointing import Pointing, flat

NAMESAKE = "~2"  # marks a target that bears the name of its station


class Origin(Enum):
    """Where the file says that coordinates come from. `control.py` decides what follows from it."""

    PUBLISHED = "marked as control"
    KEYED = "typed in or uploaded, unless the job had measured the point before"
    BACKSIGHT = "the same, repeated in the record of an orientation"
    STATION = "the same, repeated in the record of a station"
    COMPUTED = "a result of the instrument, or a drawing"


@dataclass
class Setup:
    """One set of directions."""

    station: str  # empty where the file names none
    line: int
    pointings: list[Pointing] = field(default_factory=list)
    orientation: float = NAN  # added to directions, it gives azimuths
    backsight: Pointing | None = None  # a circle reading that was set, not measured
    place: Place = NOWHERE
    resection: bool = False  # its sights found the station, so they went to known points

    @property
    def results(self) -> list[Pointing]:
        """The pointings that the instrument's own coordinates can check."""
        return [item for item in self.pointings if cmath.isfinite(flat(item.stored) + item.polar)]


@dataclass
class Stored:
    """Coordinates in the file."""

    name: str
    line: int
    place: Place
    origin: Origin
    remark: str = ""

    @property
    def computed(self) -> bool:
        return self.origin is Origin.COMPUTED


@dataclass
class Staff:
    """A reading of a level."""

    line: int
    name: str
    sight: str  # back, fore or side; "end" closes a set-up and "start" begins a line
    reading: float = NAN
    length: float = NAN


@dataclass
class Fix:
    """A point measured by GNSS, in as many forms as the file has."""

    line: int
    name: str
    place: Place = NOWHERE  # of the mark, on the controller's grid
    horizontal: float = NAN  # root of the sum of both variances
    vertical: float = NAN
    position: Place = NOWHERE  # geocentric, of the antenna
    base: str = ""
    vector: Place = NOWHERE  # geocentric, from the base's antenna
    covariance: np.ndarray | None = None  # (3, 3) geocentric
    base_height: float = 0.0
    antenna_height: float = 0.0
    doubt: Finding | None = None
    remark: str = ""


@dataclass
class Base:
    line: int
    position: Place  # geocentric, of the mark


@dataclass
class Cluster:
    """Ready rows of GNSS vectors or positions, whose covariance is still to be changed in their horizons."""

    line: int
    rows: list[int]
    covariance: np.ndarray  # geocentric
    factors: Place = (1.0, 1.0, 1.0)  # on the standard deviations east, north and up
    added: Place = (0.0, 0.0, 0.0)  # variances


@dataclass
class Parcel:
    name: str
    kind: str
    area: float  # as the plan states it, in square metres
    # Rings of corners. Each has the middle of the arc that follows it, as a multiple of the chord; NaN for a line.
    rings: list[list[tuple[str, complex]]]


class FieldBook(Source):
    def __init__(self, path: Path, format_name: str, settings: Settings):
        super().__init__(path, format_name, settings)
        self.setups: list[Setup] = []
        self.stored: list[Stored] = []
        self.staffs: list[Staff] = []
        self.parcels: list[Parcel] = []
        self.ready = NetworkBuilder()  # points and rows that need no reduction
        self.fixes: list[Fix] = []
        self.bases: dict[str, Base] = {}
        self.clusters: list[Cluster] = []
        self.deleted: list[Finding] = []
        self.plan = ""  # the group of its azimuths, if they have a meridian of their own
        self.station_height = self.target_height = 0.0

    def pointings(self) -> Iterator[Pointing]:
        return (pointing for setup in self.setups for pointing in setup.pointings)

    def occupy(self, station: str, line: int, place: Place = NOWHERE, free: bool = False) -> Setup:
        """`free`: the instrument found the station from the sights that follow."""
        self.setups.append(Setup(station, line, place=as_place(place), resection=free))
        self.store(station, line, place, Origin.STATION)
        return self.setups[-1]

    def setup_at(self, station: str | None, line: int) -> Setup:
        """The present set-up, or a new one if the record names another station."""
        if not self.setups or station is not None and station != self.setups[-1].station:
            self.occupy(station or "", line)
        return self.setups[-1]

    def orient(self, station: str | None, target: str, azimuth: float, circle: float, line: int) -> None:
        """Setting the circle on a backsight starts a new set of directions."""
        setup = self.setup_at(station, line)
        if setup.pointings:
            self.setups.append(setup := Setup(setup.station, line, place=setup.place))
        setup.orientation = azimuth - circle
        if target and target != setup.station and math.isfinite(circle):
            setup.backsight = Pointing(line, target, circle)

    def resect(self, station: str, pointings: list[Pointing], place: Place) -> None:
        """Add the sights that found a station, which are recorded before its name and height."""
        for pointing in pointings:
            pointing.station_height = self.station_height
        if pointings:
            self.setups.append(Setup(station, pointings[0].line, pointings, place=place, resection=True))

    def sight(self, pointing: Pointing, station: str | None = None) -> None:
        self.add(self.setup_at(station, self.complete(pointing).line), pointing)

    def add(self, setup: Setup, pointing: Pointing) -> None:
        if pointing.target == setup.station:
            if not pointing.level > 0:
                raise NotRead(phrase("record_own_station"))
            pointing.target += NAMESAKE
            self.findings.append(warning("file_namesake", file=self.name, line=pointing.line, points=[pointing.target]))
        setup.pointings.append(pointing)

    def complete(self, pointing: Pointing) -> Pointing:
        """Check a pointing and give it the heights in force. A distance of zero was not measured."""
        pointing.station_height, pointing.target_height = self.station_height, self.target_height
        pointing.slope_distance, pointing.distance = pointing.slope_distance or NAN, pointing.distance or NAN
        if pointing.slope_distance < 0 or pointing.distance < 0:
            raise NotRead(phrase("record_negative_distance"))
        if pointing.zenith < -math.pi / 4 or pointing.zenith > math.tau:
            raise NotRead(phrase("record_zenith"))
        if math.isnan(pointing.slope_distance) and math.isnan(pointing.distance):
            pointing.height_difference = NAN
            if abs(math.remainder(pointing.zenith, math.pi / 2)) < 1e-9:  # a placeholder for a reading not taken
                pointing.face_two, pointing.zenith = pointing.reversed, NAN
        values = pointing.direction, pointing.zenith, pointing.distance, pointing.slope_distance, pointing.azimuth
        if not pointing.target or all(map(math.isnan, values)):
            raise NotRead(phrase("record_empty"))
        return pointing

    def store(self, name: str, line: int, place: Iterable[float], origin: Origin, remark: str = "") -> None:
        place = as_place(place)
        if name and not all(map(math.isnan, place)):
            self.stored.append(Stored(name, line, place, origin, remark))

    def store_result(self, name: str, line: int, place: Place, otherwise: Origin, remark: str = "") -> None:
        """Coordinates that follow a pointing to the same name are the instrument's result for it."""
        last = self.setups[-1].pointings[-1] if self.setups and self.setups[-1].pointings else None
        if last and last.target in (name, name + NAMESAKE) and line - last.line < 3:
            last.stored = as_place(place)
        else:
            self.store(name, line, place, otherwise, remark)

    def delete(self, name: str, line: int) -> None:
        """The surveyor deleted the point, with what was measured to it so far."""
        for setup in self.setups:
            setup.pointings = [pointing for pointing in setup.pointings if pointing.target != name]
        self.stored = [item for item in self.stored if item.name != name]
        self.fixes = [fix for fix in self.fixes if fix.name != name]
        self.deleted.append(phrase("point_at_line", name=name, line=line))
