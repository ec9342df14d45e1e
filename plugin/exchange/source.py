"""One file as it is being read: its settings, its numbers, and the account of its records."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from ...algorithms.findings import Finding, phrase, warning
from ...algorithms.network.units import DEGREE, FOOT, US_SURVEY_FOOT
from ...algorithms.progress import Progress

NAN = math.nan
MIL = math.tau / 6400
LARGEST = 1e9
WEATHER = (-80, 150)  # ppm, from arctic cold to a hot day at 4,000 m
Place = tuple[float, float, float]  # east, north, height
NOWHERE: Place = (NAN, NAN, NAN)
_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)
_DASHED = re.compile(r"([-+]?)(\d+)-(\d+)(?:-(\d+\.?\d*))?", re.ASCII)


@dataclass(frozen=True)
class Settings:
    means: bool = True  # reduce rounds to one row a target
    vectors: bool = False  # GNSS vectors rather than the controller's coordinates, where a file has both
    encoding: str = ""
    unit: float = 1.0  # metres in the unit of the CRS
    crs: str = ""  # anything that pyproj reads


class NotRead(ValueError):
    """A record that is left out, and why."""

    def __init__(self, cause: Finding):
        super().__init__(cause.kind)
        self.cause = cause


def unknown(record: str) -> NotRead:
    return NotRead(phrase("record_unknown", record=record.strip()[:24]))


def incomplete() -> NotRead:
    return NotRead(phrase("record_incomplete"))


class Source:
    def __init__(self, path: Path, format_name: str, settings: Settings):
        self.path, self.name, self.format_name, self.settings = path, path.name, format_name, settings
        self.findings: list[Finding] = []
        self.skipped: list[Finding] = []
        self.records = self.irrelevant = 0
        self._said: set[tuple] = set()

    def say_once(self, finding: Finding) -> None:
        """For a setting that many records repeat."""
        key = (finding.kind, *map(repr, finding.figures.values()))
        if key not in self._said:
            self._said.add(key)
            self.findings.append(finding)

    @contextmanager
    def record(self, line: int | str) -> Iterator[None]:
        """Count a record, and list it if it raises `NotRead`."""
        self.records += 1
        try:
            yield
        except NotRead as error:
            self.skip(line, error.cause)

    def skip(self, line: int | str, cause: Finding) -> None:
        self.skipped.append(phrase("record_at_line", line=line, cause=cause))

    def pass_over(self) -> None:
        """The record is known, and changes no measurement."""
        self.irrelevant += 1

    def read_lines(self, text: str, read: Callable[[str, int], None], progress: Progress) -> None:
        lines = text.split("\n")
        for count, line in enumerate(lines, 1):
            if not count % 2000:
                progress(count / len(lines))
            if line.strip():
                with self.record(count):
                    read(line, count)

    def foot(self, stated: float | None = None) -> float:
        """Metres in the file's foot. One that only says "feet" means that of the CRS."""
        own = next((foot for foot in (FOOT, US_SURVEY_FOOT) if abs(self.settings.unit - foot) < 1e-9), None)
        if stated is None and own is None:
            self.say_once(warning("file_foot_assumed", file=self.name))
        elif stated and own and stated != own:
            self.say_once(warning("file_foot_differs", file=self.name))
        return stated or own or FOOT

    def scale_factor(self, factor: float) -> None:
        """The controller scales its coordinates, but records the distances as measured."""
        if factor > 0 and abs(factor - 1) > 1e-6:
            self.say_once(warning("file_scale_factor", file=self.name, factor=round(factor, 6)))

    def applied_ppm(self, ppm: float) -> None:
        """The recorded distances hold this correction."""
        if ppm < WEATHER[0] or ppm > WEATHER[1]:
            self.say_once(warning("file_scaled_distances", file=self.name, ppm=round(ppm)))


def number(text: str, unit: float = 1.0) -> float:
    """NaN for an empty field."""
    text = text.strip()
    if not text:
        return NAN
    value = float(text.replace(",", ".")) * unit if _NUMBER.fullmatch(text) else math.inf
    if abs(value) > LARGEST:
        raise NotRead(phrase("record_number", text=text[:40]))
    return value


def _sexagesimal(text: str, degrees: float, minutes: float, seconds: float) -> float:
    if minutes >= 60 or seconds > 60 or degrees > 720:
        raise NotRead(phrase("record_angle", text=text.strip()[:40]))
    return (degrees + minutes / 60 + seconds / 3600) * DEGREE * (-1 if text.strip().startswith("-") else 1)


def packed(text: str) -> float:
    """Radians from DDD.MMSS."""
    # Rounding undoes the binary error that would make 10.30 into 10° 29' 99.99...".
    degrees, rest = divmod(round(abs(number(text)) * 1e4, 7), 1e4)
    return _sexagesimal(text, degrees, *divmod(rest, 100))


def dashed(text: str) -> float | None:
    """Radians, if the text is DDD-MM-SS."""
    parts = _DASHED.fullmatch(text)
    return _sexagesimal(text, float(parts[2]), float(parts[3]), float(parts[4] or 0)) if parts else None


def angle(text: str, unit: float | None) -> float:
    """Radians, from a number of `unit`, or from DDD.MMSS if that is None."""
    return packed(text) if unit is None else number(text, unit)


def from_quadrant(size: float, south: bool, west: bool) -> float:
    """The azimuth of a bearing."""
    if not 0 <= size <= math.pi / 2 + 1e-12:
        raise NotRead(phrase("record_bearing"))
    return (math.pi - size if south else size) * (-1 if west else 1) % math.tau


def bearing(text: str, read: Callable[[str], float]) -> float | None:
    """The azimuth, if the text is a bearing such as N12-30-00E."""
    parts = re.fullmatch(r"([NS])\s*(\d[-\d.]*)\s*([EW])", text.strip().upper())
    return from_quadrant(read(parts[2]), parts[1] == "S", parts[3] == "W") if parts else None


def given(value: float, otherwise: float) -> float:
    return otherwise if math.isnan(value) else value


def as_place(values: Iterable[float]) -> Place:
    """A position needs both east and north."""
    east, north, height = [*values, *NOWHERE][:3]
    return (NAN, NAN, height) if math.isnan(east + north) else (east, north, height)
