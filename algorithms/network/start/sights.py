"""The observations boiled down to plane geometry: rays, lengths, vectors and tape lines."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import components, look_up, ordered_keys, pair_keys
from ..model import Kind, Observations
from .forest import carry_from_any

NORTHWARD = -1  # the bundle of azimuths, whose orientation is known


@dataclass
class Links:
    """Pairs of points with one value each."""

    station: np.ndarray
    target: np.ndarray
    value: np.ndarray


@dataclass
class Sights:
    count: int  # of points
    rays: Links  # circle readings
    bundle: np.ndarray  # rays of one bundle share an unknown orientation
    lengths: Links  # horizontal, one for each pair, with station < target
    vectors: Links  # north + i east; a part that was not measured is NaN
    feet: Links  # chainage + i offset, likewise
    line_end: np.ndarray  # the reference point of each foot

    @property
    def knows_north(self) -> bool:
        return bool(len(self.vectors.value) or (self.bundle == NORTHWARD).any())

    def length_between(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        known = pair_keys(self.lengths.station, self.lengths.target, self.count)
        return look_up(known, self.lengths.value, pair_keys(first, second, self.count))


def gather(rows: Observations, heights: np.ndarray) -> Sights:
    count = len(heights)
    rays, bundle = _rays(rows, count)
    vectors, _ = _paired(rows, Kind.DELTA_NORTH, Kind.DELTA_EAST)
    feet, line_end = _feet(rows)
    return Sights(count, rays, bundle, _lengths(rows, heights), vectors, feet, line_end)


def _rays(rows: Observations, count: int) -> tuple[Links, np.ndarray]:
    read, angles = rows[rows.of(Kind.DIRECTION, Kind.AZIMUTH)], rows[rows.of(Kind.ANGLE)]
    sets = np.unique(ordered_keys(read.set, read.station, count), return_inverse=True)[1]
    # Angles that share a leg at their station chain into a bundle.
    keys = np.r_[
        ordered_keys(angles.station, angles.reference, count), ordered_keys(angles.station, angles.target, count)
    ]
    legs, number = np.unique(keys, return_inverse=True)
    backward, forward = np.split(number, 2)
    readings = carry_from_any(backward, forward, angles.value, np.full(len(legs), np.nan), 0.0)
    rays = Links(np.r_[read.station, legs // count], np.r_[read.target, legs % count], np.r_[read.value, readings])
    chains = len(read) + components(backward, forward, len(legs))
    return rays, np.r_[np.where(read.of(Kind.AZIMUTH), NORTHWARD, sets), chains]


def zenith_of(slopes: Observations, rows: Observations, count: int) -> np.ndarray:
    """The zenith angle measured along each slope distance, in either direction, as in face one."""
    zeniths = rows[rows.of(Kind.ZENITH)]
    keys, angles = ordered_keys(zeniths.station, zeniths.target, count), np.arccos(np.cos(zeniths.value))
    forward = look_up(keys, angles, ordered_keys(slopes.station, slopes.target, count))
    return np.where(
        np.isnan(forward), math.pi - look_up(keys, angles, ordered_keys(slopes.target, slopes.station, count)), forward
    )


def unlevelled(rows: Observations, heights: np.ndarray) -> np.ndarray:
    """The slope distances that neither a zenith angle nor heights reduce. They can only be taken as level."""
    found = rows.of(Kind.SLOPE_DISTANCE) & np.isnan(heights[rows.target] + heights[rows.station])
    if found.any():
        found[found] = np.isnan(zenith_of(rows[found], rows, len(heights)))
    return found


def _lengths(rows: Observations, heights: np.ndarray) -> Links:
    count = len(heights)
    slopes, level = rows[rows.of(Kind.SLOPE_DISTANCE)], rows[rows.of(Kind.DISTANCE)]
    rise = heights[slopes.target] + slopes.target_height - heights[slopes.station] - slopes.station_height
    by_heights = np.sqrt(np.maximum(slopes.value**2 - np.nan_to_num(rise) ** 2, 0))
    by_zenith = slopes.value * np.sin(zenith_of(slopes, rows, count))
    keys = np.r_[pair_keys(level.station, level.target, count), pair_keys(slopes.station, slopes.target, count)]
    pairs = np.unique(keys)
    values = np.r_[level.value, np.where(np.isnan(by_zenith), by_heights, by_zenith)]
    return Links(pairs // count, pairs % count, look_up(keys, values, pairs))


def _paired(rows: Observations, real: Kind, imaginary: Kind) -> tuple[Links, np.ndarray]:
    """Two kinds between the same points, as one complex value."""
    rows = rows[rows.of(real, imaginary)]
    ends, number = np.unique(rows.ends, axis=0, return_inverse=True) if len(rows) else (rows.ends, rows.kind)
    number, value = number.ravel(), np.empty(len(ends), complex)
    value.real, value.imag = (
        look_up(number[rows.of(kind)], rows.value[rows.of(kind)], np.arange(len(ends))) for kind in (real, imaginary)
    )
    return Links(ends[:, 0], ends[:, 1], value), ends[:, 2]


def _feet(rows: Observations) -> tuple[Links, np.ndarray]:
    feet, end = _paired(rows, Kind.CHAINAGE, Kind.OFFSET)
    line = ordered_keys(feet.station, end, end.max(initial=0) + 1)
    start = feet.target == feet.station
    feet.value.real -= np.nan_to_num(look_up(line[start], feet.value.real[start], line))
    feet.value.imag[feet.target == end] = 0
    return Links(feet.station[~start], feet.target[~start], feet.value[~start]), end[~start]
