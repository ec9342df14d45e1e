"""Angle and length units."""

from __future__ import annotations

import math
from enum import IntEnum
from typing import Any

import numpy as np

from ..arrays import divide_whole

TURN = 2 * math.pi
GON = TURN / 400
DEGREE = TURN / 360
MILLIMETRE = 1e-3
EARTH_RADIUS = 6_371_000.0  # metres, the mean; good to 1 ppm of scale at a height of 2,000 m
MILLIGON = GON / 1000
ARC_SECOND = DEGREE / 3600
FOOT = 0.3048
US_SURVEY_FOOT = 1200 / 3937


class AngleUnit(IntEnum):
    GON = 0
    DEGREES = 1
    PACKED = 2  # DDD.MMSS

    @property
    def small(self) -> float:
        """Radians in the unit of standard deviations and residuals."""
        return MILLIGON if self is AngleUnit.GON else ARC_SECOND

    @property
    def small_name(self) -> str:
        return "mgon" if self is AngleUnit.GON else "arc seconds"

    @property
    def label(self) -> str:
        return ("gon", "degrees", "packed DDD.MMSS")[self]

    @property
    def decimal(self) -> AngleUnit:
        """The unit for results that others compute with, such as the azimuth of an ellipse."""
        return AngleUnit.DEGREES if self is AngleUnit.PACKED else self

    def to_radians(self, values: Any) -> Any:
        """Packed values with 60 or more minutes or seconds give NaN."""
        if self is not AngleUnit.PACKED:
            return values * (GON if self is AngleUnit.GON else DEGREE)
        # Rounding undoes the binary error that would make 10.30 into 10° 29' 99.99...".
        degrees, rest = divide_whole(np.round(np.abs(values) * 1e4, 7), 1e4)
        minutes, seconds = divide_whole(rest, 100)
        angle = np.sign(values) * (degrees + minutes / 60 + seconds / 3600) * DEGREE
        return np.where((minutes < 60) & (seconds < 60), angle, np.nan)

    def from_radians(self, angles: Any) -> Any:
        if self is not AngleUnit.PACKED:
            return angles / (GON if self is AngleUnit.GON else DEGREE)
        degrees, rest = divide_whole(np.round(np.abs(angles) / ARC_SECOND, 6), 3600)
        minutes, seconds = divide_whole(rest, 60)
        return np.sign(angles) * (degrees + minutes / 100 + seconds / 1e4)


def wrap(angles: Any) -> Any:
    """The same angles within half a turn of zero."""
    return angles - TURN * np.round(angles / TURN)


def to_complex(coordinates: np.ndarray) -> np.ndarray:
    """north + i east, so that the argument of a difference is its azimuth."""
    return coordinates[..., 1] + 1j * coordinates[..., 0]


def from_complex(places: np.ndarray) -> np.ndarray:
    return np.stack([places.imag, places.real], axis=-1)
