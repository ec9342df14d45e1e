"""One sight of a total station, and its geometry."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

from ....algorithms.findings import Finding, phrase
from ..values import NAN, NOWHERE, Place, given


def flat(place: Place) -> complex:
    """north + i east, so that the argument of a difference is its azimuth."""
    return complex(place[1], place[0])


def size(step: complex) -> float:
    """As abs, which for NaN raises OverflowError if any earlier call of the C library has left that error behind."""
    return math.hypot(step.real, step.imag)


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
    stored: Place = NOWHERE  # the instrument's own result
    doubt: Finding | None = None  # why it may not be what the instrument meant

    @property
    def level(self) -> float:
        """The horizontal length."""
        return given(self.slope_distance * abs(math.sin(self.zenith)), self.distance)

    @property
    def rise(self) -> float:
        rise = self.slope_distance * math.cos(self.zenith) + self.station_height - self.target_height
        return given(rise, self.height_difference)

    @property
    def reversed(self) -> bool:
        return self.face_two if math.isnan(self.zenith) else self.zenith % math.tau > math.pi

    @property
    def reading(self) -> float:
        """The direction as in face one."""
        return self.direction - math.pi * self.reversed

    @property
    def polar(self) -> complex:
        """The step to the target, before orientation."""
        turn = given(self.direction, self.azimuth) - math.pi * self.reversed
        return cmath.rect(self.level, turn) if math.isfinite(self.level + turn) else complex(NAN, NAN)

    def move(self, out: float = 0.0, right: float = 0.0, up: float = 0.0) -> None:
        """Lead the sight from the prism to the point, by level and plumb offsets as seen from the instrument."""
        self.target_height -= up
        self.height_difference += up
        if not out and not right:
            return
        if not self.level + out > 0:
            self.doubt = phrase("doubt_offset")
            return
        step, above = complex(self.level + out, right), self.slope_distance * math.cos(self.zenith)
        self.direction, self.azimuth = self.direction + cmath.phase(step), self.azimuth + cmath.phase(step)
        if math.isfinite(above):
            zenith = math.atan2(abs(step), above)
            self.zenith = math.tau - zenith if self.reversed else zenith
            self.slope_distance, self.distance = math.hypot(abs(step), above), NAN
        else:
            self.face_two, self.distance, self.slope_distance = self.reversed, abs(step), NAN
            self.zenith = math.atan2(abs(step), (step.real - out) / math.tan(self.zenith)) if self.zenith else NAN
            self.zenith = math.tau - self.zenith if self.face_two else self.zenith
