"""The lengths, bearings and angles that a survey's rows give, each as the mean of its repetitions."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from statistics import fmean

import numpy as np

from ..network.model import Kind, Observations

Fan = dict[int, float]  # a station's readings to its targets, from one zero


@dataclass
class Legs:
    lengths: dict[tuple[int, int], float]  # horizontal; under both orders of the ends
    bearings: dict[tuple[int, int], float]
    fans: dict[int, list[Fan]]  # by station; two fans share no target

    @classmethod
    def of(cls, rows: Observations) -> Legs:
        return cls(_lengths(rows), _bearings(rows), _fans(rows))

    def fan(self, station: int, target: int) -> Fan:
        return next((fan for fan in self.fans.get(station, ()) if target in fan), {})

    def angle(self, station: int, back: int, fore: int) -> float:
        """Clockwise; NaN if nothing ties the two sights."""
        fan = self.fan(station, back)
        return fan[fore] - fan[back] if fore in fan else math.nan


def mean_angle(angles: Iterable[float]) -> float:
    return cmath.phase(sum(cmath.rect(1, angle) for angle in angles))


def _each(rows: Observations, kind: Kind, *names: str) -> Iterable[tuple]:
    chosen = rows.of(kind)
    return zip(*(getattr(rows, name)[chosen].tolist() for name in ("station", "target", *names, "value")))


def _lengths(rows: Observations) -> dict[tuple[int, int], float]:
    """A slope distance is levelled by the zenith angles to the same target at the same heights."""
    found, sines = defaultdict(list), defaultdict(list)
    for *sight, zenith in _each(rows, Kind.ZENITH, "station_height", "target_height"):
        sines[tuple(sight)].append(abs(math.sin(zenith)))
    for *sight, slope in _each(rows, Kind.SLOPE_DISTANCE, "station_height", "target_height"):
        if tuple(sight) in sines:
            found[min(sight[:2]), max(sight[:2])].append(slope * fmean(sines[tuple(sight)]))
    for *ends, distance in _each(rows, Kind.DISTANCE):
        found[min(ends), max(ends)].append(distance)
    means = {ends: mean for ends, values in found.items() if (mean := fmean(values)) > 0}
    return means | {(second, first): mean for (first, second), mean in means.items()}


def _bearings(rows: Observations) -> dict[tuple[int, int], float]:
    found = defaultdict(list)
    for station, target, azimuth in _each(rows, Kind.AZIMUTH):
        found[station, target].append(azimuth)
        found[target, station].append(azimuth + np.pi)
    return {ends: mean_angle(values) for ends, values in found.items()}


def _fans(rows: Observations) -> dict[int, list[Fan]]:
    sets: dict[int, dict] = defaultdict(lambda: defaultdict(lambda: defaultdict(list)))
    for station, target, number, reading in _each(rows, Kind.DIRECTION, "set"):
        sets[station][number][target].append(reading)
    for station, target, reference, angle in _each(rows, Kind.ANGLE, "reference"):
        sets[station][reference, target][reference].append(0.0)
        sets[station][reference, target][target].append(angle)
    return {station: _joined(own.values()) for station, own in sets.items()}


def _joined(sets: Iterable[dict[int, list[float]]]) -> list[Fan]:
    """Sets that share a target are turned onto each other."""
    fans: list[dict[int, list[float]]] = []
    for joined in sets:
        apart = []
        for other in fans:
            if shared := [target for target in other if target in joined]:
                turn = mean_angle(mean_angle(joined[target]) - mean_angle(other[target]) for target in shared)
                for target, readings in other.items():
                    joined[target] += [reading + turn for reading in readings]
            else:
                apart.append(other)
        fans = [*apart, joined]
    return [{target: mean_angle(readings) for target, readings in fan.items()} for fan in fans]
