"""The numbers, angles and places in the records of a survey file. One that cannot be read raises `NotRead`."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import Callable

from ...algorithms.findings import Finding, phrase
from ...algorithms.network.units import DEGREE

NAN = math.nan
MIL = math.tau / 6400
LARGEST = 1e9
Place = tuple[float, float, float]  # east, north, height
NOWHERE: Place = (NAN, NAN, NAN)
_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)
_DASHED = re.compile(r"([-+]?)(\d+)-(\d+)(?:-(\d+\.?\d*))?", re.ASCII)


class NotRead(ValueError):
    """A record that is left out, and why."""

    def __init__(self, cause: Finding):
        super().__init__(cause.kind)
        self.cause = cause


def unknown(record: str) -> NotRead:
    return NotRead(phrase("record_unknown", record=record.strip()[:24]))


def incomplete() -> NotRead:
    return NotRead(phrase("record_incomplete"))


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
